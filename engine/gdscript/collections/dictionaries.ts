import type { int } from '../../numbers.ts';
import type { StringName } from '../../variant/marks.ts';
import { equals, identical, sort_order } from '../comparison.ts';
import { class_name_of, convert_to, fit } from '../conversions.ts';
import { hash as hash_value } from '../hash.ts';
import type { Dictionary, Variant } from '../variant.ts';
import { copy_collection, is_locked, lock } from './copying.ts';
import { canonical_key, marked_keys, put_entry, remove_entries, remove_entry } from './dictionary-keys.ts';
import { builtin_of, contents_of, items, marked, typed } from './element-types.ts';

// The methods of GDScript's Dictionary. Each takes the dictionary first.

function writable<D extends Dictionary>(self: D): D {
  if (is_locked(self)) throw new TypeError('Cannot change a read-only dictionary. Change a duplicate() of it instead.');
  return self;
}

function fit_key(self: Dictionary, key: Variant): Variant {
  const type = contents_of(self)?.key;
  return type ? marked(convert_to(key, type), type) : key;
}

/** The value under a key, or `fallback`. */
export function get<K, V>(self: Dictionary<K, V>, key: K, fallback: Variant = null): Variant {
  const value = self.get(canonical_key(self, fit_key(self, key)) as K);
  return value === undefined ? fallback : marked(value, contents_of(self)?.element);
}

/** Stores a value under a key. */
export function set<K, V>(self: Dictionary<K, V>, key: K, value: V): boolean {
  put_entry(writable(self), fit_key(self, key), fit(self, value));
  return true;
}

/** The value under a key, which is first set to `fallback` if it is missing. */
export function get_or_add<K, V>(self: Dictionary<K, V>, key: K, fallback: V = null as V): V {
  if (!has(self, key)) set(self, key, fallback);
  return get(self, key);
}

/** Whether the key is there. */
export function has<K, V>(self: Dictionary<K, V>, key: K): boolean {
  return self.has(canonical_key(self, fit_key(self, key)) as K);
}

/** Whether all those keys are there. */
export function has_all(self: Dictionary, wanted: Variant[]): boolean {
  return items(wanted).every((key) => has(self, key));
}

/** Removes a key, and says whether it was there. */
export function erase<K, V>(self: Dictionary<K, V>, key: K): boolean {
  return remove_entry(writable(self), fit_key(self, key));
}

/** Removes every entry. */
export function clear(self: Dictionary): void {
  remove_entries(writable(self));
}

/** How many entries there are. */
export function size(self: Dictionary): int {
  return self.size;
}

/** Whether there are none. */
export function is_empty(self: Dictionary): boolean {
  return self.size === 0;
}

/** The keys, oldest first. */
export function keys<K, V>(self: Dictionary<K, V>): K[] {
  const type = contents_of(self)?.key ?? 'Variant';
  const list = marked_keys(self) as K[];
  return type === 'Variant'
    ? list
    : typed(
        list.map((key) => convert_to(key, type)),
        type,
      );
}

/** The values, in the order of their keys. */
export function values<K, V>(self: Dictionary<K, V>): V[] {
  const type = contents_of(self)?.element ?? 'Variant';
  return type === 'Variant' ? [...self.values()] : typed([...self.values()], type);
}

function entries(self: Dictionary): [Variant, Variant][] {
  const list = items(values(self));
  return items(keys(self)).map((key, index) => [key, list[index]]);
}

/** The first key that has this value, or null. */
export function find_key(self: Dictionary, value: Variant): Variant {
  return entries(self).find(([, item]) => identical(item, value))?.[0] ?? null;
}

/** Adds the entries of another. Keys that are there already keep their value, unless `overwrite`. */
export function merge(self: Dictionary, other: Dictionary, overwrite: boolean = false): void {
  for (const [key, value] of entries(other)) if (overwrite || !has(self, key)) set(self, key, value);
}

