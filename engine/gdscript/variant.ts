import type { float, int } from '../numbers.ts';
import { ALIVE } from '../object/hooks.ts';
import { Mark, NameMark, WholeFloat } from '../variant/marks.ts';
import { NodePath } from '../variant/node-path.ts';
import { type_of as plain_type_of, type_string } from '../variant/type-of.ts';
import { packed_type_of } from './collections/element-types.ts';

/** A value whose type is known only while the game runs. */
// biome-ignore lint/suspicious/noExplicitAny: untyped GDScript may do anything with a value, and so may its translation.
export type Variant = any;

/** GDScript's `Dictionary`. Keys that are vectors or arrays need the `Dictionaries` functions. */
export type Dictionary<K = Variant, V = Variant> = Map<K, V>;

/** A float on its way into an untyped slot, where 7.0 must stay different from 7. */
export function as_float(value: float): Variant {
  return Number.isInteger(value) ? new WholeFloat(value) : value;
}

/** A `StringName` on its way into an untyped slot. */
export function as_name(value: string): Variant {
  return new NameMark(value);
}

/** GDScript's `typeof`. */
export function type_of(value: Variant): int {
  return (Array.isArray(value) && packed_type_of(value)) || plain_type_of(value);
}

/** The name of a value's type or class, for messages. */
export function type_name(value: Variant): string {
  return value?.[ALIVE] ? value.get_class() : type_string(type_of(value));
}

/** The error for a value that cannot become the wanted type. */
export function mismatch(value: Variant, wanted: string): TypeError {
  return new TypeError(`Cannot use a value of type ${type_name(value)} as ${wanted}. Convert it, or change the type.`);
}

/** An untyped value on its way into a `float`. */
export function to_float(value: Variant): float {
  if (typeof value === 'number') return value;
  if (value instanceof WholeFloat || typeof value === 'boolean') return Number(value);
  throw mismatch(value, 'float');
}

/** An untyped value on its way into an `int`. */
export function to_int(value: Variant): int {
  return Math.trunc(to_float(value)) + 0;
}

/** An untyped value on its way into a `String` or a `StringName`. */
export function to_string(value: Variant): string {
  if (typeof value === 'string') return value;
  if (value instanceof NameMark || value instanceof NodePath) return value.toString();
  throw mismatch(value, 'String');
}

/** Whether the object is there: neither null nor freed. */
export function alive(object: Variant): boolean {
  return object !== null && object !== undefined && object[ALIVE] !== false;
}

/** The mark that was taken off the latest result. */
let removed: Mark<unknown> | null = null;

/** What an untyped function returns. The mark comes off, so that the engine and TypeScript get a plain value. */
export function result(value: Variant): Variant {
  removed = value instanceof Mark ? value : null;
  return removed ? removed.value : value;
}

/** What an untyped function has just returned, with its mark back on. */
export function returned(value: Variant): Variant {
  const mark = removed;
  removed = null;
  return mark !== null && mark.value === value ? mark : (value ?? null);
}
