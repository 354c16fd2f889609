import { ERR_CANT_ACQUIRE_RESOURCE, ERR_INVALID_PARAMETER, ERR_UNAVAILABLE, OK } from '../error-codes.ts';
import { push_error } from '../log.ts';
import type { int } from '../numbers.ts';
import type { Callable } from './callable.ts';
import {
  CONNECT_APPEND_SOURCE_OBJECT,
  CONNECT_DEFERRED,
  CONNECT_ONE_SHOT,
  CONNECT_REFERENCE_COUNTED,
} from './connect-flags.ts';
import type { GodotObject } from './godot-object.ts';
import { CLASS_INFO, DESCRIBE, EXTRAS, INVOKE, SAME_METHOD } from './hooks.ts';
import { defer } from './message-queue.ts';
import { extras_of } from './object-extras.ts';
import type { PropertyInfo } from './property-info.ts';
import type { Signal } from './signal.ts';

/** How deep signal handlers may emit signals, well short of the JavaScript stack's own limit. */
const MAX_EMIT_DEPTH = 400;

export interface Connection {
  readonly slot: SignalSlot;
  readonly callable: Callable;
  readonly target: GodotObject | null;
  readonly flags: int;
  references: int;
}

/** One signal of one object. */
export interface SignalSlot {
  readonly object: GodotObject;
  readonly name: string;
  origin: 'class' | 'script' | 'user';
  parameters: readonly PropertyInfo[];
  readonly connections: Set<Connection>;
  /** The connections as an array that an emission can keep while handlers connect and disconnect. */
  snapshot: Connection[] | null;
  signal: Signal<unknown[]> | null;
  /** Shared by everything that awaits the next emission. */
  next: { readonly promise: Promise<unknown[]>; readonly resolve: (args: unknown[]) => void } | null;
}

let emit_depth = 0;
let unwinding = false;

/** Adds a signal to the object, or takes over the one of that name with its connections. */
export function declare_signal(
  object: GodotObject,
  name: string,
  origin: SignalSlot['origin'],
  parameters: readonly PropertyInfo[] = [],
): SignalSlot {
  const extras = extras_of(object);
  extras.signals ??= new Map();
  let slot = extras.signals.get(name);
  if (slot) return Object.assign(slot, { origin, parameters });
  slot = { object, name, origin, parameters, connections: new Set(), snapshot: null, signal: null, next: null };
  extras.signals.set(name, slot);
  return slot;
}

/** The object's signal of that name, or null. A built-in one is made on first use. */
export function slot_of(object: GodotObject, name: string): SignalSlot | null {
  const slot = object[EXTRAS]?.signals?.get(name);
  if (slot) return slot;
  return object[CLASS_INFO].signals.has(name) ? declare_signal(object, name, 'class') : null;
}

/** Like `slot_of`, and reports a signal that does not exist. */
export function require_slot(object: GodotObject, name: string, action: string): SignalSlot | null {
  const slot = slot_of(object, name);
  if (!slot) {
    push_error(
      `Cannot ${action} the nonexistent signal "${name}" of ${object[DESCRIBE]()}. ` +
        `Check the name, or declare it with this.signal('${name}').`,
    );
  }
  return slot;
}

/** The connection to the callable's method. As in Godot, bound arguments do not tell connections apart. */
export function find_connection(slot: SignalSlot, callable: Callable): Connection | null {
  const target = callable.get_object();
  const incoming = target?.[EXTRAS]?.incoming;
  if (target && !incoming) return null;
  const candidates = incoming && incoming.size < slot.connections.size ? incoming : slot.connections;
  for (const connection of candidates) {
    if (connection.slot === slot && connection.callable[SAME_METHOD](callable)) return connection;
  }
  return null;
}

export function connect(object: GodotObject, name: string, callable: Callable, flags: int): int {
  const slot = require_slot(object, name, 'connect to');
  if (!slot) return ERR_INVALID_PARAMETER;
  const target = callable.get_object();
  // A method that does not exist yet may still come with a script, so only a missing target is refused.
  if (!target && !callable.is_valid()) {
    push_error(`Cannot connect "${name}" of ${object[DESCRIBE]()}: the callable is null or its object was freed.`);
    return ERR_INVALID_PARAMETER;
  }
  const existing = find_connection(slot, callable);
  if (existing && flags & CONNECT_REFERENCE_COUNTED) {
    existing.references++;
    return OK;
  }
  if (existing) {
    push_error(
      `The signal "${name}" of ${object[DESCRIBE]()} is already connected to ${callable}. ` +
        'Check is_connected first, or use CONNECT_REFERENCE_COUNTED.',
    );
    return ERR_INVALID_PARAMETER;
  }
  const connection = { slot, callable, target, flags, references: flags & CONNECT_REFERENCE_COUNTED ? 1 : 0 };
  slot.connections.add(connection);
  slot.snapshot = null;
  if (target) {
    const extras = extras_of(target);
    extras.incoming ??= new Set();
    extras.incoming.add(connection);
  }
  return OK;
}

