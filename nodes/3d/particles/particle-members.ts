import { AABB } from '../../../engine/math/aabb.ts';
import { Color } from '../../../engine/math/color.ts';
import { Vector3 } from '../../../engine/math/vector3.ts';
import { type Members, property, signal } from '../../../engine/object/members.ts';
import { TYPE_PACKED_COLOR_ARRAY, TYPE_PACKED_VECTOR3_ARRAY } from '../../../engine/variant/variant-type.ts';
import type { Curve } from '../../resources/curve.ts';
import type { Gradient } from '../../resources/gradient.ts';
import type { Mesh } from '../../resources/meshes/mesh.ts';

/** The start of the property names behind each `CPUParticles3D.PARAM_*`. */
export const PARAMS = [
  'initial_velocity',
  'angular_velocity',
  'orbit_velocity',
  'linear_accel',
  'radial_accel',
  'tangential_accel',
  'damping',
  'angle',
  'scale_amount',
  'hue_variation',
  'anim_speed',
  'anim_offset',
] as const;

export type ParticleSettings = Members<typeof PARTICLE_MEMBERS>;

/** The members of `CPUParticles3D`. */
export const PARTICLE_MEMBERS = /* @__PURE__ */ (() => ({
  /** New particles are born. */
  emitting: property.bool(true).named('is_emitting'),
  /** The particles born in each `lifetime`. */
  amount: property.int(8),
  /** The seconds that each lives. */
  lifetime: property.float(1),
  /** Stops emitting after one `lifetime`. */
  one_shot: property.bool(false),
  /** Seconds simulated before the first frame. */
  preprocess: property.float(0).named('get_pre_process_time', 'set_pre_process_time'),
  /** Multiplies time; 0 pauses. */
  speed_scale: property.float(1),
  /** From 0 (a steady stream) to 1 (all at once). */
  explosiveness: property.float(0).named('get_explosiveness_ratio', 'set_explosiveness_ratio'),
  /** How irregular the births are, from 0 to 1. */
  randomness: property.float(0).named('get_randomness_ratio', 'set_randomness_ratio'),
  /** Every start plays the same, from `seed`. */
  use_fixed_seed: property.bool(false),
  /** The seed for `use_fixed_seed`. */
  seed: property.int(0),
  /** The largest share by which a life is cut short. */
  lifetime_randomness: property.float(0),
  /** Steps a second; 0 for one each frame. */
  fixed_fps: property.int(0),
  /** A particle born within a step moves for only the rest of it. */
  fract_delta: property.bool(true).named('get_fractional_delta', 'set_fractional_delta'),
  /** Replaces the measured bounds, unless it is empty. */
  visibility_aabb: property.value(new AABB()),
  /** Living particles move with the node. */
  local_coords: property.bool(false).named('get_use_local_coordinates', 'set_use_local_coordinates'),
  /** One of `DRAW_ORDER_*`. */
  draw_order: property.int(0),
  /** What each looks like. */
  mesh: property.object<Mesh>('Mesh'),
  /** One of `EMISSION_SHAPE_*`. */
  emission_shape: property.int(0),
  /** The sphere's radius. */
  emission_sphere_radius: property.float(1),
  /** Half the box's size. */
  emission_box_extents: property.value(new Vector3(1, 1, 1)),
  /** The places of birth. */
  emission_points: property.array<Vector3>(TYPE_PACKED_VECTOR3_ARRAY),
  /** For each point, where the +Z of `direction` points. */
  emission_normals: property.array<Vector3>(TYPE_PACKED_VECTOR3_ARRAY),
  /** For each point, a colour. */
  emission_colors: property.array<Color>(TYPE_PACKED_COLOR_ARRAY),
  /** The ring's axis. */
  emission_ring_axis: property.value(new Vector3(0, 0, 1)),
  /** Its length along that axis. */
  emission_ring_height: property.float(1),
  /** Its outer radius. */
  emission_ring_radius: property.float(1),
  /** The radius of its hole. */
  emission_ring_inner_radius: property.float(0),
  /** The slope of its side in degrees; 90 is a cylinder. */
  emission_ring_cone_angle: property.float(90),
  /** Points Y along the velocity. */
  particle_flag_align_y: property.bool(false).named(null, null),
  /** Turns each about Y by its angle. */
  particle_flag_rotate_y: property.bool(false).named(null, null),
  /** Keeps them in the XY plane. */
  particle_flag_disable_z: property.bool(false).named(null, null),
  /** Where they set off to. */
  direction: property.value(new Vector3(1, 0, 0)),
  /** The degrees by which they may stray from that. */
  spread: property.float(45),
  /** Flattens the spread to a fan, from 0 to 1. */
  flatness: property.float(0),
  /** A constant acceleration. */
  gravity: property.value(new Vector3(0, -9.8, 0)),
  /** Scales each axis by its own curve. */
  split_scale: property.bool(false),
  /** The scale along X over a life. */
  scale_curve_x: property.object<Curve>('Curve'),
  /** The scale along Y over a life. */
  scale_curve_y: property.object<Curve>('Curve'),
  /** The scale along Z over a life. */
  scale_curve_z: property.object<Curve>('Curve'),
  /** Their colour, for a material with `vertex_color_use_as_albedo`. */
  color: property.value(new Color(1, 1, 1)),
  /** Multiplies it over a life. */
  color_ramp: property.object<Gradient>('Gradient'),
  /** Multiplies it by a random place on this gradient. */
  color_initial_ramp: property.object<Gradient>('Gradient'),
  /** The least speed at birth, in metres a second. */
  initial_velocity_min: property.float(0).named(null, null),
  /** The greatest speed at birth, in metres a second. */
  initial_velocity_max: property.float(0).named(null, null),
  /** The least spin, in degrees a second. */
  angular_velocity_min: property.float(0).named(null, null),
  /** The greatest spin, in degrees a second. */
  angular_velocity_max: property.float(0).named(null, null),
  /** Multiplies that over a life. */
  angular_velocity_curve: property.object<Curve>('Curve').named(null, null),
  /** The least turns a second around the emitter, with `particle_flag_disable_z`. */
  orbit_velocity_min: property.float(0).named(null, null),
  /** The greatest turns a second around the emitter, with `particle_flag_disable_z`. */
  orbit_velocity_max: property.float(0).named(null, null),
  /** Multiplies that over a life. */
  orbit_velocity_curve: property.object<Curve>('Curve').named(null, null),
  /** The least acceleration along the velocity. */
  linear_accel_min: property.float(0).named(null, null),
  /** The greatest acceleration along the velocity. */
  linear_accel_max: property.float(0).named(null, null),
  /** Multiplies that over a life. */
  linear_accel_curve: property.object<Curve>('Curve').named(null, null),
  /** The least acceleration away from the emitter. */
  radial_accel_min: property.float(0).named(null, null),
  /** The greatest acceleration away from the emitter. */
  radial_accel_max: property.float(0).named(null, null),
  /** Multiplies that over a life. */
  radial_accel_curve: property.object<Curve>('Curve').named(null, null),
  /** The least acceleration around the axis of gravity. */
  tangential_accel_min: property.float(0).named(null, null),
  /** The greatest acceleration around the axis of gravity. */
  tangential_accel_max: property.float(0).named(null, null),
  /** Multiplies that over a life. */
  tangential_accel_curve: property.object<Curve>('Curve').named(null, null),
  /** The least speed lost each second. */
  damping_min: property.float(0).named(null, null),
  /** The greatest speed lost each second. */
  damping_max: property.float(0).named(null, null),
  /** Multiplies that over a life. */
  damping_curve: property.object<Curve>('Curve').named(null, null),
  /** The least angle at birth, in degrees. */
  angle_min: property.float(0).named(null, null),
  /** The greatest angle at birth, in degrees. */
  angle_max: property.float(0).named(null, null),
  /** Multiplies that over a life. */
  angle_curve: property.object<Curve>('Curve').named(null, null),
  /** The least scale. */
  scale_amount_min: property.float(1).named(null, null),
  /** The greatest scale. */
  scale_amount_max: property.float(1).named(null, null),
  /** Multiplies that over a life. */
  scale_amount_curve: property.object<Curve>('Curve').named(null, null),
  /** The least shift of hue, in turns. */
  hue_variation_min: property.float(0).named(null, null),
  /** The greatest shift of hue, in turns. */
  hue_variation_max: property.float(0).named(null, null),
  /** Multiplies that over a life. */
  hue_variation_curve: property.object<Curve>('Curve').named(null, null),
  /** The least passes through the frames in a life. */
  anim_speed_min: property.float(0).named(null, null),
  /** The greatest passes through the frames in a life. */
  anim_speed_max: property.float(0).named(null, null),
  /** Multiplies that over a life. */
  anim_speed_curve: property.object<Curve>('Curve').named(null, null),
  /** The least first frame, from 0 to 1. */
  anim_offset_min: property.float(0).named(null, null),
  /** The greatest first frame, from 0 to 1. */
  anim_offset_max: property.float(0).named(null, null),
  /** Multiplies that over a life. */
  anim_offset_curve: property.object<Curve>('Curve').named(null, null),
  /** Emission has stopped and the last particle has died. */
  finished: signal(),
}))();
