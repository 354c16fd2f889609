import type { float, int } from '../numbers.ts';
import { EPSILON } from './comparison.ts';
import { Plane } from './plane.ts';
import { TAU } from './scalar.ts';
import { closest_between_segments, closest_on_line, closest_on_segment, sphere_crossings } from './segments.ts';
import { Vector3 } from './vector3.ts';

/** Slack that keeps a hit on an edge from slipping between two triangles. */
const ROUNDING = 1e-12;
const AXES = [Vector3.RIGHT, Vector3.UP, Vector3.BACK];

/** Intersections, nearest points and convex shapes in space. */
export const Geometry3D = {
  /** The six faces of a box around the origin, given half its size. */
  build_box_planes(extents: Vector3): Plane[] {
    return AXES.flatMap((axis) => caps(axis, extents.dot(axis)));
  },

  /** The faces of a prism that stands in for a cylinder around the origin. */
  build_cylinder_planes(radius: float, height: float, sides: int, axis: int = Vector3.AXIS_Z): Plane[] {
    return [...ring(sides, axis).map((normal) => new Plane(normal, radius)), ...caps(AXES[axis], height / 2)];
  },

  /** The faces of a capsule around the origin, with `lats` rings at each end. `height` leaves the ends out. */
  build_capsule_planes(radius: float, height: float, sides: int, lats: int, axis: int = Vector3.AXIS_Z): Plane[] {
    const up = AXES[axis];
    return ring(sides, axis).flatMap((side) => {
      const planes = [new Plane(side, radius)];
      for (let lat = 1; lat <= lats; lat++) {
        const normal = side.lerp(up, lat / lats).normalized();
        const distance = (normal.dot(up) * height) / 2 + radius;
        planes.push(new Plane(normal, distance), new Plane(normal.bounce(up), distance));
      }
      return planes;
    });
  },

  /** The part of a polygon that is behind a plane. */
  clip_polygon(points: readonly Vector3[], plane: Plane): Vector3[] {
    const heights = points.map((point) => plane.distance_to(point));
    if (heights.every((height) => height <= EPSILON)) return [...points];
    if (heights.every((height) => height >= -EPSILON)) return [];
    return points.flatMap((point, index) => {
      const before = (index || points.length) - 1;
      const [from, to] = [heights[before], heights[index]];
      const crosses = Math.min(from, to) < -EPSILON && Math.max(from, to) > EPSILON;
      const kept = crosses ? [points[before].lerp(point, from / (from - to))] : [];
      return to > EPSILON ? kept : [...kept, point];
    });
  },

  /** The corners of the convex shape that the planes enclose. */
  compute_convex_mesh_points(planes: readonly Plane[]): Vector3[] {
    const corners: Vector3[] = [];
    for (let i = planes.length - 1; i >= 0; i--)
      for (let j = i - 1; j >= 0; j--)
        for (let k = j - 1; k >= 0; k--) {
          const corner = planes[i].intersect_3(planes[j], planes[k]);
          if (corner && planes.every((plane) => plane.distance_to(corner) <= EPSILON)) corners.push(corner);
        }
    return corners;
  },

  /** The point of a segment that is nearest to `point`. */
  get_closest_point_to_segment(point: Vector3, s1: Vector3, s2: Vector3): Vector3 {
    return closest_on_segment(point, s1, s2);
  },

  /** The point of the endless line through `s1` and `s2` that is nearest to `point`. */
  get_closest_point_to_segment_uncapped(point: Vector3, s1: Vector3, s2: Vector3): Vector3 {
    return closest_on_line(point, s1, s2);
  },

  /** The point of each segment that is nearest to the other segment. */
  get_closest_points_between_segments(p1: Vector3, p2: Vector3, q1: Vector3, q2: Vector3): Vector3[] {
    return closest_between_segments(p1, p2, q1, q2);
  },

  /** The weights of a triangle's corners that give `point`; zero for a triangle with no area. */
  get_triangle_barycentric_coords(point: Vector3, a: Vector3, b: Vector3, c: Vector3): Vector3 {
    const normal = b.sub(a).cross(c.sub(a));
    if (normal.length_squared() === 0) return Vector3.ZERO;
    const share = (p: Vector3, q: Vector3) => p.sub(point).cross(q.sub(point)).dot(normal);
    return new Vector3(share(b, c), share(c, a), share(a, b)).div(normal.length_squared());
  },

  /** Where a ray meets either side of a triangle, or null. */
  ray_intersects_triangle(from: Vector3, dir: Vector3, a: Vector3, b: Vector3, c: Vector3): Vector3 | null {
    return hit_triangle(from, dir, Infinity, a, b, c);
  },

  /** Where a segment meets either side of a triangle, or null. */
  segment_intersects_triangle(from: Vector3, to: Vector3, a: Vector3, b: Vector3, c: Vector3): Vector3 | null {
    return hit_triangle(from, to.sub(from), 1, a, b, c);
  },

  /** The point and normal where a segment enters a convex shape; empty if it does not. */
  segment_intersects_convex(from: Vector3, to: Vector3, planes: readonly Plane[]): Vector3[] {
    const step = to.sub(from);
    let [enter, leave, normal] = [-Infinity, Infinity, Vector3.ZERO];
    for (const plane of planes) {
      const pace = plane.normal.dot(step);
      const height = plane.distance_to(from);
      if (pace === 0 && height > 0) return [];
      if (pace > 0) leave = Math.min(leave, -height / pace);
      else if (pace < 0 && -height / pace > enter) [enter, normal] = [-height / pace, plane.normal];
    }
    return enter < leave && enter >= 0 && enter <= 1 ? [from.lerp(to, enter), normal] : [];
  },

  /** The point and normal where a segment enters a cylinder that lies along Z around the origin; empty if it does not. */
  segment_intersects_cylinder(from: Vector3, to: Vector3, height: float, radius: float): Vector3[] {
    const step = to.sub(from);
    if (step.is_zero_approx()) return [];
    const [start, across] = [from.with_z(0), step.with_z(0)];
    const inside = across.length_squared() === 0 && start.length() < radius;
    const side = inside ? [-Infinity, Infinity] : sphere_crossings(start, across, radius);
    if (!side) return [];
    const ends = [(-height / 2 - from.z) / step.z, (height / 2 - from.z) / step.z];
    const cap = Math.min(...ends);
    const enter = Math.max(side[0], cap, 0);
    if (enter > Math.min(side[1], Math.max(...ends), 1)) return [];
    const point = from.lerp(to, enter || 0);
    return [point, (side[0] === enter ? point.with_z(0) : new Vector3(0, 0, point.z)).normalized()];
  },

  /** The point and normal where a segment first crosses a sphere's surface; empty if it does not. */
  segment_intersects_sphere(from: Vector3, to: Vector3, sphere_position: Vector3, sphere_radius: float): Vector3[] {
    const at = sphere_crossings(from.sub(sphere_position), to.sub(from), sphere_radius)?.[0];
    if (at === undefined || at < 0 || at > 1) return [];
    const point = from.lerp(to, at);
    return [point, sphere_position.direction_to(point)];
  },
};

