import type Jolt from 'jolt-physics/wasm';
import { Vector3 } from '../math/vector3.ts';
import { jolt } from './jolt-module.ts';
import { to_vector, word_of, write_vector } from './jolt-values.ts';
import type { ShapeData } from './shape-data.ts';

/** Edges are rounded by a shape's margin, but by no more than this share of its smallest half extent, as in Godot. */
const MARGIN_FRACTION = 0.08;
/** Half the side of the square that stands for an endless plane, in metres, as in Godot. */
const PLANE_HALF_EXTENT = 1000;
/** Edges between triangles that meet at less than 50 degrees are smooth: sliding bodies do not catch on them. */
const SMOOTH_EDGE_COSINE = 0.6428;
/** The height that marks a hole: the largest 32-bit float. */
const NO_HEIGHT = 3.4028234663852886e38;

/** The shape that `settings` describe, with a reference for the caller, or Jolt's complaint. Destroys `settings`. */
export function finish_shape(settings: Jolt.ShapeSettings): Jolt.Shape | string {
  const result = settings.Create();
  const shape = result.IsValid() ? result.Get() : result.GetError().c_str();
  if (typeof shape !== 'string') shape.AddRef();
  result.Clear();
  jolt.destroy(settings);
  return shape;
}

/** Adds a reference to a shape made with `new`, and gives the wrapper that Jolt's getters give for it. */
export function held(shape: Jolt.Shape): Jolt.Shape {
  shape.AddRef();
  return jolt.castObject(shape, jolt.Shape);
}

/** The Jolt shape for `data` with a reference for the caller; a string says what is wrong; null is no geometry. */
export function create_shape(data: ShapeData): Jolt.Shape | string | null {
  switch (data.kind) {
    case 'box': {
      const half = data.size.mul(0.5);
      const rounding = Math.min(data.margin, Math.min(half.x, half.y, half.z) * MARGIN_FRACTION);
      return finish_shape(new jolt.BoxShapeSettings(to_vector(half), rounding));
    }
    case 'sphere':
      return finish_shape(new jolt.SphereShapeSettings(data.radius));
    case 'capsule':
      return finish_shape(new jolt.CapsuleShapeSettings(Math.max(0, data.height / 2 - data.radius), data.radius));
    case 'cylinder': {
      const rounding = Math.min(data.margin, Math.min(data.height / 2, data.radius) * MARGIN_FRACTION);
      return finish_shape(new jolt.CylinderShapeSettings(data.height / 2, data.radius, rounding));
    }
    case 'convex':
      return data.points.length === 0 ? null : create_hull(data.points, data.margin);
    case 'concave':
      return data.faces.length === 0 ? null : create_mesh(data.faces, data.two_sided);
    case 'height map':
      return create_height_field(data.width, data.depth, data.heights);
    case 'plane': {
      if (data.plane.normal.is_zero_approx()) return 'its normal is zero';
      const { normal, d } = data.plane.normalized();
      const plane = new jolt.Plane(to_vector(normal), -d);
      const settings = new jolt.PlaneShapeSettings(plane);
      jolt.destroy(plane);
      settings.mHalfExtent = PLANE_HALF_EXTENT;
      return finish_shape(settings);
    }
    case 'ray':
      return null;
  }
}

function create_hull(points: readonly Vector3[], margin: number): Jolt.Shape | string {
  if (!points.every((point) => point.is_finite())) return 'a point is not finite';
  const settings = new jolt.ConvexHullShapeSettings();
  let low = points[0];
  let high = low;
  for (const point of points) {
    settings.mPoints.push_back(to_vector(point));
    low = low.min(point);
    high = high.max(point);
  }
  const half = high.sub(low).mul(0.5);
  settings.mMaxConvexRadius = Math.min(margin, Math.min(half.x, half.y, half.z) * MARGIN_FRACTION);
  return finish_shape(settings);
}

/** A triangle's user data is its index; the reversed twins of a two-sided mesh are numbered after the originals. */
function create_mesh(faces: readonly Vector3[], two_sided: boolean): Jolt.Shape | string {
  if (faces.length % 3 !== 0) return `it has ${faces.length} vertices, which is not three for each triangle`;
  if (!faces.every((point) => point.is_finite())) return 'a vertex is not finite';
  // Jolt finds the neighbours of a triangle by shared indices.
  const known = new Map<string, number>();
  const vertices: Vector3[] = [];
  const indices = faces.map((vertex) => {
    const key = `${vertex.x} ${vertex.y} ${vertex.z}`;
    if (!known.has(key)) known.set(key, vertices.push(vertex) - 1);
    return known.get(key) as number;
  });
  const settings = new jolt.MeshShapeSettings();
  settings.mTriangleVertices.resize(vertices.length);
  const first_vertex = word_of(settings.mTriangleVertices.at(0));
  for (const [i, vertex] of vertices.entries()) write_vector(first_vertex + i * 3, vertex);
  const count = faces.length / 3;
  const total = two_sided ? count * 2 : count;
  settings.mIndexedTriangles.resize(total);
  const first_triangle = word_of(settings.mIndexedTriangles.at(0));
  for (let i = 0; i < total; i++) {
    const at = (i % count) * 3;
    // Godot's front faces are clockwise, and Jolt's counter-clockwise.
    const [second, third] = i < count ? [at + 2, at + 1] : [at + 1, at + 2];
    jolt.HEAPU32.set([indices[at], indices[second], indices[third], 0, i], first_triangle + i * 5);
  }
  settings.mPerTriangleUserData = true;
  settings.mActiveEdgeCosThresholdAngle = SMOOTH_EDGE_COSINE;
  settings.Sanitize();
  return finish_shape(settings);
}

/** Jolt's fields are square and split their cells along the other diagonal: so pad with holes, and mirror in Z. */
function create_height_field(width: number, depth: number, heights: Float32Array): Jolt.Shape | string {
  if (width < 2 || depth < 2) return 'it must be at least 2 samples wide and deep';
  const side = Math.max(width, depth, 4);
  const settings = new jolt.HeightFieldShapeSettings();
  settings.mSampleCount = side;
  settings.mOffset = to_vector(new Vector3((1 - width) / 2, 0, (1 - depth) / 2));
  settings.mActiveEdgeCosThresholdAngle = SMOOTH_EDGE_COSINE;
  settings.mBitsPerSample = 16;
  settings.mHeightSamples.resize(side * side);
  const first = word_of(settings.mHeightSamples.data());
  const heap = jolt.HEAPF32.fill(NO_HEIGHT, first, first + side * side);
  for (let z = 0; z < depth; z++) {
    for (let x = 0; x < width; x++) {
      const height = heights[(depth - 1 - z) * width + x];
      if (Number.isFinite(height)) heap[first + z * side + x] = height;
    }
  }
  const field = finish_shape(settings);
  if (typeof field === 'string') return field;
  const mirrored = held(new jolt.ScaledShape(field, to_vector(new Vector3(1, 1, -1))));
  field.Release();
  return mirrored;
}
