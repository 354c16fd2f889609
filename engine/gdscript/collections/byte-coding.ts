import type { float, int } from '../../numbers.ts';

export function format_hex(bytes: Iterable<int>): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** The value of an IEEE 754 binary16 number. */
export function half_from_bits(bits: int): float {
  const [exponent, fraction] = [(bits >> 10) & 31, (bits & 1023) / 1024];
  const size = exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15);
  return (bits >> 15 ? -1 : 1) * (exponent < 31 ? size : fraction ? Number.NaN : Number.POSITIVE_INFINITY);
}

/** The binary16 number next to a value, towards zero. */
export function half_to_bits(value: float): int {
  const [sign, size] = [value < 0 ? 0x8000 : 0, Math.abs(value)];
  if (!(size < 65536)) return sign | (Number.isNaN(value) ? 0x7fff : 0x7c00);
  if (size < 2 ** -14) return sign;
  const exponent = Math.floor(Math.log2(size));
  return sign | ((exponent + 15) << 10) | Math.floor((size / 2 ** exponent - 1) * 1024);
}
