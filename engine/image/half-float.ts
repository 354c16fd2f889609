const single = /* @__PURE__ */ new Float32Array(1);
const bits = /* @__PURE__ */ new Uint32Array(single.buffer);

/** The bits of the nearest IEEE 754 half-precision number. */
export function to_half(value: number): number {
  single[0] = value;
  const sign = (bits[0] >>> 16) & 0x8000;
  const size = Math.abs(value);
  if (!(size < 65520)) return sign | (Number.isNaN(value) ? 0x7e00 : 0x7c00);
  if (size < 2 ** -14) return sign | Math.round(size * 2 ** 24);
  // The exponent's bias goes from 127 to 15, and 13 bits of the fraction are rounded away.
  return sign | (((bits[0] & 0x7fffffff) - (112 << 23) + 0x1000) >>> 13);
}

/** The number that half-precision bits stand for. */
export function from_half(half: number): number {
  const exponent = (half >> 10) & 31;
  const fraction = half & 1023;
  const sign = half & 0x8000 ? -1 : 1;
  if (exponent === 31) return fraction ? Number.NaN : sign * Infinity;
  return sign * (exponent ? (1024 + fraction) * 2 ** (exponent - 25) : fraction * 2 ** -24);
}
