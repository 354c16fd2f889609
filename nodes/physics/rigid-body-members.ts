import { Vector3 } from '../../engine/math/vector3.ts';
import type { int } from '../../engine/numbers.ts';
import { property, signal } from '../../engine/object/members.ts';
import type { Node } from '../main/node.ts';
import type { PhysicsBody3D } from './physics-body-3d.ts';
import type { PhysicsMaterial } from './physics-material.ts';

type ShapeContact = [body_rid: PhysicsBody3D, body: Node, body_shape_index: int, local_shape_index: int];
const SHAPE_CONTACT = ['body_rid: RID', 'body: Node', 'body_shape_index: int', 'local_shape_index: int'];

/** The properties and signals of `RigidBody3D`. */
export const RIGID_BODY_MEMBERS = {
  /** In kilograms; more than zero. */
  mass: property.float(1),
  /** Its friction and bounce. */
  physics_material_override: property.object<PhysicsMaterial>('PhysicsMaterial'),
  /** Multiplies the gravity that it feels. */
  gravity_scale: property.float(1),
  /** One of `CENTER_OF_MASS_MODE_*`. */
  center_of_mass_mode: property.int(0),
  /** Relative to its origin, for `CENTER_OF_MASS_MODE_CUSTOM`. */
  center_of_mass: property.value(Vector3.ZERO),
  /** How hard it is to turn about each axis. A zero is worked out from the shapes. */
  inertia: property.value(Vector3.ZERO),
  /** Whether it rests, at no cost, until something disturbs it. */
  sleeping: property.bool(false).named('is_sleeping'),
  /** Whether it falls asleep once it has come to rest. */
  can_sleep: property.bool(true).named('is_able_to_sleep'),
  /** Stops it from turning. */
  lock_rotation: property.bool(false).named('is_lock_rotation_enabled', 'set_lock_rotation_enabled'),
  /** Takes it out of the hands of gravity and forces, as when it is held. */
  freeze: property.bool(false).named('is_freeze_enabled', 'set_freeze_enabled'),
  /** What it is while frozen: one of `FREEZE_MODE_*`. */
  freeze_mode: property.int(0),
  /** Turns off gravity, damping and forces, leaving them to `_integrate_forces`. */
  custom_integrator: property.bool(false).named('is_using_custom_integrator', 'set_use_custom_integrator'),
  /** Sweeps it along its path, so that it cannot pass through thin things at speed. */
  continuous_cd: property
    .bool(false)
    .named('is_using_continuous_collision_detection', 'set_use_continuous_collision_detection'),
  /** Turns on the contact signals, which also need `max_contacts_reported`. */
  contact_monitor: property.bool(false).named('is_contact_monitor_enabled'),
  /** How many contact points are recorded. The deepest are kept. */
  max_contacts_reported: property.int(0),
  /** In metres per second, as of the last step. */
  linear_velocity: property.value(Vector3.ZERO),
  /** One of `DAMP_MODE_*`. */
  linear_damp_mode: property.int(0),
  /** The share of its speed that it loses in a second. */
  linear_damp: property.float(0),
  /** In radians per second, as of the last step. */
  angular_velocity: property.value(Vector3.ZERO),
  /** One of `DAMP_MODE_*`. */
  angular_damp_mode: property.int(0),
  /** The share of its spin that it loses in a second. */
  angular_damp: property.float(0),
  /** A force that acts in every step. */
  constant_force: property.value(Vector3.ZERO),
  /** A torque that acts in every step. */
  constant_torque: property.value(Vector3.ZERO),
  /** Emitted when one of its shapes starts to touch one of another body's. */
  body_shape_entered: signal<ShapeContact>(...SHAPE_CONTACT),
  /** Emitted when two such shapes part. */
  body_shape_exited: signal<ShapeContact>(...SHAPE_CONTACT),
  /** Emitted when it starts to touch a body. */
  body_entered: signal<[body: Node]>('body: Node'),
  /** Emitted when it stops touching a body. */
  body_exited: signal<[body: Node]>('body: Node'),
  /** Emitted when the simulation puts it to sleep or wakes it. */
  sleeping_state_changed: signal(),
};
