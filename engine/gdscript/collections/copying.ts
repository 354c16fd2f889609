import { Resource } from '../../io/resource.ts';
import { MAX_DEPTH } from '../comparison.ts';
import { new_stamp } from '../stamp.ts';
import type { Variant } from '../variant.ts';
import { marked_entries, put_entry } from './dictionary-keys.ts';
import { typed_like } from './element-types.ts';

const locked = /* @__PURE__ */ new_stamp<boolean>();

export function is_locked(collection: object): boolean {
  return locked.get(collection) === true;
}

export function lock(collection: object): void {
  locked.set(collection, true);
  if (Array.isArray(collection)) Object.freeze(collection);
}

/** The value of a `const`: its arrays and dictionaries become read-only, all the way down. */
export function constant<T>(value: T): T {
  if ((Array.isArray(value) || value instanceof Map) && !is_locked(value)) {
    lock(value);
    for (const item of value.values()) constant(item);
  }
  return value;
}

/** Copies a collection. With `deep`, nested ones too, and the resources that a `DEEP_DUPLICATE_*` mode names. */
export function copy_collection(value: Variant, deep: boolean, mode = 0, depth = 0): Variant {
  if (depth > MAX_DEPTH) throw new RangeError('Cannot duplicate a collection that contains itself.');
  const part = (item: Variant): Variant => (deep ? copy_collection(item, true, mode, depth + 1) : item);
  if (Array.isArray(value)) return typed_like(deep ? value.map(part) : value.slice(), value);
  if (value instanceof Map) {
    const copy = typed_like(new Map(), value);
    for (const [key, item] of marked_entries(value)) put_entry(copy, part(key), part(item));
    return copy;
  }
  const wanted = mode > 0 && value instanceof Resource && (mode === Resource.DEEP_DUPLICATE_ALL || value.is_built_in());
  return wanted ? value.duplicate_deep(mode) : value;
}
