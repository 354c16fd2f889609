import type { Transform3D } from '../math/transform-3d.ts';
import { Vector3 } from '../math/vector3.ts';
import { PhysicsBody } from './physics-body.ts';
import type { PhysicsObject } from './physics-object.ts';
import type { PhysicsSpace } from './physics-space.ts';
import type { QueryFilter } from './query-filter.ts';
import { cast_ray } from './ray-queries.ts';
import { is_convex, type ShapePart } from './shape-data.ts';
import { bracket_impact, collide_probe, place_probe, type ShapeHit, sweep_probe } from './shape-queries.ts';

export interface MotionOptions {
  /** How far from other bodies the mover is kept. */
  readonly margin: number;
  readonly max_collisions: number;
  /** Whether being pushed out of something counts as a collision. */
  readonly recovery_as_collision: boolean;
  /** Whether separation rays stop the motion, as they do when snapping to a floor. */
  readonly rays_block?: boolean;
  readonly ignored?: PhysicsObject | null;
}

export interface MotionCollision extends ShapeHit {
  readonly local_shape: number;
  readonly velocity: Vector3;
  readonly angular_velocity: Vector3;
}

export interface Motion {
  travel: Vector3;
  remainder: Vector3;
  safe_fraction: number;
  unsafe_fraction: number;
  /** Deepest first; empty when the way was free. */
  readonly collisions: MotionCollision[];
}

/** One shape of the mover, wherever the test has taken it. */
interface Feeler {
  readonly index: number;
  touch(offset: Vector3, margin: number): ShapeHit[];
  sweep(offset: Vector3, motion: Vector3): number | null;
}

/** A body is eased out of overlaps in a few partial pushes, which settles it in corners without jitter. */
const PUSHES = 4;
const PUSH_SHARE = 0.4;
const LEAST_MARGIN = 0.0001;

/** How far `body` gets along `motion` from `from`, after being pushed out of whatever it overlaps. Moves nothing. */
export function test_motion(body: PhysicsBody, from: Transform3D, motion: Vector3, options: MotionOptions): Motion {
  const free: Motion = {
    travel: motion,
    remainder: Vector3.ZERO,
    safe_fraction: 1,
    unsafe_fraction: 1,
    collisions: [],
  };
  const { space } = body;
  if (!space) return free;
  space.commit();
  const filter: QueryFilter = (other) =>
    (other.layer & body.mask) !== 0 &&
    other instanceof PhysicsBody &&
    other !== body &&
    other !== options.ignored &&
    !body.ignores(other);
  const feelers = body.parts.flatMap((part) => feeler_for(space, body, part, from, filter, options) ?? []);
  const margin = Math.max(options.margin, LEAST_MARGIN);
  const recovery = push_out(feelers, margin);
  const start = recovery ?? Vector3.ZERO;
  free.travel = start.add(motion);

  const impact = Math.min(...feelers.map((feeler) => feeler.sweep(start, motion) ?? Infinity));
  if (impact > 1 && !(recovery && options.recovery_as_collision)) return free;
  const [safe, unsafe] = impact > 1 ? [1, 1] : bracket_impact(impact, motion.length());
  const collisions = blocking_hits(feelers, start.add(motion.mul(unsafe)), motion, margin).slice(
    0,
    options.max_collisions,
  );
  if (collisions.length === 0) return free;
  const moved = motion.mul(safe);
  return {
    travel: start.add(moved),
    remainder: motion.sub(moved),
    safe_fraction: safe,
    unsafe_fraction: unsafe,
    collisions,
  };
}

/** The shift that frees the shapes; null when they touch nothing. */
function push_out(feelers: Feeler[], margin: number): Vector3 | null {
  let shift: Vector3 | null = null;
  for (let push = 0; push < PUSHES; push++) {
    const start: Vector3 = shift ?? Vector3.ZERO;
    const hits = feelers.flatMap((feeler) => feeler.touch(start, margin));
    if (hits.length === 0) break;
    const mean_priority = Math.max(hits.reduce((sum, hit) => sum + hit.object.priority, 0) / hits.length, 1e-5);
    let step = Vector3.ZERO;
    for (const { normal, depth, object } of hits) {
      const left = depth - step.dot(normal);
      if (left > 0) step = step.add(normal.mul((left * PUSH_SHARE * object.priority) / mean_priority));
    }
    shift = start.add(step);
  }
  return shift;
}

