import { ERR_ALREADY_EXISTS, ERR_INVALID_PARAMETER, OK } from '../../engine/error-codes.ts';
import { push_error } from '../../engine/log.ts';
import type { int } from '../../engine/numbers.ts';
import { Callable } from '../../engine/object/callable.ts';
import { emit } from '../../engine/object/connections.ts';
import { DESCRIBE, GET, PROPERTY_LIST, SET } from '../../engine/object/hooks.ts';
import { type PartialPropertyInfo, storage_property } from '../../engine/object/property-info.ts';
import { dictionary_fields } from '../../engine/variant/dictionary-fields.ts';
import type { StringName } from '../../engine/variant/marks.ts';
import { Node } from '../main/node.ts';
import type { Animation } from './animation.ts';
import { AnimationLibrary, check_name } from './animation-library.ts';

/** A mixer's animations, by their full names. */
export const ANIMATIONS: unique symbol = Symbol('animations');
/** `[ANIMATIONS_CHANGED]()`: an animation was edited, added or removed. */
export const ANIMATIONS_CHANGED: unique symbol = Symbol('animations_changed');

const LIST_SIGNALS = ['animation_added', 'animation_removed', 'animation_renamed'];
const LIBRARY_PREFIX = 'libraries/';

/** The part of `AnimationMixer` that keeps its libraries. */
export class LibraryHolder extends Node {
  readonly [ANIMATIONS] = new Map<string, Animation>();
  readonly #libraries = new Map<string, AnimationLibrary>();
  readonly #on_listed = new Callable(this, () => this.#list());
  readonly #on_edited = new Callable(this, () => this[ANIMATIONS_CHANGED]());

  /** Adds a library, whose animations are then named `name/animation`, and returns an error code. */
  add_animation_library(name: string, library: AnimationLibrary): int {
    if (!check_name(name)) return ERR_INVALID_PARAMETER;
    if (this.#libraries.has(name) || [...this.#libraries.values()].includes(library)) {
      push_error(
        `Cannot add the library "${name}": ${this[DESCRIBE]()} has it, or one of that name. Remove that first.`,
      );
      return ERR_ALREADY_EXISTS;
    }
    this.#libraries.set(name, library);
    for (const signal_name of LIST_SIGNALS) library.connect(signal_name, this.#on_listed);
    library.animation_changed.connect(this.#on_edited);
    this.#list();
    return OK;
  }

  /** Removes a library. */
  remove_animation_library(name: string): void {
    const library = this.get_animation_library(name);
    if (!library) return;
    this.#libraries.delete(name);
    for (const signal_name of LIST_SIGNALS) library.disconnect(signal_name, this.#on_listed);
    library.animation_changed.disconnect(this.#on_edited);
    this.#list();
  }

  /** Gives a library another name. */
  rename_animation_library(name: string, newname: string): void {
    const library = this.get_animation_library(name);
    if (!library || name === newname || !check_name(newname)) return;
    if (!this.#libraries.has(newname)) this.remove_animation_library(name);
    this.add_animation_library(newname, library);
  }

  /** Whether it has a library of that name. The default library's name is empty. */
  has_animation_library(name: string): boolean {
    return this.#libraries.has(name);
  }

  /** The library of that name. Reports an error and returns null when there is none. */
  get_animation_library(name: string): AnimationLibrary | null {
    const library = this.#libraries.get(name);
    if (!library) push_error(`There is no library "${name}" in ${this[DESCRIBE]()}. Call add_animation_library first.`);
    return library ?? null;
  }

  /** The libraries' names, sorted. */
  get_animation_library_list(): StringName[] {
    return [...this.#libraries.keys()].sort();
  }

  /** Whether it has an animation of that name. */
  has_animation(name: string): boolean {
    return this[ANIMATIONS].has(name);
  }

  /** The animation of that name. Reports an error and returns null when there is none. */
  get_animation(name: string): Animation | null {
    const animation = this[ANIMATIONS].get(name);
    if (!animation)
      push_error(
        `There is no animation "${name}" in ${this[DESCRIBE]()}. It has: ${this.get_animation_list().join(', ') || 'none'}.`,
      );
    return animation ?? null;
  }

  /** The animations' full names, sorted. */
  get_animation_list(): string[] {
    return [...this[ANIMATIONS].keys()].sort();
  }

  /** The full name of an animation, or an empty string. */
  find_animation(animation: Animation): StringName {
    return [...this[ANIMATIONS]].find(([, other]) => other === animation)?.[0] ?? '';
  }

  /** The name of the library that holds an animation. */
  find_animation_library(animation: Animation): StringName {
    return this.find_animation(animation).split('/').at(-2) ?? '';
  }

  [ANIMATIONS_CHANGED](): void {}

  override [GET](name: string): unknown {
    if (name.startsWith(LIBRARY_PREFIX)) return this.#libraries.get(name.slice(LIBRARY_PREFIX.length));
    return name === 'libraries' ? new Map(this.#libraries) : super[GET](name);
  }

  /** Godot 4.6 saves each library under `libraries/name`; earlier versions save one dictionary. */
  override [SET](name: string, value: unknown): boolean {
    const whole = name === 'libraries';
    if (!whole && !name.startsWith(LIBRARY_PREFIX)) return super[SET](name, value);
    const given: object = whole ? dictionary_fields(value) : { [name.slice(LIBRARY_PREFIX.length)]: value };
    for (const old of this.get_animation_library_list())
      if (whole || Object.hasOwn(given, old)) this.remove_animation_library(old);
    for (const [key, library] of Object.entries(given))
      if (library instanceof AnimationLibrary) this.add_animation_library(key, library);
    emit(this, 'animation_libraries_updated');
    return true;
  }

  override [PROPERTY_LIST](): PartialPropertyInfo[] {
    return [
      ...super[PROPERTY_LIST](),
      ...this.get_animation_library_list().map((name) => storage_property(LIBRARY_PREFIX + name)),
    ];
  }

  #list(): void {
    this[ANIMATIONS].clear();
    for (const [prefix, library] of this.#libraries) {
      for (const name of library.get_animation_list()) {
        this[ANIMATIONS].set(prefix ? `${prefix}/${name}` : name, library.get_animation(name) as Animation);
      }
    }
    this[ANIMATIONS_CHANGED]();
    emit(this, 'animation_list_changed');
  }
}
