import { Vector3 } from '../math/vector3.ts';
import type { CharacterMover, CharacterRules } from './character-mover.ts';
import type { Footing, Surfaces } from './footing.ts';
import type { Motion } from './motion-test.ts';

/** Two unit vectors count as opposite when their sum is shorter than this. */
const OPPOSITE = 0.01;

/**
 * One move of a character that knows up from down, as a series of legs. Each leg ends at a surface, and the rule for
 * that kind of surface says what is left of the motion and of the velocity.
 */
export class GroundedWalk {
  readonly #mover: CharacterMover;
  readonly #rules: CharacterRules;
  readonly #before: Footing;
  readonly #up: Vector3;
  /** The level part of the whole motion. */
  readonly #stride: Vector3;
  readonly #is_rising: boolean;
  /** It walks, rather than jumps or falls, so it keeps to the floor. */
  readonly #is_walking: boolean;
  #motion: Vector3;
  #covered = Vector3.ZERO;
  #is_pressed_down = false;

  constructor(mover: CharacterMover, before: Footing, delta: number) {
    this.#mover = mover;
    this.#rules = mover.rules;
    this.#before = before;
    this.#up = mover.rules.up_direction;
    this.#motion = mover.velocity.mul(delta);
    this.#stride = this.#motion.slide(this.#up);
    this.#is_rising = mover.velocity.dot(this.#up) > 0;
    this.#is_walking = before.on_floor && !this.#is_rising;
  }

