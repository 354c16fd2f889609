import { is_value_type, VARIANT_TYPE } from './value-type.ts';

/** Compares built-in values by content, and arrays too unless `by_identity`. Objects are equal only to themselves. */
export function variant_equals(a: unknown, b: unknown, by_identity = false): boolean {
  if (a === b) return true;
  if (is_value_type(a)) return is_value_type(b) && a[VARIANT_TYPE] === b[VARIANT_TYPE] && a.equals(b as never);
  if (!Array.isArray(a) || !Array.isArray(b) || by_identity) return false;
  return a.length === b.length && a.every((item, index) => variant_equals(item, b[index]));
}
