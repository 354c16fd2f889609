import { push_error } from '../../../engine/log.ts';
import type { int } from '../../../engine/numbers.ts';

/** The bit of a render layer, counted from 1. Gives 0 after an error. */
export function layer_bit(layer_number: int): int {
  if (layer_number >= 1 && layer_number <= 20) return 1 << (layer_number - 1);
  push_error(`There is no render layer ${layer_number}: they run from 1 to 20.`);
  return 0;
}

/** The mask with one render layer turned on or off. */
export function with_layer(mask: int, layer_number: int, value: boolean): int {
  const bit = layer_bit(layer_number);
  return (value ? mask | bit : mask & ~bit) >>> 0;
}
