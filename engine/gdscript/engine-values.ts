import { Callable } from '../object/callable.ts';
import { ALIVE, CLASS_INFO } from '../object/hooks.ts';
import { Mark } from '../variant/marks.ts';
import { type_of, type_string } from '../variant/type-of.ts';
import { typed } from './collections/element-types.ts';
import { MAX_DEPTH } from './comparison.ts';
import { as_float, type Variant } from './variant.ts';

function is_record(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** The collection with `change` applied to each value: the same one where that changes nothing. */
function changed(value: Variant, change: (item: Variant) => Variant): Variant {
  if (!Array.isArray(value) && !(value instanceof Map)) return value;
  let copy: Variant;
  for (const [key, item] of value.entries()) {
    const other = change(item);
    if (Object.is(other, item)) continue;
    copy ??= Array.isArray(value) ? [...value] : new Map(value);
    if (Array.isArray(value)) copy[key] = other;
    else copy.set(key, other);
  }
  return copy ?? value;
}

/** A value from the engine as scripts hold it: records become dictionaries, and typed arrays packed ones. */
export function from_engine(value: Variant, depth = 0): Variant {
  if (typeof value === 'bigint') return Number(value);
  if (typeof value === 'function') return value.prototype?.[CLASS_INFO] ? value : new Callable(value);
  if (typeof value !== 'object' || value === null || ALIVE in value || depth > MAX_DEPTH) return value ?? null;
  if (ArrayBuffer.isView(value)) return typed(Array.from(value as Uint8Array, Number), type_string(type_of(value)));
  return changed(is_record(value) ? new Map(Object.entries(value)) : value, (item) => from_engine(item, depth + 1));
}

/** A value read from JSON, whose numbers are all floats. */
export function from_json(value: Variant): Variant {
  const convert = (item: Variant): Variant => (typeof item === 'number' ? as_float(item) : changed(item, convert));
  return convert(from_engine(value));
}

/** A value without marks, all the way down. A collection is copied only if it has some. */
export function plain(value: Variant, depth = 0): Variant {
  if (typeof value !== 'object' || depth > MAX_DEPTH) return value;
  return value instanceof Mark ? value.value : changed(value, (item) => plain(item, depth + 1));
}

/** A dictionary, or an array of them, for an engine method that takes plain objects. */
export function record(value: Variant): Variant {
  if (Array.isArray(value)) return value.map(record);
  return value instanceof Map ? Object.fromEntries(plain(value)) : plain(value);
}
