import { Color } from '../../../engine/math/color.ts';
import { Vector2 } from '../../../engine/math/vector2.ts';
import { Vector3 } from '../../../engine/math/vector3.ts';
import type { SurfaceData } from '../../../renderer/index.ts';

/** A surface's vertex data, indexed by `Mesh.ARRAY_*`. A slot that the surface lacks is null. */
export type SurfaceArrays = [
  vertices: Vector3[],
  normals: Vector3[] | null,
  tangents: Float32Array | null,
  colors: Color[] | null,
  uvs: Vector2[] | null,
  uv2s: Vector2[] | null,
  custom0: null,
  custom1: null,
  custom2: null,
  custom3: null,
  bones: Int32Array | null,
  weights: Float32Array | null,
  indices: Int32Array | null,
];

/** One slot of a surface as it may be given: vectors or colours, or their components as plain numbers. */
export type SurfaceArray = readonly (Vector3 | Vector2 | Color)[] | ArrayLike<number> | null | undefined;

/** The topology of each `Mesh.PRIMITIVE_*`. */
export const TOPOLOGIES: readonly GPUPrimitiveTopology[] = [
  'point-list',
  'line-list',
  'line-strip',
  'triangle-list',
  'triangle-strip',
];

/** The field of `SurfaceData` behind each `Mesh.ARRAY_*`. */
export const SLOT_FIELDS = [
  'positions',
  'normals',
  'tangents',
  'colors',
  'uvs',
  'uv2s',
  null,
  null,
  null,
  null,
  'bones',
  'weights',
  'indices',
] as const;

/** Makes a value from every `size` numbers. */
function group<T>(
  flat: Float32Array | null | undefined,
  size: number,
  type: new (a: number, b: number, c: number, d: number) => T,
): T[] | null {
  if (!flat) return null;
  const values: T[] = [];
  for (let i = 0; i < flat.length; i += size) values.push(new type(flat[i], flat[i + 1], flat[i + 2], flat[i + 3]));
  return values;
}

/** A copy of a surface in the form that scripts read. */
export function arrays_of(surface: SurfaceData): SurfaceArrays {
  return [
    group(surface.positions, 3, Vector3) ?? [],
    group(surface.normals, 3, Vector3),
    surface.tangents?.slice() ?? null,
    group(surface.colors, 4, Color),
    group(surface.uvs, 2, Vector2),
    group(surface.uv2s, 2, Vector2),
    null,
    null,
    null,
    null,
    surface.bones ? Int32Array.from(surface.bones) : null,
    surface.weights?.slice() ?? null,
    surface.indices ? Int32Array.from(surface.indices) : null,
  ];
}

/** A slot's components in one new array, `size` to a vertex; null for an empty slot. */
export function flatten(values: SurfaceArray, size: number): Float32Array | null {
  if (!values?.length) return null;
  if (typeof values[0] === 'number') return Float32Array.from(values as ArrayLike<number>);
  const flat = new Float32Array(values.length * size);
  for (let i = 0, at = 0; i < values.length; i++, at += size) {
    const value = values[i] as Partial<Vector3 & Color>;
    flat[at] = value.x ?? value.r ?? 0;
    flat[at + 1] = value.y ?? value.g ?? 0;
    if (size > 2) flat[at + 2] = value.z ?? value.b ?? 0;
    if (size > 3) flat[at + 3] = value.a ?? 1;
  }
  return flat;
}

/** The surface that the arrays describe, or what is wrong with them. */
export function surface_of(primitive: number, arrays: readonly SurfaceArray[]): SurfaceData | string {
  if (!TOPOLOGIES[primitive]) return `${primitive} is not one of Mesh.PRIMITIVE_*.`;
  const positions = flatten(arrays[0], 3);
  if (!positions || positions.length % 3) return 'ARRAY_VERTEX must hold at least one vertex, and only whole ones.';
  if (arrays.slice(6, 10).some((custom) => custom?.length)) return 'ARRAY_CUSTOM0 to ARRAY_CUSTOM3 are not supported.';
  const count = positions.length / 3;
  const influences = arrays[10]?.length === count * 8 ? 8 : 4;
  const surface: Record<string, unknown> = { primitive: TOPOLOGIES[primitive], positions };
  for (const [slot, size] of [0, 3, 4, 4, 2, 2, 0, 0, 0, 0, influences, influences].entries()) {
    const flat = size ? flatten(arrays[slot], size) : null;
    const field = SLOT_FIELDS[slot];
    if (!flat || !field) continue;
    if (flat.length !== count * size) return `There are ${count} vertices but ${field} for ${flat.length / size}.`;
    surface[field] = flat;
  }
  const indices = arrays[12]?.length ? Int32Array.from(arrays[12] as ArrayLike<number>) : null;
  const stray = indices?.find((index) => index < 0 || index >= count);
  if (stray !== undefined) return `ARRAY_INDEX holds ${stray}, but there are ${count} vertices.`;
  const corners = indices?.length ?? count;
  if (primitive === 3 && corners % 3) return `Triangles need a multiple of 3 corners, and there are ${corners}.`;
  return { ...(surface as unknown as SurfaceData), indices };
}

/** The vertex index of each corner of each triangle; none for points and lines. */
export function triangle_corners({ primitive, indices, positions }: SurfaceData): ArrayLike<number> {
  const order = indices ?? new Uint32Array(positions.length / 3).map((_, i) => i);
  if (primitive === 'triangle-list') return order;
  const corners: number[] = [];
  if (primitive === 'triangle-strip') {
    for (let i = 2; i < order.length; i++) corners.push(order[i - 2 + (i % 2)], order[i - 1 - (i % 2)], order[i]);
  }
  return corners;
}
