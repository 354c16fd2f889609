import { push_error } from '../../engine/log.ts';
import { Vector3 } from '../../engine/math/vector3.ts';
import type { int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { DESCRIBE, PROPERTY_CHANGED } from '../../engine/object/hooks.ts';
import { type Members, property, signal } from '../../engine/object/members.ts';
import type { AreaField } from '../../engine/physics/area-field.ts';
import { PhysicsArea } from '../../engine/physics/physics-area.ts';
import { STALE_SETTINGS } from '../../engine/physics/physics-object.ts';
import type { Node3D } from '../3d/node-3d.ts';
import type { Node } from '../main/node.ts';
import { CollisionObject3D, CREATE_OBJECT, node_of, PHYSICS_OBJECT, PRESENCE_CHANGED } from './collision-object-3d.ts';
import { TouchTracker } from './touch-tracker.ts';

type ShapeOverlap<T> = [rid: CollisionObject3D, other: T, other_shape_index: int, local_shape_index: int];
const BODY_SHAPES = ['body_rid: RID', 'body: Node3D', 'body_shape_index: int', 'local_shape_index: int'];
const AREA_SHAPES = ['area_rid: RID', 'area: Area3D', 'area_shape_index: int', 'local_shape_index: int'];
const NO_WIND = 'wind moves only soft bodies, which Pozzo does not have.';
const NO_AUDIO = 'areas do not reroute sound. Set the bus of the player from the signals of the area.';

const MEMBERS = {
  /** Whether it notices bodies and areas. */
  monitoring: property.bool(true).named('is_monitoring'),
  /** Whether other areas notice it. */
  monitorable: property.bool(true).named('is_monitorable'),
  /** Where areas overlap, the overrides of higher ones come first. */
  priority: property.int(0),
  /** How its gravity joins the rest: one of `SPACE_OVERRIDE_*`. */
  gravity_space_override: property.int(0).named('get_gravity_space_override_mode', 'set_gravity_space_override_mode'),
  /** Whether gravity pulls towards `gravity_point_center`. */
  gravity_point: property.bool(false).named('is_gravity_a_point', 'set_gravity_is_point'),
  /** The distance at which the pull is `gravity`, falling off with the square; 0 for the same pull everywhere. */
  gravity_point_unit_distance: property.float(0),
  /** The point that attracts, in the area's space. The same value as `gravity_direction`. */
  gravity_point_center: property.value(Vector3.DOWN),
  /** The direction of gravity in the world. It is not normalised. */
  gravity_direction: property.value(Vector3.DOWN),
  /** The strength of gravity, in metres per second squared. */
  gravity: property.float(9.8),
  /** How its linear damping joins the rest: one of `SPACE_OVERRIDE_*`. */
  linear_damp_space_override: property
    .int(0)
    .named('get_linear_damp_space_override_mode', 'set_linear_damp_space_override_mode'),
  /** The share of their speed that bodies lose in a second. */
  linear_damp: property.float(0.1),
  /** How its angular damping joins the rest: one of `SPACE_OVERRIDE_*`. */
  angular_damp_space_override: property
    .int(0)
    .named('get_angular_damp_space_override_mode', 'set_angular_damp_space_override_mode'),
  /** The share of their spin that bodies lose in a second. */
  angular_damp: property.float(0.1),
  /** Not supported. */
  wind_force_magnitude: property.float(0).unsupported(NO_WIND),
  /** Not supported. */
  wind_attenuation_factor: property.float(0).unsupported(NO_WIND),
  /** Not supported. */
  wind_source_path: property.node_path().unsupported(NO_WIND),
  /** Not supported. */
  audio_bus_override: property.bool(false).named('is_overriding_audio_bus').unsupported(NO_AUDIO),
  /** Not supported. */
  audio_bus_name: property.string_name('Master').unsupported(NO_AUDIO),
  /** Not supported. */
  reverb_bus_enabled: property.bool(false).named('is_using_reverb_bus', 'set_use_reverb_bus').unsupported(NO_AUDIO),
  /** Not supported. */
  reverb_bus_name: property.string_name('Master').unsupported(NO_AUDIO),
  /** Not supported. */
  reverb_bus_amount: property.float(0).named('get_reverb_amount', 'set_reverb_amount').unsupported(NO_AUDIO),
  /** Not supported. */
  reverb_bus_uniformity: property
    .float(0)
    .named('get_reverb_uniformity', 'set_reverb_uniformity')
    .unsupported(NO_AUDIO),
  /** Emitted when a shape of a body starts to overlap one of the area's. */
  body_shape_entered: signal<ShapeOverlap<Node3D>>(...BODY_SHAPES),
  /** Emitted when two such shapes part. */
  body_shape_exited: signal<ShapeOverlap<Node3D>>(...BODY_SHAPES),
  /** Emitted when a body starts to overlap it. */
  body_entered: signal<[body: Node3D]>('body: Node3D'),
  /** Emitted when a body stops overlapping it, or leaves the tree. */
  body_exited: signal<[body: Node3D]>('body: Node3D'),
  /** Emitted when a shape of another area starts to overlap one of this area's. */
  area_shape_entered: signal<ShapeOverlap<Area3D>>(...AREA_SHAPES),
  /** Emitted when two such shapes part. */
  area_shape_exited: signal<ShapeOverlap<Area3D>>(...AREA_SHAPES),
  /** Emitted when another area starts to overlap it. */
  area_entered: signal<[area: Area3D]>('area: Area3D'),
  /** Emitted when another area stops overlapping it, or leaves the tree. */
  area_exited: signal<[area: Area3D]>('area: Area3D'),
};

export interface Area3D extends Members<typeof MEMBERS> {}

/** A region that notices what is in it, and can change gravity and damping there. It learns of changes once per tick. */
export class Area3D extends CollisionObject3D {
  static {
    bind_class(Area3D, 'Area3D', MEMBERS);
  }

  /** The area changes nothing. */
  static readonly SPACE_OVERRIDE_DISABLED = 0;
  /** Its value is added to the others. */
  static readonly SPACE_OVERRIDE_COMBINE = 1;
  /** Its value is added to those of higher priority, and lower ones are ignored. */
  static readonly SPACE_OVERRIDE_COMBINE_REPLACE = 2;
  /** Its value is the only one. */
  static readonly SPACE_OVERRIDE_REPLACE = 3;
  /** Its value replaces those of higher priority, and lower ones are added. */
  static readonly SPACE_OVERRIDE_REPLACE_COMBINE = 4;

  declare readonly [PHYSICS_OBJECT]: PhysicsArea;
  readonly #inside: TouchTracker = new TouchTracker(this, (other) => this[PHYSICS_OBJECT].forget(other));

  constructor() {
    super();
    const area = this[PHYSICS_OBJECT];
    area.on_overlap = (other, pairs) => this.#inside.update(area, other, area.monitoring ? pairs : []);
  }

  get gravity_point_center(): Vector3 {
    return this.gravity_direction;
  }

  set gravity_point_center(center: Vector3) {
    this.gravity_direction = center;
  }

  /** The bodies in it. */
  get_overlapping_bodies(): Node3D[] {
    return this.#overlapping(false);
  }

  /** The other areas in it. */
  get_overlapping_areas(): Area3D[] {
    return this.#overlapping(true) as Area3D[];
  }

  /** Whether any body is in it. */
  has_overlapping_bodies(): boolean {
    return this.#overlapping(false).length > 0;
  }

  /** Whether any other area is in it. */
  has_overlapping_areas(): boolean {
    return this.#overlapping(true).length > 0;
  }

  /** Whether that body is in it. */
  overlaps_body(body: Node): boolean {
    return body instanceof CollisionObject3D && !(body instanceof Area3D) && this.#inside.has(body[PHYSICS_OBJECT]);
  }

  /** Whether that area is in it. */
  overlaps_area(area: Node): boolean {
    return area instanceof Area3D && this.#inside.has(area[PHYSICS_OBJECT]);
  }

  override [CREATE_OBJECT](): PhysicsArea {
    return new PhysicsArea(this);
  }

  override [PRESENCE_CHANGED](): void {
    if (!this[PHYSICS_OBJECT].space) this.#inside.clear(true);
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (!(name in MEMBERS)) return;
    const area = this[PHYSICS_OBJECT];
    area.monitoring = this.monitoring;
    area.monitorable = this.monitorable;
    area.field = this.#field();
    area.invalidate(STALE_SETTINGS);
    if (name !== 'monitoring') return;
    area.reset();
    this.#inside.clear(true);
  }

  #overlapping(areas: boolean): Node3D[] {
    if (!this.monitoring) push_error(`Cannot tell what overlaps ${this[DESCRIBE]()}: turn its monitoring on.`);
    return this.#inside.objects.flatMap((other) => (other.is_area === areas && node_of(other)) || []);
  }

  #field(): AreaField | null {
    const { gravity_space_override: gravity_mode, priority, linear_damp, angular_damp } = this;
    const { linear_damp_space_override: linear_damp_mode, angular_damp_space_override: angular_damp_mode } = this;
    if (!(gravity_mode || linear_damp_mode || angular_damp_mode)) return null;
    const gravity_at = (point: Vector3): Vector3 => {
      if (!this.gravity_point) return this.gravity_direction.mul(this.gravity);
      const towards = this.global_transform.xform(this.gravity_point_center).sub(point);
      const unit = this.gravity_point_unit_distance;
      const falloff = unit > 0 ? (unit * unit) / Math.max(towards.length_squared(), 1e-5) : 1;
      return towards.normalized().mul(this.gravity * falloff);
    };
    return { priority, gravity_mode, gravity_at, linear_damp_mode, linear_damp, angular_damp_mode, angular_damp };
  }
}
