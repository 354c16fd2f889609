import { push_error } from '../../../engine/log.ts';
import type { Transform3D } from '../../../engine/math/transform-3d.ts';
import { Vector3 } from '../../../engine/math/vector3.ts';
import type { float, int } from '../../../engine/numbers.ts';
import type { PhysicsObject } from '../../../engine/physics/physics-object.ts';
import type { PhysicsSpace } from '../../../engine/physics/physics-space.ts';
import type { QueryFilter } from '../../../engine/physics/query-filter.ts';
import { is_convex } from '../../../engine/physics/shape-data.ts';
import {
  bracket_impact,
  collide_probe,
  type Probe,
  place_probe,
  type ShapeHit,
  sweep_probe,
} from '../../../engine/physics/shape-queries.ts';
import type { CollisionObject3D } from '../collision-object-3d.ts';
import { geometry_of, type Shape3D } from '../shapes/shape-3d.ts';

/** A shape of an object that a query found. */
export interface ShapeResult {
  collider: CollisionObject3D;
  collider_id: int;
  /** The collider again: an object stands for its RID. */
  rid: CollisionObject3D;
  /** The shape's index within the collider. */
  shape: int;
}

/** Where a shape touches an object. */
export interface RestInfo extends ShapeResult {
  point: Vector3;
  normal: Vector3;
  /** How fast the collider moves at the point. */
  linear_velocity: Vector3;
}

export function shape_result({ object, shape }: { object: PhysicsObject; shape: int }): ShapeResult {
  const collider = object.owner as CollisionObject3D;
  return { collider, collider_id: collider.get_instance_id(), rid: collider, shape };
}

export function rest_info(hit: ShapeHit): RestInfo {
  return {
    ...shape_result(hit),
    point: hit.on_object,
    normal: hit.normal,
    linear_velocity: hit.object.velocity_at(hit.on_object),
  };
}

/** A shape at a place in a world. Without a space or geometry, it finds nothing. */
export class ShapeQuery {
  readonly #space: PhysicsSpace | null;
  readonly #probe: Probe | null;
  readonly #margin: float;
  readonly #filter: QueryFilter;
  readonly #can_sweep: boolean;

  constructor(space: PhysicsSpace | null, shape: Shape3D, transform: Transform3D, margin: float, filter: QueryFilter) {
    const data = geometry_of(shape);
    this.#space = space;
    this.#probe = space && place_probe(data, transform, () => 'a query');
    this.#margin = Math.max(margin, 0);
    this.#filter = filter;
    this.#can_sweep = is_convex(data);
  }

  /** What the shape touches once it is moved by `offset`, deepest first. */
  touch(offset: Vector3 = Vector3.ZERO, extra_margin: float = 0): ShapeHit[] {
    if (!this.#space || !this.#probe) return [];
    const hits = collide_probe(this.#space, this.#probe, offset, this.#margin + extra_margin, this.#filter, false);
    return hits.sort((a, b) => b.depth - a.depth);
  }

  /** The last free and the first blocked share of `motion`. What the shape starts in does not block it. */
  cast(motion: Vector3): [safe: float, unsafe: float] {
    if (!this.#can_sweep)
      push_error('Only boxes, spheres, capsules, cylinders and convex hulls can be swept. Use one of those.');
    if (!this.#space || !this.#probe || !this.#can_sweep) return [1, 1];
    const around = new Set(this.touch().map((hit) => hit.object));
    const filter: QueryFilter = (object) => !around.has(object) && this.#filter(object);
    const impact = sweep_probe(this.#space, this.#probe, Vector3.ZERO, motion, this.#margin, filter);
    return impact === null ? [1, 1] : bracket_impact(impact, motion.length());
  }
}
