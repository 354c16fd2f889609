import { push_error } from '../../engine/log.ts';
import type { Basis } from '../../engine/math/basis.ts';
import { Vector3 } from '../../engine/math/vector3.ts';
import type { int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { emit } from '../../engine/object/connections.ts';
import { run_callback } from '../../engine/object/coroutine.ts';
import { DESCRIBE, PROPERTY_CHANGED } from '../../engine/object/hooks.ts';
import type { Members } from '../../engine/object/members.ts';
import { default_of, store } from '../../engine/object/stored-property.ts';
import { jolt } from '../../engine/physics/jolt-module.ts';
import { MOTION_ANGULAR, MOTION_LINEAR } from '../../engine/physics/jolt-values.ts';
import type { BodyMode, PhysicsBody } from '../../engine/physics/physics-body.ts';
import { type JoltLink, type PhysicsObject, STALE_SETTINGS, STALE_SHAPE } from '../../engine/physics/physics-object.ts';
import { PAIR_BASE } from '../../engine/physics/shape-queries.ts';
import { str } from '../../engine/variant/str.ts';
import type { Node3D } from '../3d/node-3d.ts';
import { SPATIAL } from '../3d/transform-store.ts';
import { node_of, PHYSICS_OBJECT, PRESENCE_CHANGED } from './collision-object-3d.ts';
import { BODY_MODE, PhysicsBody3D } from './physics-body-3d.ts';
import { body_state_of, type PhysicsDirectBodyState3D } from './physics-direct-body-state-3d.ts';
import { MaterialLink } from './physics-material.ts';
import { RIGID_BODY_MEMBERS } from './rigid-body-members.ts';
import { show_body } from './show-body.ts';
import { TouchTracker } from './touch-tracker.ts';

export interface RigidBody3D extends Members<typeof RIGID_BODY_MEMBERS> {}

/** A body that gravity, forces and collisions move. Offsets are from its origin, along the world's axes. */
export class RigidBody3D extends PhysicsBody3D {
  static {
    bind_class(RigidBody3D, 'RigidBody3D', RIGID_BODY_MEMBERS);
  }

  /** Frozen, it is like a `StaticBody3D`. */
  static readonly FREEZE_MODE_STATIC = 0;
  /** Frozen, it is like an `AnimatableBody3D`: moving it pushes others. */
  static readonly FREEZE_MODE_KINEMATIC = 1;
  /** The centre of mass comes from the shapes. */
  static readonly CENTER_OF_MASS_MODE_AUTO = 0;
  /** The centre of mass is `center_of_mass`. */
  static readonly CENTER_OF_MASS_MODE_CUSTOM = 1;
  /** Its damping adds to that of its surroundings. */
  static readonly DAMP_MODE_COMBINE = 0;
  /** Its damping is all that there is. */
  static readonly DAMP_MODE_REPLACE = 1;

  /** The linear and the angular velocity as scripts see them: plain numbers, so that a step allocates nothing. */
  readonly #velocities = [0.5, 0, 0, 0, 0, 0].fill(0);
  #sleeping = false;
  #material: MaterialLink | null = null;
  #touching: TouchTracker | null = null;
  #state: PhysicsDirectBodyState3D | null = null;

  constructor() {
    super();
    this[PHYSICS_OBJECT].mode = 'rigid';
    this[PHYSICS_OBJECT].on_moved = (link) => this.#on_stepped(link);
  }

  get linear_velocity(): Vector3 {
    return new Vector3(this.#velocities[0], this.#velocities[1], this.#velocities[2]);
  }

  set linear_velocity(velocity: Vector3) {
    this[PHYSICS_OBJECT].set_linear_velocity(velocity);
    this.#velocities.splice(0, 3, velocity.x, velocity.y, velocity.z);
  }

  get angular_velocity(): Vector3 {
    return new Vector3(this.#velocities[3], this.#velocities[4], this.#velocities[5]);
  }

  set angular_velocity(velocity: Vector3) {
    this[PHYSICS_OBJECT].set_angular_velocity(velocity);
    this.#velocities.splice(3, 3, velocity.x, velocity.y, velocity.z);
  }

  get sleeping(): boolean {
    return this.#sleeping;
  }

  set sleeping(sleeping: boolean) {
    this.#sleeping = sleeping;
    if (sleeping) this[PHYSICS_OBJECT].sleep();
    else this[PHYSICS_OBJECT].wake();
  }

  get constant_force(): Vector3 {
    return this[PHYSICS_OBJECT].constant_force;
  }

  set constant_force(force: Vector3) {
    this[PHYSICS_OBJECT].set_constant_forces(force, this.constant_torque);
  }

  get constant_torque(): Vector3 {
    return this[PHYSICS_OBJECT].constant_torque;
  }

  set constant_torque(torque: Vector3) {
    this[PHYSICS_OBJECT].set_constant_forces(this.constant_force, torque);
  }

  /** Override to read and change the simulated state, once per tick while the body is awake. */
  _integrate_forces(_state: PhysicsDirectBodyState3D): void {}

  /** Gives it a kick that does not turn it. */
  apply_central_impulse(impulse: Vector3): void {
    this[PHYSICS_OBJECT].apply_impulse(impulse, null);
  }

  /** Gives it a kick at an offset. */
  apply_impulse(impulse: Vector3, position: Vector3 = Vector3.ZERO): void {
    this[PHYSICS_OBJECT].apply_impulse(impulse, position);
  }

  /** Gives it a sudden spin. */
  apply_torque_impulse(impulse: Vector3): void {
    this[PHYSICS_OBJECT].apply_torque_impulse(impulse);
  }

  /** Pushes it during the next step, without turning it. */
  apply_central_force(force: Vector3): void {
    this[PHYSICS_OBJECT].apply_force(force, null);
  }

  /** Pushes it at an offset during the next step. */
  apply_force(force: Vector3, position: Vector3 = Vector3.ZERO): void {
    this[PHYSICS_OBJECT].apply_force(force, position);
  }

  /** Twists it during the next step. */
  apply_torque(torque: Vector3): void {
    this[PHYSICS_OBJECT].apply_torque(torque);
  }

  /** Adds to `constant_force`. */
  add_constant_central_force(force: Vector3): void {
    this.constant_force = this.constant_force.add(force);
  }

  /** Adds a force at an offset to `constant_force` and `constant_torque`. */
  add_constant_force(force: Vector3, position: Vector3 = Vector3.ZERO): void {
    this[PHYSICS_OBJECT].add_constant_force(force, position);
  }

  /** Adds to `constant_torque`. */
  add_constant_torque(torque: Vector3): void {
    this.constant_torque = this.constant_torque.add(torque);
  }

  /** Sets the velocity along the direction of `axis_velocity`, and keeps the rest: a jump. */
  set_axis_velocity(axis_velocity: Vector3): void {
    const axis = axis_velocity.normalized();
    const velocity = this.linear_velocity;
    this.linear_velocity = velocity.sub(axis.mul(axis.dot(velocity))).add(axis_velocity);
  }

  /** What turns a torque into an angular acceleration, along the world's axes. */
  get_inverse_inertia_tensor(): Basis {
    return this.#direct_state().inverse_inertia_tensor;
  }

  /** How many contact points were recorded; see `max_contacts_reported`. */
  get_contact_count(): int {
    return this[PHYSICS_OBJECT].contacts.length;
  }

  /** The bodies that it touches. Needs `contact_monitor`. */
  get_colliding_bodies(): Node3D[] {
    if (!this.#touching)
      push_error(`get_colliding_bodies needs contact_monitor and max_contacts_reported set on ${this[DESCRIBE]()}.`);
    return this.#touching?.objects.flatMap((body) => node_of(body) ?? []) ?? [];
  }

  override [BODY_MODE](): BodyMode {
    if (!this.freeze) return 'rigid';
    return this.freeze_mode === RigidBody3D.FREEZE_MODE_KINEMATIC ? 'kinematic' : 'static';
  }

  override [PRESENCE_CHANGED](): void {
    super[PRESENCE_CHANGED]();
    const body = this[PHYSICS_OBJECT];
    if (this.physics_material_override) this.#material ??= new MaterialLink(body);
    this.#material?.follow(body.space && this.physics_material_override);
    if (!body.space) this.#touching?.clear(false);
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === 'freeze' || name === 'freeze_mode' || name === 'physics_material_override') this[PRESENCE_CHANGED]();
    else if (name === 'contact_monitor') {
      this.#touching?.clear(false);
      this.#touching = this.contact_monitor ? new TouchTracker(this) : null;
    } else if (name in RIGID_BODY_MEMBERS) this.#copy_settings(name);
  }

  #copy_settings(name: string): void {
    const body = this[PHYSICS_OBJECT];
    const value = this.get(name);
    if (!(this.mass > 0) || (value instanceof Vector3 ? !value.is_finite() : !Number.isFinite(Number(value)))) {
      push_error(
        `Cannot set "${name}" of ${this[DESCRIBE]()} to ${str(value)}: it must be finite, and a mass above zero.`,
      );
      store(this, name, name === 'mass' ? body.mass : default_of(RIGID_BODY_MEMBERS[name as 'mass']));
    }
    body.mass = this.mass;
    body.inertia = this.inertia;
    body.center_of_mass =
      this.center_of_mass_mode === RigidBody3D.CENTER_OF_MASS_MODE_CUSTOM ? this.center_of_mass : null;
    body.gravity_scale = this.gravity_scale;
    body.linear_damp = this.linear_damp;
    body.angular_damp = this.angular_damp;
    body.replaces_linear_damp = this.linear_damp_mode === RigidBody3D.DAMP_MODE_REPLACE;
    body.replaces_angular_damp = this.angular_damp_mode === RigidBody3D.DAMP_MODE_REPLACE;
    body.locks_rotation = this.lock_rotation;
    body.can_sleep = this.can_sleep;
    body.is_continuous = this.continuous_cd;
    body.has_custom_integrator = this.custom_integrator;
    body.max_contacts = Math.max(this.max_contacts_reported, 0);
    body.invalidate(name.startsWith('center_of_mass') ? STALE_SHAPE : STALE_SETTINGS);
  }

  #direct_state(): PhysicsDirectBodyState3D {
    this.#state ??= body_state_of(this[PHYSICS_OBJECT]);
    return this.#state;
  }

  #on_stepped(link: JoltLink): void {
    const body = this[PHYSICS_OBJECT];
    this.#read_back(link);
    if (body.link && this._integrate_forces !== RigidBody3D.prototype._integrate_forces) {
      const before = this.global_transform;
      run_callback(this, this._integrate_forces, '_integrate_forces', this.#direct_state());
      if (body.link && !this.global_transform.equals(before)) body.move_to(this.global_transform);
      if (body.link) this.#read_back(body.link);
    }
    if (body.link && this.#touching) report_contacts(body, this.#touching);
  }

  #read_back(link: JoltLink): void {
    const body = this[PHYSICS_OBJECT];
    const heap = jolt.HEAPF32;
    const velocities = this.#velocities;
    for (let i = 0; i < 3; i++) {
      velocities[i] = heap[link.motion_word + MOTION_LINEAR + i];
      velocities[i + 3] = heap[link.motion_word + MOTION_ANGULAR + i];
    }
    // A frozen body is where its script put it.
    if (body.mode === 'rigid') show_body(this[SPATIAL], body, link);
    if (this.#sleeping !== body.is_awake) return;
    this.#sleeping = !body.is_awake;
    emit(this, 'sleeping_state_changed');
  }
}

function report_contacts(body: PhysicsBody, touching: TouchTracker): void {
  const now = new Map<PhysicsObject, number[]>(touching.objects.map((other) => [other, []]));
  for (const { other, shape, other_shape } of body.contacts) {
    now.set(other, [...(now.get(other) ?? []), other_shape * PAIR_BASE + shape]);
  }
  // What has parted is told first.
  for (const [other, pairs] of now) if (pairs.length === 0) touching.update(body, other, pairs);
  for (const [other, pairs] of now) if (pairs.length > 0) touching.update(body, other, pairs);
}
