import { ERR_INVALID_DATA, ERR_UNAVAILABLE, OK } from '../engine/error-codes.ts';
import * as engine from '../engine/index.ts';
import { push_error } from '../engine/log.ts';
import type { int } from '../engine/numbers.ts';
import { bind_class } from '../engine/object/bind-class.ts';
import { type ClassInfo, inherits } from '../engine/object/class-info.ts';
import { GodotObject } from '../engine/object/godot-object.ts';
import { CLASS_INFO } from '../engine/object/hooks.ts';
import { find_method } from '../engine/object/method-lookup.ts';
import type { MethodInfo, PropertyInfo } from '../engine/object/property-info.ts';
import { class_property_list, class_signal_list, method_list } from '../engine/object/reflection.ts';
import { convert_for, default_of } from '../engine/object/stored-property.ts';
import * as nodes from './index.ts';

/** A class, and what holds its constants and static methods: the class itself, or its singleton. */
interface Entry {
  readonly info: ClassInfo;
  readonly holder: object;
}

let entries: Map<string, Entry> | null = null;

/** Every class, found among the exports. So a game that names `ClassDB` carries them all, and no other game does. */
function classes(): Map<string, Entry> {
  if (entries) return entries;
  entries = new Map();
  for (const holder of [...Object.values(engine), ...Object.values(nodes), ClassDB] as object[]) {
    const own: ClassInfo | undefined = (typeof holder === 'function' ? holder.prototype : holder)?.[CLASS_INFO];
    if (own && (holder === own.type || typeof holder === 'object')) entries.set(own.name, { info: own, holder });
    for (let info = own?.parent; info && !entries.has(info.name); info = info.parent) {
      entries.set(info.name, { info, holder: info.type });
    }
  }
  return entries;
}

function entry_of(name: string): Entry | undefined {
  const entry = classes().get(name);
  if (!entry) push_error(`Pozzo has no class "${name}". Check class_exists first; a script's class is not listed.`);
  return entry;
}

/** What `list` gives for a class; with `no_inheritance`, less what it gives for the parent. */
function members_of<T extends { name: string }>(
  name: string,
  no_inheritance: boolean,
  list: (info: ClassInfo) => T[],
): T[] {
  const info = entry_of(name)?.info;
  const inherited = new Set(no_inheritance && info?.parent ? list(info.parent).map((member) => member.name) : []);
  return info ? list(info).filter((member) => !inherited.has(member.name)) : [];
}

function constants_of(info: ClassInfo): { name: string; value: int }[] {
  const found = [];
  const holder = classes().get(info.name)?.holder ?? {};
  for (const name in holder) {
    const value = /^[A-Z][A-Z0-9_]*$/.test(name) && Reflect.get(holder, name);
    if (Number.isInteger(value)) found.push({ name, value });
  }
  return found;
}

/** The class of `ClassDB`. */
export class ClassDBSingleton extends GodotObject {
  static {
    bind_class(ClassDBSingleton, 'ClassDB');
  }

  /** The name of every class, in alphabetical order. */
  get_class_list(): string[] {
    return [...classes().keys()].sort();
  }

  /** Whether there is a class of that name. */
  class_exists(name: string): boolean {
    return classes().has(name);
  }

  /** The same: no class is ever disabled. */
  is_class_enabled(name: string): boolean {
    return classes().has(name);
  }

  /** The name of the class's parent; empty for `Object`. */
  get_parent_class(name: string): string {
    return entry_of(name)?.info.parent?.name ?? '';
  }

  /** Whether the class is, or descends from, the class `ancestor`. */
  is_parent_class(name: string, ancestor: string): boolean {
    return inherits(classes().get(name)?.info ?? null, ancestor);
  }

  /** The names of the class's descendants. */
  get_inheriters_from_class(name: string): string[] {
    return this.get_class_list().filter((other) => other !== name && this.is_parent_class(other, name));
  }

  /** Whether the class exists, and is neither abstract nor a singleton's. */
  can_instantiate(name: string): boolean {
    const entry = classes().get(name);
    return entry !== undefined && !entry.info.is_abstract && entry.holder === entry.info.type;
  }

