import type { Primitive, PrimitiveTarget } from '@gltf-transform/core';
import type { BlendShapeData, SurfaceData } from '../../../renderer/index.ts';
import { floats_of } from './accessors.ts';
import { damaged } from './check-json.ts';

const [LINE_LOOP, TRIANGLES, TRIANGLE_STRIP] = [2, 4, 5];

/** Indexed by a primitive's mode. The other three become triangle lists. */
const TOPOLOGIES: GPUPrimitiveTopology[] = ['point-list', 'line-list', 'line-strip', 'line-strip'];

/** A primitive as a surface with `shape_count` blend shapes; null if there is nothing to draw. */
export function import_surface(primitive: Primitive, shape_count: number, place: string): SurfaceData | null {
  const count = primitive.getAttribute('POSITION')?.getCount() ?? 0;
  const order = primitive.getIndices()?.getArray() ?? new Uint32Array(count).map((_, i) => i);
  const indices = indices_of(primitive.getMode(), order);
  if (!count || !indices.length) return null;
  const stray = indices.find((index) => index >= count);
  if (stray !== undefined) throw damaged(place, `has the index ${stray}, but ${count} vertices`);

  const topology = TOPOLOGIES[primitive.getMode()] ?? 'triangle-list';
  // Without normals the specification asks for flat shading, so no two triangles can share a vertex.
  const flat = topology === 'triangle-list' && !primitive.getAttribute('NORMAL');
  const read = (
    owner: Primitive | PrimitiveTarget | undefined,
    semantic: string,
    size: number,
  ): Float32Array | null => {
    const accessor = owner?.getAttribute(semantic);
    if (!accessor) return null;
    let values = floats_of(accessor);
    if (semantic === 'COLOR_0' && accessor.getElementSize() === 3) values = with_alpha(values);
    if (values.length !== count * size)
      throw damaged(`${semantic} of ${place}`, `does not hold ${size} numbers for each of ${count} vertices`);
    return flat ? gather(values, indices, size) : values;
  };

  const positions = read(primitive, 'POSITION', 3) as Float32Array;
  const normals = flat ? face_normals(positions) : read(primitive, 'NORMAL', 3);
  const targets = primitive.listTargets();
  const blend_shapes = Array.from({ length: shape_count }, (_, i): BlendShapeData => {
    const offsets = read(targets[i], 'POSITION', 3) ?? new Float32Array(positions.length);
    if (!flat || !normals)
      return { positions: offsets, normals: read(targets[i], 'NORMAL', 3), tangents: read(targets[i], 'TANGENT', 3) };
    const moved = face_normals(offsets.map((offset, at) => offset + positions[at]));
    return { positions: offsets, normals: moved.map((part, at) => part - normals[at]) };
  });
  return {
    primitive: topology,
    positions,
    normals,
    tangents: flat ? null : read(primitive, 'TANGENT', 4),
    colors: read(primitive, 'COLOR_0', 4),
    uvs: read(primitive, 'TEXCOORD_0', 2),
    uv2s: read(primitive, 'TEXCOORD_1', 2),
    ...influences([0, 1].map((set) => [read(primitive, `JOINTS_${set}`, 4), read(primitive, `WEIGHTS_${set}`, 4)])),
    indices: flat ? null : indices,
    blend_shapes: shape_count ? blend_shapes : null,
  };
}

/** glTF's front faces wind counter-clockwise, and Godot's clockwise. */
function indices_of(mode: number, order: ArrayLike<number>): Uint32Array {
  if (mode < TRIANGLES) {
    const closed = mode === LINE_LOOP && order.length > 0;
    return Uint32Array.from({ length: order.length + Number(closed) }, (_, i) => order[i % order.length]);
  }
  const triangles = mode === TRIANGLES ? Math.floor(order.length / 3) : Math.max(order.length - 2, 0);
  const indices = new Uint32Array(triangles * 3);
  for (let i = 0; i < triangles; i++) {
    const start = mode === TRIANGLES ? i * 3 : i;
    const odd = mode === TRIANGLE_STRIP ? i % 2 : 0;
    indices[i * 3] = order[mode > TRIANGLE_STRIP ? 0 : start];
    indices[i * 3 + 1] = order[start + 2 - odd];
    indices[i * 3 + 2] = order[start + 1 + odd];
  }
  return indices;
}

function gather(values: Float32Array, indices: Uint32Array, size: number): Float32Array {
  const gathered = new Float32Array(indices.length * size);
  for (let i = 0; i < indices.length; i++) {
    for (let part = 0; part < size; part++) gathered[i * size + part] = values[indices[i] * size + part];
  }
  return gathered;
}

function with_alpha(rgb: Float32Array): Float32Array {
  return new Float32Array((rgb.length / 3) * 4).map((_, i) => (i % 4 === 3 ? 1 : rgb[i - (i >> 2)]));
}

function face_normals(at: Float32Array): Float32Array {
  const normals = new Float32Array(at.length);
  const edge = (i: number, corner: number, axis: number): number =>
    at[i + corner * 3 + (axis % 3)] - at[i + (axis % 3)];
  const cross = (i: number, axis: number): number =>
    edge(i, 2, axis + 1) * edge(i, 1, axis + 2) - edge(i, 2, axis + 2) * edge(i, 1, axis + 1);
  for (let i = 0; i < at.length; i += 9) {
    const normal = [cross(i, 0), cross(i, 1), cross(i, 2)];
    const length = Math.hypot(normal[0], normal[1], normal[2]);
    for (let part = 0; part < 9; part++)
      normals[i + part] = length ? normal[part % 3] / length : Number(part % 3 === 1);
  }
  return normals;
}

/** Joins one or two sets of four joints and weights, with each vertex's weights summing to 1. */
function influences(given: (Float32Array | null)[][]): Pick<SurfaceData, 'bones' | 'weights'> {
  const sets = given.filter((set): set is Float32Array[] => set.every(Boolean));
  if (!sets.length) return {};
  const width = sets.length * 4;
  const bones = new Uint16Array(sets[0][0].length * sets.length);
  const weights = new Float32Array(bones.length);
  for (let at = 0, from = 0; at < bones.length; at += width, from += 4) {
    let total = 0;
    for (let i = 0; i < width; i++) {
      weights[at + i] = sets[i >> 2][1][from + (i & 3)];
      bones[at + i] = weights[at + i] ? sets[i >> 2][0][from + (i & 3)] : 0;
      total += weights[at + i];
    }
    for (let i = 0; i < width; i++) weights[at + i] = total ? weights[at + i] / total : Number(i === 0);
  }
  return { bones, weights };
}
