import type { float, int } from '../numbers.ts';
import type { NodePathLike } from '../variant/node-path.ts';
import { VARIANT_TYPE, type ValueType } from '../variant/value-type.ts';
import {
  TYPE_ARRAY,
  TYPE_BOOL,
  TYPE_FLOAT,
  TYPE_INT,
  TYPE_NODE_PATH,
  TYPE_OBJECT,
  TYPE_STRING,
  TYPE_STRING_NAME,
} from '../variant/variant-type.ts';
import type { Signal } from './signal.ts';

/*
 * An engine class lists its properties and signals once, in a table. The table gives the accessors, Godot's `get_x`
 * and `set_x` methods, their types and their TSDoc, and what reflection, `duplicate` and `pack` need:
 *
 *   const MEMBERS = {
 *     wait_time: property.float(1),
 *     one_shot: property.bool(false).named('is_one_shot'),
 *     timeout: signal<[]>(),
 *   };
 *   export interface Timer extends Members<typeof MEMBERS> {}
 *   export class Timer extends Node {
 *     static { bind_class(Timer, 'Timer', MEMBERS); }
 *   }
 *
 * A property is stored for the class, which hears of changes through `[PROPERTY_CHANGED]`, unless the class has an
 * accessor of that name. Write one where speed matters, or where the value lives elsewhere.
 */

/** One property in a class's table. An empty `Get` or `Set` stands for `get_<name>` or `set_<name>`; null, for none. */
export class Property<T, Get extends string | null = '', Set extends string | null = '', Writable = true> {
  declare readonly types: { value: T; get: Get; set: Set; writable: Writable };
  readonly type: int;
  readonly class_name: string;
  /** Makes the default. Called once per object where the value is mutable. */
  readonly initial: () => T;
  getter: string | null = '';
  setter: string | null = '';
  writable = true;
  saved = true;
  /** What to tell a user who sets a value that has no effect here; empty when every value has one. */
  limit = '';
  honoured: readonly unknown[] = [];

  constructor(type: int, initial: () => T, class_name = '') {
    this.type = type;
    this.initial = initial;
    this.class_name = class_name;
  }

  /** Gives Godot's names for the getter and setter methods, where they are irregular. */
  named<const G extends string | null, const S extends string | null = Set>(
    getter: G,
    setter?: S,
  ): Property<T, G, S, Writable> {
    this.getter = getter;
    if (setter !== undefined) this.setter = setter;
    return this as never;
  }

  /** The property cannot be set. The class supplies its getter. */
  read_only(): Property<T, Get, null, false> {
    this.setter = null;
    this.writable = false;
    return this.transient() as never;
  }

  /** The property is left out of `duplicate` and `pack`. */
  transient(): this {
    this.saved = false;
    return this;
  }

  /** Any value but the default and those in `honoured` is kept but has no effect, and a warning gives the reason. */
  unsupported(reason: string, honoured: readonly T[] = []): this {
    this.limit = reason;
    this.honoured = honoured;
    return this;
  }
}

/** One signal in a class's table. */
export interface SignalMember<A extends unknown[] = never> {
  readonly parameters: readonly string[];
  readonly arguments?: A;
}

/** A class's table. */
export type MemberTable = Record<
  string,
  Property<unknown, string | null, string | null, boolean> | SignalMember<unknown[]>
>;

/** Declares a signal. Each parameter is written `'name: Type'`, with Godot's name for the type. */
export function signal<A extends unknown[] = []>(...parameters: string[]): SignalMember<A> {
  return { parameters };
}

/** Declares a property, by its type and default. */
export const property = {
  bool: (initial: boolean): Property<boolean> => new Property(TYPE_BOOL, () => initial),
  int: (initial: int): Property<int> => new Property(TYPE_INT, () => initial),
  float: (initial: float): Property<float> => new Property(TYPE_FLOAT, () => initial),
  string: (initial = ''): Property<string> => new Property(TYPE_STRING, () => initial),
  string_name: (initial = ''): Property<string> => new Property(TYPE_STRING_NAME, () => initial),
  /** Takes a string or a `NodePath`, and reads back as a `NodePath`. */
  node_path: (initial = ''): Property<NodePathLike> => new Property<NodePathLike>(TYPE_NODE_PATH, () => initial),
  /** A vector, a colour or another built-in value. */
  value: <T extends ValueType>(initial: T): Property<T> => new Property(initial[VARIANT_TYPE], () => initial),
  /** An object of the named class (several names are separated by commas), or null. */
  object: <T>(class_name: string): Property<T | null> => new Property<T | null>(TYPE_OBJECT, () => null, class_name),
  array: <T>(type: int = TYPE_ARRAY): Property<T[]> => new Property<T[]>(type, () => []),
  /** Any other type: a dictionary, a packed array, a callable, or `TYPE_NIL` for any value. */
  of: <T>(type: int, initial: () => T): Property<T> => new Property(type, initial),
};

type Types<M> = M extends { types: infer T } ? T : never;
type Value<M> = M extends { types: { value: infer T } } ? T : M extends SignalMember<infer A> ? Signal<A> : never;
type IsWritable<M> = M extends { types: { writable: true } } ? true : false;
type MethodName<K, Given, Prefix extends string> = Given extends '' ? `${Prefix}${K & string}` : Given & string;
type GetterName<K, M> =
  Types<M> extends infer T ? (T extends { get: infer G } ? MethodName<K, G, 'get_'> : never) : never;
type SetterName<K, M> =
  Types<M> extends infer T ? (T extends { set: infer S } ? MethodName<K, S, 'set_'> : never) : never;

/** The instance members that a table gives its class. */
export type Members<T> = { [K in keyof T as IsWritable<T[K]> extends true ? K : never]: Value<T[K]> } & {
  readonly [K in keyof T as IsWritable<T[K]> extends true ? never : K]: Value<T[K]>;
} & { [K in keyof T as GetterName<K, T[K]>]: () => Value<T[K]> } & {
  [K in keyof T as SetterName<K, T[K]>]: (value: Value<T[K]>) => void;
};
