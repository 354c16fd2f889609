import { push_error, warn_once } from '../../../engine/log.ts';
import { Vector3 } from '../../../engine/math/vector3.ts';
import type { float, int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { DESCRIBE, NOTIFY } from '../../../engine/object/hooks.ts';
import { is_instance_valid } from '../../../engine/object/lifetime.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import type { PhysicsSpace } from '../../../engine/physics/physics-space.ts';
import type { QueryFilter } from '../../../engine/physics/query-filter.ts';
import type { CollisionObject3D } from '../collision-object-3d.ts';
import type { Shape3D } from '../shapes/shape-3d.ts';
import { CAST, CAST_MEMBERS, CastNode, notify_cast, UPDATE } from './cast-node.ts';
import { type RestInfo, rest_info, ShapeQuery } from './shape-query.ts';

const MEMBERS = {
  ...CAST_MEMBERS,
  /** The shape to sweep. */
  shape: property.object<Shape3D>('Shape3D'),
  /** How much the shape is grown. */
  margin: property.float(0),
  /** The most objects that it reports. */
  max_results: property.int(32),
  /** Everything that it hit, deepest first. */
  collision_result: property.array<RestInfo>().read_only(),
};

/** Metres by which the shape is grown where it stops, so that rounding cannot lose what stopped it. */
const REACH = 2e-4;

export interface ShapeCast3D extends Members<typeof MEMBERS> {}

/** Sweeps a shape to `target_position` on every physics tick, and lists what it touches where it stops. */
export class ShapeCast3D extends CastNode {
  static {
    bind_class(ShapeCast3D, 'ShapeCast3D', MEMBERS);
  }

  #results: RestInfo[] = [];
  #safe = 1;
  #unsafe = 1;

  get collision_result(): RestInfo[] {
    return [...this.#results];
  }

  /** Looks now, even when it is not enabled. */
  force_shapecast_update(): void {
    this[UPDATE]();
  }

  /** Whether it hit something. */
  is_colliding(): boolean {
    return this.#results.length > 0;
  }

  /** How many objects it hit. */
  get_collision_count(): int {
    return this.#results.length;
  }

  /** One of the objects that it hit; null once that is freed. */
  get_collider(index: int): CollisionObject3D | null {
    const collider = this.#at(index)?.collider;
    return is_instance_valid(collider) ? collider : null;
  }

  /** The same as `get_collider`: an object stands for its RID. */
  get_collider_rid(index: int): CollisionObject3D | null {
    return this.get_collider(index);
  }

  /** The index of the shape that it hit, within that object. */
  get_collider_shape(index: int): int {
    return this.#at(index)?.shape ?? 0;
  }

  /** Where it touches that object, in the world. */
  get_collision_point(index: int): Vector3 {
    return this.#at(index)?.point ?? Vector3.ZERO;
  }

  /** The way that the surface faces there. */
  get_collision_normal(index: int): Vector3 {
    return this.#at(index)?.normal ?? Vector3.ZERO;
  }

  /** The share of the way that is free. */
  get_closest_collision_safe_fraction(): float {
    return this.#safe;
  }

  /** The share of the way at which it touches. */
  get_closest_collision_unsafe_fraction(): float {
    return this.#unsafe;
  }

  [CAST](space: PhysicsSpace | null, filter: QueryFilter): void {
    this.#results = [];
    if (!space) return;
    if (!this.shape) {
      warn_once(`There is nothing to sweep: set the shape of ${this[DESCRIBE]()}.`);
      return;
    }
    const transform = this.global_transform;
    const motion = transform.basis.xform(this.target_position);
    const query = new ShapeQuery(space, this.shape, transform, this.margin, filter);
    [this.#safe, this.#unsafe] = motion.equals(Vector3.ZERO) ? [0, 0] : query.cast(motion);
    // When nothing blocks the way, what is left to find is what the shape starts in.
    const is_blocked = this.#safe < this.#unsafe;
    const hits = is_blocked ? query.touch(motion.mul(this.#unsafe), REACH) : query.touch();
    const deepest = hits.filter((hit, i) => hits.findIndex((other) => other.object === hit.object) === i);
    this.#results = deepest.slice(0, this.max_results).map(rest_info);
  }

  override [NOTIFY](what: int): void {
    notify_cast(this, what);
  }

  #at(index: int): RestInfo | undefined {
    const results = this.#results;
    if (!results[index]) push_error(`There is no collision ${index}: ${this[DESCRIBE]()} has ${results.length}.`);
    return results[index];
  }
}