/** The surfaces at `offset` that face against the motion, deepest first. */
function blocking_hits(feelers: Feeler[], offset: Vector3, motion: Vector3, margin: number): MotionCollision[] {
  const heading = motion.is_zero_approx() ? null : motion.normalized();
  const collisions: MotionCollision[] = [];
  for (const feeler of feelers) {
    for (const hit of feeler.touch(offset, margin)) {
      if (hit.depth <= 0 || (heading && heading.dot(hit.normal) >= -1e-5)) continue;
      const other = hit.object as PhysicsBody;
      const angular_velocity = other.get_angular_velocity().add(other.surface_angular);
      collisions.push({
        ...hit,
        local_shape: feeler.index,
        velocity: other.velocity_at(hit.on_object),
        angular_velocity,
      });
    }
  }
  return collisions.sort((a, b) => b.depth - a.depth);
}

function feeler_for(
  space: PhysicsSpace,
  body: PhysicsBody,
  { data, transform, index }: ShapePart,
  from: Transform3D,
  filter: QueryFilter,
  options: MotionOptions,
): Feeler | null {
  const placed = from.mul(transform);
  if (data.kind !== 'ray') {
    const probe = place_probe(data, placed, body.describe);
    if (!probe) return null;
    return {
      index,
      touch: (offset, margin) => collide_probe(space, probe, offset, margin, filter, true),
      sweep: (offset, motion) => (is_convex(data) ? sweep_probe(space, probe, offset, motion, 0, filter) : null),
    };
  }
  const reach = placed.basis.z.mul(data.length);
  const along = reach.normalized();
  const touch = (offset: Vector3, margin: number): ShapeHit[] => {
    const base = placed.origin.add(offset);
    const tip = base.add(reach).add(along.mul(margin));
    const hit = cast_ray(space, base, tip, filter);
    if (!hit) return [];
    const normal = data.slides ? hit.normal : along.neg();
    return [
      {
        object: hit.object,
        shape: hit.shape,
        on_probe: tip,
        on_object: hit.position,
        normal,
        depth: tip.distance_to(hit.position),
      },
    ];
  };
  const sweep = (offset: Vector3, motion: Vector3): number | null => {
    if (!(options.rays_block || data.slides) || motion.is_zero_approx()) return null;
    const tip = placed.origin.add(offset).add(reach);
    const hit = cast_ray(space, tip, tip.add(motion), filter, true);
    return hit ? tip.distance_to(hit.position) / motion.length() : null;
  };
  return { index, touch, sweep };
}

/**
 * `test_motion` as a body moves: never along a locked axis and, if `straight`, without the small sideways push that
 * resting on a slope gives, which would make it creep downhill.
 */
export function plan_move(
  body: PhysicsBody,
  from: Transform3D,
  motion: Vector3,
  options: MotionOptions,
  straight: boolean,
): Motion {
  const result = test_motion(body, from, motion, options);
  if (straight) {
    const tolerance = options.margin + 0.001 + motion.length() * (result.unsafe_fraction - result.safe_fraction);
    const along = motion.length() > 1e-5 ? result.travel.project(motion) : Vector3.ZERO;
    if ((result.collisions[0]?.depth ?? 0) <= tolerance && along.distance_to(result.travel) < tolerance) {
      result.travel = along;
      result.remainder = motion.sub(along);
    }
  }
  result.travel = without_locked_axes(result.travel, body.locked_axes);
  return result;
}

export function without_locked_axes(value: Vector3, locks: number): Vector3 {
  if ((locks & 0b111) === 0) return value;
  return new Vector3(locks & 1 ? 0 : value.x, locks & 2 ? 0 : value.y, locks & 4 ? 0 : value.z);
}
