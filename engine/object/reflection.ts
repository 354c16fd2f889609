import { type_from_name, type_of } from '../variant/type-of.ts';
import { TYPE_OBJECT, TYPE_SIGNAL } from '../variant/variant-type.ts';
import { type ClassInfo, has_script, script_overrides, script_prototypes } from './class-info.ts';
import type { GodotObject } from './godot-object.ts';
import { CLASS_INFO, EXTRAS, PROPERTY_LIST } from './hooks.ts';
import { find_method, method_names } from './method-lookup.ts';
import { META_PREFIX } from './property-access.ts';
import {
  type MethodInfo,
  method_info,
  PROPERTY_USAGE_DEFAULT,
  PROPERTY_USAGE_NONE,
  PROPERTY_USAGE_SCRIPT_VARIABLE,
  type PropertyInfo,
  property_info,
} from './property-info.ts';
import { finish_init } from './script-init.ts';

/** The properties of an engine class, ancestors first. */
export function class_property_list(info: ClassInfo): PropertyInfo[] {
  return [...info.properties].map(([name, { type, class_name, saved }]) =>
    property_info({ name, type, class_name, usage: saved ? PROPERTY_USAGE_DEFAULT : PROPERTY_USAGE_NONE }),
  );
}

/** The signals of an engine class. */
export function class_signal_list(info: ClassInfo): MethodInfo[] {
  return [...info.signals].map(([name, { parameters }]) => method_info(name, parameters.map(parameter_info)));
}

function parameter_info(parameter: string): PropertyInfo {
  const [name, type_name = 'Variant'] = parameter.split(': ');
  const type = type_from_name(type_name);
  return property_info({ name, type, class_name: type === TYPE_OBJECT ? type_name : '' });
}

/**
 * A script's fields and accessors. The saved ones are those that its classes name in `static exported`; where none
 * has that list, they are the fields whose names do not start with an underscore.
 */
function script_property_list(object: GodotObject): PropertyInfo[] {
  const prototypes = script_prototypes(Object.getPrototypeOf(object)).reverse();
  const lists = prototypes.map(({ constructor: type }) => (type as { exported?: readonly string[] }).exported);
  const exported = lists.some(Boolean) ? lists.flat() : null;
  const accessors = prototypes.flatMap((prototype) =>
    Object.entries(Object.getOwnPropertyDescriptors(prototype)).flatMap(([name, { get }]) => (get ? [name] : [])),
  );
  const list: PropertyInfo[] = [];
  for (const name of new Set([...Object.keys(object), ...accessors])) {
    const is_field = Object.hasOwn(object, name);
    // An accessor may have effects, so it is not read just to learn its type.
    const value = is_field ? Reflect.get(object, name) : null;
    const type = type_of(value);
    if (type === TYPE_SIGNAL || typeof value === 'function' || object[CLASS_INFO].properties.has(name)) continue;
    const saved = exported ? exported.includes(name) : is_field && name[0] !== '_';
    const usage = PROPERTY_USAGE_SCRIPT_VARIABLE | (saved ? PROPERTY_USAGE_DEFAULT : PROPERTY_USAGE_NONE);
    list.push(property_info({ name, type, usage }));
  }
  return list;
}

export function property_list(object: GodotObject): PropertyInfo[] {
  finish_init(object);
  const list = [...class_property_list(object[CLASS_INFO]), ...object[PROPERTY_LIST]().map(property_info)];
  list.push(property_info({ name: 'script', type: TYPE_OBJECT, class_name: 'Script' }));
  if (has_script(object)) {
    list.push(...script_property_list(object));
    for (const lister of script_overrides(object, '_get_property_list')) {
      list.push(...lister.call(object).map(property_info));
    }
  }
  for (const [name, value] of object[EXTRAS]?.meta ?? []) {
    list.push(property_info({ name: META_PREFIX + name, type: type_of(value) }));
  }
  return list;
}

/** JavaScript keeps no parameter names or types, so arguments are listed as `arg0`, `arg1`... of any type. */
export function method_list(object: GodotObject): MethodInfo[] {
  return method_names(object).map((name) => {
    const length = find_method(object, name)?.length ?? 0;
    return method_info(
      name,
      Array.from({ length }, (_, index) => property_info({ name: `arg${index}` })),
    );
  });
}

export function signal_list(object: GodotObject): MethodInfo[] {
  const added = [...(object[EXTRAS]?.signals?.values() ?? [])].filter((slot) => slot.origin !== 'class');
  return [...added.map((slot) => method_info(slot.name, slot.parameters)), ...class_signal_list(object[CLASS_INFO])];
}
