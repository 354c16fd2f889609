import { ERR_UNAVAILABLE } from '../error-codes.ts';
import type { int } from '../numbers.ts';
import type { StringName } from '../variant/marks.ts';
import type { NodePathLike } from '../variant/node-path.ts';
import { bind_class } from './bind-class.ts';
import { Callable, type CallableLike } from './callable.ts';
import { type ClassInfo, has_script, inherits, type Script, script_overrides } from './class-info.ts';
import * as flags from './connect-flags.ts';
import * as connections from './connections.ts';
import type { SignalResult } from './coroutine.ts';
import { free_object, NOTIFICATION_PREDELETE, spare_object } from './deletion.ts';
import {
  ALIVE,
  CLASS_INFO,
  DESCRIBE,
  EXTRAS,
  GET,
  NOTIFY,
  PROPERTY_CHANGED,
  PROPERTY_LIST,
  SET,
  VALUES,
} from './hooks.ts';
import { instance_id_of } from './lifetime.ts';
import { type Members, signal } from './members.ts';
import { defer } from './message-queue.ts';
import { read_meta, write_meta } from './metadata.ts';
import { type AnyFunction, find_method } from './method-lookup.ts';
import { notify } from './notifications.ts';
import { extras_of, type ObjectExtras } from './object-extras.ts';
import { add_user_signal, declare_script_signal, remove_user_signal } from './own-signals.ts';
import { get_indexed, get_property, set_indexed, set_property } from './property-access.ts';
import type { MethodInfo, PartialPropertyInfo, PropertyInfo } from './property-info.ts';
import { method_list, property_list, signal_list } from './reflection.ts';
import { attach_script } from './script-attachment.ts';
import { adopt_shadowing_fields, finish_init, schedule_init } from './script-init.ts';
import { type ConnectionInfo, describe_connection, read_connect_arguments, type Signal, signal_of } from './signal.ts';
import { await_for } from './signal-awaiter.ts';
import { translate_for, translate_plural_for } from './translator.ts';

const MEMBERS = {
  /** Emitted when `set_script` has replaced the script. */
  script_changed: signal(),
  /** Emitted by `notify_property_list_changed`. */
  property_list_changed: signal(),
};

export interface GodotObject extends Members<typeof MEMBERS> {
  readonly [CLASS_INFO]: ClassInfo;
  readonly [ALIVE]: boolean;
  [NOTIFY](what: int): void;
}

/** The base of every engine class and script: signals, metadata, notifications, and access to members by name. */
export class GodotObject {
  static {
    bind_class(GodotObject, 'Object', MEMBERS);
    Object.defineProperties(GodotObject.prototype, {
      [ALIVE]: { value: true },
      [Symbol.for('nodejs.util.inspect.custom')]: { value: GodotObject.prototype.toString },
    });
  }

  /** Sent while an object is built, before it has a script. */
  static readonly NOTIFICATION_POSTINITIALIZE = 0;
  /** Sent just before the object is freed. */
  static readonly NOTIFICATION_PREDELETE = NOTIFICATION_PREDELETE;
  /** Godot sends this when a native extension reloads; Pozzo has none. */
  static readonly NOTIFICATION_EXTENSION_RELOADED = 2;
  /** The handler runs with the deferred calls, not during `emit`. */
  static readonly CONNECT_DEFERRED = flags.CONNECT_DEFERRED;
  /** The connection is kept by `PackedScene.pack` and `Node.duplicate`. */
  static readonly CONNECT_PERSIST = flags.CONNECT_PERSIST;
  /** The connection ends at its first emission. */
  static readonly CONNECT_ONE_SHOT = flags.CONNECT_ONE_SHOT;
  /** The older spelling of `CONNECT_ONE_SHOT`. */
  static readonly CONNECT_ONESHOT = flags.CONNECT_ONE_SHOT;
  /** Connecting again is counted, and the connection ends after as many disconnections. */
  static readonly CONNECT_REFERENCE_COUNTED = flags.CONNECT_REFERENCE_COUNTED;
  /** The emitting object is passed after the signal's arguments. */
  static readonly CONNECT_APPEND_SOURCE_OBJECT = flags.CONNECT_APPEND_SOURCE_OBJECT;

