import { push_error } from '../../engine/log.ts';
import { Basis } from '../../engine/math/basis.ts';
import { Transform3D } from '../../engine/math/transform-3d.ts';
import { Vector3 } from '../../engine/math/vector3.ts';
import type { float, int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { GodotObject } from '../../engine/object/godot-object.ts';
import { type Members, type Property, property } from '../../engine/object/members.ts';
import type { Contact } from '../../engine/physics/contact-listener.ts';
import { from_matrix, from_rotation, from_vector } from '../../engine/physics/jolt-values.ts';
import type { PhysicsBody } from '../../engine/physics/physics-body.ts';
import type { JoltLink } from '../../engine/physics/physics-object.ts';
import { type CollisionObject3D, node_of } from './collision-object-3d.ts';
import { type PhysicsDirectSpaceState3D, space_state_of } from './queries/physics-direct-space-state-3d.ts';

const BODY: unique symbol = Symbol('body');

const vector = (): Property<Vector3> => property.value(Vector3.ZERO);

const MEMBERS = {
  /** The length of a step, in seconds. */
  step: property.float(0).read_only(),
  /** One over the mass. */
  inverse_mass: property.float(0).read_only(),
  /** The angular damping in force, areas included. */
  total_angular_damp: property.float(0).read_only(),
  /** The linear damping in force, areas included. */
  total_linear_damp: property.float(0).read_only(),
  /** One over the inertia about each principal axis. */
  inverse_inertia: vector().read_only(),
  /** What turns a torque into an angular acceleration, along the world's axes. */
  inverse_inertia_tensor: property.value(Basis.IDENTITY).read_only(),
  /** The gravity in force, areas and the body's scale included. */
  total_gravity: vector().read_only(),
  /** The centre of mass from the body's origin, along the world's axes. */
  center_of_mass: vector().read_only(),
  /** The centre of mass in the body's own space. */
  center_of_mass_local: vector().read_only(),
  /** The principal axes, in the world. */
  principal_inertia_axes: property.value(Basis.IDENTITY).read_only(),
  /** In radians per second. */
  angular_velocity: vector(),
  /** In metres per second. */
  linear_velocity: vector(),
  /** Whether the body is asleep. */
  sleeping: property.bool(false).named('is_sleeping', 'set_sleep_state'),
  /** The body's layers. */
  collision_layer: property.int(1),
  /** The body's mask. */
  collision_mask: property.int(1),
  /** Where the body is. Setting it teleports the body. */
  transform: property.value(Transform3D.IDENTITY),
};

export interface PhysicsDirectBodyState3D extends Members<typeof MEMBERS> {}

/** A rigid body as the simulation has it, which `_integrate_forces` is given. */
export class PhysicsDirectBodyState3D extends GodotObject {
  static {
    bind_class(PhysicsDirectBodyState3D, 'PhysicsDirectBodyState3D', MEMBERS, { abstract: true });
  }

  declare [BODY]: PhysicsBody;

  get step(): float {
    return this[BODY].space?.delta ?? 0;
  }

  get inverse_mass(): float {
    return 1 / this[BODY].mass;
  }

  get total_angular_damp(): float {
    const body = this[BODY];
    return body.space ? body.total_angular_damp(body.environment(body.space)) : 0;
  }

  get total_linear_damp(): float {
    const body = this[BODY];
    return body.space ? body.total_linear_damp(body.environment(body.space)) : 0;
  }

  get inverse_inertia(): Vector3 {
    const body = this.#simulated();
    return body ? from_vector(body.GetMotionProperties().GetInverseInertiaDiagonal()) : Vector3.ZERO;
  }

  get inverse_inertia_tensor(): Basis {
    const body = this.#simulated();
    return body ? from_matrix(body.GetInverseInertia()) : Basis.IDENTITY;
  }

  get total_gravity(): Vector3 {
    return this[BODY].total_gravity();
  }

  get center_of_mass(): Vector3 {
    const { origin } = this.transform;
    return this[BODY].get_center().sub(origin);
  }

  get center_of_mass_local(): Vector3 {
    return this.transform.basis.inverse().xform(this.center_of_mass);
  }

  get principal_inertia_axes(): Basis {
    const body = this.#simulated();
    if (!body) return Basis.IDENTITY;
    return new Basis(
      from_rotation(body.GetRotation()).mul(from_rotation(body.GetMotionProperties().GetInertiaRotation())),
    );
  }

  get angular_velocity(): Vector3 {
    return this[BODY].get_angular_velocity();
  }

  set angular_velocity(velocity: Vector3) {
    this[BODY].set_angular_velocity(velocity);
  }

  get linear_velocity(): Vector3 {
    return this[BODY].get_linear_velocity();
  }

  set linear_velocity(velocity: Vector3) {
    this[BODY].set_linear_velocity(velocity);
  }

  get sleeping(): boolean {
    return !this[BODY].is_awake;
  }

  set sleeping(sleeping: boolean) {
    this[BODY][sleeping ? 'sleep' : 'wake']();
  }

  get collision_layer(): int {
    return this[BODY].layer;
  }

  set collision_layer(layer: int) {
    this[BODY].owner.set('collision_layer', layer);
  }

  get collision_mask(): int {
    return this[BODY].mask;
  }

  set collision_mask(mask: int) {
    this[BODY].owner.set('collision_mask', mask);
  }

  get transform(): Transform3D {
    return this[BODY].get_transform();
  }

  set transform(transform: Transform3D) {
    this[BODY].move_to(transform);
  }

  /** The velocity of the point at an offset from the body's origin. */
  get_velocity_at_local_position(local_position: Vector3): Vector3 {
    return this[BODY].velocity_at(this.transform.origin.add(local_position));
  }

  /** Gives the body a kick that does not turn it. */
  apply_central_impulse(impulse: Vector3 = Vector3.ZERO): void {
    this[BODY].apply_impulse(impulse, null);
  }

  /** Gives the body a kick at an offset. */
  apply_impulse(impulse: Vector3, position: Vector3 = Vector3.ZERO): void {
    this[BODY].apply_impulse(impulse, position);
  }

  /** Gives the body a sudden spin. */
  apply_torque_impulse(impulse: Vector3): void {
    this[BODY].apply_torque_impulse(impulse);
  }

  /** Pushes the body during the next step, without turning it. */
  apply_central_force(force: Vector3 = Vector3.ZERO): void {
    this[BODY].apply_force(force, null);
  }

  /** Pushes the body at an offset during the next step. */
  apply_force(force: Vector3, position: Vector3 = Vector3.ZERO): void {
    this[BODY].apply_force(force, position);
  }

  /** Twists the body during the next step. */
  apply_torque(torque: Vector3): void {
    this[BODY].apply_torque(torque);
  }

  /** Adds to the force that acts in every step. */
  add_constant_central_force(force: Vector3 = Vector3.ZERO): void {
    this.set_constant_force(this.get_constant_force().add(force));
  }

  /** Adds a force at an offset that acts in every step. */
  add_constant_force(force: Vector3, position: Vector3 = Vector3.ZERO): void {
    this[BODY].add_constant_force(force, position);
  }

  /** Adds to the torque that acts in every step. */
  add_constant_torque(torque: Vector3): void {
    this.set_constant_torque(this.get_constant_torque().add(torque));
  }

  /** Sets the force that acts in every step. */
  set_constant_force(force: Vector3): void {
    this[BODY].set_constant_forces(force, this.get_constant_torque());
  }

  /** The force that acts in every step. */
  get_constant_force(): Vector3 {
    return this[BODY].constant_force;
  }

  /** Sets the torque that acts in every step. */
  set_constant_torque(torque: Vector3): void {
    this[BODY].set_constant_forces(this.get_constant_force(), torque);
  }

  /** The torque that acts in every step. */
  get_constant_torque(): Vector3 {
    return this[BODY].constant_torque;
  }

  /** How many contact points were recorded; see `RigidBody3D.max_contacts_reported`. */
  get_contact_count(): int {
    return this[BODY].contacts.length;
  }

  /** The point on this body, in the world's space. */
  get_contact_local_position(contact_idx: int): Vector3 {
    return this.#contact(contact_idx)?.position ?? Vector3.ZERO;
  }

  /** The direction in which the contact pushes this body. */
  get_contact_local_normal(contact_idx: int): Vector3 {
    return this.#contact(contact_idx)?.normal ?? Vector3.ZERO;
  }

  /** An estimate of the impulse that the contact gave this body. */
  get_contact_impulse(contact_idx: int): Vector3 {
    return this.#contact(contact_idx)?.impulse ?? Vector3.ZERO;
  }

  /** The index of this body's shape. */
  get_contact_local_shape(contact_idx: int): int {
    return this.#contact(contact_idx)?.shape ?? 0;
  }

  /** This body's velocity at the point, before the contact acted. */
  get_contact_local_velocity_at_position(contact_idx: int): Vector3 {
    return this.#contact(contact_idx)?.velocity ?? Vector3.ZERO;
  }

  /** The same as `get_contact_collider_object`: an object stands for its RID. */
  get_contact_collider(contact_idx: int): CollisionObject3D | null {
    return this.get_contact_collider_object(contact_idx);
  }

  /** The point on the other body, in the world's space. */
  get_contact_collider_position(contact_idx: int): Vector3 {
    return this.#contact(contact_idx)?.other_position ?? Vector3.ZERO;
  }

  /** The other body's instance id. */
  get_contact_collider_id(contact_idx: int): int {
    return this.get_contact_collider_object(contact_idx)?.get_instance_id() ?? 0;
  }

  /** The other body; null once it is freed. */
  get_contact_collider_object(contact_idx: int): CollisionObject3D | null {
    return node_of(this.#contact(contact_idx)?.other);
  }

  /** The index of the other body's shape. */
  get_contact_collider_shape(contact_idx: int): int {
    return this.#contact(contact_idx)?.other_shape ?? 0;
  }

  /** The other body's velocity at the point, before the contact acted. */
  get_contact_collider_velocity_at_position(contact_idx: int): Vector3 {
    return this.#contact(contact_idx)?.other_velocity ?? Vector3.ZERO;
  }

  /** Applies one step of damping and gravity, for a custom integrator that wants them. */
  integrate_forces(): void {
    const { step } = this;
    const damped = this.linear_velocity.mul(Math.max(1 - this.total_linear_damp * step, 0));
    this.linear_velocity = damped.add(this.total_gravity.mul(step));
    this.angular_velocity = this.angular_velocity.mul(Math.max(1 - this.total_angular_damp * step, 0));
  }

  /** The queries of the body's world. */
  get_space_state(): PhysicsDirectSpaceState3D {
    return space_state_of(node_of(this[BODY])?.get_world_3d() ?? null);
  }

  #simulated(): JoltLink['body'] | null {
    const body = this[BODY].commit()?.body;
    return body?.IsDynamic() ? body : null;
  }

  #contact(index: int): Contact | undefined {
    const { contacts, describe } = this[BODY];
    if (!contacts[index]) push_error(`There is no contact ${index}: ${describe()} has ${contacts.length}.`);
    return contacts[index];
  }
}

export function body_state_of(body: PhysicsBody): PhysicsDirectBodyState3D {
  const state = new PhysicsDirectBodyState3D();
  state[BODY] = body;
  return state;
}
