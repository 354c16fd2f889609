import type { float, int } from '../numbers.ts';
import { VARIANT_TYPE } from './value-type.ts';
import { TYPE_FLOAT, TYPE_STRING_NAME } from './variant-type.ts';

/*
 * GDScript tells 7.0 from 7, and &"a" from "a"; JavaScript does not. Where a translated script has no static type
 * to go by, it wraps such a value in a mark. Marks come off before a value reaches the engine or TypeScript code.
 */

/** Text that Godot declares as a `StringName`. The alias is for readers and the GDScript translator. */
export type StringName = string;

/** A value that may be a mark or contain marks, for the few engine functions that have to tell 7.0 from 7. */
export type ScriptValue = unknown;

/** A value read from JSON, where every number is a float. */
export type ParsedJson = unknown;

/** A number or a string whose GDScript type cannot be told from its value. */
export abstract class Mark<T> {
  readonly value: T;

  constructor(value: T) {
    this.value = value;
  }

  abstract get [VARIANT_TYPE](): int;

  equals(other: Mark<T>): boolean {
    return this.value === other.value;
  }

  valueOf(): T {
    return this.value;
  }

  toJSON(): T {
    return this.value;
  }
}

/** A float with no fraction. */
export class WholeFloat extends Mark<float> {
  get [VARIANT_TYPE](): int {
    return TYPE_FLOAT;
  }

  override toString(): string {
    return `${BigInt(this.value)}.0`;
  }
}

/** A `StringName`. */
export class NameMark extends Mark<string> {
  get [VARIANT_TYPE](): int {
    return TYPE_STRING_NAME;
  }

  override toString(): string {
    return this.value;
  }
}

/** The value without its mark. */
export function unmarked(value: unknown): unknown {
  return value instanceof Mark ? value.value : value;
}

/** `fn[SCRIPT_CALL](target, args)`: how a `Callable` calls a translated function, which is given marks as they are. */
export const SCRIPT_CALL: unique symbol = Symbol('script_call');

/** Calls a function for a `Callable`. Any but a translated one gets its arguments without marks. */
export function apply_function(
  fn: (...args: unknown[]) => unknown,
  target: unknown,
  args: readonly unknown[],
): unknown {
  const call = (fn as { [SCRIPT_CALL]?: (target: unknown, args: readonly unknown[]) => unknown })[SCRIPT_CALL];
  if (call) return call(target, args);
  for (const arg of args) if (arg instanceof Mark) return Reflect.apply(fn, target, args.map(unmarked));
  return Reflect.apply(fn, target, args);
}
