import type { GodotObject } from '../object/godot-object.ts';
import { CLASS_INFO } from '../object/hooks.ts';
import { get_property, META_PREFIX, set_property } from '../object/property-access.ts';
import { Mark, type StringName, unmarked } from '../variant/marks.ts';
import { type_string } from '../variant/type-of.ts';
import { TYPE_NIL, TYPE_RID } from '../variant/variant-type.ts';
import { convert_to, widen } from './conversions.ts';
import { from_engine, plain } from './engine-values.ts';
import { member_key, variable_type } from './script-info.ts';
import { new_stamp } from './stamp.ts';
import { returned, type_name, type Variant } from './variant.ts';

/**
 * An untyped variable of an object holds a plain value, which is what tweens, scenes and TypeScript read and write.
 * Which kind of mark it last had is kept here, by name.
 */
const marks = /* @__PURE__ */ new_stamp<Map<string, string>>();

/** A value on its way into an untyped variable of `object`. */
export function keep(object: object, name: string, value: Variant): Variant {
  if (value instanceof Mark || (typeof value === 'number' && !Number.isInteger(value))) {
    marks.set(object, (marks.get(object) ?? new Map()).set(name, type_name(value)));
  } else marks.get(object)?.delete(name);
  return unmarked(value);
}

/** What an untyped variable of `object` holds. */
export function kept(object: object, name: string): Variant {
  return widen(Reflect.get(object, name), marks.get(object)?.get(name));
}

/** The class, this one or a base, that has the static member. */
export function static_owner(type: Variant, key: string): Variant {
  let link = type;
  while (link?.prototype && !Object.hasOwn(link, key)) link = Object.getPrototypeOf(link);
  const is_builtin =
    link?.prototype && key in Function && Object.getOwnPropertyDescriptor(link, key)?.writable === false;
  return link?.prototype && !is_builtin ? link : null;
}

/** Reads a property of an object; `undefined` when it has none. */
export function read_property(object: GodotObject, name: string): Variant {
  const key = member_key(name);
  const declared = object[CLASS_INFO].properties.get(key);
  if (declared) return widen(from_engine(Reflect.get(object, key)), type_string(declared.type));
  const own = Object.hasOwn(object, key);
  const value = own ? Reflect.get(object, key) : get_property(object, key);
  if (value === undefined) return undefined;
  return widen(own ? value : returned(value), variable_type(object.constructor, name) ?? marks.get(object)?.get(key));
}

/** Writes a property of an object, and says whether it has one. */
export function write_property(object: GodotObject, name: string, value: Variant): boolean {
  const key = member_key(name);
  const declared = object[CLASS_INFO].properties.get(key);
  const is_value = declared && declared.type > TYPE_NIL && declared.type < TYPE_RID;
  if (declared)
    return set_property(object, key, plain(convert_to(value, is_value ? type_string(declared.type) : 'Variant')));
  const type = variable_type(object.constructor, name);
  return set_property(object, key, type ? convert_to(value, type) : keep(object, key, value));
}

/** The methods of `Object` that have to keep marks. Each takes the object first. */
export const Objects = {
  /** The named property, or null. */
  get(self: GodotObject, name: StringName): Variant {
    return read_property(self, String(name)) ?? null;
  },

  /** Sets the named property, if there is one and the value fits it. */
  set(self: GodotObject, name: StringName, value: Variant): void {
    const type = variable_type(self.constructor, String(name));
    try {
      if (type) convert_to(value, type);
    } catch {
      return;
    }
    if (self[CLASS_INFO].properties.has(String(name))) self.set(String(name), plain(value));
    else write_property(self, String(name), value);
  },

  /** The value stored under a name, else `fallback`. */
  get_meta(self: GodotObject, name: StringName, fallback: Variant = null): Variant {
    const value = self.get_meta(String(name), fallback);
    return self.has_meta(String(name)) ? widen(value, marks.get(self)?.get(META_PREFIX + name)) : value;
  },

  /** Stores a value under a name. */
  set_meta(self: GodotObject, name: StringName, value: Variant): void {
    self.set_meta(String(name), keep(self, META_PREFIX + name, value));
  },
};
