import type { int } from '../numbers.ts';

/** Lets an integer through unless it is 0, for which integer division has no answer. */
export function divisor(value: int): int {
  if (value === 0) throw new RangeError('Integer division or modulo by zero. Check the divisor first.');
  return value;
}
