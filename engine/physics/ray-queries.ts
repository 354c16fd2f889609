import { Vector3 } from '../math/vector3.ts';
import { jolt } from './jolt-module.ts';
import { from_vector, per_start, to_point, to_vector, word_of } from './jolt-values.ts';
import type { PhysicsObject } from './physics-object.ts';
import type { PhysicsSpace } from './physics-space.ts';
import { begin_query, end_query, type QueryFilter, query_filters } from './query-filter.ts';

/** Where a ray met something. */
export interface RayHit {
  readonly object: PhysicsObject;
  readonly shape: number;
  readonly position: Vector3;
  /** Zero when the ray starts inside the shape. */
  readonly normal: Vector3;
  /** The triangle of a concave shape, or -1. */
  readonly face: number;
}

const tools = /* @__PURE__ */ per_start(() => ({
  ray: new jolt.RRayCast(),
  settings: new jolt.RayCastSettings(),
  closest: new jolt.CastRayClosestHitCollisionCollector(),
  points: new jolt.CollidePointAllHitCollisionCollector(),
  remainder: new jolt.SubShapeID(),
}));

/** The first thing on the way from `from` to `to`. Only two-sided meshes have back faces to hit. */
export function cast_ray(
  space: PhysicsSpace,
  from: Vector3,
  to: Vector3,
  filter: QueryFilter,
  hit_from_inside = false,
  hit_back_faces = true,
): RayHit | null {
  const path = to.sub(from);
  if (!path.is_finite()) return null;
  const { ray, settings, closest, remainder } = tools();
  const { trees, layers, bodies, shapes } = query_filters();
  const query = begin_query(space, filter);
  ray.mOrigin = to_point(from);
  ray.mDirection = to_vector(path);
  settings.mTreatConvexAsSolid = hit_from_inside;
  closest.Reset();
  query.CastRay(ray, settings, closest, trees, layers, bodies, shapes);
  end_query();
  if (!closest.HadHit()) return null;
  const { mBodyID, mFraction, mSubShapeID2 } = closest.mHit;
  const object = space.object_at(word_of(mBodyID));
  if (!object.link) return null;
  const position = from.add(path.mul(mFraction));
  const { data, index } = object.link.shape.part_at(mSubShapeID2.GetValue());
  let face = -1;
  if (data.kind === 'concave') {
    const mesh = jolt.castObject(object.link.shape.shape.GetLeafShape(mSubShapeID2, remainder), jolt.MeshShape);
    face = mesh.GetTriangleUserData(remainder);
    const count = data.faces.length / 3;
    if (face >= count && !hit_back_faces) {
      const beyond = position.move_toward(to, 1e-4 * Math.max(1, position.length() / 100));
      return beyond.equals(to) ? null : cast_ray(space, beyond, to, filter, false, false);
    }
    face %= count;
  }
  if (hit_from_inside && mFraction === 0) return { object, shape: index, position, normal: Vector3.ZERO, face };
  const normal = from_vector(object.link.body.GetWorldSpaceSurfaceNormal(mSubShapeID2, to_point(position)));
  return { object, shape: index, position, normal: normal.dot(path) > 0 ? normal.neg() : normal, face };
}

/** Every shape that contains a point. */
export function shapes_at_point(
  space: PhysicsSpace,
  point: Vector3,
  filter: QueryFilter,
): { object: PhysicsObject; shape: number }[] {
  const { points } = tools();
  const { trees, layers, bodies, shapes } = query_filters();
  points.Reset();
  begin_query(space, filter).CollidePoint(to_point(point), points, trees, layers, bodies, shapes);
  end_query();
  return Array.from({ length: points.mHits.size() }, (_, i) => {
    const hit = points.mHits.at(i);
    const object = space.object_at(word_of(hit.mBodyID));
    return { object, shape: object.shape_index(hit.mSubShapeID2.GetValue()) };
  });
}
