import { push_error } from '../../engine/log.ts';
import type { int } from '../../engine/numbers.ts';
import type { GodotObject } from '../../engine/object/godot-object.ts';
import { DESCRIBE } from '../../engine/object/hooks.ts';

function bit_of(owner: GodotObject, layer_number: int): int {
  if (Number.isInteger(layer_number) && layer_number >= 1 && layer_number <= 32) return 1 << (layer_number - 1);
  push_error(`There is no collision layer ${layer_number} for ${owner[DESCRIBE]()}: layers are numbered from 1 to 32.`);
  return 0;
}

/** Whether a layer, numbered from 1, is among `bits`. */
export function has_layer(owner: GodotObject, bits: int, layer_number: int): boolean {
  return (bits & bit_of(owner, layer_number)) !== 0;
}

/** `bits` with a layer, numbered from 1, turned on or off. */
export function with_layer(owner: GodotObject, bits: int, layer_number: int, value: boolean): int {
  const bit = bit_of(owner, layer_number);
  return (value ? bits | bit : bits & ~bit) >>> 0;
}
