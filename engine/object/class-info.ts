import type { GodotObject } from './godot-object.ts';
import { CLASS_INFO } from './hooks.ts';
import type { Property, SignalMember } from './members.ts';

/** An engine class or a script, whatever its constructor takes. */
export type ObjectClass<T = GodotObject> = abstract new (...args: never[]) => T;

/** A script: a class that extends an engine class. */
export type Script<T = GodotObject> = new (...args: never[]) => T;

export type AnyProperty = Property<unknown, string | null, string | null, boolean>;

/** What is known of an engine class at run time. Its maps include what it inherits, ancestors first. */
export interface ClassInfo {
  readonly name: string;
  readonly parent: ClassInfo | null;
  readonly type: ObjectClass;
  /** Godot does not let scripts create this class. */
  readonly is_abstract: boolean;
  readonly properties: ReadonlyMap<string, AnyProperty>;
  readonly signals: ReadonlyMap<string, SignalMember<unknown[]>>;
}

/** The classes whose modules a game holds, by name: those that a file can name. */
export const known_classes = new Map<string, ClassInfo>();

/** Whether a class is, or inherits from, the class of that name. */
export function inherits(info: ClassInfo | null, name: string): boolean {
  let current = info;
  while (current && current.name !== name) current = current.parent;
  return current !== null;
}

/** Whether the object has a script on top of its engine class. */
export function has_script(object: GodotObject): boolean {
  return object.constructor !== object[CLASS_INFO].type;
}

/** The prototypes that an object's script adds to its engine class, most derived first. */
export function script_prototypes(prototype: object): object[] {
  const chain: object[] = [];
  for (let link = prototype; !Object.hasOwn(link, CLASS_INFO); link = Object.getPrototypeOf(link)) chain.push(link);
  return chain;
}

/** Every version of a virtual method along the object's script chain, most derived first. */
export function script_overrides<K extends keyof GodotObject>(object: GodotObject, name: K): GodotObject[K][] {
  return script_prototypes(Object.getPrototypeOf(object))
    .filter((prototype) => Object.hasOwn(prototype, name))
    .map((prototype) => (prototype as GodotObject)[name]);
}
