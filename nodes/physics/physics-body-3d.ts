import { push_error } from '../../engine/log.ts';
import type { Transform3D } from '../../engine/math/transform-3d.ts';
import type { Vector3 } from '../../engine/math/vector3.ts';
import type { float, int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { ALIVE, DESCRIBE, PROPERTY_CHANGED } from '../../engine/object/hooks.ts';
import { type Members, type Property, property } from '../../engine/object/members.ts';
import { is_physics_loaded } from '../../engine/physics/jolt-module.ts';
import { plan_move, test_motion } from '../../engine/physics/motion-test.ts';
import type { BodyMode, PhysicsBody } from '../../engine/physics/physics-body.ts';
import { STALE_SETTINGS } from '../../engine/physics/physics-object.ts';
import { str } from '../../engine/variant/str.ts';
import type { Node } from '../main/node.ts';
import {
  CollisionObject3D,
  IS_DISABLED,
  MOVED,
  node_of,
  PHYSICS_OBJECT,
  PRESENCE_CHANGED,
} from './collision-object-3d.ts';
import { collision_of, type KinematicCollision3D, MOTION } from './kinematic-collision-3d.ts';
import { report_missing_physics } from './world-spaces.ts';

/** `[BODY_MODE]()`: how the body takes part while it is enabled. */
export const BODY_MODE: unique symbol = Symbol('body_mode');

const lock = (): Property<boolean, null, null> => property.bool(false).named(null, null);

const MEMBERS = {
  /** Stops it from moving along the world's X axis. */
  axis_lock_linear_x: lock(),
  /** Stops it from moving along the world's Y axis. */
  axis_lock_linear_y: lock(),
  /** Stops it from moving along the world's Z axis. */
  axis_lock_linear_z: lock(),
  /** Stops it from turning about the world's X axis. */
  axis_lock_angular_x: lock(),
  /** Stops it from turning about the world's Y axis. */
  axis_lock_angular_y: lock(),
  /** Stops it from turning about the world's Z axis. */
  axis_lock_angular_z: lock(),
};

/** In the order of the bits of `PhysicsServer3D.BODY_AXIS_*`. */
const LOCKS = /* @__PURE__ */ Object.keys(MEMBERS) as (keyof typeof MEMBERS)[];

export interface PhysicsBody3D extends Members<typeof MEMBERS> {}

/** Something solid: the base of static, rigid and character bodies. */
export class PhysicsBody3D extends CollisionObject3D {
  static {
    bind_class(PhysicsBody3D, 'PhysicsBody3D', MEMBERS, { abstract: true });
  }

  declare readonly [PHYSICS_OBJECT]: PhysicsBody;
  #exceptions: Set<PhysicsBody3D> | null = null;

  /** Moves along `motion` until it hits something, and says what; null if the way was free. */
  move_and_collide(
    motion: Vector3,
    test_only: boolean = false,
    safe_margin: float = 0.001,
    recovery_as_collision: boolean = false,
    max_collisions: int = 1,
  ): KinematicCollision3D | null {
    if (!can_move(this, motion)) return null;
    const body = this[PHYSICS_OBJECT];
    const from = this.global_transform;
    const result = plan_move(body, from, motion, { margin: safe_margin, max_collisions, recovery_as_collision }, true);
    if (!test_only) this.global_transform = from.translated(result.travel);
    return result.collisions.length > 0 ? collision_of(body, result) : null;
  }

  /** Whether it would hit something going along `motion` from `from`. Fills `collision`, if one is given. */
  test_move(
    from: Transform3D,
    motion: Vector3,
    collision: KinematicCollision3D | null = null,
    safe_margin: float = 0.001,
    recovery_as_collision: boolean = false,
    max_collisions: int = 1,
  ): boolean {
    if (!can_move(this, motion)) return false;
    const body = this[PHYSICS_OBJECT];
    const result = test_motion(body, from, motion, { margin: safe_margin, max_collisions, recovery_as_collision });
    if (collision) collision[MOTION] = { body, motion: result };
    return result.collisions.length > 0;
  }

  /** The gravity where it is, areas and its own scale included. */
  get_gravity(): Vector3 {
    return this[PHYSICS_OBJECT].total_gravity();
  }

  /** Locks or frees the axes in `axis`, a sum of `PhysicsServer3D.BODY_AXIS_*`. */
  set_axis_lock(axis: int, lock: boolean): void {
    for (const [bit, name] of LOCKS.entries()) if (axis & (1 << bit)) this[name] = lock;
  }

  /** Whether any axis in `axis` is locked. */
  get_axis_lock(axis: int): boolean {
    return (this[PHYSICS_OBJECT].locked_axes & axis) !== 0;
  }

  /** The bodies that it was told to pass through, by a script or a joint. */
  get_collision_exceptions(): PhysicsBody3D[] {
    return [...(this[PHYSICS_OBJECT].exceptions?.keys() ?? [])].flatMap(
      (body) => (node_of(body) as PhysicsBody3D | null) ?? [],
    );
  }

  /** Makes the two bodies pass through each other. */
  add_collision_exception_with(body: Node): void {
    if (!this.#is_body(body) || this.#exceptions?.has(body)) return;
    this.#exceptions ??= new Set();
    for (const other of this.#exceptions) if (!other[ALIVE]) this.#drop_exception(other);
    this.#exceptions.add(body);
    this[PHYSICS_OBJECT].count_exception(body[PHYSICS_OBJECT], 1);
  }

  /** Undoes `add_collision_exception_with`. */
  remove_collision_exception_with(body: Node): void {
    if (this.#is_body(body)) this.#drop_exception(body);
  }

  [BODY_MODE](): BodyMode {
    return 'static';
  }

  override [MOVED](): void {
    this[PHYSICS_OBJECT].move_to(this.global_transform);
  }

  override [PRESENCE_CHANGED](): void {
    const is_held = this[IS_DISABLED] && this.disable_mode === CollisionObject3D.DISABLE_MODE_MAKE_STATIC;
    this[PHYSICS_OBJECT].set_mode(is_held ? 'static' : this[BODY_MODE]());
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (!name.startsWith('axis_lock_')) return;
    this[PHYSICS_OBJECT].locked_axes = LOCKS.reduce((bits, key, bit) => bits | (Number(this[key]) << bit), 0);
    this[PHYSICS_OBJECT].invalidate(STALE_SETTINGS);
  }

  #drop_exception(body: PhysicsBody3D): void {
    if (this.#exceptions?.delete(body)) this[PHYSICS_OBJECT].count_exception(body[PHYSICS_OBJECT], -1);
  }

  #is_body(node: Node): node is PhysicsBody3D {
    if (node instanceof PhysicsBody3D) return true;
    push_error(`A collision exception of ${this[DESCRIBE]()} must be a PhysicsBody3D, which ${str(node)} is not.`);
    return false;
  }
}

/** False, after an error, when a body cannot be moved along `motion`. */
export function can_move(node: PhysicsBody3D, motion: Vector3): boolean {
  if (!is_physics_loaded()) report_missing_physics(node);
  else if (!node[PHYSICS_OBJECT].space)
    push_error(`Cannot move ${node[DESCRIBE]()}: it is outside the tree, or disabled.`);
  else if (!motion.is_finite())
    push_error(`Cannot move ${node[DESCRIBE]()} by ${str(motion)}. Look for a division by zero.`);
  else return true;
  return false;
}
