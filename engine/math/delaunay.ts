import type { int } from '../numbers.ts';
import { Vector2 } from './vector2.ts';

/** Whether `point` is inside the circle through a triangle's corners, which wind anticlockwise. */
function in_circle(corners: Vector2[], point: Vector2): boolean {
  const [a, b, c] = corners.map((corner) => corner.sub(point));
  return a.length_squared() * b.cross(c) + b.length_squared() * c.cross(a) + c.length_squared() * a.cross(b) > 0;
}

/** Joins points into triangles whose circles hold no other point (Bowyer and Watson). Each is three rising indices. */
export function delaunay_triangles(points: readonly Vector2[]): int[][] {
  const count = points.length;
  if (count < 3) return [];
  const reach = 1000 * points.reduce((most, point) => Math.max(most, point.distance_to(points[0])), 0);
  const around = [new Vector2(-2, -1), new Vector2(2, -1), new Vector2(0, 2)].map((corner) =>
    points[0].add(corner.mul(reach)),
  );
  const all = [...points, ...around];
  let triangles = [[count, count + 1, count + 2]];
  for (const [index, point] of points.entries()) {
    const broken = triangles.filter((triangle) =>
      in_circle(
        triangle.map((corner) => all[corner]),
        point,
      ),
    );
    const edges = broken.flatMap((triangle) => triangle.map((corner, i) => [corner, triangle[(i + 1) % 3]]));
    const rim = edges.filter(([from, to]) => !edges.some((other) => other[0] === to && other[1] === from));
    triangles = [...triangles.filter((triangle) => !broken.includes(triangle)), ...rim.map((edge) => [...edge, index])];
  }
  return triangles.map((triangle) => triangle.sort((a, b) => a - b)).filter((triangle) => triangle[2] < count);
}
