import type { int } from '../numbers.ts';

/** A hint that says nothing about the value. */
export const PROPERTY_HINT_NONE = 0;
/** The property is not saved, nor shown. */
export const PROPERTY_USAGE_NONE = 0;
/** The property is saved, duplicated and packed. */
export const PROPERTY_USAGE_STORAGE = 2;
/** The property is shown in Godot's inspector. */
export const PROPERTY_USAGE_EDITOR = 4;
/** The property is saved and shown. */
export const PROPERTY_USAGE_DEFAULT = 6;
/** The property is a field of a script. */
export const PROPERTY_USAGE_SCRIPT_VARIABLE = 4096;

/** A property or an argument, as the reflection methods list it. */
export interface PropertyInfo {
  name: string;
  class_name: string;
  /** One of the `TYPE_*` constants. */
  type: int;
  hint: int;
  hint_string: string;
  /** `PROPERTY_USAGE_*` flags. */
  usage: int;
}

/** A `PropertyInfo` as a script writes it. */
export type PartialPropertyInfo = Partial<PropertyInfo> & { name: string };

/** A method or a signal, as the reflection methods list it. */
export interface MethodInfo {
  name: string;
  args: PropertyInfo[];
  default_args: unknown[];
  flags: int;
  id: int;
  return: PropertyInfo;
}

export function property_info(given: PartialPropertyInfo): PropertyInfo {
  const { name, class_name = '', type = 0, hint = 0, hint_string = '', usage = PROPERTY_USAGE_DEFAULT } = given;
  return { name, class_name, type, hint, hint_string, usage };
}

export function method_info(name: string, args: readonly PropertyInfo[]): MethodInfo {
  return { name, args: [...args], default_args: [], flags: 1, id: 0, return: property_info({ name: '' }) };
}

/** A property that is saved but not shown, for a `[PROPERTY_LIST]` hook. */
export function storage_property(name: string, type: int = 0): PropertyInfo {
  return property_info({ name, type, usage: PROPERTY_USAGE_STORAGE });
}
