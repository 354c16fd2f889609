import { push_error } from '../log.ts';
import { type ClassInfo, inherits, type Script, script_prototypes } from './class-info.ts';
import { remove_signal, type SignalSlot } from './connections.ts';
import type { GodotObject } from './godot-object.ts';
import { CLASS_INFO, DESCRIBE, EXTRAS } from './hooks.ts';
import { delete_script_fields } from './lifetime.ts';
import { adopt_shadowing_fields, finish_init, schedule_init } from './script-init.ts';

/** For each script, its prototype as rebuilt over each engine class that it was put on. */
const grafts = new WeakMap<object, Map<ClassInfo, object>>();

/** For each such copy, the prototype that it copies. */
const originals = new WeakMap<object, object>();

/** Replaces the object's script, keeping its identity and engine state. Says whether the script was accepted. */
export function attach_script(object: GodotObject, script: Script | null, args: readonly unknown[] = []): boolean {
  const native = object[CLASS_INFO];
  if (script && !fits(object, script)) return false;
  const old_signals = [...(object[EXTRAS]?.signals?.values() ?? [])].filter((slot) => slot.origin === 'script');
  // A signal that the new script declares again takes over its slot, and so keeps its connections.
  for (const slot of old_signals) slot.origin = 'user';
  delete_script_fields(object);
  Object.setPrototypeOf(object, script ? prototype_over(script.prototype, native) : native.type.prototype);
  try {
    if (script) construct_on(object, script, args);
  } finally {
    old_signals.filter((slot: SignalSlot) => slot.origin === 'user').forEach(remove_signal);
  }
  return true;
}

function fits(object: GodotObject, script: Script): boolean {
  const base: ClassInfo | undefined = script.prototype?.[CLASS_INFO];
  if (!base || base.type === script) {
    push_error(
      `Cannot set the script of ${object[DESCRIBE]()}: pass a class of your own that extends an engine class.`,
    );
    return false;
  }
  if (inherits(object[CLASS_INFO], base.name)) return true;
  push_error(
    `Cannot put the script ${script.name} on ${object[DESCRIBE]()}: it extends ${base.name}. ` +
      `Make it extend ${object[CLASS_INFO].name} or one of its ancestors.`,
  );
  return false;
}

/** The script's prototype chain with `native` at its root, in place of the class that it extends. */
function prototype_over(prototype: GodotObject, native: ClassInfo): object {
  if (prototype[CLASS_INFO] === native) return prototype;
  if (Object.hasOwn(prototype, CLASS_INFO)) return native.type.prototype;
  let copies = grafts.get(prototype);
  if (!copies) {
    copies = new Map();
    grafts.set(prototype, copies);
    Object.defineProperty(prototype.constructor, Symbol.hasInstance, { value: has_instance });
  }
  let copy = copies.get(native);
  if (!copy) {
    const parent = prototype_over(Object.getPrototypeOf(prototype), native);
    copy = Object.create(parent, Object.getOwnPropertyDescriptors(prototype)) as object;
    copies.set(native, copy);
    originals.set(copy, prototype);
  }
  return copy;
}

/** `instanceof` for a script whose prototype has copies. */
function has_instance(this: Script, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  for (let link = Object.getPrototypeOf(value); link; link = Object.getPrototypeOf(link)) {
    if (link === this.prototype || originals.get(link) === this.prototype) return true;
  }
  return false;
}

/**
 * Runs the script's field initialisers and constructor on an object that exists. `super()` calls whatever a class's
 * prototype is at that moment, so for one call the engine class is swapped for a function that returns the object.
 */
function construct_on(object: GodotObject, script: Script, args: readonly unknown[]): void {
  const chain = script_prototypes(script.prototype);
  const root = chain[chain.length - 1].constructor;
  const base = Object.getPrototypeOf(root);
  function existing(): GodotObject {
    Object.setPrototypeOf(root, base);
    return object;
  }
  Object.setPrototypeOf(root, Object.setPrototypeOf(existing, base));
  try {
    Reflect.construct(script, args);
  } catch (error) {
    if (!(error instanceof TypeError && /twice|already|redefine|private/i.test(error.message))) throw error;
    Object.setPrototypeOf(object, object[CLASS_INFO].type.prototype);
    throw new Error(
      `Cannot put the script ${script.name} on ${object[DESCRIBE]()} again: JavaScript cannot remove #private ` +
        "members from an object. Declare them with TypeScript's private keyword instead.",
      { cause: error },
    );
  } finally {
    Object.setPrototypeOf(root, base);
  }
  adopt_shadowing_fields(object);
  if (chain.some((prototype) => Object.hasOwn(prototype, '_init'))) schedule_init(object);
  finish_init(object, args);
}

/** A new object of an engine class with a script on it, which may extend one of that class's ancestors. */
export function instantiate_with_script(native: ClassInfo, script: Script | null): GodotObject {
  const direct = script?.prototype[CLASS_INFO] === native;
  const object = new ((direct ? script : native.type) as Script)();
  if (script && !direct) attach_script(object, script);
  adopt_shadowing_fields(object);
  finish_init(object);
  return object;
}
