import { ERR_INVALID_PARAMETER, OK } from '../../error-codes.ts';
import { push_error } from '../../log.ts';
import { randi } from '../../math/random.ts';
import type { int } from '../../numbers.ts';
import type { Callable } from '../../object/callable.ts';
import type { StringName } from '../../variant/marks.ts';
import { identical, sort_order } from '../comparison.ts';
import { class_name_of, default_of, fit, truthy } from '../conversions.ts';
import { hash as hash_value } from '../hash.ts';
import { returned, type Variant } from '../variant.ts';
import { copy_collection, is_locked, lock } from './copying.ts';
import { builtin_of, contents_of, items, marked, typed_like } from './element-types.ts';
import { position } from './elements.ts';

export * from './byte-arrays.ts';

// The methods of GDScript's Array and packed arrays. Each takes the array first.

function out<T>(self: readonly T[], value: T | undefined): T {
  return marked(value ?? null, contents_of(self)?.element) as T;
}

function ask(method: Callable, ...args: Variant[]): boolean {
  return truthy(method.callv(args));
}

/** Reports an index that is not one of `length` places, which Godot logs and carries on from. */
function checked(method: string, index: int, length: int, places = length): int {
  const at = index < 0 ? index + length : index;
  if (at >= 0 && at < places) return at;
  push_error(`${method}: the index ${index} is out of bounds for a size of ${length}. Check the size first.`);
  return -1;
}

/** How many elements there are. */
export function size(self: Variant[]): int {
  return self.length;
}

/** Whether there are none. */
export function is_empty(self: Variant[]): boolean {
  return self.length === 0;
}

/** Removes every element. */
export function clear(self: Variant[]): void {
  self.length = 0;
}

/** The element at an index. */
export function get<T>(self: T[], index: int): T {
  return out(self, self[position(index, self.length)]);
}

/** Replaces the element at an index. */
export function set<T>(self: T[], index: int, value: T): void {
  self[position(index, self.length)] = fit(self, value);
}

/** Adds an element at the end. Gives false, which for a packed array means success. */
export function append<T>(self: T[], value: T): boolean {
  self.push(fit(self, value));
  return false;
}

/** The same as `append`. */
export function push_back<T>(self: T[], value: T): boolean {
  return append(self, value);
}

/** Adds an element at the start. */
export function push_front<T>(self: T[], value: T): void {
  self.unshift(fit(self, value));
}

/** Adds the elements of another at the end. */
export function append_array(self: Variant[], other: Variant[]): void {
  for (const item of items(other).slice()) append(self, item);
}

/** Replaces the elements with those of another, converted to this array's type. */
export function assign(self: Variant[], other: Variant[]): void {
  const given = items(other).slice();
  self.length = 0;
  append_array(self, given);
}

/** Adds an element before an index, and gives an error code. */
export function insert<T>(self: T[], index: int, value: T): int {
  const at = checked('insert', index, self.length, self.length + 1);
  if (at >= 0) self.splice(at, 0, fit(self, value));
  return at >= 0 ? OK : ERR_INVALID_PARAMETER;
}

/** Removes the element at an index. */
export function remove_at(self: Variant[], index: int): void {
  pop_at(self, index);
}

/** Removes the first equal element, and says whether there was one. */
export function erase<T>(self: T[], value: T): boolean {
  const at = find(self, value);
  if (at >= 0) self.splice(at, 1);
  return at >= 0;
}

/** Removes and gives the element at an index, or null. */
export function pop_at<T>(self: T[], index: int): T | null {
  const at = self.length > 0 ? checked('pop_at', index, self.length) : -1;
  return at < 0 ? null : out(self, self.splice(at, 1)[0]);
}

/** Removes and gives the last element, or null. */
export function pop_back<T>(self: T[]): T | null {
  return out(self, self.pop());
}

/** Removes and gives the first element, or null. */
export function pop_front<T>(self: T[]): T | null {
  return out(self, self.shift());
}

