import { Transform3D } from '../math/transform-3d.ts';
import { Vector3 } from '../math/vector3.ts';
import { ANGLE_LEEWAY, Footing, type Surfaces, sort_surfaces } from './footing.ts';
import { type Motion, type MotionCollision, plan_move, without_locked_axes } from './motion-test.ts';
import type { PhysicsBody } from './physics-body.ts';

/** The properties of `CharacterBody3D` that shape a move. */
export interface CharacterRules {
  readonly motion_mode: number;
  readonly up_direction: Vector3;
  readonly slide_on_ceiling: boolean;
  readonly max_slides: number;
  readonly wall_min_slide_angle: number;
  readonly floor_stop_on_slope: boolean;
  readonly floor_constant_speed: boolean;
  readonly floor_block_on_wall: boolean;
  readonly floor_max_angle: number;
  readonly floor_snap_length: number;
  readonly platform_on_leave: number;
  readonly platform_floor_layers: number;
  readonly platform_wall_layers: number;
  readonly safe_margin: number;
}

const FLOATING = 1;
const KEEP_RISE_ON_LEAVE = 1;
const KEEP_NOTHING_ON_LEAVE = 2;

/** A character between moves, and the steps that every kind of move is made of. */
export class CharacterMover {
  readonly rules: CharacterRules;
  /** Where the move has got to. The node is put there once, at the end. */
  transform = Transform3D.IDENTITY;
  velocity = Vector3.ZERO;
  footing = new Footing();
  /** The legs of the last move that ended in a collision. */
  slides: Motion[] = [];
  last_motion = Vector3.ZERO;
  readonly #body: PhysicsBody;

  constructor(body: PhysicsBody, rules: CharacterRules) {
    this.#body = body;
    this.rules = rules;
  }

  get is_floating(): boolean {
    return this.rules.motion_mode === FLOATING;
  }

  /** One whole move: the platform's motion first, then the character's own, which `walk` makes when it is grounded. */
  move(delta: number, walk: (before: Footing) => void): void {
    const before = this.footing;
    const carried = this.#platform_velocity();
    this.velocity = without_locked_axes(this.velocity, this.#body.locked_axes);
    this.footing = new Footing();
    this.slides = [];
    this.last_motion = Vector3.ZERO;
    if (!carried.is_zero_approx()) {
      const options = {
        margin: this.rules.safe_margin,
        max_collisions: 1,
        recovery_as_collision: true,
        ignored: before.platform?.object,
      };
      this.#take(plan_move(this.#body, this.transform, carried.mul(delta), options, false));
      this.footing.platform = this.footing.ceiling = null;
    }
    if (this.is_floating) this.#float(this.velocity.mul(delta));
    else walk(before);
    const { platform_on_leave, up_direction } = this.rules;
    if (this.footing.on_floor || this.footing.on_wall || platform_on_leave === KEEP_NOTHING_ON_LEAVE) return;
    const drops_fall = platform_on_leave === KEEP_RISE_ON_LEAVE && carried.dot(up_direction) < 0;
    this.velocity = this.velocity.add(drops_fall ? carried.slide(up_direction) : carried);
  }

  /** Goes along `motion` until something is in the way. The surfaces are null when nothing was. */
  advance(motion: Vector3, max_collisions: number, straight: boolean): [leg: Motion, surfaces: Surfaces | null] {
    const options = { margin: this.rules.safe_margin, max_collisions, recovery_as_collision: true };
    const leg = plan_move(this.#body, this.transform, motion, options, straight);
    this.last_motion = leg.travel;
    return [leg, this.#take(leg)];
  }

  shift(offset: Vector3): void {
    this.transform = this.transform.translated(offset);
  }

  /** Takes back a leg that was only the push out to the margin, so that the character does not jitter. */
  undo_if_tiny({ travel }: Motion): boolean {
    const is_tiny = travel.length() <= this.rules.safe_margin + 1e-5;
    if (is_tiny) this.shift(travel.neg());
    return is_tiny;
  }

  /** The floor within snapping distance below, or null. */
  floor_below(): { surfaces: Surfaces; travel: Vector3 } | null {
    const { up_direction, floor_snap_length, safe_margin } = this.rules;
    const options = { margin: safe_margin, max_collisions: 4, recovery_as_collision: true, rays_block: true };
    const down = up_direction.mul(-Math.max(floor_snap_length, safe_margin));
    const { collisions, travel } = plan_move(this.#body, this.transform, down, options, false);
    const surfaces = this.#sort(collisions);
    return surfaces.floor || surfaces.trough ? { surfaces, travel } : null;
  }

  /** Drops straight onto a floor within snapping distance, unless it is on one. */
  snap(): void {
    const below = this.footing.on_floor ? null : this.floor_below();
    if (!below) return;
    this.footing.stand_on(below.surfaces);
    if (below.travel.length() > this.rules.safe_margin) this.shift(below.travel.project(this.rules.up_direction));
  }

  #sort(collisions: readonly MotionCollision[]): Surfaces {
    const up = this.is_floating ? null : this.rules.up_direction;
    return sort_surfaces(collisions, { up, max_slope: this.rules.floor_max_angle });
  }

  #take(leg: Motion): Surfaces | null {
    this.shift(leg.travel);
    if (leg.collisions.length === 0) return null;
    this.slides.push(leg);
    const surfaces = this.#sort(leg.collisions);
    this.footing.touch(surfaces, (wall) => !(wall.object as PhysicsBody).is_character);
    return surfaces;
  }

  /** How fast the platform now moves where the character is. */
  #platform_velocity(): Vector3 {
    const { platform, on_floor, on_wall } = this.footing;
    if (!platform?.object.link) return Vector3.ZERO;
    if (!on_floor && !on_wall) return platform.velocity;
    const layers = on_floor ? this.rules.platform_floor_layers : this.rules.platform_wall_layers;
    return (layers & platform.object.layer) === 0 ? Vector3.ZERO : platform.object.velocity_at(this.transform.origin);
  }

  /** Without gravity, a glancing hit keeps the whole speed and a head-on one stops the move. */
  #float(whole: Vector3): void {
    const { max_slides, wall_min_slide_angle } = this.rules;
    let motion = whole;
    for (let slide = 0; slide < max_slides; slide++) {
      const [leg, surfaces] = this.advance(motion, 1, false);
      if (!surfaces || leg.remainder.is_zero_approx()) return;
      const normal = this.footing.wall_normal;
      if (wall_min_slide_angle !== 0 && normal.angle_to(this.velocity.neg()) < wall_min_slide_angle + ANGLE_LEEWAY) {
        this.undo_if_tiny(leg);
        return;
      }
      motion = leg.remainder.slide(normal);
      if (slide === 0) motion = motion.normalized().mul(whole.length() - leg.travel.length());
      if (motion.dot(this.velocity) <= 0 || motion.is_zero_approx()) return;
    }
  }
}
