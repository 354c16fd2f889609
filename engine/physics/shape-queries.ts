import type Jolt from 'jolt-physics/wasm';
import { Basis } from '../math/basis.ts';
import type { Transform3D } from '../math/transform-3d.ts';
import { Vector3 } from '../math/vector3.ts';
import { jolt } from './jolt-module.ts';
import {
  from_vector,
  HIT_AXIS,
  HIT_BODY,
  HIT_DEPTH,
  HIT_POINT_1,
  HIT_POINT_2,
  HIT_SHAPE_1,
  HIT_SHAPE_2,
  per_start,
  pose_of,
  read_vector,
  to_point,
  to_second_vector,
  to_vector,
  word_of,
  write_vector,
} from './jolt-values.ts';
import { valid_scale } from './object-shape.ts';
import type { JoltLink, PhysicsObject } from './physics-object.ts';
import type { PhysicsSpace } from './physics-space.ts';
import { begin_query, end_query, type QueryFilter, query_filters } from './query-filter.ts';
import { borrow_shape } from './shape-cache.ts';
import type { ShapeData } from './shape-data.ts';

/** A shape that is placed in the world for queries. */
export interface Probe {
  readonly shape: Jolt.Shape;
  readonly basis: Basis;
  readonly scale: Vector3;
  /** Where its centre of mass is. */
  readonly center: Vector3;
}

/** Where a probe touches something, or comes within its margin. */
export interface ShapeHit {
  readonly object: PhysicsObject;
  readonly shape: number;
  readonly on_probe: Vector3;
  readonly on_object: Vector3;
  /** Points from the object to the probe. */
  readonly normal: Vector3;
  /** How far they overlap, the margin included. */
  readonly depth: number;
}

/** Two shape indices are packed into one number, the other object's first. */
export const PAIR_BASE = 2 ** 24;

let on_hit: ((word: number) => void) | null = null;
let on_nearby: ((object: PhysicsObject) => void) | null = null;
let nearby_space: PhysicsSpace | null = null;

const tools = /* @__PURE__ */ per_start(() => {
  const collector = new jolt.CollideShapeCollectorJS();
  collector.Reset = collector.OnBody = () => {};
  collector.AddHit = (hit) => on_hit?.(hit >> 2);
  const nearby = new jolt.CollideShapeBodyCollectorJS();
  nearby.Reset = () => {};
  nearby.AddHit = (id) => nearby_space && on_nearby?.(nearby_space.object_at(id >> 2));
  const sweep_settings = new jolt.ShapeCastSettings();
  // Without this, a shape that starts inside another and moves outwards would hit nothing.
  sweep_settings.mBackFaceModeConvex = jolt.EBackFaceMode_CollideWithBackFaces;
  // Edges are rounded when shapes collide, so they must be when they are swept.
  sweep_settings.mUseShrunkenShapeAndConvexRadius = true;
  const matrix = new jolt.RMat44();
  jolt.HEAPF32.fill(0, word_of(matrix), word_of(matrix) + 16)[word_of(matrix) + 15] = 1;
  const first_hit = new jolt.CastShapeClosestHitCollisionCollector();
  return { collector, nearby, settings: new jolt.CollideShapeSettings(), sweep_settings, first_hit, matrix };
});

/** Null for a shape without geometry, or a transform that is not finite. */
export function place_probe(data: ShapeData, transform: Transform3D, user: () => string): Probe | null {
  const shape = transform.is_finite() ? borrow_shape(data, user) : null;
  if (!shape) return null;
  const pose = pose_of(transform);
  const basis = new Basis(pose.rotation);
  const scale = valid_scale(shape, pose.scale, user);
  return {
    shape,
    basis,
    scale,
    center: pose.position.add(basis.xform(from_vector(shape.GetCenterOfMass()).mul(scale))),
  };
}

function matrix_of(basis: Basis, center: Vector3): Jolt.RMat44 {
  const { matrix } = tools();
  const word = word_of(matrix);
  write_vector(word, basis.x);
  write_vector(word + 4, basis.y);
  write_vector(word + 8, basis.z);
  write_vector(word + 12, center);
  return matrix;
}

/**
 * Everything within `margin` of the probe, once it is moved by `offset`. `smooth` leaves out the edges between
 * neighbouring faces, on which a sliding shape would catch.
 */
