import type { Vector3 } from '../math/vector3.ts';

interface Face {
  readonly corners: [number, number, number];
  readonly normal: Vector3;
  readonly offset: number;
}

/** The index of the point that scores highest. */
function best(points: readonly Vector3[], score: (point: Vector3) => number): number {
  let found = 0;
  for (let i = 1; i < points.length; i++) if (score(points[i]) > score(points[found])) found = i;
  return found;
}

/**
 * The convex hull of `points`, as three indices to a triangle, grown from its farthest points until it has all of them
 * or `max_corners`. Empty when the points lie in one plane.
 */
export function hull_triangles(points: readonly Vector3[], max_corners = Infinity): number[] {
  if (points.length < 4) return [];
  const face = (i: number, j: number, k: number): Face => {
    const normal = points[j].sub(points[i]).cross(points[k].sub(points[i])).normalized();
    return { corners: [i, j, k], normal, offset: normal.dot(points[i]) };
  };
  const height = ({ normal, offset }: Face, point: Vector3): number => normal.dot(point) - offset;
  const a = best(points, (point) => point.distance_squared_to(points[0]));
  const b = best(points, (point) => point.distance_squared_to(points[a]));
  const span = points[b].sub(points[a]);
  const c = best(points, (point) => point.sub(points[a]).cross(span).length_squared());
  const base = face(a, b, c);
  const tolerance = span.length() * 1e-6;
  if (!points.some((point) => Math.abs(height(base, point)) > tolerance)) return [];

  // Each point outside the hull waits on one face that it is above.
  const faces = new Map<Face, number[]>();
  const share_out = (indices: Iterable<number>, added: Face[]): void => {
    for (const made of added) faces.set(made, []);
    for (const i of indices) {
      const under = added.find((made) => height(made, points[i]) > tolerance);
      if (under) faces.get(under)?.push(i);
    }
  };
  share_out(points.keys(), [base, face(a, c, b)]);
  let corners = 3;
  // A map's iterator also visits the faces that are added on the way.
  for (const [current, waiting] of faces) {
    if (waiting.length === 0) continue;
    if (corners++ >= max_corners) break;
    const tip =
      waiting[
        best(
          waiting.map((i) => points[i]),
          (point) => height(current, point),
        )
      ];
    const seen = [...faces.keys()].filter((other) => height(other, points[tip]) > tolerance / 1000);
    const edges = seen.flatMap(({ corners: [i, j, k] }) => [
      [i, j],
      [j, k],
      [k, i],
    ]);
    const directed = new Set(edges.map(([from, to]) => from * points.length + to));
    const rim = edges.filter(([from, to]) => !directed.has(to * points.length + from));
    const freed = seen.flatMap((other) => faces.get(other) ?? []).filter((i) => i !== tip);
    for (const other of seen) faces.delete(other);
    share_out(
      freed,
      rim.map(([from, to]) => face(from, to, tip)),
    );
  }
  return [...faces.keys()].flatMap((made) => made.corners);
}