  /** A new object of the class; null, with an error, if there can be none. */
  instantiate(name: string): GodotObject | null {
    const info = entry_of(name)?.info;
    if (info && this.can_instantiate(name)) return Reflect.construct(info.type, []);
    if (info) push_error(`Cannot instantiate ${name}: it is abstract or a singleton. Check can_instantiate first.`);
    return null;
  }

  /** Godot 3's name for `instantiate`. */
  instance(name: string): GodotObject | null {
    return this.instantiate(name);
  }

  /** The class's properties. */
  class_get_property_list(name: string, no_inheritance = false): PropertyInfo[] {
    return members_of(name, no_inheritance, class_property_list);
  }

  /** The value that a new object of the class has in that property, or null. */
  class_get_property_default_value(name: string, property: string): unknown {
    const member = entry_of(name)?.info.properties.get(property);
    return member ? default_of(member) : null;
  }

  /** The name of the method that reads the property, or an empty string. */
  class_get_property_getter(name: string, property: string): string {
    const getter = entry_of(name)?.info.properties.get(property)?.getter ?? null;
    return getter === '' ? `get_${property}` : (getter ?? '');
  }

  /** The name of the method that sets the property, or an empty string. */
  class_get_property_setter(name: string, property: string): string {
    const setter = entry_of(name)?.info.properties.get(property)?.setter ?? null;
    return setter === '' ? `set_${property}` : (setter ?? '');
  }

  /** Reads a property of the object's engine class; null for any other. */
  class_get_property(object: GodotObject, property: string): unknown {
    return object[CLASS_INFO].properties.has(property) ? object.get(property) : null;
  }

  /** Sets a property of the object's engine class, and returns `OK` or why it could not. */
  class_set_property(object: GodotObject, property: string, value: unknown): int {
    const member = object[CLASS_INFO].properties.get(property);
    if (!member) return ERR_UNAVAILABLE;
    if (!member.writable || convert_for(member, value) === undefined) return ERR_INVALID_DATA;
    object.set(property, value);
    return OK;
  }

  /** The class's signals. */
  class_get_signal_list(name: string, no_inheritance = false): MethodInfo[] {
    return members_of(name, no_inheritance, class_signal_list);
  }

  /** One signal of the class, or null. */
  class_get_signal(name: string, signal: string): MethodInfo | null {
    return this.class_get_signal_list(name).find((found) => found.name === signal) ?? null;
  }

  /** Whether the class has that signal. */
  class_has_signal(name: string, signal: string): boolean {
    return classes().get(name)?.info.signals.has(signal) ?? false;
  }

  /** The class's methods. */
  class_get_method_list(name: string, no_inheritance = false): MethodInfo[] {
    return members_of(name, no_inheritance, (info) => method_list(info.type.prototype));
  }

  /** Whether the class has that method. */
  class_has_method(name: string, method: string, no_inheritance = false): boolean {
    const prototype = classes().get(name)?.info.type.prototype;
    return Boolean(
      prototype && find_method(prototype, method) && (!no_inheritance || Object.hasOwn(prototype, method)),
    );
  }

  /** Calls a static method of the class. */
  class_call_static(name: string, method: string, ...args: unknown[]): unknown {
    const type = entry_of(name)?.info.type;
    const found = type && Reflect.get(type, method);
    if (typeof found === 'function') return found.apply(type, args);
    if (type) push_error(`${name} has no static method "${method}".`);
    return null;
  }

  /** The names of the class's integer constants. */
  class_get_integer_constant_list(name: string, no_inheritance = false): string[] {
    return members_of(name, no_inheritance, constants_of).map((constant) => constant.name);
  }

  /** Whether the class has that constant. */
  class_has_integer_constant(name: string, constant: string): boolean {
    return this.class_exists(name) && this.class_get_integer_constant_list(name).includes(constant);
  }

  /** The constant's value; 0, with an error, if there is none. */
  class_get_integer_constant(name: string, constant: string): int {
    const found = members_of(name, false, constants_of).find((other) => other.name === constant);
    if (!found) push_error(`${name} has no constant "${constant}". Check class_has_integer_constant first.`);
    return found?.value ?? 0;
  }
}

/** Looks the engine's classes up by name. Naming it puts every class into the game's download. */
export const ClassDB: ClassDBSingleton = /* @__PURE__ */ new ClassDBSingleton();