function caps(axis: Vector3, distance: float): Plane[] {
  return [new Plane(axis, distance), new Plane(axis.neg(), distance)];
}

function ring(sides: int, axis: int): Vector3[] {
  if (!AXES[axis]) throw new RangeError(`${axis} is not an axis. Pass Vector3.AXIS_X, AXIS_Y or AXIS_Z.`);
  return Array.from({ length: sides }, (_, side) => AXES[(axis + 1) % 3].rotated(AXES[axis], (TAU * side) / sides));
}

/** Solves `from + t * step = a + u * (b - a) + v * (c - a)` by Cramer's rule. */
function hit_triangle(from: Vector3, step: Vector3, reach: float, a: Vector3, b: Vector3, c: Vector3): Vector3 | null {
  const [ab, ac, offset] = [b.sub(a), c.sub(a), a.sub(from)];
  const normal = ab.cross(ac);
  const facing = normal.dot(step);
  if (Math.abs(facing) < EPSILON) return null;
  const swept = offset.cross(step);
  const [t, u, v] = [normal.dot(offset) / facing, ac.dot(swept) / facing, -ab.dot(swept) / facing];
  return Math.min(u, v, 1 - u - v, reach - t) >= -ROUNDING && t > EPSILON ? from.add(step.mul(t)) : null;
}
