import { push_error } from '../log.ts';
import { Basis } from '../math/basis.ts';
import { Transform3D } from '../math/transform-3d.ts';
import { Vector3 } from '../math/vector3.ts';
import { type Environment, environment_at } from './area-field.ts';
import { TREE_MOVING, TREE_STATIC } from './collision-layers.ts';
import type { Contact } from './contact-listener.ts';
import { jolt } from './jolt-module.ts';
import {
  BODY_POSITION,
  from_rotation,
  from_vector,
  MOTION_ANGULAR,
  MOTION_FORCE,
  MOTION_LINEAR,
  MOTION_TORQUE,
  type Pose,
  read_vector,
  to_point,
  to_rotation,
  to_vector,
} from './jolt-values.ts';
import { ALL_AXES, ANGULAR_AXES, write_mass } from './mass-properties.ts';
import type { PhysicsArea } from './physics-area.ts';
import type { PhysicsJoint } from './physics-joint.ts';
import { type JoltLink, PhysicsObject, STALE_SETTINGS } from './physics-object.ts';
import type { PhysicsSpace } from './physics-space.ts';

/** A kinematic body is swept to where it is put, pushing what is in the way; a rigid one is simulated. */
export type BodyMode = 'static' | 'kinematic' | 'rigid';

/** A static, kinematic or rigid body. After changing a field, call `invalidate`. */
export class PhysicsBody extends PhysicsObject {
  readonly is_area = false;
  mode: BodyMode = 'static';
  mass = 1;
  inertia = Vector3.ZERO;
  center_of_mass: Vector3 | null = null;
  /** Negative for a rough surface, whose friction wins over a lower one. */
  friction = 1;
  /** Negative for an absorbent surface, which takes bounce away. */
  bounce = 0;
  gravity_scale = 1;
  linear_damp = 0;
  angular_damp = 0;
  replaces_linear_damp = false;
  replaces_angular_damp = false;
  constant_force = Vector3.ZERO;
  constant_torque = Vector3.ZERO;
  locked_axes = 0;
  locks_rotation = false;
  can_sleep = true;
  is_continuous = false;
  has_custom_integrator = false;
  is_character = false;
  max_contacts = 0;
  /** How the surface of a static or kinematic body seems to move, like a conveyor belt's. */
  surface_linear = Vector3.ZERO;
  surface_angular = Vector3.ZERO;
  /** The contacts of the last step in which the body was awake, when `max_contacts` asks for them. */
  readonly contacts: Contact[] = [];
  /** The bodies that this one ignores, with how many reasons there are for each. */
  exceptions: Map<PhysicsBody, number> | null = null;
  joints: Set<PhysicsJoint> | null = null;
  /** The areas that change its gravity or damping. */
  readonly areas: PhysicsArea[] = [];
  is_awake = false;
  /** The space whose list of moving bodies holds it. */
  listed_in: PhysicsSpace | null = null;
  /** Whether a step has moved it since `on_moved` was last called. */
  has_stepped = false;
  /** Called at the start of a tick, when the last step simulated the body. */
  on_moved: ((link: JoltLink) => void) | null = null;
  #applied_mode: BodyMode = 'static';
  #target: Pose | null = null;
  /** The environment that the last step used. */
  #surroundings: Environment | null = null;
  /** What the body starts with when it next gets into Jolt. */
  #start_linear = Vector3.ZERO;
  #start_angular = Vector3.ZERO;
  #starts_asleep = false;
  #waiting: ((link: JoltLink) => void)[] | null = null;

  set_mode(mode: BodyMode): void {
    if (mode === this.mode) return;
    const target = this.#target;
    this.#target = null;
    this.mode = mode;
    this.surface_linear = this.surface_angular = Vector3.ZERO;
    if (target) this.place(new Transform3D(new Basis(target.rotation).scaled_local(target.scale), target.position));
    this.invalidate(STALE_SETTINGS);
    if (this.link) this.commit();
  }

