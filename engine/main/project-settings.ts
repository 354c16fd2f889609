import { push_error } from '../log.ts';
import { bind_class } from '../object/bind-class.ts';
import { emit } from '../object/connections.ts';
import { GodotObject } from '../object/godot-object.ts';
import { GET, PROPERTY_LIST, SET } from '../object/hooks.ts';
import { type Members, signal } from '../object/members.ts';
import type { PartialPropertyInfo } from '../object/property-info.ts';
import { type_of } from '../variant/type-of.ts';
import { DEFAULT_SETTINGS } from './default-settings.ts';
import { given_settings, setting } from './settings-store.ts';

const MEMBERS = {
  /** Emitted with the deferred calls after any setting has changed. */
  settings_changed: signal(),
};

export interface ProjectSettingsSingleton extends Members<typeof MEMBERS> {}

/** The type of `ProjectSettings`. */
export class ProjectSettingsSingleton extends GodotObject {
  static {
    bind_class(ProjectSettingsSingleton, 'ProjectSettings', MEMBERS);
  }

  readonly #changed = new Set<string>();
  readonly #initial = new Map<string, unknown>();
  readonly #infos = new Map<string, PartialPropertyInfo>();

  /** The setting's value, or `default_value` when there is no such setting. */
  get_setting(name: string, default_value: unknown = null): unknown {
    return given_settings.get(name) ?? DEFAULT_SETTINGS.get(name) ?? default_value;
  }

  /** Like `get_setting`, but a setting named `<name>.web` comes first. */
  get_setting_with_override(name: string): unknown {
    return setting(name, this.get_setting(name));
  }

  /** Gives a setting a value. Null removes one of the game's own, and puts a built-in one back to its default. */
  set_setting(name: string, value: unknown): void {
    if (value === null || value === undefined) given_settings.delete(name);
    else given_settings.set(name, value);
    this.#changed.add(name);
    this.call_deferred(this.#announce);
  }

  /** Whether the setting has a value or a default. */
  has_setting(name: string): boolean {
    return given_settings.has(name) || DEFAULT_SETTINGS.has(name);
  }

  /** Removes the value that a setting was given. */
  clear(name: string): void {
    if (this.#exists(name)) this.set_setting(name, null);
  }

  /** The settings changed since `settings_changed` was last emitted. */
  get_changed_settings(): string[] {
    return [...this.#changed];
  }

  /** Whether the name of any of those starts with `prefix`. */
  check_changed_settings_in_group(prefix: string): boolean {
    return this.get_changed_settings().some((name) => name.startsWith(prefix));
  }

  /** Sets what `property_get_revert` gives for the setting. */
  set_initial_value(name: string, value: unknown): void {
    if (this.#exists(name)) this.#initial.set(name, value);
  }

  /** Sets how `get_property_list` describes a setting. */
  add_property_info(info: PartialPropertyInfo): void {
    if (this.#exists(info.name)) this.#infos.set(info.name, info);
  }

  override property_can_revert(name: string): boolean {
    return this.has_setting(name) && this.property_get_revert(name) !== this.get_setting(name);
  }

  override property_get_revert(name: string): unknown {
    return this.#initial.get(name) ?? DEFAULT_SETTINGS.get(name) ?? null;
  }

  override [GET](name: string): unknown {
    return this.get_setting(name) ?? undefined;
  }

  override [SET](name: string, value: unknown): boolean {
    this.set_setting(name, value);
    return true;
  }

  override [PROPERTY_LIST](): PartialPropertyInfo[] {
    const names = new Set([...DEFAULT_SETTINGS.keys(), ...given_settings.keys()]);
    return [...names].map((name) => this.#infos.get(name) ?? { name, type: type_of(this.get_setting(name)) });
  }

  #announce(): void {
    if (this.#changed.size > 0) emit(this, 'settings_changed');
    this.#changed.clear();
  }

  #exists(name: string): boolean {
    if (!this.has_setting(name)) push_error(`There is no project setting "${name}". Call set_setting first.`);
    return this.has_setting(name);
  }
}

/** Named settings. The engine reads its own when `start` is called. */
export const ProjectSettings: ProjectSettingsSingleton = /* @__PURE__ */ new ProjectSettingsSingleton();
