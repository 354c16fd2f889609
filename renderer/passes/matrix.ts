// Column-major 4x4 matrices. These two are all that a frame needs, and wgpu-matrix cannot be tree-shaken.

const scratch = /* @__PURE__ */ new Float64Array(16);

/** `out` is neither `a` nor `b`. */
export function multiply(a: ArrayLike<number>, b: ArrayLike<number>, out: Float64Array): void {
  for (let i = 0; i < 16; i++) {
    const row = i & 3;
    const column = i - row;
    out[i] = a[row] * b[column] + a[row + 4] * b[column + 1] + a[row + 8] * b[column + 2] + a[row + 12] * b[column + 3];
  }
}

/** Gauss-Jordan elimination with partial pivoting. */
export function invert(matrix: Float64Array, out: Float64Array): void {
  const m = scratch;
  m.set(matrix);
  for (let i = 0; i < 16; i++) out[i] = i % 5 === 0 ? 1 : 0;
  for (let step = 0; step < 4; step++) {
    let best = step;
    for (let row = step + 1; row < 4; row++) if (Math.abs(m[step * 4 + row]) > Math.abs(m[step * 4 + best])) best = row;
    const scale = 1 / m[step * 4 + best];
    for (let at = 0; at < 16; at += 4) {
      const left = m[at + best] * scale;
      const right = out[at + best] * scale;
      m[at + best] = m[at + step];
      out[at + best] = out[at + step];
      m[at + step] = left;
      out[at + step] = right;
    }
    for (let row = 0; row < 4; row++) {
      const factor = row === step ? 0 : m[step * 4 + row];
      for (let at = 0; at < 16; at += 4) {
        m[at + row] -= factor * m[at + step];
        out[at + row] -= factor * out[at + step];
      }
    }
  }
}