export function disconnect(object: GodotObject, name: string, callable: Callable): void {
  const slot = require_slot(object, name, 'disconnect from');
  if (!slot) return;
  const connection = find_connection(slot, callable);
  if (connection) release(connection);
  else {
    push_error(
      `Cannot disconnect ${callable} from "${name}" of ${object[DESCRIBE]()}: it is not connected. ` +
        'Pass the function that was connected, and check is_connected first.',
    );
  }
}

function release(connection: Connection): void {
  if (--connection.references <= 0) remove(connection);
}

function remove(connection: Connection): void {
  connection.slot.connections.delete(connection);
  connection.slot.snapshot = null;
  connection.target?.[EXTRAS]?.incoming?.delete(connection);
}

/** Removes a signal from its object, with its connections. */
export function remove_signal(slot: SignalSlot): void {
  slot.connections.forEach(remove);
  slot.object[EXTRAS]?.signals?.delete(slot.name);
}

/** Ends every connection from the object's signals. A target holds its sources, so finished timers call this. */
export function disconnect_listeners(object: GodotObject): void {
  const slots = object[EXTRAS]?.signals;
  if (slots) for (const slot of slots.values()) slot.connections.forEach(remove);
}

/** Ends every connection from and to the object. */
export function disconnect_all(object: GodotObject): void {
  disconnect_listeners(object);
  object[EXTRAS]?.incoming?.forEach(remove);
}

/** Whether anything listens to the signal. Lets a hot path skip making the signal's arguments. */
export function has_listeners(object: GodotObject, name: string): boolean {
  const slot = object[EXTRAS]?.signals?.get(name);
  return slot !== undefined && (slot.connections.size > 0 || slot.next !== null);
}

/** How engine classes emit their own signals: nearly free when nothing listens, and safe on a freed object. */
export function emit(object: GodotObject, name: string, ...args: unknown[]): void {
  const slot = object[EXTRAS]?.signals?.get(name);
  if (slot) emit_slot(slot, args);
}

export function emit_slot(slot: SignalSlot, args: unknown[]): int {
  if (slot.object[EXTRAS]?.blocks_signals) return ERR_CANT_ACQUIRE_RESOURCE;
  slot.next?.resolve(args);
  slot.next = null;
  if (slot.connections.size === 0) return slot.origin === 'user' ? OK : ERR_UNAVAILABLE;
  if (emit_depth >= MAX_EMIT_DEPTH && !unwinding) {
    // Until the outermost emission returns, nothing more is emitted: two looping handlers would take forever.
    unwinding = true;
    push_error(
      `Signal handlers emitted signals ${MAX_EMIT_DEPTH} levels deep, at "${slot.name}" of ` +
        `${slot.object[DESCRIBE]()}. Break the loop, or connect one handler with CONNECT_DEFERRED.`,
    );
  }
  if (unwinding) return ERR_UNAVAILABLE;
  slot.snapshot ??= [...slot.connections];
  const connections = slot.snapshot;
  for (const connection of connections) if (connection.flags & CONNECT_ONE_SHOT) release(connection);
  emit_depth++;
  try {
    for (const { callable, flags } of connections) {
      const passed = flags & CONNECT_APPEND_SOURCE_OBJECT ? with_source(args, callable, slot.object) : args;
      if (flags & CONNECT_DEFERRED) defer(callable, passed);
      else callable[INVOKE](passed);
    }
  } finally {
    if (--emit_depth === 0) unwinding = false;
  }
  return OK;
}

/** The source goes before the arguments that the callable drops, so that it is not one of them. */
function with_source(args: unknown[], callable: Callable, source: GodotObject): unknown[] {
  return args.toSpliced(Math.max(args.length - callable.get_unbound_arguments_count(), 0), 0, source);
}
