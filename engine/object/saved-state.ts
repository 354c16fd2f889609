import { is_value_type } from '../variant/value-type.ts';
import { variant_equals } from '../variant/variant-equals.ts';
import type { GodotObject } from './godot-object.ts';
import { is_freed, is_instance_valid } from './lifetime.ts';
import { get_property, set_property } from './property-access.ts';
import { PROPERTY_USAGE_STORAGE } from './property-info.ts';
import { property_list } from './reflection.ts';

/** Stands for a value that cannot be copied: the property that holds it keeps its initial value. */
export const NOT_COPIED: unique symbol = Symbol('not_copied');

/** The names and values that `duplicate` and `pack` carry over, in the order in which to set them. */
export function saved_properties(object: GodotObject): [name: string, value: unknown][] {
  return property_list(object)
    .filter(({ name, usage }) => usage & PROPERTY_USAGE_STORAGE && name !== 'script')
    .map(({ name }) => [name, get_property(object, name) ?? null]);
}

/** Sets a saved property on a fresh object, unless the object has that value already. */
export function restore_property(object: GodotObject, name: string, value: unknown): void {
  if (value !== NOT_COPIED && !variant_equals(get_property(object, name), value, true))
    set_property(object, name, value);
}

/**
 * Copies arrays and dictionaries all the way down, and passes everything else that is an object but not an immutable
 * value through `replace`. Functions are tied to the object that made them, so they give `NOT_COPIED`.
 */
export function copy_value(
  value: unknown,
  replace: (object: object) => unknown,
  seen = new Map<object, unknown>(),
): unknown {
  if (typeof value === 'function') return NOT_COPIED;
  if (typeof value !== 'object' || value === null || is_value_type(value)) return value;
  if (is_freed(value)) return null;
  if (is_instance_valid(value)) return replace(value);
  if (seen.has(value)) return seen.get(value);
  if (ArrayBuffer.isView(value) && 'slice' in value) return (value as Uint8Array).slice();
  let whole = true;
  const part = (item: unknown): unknown => {
    const copied = copy_value(item, replace, seen);
    whole &&= copied !== NOT_COPIED;
    return copied;
  };
  const start = <T>(copy: T): T => {
    seen.set(value, copy);
    return copy;
  };
  if (Array.isArray(value)) {
    const copy = start<unknown[]>([]);
    for (const item of value) copy.push(part(item));
  } else if (value instanceof Map) {
    const copy = start(new Map());
    for (const [key, item] of value) copy.set(part(key), part(item));
  } else if (value instanceof Set) {
    const copy = start(new Set());
    for (const item of value) copy.add(part(item));
  } else if (Object.getPrototypeOf(value) === Object.prototype) {
    const copy = start<Record<string, unknown>>({});
    for (const [key, item] of Object.entries(value)) copy[key] = part(item);
  } else return replace(value);
  return whole ? seen.get(value) : start(NOT_COPIED);
}
