import { Callable } from '../../object/callable.ts';
import { ALIVE } from '../../object/hooks.ts';
import { Signal } from '../../object/signal.ts';
import { NameMark } from '../../variant/marks.ts';
import { VARIANT_TYPE } from '../../variant/value-type.ts';
import { new_stamp } from '../stamp.ts';

/*
 * A Map tells objects apart by identity, while GDScript compares vectors and arrays by content. So a dictionary with
 * such keys has an index from each key's content to the one object that stands for it in the Map.
 */
const indices = /* @__PURE__ */ new_stamp<Map<string, unknown>>();
/** The keys that were added as a `StringName`. */
const names = /* @__PURE__ */ new_stamp<Set<unknown>>();
const identities = /* @__PURE__ */ new_stamp<number>();
let last_identity = 0;

function goes_by_content(key: unknown): key is object {
  return typeof key === 'object' && key !== null && !(ALIVE in key);
}

/** Text that is the same for two values exactly when they are the same key. */
export function key_text(key: unknown, depth = 0): string {
  if (typeof key === 'number') return `${key}`;
  if (typeof key === 'string' || key instanceof NameMark) return JSON.stringify(key);
  if (typeof key !== 'function' && (typeof key !== 'object' || key === null)) return String(key);
  if (!goes_by_content(key) || depth > 32) {
    if (!identities.get(key)) identities.set(key, ++last_identity);
    return `#${identities.get(key)}`;
  }
  if (key instanceof Callable || key instanceof Signal) return `${key}#${key.get_object_id()}`;
  let text = `${Reflect.get(key, VARIANT_TYPE) ?? (key instanceof Map ? 'map' : '')}(`;
  for (const part of key instanceof Map ? key : Object.values(key)) text += `${key_text(part, depth + 1)},`;
  return `${text})`;
}

function index_of(dictionary: Map<unknown, unknown>): Map<string, unknown> {
  let index = indices.get(dictionary);
  if (!index) {
    index = new Map();
    for (const key of dictionary.keys()) if (goes_by_content(key)) index.set(key_text(key), key);
    indices.set(dictionary, index);
  }
  return index;
}

/** The key under which the Map holds, or would hold, this key. */
export function canonical_key(dictionary: Map<unknown, unknown>, key: unknown): unknown {
  if (!goes_by_content(key)) return key;
  if (key instanceof NameMark) return key.value;
  return dictionary.has(key) ? key : (index_of(dictionary).get(key_text(key)) ?? key);
}

/** Sets an entry. */
export function put_entry(dictionary: Map<unknown, unknown>, key: unknown, value: unknown): void {
  const stored = canonical_key(dictionary, key);
  if (typeof key === 'object' && !dictionary.has(stored)) {
    if (key instanceof NameMark) names.set(dictionary, (names.get(dictionary) ?? new Set()).add(stored));
    else if (goes_by_content(stored)) index_of(dictionary).set(key_text(stored), stored);
  }
  dictionary.set(stored, value);
}

/** Removes an entry, and says whether it was there. */
export function remove_entry(dictionary: Map<unknown, unknown>, key: unknown): boolean {
  const stored = canonical_key(dictionary, key);
  names.get(dictionary)?.delete(stored);
  if (goes_by_content(stored)) indices.get(dictionary)?.delete(key_text(stored));
  return dictionary.delete(stored);
}

export function remove_entries(dictionary: Map<unknown, unknown>): void {
  names.get(dictionary)?.clear();
  indices.get(dictionary)?.clear();
  dictionary.clear();
}

/** The keys as untyped code must see them. */
export function marked_keys(dictionary: Map<unknown, unknown>): unknown[] {
  const marks = names.get(dictionary);
  const keys = [...dictionary.keys()];
  return marks ? keys.map((key) => (marks.has(key) ? new NameMark(key as string) : key)) : keys;
}

/** The keys and values as untyped code must see them, but for the marks on the values of a typed dictionary. */
export function marked_entries(dictionary: Map<unknown, unknown>): [unknown, unknown][] {
  const values = [...dictionary.values()];
  return marked_keys(dictionary).map((key, index) => [key, values[index]]);
}