export function collide_probe(
  space: PhysicsSpace,
  probe: Probe,
  offset: Vector3,
  margin: number,
  filter: QueryFilter,
  smooth: boolean,
): ShapeHit[] {
  const { collector, settings } = tools();
  const { trees, layers, bodies, shapes } = query_filters();
  const query = begin_query(space, filter);
  const center = probe.center.add(offset);
  const hits: ShapeHit[] = [];
  on_hit = (word) => {
    const object = space.object_at(word + HIT_BODY);
    const normal = read_vector(word + HIT_AXIS)
      .normalized()
      .neg();
    hits.push({
      object,
      shape: object.shape_index(jolt.HEAPU32[word + HIT_SHAPE_2]),
      on_probe: read_vector(word + HIT_POINT_1)
        .add(center)
        .sub(normal.mul(margin)),
      on_object: read_vector(word + HIT_POINT_2).add(center),
      normal,
      depth: jolt.HEAPF32[word + HIT_DEPTH] + margin,
    });
  };
  settings.mMaxSeparationDistance = margin;
  collector.ResetEarlyOutFraction();
  const matrix = matrix_of(probe.basis, center);
  const method = smooth ? 'CollideShapeWithInternalEdgeRemoval' : 'CollideShape';
  query[method](
    probe.shape,
    to_vector(probe.scale),
    matrix,
    settings,
    to_point(center),
    collector,
    trees,
    layers,
    bodies,
    shapes,
  );
  end_query();
  on_hit = null;
  return hits;
}

/** The share of `motion` after which the probe, starting from `offset`, first touches something; null if it never does. */
export function sweep_probe(
  space: PhysicsSpace,
  probe: Probe,
  offset: Vector3,
  motion: Vector3,
  margin: number,
  filter: QueryFilter,
): number | null {
  if (!motion.is_finite() || motion.length_squared() === 0) return null;
  const { sweep_settings, first_hit } = tools();
  const { trees, layers, bodies, shapes } = query_filters();
  const query = begin_query(space, filter);
  const center = probe.center.add(offset);
  const sweep = new jolt.RShapeCast(
    probe.shape,
    to_vector(probe.scale),
    matrix_of(probe.basis, center),
    to_second_vector(motion),
  );
  sweep_settings.mExtraConvexRadius = margin;
  first_hit.Reset();
  query.CastShape(sweep, sweep_settings, to_point(center), first_hit, trees, layers, bodies, shapes);
  end_query();
  jolt.destroy(sweep);
  return first_hit.HadHit() ? first_hit.mHit.mFraction : null;
}

/**
 * The last free and the first blocked share of a motion that is blocked at `impact`. Godot brackets the impact to about a
 * millimetre rather than solving for it, and that gap is part of how its characters move, so the same gap is left here.
 */
export function bracket_impact(impact: number, length: number): [safe: number, unsafe: number] {
  const rounds = Math.min(Math.max(Math.trunc(Math.log2(length * 1000)), 4), 16);
  let safe = 0;
  let unsafe = 1;
  for (let round = 0; round < rounds; round++) {
    // While one end has never moved, the guess leans towards it.
    const lean = round < 2 || (safe > 0 && unsafe < 1) ? 0.5 : safe === 0 ? 0.25 : 0.75;
    const guess = safe + (unsafe - safe) * lean;
    if (guess >= impact) unsafe = guess;
    else safe = guess;
  }
  return [safe, unsafe];
}

/** Visits every object whose bounds meet those of `link`. */
export function for_each_nearby(space: PhysicsSpace, link: JoltLink, visit: (object: PhysicsObject) => void): void {
  const { trees, layers } = query_filters();
  nearby_space = space;
  on_nearby = visit;
  space.system.GetBroadPhaseQuery().CollideAABox(link.body.GetWorldSpaceBounds(), tools().nearby, trees, layers);
  nearby_space = on_nearby = null;
}

const found = new Set<number>();
let near: PhysicsObject | null = null;
let far: PhysicsObject | null = null;
let possible_pairs = 0;

function note_pair(word: number): void {
  if (!near || !far) return;
  const heap = jolt.HEAPU32;
  found.add(far.shape_index(heap[word + HIT_SHAPE_2]) * PAIR_BASE + near.shape_index(heap[word + HIT_SHAPE_1]));
  if (found.size === possible_pairs) tools().collector.ForceEarlyOut();
}

/** The pairs of shapes in which two objects overlap. Gives `previous` itself when they are the same. */
export function overlapping_shapes(
  object: PhysicsObject,
  other: PhysicsObject,
  previous: readonly number[],
): readonly number[] {
  if (!object.link || !other.link) return previous;
  const { collector, settings } = tools();
  const { body, shape } = object.link;
  near = object;
  far = other;
  possible_pairs = shape.solid_parts.length * other.link.shape.solid_parts.length;
  on_hit = note_pair;
  if (found.size > 0) found.clear();
  settings.mMaxSeparationDistance = 0;
  collector.ResetEarlyOutFraction();
  other.link.body
    .GetTransformedShape()
    .CollideShape(
      shape.shape,
      to_vector(Vector3.ONE),
      body.GetCenterOfMassTransform(),
      settings,
      body.GetCenterOfMassPosition(),
      collector,
      query_filters().shapes,
    );
  near = far = on_hit = null;
  return found.size === previous.length && previous.every(was_found) ? previous : [...found];
}

function was_found(pair: number): boolean {
  return found.has(pair);
}
