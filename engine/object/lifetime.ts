import type { int } from '../numbers.ts';
import { has_script, inherits } from './class-info.ts';
import type { GodotObject } from './godot-object.ts';
import { ALIVE, CLASS_INFO, EXTRAS, VALUES } from './hooks.ts';
import { extras_of } from './object-extras.ts';

/** Objects get an id when one is first asked for. Reference-counted ones are held weakly, so they can be collected. */
const instances = new Map<int, GodotObject | WeakRef<GodotObject>>();
const collected = /* @__PURE__ */ new FinalizationRegistry<int>((id) => instances.delete(id));
let last_id = 0;

/** Whether `value` is an engine object that has not been freed. */
export function is_instance_valid(value: unknown): value is GodotObject {
  return typeof value === 'object' && value !== null && (value as GodotObject)[ALIVE] === true;
}

/** Whether `value` is an engine object that has been freed. */
export function is_freed(value: unknown): boolean {
  return typeof value === 'object' && value !== null && (value as GodotObject)[ALIVE] === false;
}

/** The live object with that id, or null. */
export function instance_from_id(id: int): GodotObject | null {
  const entry = instances.get(id);
  return (entry instanceof WeakRef ? entry.deref() : entry) ?? null;
}

/** Whether a live object has that id. */
export function is_instance_id_valid(id: int): boolean {
  return instance_from_id(id) !== null;
}

/** The object's id. Ids are never reused. */
export function instance_id_of(object: GodotObject): int {
  const extras = extras_of(object);
  if (extras.id === 0) {
    extras.id = ++last_id;
    const counted = inherits(object[CLASS_INFO], 'RefCounted');
    instances.set(extras.id, counted ? new WeakRef(object) : object);
    if (counted) collected.register(object, extras.id);
  }
  return extras.id;
}

/** The error for any use of a freed object. */
export function freed_error(use: string): Error {
  return new Error(`Cannot ${use}: the object was previously freed. Check is_instance_valid(object) before using it.`);
}

/** Names that promises, consoles and test runners probe on any object; they must not throw. */
const PROBED = /^(then|toJSON|constructor|nodeType|tagName|hasAttribute|asymmetricMatch|inspect|\$\$.*|@@.*|__.*)$/;

const freed_text = (): string => '<Freed Object>';

const FREED_PROTOTYPE: object = /* @__PURE__ */ Object.create(
  /* @__PURE__ */ new Proxy(
    {},
    {
      get(_target, key): undefined {
        if (typeof key === 'string' && !PROBED.test(key)) throw freed_error(`use "${key}"`);
      },
      set(_target, key): never {
        throw freed_error(`set "${String(key)}"`);
      },
    },
  ),
  {
    [ALIVE]: { value: false },
    toString: { value: freed_text },
    [Symbol.toPrimitive]: { value: freed_text },
    [Symbol.for('nodejs.util.inspect.custom')]: { value: freed_text },
  },
);

/** Removes the script's fields. Engine state is private or under symbols, so every named field is the script's. */
export function delete_script_fields(object: GodotObject): void {
  // Newest first: V8 then steps back through the object's shapes instead of turning it into a dictionary.
  for (const key of Object.keys(object).reverse()) Reflect.deleteProperty(object, key);
}

/** Turns the object into one whose every member throws. Swapping the prototype costs live objects no check at all. */
export function invalidate(object: GodotObject): void {
  instances.delete(object[EXTRAS]?.id ?? 0);
  object[EXTRAS] = null;
  object[VALUES] = null;
  if (has_script(object)) delete_script_fields(object);
  Object.setPrototypeOf(object, FREED_PROTOTYPE);
}
