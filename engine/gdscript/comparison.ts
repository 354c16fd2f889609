import type { int } from '../numbers.ts';
import { ALIVE } from '../object/hooks.ts';
import { Mark, NameMark, unmarked, WholeFloat } from '../variant/marks.ts';
import { is_value_type, VARIANT_TYPE } from '../variant/value-type.ts';
import { canonical_key } from './collections/dictionary-keys.ts';
import { contents_of, items, marked } from './collections/element-types.ts';
import { alive, type_name, type_of, type Variant } from './variant.ts';

/** Godot stops comparing and copying collections at this depth. */
export const MAX_DEPTH = 100;

/** `a == b`. */
export function equals(a: Variant, b: Variant): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' && typeof b !== 'object') return false;
  if (a instanceof Mark || b instanceof Mark) return unmarked(a) === unmarked(b);
  if (!alive(a) || !alive(b)) return (a ?? null) === null ? !alive(b) : (b ?? null) === null;
  return identical(a, b);
}

/** Equality as collections and `match` see it: 1 is not 1.0, and NaN is itself. */
export function identical(a: Variant, b: Variant, depth = 0): boolean {
  if (a === b || depth > MAX_DEPTH) return true;
  if (a instanceof NameMark || b instanceof NameMark) return unmarked(a) === unmarked(b);
  if (typeof a !== 'object' || typeof b !== 'object') return Number.isNaN(a) && Number.isNaN(b);
  if (a === null || b === null || a[ALIVE] !== undefined) return false;
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    const others = items(b);
    return items(a).every((item, index) => identical(item, others[index], depth + 1));
  }
  if (a instanceof Map) {
    if (!(b instanceof Map) || a.size !== b.size) return false;
    const [type, other_type] = [contents_of(a)?.element, contents_of(b)?.element];
    return [...a].every(([key, item]) => {
      const other = canonical_key(b, key);
      return b.has(other) && identical(marked(item, type), marked(b.get(other), other_type), depth + 1);
    });
  }
  return is_value_type(a) && a[VARIANT_TYPE] === b[VARIANT_TYPE] && a.equals(b as never);
}

/** Whether the value is an int or a float. */
export function is_number(value: Variant): boolean {
  return typeof value === 'number' || value instanceof WholeFloat;
}

/** Negative, zero or positive; NaN where there is no order; undefined for types that cannot be ordered. */
function order(left: Variant, right: Variant): number | undefined {
  const a: Variant = unmarked(left);
  const b: Variant = unmarked(right);
  if (typeof a !== typeof b || a === null || b === null) return undefined;
  if (typeof a !== 'object') return a < b ? -1 : a > b ? 1 : a === b ? 0 : Number.NaN;
  if (Array.isArray(a) && Array.isArray(b)) {
    for (let index = 0; index < Math.min(a.length, b.length); index++) {
      const found = order(a[index], b[index]);
      if (found) return found;
    }
    return a.length - b.length;
  }
  return is_value_type(a) && 'compare' in a && a[VARIANT_TYPE] === b[VARIANT_TYPE]
    ? (a as Variant).compare(b)
    : undefined;
}

/** Less than, equal to or greater than zero as `a` is to `b`. */
export function compare(a: Variant, b: Variant): int {
  const found = order(a, b);
  if (found === undefined) throw new TypeError(`Cannot tell whether ${type_name(a)} is less than ${type_name(b)}.`);
  return found;
}

/** The order of `sort`. Values that cannot be compared go by their type. */
export function sort_order(a: Variant, b: Variant): int {
  return order(a, b) ?? type_of(a) - type_of(b);
}

/** Whether both are the same collection or object, or equal values of one type. */
export function is_same(a: Variant, b: Variant): boolean {
  return Array.isArray(a) || a instanceof Map ? a === b : type_of(a) === type_of(b) && identical(a, b);
}
