import { bind_class } from './bind-class.ts';
import type { GodotObject } from './godot-object.ts';
import { instance_from_id, instance_id_of, is_instance_valid } from './lifetime.ts';
import { RefCounted } from './ref-counted.ts';

/** What `weakref` returns: a reference that does not keep its object alive. */
export class GodotWeakRef<T extends GodotObject = GodotObject> extends RefCounted {
  static {
    bind_class(GodotWeakRef, 'WeakRef');
  }

  readonly #id: number;

  constructor(object: T | null = null) {
    super();
    this.#id = is_instance_valid(object) ? instance_id_of(object) : 0;
  }

  /** The object, or null once it is freed or collected. */
  get_ref(): T | null {
    return instance_from_id(this.#id) as T | null;
  }
}

/** A reference that does not keep the object alive. */
export function weakref<T extends GodotObject>(object: T | null): GodotWeakRef<T> {
  return new GodotWeakRef(object);
}
