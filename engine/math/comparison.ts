import type { float, int } from '../numbers.ts';

/** Godot's tolerance in approximate comparisons. */
export const EPSILON = 0.00001;

/** Whether a squared length is close enough to 1 to count as normalised. */
export function is_unit(length_squared: float): boolean {
  return Math.abs(length_squared - 1) < 0.001;
}

/** -1, 0 or 1; unlike a subtraction, it copes with infinities. */
export function order(a: float, b: float): int {
  return a < b ? -1 : a > b ? 1 : 0;
}
