import { push_error } from '../../engine/log.ts';
import { engine_state } from '../../engine/main/engine-state.ts';
import { Vector3 } from '../../engine/math/vector3.ts';
import type { float, int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { DESCRIBE, NOTIFY } from '../../engine/object/hooks.ts';
import { type Members, property } from '../../engine/object/members.ts';
import { CharacterMover } from '../../engine/physics/character-mover.ts';
import { Footing } from '../../engine/physics/footing.ts';
import { GroundedWalk } from '../../engine/physics/grounded-walk.ts';
import type { BodyMode } from '../../engine/physics/physics-body.ts';
import { Node } from '../main/node.ts';
import { PHYSICS_OBJECT } from './collision-object-3d.ts';
import { collision_of, type KinematicCollision3D } from './kinematic-collision-3d.ts';
import { BODY_MODE, can_move, PhysicsBody3D } from './physics-body-3d.ts';

const MEMBERS = {
  /** One of `MOTION_MODE_*`. */
  motion_mode: property.int(0),
  /** Tells floors from walls and ceilings. It is normalised, and cannot be zero. */
  up_direction: property.value(Vector3.UP),
  /** Whether a jump into a slanted ceiling slides along it, rather than ends. */
  slide_on_ceiling: property.bool(true).named('is_slide_on_ceiling_enabled', 'set_slide_on_ceiling_enabled'),
  /** In metres per second. `move_and_slide` uses it, and changes it where the body is blocked. */
  velocity: property.value(Vector3.ZERO),
  /** How many times one move may change direction. */
  max_slides: property.int(6),
  /** A wall that is met more squarely than this, in radians, stops the body instead of turning it. */
  wall_min_slide_angle: property.float(Math.PI / 12),
  /** Whether it stands still on a slope, rather than sliding down. */
  floor_stop_on_slope: property.bool(true).named('is_floor_stop_on_slope_enabled', 'set_floor_stop_on_slope_enabled'),
  /** Whether it walks equally fast uphill and downhill. */
  floor_constant_speed: property
    .bool(false)
    .named('is_floor_constant_speed_enabled', 'set_floor_constant_speed_enabled'),
  /** Whether it is kept from walking up slopes that count as walls. */
  floor_block_on_wall: property.bool(true).named('is_floor_block_on_wall_enabled', 'set_floor_block_on_wall_enabled'),
  /** The steepest floor, in radians. */
  floor_max_angle: property.float(Math.PI / 4),
  /** How far it is pulled down to stay on the floor while it is not going up. */
  floor_snap_length: property.float(0.1),
  /** One of `PLATFORM_ON_LEAVE_*`. */
  platform_on_leave: property.int(0),
  /** The layers whose floors carry it. */
  platform_floor_layers: property.int(0xffffffff),
  /** The layers whose walls carry it. */
  platform_wall_layers: property.int(0),
  /** The gap that is kept to other bodies. */
  safe_margin: property.float(0.001),
};

export interface CharacterBody3D extends Members<typeof MEMBERS> {}

/** A body that a script steers: it slides along walls, climbs slopes and rides platforms. */
export class CharacterBody3D extends PhysicsBody3D {
  static {
    bind_class(CharacterBody3D, 'CharacterBody3D', MEMBERS);
  }

  /** It knows floors, walls and ceilings. */
  static readonly MOTION_MODE_GROUNDED = 0;
  /** Every surface is a wall, as in space. */
  static readonly MOTION_MODE_FLOATING = 1;
  /** It keeps a platform's velocity when it leaves it. */
  static readonly PLATFORM_ON_LEAVE_ADD_VELOCITY = 0;
  /** It keeps that velocity except for a downward part. */
  static readonly PLATFORM_ON_LEAVE_ADD_UPWARD_VELOCITY = 1;
  /** It keeps none of it. */
  static readonly PLATFORM_ON_LEAVE_DO_NOTHING = 2;

  readonly #mover: CharacterMover = new CharacterMover(this[PHYSICS_OBJECT], this);
  #up = Vector3.UP;
  #start = Vector3.ZERO;
  #real_velocity = Vector3.ZERO;

  constructor() {
    super();
    this[PHYSICS_OBJECT].is_character = true;
  }

  get up_direction(): Vector3 {
    return this.#up;
  }

  set up_direction(direction: Vector3) {
    if (direction.length() > 0) this.#up = direction.normalized();
    else push_error(`The up_direction of ${this[DESCRIBE]()} cannot be zero. Use MOTION_MODE_FLOATING for no floors.`);
  }

  /** Moves by `velocity` for one tick, sliding along what it meets. Says whether it met anything. */
  move_and_slide(): boolean {
    if (!can_move(this, this.velocity)) return false;
    const delta = engine_state.in_physics_frame ? engine_state.physics_delta : engine_state.process_delta;
    const mover = this.#mover;
    mover.transform = this.global_transform;
    mover.velocity = this.velocity;
    this.#start = mover.transform.origin;
    mover.move(delta, (before) => new GroundedWalk(mover, before, delta).run());
    this.#real_velocity = delta > 0 ? mover.transform.origin.sub(this.#start).div(delta) : Vector3.ZERO;
    this.velocity = mover.velocity;
    this.global_position = mover.transform.origin;
    return mover.slides.length > 0;
  }

  /** Drops onto a floor within `floor_snap_length`, whatever the velocity. */
  apply_floor_snap(): void {
    if (!can_move(this, Vector3.ZERO)) return;
    this.#mover.transform = this.global_transform;
    this.#mover.snap();
    this.global_position = this.#mover.transform.origin;
  }

  /** Whether the last move touched a floor. */
  is_on_floor(): boolean {
    return this.#mover.footing.on_floor;
  }

  /** Whether it touched a floor and nothing else. */
  is_on_floor_only(): boolean {
    return this.is_on_floor() && !this.is_on_wall() && !this.is_on_ceiling();
  }

  /** Whether the last move touched a ceiling. */
  is_on_ceiling(): boolean {
    return this.#mover.footing.on_ceiling;
  }

  /** Whether it touched a ceiling and nothing else. */
  is_on_ceiling_only(): boolean {
    return this.is_on_ceiling() && !this.is_on_floor() && !this.is_on_wall();
  }

  /** Whether the last move touched a wall. */
  is_on_wall(): boolean {
    return this.#mover.footing.on_wall;
  }

  /** Whether it touched a wall and nothing else. */
  is_on_wall_only(): boolean {
    return this.is_on_wall() && !this.is_on_floor() && !this.is_on_ceiling();
  }

  /** The way that the floor faces, while it is on one. */
  get_floor_normal(): Vector3 {
    return this.#mover.footing.floor_normal;
  }

  /** The way that the wall faces, while it is on one. */
  get_wall_normal(): Vector3 {
    return this.#mover.footing.wall_normal;
  }

  /** How steep the floor is, in radians. */
  get_floor_angle(up_direction: Vector3 = Vector3.UP): float {
    return Math.acos(Math.min(this.get_floor_normal().dot(up_direction), 1));
  }

  /** The last straight part of the last move. */
  get_last_motion(): Vector3 {
    return this.#mover.last_motion;
  }

  /** How far it has come since the last move began. */
  get_position_delta(): Vector3 {
    return this.global_position.sub(this.#start);
  }

  /** The velocity that the last move really had, slopes and platforms included. */
  get_real_velocity(): Vector3 {
    return this.#real_velocity;
  }

  /** The velocity of what it stands on. */
  get_platform_velocity(): Vector3 {
    return this.#mover.footing.platform?.velocity ?? Vector3.ZERO;
  }

  /** The angular velocity of what it stands on. */
  get_platform_angular_velocity(): Vector3 {
    return this.#mover.footing.platform?.angular_velocity ?? Vector3.ZERO;
  }

  /** How many times the last move ran into something. */
  get_slide_collision_count(): int {
    return this.#mover.slides.length;
  }

  /** One of those collisions. */
  get_slide_collision(slide_idx: int): KinematicCollision3D | null {
    const { slides } = this.#mover;
    if (slides[slide_idx]) return collision_of(this[PHYSICS_OBJECT], slides[slide_idx]);
    push_error(`There is no slide collision ${slide_idx}: the last move of ${this[DESCRIBE]()} had ${slides.length}.`);
    return null;
  }

  /** The last of those collisions, or null. */
  get_last_slide_collision(): KinematicCollision3D | null {
    const count = this.get_slide_collision_count();
    return count > 0 ? this.get_slide_collision(count - 1) : null;
  }

  override [BODY_MODE](): BodyMode {
    return 'kinematic';
  }

  override [NOTIFY](what: int): void {
    if (what !== Node.NOTIFICATION_ENTER_TREE) return;
    this.#mover.footing = new Footing();
    this.#mover.slides = [];
  }
}
