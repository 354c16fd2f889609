import { push_error } from '../../engine/log.ts';
import { Transform3D } from '../../engine/math/transform-3d.ts';
import type { int } from '../../engine/numbers.ts';
import type { GodotObject } from '../../engine/object/godot-object.ts';
import { is_instance_valid } from '../../engine/object/lifetime.ts';
import { type PhysicsObject, STALE_SHAPE } from '../../engine/physics/physics-object.ts';
import type { ShapePart } from '../../engine/physics/shape-data.ts';
import { geometry_of, SHAPE_USERS, type Shape3D } from './shapes/shape-3d.ts';

/** A group of shapes with one transform; usually those of one `CollisionShape3D`. */
export interface ShapeOwner {
  readonly id: int;
  readonly owner: GodotObject | null;
  transform: Transform3D;
  disabled: boolean;
}

/** The shapes of a collision object. A shape's index is its place in `entries`. */
export class ShapeOwners {
  readonly owners = new Map<int, ShapeOwner>();
  entries: { readonly group: ShapeOwner; readonly shape: Shape3D }[] = [];
  readonly #object: PhysicsObject;
  #watched: Shape3D[] = [];
  #next_id = 0;

  constructor(object: PhysicsObject) {
    this.#object = object;
    object.list_parts = () => this.#parts();
  }

  /** Has the object's shape built again. */
  readonly changed = (): void => this.#object.invalidate(STALE_SHAPE);

  create(owner: GodotObject | null): int {
    const id = this.#next_id++;
    this.owners.set(id, { id, owner, transform: Transform3D.IDENTITY, disabled: false });
    return id;
  }

  /** Null, after an error, for an unknown id. */
  find(id: int): ShapeOwner | null {
    const group = this.owners.get(id) ?? null;
    if (!group)
      push_error(`There is no shape owner ${id} in ${this.#object.describe()}. get_shape_owners() lists them.`);
    return group;
  }

  /** The indices of an owner's shapes. */
  indices_of(id: int): int[] {
    const group = this.find(id);
    return this.entries.flatMap((entry, i) => (entry.group === group ? i : []));
  }

  remove(indices: int[]): void {
    if (indices.length === 0) return;
    this.entries = this.entries.filter((_, i) => !indices.includes(i));
    this.changed();
  }

  /** The node that supplied the shape at an index, or null. */
  owner_at(index: int): GodotObject | null {
    const owner = this.entries[index]?.group.owner;
    return is_instance_valid(owner) ? owner : null;
  }

  /** Lets go of the shapes' change notices, so that a shared shape does not keep the object alive. */
  stop_watching(): void {
    for (const shape of this.#watched) shape[SHAPE_USERS].delete(this.changed);
    this.#watched = [];
  }

  #parts(): ShapePart[] {
    this.stop_watching();
    return this.entries.flatMap(({ group, shape }, index) => {
      if (group.disabled || !group.transform.is_finite()) return [];
      shape[SHAPE_USERS].add(this.changed);
      this.#watched.push(shape);
      return { data: geometry_of(shape), transform: group.transform, index };
    });
  }
}
