import type { Vector3 } from '../../../engine/math/vector3.ts';
import { hull_triangles } from '../../../engine/physics/convex-hull.ts';
import { ConcavePolygonShape3D } from './concave-polygon-shape-3d.ts';
import { ConvexPolygonShape3D } from './convex-polygon-shape-3d.ts';

/** A simplified hull has at most this many corners, as in Godot. */
const SIMPLE_CORNERS = 32;

/** The hull of some points. `clean` leaves out those inside it, and `simplify` keeps only the most telling. */
export function hull_shape(points: Vector3[], clean: boolean, simplify: boolean): ConvexPolygonShape3D {
  const corners = clean || simplify ? new Set(hull_triangles(points, simplify ? SIMPLE_CORNERS : Infinity)) : null;
  const shape = new ConvexPolygonShape3D();
  shape.points = corners?.size ? Array.from(corners, (i) => points[i]) : points;
  return shape;
}

/** A shape of those triangles; null when there are none. */
export function trimesh_shape(faces: Vector3[]): ConcavePolygonShape3D | null {
  if (faces.length === 0) return null;
  const shape = new ConcavePolygonShape3D();
  shape.data = faces;
  return shape;
}
