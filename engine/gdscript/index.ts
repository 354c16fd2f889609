// What translated GDScript runs on. A translation imports all of it as `gd`, and a bundler keeps what is used.
export { BEFORE_READY as ONREADY } from '../object/hooks.ts';
export * as Arrays from './collections/arrays.ts';
export { constant } from './collections/copying.ts';
export * as Dictionaries from './collections/dictionaries.ts';
export { items, typed } from './collections/element-types.ts';
export { at, dictionary, entry, enumeration, set_at, table } from './collections/elements.ts';
export { compare, equals, identical, is_same } from './comparison.ts';
export { to, to_array, to_dictionary, truthy } from './conversions.ts';
export { type Awaitable, type Coroutine, coroutine, wait } from './coroutine.ts';
export { char_at, contains, each, get, index, set, set_index } from './dynamic-access.ts';
export { call, call_float, method } from './dynamic-calls.ts';
export { from_engine, from_json, plain, record } from './engine-values.ts';
export { function_callable, lambda } from './functions.ts';
export * from './generic-math.ts';
export * from './globals.ts';
export { hash } from './hash.ts';
export * from './integers.ts';
export { keep, kept, Objects } from './members.ts';
export * from './operators.ts';
export * from './printing.ts';
export type { ScriptInfo } from './script-info.ts';
export * from './scripts.ts';
export { format } from './strings/format.ts';
export * as Strings from './strings/index.ts';
export * from './type-tests.ts';
export {
  alive,
  as_float,
  as_name,
  type Dictionary,
  result,
  returned,
  to_float,
  to_int,
  to_string,
  type_of,
  type Variant,
} from './variant.ts';
