import type { float, int } from '../../engine/numbers.ts';

/** Carries a weight into `slerp_into` in a field: V8 allocates a box for a fraction that is passed as an argument. */
export interface Weighted {
  weight: float;
}

type Numbers = ArrayLike<float>;

/** Writes the rotation `by.weight` of the shorter way from one quaternion to another. `out` may be either. */
export function slerp_into(out: Float64Array, at: int, from: Numbers, a: int, to: Numbers, b: int, by: Weighted): void {
  const t = by.weight;
  const s = 1 - t;
  const dot = from[a] * to[b] + from[a + 1] * to[b + 1] + from[a + 2] * to[b + 2] + from[a + 3] * to[b + 3];
  const cosine = Math.abs(dot);
  let keep: float;
  let take: float;
  if (cosine > 0.95) {
    // sin(t θ) / sin θ as a series in cos θ - 1 (Eberly, "A Fast and Accurate Algorithm for Computing SLERP").
    // Three terms are within 1e-6 here, and neighbouring keys are nearly always this close.
    const x = cosine - 1;
    keep = s * (1 + (s * s - 1) * x * (1 / 3) * (1 + (s * s - 4) * x * 0.1 * (1 + (s * s - 9) * x * (1 / 21))));
    take = t * (1 + (t * t - 1) * x * (1 / 3) * (1 + (t * t - 4) * x * 0.1 * (1 + (t * t - 9) * x * (1 / 21))));
  } else {
    const angle = Math.acos(cosine);
    const sine = Math.sqrt(1 - cosine * cosine);
    keep = Math.sin(s * angle) / sine;
    take = Math.sin(t * angle) / sine;
  }
  if (dot < 0) take = -take;
  out[at] = from[a] * keep + to[b] * take;
  out[at + 1] = from[a + 1] * keep + to[b + 1] * take;
  out[at + 2] = from[a + 2] * keep + to[b + 2] * take;
  out[at + 3] = from[a + 3] * keep + to[b + 3] * take;
}

/** Writes `left * right`; with `sign` -1, `left` is inverted first. `out` may be either. */
export function multiply_into(
  out: Float64Array,
  at: int,
  left: Float64Array,
  a: int,
  right: Float64Array,
  b: int,
  sign: int,
): void {
  const x = left[a] * sign;
  const y = left[a + 1] * sign;
  const z = left[a + 2] * sign;
  const w = left[a + 3];
  const i = right[b];
  const j = right[b + 1];
  const k = right[b + 2];
  const r = right[b + 3];
  out[at] = w * i + x * r + y * k - z * j;
  out[at + 1] = w * j + y * r + z * i - x * k;
  out[at + 2] = w * k + z * r + x * j - y * i;
  out[at + 3] = w * r - x * i - y * j - z * k;
}
