import type { int } from '../../numbers.ts';

/** The bytes at that place, as text. */
export function ascii(bytes: Uint8Array, at: int, length: int): string {
  return String.fromCharCode(...bytes.subarray(at, at + length));
}