  /** In a script, the members that `duplicate` and `pack` keep, like GDScript's `@export`. Unset: all public fields. */
  declare static readonly exported?: readonly string[];

  [VALUES]: Record<string, unknown> | null = null;
  [EXTRAS]: ObjectExtras | null = null;

  constructor() {
    if (this._init !== GodotObject.prototype._init) schedule_init(this);
  }

  /** Creates an object and runs its `_init` with these arguments at once, as GDScript's `new` does. */
  static new<T extends GodotObject>(this: Script<T>, ...args: unknown[]): T {
    const object: T = Reflect.construct(this, args);
    adopt_shadowing_fields(object);
    finish_init(object, args);
    return object;
  }

  /** Override to set the object up. After a plain `new`, it runs when the engine first handles the object. */
  _init(..._args: unknown[]): void {}

  /** Override to hear notifications. Every class in the chain is called, so do not call `super`. */
  _notification(_what: int): void {}

  /** Override to supply properties to `get`. Return null for a name that is not yours. */
  _get(_property: string): unknown {
    return null;
  }

  /** Override to take properties from `set`. Return true for a name that is yours. */
  _set(_property: string, _value: unknown): boolean {
    return false;
  }

  /** Override to list the properties that `_get` and `_set` supply. */
  _get_property_list(): PartialPropertyInfo[] {
    return [];
  }

  /** Override to say which properties have a value to go back to. */
  _property_can_revert(_property: string): boolean {
    return false;
  }

  /** Override to give that value. */
  _property_get_revert(_property: string): unknown {
    return null;
  }

  /** Override to change how the object prints. */
  _to_string(): string {
    return `<${this[CLASS_INFO].name}#${instance_id_of(this)}>`;
  }

  /** The name of the engine class. A script does not change it. */
  get_class(): string {
    return this[CLASS_INFO].name;
  }

  /** Whether the engine class is, or inherits from, the named one. */
  is_class(name: string): boolean {
    return inherits(this[CLASS_INFO], name);
  }

  /** A number that `instance_from_id` turns back into this object while it lives. */
  get_instance_id(): int {
    return instance_id_of(this);
  }

  /** The object as text: what `_to_string` gives. */
  to_string(): string {
    finish_init(this);
    return this._to_string();
  }

  toString(): string {
    return this.to_string();
  }

  /** Deletes the object at once. Any later use of it throws an error that says so. */
  free(): void {
    free_object(this);
  }

  /** Called while handling `NOTIFICATION_PREDELETE`, keeps the object alive. */
  cancel_free(): void {
    spare_object(this);
  }

  /** Whether `queue_free` was called on this object itself. */
  is_queued_for_deletion(): boolean {
    return this[EXTRAS]?.queued_for_deletion ?? false;
  }

  /** Calls `_notification` in every class of the chain: the base class first, or last when `reversed`. */
  notification(what: int, reversed = false): void {
    finish_init(this);
    notify(this, what, reversed);
  }

  /** The object's script, which is its class where that is not an engine class; otherwise null. */
  get_script(): Script | null {
    return has_script(this) ? (this.constructor as Script) : null;
  }

  /** Replaces the script. Its fields and constructor run on this same object; the old script's fields are lost. */
  set_script(script: Script | null): void {
    if (script !== this.get_script() && attach_script(this, script)) connections.emit(this, 'script_changed');
  }

  /** The named property, or null when there is none. */
  get(property: string): unknown {
    return get_property(this, property) ?? null;
  }

  /** Sets the named property. Nothing changes when there is none, or when the value is of another type. */
  set(property: string, value: unknown): void {
    set_property(this, property, value);
  }

  /** Calls `set` with the deferred calls. */
  set_deferred(property: string, value: unknown): void {
    defer(new Callable(this, () => set_property(this, property, value)), []);
  }

  /** Reads a part of a property, such as `position:x`; null when there is none. */
  get_indexed(path: NodePathLike): unknown {
    return get_indexed(this, path) ?? null;
  }

