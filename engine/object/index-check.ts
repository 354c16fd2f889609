import { push_error } from '../log.ts';
import type { int } from '../numbers.ts';
import type { GodotObject } from './godot-object.ts';
import { DESCRIBE } from './hooks.ts';

/** Whether `index` is one of `count` items of `owner`. Reports an error when it is not. */
export function check_index(owner: GodotObject, noun: string, index: int, count: int): boolean {
  if (index >= 0 && index < count && Number.isInteger(index)) return true;
  const remedy = count > 0 ? `Use an index from 0 to ${count - 1}.` : `Add a ${noun} first.`;
  push_error(`There is no ${noun} ${index} in ${owner[DESCRIBE]()}. ${remedy}`);
  return false;
}
