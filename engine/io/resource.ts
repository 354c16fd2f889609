import { push_error } from '../log.ts';
import type { int } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
import { emit } from '../object/connections.ts';
import { run_callback } from '../object/coroutine.ts';
import type { GodotObject } from '../object/godot-object.ts';
import { CLASS_INFO, DESCRIBE, PROPERTY_CHANGED } from '../object/hooks.ts';
import { type Members, property, signal } from '../object/members.ts';
import { RefCounted } from '../object/ref-counted.ts';
import { copy_value, NOT_COPIED, restore_property, saved_properties } from '../object/saved-state.ts';
import { instantiate_with_script } from '../object/script-attachment.ts';
import { cache_resource, cached_resource, uncache_resource } from './resource-cache.ts';

/** `[COPY_TO](copy)`: gives a duplicate the state that is not in saved properties. Overrides call `super`. */
export const COPY_TO: unique symbol = Symbol('copy_to');

const MEMBERS = {
  /** Each instance of a scene that uses the resource gets its own copy. */
  resource_local_to_scene: property.bool(false).named('is_local_to_scene', 'set_local_to_scene'),
  /** Where the resource was loaded from. No two live resources share a path. */
  resource_path: property.string().named('get_path', 'set_path').transient(),
  /** A name of the user's choice. */
  resource_name: property.string().named('get_name', 'set_name'),
  /** The resource's id inside the scene file that holds it. */
  resource_scene_unique_id: property.string().named('get_scene_unique_id', 'set_scene_unique_id').transient(),
  /** Emitted when the resource's data changes. */
  changed: signal(),
  /** Emitted by `setup_local_to_scene`. */
  setup_local_to_scene_requested: signal(),
};

const local_scenes = new WeakMap<Resource, GodotObject>();

export interface Resource extends Members<typeof MEMBERS> {}

/** Data that nodes share: a mesh, a material, a scene... */
export class Resource extends RefCounted {
  static {
    bind_class(Resource, 'Resource', MEMBERS);
  }

  /** `duplicate_deep` shares every nested resource. */
  static readonly DEEP_DUPLICATE_NONE = 0;
  /** `duplicate_deep` copies the nested resources that have no file of their own. */
  static readonly DEEP_DUPLICATE_INTERNAL = 1;
  /** `duplicate_deep` copies every nested resource. */
  static readonly DEEP_DUPLICATE_ALL = 2;

  #path = '';

  /** A random id for `resource_scene_unique_id`. */
  static generate_scene_unique_id(): string {
    return Math.floor((1 + Math.random()) * 36 ** 5)
      .toString(36)
      .slice(1);
  }

  get resource_path(): string {
    return this.#path;
  }

  set resource_path(path: string) {
    const holder = cached_resource(path);
    if (holder && holder !== this)
      push_error(`Another resource has the path "${path}". Use take_over_path to replace it.`);
    else this.take_over_path(path);
  }

  /** Override to adjust the copy that a scene instance gets. */
  _setup_local_to_scene(): void {}

  /** Sets the path, taking it from any resource that has it. */
  take_over_path(path: string): void {
    uncache_resource(this.#path, this);
    cached_resource(path)?.set_path_cache('');
    this.#path = path;
    if (path) cache_resource(path, this);
  }

  /** Sets the path without making this the resource that `load` returns for it. */
  set_path_cache(path: string): void {
    this.#path = path;
  }

  /** Whether the resource has no file of its own. */
  is_built_in(): boolean {
    return this.#path === '' || this.#path.includes('::') || this.#path.startsWith('local://');
  }

  /** The root of the scene instance that this copy was made for, or null. */
  get_local_scene(): GodotObject | null {
    return local_scenes.get(this) ?? null;
  }

  /** Emits `setup_local_to_scene_requested` and calls `_setup_local_to_scene`. */
  setup_local_to_scene(): void {
    emit(this, 'setup_local_to_scene_requested');
    run_callback(this, this._setup_local_to_scene, '_setup_local_to_scene');
  }

  /** Emits `changed`. */
  emit_changed(): void {
    emit(this, 'changed');
  }

  /** A copy. With `deep`, arrays, dictionaries and nested resources that have no file of their own are copied too. */
  duplicate(deep = false): this {
    return deep ? this.duplicate_deep() : copy_resource(this, null, new Map());
  }

  /** A copy with its own arrays and dictionaries, and the nested resources that `mode` names. */
  duplicate_deep(mode: int = Resource.DEEP_DUPLICATE_INTERNAL): this {
    const wanted = (nested: Resource): boolean =>
      mode === Resource.DEEP_DUPLICATE_ALL || (mode === Resource.DEEP_DUPLICATE_INTERNAL && nested.is_built_in());
    return copy_resource(this, wanted, new Map());
  }

  [COPY_TO](_copy: Resource): void {}

  override [PROPERTY_CHANGED](_name: string): void {
    emit(this, 'changed');
  }

  override [DESCRIBE](): string {
    const label = this.#path || this.resource_name;
    return label ? `the ${this[CLASS_INFO].name} "${label}"` : super[DESCRIBE]();
  }
}

/** With `wanted` null, the copy is shallow. `copies` makes a resource that is used twice be copied once. */
function copy_resource<T extends Resource>(
  original: T,
  wanted: ((nested: Resource) => boolean) | null,
  copies: Map<Resource, Resource>,
): T {
  const known = copies.get(original);
  if (known) return known as T;
  const copy = instantiate_with_script(original[CLASS_INFO], original.get_script()) as T;
  copies.set(original, copy);
  original[COPY_TO](copy);
  const replace = (nested: object): unknown =>
    nested instanceof Resource && wanted?.(nested) ? copy_resource(nested, wanted, copies) : nested;
  for (const [name, value] of saved_properties(original)) {
    const copied = wanted ? copy_value(value, replace) : value;
    restore_property(copy, name, typeof value === 'function' ? NOT_COPIED : copied);
  }
  return copy;
}

/** The copy of a `resource_local_to_scene` resource for one scene instance, whose other copies are in `copies`. */
export function copy_for_scene(resource: Resource, scene: GodotObject, copies: Map<Resource, Resource>): Resource {
  const copy = copy_resource(resource, (nested) => nested.resource_local_to_scene, copies);
  for (const made of copies.values()) local_scenes.set(made, scene);
  return copy;
}