  /** Puts the body somewhere; a kinematic one travels there during the next step. */
  move_to(transform: Transform3D): void {
    if (this.mode === 'kinematic' && this.space) {
      this.#target = this.checked_pose(transform) ?? this.#target;
      if (this.#target) this.wake();
    } else {
      this.place(transform);
      if (this.mode === 'rigid') this.wake();
    }
  }

  /** Where Jolt has the body. */
  get_transform(): Transform3D {
    const body = this.commit()?.body;
    const basis = new Basis(body ? from_rotation(body.GetRotation()) : this.pose.rotation);
    return new Transform3D(
      basis.scaled_local(this.pose.scale),
      body ? from_vector(body.GetPosition()) : this.pose.position,
    );
  }

  /** The centre of mass, in the world. */
  get_center(): Vector3 {
    return this.link ? read_vector(this.link.word + BODY_POSITION) : this.pose.position;
  }

  get_linear_velocity(): Vector3 {
    return this.link ? read_vector(this.link.motion_word + MOTION_LINEAR) : this.#start_linear;
  }

  get_angular_velocity(): Vector3 {
    return this.link ? read_vector(this.link.motion_word + MOTION_ANGULAR) : this.#start_angular;
  }

  set_linear_velocity(velocity: Vector3): void {
    if (!this.#is_usable(velocity, 'velocity')) return;
    if (this.mode !== 'rigid') {
      this.surface_linear = velocity;
      this.space?.contacts.review(this);
    } else if (this.link) this.commit()?.body.SetLinearVelocityClamped(to_vector(velocity));
    else this.#start_linear = velocity;
    if (this.link) this.wake();
  }

  set_angular_velocity(velocity: Vector3): void {
    if (!this.#is_usable(velocity, 'angular velocity')) return;
    if (this.mode !== 'rigid') {
      this.surface_angular = velocity;
      this.space?.contacts.review(this);
    } else if (this.link) this.commit()?.body.SetAngularVelocityClamped(to_vector(velocity));
    else this.#start_angular = velocity;
    if (this.link) this.wake();
  }

  override velocity_at(point: Vector3): Vector3 {
    const spin = this.get_angular_velocity().add(this.surface_angular);
    return this.get_linear_velocity()
      .add(this.surface_linear)
      .add(spin.cross(point.sub(this.get_center())));
  }

  /** `offset` is from the body's origin, along the world's axes; null is the centre of mass. */
  apply_impulse(impulse: Vector3, offset: Vector3 | null): void {
    this.#push(impulse, offset, ({ body }) => {
      if (offset) body.AddImpulse(to_vector(impulse), to_point(from_vector(body.GetPosition()).add(offset)));
      else body.AddImpulse(to_vector(impulse));
    });
  }

  apply_torque_impulse(impulse: Vector3): void {
    this.#push(impulse, null, ({ body }) => body.AddAngularImpulse(to_vector(impulse)));
  }

  apply_force(force: Vector3, offset: Vector3 | null): void {
    if (this.has_custom_integrator) return;
    this.#push(force, offset, ({ body }) => {
      if (offset) body.AddForce(to_vector(force), to_point(from_vector(body.GetPosition()).add(offset)));
      else body.AddForce(to_vector(force));
    });
  }

  apply_torque(torque: Vector3): void {
    if (!this.has_custom_integrator) this.#push(torque, null, ({ body }) => body.AddTorque(to_vector(torque)));
  }

  add_constant_force(force: Vector3, offset: Vector3): void {
    const { origin } = this.get_transform();
    const lever = offset.sub(this.get_center().sub(origin));
    this.set_constant_forces(this.constant_force.add(force), this.constant_torque.add(lever.cross(force)));
  }

  set_constant_forces(force: Vector3, torque: Vector3): void {
    if (!this.#is_usable(force.add(torque), 'constant force')) return;
    this.constant_force = force;
    this.constant_torque = torque;
    if (this.link) this.wake();
  }

  wake(): void {
    this.#starts_asleep = false;
    if (this.link && this.#applied_mode !== 'static') this.space?.bodies.ActivateBody(this.link.id);
  }

  sleep(): void {
    if (this.link) this.space?.bodies.DeactivateBody((this.commit() ?? this.link).id);
    else this.#starts_asleep = true;
  }

  /** Adds a reason to ignore `other`, or with -1 takes one away. */
  count_exception(other: PhysicsBody, change: 1 | -1): void {
    this.exceptions ??= new Map();
    const count = (this.exceptions.get(other) ?? 0) + change;
    if (count > 0) this.exceptions.set(other, count);
    else this.exceptions.delete(other);
    this.invalidate(STALE_SETTINGS);
  }

  ignores(other: PhysicsBody): boolean {
    return this.exceptions?.has(other) === true || other.exceptions?.has(this) === true;
  }

  /** Gravity and damping where the body is, before its own scale and damping. */
  environment(space: PhysicsSpace): Environment {
    return (this.mode === 'rigid' && this.#surroundings) || this.#look_around(space);
  }

  #look_around(space: PhysicsSpace): Environment {
    return this.areas.length === 0
      ? space.environment
      : environment_at(this.get_transform().origin, this.areas, space.environment);
  }

  total_gravity(): Vector3 {
    return this.space ? this.environment(this.space).gravity.mul(this.gravity_scale) : Vector3.ZERO;
  }

  total_linear_damp(around: Environment): number {
    return this.linear_damp + (this.replaces_linear_damp ? 0 : around.linear_damp);
  }

  total_angular_damp(around: Environment): number {
    return this.angular_damp + (this.replaces_angular_damp ? 0 : around.angular_damp);
  }

  /** Readies an awake body for a step. Godot damps before it accelerates, and Jolt after, so both are done here. */
  prepare(space: PhysicsSpace, link: JoltLink, delta: number): void {
    if (this.contacts.length > 0) this.contacts.length = 0;
    const heap = jolt.HEAPF32;
    const at = link.motion_word;
    if (this.#applied_mode === 'kinematic') {
      heap.fill(0, at + MOTION_LINEAR, at + MOTION_ANGULAR + 4);
      const target = this.#target;
      if (!target) return;
      link.body.MoveKinematic(to_point(target.position), to_rotation(target.rotation), delta);
      this.pose = target;
      this.#target = null;
      return;
    }
    this.#surroundings = this.#look_around(space);
    if (!this.has_custom_integrator) {
      const around = this.environment(space);
      const linear = Math.max(1 - this.total_linear_damp(around) * delta, 0);
      const angular = Math.max(1 - this.total_angular_damp(around) * delta, 0);
      for (let i = 0; i < 4; i++) {
        heap[at + MOTION_LINEAR + i] *= linear;
        heap[at + MOTION_ANGULAR + i] *= angular;
      }
      add_to_heap(heap, at + MOTION_LINEAR, around.gravity, this.gravity_scale * delta);
      if (this.constant_force !== Vector3.ZERO) add_to_heap(heap, at + MOTION_FORCE, this.constant_force, 1);
      if (this.constant_torque !== Vector3.ZERO) add_to_heap(heap, at + MOTION_TORQUE, this.constant_torque, 1);
    }
  }

  override leave(): void {
    if (this.link && this.mode === 'rigid') {
      this.#start_linear = this.get_linear_velocity();
      this.#start_angular = this.get_angular_velocity();
      this.#starts_asleep = !this.is_awake;
    }
    for (const joint of this.joints ?? []) joint.detach();
    const { space } = this;
    super.leave();
    space?.contacts.review(this, true);
    this.#target = null;
    this.#surroundings = null;
    this.is_awake = this.has_stepped = false;
    this.contacts.length = this.areas.length = 0;
  }

  protected override custom_center_of_mass(): Vector3 | null {
    return this.center_of_mass;
  }

  protected layer_number(space: PhysicsSpace): number {
    const tree = this.mode === 'static' ? TREE_STATIC : TREE_MOVING;
    return space.layers.number_for(tree, this.layer, this.mode === 'rigid' ? this.mask : 0);
  }

  protected configure(space: PhysicsSpace, link: JoltLink, is_new: boolean): void {
    const { bodies } = space;
    const { body, id } = link;
    const free_axes = ALL_AXES & ~(this.locked_axes | (this.locks_rotation ? ANGULAR_AXES : 0));
    // Jolt cannot simulate a body with no freedom at all.
    const mode = this.mode === 'rigid' && free_axes === 0 ? 'kinematic' : this.mode;
    if (is_new || mode !== this.#applied_mode) {
      const type = {
        static: jolt.EMotionType_Static,
        kinematic: jolt.EMotionType_Kinematic,
        rigid: jolt.EMotionType_Dynamic,
      }[mode];
      bodies.SetMotionType(id, type, jolt.EActivation_DontActivate);
      if (mode !== 'rigid')
        jolt.HEAPF32.fill(0, link.motion_word + MOTION_LINEAR, link.motion_word + MOTION_ANGULAR + 4);
      this.#applied_mode = mode;
    }
    if (!is_new) bodies.SetObjectLayer(id, this.layer_number(space));
    if (mode !== 'static') write_mass(link, this.mass, this.inertia, mode === 'rigid' ? free_axes : ALL_AXES);
    bodies.SetMotionQuality(id, this.is_continuous ? jolt.EMotionQuality_LinearCast : jolt.EMotionQuality_Discrete);
    body.SetAllowSleeping(this.can_sleep);
    // Merged manifolds would hide which shapes touch.
    body.SetUseManifoldReduction(this.max_contacts === 0);
    if (this.exceptions) body.GetCollisionGroup().SetGroupFilter(space.contacts.exception_filter);
    if (!is_new) bodies.InvalidateContactCache(id);
    space.contacts.review(this);
    if (!(is_new && this.#starts_asleep)) this.wake();
    if (is_new && mode === 'rigid') {
      body.SetLinearVelocityClamped(to_vector(this.#start_linear));
      body.SetAngularVelocityClamped(to_vector(this.#start_angular));
      for (const push of this.#waiting ?? []) push(link);
    }
    this.#waiting = null;
    this.#start_linear = this.#start_angular = Vector3.ZERO;
    for (const joint of this.joints ?? []) joint.body_changed(space);
  }

  /** Applies a force or an impulse. Outside a space, it waits until the body enters one. */
  #push(amount: Vector3, offset: Vector3 | null, apply: (link: JoltLink) => void): void {
    if (this.mode !== 'rigid' || amount.equals(Vector3.ZERO)) return;
    if (!this.#is_usable(offset ? amount.add(offset) : amount, 'force or impulse')) return;
    const link = this.commit();
    this.wake();
    if (!link) this.#waiting = [...(this.#waiting ?? []), apply];
    else if (this.#applied_mode === 'rigid') apply(link);
  }

  #is_usable(value: Vector3, what: string): boolean {
    // Jolt squares these in 32-bit floats.
    if (value.length_squared() < 1e36) return true;
    push_error(`The ${what} given to ${this.describe()} is not finite, and is ignored. Look for a division by zero.`);
    return false;
  }
}

function add_to_heap(heap: Float32Array, word: number, value: Vector3, scale: number): void {
  heap[word] += value.x * scale;
  heap[word + 1] += value.y * scale;
  heap[word + 2] += value.z * scale;
}