/** Like `merge`, on a copy. */
export function merged<K, V>(self: Dictionary<K, V>, other: Dictionary, overwrite: boolean = false): Dictionary<K, V> {
  const copy = duplicate(self);
  merge(copy, other, overwrite);
  return copy;
}

function refill(self: Dictionary, list: [Variant, Variant][]): void {
  clear(self);
  for (const [key, value] of list) set(self, key, value);
}

/** Replaces the entries with those of another. */
export function assign(self: Dictionary, other: Dictionary): void {
  refill(self, entries(other));
}

/** Puts the entries in the order of their keys. */
export function sort(self: Dictionary): void {
  refill(
    self,
    entries(self).sort(([a], [b]) => sort_order(a, b)),
  );
}

/** A copy. With `deep`, nested arrays and dictionaries are copied too. */
export function duplicate<K, V>(self: Dictionary<K, V>, deep: boolean = false): Dictionary<K, V> {
  return copy_collection(self, deep);
}

/** A deep copy that also copies the resources that `mode` names. */
export function duplicate_deep<K, V>(self: Dictionary<K, V>, mode: int = 1): Dictionary<K, V> {
  return copy_collection(self, true, mode);
}

/** Whether both have equal entries, all the way down. */
export function recursive_equal(self: Dictionary, other: Dictionary, _depth: int): boolean {
  return equals(self, other);
}

/** A number that is the same for equal entries in the same order. */
export function hash(self: Dictionary): int {
  return hash_value(self);
}

/** Refuses every later change. */
export function make_read_only(self: Dictionary): void {
  lock(self);
}

/** Whether changes are refused. */
export function is_read_only(self: Dictionary): boolean {
  return is_locked(self);
}

/** The `TYPE_*` number of the keys, or 0. */
export function get_typed_key_builtin(self: Dictionary): int {
  return builtin_of(contents_of(self)?.key);
}

/** The `TYPE_*` number of the values, or 0. */
export function get_typed_value_builtin(self: Dictionary): int {
  return builtin_of(contents_of(self)?.element);
}

/** The engine class of the keys, or an empty name. */
export function get_typed_key_class_name(self: Dictionary): StringName {
  return class_name_of(contents_of(self)?.key);
}

/** The engine class of the values, or an empty name. */
export function get_typed_value_class_name(self: Dictionary): StringName {
  return class_name_of(contents_of(self)?.element);
}

/** The script of the keys, or null. */
export function get_typed_key_script(self: Dictionary): Variant {
  const type = contents_of(self)?.key;
  return typeof type === 'function' ? type : null;
}

/** The script of the values, or null. */
export function get_typed_value_script(self: Dictionary): Variant {
  const type = contents_of(self)?.element;
  return typeof type === 'function' ? type : null;
}

/** Whether the keys have a type. */
export function is_typed_key(self: Dictionary): boolean {
  return get_typed_key_builtin(self) !== 0;
}

/** Whether the values have a type. */
export function is_typed_value(self: Dictionary): boolean {
  return get_typed_value_builtin(self) !== 0;
}

/** Whether either has. */
export function is_typed(self: Dictionary): boolean {
  return is_typed_key(self) || is_typed_value(self);
}

/** Whether the keys of both have the same type. */
export function is_same_typed_key(self: Dictionary, other: Dictionary): boolean {
  return (contents_of(self)?.key ?? 'Variant') === (contents_of(other)?.key ?? 'Variant');
}

/** Whether the values of both have the same type. */
export function is_same_typed_value(self: Dictionary, other: Dictionary): boolean {
  return (contents_of(self)?.element ?? 'Variant') === (contents_of(other)?.element ?? 'Variant');
}

/** Whether the keys and the values do. */
export function is_same_typed(self: Dictionary, other: Dictionary): boolean {
  return is_same_typed_key(self, other) && is_same_typed_value(self, other);
}
