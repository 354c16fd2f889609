import type { int } from '../numbers.ts';

// JavaScript's bit operators work on 32 bits and GDScript's on 64, so wider values go through BigInt.

/** `a / b` for ints. */
export function int_div(a: int, b: int): int {
  if (b === 0) throw new RangeError('Division by zero. Check the divisor first, or divide floats.');
  return Math.trunc(a / b) + 0;
}

/** `a % b` for ints. */
export function int_mod(a: int, b: int): int {
  if (b === 0) throw new RangeError('Modulo by zero. Check the divisor first.');
  return (a % b) + 0;
}

/** `a ** b` for ints. */
export function int_pow(a: int, b: int): int {
  return Math.trunc(a ** b) + 0;
}

function are_narrow(a: int, b: int): boolean {
  return (a | 0) === a && (b | 0) === b;
}

function wrapped(value: bigint): int {
  return Number(BigInt.asIntN(64, value));
}

/** The largest int, 2^63 - 1, rounds up to 2^63 as a double; this takes that back. */
function wide(value: int): bigint {
  return value === 2 ** 63 ? 2n ** 63n - 1n : BigInt(value);
}

/** `a & b`. */
export function bit_and(a: int, b: int): int {
  return are_narrow(a, b) ? a & b : wrapped(wide(a) & wide(b));
}

/** `a | b`. */
export function bit_or(a: int, b: int): int {
  return are_narrow(a, b) ? a | b : wrapped(wide(a) | wide(b));
}

/** `a ^ b`. */
export function bit_xor(a: int, b: int): int {
  return are_narrow(a, b) ? a ^ b : wrapped(wide(a) ^ wide(b));
}

/** `~a`. */
export function bit_not(a: int): int {
  return -a - 1;
}

/** `a << b`. */
export function shift_left(a: int, b: int): int {
  const shifted = a * 2 ** b;
  return Number.isSafeInteger(shifted) ? shifted : wrapped(wide(a) << BigInt(b & 63));
}

/** `a >> b`. */
export function shift_right(a: int, b: int): int {
  return Math.floor(a / 2 ** b);
}
