import { push_error } from '../log.ts';
import type { int } from '../numbers.ts';
import { apply_function } from '../variant/marks.ts';
import { VARIANT_TYPE } from '../variant/value-type.ts';
import { variant_equals } from '../variant/variant-equals.ts';
import { TYPE_CALLABLE } from '../variant/variant-type.ts';
import { report_exception } from './callback-errors.ts';
import { follow_result } from './coroutine.ts';
import type { GodotObject } from './godot-object.ts';
import { CLASS_INFO, DESCRIBE, INVOKE, SAME_METHOD } from './hooks.ts';
import { freed_error, instance_id_of, is_freed, is_instance_valid } from './lifetime.ts';
import { defer } from './message-queue.ts';
import { type AnyFunction, find_method, type Method } from './method-lookup.ts';

/** A `Callable`, or a plain function in its place. */
export type CallableLike = Callable | AnyFunction;

const NONE: readonly unknown[] = [];

/** A method of an object, or a function, together with arguments to add or drop when it is called. */
export class Callable {
  #target: GodotObject | null = null;
  /** Set for a method that is looked up on each call, so that it follows `set_script`. */
  #name = '';
  #function: AnyFunction | null = null;
  #bound = NONE;
  #unbound: int = 0;

  /** Takes an object and its method (the function or its name), a plain function, another callable, or nothing. */
  constructor(from?: CallableLike);
  constructor(target: GodotObject, method: string | AnyFunction);
  constructor(first?: CallableLike | GodotObject, method?: string | AnyFunction) {
    if (first === undefined) return;
    if (typeof first === 'function') {
      this.#function = first;
    } else if (first instanceof Callable) {
      this.#target = first.#target;
      this.#name = first.#name;
      this.#function = first.#function;
      this.#bound = first.#bound;
      this.#unbound = first.#unbound;
    } else {
      if (is_freed(first)) throw freed_error('make a Callable');
      if (!is_instance_valid(first) || method === undefined) {
        throw new TypeError(`A Callable needs a function, or an object and its method; got ${first} and ${method}.`);
      }
      this.#target = first;
      if (typeof method === 'string') this.#name = method;
      else if (find_method(first, method.name) === method) this.#name = method.name;
      else this.#function = method;
    }
  }

  /** A callable for the named method of `target`. */
  static create(target: GodotObject, method: string): Callable {
    return new Callable(target, method);
  }

  /** Calls it now, and returns its result. */
  call(...args: unknown[]): unknown {
    return this.callv(args);
  }

  /** Like `call`, with the arguments in an array. */
  callv(args: readonly unknown[]): unknown {
    const target = this.#target;
    if (is_freed(target)) throw freed_error(`call "${this.get_method()}"`);
    const method = this.#resolve();
    if (!method) {
      push_error(
        target
          ? `Cannot call "${this.#name}": ${target[DESCRIBE]()} has no such method. Check the name and the script.`
          : 'Cannot call a null Callable. Give it a function, or an object and a method.',
      );
      return null;
    }
    if (args.length < this.#unbound) {
      push_error(`Cannot call ${this}: it drops ${this.#unbound} arguments but was given ${args.length}.`);
      return null;
    }
    const plain = this.#unbound === 0 && this.#bound.length === 0;
    const all = plain ? args : [...args.slice(0, args.length - this.#unbound), ...this.#bound];
    return apply_function(method, target ?? undefined, all) ?? null;
  }

  /** Calls it at the end of the current frame step, unless its object has been freed by then. */
  call_deferred(...args: unknown[]): void {
    defer(this, args);
  }

  /** A copy that passes these arguments after the ones it is called with. */
  bind(...args: unknown[]): Callable {
    return this.bindv(args);
  }

  /** Like `bind`, with the arguments in an array. */
  bindv(args: readonly unknown[]): Callable {
    const copy = new Callable(this);
    const kept = Math.max(args.length - this.#unbound, 0);
    copy.#bound = [...args.slice(0, kept), ...this.#bound];
    copy.#unbound = Math.max(this.#unbound - args.length, 0);
    return copy;
  }

  /** A copy that drops the last `count` arguments it is called with. */
  unbind(count: int): Callable {
    const copy = new Callable(this);
    if (count > 0) copy.#unbound += count;
    else push_error(`Cannot unbind ${count} arguments of ${this}: the count must be 1 or more.`);
    return copy;
  }

  /** The arguments that `bind` added. */
  get_bound_arguments(): unknown[] {
    return [...this.#bound];
  }

  /** How many arguments `bind` added. */
  get_bound_arguments_count(): int {
    return this.#bound.length;
  }

  /** How many arguments `unbind` drops. */
  get_unbound_arguments_count(): int {
    return this.#unbound;
  }

  /** How many arguments a caller should pass. Parameters with a default value are not counted. */
  get_argument_count(): int {
    return this.is_valid() ? (this.#resolve()?.length ?? 0) - this.#bound.length + this.#unbound : 0;
  }

  /** The method's name. */
  get_method(): string {
    return this.#function ? this.#function.name || '<anonymous lambda>' : this.#name;
  }

  /** The object that it is called on; null for a plain function, or once the object is freed. */
  get_object(): GodotObject | null {
    return is_instance_valid(this.#target) ? this.#target : null;
  }

  /** The id of that object, or 0. */
  get_object_id(): int {
    return is_instance_valid(this.#target) ? instance_id_of(this.#target) : 0;
  }

  /** Whether it was made with nothing to call. */
  is_null(): boolean {
    return !this.#function && !this.#name;
  }

  /** Whether it is a method of an object, with nothing bound or dropped. */
  is_standard(): boolean {
    return !this.is_custom();
  }

  /** Whether it is a plain function, or binds or drops arguments. */
  is_custom(): boolean {
    return this.#function !== null || this.#bound.length > 0 || this.#unbound > 0;
  }

  /** Whether calling it would reach a method. */
  is_valid(): boolean {
    return !is_freed(this.#target) && this.#resolve() !== null;
  }

  /** Whether both call the same method with the same arguments. */
  equals(other: Callable): boolean {
    return this[SAME_METHOD](other) && this.#unbound === other.#unbound && variant_equals(this.#bound, other.#bound);
  }

  toString(): string {
    if (this.#function) return `${this.get_method()}(lambda)`;
    return `${this.get_object()?.[CLASS_INFO].name ?? 'null'}::${this.#name || 'null'}`;
  }

  get [VARIANT_TYPE](): int {
    return TYPE_CALLABLE;
  }

  [SAME_METHOD](other: Callable): boolean {
    return this.#target === other.#target && this.#name === other.#name && this.#function === other.#function;
  }

  [INVOKE](args: readonly unknown[]): void {
    if (is_freed(this.#target)) return;
    const owner = this.#target ?? this.#function ?? this;
    try {
      const result = this.callv(args);
      if (result !== null) follow_result(result, owner, this.get_method());
    } catch (error) {
      report_exception(error, owner, this.get_method());
    }
  }

  #resolve(): Method | null {
    return (this.#function as Method | null) ?? (this.#target && find_method(this.#target, this.#name));
  }
}

/** The value as a `Callable`. */
export function to_callable(value: CallableLike): Callable {
  return value instanceof Callable ? value : new Callable(value ?? null);
}