/** The first element, or null. */
export function front<T>(self: T[]): T | null {
  return out(self, self[checked('front', 0, self.length)]);
}

/** The last element, or null. */
export function back<T>(self: T[]): T | null {
  return out(self, self[checked('back', -1, self.length)]);
}

/** One of the elements, or null. */
export function pick_random<T>(self: T[]): T | null {
  return checked('pick_random', 0, self.length) < 0 ? null : out(self, self[randi() % self.length]);
}

/** Drops elements, or adds default ones, to reach a size. Gives an error code. */
export function resize(self: Variant[], length: int): int {
  if (length < 0) return ERR_INVALID_PARAMETER;
  const type = contents_of(self)?.element ?? 'Variant';
  while (self.length < length) self.push(default_of(type));
  self.length = length;
  return OK;
}

/** Sets every element. */
export function fill<T>(self: T[], value: T): void {
  self.fill(fit(self, value));
}

function matcher(self: Variant[], value: Variant): (item: Variant) => boolean {
  let wanted: Variant;
  try {
    wanted = fit(self, value);
  } catch {
    return () => false;
  }
  return (item) => identical(item, wanted);
}

function search(self: Variant[], test: (item: Variant) => boolean, from: int, step: int): int {
  for (let index = from; index >= 0 && index < self.length; index += step) if (test(self[index])) return index;
  return -1;
}

function last_start(self: Variant[], from: int): int {
  const at = from < 0 ? from + self.length : from;
  return at < 0 || at >= self.length ? self.length - 1 : at;
}

/** The index of the first equal element from `from` on, or -1. */
export function find<T>(self: T[], value: T, from: int = 0): int {
  return search(self, matcher(self, value), from, 1);
}

/** The index of the last equal element up to `from`, or -1. */
export function rfind<T>(self: T[], value: T, from: int = -1): int {
  return search(self, matcher(self, value), last_start(self, from), -1);
}

/** The index of the first element that passes a test, or -1. */
export function find_custom(self: Variant[], method: Callable, from: int = 0): int {
  return search(items(self), (item) => ask(method, item), from, 1);
}

/** The index of the last element that passes a test, or -1. */
export function rfind_custom(self: Variant[], method: Callable, from: int = -1): int {
  return search(items(self), (item) => ask(method, item), last_start(self, from), -1);
}

/** Whether there is an equal element. */
export function has(self: Variant[], value: Variant): boolean {
  return find(self, value) >= 0;
}

/** How many elements are equal to the value. */
export function count<T>(self: T[], value: T): int {
  return self.filter(matcher(self, value)).length;
}

/** Whether every element passes a test. */
export function all(self: Variant[], method: Callable): boolean {
  return items(self).every((item) => ask(method, item));
}

/** Whether some element passes a test. */
export function any(self: Variant[], method: Callable): boolean {
  return items(self).some((item) => ask(method, item));
}

/** The elements that pass a test. */
export function filter<T>(self: T[], method: Callable): T[] {
  return typed_like(
    self.filter((item) => ask(method, out(self, item))),
    self,
  );
}

/** What a function gives for each element. */
export function map(self: Variant[], method: Callable): Variant[] {
  return items(self).map((item) => returned(method.call(item)));
}

/** Folds the elements into one value, starting from `initial`, or from the first element if that is null. */
export function reduce(self: Variant[], method: Callable, initial: Variant = null): Variant {
  const list = initial === null ? items(self) : [initial, ...items(self)];
  return list.length === 0 ? null : list.reduce((sum, item) => returned(method.call(sum, item)));
}

/** The smallest element, or null. */
export function min<T>(self: T[]): T | null {
  return out(
    self,
    self.reduce((best, item) => (sort_order(item, best) < 0 ? item : best), self[0]),
  );
}

