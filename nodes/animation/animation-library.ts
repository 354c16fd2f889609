import { ERR_INVALID_PARAMETER, OK } from '../../engine/error-codes.ts';
import { Resource } from '../../engine/io/resource.ts';
import { push_error } from '../../engine/log.ts';
import type { int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { Callable } from '../../engine/object/callable.ts';
import { emit } from '../../engine/object/connections.ts';
import { DESCRIBE, GET, PROPERTY_LIST, SET } from '../../engine/object/hooks.ts';
import { type Members, signal } from '../../engine/object/members.ts';
import { type PartialPropertyInfo, storage_property } from '../../engine/object/property-info.ts';
import { dictionary_fields } from '../../engine/variant/dictionary-fields.ts';
import type { Animation } from './animation.ts';

const MEMBERS = {
  /** Emitted after an animation is added. */
  animation_added: signal<[name: string]>('name: StringName'),
  /** Emitted after an animation is removed. */
  animation_removed: signal<[name: string]>('name: StringName'),
  /** Emitted after an animation gets another name. */
  animation_renamed: signal<[name: string, to_name: string]>('name: StringName', 'to_name: StringName'),
  /** Emitted when one of the animations is edited. */
  animation_changed: signal<[name: string]>('name: StringName'),
};

/** Whether an animation or a library may have this name. Reports an error when it may not. */
export function check_name(name: string): boolean {
  if (!/[/:,[]/.test(name)) return true;
  push_error(`"${name}" cannot name an animation or a library. Leave out "/", ":", "," and "[".`);
  return false;
}

export interface AnimationLibrary extends Members<typeof MEMBERS> {}

/** Animations by name. */
export class AnimationLibrary extends Resource {
  static {
    bind_class(AnimationLibrary, 'AnimationLibrary', MEMBERS);
  }

  readonly #animations = new Map<string, Animation>();
  readonly #on_changed = new Map<string, Callable>();

  /** Adds an animation, in place of any that has the name, and returns an error code. */
  add_animation(name: string, animation: Animation): int {
    if (!name || !animation) push_error(`Cannot add the animation "${name}": give both a name and an Animation.`);
    if (!name || !animation || !check_name(name)) return ERR_INVALID_PARAMETER;
    if (this.has_animation(name)) this.remove_animation(name);
    this.#put(name, animation);
    emit(this, 'animation_added', name);
    return OK;
  }

  /** Removes an animation. */
  remove_animation(name: string): void {
    if (this.#take(name)) emit(this, 'animation_removed', name);
  }

  /** Gives an animation another name. */
  rename_animation(name: string, newname: string): void {
    if (this.has_animation(newname)) {
      push_error(`Cannot rename "${name}": ${this[DESCRIBE]()} has an animation "${newname}". Remove that one first.`);
      return;
    }
    const animation = check_name(newname) && this.#take(name);
    if (!animation) return;
    this.#put(newname, animation);
    emit(this, 'animation_renamed', name, newname);
  }

  /** Whether it has an animation of that name. */
  has_animation(name: string): boolean {
    return this.#animations.has(name);
  }

  /** The animation of that name. Reports an error and returns null when there is none. */
  get_animation(name: string): Animation | null {
    const animation = this.#animations.get(name);
    if (!animation)
      push_error(
        `There is no animation "${name}" in ${this[DESCRIBE]()}. It has: ${this.get_animation_list().join(', ')}.`,
      );
    return animation ?? null;
  }

  /** The names, sorted. */
  get_animation_list(): string[] {
    return [...this.#animations.keys()].sort();
  }

  /** How many animations it has. */
  get_animation_list_size(): int {
    return this.#animations.size;
  }

  override [GET](name: string): unknown {
    return name === '_data' ? new Map(this.#animations) : super[GET](name);
  }

  override [SET](name: string, value: unknown): boolean {
    if (name !== '_data') return super[SET](name, value);
    for (const old of this.get_animation_list()) this.remove_animation(old);
    for (const [key, animation] of Object.entries(dictionary_fields(value)))
      this.add_animation(key, animation as Animation);
    return true;
  }

  override [PROPERTY_LIST](): PartialPropertyInfo[] {
    return [...super[PROPERTY_LIST](), storage_property('_data')];
  }

  #put(name: string, animation: Animation): void {
    const listener = new Callable(() => emit(this, 'animation_changed', name));
    this.#animations.set(name, animation);
    this.#on_changed.set(name, listener);
    animation.changed.connect(listener);
  }

  #take(name: string): Animation | null {
    const animation = this.get_animation(name);
    animation?.changed.disconnect(this.#on_changed.get(name) as Callable);
    this.#animations.delete(name);
    this.#on_changed.delete(name);
    return animation;
  }
}
