import { script_prototypes } from './class-info.ts';
import type { GodotObject } from './godot-object.ts';
import { CLASS_INFO } from './hooks.ts';

export type AnyFunction = (...args: never[]) => unknown;
export type Method = (...args: unknown[]) => unknown;

const NOT_METHODS = new Set(['constructor', 'toString']);

/** The function behind a method name, or null. A virtual method counts only where a script implements it. */
export function find_method(object: GodotObject, name: string): Method | null {
  if (NOT_METHODS.has(name)) return null;
  let in_engine = false;
  for (let link = object; link !== Object.prototype; link = Object.getPrototypeOf(link)) {
    in_engine ||= Object.hasOwn(link, CLASS_INFO);
    const found = Object.getOwnPropertyDescriptor(link, name);
    if (!found) continue;
    const is_unimplemented_virtual = name[0] === '_' && in_engine;
    return typeof found.value === 'function' && !is_unimplemented_virtual ? found.value : null;
  }
  return null;
}

/** The names of the object's methods, the script's first. */
export function method_names(object: GodotObject): string[] {
  const names = new Set<string>();
  for (let link = object; link !== Object.prototype; link = Object.getPrototypeOf(link)) {
    for (const name of Object.getOwnPropertyNames(link)) if (find_method(object, name)) names.add(name);
  }
  return [...names];
}

/** The accessor that the object's script defines under that name, if any. */
export function script_accessor(object: GodotObject, name: string): PropertyDescriptor | undefined {
  return script_prototypes(Object.getPrototypeOf(object))
    .map((prototype) => Object.getOwnPropertyDescriptor(prototype, name))
    .find((found) => found?.get || found?.set);
}
