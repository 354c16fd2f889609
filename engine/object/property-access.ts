import { push_warning } from '../log.ts';
import { unmarked } from '../variant/marks.ts';
import { NodePath, type NodePathLike } from '../variant/node-path.ts';
import { is_value_type } from '../variant/value-type.ts';
import { Callable } from './callable.ts';
import { has_script, type Script, script_overrides } from './class-info.ts';
import { slot_of } from './connections.ts';
import type { GodotObject } from './godot-object.ts';
import { CLASS_INFO, EXTRAS, GET, SET } from './hooks.ts';
import { is_instance_valid } from './lifetime.ts';
import { find_method, script_accessor } from './method-lookup.ts';
import { finish_init } from './script-init.ts';
import { signal_of } from './signal.ts';
import { convert_for, describe_mismatch } from './stored-property.ts';

export const META_PREFIX = 'metadata/';

type Fields = Record<string, unknown>;

function is_script_member(object: GodotObject, name: string): boolean {
  return Object.hasOwn(object, name) || script_accessor(object, name) !== undefined;
}

/** Reads a property by name, asking the script first as Godot does. Gives `undefined` when there is none. */
export function get_property(object: GodotObject, name: string): unknown {
  if (has_script(object)) {
    finish_init(object);
    if (is_script_member(object, name)) return unmarked(Reflect.get(object, name)) ?? null;
    for (const getter of script_overrides(object, '_get')) {
      const value = getter.call(object, name);
      if (value !== null && value !== undefined) return value;
    }
  }
  if (object[CLASS_INFO].properties.has(name)) return Reflect.get(object, name);
  if (name === 'script') return object.get_script();
  if (name.startsWith(META_PREFIX)) return object[EXTRAS]?.meta?.get(name.slice(META_PREFIX.length));
  const dynamic = object[GET](name);
  if (dynamic !== undefined) return dynamic;
  if (slot_of(object, name)) return signal_of(object, name);
  if (find_method(object, name)) return new Callable(object, name);
  return /^[A-Z]/.test(name) ? Reflect.get(object.constructor, name) : undefined;
}

/** Writes a property by name, and says whether the object took the value. */
export function set_property(object: GodotObject, name: string, value: unknown): boolean {
  if (has_script(object)) {
    finish_init(object);
    if (is_script_member(object, name)) return Reflect.set(object, name, value);
    if (script_overrides(object, '_set').some((setter) => setter.call(object, name, value))) return true;
  }
  const member = object[CLASS_INFO].properties.get(name);
  if (member) {
    const converted = convert_for(member, value);
    if (converted !== undefined) return Reflect.set(object, name, converted);
    push_warning(describe_mismatch(object, name, member, value));
    return false;
  }
  if (name === 'script') object.set_script(value as Script | null);
  else if (name.startsWith(META_PREFIX)) object.set_meta(name.slice(META_PREFIX.length), value);
  else return object[SET](name, value);
  return true;
}

function parts_of(path: NodePathLike): readonly string[] {
  return NodePath.from(path).get_as_property_path().get_concatenated_subnames().split(':');
}

function get_part(holder: unknown, name: string): unknown {
  if (is_instance_valid(holder)) return get_property(holder, name);
  if (holder instanceof Map) return holder.get(name);
  if (typeof holder !== 'object' || holder === null) return undefined;
  const value = (holder as Fields)[name];
  return typeof value === 'function' ? undefined : value;
}

/** Reads a path such as `position:x`. Gives `undefined` when a part is missing. */
export function get_indexed(object: GodotObject, path: NodePathLike): unknown {
  return parts_of(path).reduce(get_part, object);
}

/** Writes a path such as `position:x`, and says whether every part exists. */
export function set_indexed(object: GodotObject, path: NodePathLike, value: unknown): boolean {
  return with_parts(object, parts_of(path), value) !== undefined;
}

/** The holder after the write, which is a new value where the holder is immutable; `undefined` on failure. */
function with_parts(holder: unknown, [name, ...rest]: readonly string[], value: unknown): unknown {
  let part = value;
  if (rest.length > 0) {
    const old = get_part(holder, name);
    part = with_parts(old, rest, value);
    if (part === undefined) return undefined;
    if (is_instance_valid(old)) return holder;
  }
  if (is_instance_valid(holder)) return set_property(holder, name, part) ? holder : undefined;
  if (holder instanceof Map) return holder.set(name, part);
  if (is_value_type(holder)) {
    const fits = typeof part === typeof get_part(holder, name);
    return fits ? Reflect.get(holder, `with_${name}`)?.call(holder, part) : undefined;
  }
  return typeof holder === 'object' && holder !== null && Reflect.set(holder, name, part) ? holder : undefined;
}
