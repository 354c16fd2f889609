import type { int } from '../numbers.ts';

/** Key under which a built-in value (a vector, a path, a callable...) gives its `TYPE_*` number. */
export const VARIANT_TYPE: unique symbol = Symbol('variant_type');

/**
 * What generic code may assume of a built-in value, without importing its class. A value with parts also has a
 * `with_<part>` method for each, which is how `set_indexed` writes through it.
 */
export interface ValueType {
  readonly [VARIANT_TYPE]: int;
  equals(other: never): boolean;
  toString(): string;
}

/** Whether `value` is one of Godot's built-in value types. */
export function is_value_type(value: unknown): value is ValueType {
  return typeof value === 'object' && value !== null && (value as Partial<ValueType>)[VARIANT_TYPE] !== undefined;
}