  run(): void {
    const mover = this.#mover;
    const { max_slides, floor_stop_on_slope, floor_constant_speed } = this.#rules;
    // A character that stops on slopes grips the floor on its first leg, and starts to slide on the second.
    let pacing_leg = floor_constant_speed && this.#before.on_floor ? Number(floor_stop_on_slope) : -1;
    for (let index = 0; index < max_slides; index++) {
      const grips = floor_stop_on_slope && index === 0;
      const was_at_wall = mover.footing.on_wall;
      const [leg, surfaces] = mover.advance(this.#motion, 6, grips);
      if (surfaces) {
        this.#yield_to_ceiling();
        if (this.#comes_to_rest(leg) || leg.remainder.is_zero_approx()) break;
        if (!this.#meet_wall(leg, surfaces, was_at_wall)) this.#slide(leg, surfaces, grips);
        if (index === pacing_leg && mover.footing.on_floor) this.#keep_pace();
      } else if (index === 0 && floor_constant_speed && this.#follows_slope_down(leg)) pacing_leg = -1;
      else break;
      if (this.#motion.is_zero_approx()) break;
    }
    if (this.#is_walking) mover.snap();
    if (mover.footing.on_floor && !this.#is_rising) mover.velocity = mover.velocity.slide(this.#up);
  }

  #vertical(value: Vector3): Vector3 {
    return this.#up.mul(value.dot(this.#up));
  }

  /** The direction of `motion` as seen from above, tilted to lie in a slope. */
  #along_slope(motion: Vector3, normal: Vector3): Vector3 {
    return this.#up.cross(motion).cross(normal).normalized();
  }

  /** A ceiling that comes down takes the character with it, unless the character can slide off. */
  #yield_to_ceiling(): void {
    const mover = this.#mover;
    const { ceiling } = mover.footing;
    const descent = ceiling?.velocity.dot(this.#up) ?? 0;
    if (!ceiling || descent >= 0) return;
    const is_flat = ceiling.normal.add(this.#up).length() < OPPOSITE;
    if (this.#rules.slide_on_ceiling && this.#motion.dot(this.#up) >= 0 && !is_flat) return;
    this.#is_pressed_down = true;
    if (mover.velocity.dot(this.#up) > descent)
      mover.velocity = mover.velocity.slide(this.#up).add(this.#up.mul(descent));
  }

  /** Gravity alone does not move a character that stops on slopes. */
  #comes_to_rest(leg: Motion): boolean {
    const mover = this.#mover;
    const falls_straight = mover.velocity.normalized().add(this.#up).length() < OPPOSITE;
    if (!(mover.footing.on_floor && this.#rules.floor_stop_on_slope && falls_straight)) return false;
    mover.undo_if_tiny(leg);
    mover.velocity = mover.last_motion = Vector3.ZERO;
    return true;
  }

  /** Applies the rules for walking into a wall. False when none applied, and it is an ordinary surface. */
  #meet_wall(leg: Motion, { wall, trough }: Surfaces, was_at_wall: boolean): boolean {
    const mover = this.#mover;
    if (!wall || trough || this.#stride.dot(wall.normal) > 0) return false;
    const outwards = wall.normal.slide(this.#up).normalized();
    const is_blocked = this.#rules.floor_block_on_wall && outwards.dot(this.#motion.slide(this.#up)) < 0;
    if (is_blocked) {
      this.#motion = this.#is_walking ? this.#step_back(leg) : leg.remainder;
      this.#skirt(leg, wall.normal, outwards, was_at_wall);
    }
    const approach = Math.acos(Math.min(-outwards.dot(this.#stride.normalized()), 1));
    const is_head_on = this.#before.on_floor && approach < this.#rules.wall_min_slide_angle;
    if (is_head_on) {
      this.#motion = this.#vertical(this.#motion);
      mover.velocity = this.#vertical(mover.velocity);
    }
    if (is_blocked || is_head_on) this.#covered = this.#covered.add(leg.travel);
    return is_blocked || is_head_on;
  }

  /** Takes back a short leg towards a wall, which would let a walker creep up it. Gives the motion that is left. */
  #step_back(leg: Motion): Vector3 {
    const mover = this.#mover;
    const level = leg.travel.slide(this.#up);
    const is_tiny = mover.undo_if_tiny(leg);
    const is_short = !is_tiny && leg.travel.length() < Math.min(0.1, this.#rules.safe_margin * 20);
    if (is_short) mover.shift(level.neg());
    leg.travel = is_tiny || is_short ? Vector3.ZERO : level;
    mover.snap();
    if (is_tiny) return this.#motion;
    return is_short ? this.#motion.slide(this.#up) : leg.remainder;
  }

  /** Goes along a wall as if it were upright, so that a steep slope cannot be climbed but can be fallen down. */
  #skirt(leg: Motion, normal: Vector3, outwards: Vector3, was_at_wall: boolean): void {
    const mover = this.#mover;
    const { velocity } = mover;
    mover.velocity = this.#is_rising
      ? velocity.slide(leg.collisions[0].normal).slide(this.#up).add(this.#vertical(velocity))
      : velocity.slide(outwards);
    let motion = this.#motion.slide(outwards);
    const crease = this.#before.floor_normal.cross(normal);
    if (this.#is_walking && motion.dot(this.#up) > 0 && crease.length_squared() > 0)
      motion = crease.mul(motion.dot(crease));
    const downhill = motion.slide(normal);
    if (!mover.footing.on_floor && motion.dot(this.#up) < 0 && downhill.dot(this.#up) < 0) motion = downhill;
    // A second wall in one move is a corner.
    else if (was_at_wall && !this.#is_rising) motion = mover.velocity = Vector3.ZERO;
    this.#motion = motion;
  }

  /** The rule for floors, ceilings, and walls that do not block. */
  #slide(leg: Motion, { ceiling }: Surfaces, grips: boolean): void {
    const mover = this.#mover;
    const { on_floor, on_wall, on_ceiling, floor_normal } = mover.footing;
    const { slide_on_ceiling } = this.#rules;
    const bumps_head = !slide_on_ceiling && this.#is_rising;
    this.#covered = this.#covered.add(leg.travel);
    if ((grips && on_floor) || (on_ceiling && bumps_head) || this.#is_pressed_down) {
      const stops_rising = ceiling !== null && bumps_head;
      this.#motion = stops_rising ? leg.remainder.slide(this.#up) : leg.remainder;
      if (stops_rising) mover.velocity = mover.velocity.slide(this.#up);
      return;
    }
    const { normal } = leg.collisions[0];
    let motion = leg.remainder.slide(normal);
    // A slope changes a walker's speed, but never its heading.
    if (on_floor && !on_wall && !this.#stride.is_zero_approx()) {
      motion = this.#along_slope(leg.remainder, floor_normal).mul(motion.length());
    }
    this.#motion = motion.dot(mover.velocity) > 0 ? motion : Vector3.ZERO;
    if (ceiling && slide_on_ceiling)
      mover.velocity = this.#is_rising ? mover.velocity.slide(normal) : this.#vertical(mover.velocity);
  }

  /** Makes what is left of the motion as long as what is left of the stride. */
  #keep_pace(): void {
    if (this.#motion.is_zero_approx()) return;
    const left = this.#stride.length() - this.#covered.slide(this.#up).length();
    this.#motion = this.#motion.normalized().mul(Math.max(left, 0));
  }

  /** A free leg over a falling slope is done again along the slope, so that going down is no faster. */
  #follows_slope_down(leg: Motion): boolean {
    const mover = this.#mover;
    if (!this.#is_walking || mover.footing.on_floor || !mover.floor_below()) return false;
    mover.shift(leg.travel.neg());
    this.#motion = this.#along_slope(this.#motion, this.#before.floor_normal).mul(this.#stride.length());
    return true;
  }
}
