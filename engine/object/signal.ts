import type { int } from '../numbers.ts';
import { unmarked } from '../variant/marks.ts';
import { VARIANT_TYPE } from '../variant/value-type.ts';
import { TYPE_SIGNAL } from '../variant/variant-type.ts';
import { Callable, type CallableLike, to_callable } from './callable.ts';
import {
  type Connection,
  connect,
  disconnect,
  emit_slot,
  find_connection,
  require_slot,
  type SignalSlot,
  slot_of,
} from './connections.ts';
import { type SignalResult, signal_result } from './coroutine.ts';
import type { GodotObject } from './godot-object.ts';
import { CLASS_INFO } from './hooks.ts';
import { freed_error, instance_id_of, is_freed, is_instance_valid } from './lifetime.ts';
import type { AnyFunction } from './method-lookup.ts';

/** A function that can take a signal's arguments. */
export type SignalHandler<A extends unknown[]> = (...args: A) => unknown;

/** One connection, as the connection lists give it. */
export interface ConnectionInfo {
  signal: Signal<unknown[]>;
  callable: Callable;
  flags: int;
  /** The older spelling of `signal.get_object()`. */
  source: GodotObject;
  /** The older spelling of `signal.get_name()`. */
  signal_name: string;
  /** The older spelling of `callable.get_object()`. */
  target: GodotObject | null;
  /** The older spelling of `callable.get_method()`. */
  method_name: string;
  /** The older spelling of `callable.get_bound_arguments()`. */
  binds: unknown[];
}

/** A signal of an object, typed by its arguments. `await signal` waits for its next emission. */
export class Signal<A extends unknown[] = unknown[]> {
  readonly #object: GodotObject | null;
  readonly #name: string;

  constructor(object: GodotObject | null = null, name = '') {
    this.#object = object;
    this.#name = name;
  }

  /**
   * Calls a function, a callable, or a method of `target` on each emission, and returns `OK` or an error code. A
   * connection that has a target ends when the target is freed. `flags` are the `CONNECT_*` constants.
   */
  connect(handler: SignalHandler<A> | Callable, flags?: int): int;
  connect(target: GodotObject, method: SignalHandler<A> | string, flags?: int): int;
  connect(handler: CallableLike, binds: readonly unknown[], flags?: int): int;
  connect(...args: unknown[]): int {
    const { callable, flags } = read_connect_arguments(args);
    return connect(this.#owner('connect to'), this.#name, callable, flags);
  }

  /** Ends the connection that `connect` made with the same arguments. */
  disconnect(handler: CallableLike): void;
  disconnect(target: GodotObject, method: AnyFunction | string): void;
  disconnect(...args: unknown[]): void {
    disconnect(this.#owner('disconnect from'), this.#name, read_connect_arguments(args).callable);
  }

  /** Whether `connect` was called with these arguments. */
  is_connected(handler: CallableLike): boolean;
  is_connected(target: GodotObject, method: AnyFunction | string): boolean;
  is_connected(...args: unknown[]): boolean {
    const slot = this.#slot('ask about');
    return slot !== null && find_connection(slot, read_connect_arguments(args).callable) !== null;
  }

  /** Calls what is connected, in the order of connection. */
  emit(...args: A): void {
    const slot = this.#slot('emit');
    if (slot) emit_slot(slot, args);
  }

  /** The connections, in order. */
  get_connections(): ConnectionInfo[] {
    return [...(slot_of(this.#owner('list'), this.#name)?.connections ?? [])].map(describe_connection);
  }

  /** Whether anything is connected. */
  has_connections(): boolean {
    return (this.#slot('ask about')?.connections.size ?? 0) > 0;
  }

  /** The signal's name. */
  get_name(): string {
    return this.#name;
  }

  /** The object that emits it, or null once that is freed. */
  get_object(): GodotObject | null {
    return is_instance_valid(this.#object) ? this.#object : null;
  }

  /** The id of that object, or 0. */
  get_object_id(): int {
    return is_instance_valid(this.#object) ? instance_id_of(this.#object) : 0;
  }

  /** Whether it was made with no object and no name. */
  is_null(): boolean {
    return this.#object === null && this.#name === '';
  }

  /** Whether both are the same signal of the same object. */
  equals(other: Signal<never>): boolean {
    return this.#object === other.#object && this.#name === other.#name;
  }

  toString(): string {
    return `${this.get_object()?.[CLASS_INFO].name ?? 'null'}::[signal]${this.#name}`;
  }

  /** Makes the signal awaitable. */
  // biome-ignore lint/suspicious/noThenProperty: `await signal` is part of the API.
  get then(): Promise<SignalResult<A>>['then'] {
    // `await` reads this at once but calls it a microtask later. Waiting starts here, so no emission is missed.
    const slot = this.#slot('await');
    const emitted = slot ? next_emission(slot) : new Promise<never>(() => {});
    return (resolve, reject) => emitted.then((args) => signal_result(args.map(unmarked) as A)).then(resolve, reject);
  }

  get [VARIANT_TYPE](): int {
    return TYPE_SIGNAL;
  }

  #owner(action: string): GodotObject {
    if (is_freed(this.#object)) throw freed_error(`${action} the signal "${this.#name}"`);
    if (!this.#object) throw new Error(`Cannot ${action} a null Signal. Take the signal from an object.`);
    return this.#object;
  }

  #slot(action: string): SignalSlot | null {
    return require_slot(this.#owner(action), this.#name, action);
  }
}

function next_emission(slot: SignalSlot): Promise<unknown[]> {
  if (!slot.next) {
    let resolve: (args: unknown[]) => void = () => {};
    const promise = new Promise<unknown[]>((settle) => {
      resolve = settle;
    });
    slot.next = { promise, resolve };
  }
  return slot.next.promise;
}

/** The one `Signal` value for a signal of an object. */
export function signal_of(object: GodotObject, name: string): Signal<unknown[]> {
  const slot = slot_of(object, name);
  if (!slot) return new Signal(object, name);
  slot.signal ??= new Signal(object, name);
  return slot.signal;
}

/** Reads `(callable, binds?, flags?)` or `(target, method, binds?, flags?)`. */
export function read_connect_arguments(args: readonly unknown[]): { callable: Callable; flags: int } {
  const [first, second] = args;
  const has_target = typeof second === 'string' || typeof second === 'function';
  const callable = has_target
    ? new Callable(first as GodotObject, second as string | AnyFunction)
    : to_callable(first as CallableLike);
  const rest = args.slice(has_target ? 2 : 1);
  const binds = rest.find(Array.isArray);
  const flags = rest.find((value) => typeof value === 'number') ?? 0;
  return { callable: binds?.length ? callable.bindv(binds) : callable, flags };
}

export function describe_connection({ slot, callable, target, flags }: Connection): ConnectionInfo {
  return {
    signal: signal_of(slot.object, slot.name),
    callable,
    flags,
    source: slot.object,
    signal_name: slot.name,
    target,
    method_name: callable.get_method(),
    binds: callable.get_bound_arguments(),
  };
}