  /** Writes a part of a property, such as `position:x`. */
  set_indexed(path: NodePathLike, value: unknown): void {
    set_indexed(this, path, value);
  }

  /** Every property: the engine's, the script's, those from `_get_property_list`, and the metadata. */
  get_property_list(): PropertyInfo[] {
    return property_list(this);
  }

  /** Emits `property_list_changed`. */
  notify_property_list_changed(): void {
    connections.emit(this, 'property_list_changed');
  }

  /** The older spelling of `notify_property_list_changed`. */
  property_list_changed_notify(): void {
    this.notify_property_list_changed();
  }

  /** Whether the script has a value for the property to go back to. */
  property_can_revert(property: string): boolean {
    return script_overrides(this, '_property_can_revert').some((method) => method.call(this, property));
  }

  /** That value, or null. */
  property_get_revert(property: string): unknown {
    const values = script_overrides(this, '_property_get_revert').map((method) => method.call(this, property));
    return values.find((value) => value !== null && value !== undefined) ?? null;
  }

  /** Calls the named method and returns its result. */
  call(method: string, ...args: unknown[]): unknown {
    return this.callv(method, args);
  }

  /** Like `call`, with the arguments in an array. */
  callv(method: string, args: readonly unknown[]): unknown {
    finish_init(this);
    return new Callable(this, method).callv(args);
  }

  /** Calls the method at the end of the current frame step, unless the object has been freed by then. */
  call_deferred(method: string | AnyFunction, ...args: unknown[]): void {
    defer(new Callable(this, method), args);
  }

  /** Whether `call` would find the method. */
  has_method(method: string): boolean {
    return find_method(this, method) !== null;
  }

  /** How many parameters the method has, not counting those with a default value. */
  get_method_argument_count(method: string): int {
    return find_method(this, method)?.length ?? 0;
  }

  /** Every method, the script's first. */
  get_method_list(): MethodInfo[] {
    return method_list(this);
  }

  /** Stores a value under a name. Null removes the entry. */
  set_meta(name: string, value: unknown): void {
    write_meta(this, name, value);
  }

  /** The value stored under a name, else `fallback`. A missing entry with no fallback is reported. */
  get_meta(name: string, fallback: unknown = null): unknown {
    return read_meta(this, name, fallback);
  }

  /** Whether a value is stored under that name. */
  has_meta(name: string): boolean {
    return this[EXTRAS]?.meta?.has(name) ?? false;
  }

  /** Removes the value stored under a name. */
  remove_meta(name: string): void {
    this[EXTRAS]?.meta?.delete(name);
  }

  /** The names of the stored values, oldest first. */
  get_meta_list(): StringName[] {
    return [...(this[EXTRAS]?.meta?.keys() ?? [])];
  }

  /** Declares a signal of a script: `readonly hit = this.signal<[damage: number]>('hit')`. */
  signal<A extends unknown[] = []>(name: string, parameters: readonly string[] = []): Signal<A> {
    declare_script_signal(this, name, parameters);
    return signal_of(this, name) as Signal<never> as Signal<A>;
  }

  /** Adds a signal to this object alone. */
  add_user_signal(name: string, parameters: readonly PartialPropertyInfo[] = []): void {
    add_user_signal(this, name, parameters);
  }

  /** Whether `add_user_signal` added that signal. */
  has_user_signal(name: string): boolean {
    return this[EXTRAS]?.signals?.get(name)?.origin === 'user';
  }

  /** Removes a signal that `add_user_signal` added, with its connections. */
  remove_user_signal(name: string): void {
    remove_user_signal(this, name);
  }

  /** Whether the class, the script or `add_user_signal` gives the object that signal. */
  has_signal(name: string): boolean {
    return this[CLASS_INFO].signals.has(name) || (this[EXTRAS]?.signals?.has(name) ?? false);
  }

  /** Every signal. */
  get_signal_list(): MethodInfo[] {
    return signal_list(this);
  }

