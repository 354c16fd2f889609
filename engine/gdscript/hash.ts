import type { int } from '../numbers.ts';
import { unmarked } from '../variant/marks.ts';
import { key_text } from './collections/dictionary-keys.ts';
import type { Variant } from './variant.ts';

/** Thomas Wang's 64-bit to 32-bit hash. */
function hash_int(value: int): int {
  const bits = (key: bigint): bigint => BigInt.asUintN(64, key);
  let key = bits(~BigInt(value) + (BigInt(value) << 18n));
  key = bits((key ^ (key >> 31n)) * 21n);
  key = bits((key ^ (key >> 11n)) * 65n);
  return Number(BigInt.asUintN(32, key ^ (key >> 22n)));
}

/** A 32-bit number that is the same for equal values. For text, ints, bools and null it is the one Godot gives. */
export function hash(value: Variant): int {
  if (value === null || typeof value === 'boolean') return Number(value);
  if (Number.isInteger(value)) return hash_int(value);
  // Bernstein's djb2.
  let sum = 5381;
  const text = typeof unmarked(value) === 'string' ? String(value) : key_text(value);
  for (const char of text) sum = (Math.imul(sum, 33) + (char.codePointAt(0) ?? 0)) >>> 0;
  return sum;
}
