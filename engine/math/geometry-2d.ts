import type { float, int } from '../numbers.ts';
import { is_zero_approx } from './scalar.ts';
import { closest_between_segments, closest_on_line, closest_on_segment, sphere_crossings } from './segments.ts';
import type { Vector2 } from './vector2.ts';
import { Vector2i } from './vector2i.ts';

/** Intersections, nearest points and polygons in the plane. */
export const Geometry2D = {
  /** The grid cells along a line, both ends included. */
  bresenham_line(from: Vector2i, to: Vector2i): Vector2i[] {
    const { x, y } = to.sub(from);
    const steps = Math.max(Math.abs(x), Math.abs(y));
    const part = (span: int, step: int) => Math.sign(span) * Math.ceil((Math.abs(span) * step) / (steps || 1) - 0.5);
    return Array.from({ length: steps + 1 }, (_, step) => new Vector2i(from.x + part(x, step), from.y + part(y, step)));
  },

  /** The convex outline of the points, anticlockwise with Y up. The first point is repeated at the end. */
  convex_hull(points: readonly Vector2[]): Vector2[] {
    const sorted = [...points].sort((a, b) => a.compare(b));
    const chain = (ordered: Vector2[]) => {
      const kept: Vector2[] = [];
      for (const point of ordered) {
        while (kept.length > 1 && turn(kept[kept.length - 2], kept[kept.length - 1], point) <= 0) kept.pop();
        kept.push(point);
      }
      return kept;
    };
    return [...chain(sorted), ...chain(sorted.reverse()).slice(1)];
  },

  /** The point of a segment that is nearest to `point`. */
  get_closest_point_to_segment(point: Vector2, s1: Vector2, s2: Vector2): Vector2 {
    return closest_on_segment(point, s1, s2);
  },

  /** The point of the endless line through `s1` and `s2` that is nearest to `point`. */
  get_closest_point_to_segment_uncapped(point: Vector2, s1: Vector2, s2: Vector2): Vector2 {
    return closest_on_line(point, s1, s2);
  },

  /** The point of each segment that is nearest to the other segment. */
  get_closest_points_between_segments(p1: Vector2, q1: Vector2, p2: Vector2, q2: Vector2): Vector2[] {
    return closest_between_segments(p1, q1, p2, q2);
  },

  /** Whether a point is in or on a circle. */
  is_point_in_circle(point: Vector2, circle_position: Vector2, circle_radius: float): boolean {
    return point.distance_squared_to(circle_position) <= circle_radius ** 2;
  },

  /** Whether a point is in a polygon or on its outline. */
  is_point_in_polygon(point: Vector2, polygon: readonly Vector2[]): boolean {
    if (polygon.length < 3) return false;
    let inside = false;
    let from = polygon[polygon.length - 1];
    for (const to of polygon) {
      if (closest_on_segment(point, from, to).is_equal_approx(point)) return true;
      if (from.y > point.y !== to.y > point.y && turn(from, to, point) > 0 === to.y > from.y) inside = !inside;
      from = to;
    }
    return inside;
  },

  /** Whether the corners run clockwise with Y up, which is anticlockwise on a screen. */
  is_polygon_clockwise(polygon: readonly Vector2[]): boolean {
    return doubled_area(polygon) < 0;
  },

  /** Where two endless lines cross; null if they are parallel. */
  line_intersects_line(from_a: Vector2, dir_a: Vector2, from_b: Vector2, dir_b: Vector2): Vector2 | null {
    const skew = dir_a.cross(dir_b);
    return is_zero_approx(skew) ? null : from_a.add(dir_a.mul(from_b.sub(from_a).cross(dir_b) / skew));
  },

  /** Whether a point is inside a triangle. */
  point_is_inside_triangle(point: Vector2, a: Vector2, b: Vector2, c: Vector2): boolean {
    const side = turn(a, b, point) > 0;
    return turn(b, c, point) > 0 === side && turn(c, a, point) > 0 === side;
  },

  /** How far along a segment, from 0 to 1, it first crosses a circle; -1 if it does not. */
  segment_intersects_circle(from: Vector2, to: Vector2, circle_position: Vector2, circle_radius: float): float {
    return sphere_crossings(from.sub(circle_position), to.sub(from), circle_radius)?.find(is_fraction) ?? -1;
  },

  /** Where two segments cross; null if they do not, or are parallel. */
  segment_intersects_segment(from_a: Vector2, to_a: Vector2, from_b: Vector2, to_b: Vector2): Vector2 | null {
    const [a, b, gap] = [to_a.sub(from_a), to_b.sub(from_b), from_b.sub(from_a)];
    const along = gap.cross(b) / a.cross(b);
    return is_fraction(along) && is_fraction(gap.cross(a) / a.cross(b)) ? from_a.lerp(to_a, along) : null;
  },

  /** Three corner indices for each triangle that fills a simple polygon; empty if it cannot be filled. */
  triangulate_polygon(polygon: readonly Vector2[]): Int32Array {
    const left = polygon.map((_, index) => index);
    if (doubled_area(polygon) <= 0) left.reverse();
    const triangles: int[] = [];
    for (let at = 0, misses = 0; left.length > 2; at = (at + 1) % left.length) {
      const ear = [at + left.length - 1, at, at + 1].map((place) => left[place % left.length]);
      // Corners in a straight line are cut off only once a whole round has found no proper ear.
      if (is_ear(polygon, ear, left, misses >= left.length)) {
        triangles.push(...ear);
        left.splice(at, 1);
        misses = 0;
      } else if (++misses > 2 * left.length) return new Int32Array();
    }
    return Int32Array.from(triangles);
  },
};

function is_fraction(t: float): boolean {
  return t >= 0 && t <= 1;
}

/** Positive when `c` is to the left of the way from `a` to `b`, with Y up. */
function turn(a: Vector2, b: Vector2, c: Vector2): float {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

function doubled_area(polygon: readonly Vector2[]): float {
  return polygon.reduce((sum, point, index) => sum + point.cross(polygon[(index + 1) % polygon.length]), 0);
}

function is_ear(polygon: readonly Vector2[], ear: int[], left: int[], allow_flat: boolean): boolean {
  const [a, b, c] = ear.map((index) => polygon[index]);
  const counts = (area: float) => (allow_flat ? area > 0 : area >= 0);
  const covers = (p: Vector2) => counts(turn(a, b, p)) && counts(turn(b, c, p)) && counts(turn(c, a, p));
  return !counts(-turn(a, b, c)) && left.every((index) => ear.includes(index) || !covers(polygon[index]));
}
