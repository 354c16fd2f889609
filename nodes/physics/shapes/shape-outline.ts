import { Vector3 } from '../../../engine/math/vector3.ts';
import { hull_triangles } from '../../../engine/physics/convex-hull.ts';
import type { ShapeData } from '../../../engine/physics/shape-data.ts';
import { ArrayMesh } from '../../resources/meshes/array-mesh.ts';
import { Mesh } from '../../resources/meshes/mesh.ts';

const SEGMENTS = 32;

/** Part of a circle around `center`, from `u` towards `v`, as pairs of points. */
function arc(center: Vector3, u: Vector3, v: Vector3, turns = 1): Vector3[] {
  return Array.from({ length: SEGMENTS * turns * 2 }, (_, i) => {
    const angle = (Math.ceil(i / 2) / SEGMENTS) * 2 * Math.PI;
    return center.add(u.mul(Math.cos(angle))).add(v.mul(Math.sin(angle)));
  });
}

/** Two rings and four lines between them; with `caps`, a dome on each. */
function tube(radius: number, half_height: number, caps: boolean): Vector3[] {
  const [x, y, z] = [Vector3.RIGHT, Vector3.UP, Vector3.BACK].map((axis) => axis.mul(radius));
  const top = new Vector3(0, half_height, 0);
  const sides = [x, z, x.neg(), z.neg()].flatMap((side) => [side.add(top), side.sub(top)]);
  const ends = [1, -1].flatMap((sign) => [
    ...arc(top.mul(sign), x, z),
    ...(caps ? [x, z].flatMap((side) => arc(top.mul(sign), side, y.mul(sign), 0.5)) : []),
  ]);
  return [...sides, ...ends];
}

function triangle_edges(faces: readonly Vector3[]): Vector3[] {
  return faces.flatMap((corner, i) => [corner, faces[i % 3 === 2 ? i - 2 : i + 1] ?? corner]);
}

/** The lines that show a shape, two points to a line. */
export function outline_of(data: ShapeData): Vector3[] {
  switch (data.kind) {
    case 'box': {
      const corner = (bits: number): Vector3 =>
        new Vector3((bits & 1) - 0.5, ((bits >> 1) & 1) - 0.5, (bits >> 2) - 0.5).mul(data.size);
      const corners = [0, 1, 2, 3, 4, 5, 6, 7];
      return corners.flatMap((bits) =>
        [1, 2, 4].flatMap((axis) => (bits & axis ? [] : [corner(bits), corner(bits | axis)])),
      );
    }
    case 'sphere':
      return tube(data.radius, 0, true);
    case 'capsule':
      return tube(data.radius, data.height / 2 - data.radius, true);
    case 'cylinder':
      return tube(data.radius, data.height / 2, false);
    case 'convex':
      return triangle_edges(hull_triangles(data.points).map((i) => data.points[i]));
    case 'concave':
      return triangle_edges(data.faces);
    case 'height map': {
      const { width, depth, heights } = data;
      const at = (i: number): Vector3 =>
        new Vector3((i % width) - (width - 1) / 2, heights[i], Math.floor(i / width) - (depth - 1) / 2);
      return Array.from(heights).flatMap((_, i) => [
        ...((i + 1) % width > 0 ? [at(i), at(i + 1)] : []),
        ...(i + width < heights.length ? [at(i), at(i + width)] : []),
      ]);
    }
    case 'plane': {
      const { normal, d } = data.plane.normalized();
      const center = normal.mul(d);
      const u = normal
        .cross(Math.abs(normal.x) < 0.9 ? Vector3.RIGHT : Vector3.UP)
        .normalized()
        .mul(10);
      return [...arc(center, u, normal.cross(u)), center, center.add(normal.mul(3))];
    }
    case 'ray':
      return [Vector3.ZERO, new Vector3(0, 0, data.length)];
  }
}

/** A mesh that draws each two points as a line. */
export function line_mesh(points: Vector3[]): ArrayMesh {
  const mesh = new ArrayMesh();
  const arrays = Array.from({ length: Mesh.ARRAY_MAX }, (_, slot) => (slot === Mesh.ARRAY_VERTEX ? points : null));
  if (points.length > 0) mesh.add_surface_from_arrays(Mesh.PRIMITIVE_LINES, arrays);
  return mesh;
}
