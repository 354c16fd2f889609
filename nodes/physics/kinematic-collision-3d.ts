import { push_error } from '../../engine/log.ts';
import { Vector3 } from '../../engine/math/vector3.ts';
import type { float, int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import type { GodotObject } from '../../engine/object/godot-object.ts';
import { RefCounted } from '../../engine/object/ref-counted.ts';
import type { Motion, MotionCollision } from '../../engine/physics/motion-test.ts';
import type { PhysicsObject } from '../../engine/physics/physics-object.ts';
import { type CollisionObject3D, node_of, SHAPE_OWNERS } from './collision-object-3d.ts';

/** The motion that a `KinematicCollision3D` describes, and the body that made it. */
export const MOTION: unique symbol = Symbol('motion');

/** What a moving body ran into. Where it met several surfaces, index 0 is the deepest. */
export class KinematicCollision3D extends RefCounted {
  static {
    bind_class(KinematicCollision3D, 'KinematicCollision3D');
  }

  [MOTION]: { body: PhysicsObject; motion: Motion } | null = null;

  /** How far the body got. */
  get_travel(): Vector3 {
    return this[MOTION]?.motion.travel ?? Vector3.ZERO;
  }

  /** The part of the motion that was left. */
  get_remainder(): Vector3 {
    return this[MOTION]?.motion.remainder ?? Vector3.ZERO;
  }

  /** How far the body overlapped the deepest surface, its margin included. */
  get_depth(): float {
    return this[MOTION]?.motion.collisions[0]?.depth ?? 0;
  }

  /** How many surfaces it met. */
  get_collision_count(): int {
    return this[MOTION]?.motion.collisions.length ?? 0;
  }

  /** The point of contact, in the world. */
  get_position(collision_index: int = 0): Vector3 {
    return this.#at(collision_index)?.on_object ?? Vector3.ZERO;
  }

  /** The direction in which the surface faces. */
  get_normal(collision_index: int = 0): Vector3 {
    return this.#at(collision_index)?.normal ?? Vector3.ZERO;
  }

  /** How steep the surface is, in radians. */
  get_angle(collision_index: int = 0, up_direction: Vector3 = Vector3.UP): float {
    return this.get_normal(collision_index).angle_to(up_direction);
  }

  /** The moving body's own shape node that touched. */
  get_local_shape(collision_index: int = 0): GodotObject | null {
    return node_of(this[MOTION]?.body)?.[SHAPE_OWNERS].owner_at(this.#at(collision_index)?.local_shape ?? -1) ?? null;
  }

  /** The body that was hit; null once it is freed. */
  get_collider(collision_index: int = 0): CollisionObject3D | null {
    return node_of(this.#at(collision_index)?.object);
  }

  /** The instance id of the body that was hit. */
  get_collider_id(collision_index: int = 0): int {
    return this.get_collider(collision_index)?.get_instance_id() ?? 0;
  }

  /** The same as `get_collider`: an object stands for its RID. */
  get_collider_rid(collision_index: int = 0): CollisionObject3D | null {
    return this.get_collider(collision_index);
  }

  /** The shape node that was hit. */
  get_collider_shape(collision_index: int = 0): GodotObject | null {
    return (
      this.get_collider(collision_index)?.[SHAPE_OWNERS].owner_at(this.get_collider_shape_index(collision_index)) ??
      null
    );
  }

  /** The index of the shape that was hit, within its body. */
  get_collider_shape_index(collision_index: int = 0): int {
    return this.#at(collision_index)?.shape ?? 0;
  }

  /** How fast the surface moves at the point of contact. */
  get_collider_velocity(collision_index: int = 0): Vector3 {
    return this.#at(collision_index)?.velocity ?? Vector3.ZERO;
  }

  #at(index: int): MotionCollision | undefined {
    const collision = this[MOTION]?.motion.collisions[index];
    if (!collision)
      push_error(`There is no collision ${index}: get_collision_count() is ${this.get_collision_count()}.`);
    return collision;
  }
}

export function collision_of(body: PhysicsObject, motion: Motion): KinematicCollision3D {
  const collision = new KinematicCollision3D();
  collision[MOTION] = { body, motion };
  return collision;
}