  /** Connects the named signal, like `Signal.connect`. The forms with `binds` are the older spellings. */
  connect(name: string, callable: CallableLike, flags?: int): int;
  connect(name: string, callable: CallableLike, binds: readonly unknown[], flags?: int): int;
  connect(
    name: string,
    target: GodotObject,
    method: string | AnyFunction,
    binds?: readonly unknown[],
    flags?: int,
  ): int;
  connect(name: string, ...args: unknown[]): int {
    finish_init(this);
    const given = read_connect_arguments(args);
    return connections.connect(this, name, given.callable, given.flags);
  }

  /** Ends the connection that `connect` made with the same arguments. */
  disconnect(name: string, callable: CallableLike): void;
  disconnect(name: string, target: GodotObject, method: string | AnyFunction): void;
  disconnect(name: string, ...args: unknown[]): void {
    connections.disconnect(this, name, read_connect_arguments(args).callable);
  }

  /** Whether `connect` was called with these arguments. */
  is_connected(name: string, callable: CallableLike): boolean;
  is_connected(name: string, target: GodotObject, method: string | AnyFunction): boolean;
  is_connected(name: string, ...args: unknown[]): boolean {
    return signal_of(this, name).is_connected(read_connect_arguments(args).callable);
  }

  /** Whether anything is connected to the named signal. */
  has_connections(name: string): boolean {
    return signal_of(this, name).has_connections();
  }

  /** Emits the named signal, and returns `OK` or an error code. */
  emit_signal(name: string, ...args: unknown[]): int {
    finish_init(this);
    const slot = connections.require_slot(this, name, 'emit');
    return slot ? connections.emit_slot(slot, args) : ERR_UNAVAILABLE;
  }

  /** The connections of the named signal, in order. */
  get_signal_connection_list(name: string): ConnectionInfo[] {
    return signal_of(this, name).get_connections();
  }

  /** The connections that call this object. */
  get_incoming_connections(): ConnectionInfo[] {
    return [...(this[EXTRAS]?.incoming ?? [])].map(describe_connection);
  }

  /** While true, the object's signals call nothing. */
  set_block_signals(enable: boolean): void {
    extras_of(this).blocks_signals = enable;
  }

  /** Whether signals are blocked. */
  is_blocking_signals(): boolean {
    return this[EXTRAS]?.blocks_signals ?? false;
  }

  /** Waits for a signal. Unlike a plain `await signal`, it never resumes once this object is freed. */
  to_signal<A extends unknown[]>(signal: Signal<A>): Promise<SignalResult<A>>;
  to_signal(source: GodotObject, name: string): Promise<unknown>;
  to_signal(from: Signal | GodotObject, name = ''): Promise<unknown> {
    return await_for(this, from instanceof GodotObject ? signal_of(from, name) : from);
  }

  /** The message in the current locale, or unchanged when there is no translation. */
  tr(message: string, context = ''): string {
    return translate_for(this, message, context);
  }

  /** Like `tr`, in the plural form that suits `n`. */
  tr_n(message: string, plural_message: string, n: int, context = ''): string {
    return translate_plural_for(this, message, plural_message, n, context);
  }

  /** While false, `tr` and `tr_n` translate nothing. */
  set_message_translation(enable: boolean): void {
    extras_of(this).translates = enable;
  }

  /** Whether `tr` and `tr_n` translate. */
  can_translate_messages(): boolean {
    return this[EXTRAS]?.translates ?? true;
  }

  /** The set of translations that `tr` uses; empty for the main one. */
  get_translation_domain(): string {
    return this[EXTRAS]?.translation_domain ?? '';
  }

  /** Chooses that set. */
  set_translation_domain(domain: string): void {
    extras_of(this).translation_domain = domain;
  }

  [PROPERTY_CHANGED](_name: string): void {}

  [GET](_name: string): unknown {
    return undefined;
  }

  [SET](_name: string, _value: unknown): boolean {
    return false;
  }

  [PROPERTY_LIST](): PartialPropertyInfo[] {
    return [];
  }

  [DESCRIBE](): string {
    return `a ${has_script(this) ? this.constructor.name || 'scripted object' : this[CLASS_INFO].name}`;
  }
}
