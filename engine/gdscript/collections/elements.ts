import type { int } from '../../numbers.ts';
import { NameMark } from '../../variant/marks.ts';
import { str } from '../printing.ts';
import type { Dictionary, Variant } from '../variant.ts';
import { constant } from './copying.ts';
import { get } from './dictionaries.ts';
import { put_entry } from './dictionary-keys.ts';

/** Where an index, which may count from the end, falls in `length` elements. */
export function position(index: int, length: int): int {
  const at = index < 0 ? index + length : index;
  if (at >= 0 && at < length) return at;
  throw new RangeError(`The index ${index} is out of bounds for a size of ${length}. Check the size first.`);
}

/** `array[index]`, for a typed array. */
export function at<T>(array: readonly T[], index: int): T {
  return array[position(index, array.length)];
}

/** `array[index] = value`, for a typed array. */
export function set_at<T>(array: T[], index: int, value: T): void {
  array[position(index, array.length)] = value;
}

const MISSING: unique symbol = Symbol('missing');

/** `dictionary[key]`. */
export function entry<V>(dictionary: Dictionary<Variant, V>, key: Variant): V {
  const value = get(dictionary, key, MISSING);
  if (value !== MISSING) return value;
  throw new RangeError(`The dictionary has no key ${str([key]).slice(1, -1)}. Check has() first, or use get().`);
}

/** A dictionary literal: pairs, or an object where the keys are strings. */
export function dictionary(entries: [Variant, Variant][] | Record<string, Variant> = []): Dictionary {
  const made: Dictionary = new Map();
  for (const [key, value] of Array.isArray(entries) ? entries : Object.entries(entries)) put_entry(made, key, value);
  return made;
}

/** A dictionary literal such as `{ a = 1 }`, whose keys are `StringName`s. */
export function table(entries: Record<string, Variant>): Dictionary {
  return dictionary(Object.entries(entries).map(([key, value]) => [new NameMark(key), value]));
}

/** A named enum: a read-only dictionary whose values are also its properties. */
export function enumeration<K extends string>(values: Record<K, int>): Dictionary & Readonly<Record<K, int>> {
  const made = dictionary(values);
  for (const [name, value] of made) if (!(name in made)) Object.defineProperty(made, name, { value });
  return constant(made) as never;
}
