import { warn_once } from '../log.ts';
import { NodePath } from '../variant/node-path.ts';
import { str } from '../variant/str.ts';
import { type_of, type_string } from '../variant/type-of.ts';
import { variant_equals } from '../variant/variant-equals.ts';
import {
  TYPE_BOOL,
  TYPE_DICTIONARY,
  TYPE_FLOAT,
  TYPE_INT,
  TYPE_NIL,
  TYPE_NODE_PATH,
  TYPE_OBJECT,
  TYPE_STRING,
  TYPE_STRING_NAME,
} from '../variant/variant-type.ts';
import { type AnyProperty, inherits } from './class-info.ts';
import type { GodotObject } from './godot-object.ts';
import { CLASS_INFO, DESCRIBE, PROPERTY_CHANGED, VALUES } from './hooks.ts';
import { is_instance_valid } from './lifetime.ts';

/** The value as a property of that type holds it, or `undefined` when it does not fit. */
export function convert_for(member: AnyProperty, value: unknown): unknown {
  const numeric = typeof value === 'number' || typeof value === 'boolean';
  const textual = typeof value === 'string' || value instanceof NodePath;
  switch (member.type) {
    case TYPE_NIL:
      return value ?? null;
    case TYPE_BOOL:
      return numeric ? Boolean(value) : undefined;
    case TYPE_INT:
      return numeric ? Math.trunc(Number(value)) : undefined;
    case TYPE_FLOAT:
      return numeric ? Number(value) : undefined;
    case TYPE_STRING:
    case TYPE_STRING_NAME:
      return textual ? String(value) : undefined;
    case TYPE_NODE_PATH:
      return textual ? NodePath.from(value) : undefined;
    case TYPE_OBJECT:
      if (value === null || value === undefined) return null;
      return is_of_class(value, member.class_name) ? value : undefined;
  }
  const type = type_of(value);
  // Every kind of array stands in for every other.
  return type === member.type || (type > TYPE_DICTIONARY && member.type > TYPE_DICTIONARY) ? value : undefined;
}

function is_of_class(value: unknown, names: string): boolean {
  if (!is_instance_valid(value)) return false;
  const info = value[CLASS_INFO];
  return inherits(info, names) || names.split(',').some((name) => inherits(info, name));
}

/** Says that `value` does not fit a property. */
export function describe_mismatch(object: GodotObject, name: string, member: AnyProperty, value: unknown): string {
  const wanted = member.class_name || type_string(member.type);
  const hint = value instanceof Promise ? ' Await the promise first.' : '';
  return `Cannot set "${name}" of ${object[DESCRIBE]()} to ${str(value)}: it takes a value of type ${wanted}.${hint}`;
}

/** For a hand-written setter: the value as the named property holds it. Throws if it does not fit. */
export function checked_value<T>(object: GodotObject, name: string, given: T): T {
  const member = object[CLASS_INFO].properties.get(name) as AnyProperty;
  const value = convert_for(member, given);
  if (value === undefined) throw new TypeError(describe_mismatch(object, name, member, given));
  return value as T;
}

/** The value that a property has until it is set. */
export function default_of(member: AnyProperty): unknown {
  return convert_for(member, member.initial());
}

/** An accessor that keeps its value in the object's `[VALUES]`, so that an untouched property takes no memory. */
export function stored_accessor(name: string, member: AnyProperty): PropertyDescriptor {
  const initial = default_of(member);
  const mutable = member.type >= TYPE_DICTIONARY;

  function get(this: GodotObject): unknown {
    const value = this[VALUES]?.[name];
    if (value !== undefined) return value;
    return mutable ? store(this, name, member.initial()) : initial;
  }

  function set(this: GodotObject, given: unknown): void {
    const value = convert_for(member, given);
    if (value === undefined) throw new TypeError(describe_mismatch(this, name, member, given));
    if (!mutable && value === get.call(this)) return;
    if (member.limit && !variant_equals(value, initial) && !member.honoured.includes(value)) {
      warn_once(`${this[CLASS_INFO].name}.${name} = ${str(value)} is not supported: ${member.limit}`);
    }
    store(this, name, value);
    this[PROPERTY_CHANGED](name);
  }

  return member.writable ? { get, set } : { get };
}

/** Writes a stored property without checking the value or announcing the change. */
export function store<T>(object: GodotObject, name: string, value: T): T {
  object[VALUES] ??= {};
  object[VALUES][name] = value;
  return value;
}