/** The largest element, or null. */
export function max<T>(self: T[]): T | null {
  return out(
    self,
    self.reduce((best, item) => (sort_order(item, best) > 0 ? item : best), self[0]),
  );
}

/** Puts the elements in rising order. */
export function sort(self: Variant[]): void {
  self.sort(sort_order);
}

/** Sorts by a function that says whether its first argument goes before its second. */
export function sort_custom(self: Variant[], method: Callable): void {
  const before = (a: Variant, b: Variant): boolean => ask(method, out(self, a), out(self, b));
  self.sort((a, b) => (before(a, b) ? -1 : Number(before(b, a))));
}

function bisect(self: Variant[], value: Variant, less: (a: Variant, b: Variant) => boolean, before: boolean): int {
  let [low, high] = [0, self.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    const item = out(self, self[middle]);
    if (before ? less(item, value) : !less(value, item)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Where a value belongs in a sorted array: before its equals, or after them. */
export function bsearch<T>(self: T[], value: T, before: boolean = true): int {
  return bisect(self, value, (a, b) => sort_order(a, b) < 0, before);
}

/** Like `bsearch`, for an array sorted by `sort_custom`. */
export function bsearch_custom(self: Variant[], value: Variant, method: Callable, before: boolean = true): int {
  return bisect(self, value, (a, b) => ask(method, a, b), before);
}

/** Turns the order round. */
export function reverse(self: Variant[]): void {
  self.reverse();
}

/** Puts the elements in a random order. */
export function shuffle(self: Variant[]): void {
  for (let index = self.length - 1; index > 0; index--) {
    const other = randi() % (index + 1);
    [self[index], self[other]] = [self[other], self[index]];
  }
}

/** Every `step`th element from `begin` up to but without `end`. Negative positions count from the end. */
export function slice<T>(self: T[], begin: int, end: int = 2147483647, step: int = 1, deep: boolean = false): T[] {
  const { length } = self;
  const part = typed_like<T[]>([], self);
  if (step === 0) push_error('slice: the step cannot be 0.');
  if (step === 0 || (step > 0 ? begin >= length : begin < -length)) return part;
  const from = begin < 0 ? Math.max(begin + length, 0) : Math.min(begin, length - 1);
  const to = end < 0 ? Math.max(end + length, -1) : Math.min(end, length);
  for (let index = from; step > 0 ? index < to : index > to; index += step) part.push(self[index]);
  return deep ? copy_collection(part, true) : part;
}

/** A copy. With `deep`, nested arrays and dictionaries are copied too. */
export function duplicate<T>(self: T[], deep: boolean = false): T[] {
  return copy_collection(self, deep);
}

/** A deep copy that also copies the resources that `mode` names. */
export function duplicate_deep<T>(self: T[], mode: int = 1): T[] {
  return copy_collection(self, true, mode);
}

/** A number that is the same for equal arrays. */
export function hash(self: Variant[]): int {
  return hash_value(items(self));
}

/** Refuses every later change. */
export function make_read_only(self: Variant[]): void {
  lock(self);
}

/** Whether changes are refused. */
export function is_read_only(self: Variant[]): boolean {
  return is_locked(self);
}

/** Whether the elements have a type. */
export function is_typed(self: Variant[]): boolean {
  return get_typed_builtin(self) !== 0;
}

/** Whether the elements of both have the same type. */
export function is_same_typed(self: Variant[], other: Variant[]): boolean {
  return contents_of(self)?.element === contents_of(other)?.element;
}

/** The `TYPE_*` number of the elements, or 0. */
export function get_typed_builtin(self: Variant[]): int {
  return builtin_of(contents_of(self)?.element);
}

/** The engine class of the elements, or an empty name. */
export function get_typed_class_name(self: Variant[]): StringName {
  return class_name_of(contents_of(self)?.element);
}

/** The script of the elements, or null. */
export function get_typed_script(self: Variant[]): Variant {
  const type = contents_of(self)?.element;
  return typeof type === 'function' ? type : null;
}
