import type { AABB } from '../../../engine/math/aabb.ts';
import type { Vector4 } from '../../../engine/math/vector4.ts';
import type { BlendShapeData, SurfaceData } from '../../../renderer/index.ts';
import { TOPOLOGIES } from '../meshes/surface-arrays.ts';

/** An entry of an `ArrayMesh`'s `_surfaces`: its vertex buffers as Godot hands them to the GPU. */
export interface SavedSurface {
  format: number;
  primitive: number;
  vertex_count: number;
  vertex_data: Uint8Array;
  attribute_data?: Uint8Array;
  skin_data?: Uint8Array;
  index_count?: number;
  index_data?: Uint8Array;
  blend_shapes?: Uint8Array;
  aabb: AABB;
  uv_scale?: Vector4;
}

/** Positions of the bits in `format`. Without `split`, which came with Godot 4.2, normals sit beside positions. */
// biome-ignore format: a table
export const BITS = {
  vertex: 0, normal: 1, tangent: 2, color: 3, uv: 4, uv2: 5, custom: 6, bones: 10, weights: 11, index: 12,
  custom_format: 13, flat: 25, eight_bones: 27, compressed: 29, split: 35,
} as const;

const CUSTOM_SIZES = [4, 4, 4, 8, 4, 8, 12, 16];

const bits_at = (format: number, position: number, count = 1): number =>
  Math.floor(format / 2 ** position) % 2 ** count;

/** One of the buffers, with the size of a vertex in it. */
class Stream {
  readonly #view: DataView;
  readonly #count: number;
  readonly #stride: number;

  constructor(name: string, bytes: Uint8Array | undefined, count: number, stride: number, start = 0) {
    const data = bytes instanceof Uint8Array ? bytes : new Uint8Array();
    const needed = start + count * stride;
    if (data.length < needed) throw new Error(`its ${name} has ${data.length} bytes, and needs ${needed}.`);
    this.#view = new DataView(data.buffer, data.byteOffset + start);
    this.#count = count;
    this.#stride = stride;
  }

  /** `width` numbers for each vertex: floats if `size` is 4, otherwise integers divided by `top`. */
  read(offset: number, width: number, size: 1 | 2 | 4, top = 256 ** size - 1): Float32Array {
    const view = this.#view;
    const values = new Float32Array(this.#count * width);
    for (let i = 0; i < values.length; i++) {
      const at = Math.floor(i / width) * this.#stride + offset + (i % width) * size;
      values[i] =
        size === 4 ? view.getFloat32(at, true) : (size === 2 ? view.getUint16(at, true) : view.getUint8(at)) / top;
    }
    return values;
  }
}

/** The unit vector at a point, from 0 to 1 each way, of an unfolded octahedron. */
function unfold(u: number, v: number): [number, number, number] {
  let [x, y] = [2 * u - 1, 2 * v - 1];
  const z = 1 - Math.abs(x) - Math.abs(y);
  if (z < 0) [x, y] = [(1 - Math.abs(y)) * (x < 0 ? -1 : 1), (1 - Math.abs(x)) * (y < 0 ? -1 : 1)];
  const length = Math.sqrt(x * x + y * y + z * z);
  return [x / length, y / length, z / length];
}

function per_vertex(count: number, width: number, make: (vertex: number) => number[]): Float32Array {
  const values = new Float32Array(count * width);
  for (let vertex = 0; vertex < count; vertex++) values.set(make(vertex), vertex * width);
  return values;
}

/** Compressed, a position is a fraction of the bounds, and the tangent frame is a turn: an axis and a signed angle. */
function read_compressed(saved: SavedSurface, bytes: Uint8Array): BlendShapeData {
  const { vertex_count: count, format, aabb } = saved;
  const packed = new Stream('vertex_data', bytes, count, 8).read(0, 4, 2);
  const { position: low, size } = aabb;
  const positions = per_vertex(count, 3, (i) => [
    low.x + packed[4 * i] * size.x,
    low.y + packed[4 * i + 1] * size.y,
    low.z + packed[4 * i + 2] * size.z,
  ]);
  if (!bits_at(format, BITS.normal)) return { positions };
  const axes = new Stream('vertex_data', bytes, count, 4, 8 * count).read(0, 2, 2);
  const tangents = new Float32Array(4 * count);
  const normals = per_vertex(count, 3, (i) => {
    const [x, y, z] = unfold(axes[2 * i], axes[2 * i + 1]);
    const turn = 2 * packed[4 * i + 3] - 1;
    const [sin, cos] = [Math.sin(Math.abs(turn) * Math.PI), Math.cos(turn * Math.PI)];
    const [k, side] = [1 - cos, turn > 0 ? 1 : -1];
    // The first and last rows of the turn's matrix.
    tangents.set([k * x * x + cos, k * x * y - sin * z, k * x * z + sin * y, side], 4 * i);
    return [k * z * x - sin * y, k * z * y + sin * x, k * z * z + cos];
  });
  return { positions, normals, tangents: bits_at(format, BITS.tangent) ? tangents : null };
}

/** Positions, normals and tangents, the last with four numbers each. */
function read_vertices(saved: SavedSurface, bytes: Uint8Array): BlendShapeData {
  const { vertex_count: count, format } = saved;
  if (bits_at(format, BITS.compressed)) return read_compressed(saved, bytes);
  const [has_normals, has_tangents] = [bits_at(format, BITS.normal), bits_at(format, BITS.tangent)];
  const width = bits_at(format, BITS.flat) ? 2 : 3;
  const [point_size, frame_size] = [4 * width, 4 * (has_normals + has_tangents)];
  const split = bits_at(format, BITS.split);
  const points = new Stream('vertex_data', bytes, count, split ? point_size : point_size + frame_size);
  const frames = split ? new Stream('vertex_data', bytes, count, frame_size, point_size * count) : points;
  const offset = split ? 0 : point_size;
  const given = points.read(0, width, 4);
  const n = has_normals ? frames.read(offset, 2, 2) : null;
  const t = has_tangents ? frames.read(offset + 4 * has_normals, 2, 2) : null;
  // A tangent's second number holds its handedness too: the upper half of the range is right-handed.
  const tangent = (u: number, v: number): number[] => [...unfold(u, Math.abs(2 * v - 1)), v < 0.5 ? -1 : 1];
  return {
    positions: width === 3 ? given : per_vertex(count, 3, (i) => [given[2 * i], given[2 * i + 1], 0]),
    normals: n && per_vertex(count, 3, (i) => unfold(n[2 * i], n[2 * i + 1])),
    tangents: t && per_vertex(count, 4, (i) => tangent(t[2 * i], t[2 * i + 1])),
  };
}

function read_attributes({ format, vertex_count, attribute_data, uv_scale }: SavedSurface): Partial<SurfaceData> {
  const has = (position: number): number => bits_at(format, position);
  const size = has(BITS.compressed) ? 2 : 4;
  const uv_at = 4 * has(BITS.color);
  const uv2_at = uv_at + 2 * size * has(BITS.uv);
  let stride = uv2_at + 2 * size * has(BITS.uv2);
  for (let i = 0; i < 4; i++)
    stride += has(BITS.custom + i) * CUSTOM_SIZES[bits_at(format, BITS.custom_format + 3 * i, 3)];
  const stream = new Stream('attribute_data', attribute_data, vertex_count, stride);
  const { x = 0, y = 0, z = 0, w = 0 } = uv_scale ?? {};
  const coordinates = (offset: number, scale: number[]): Float32Array => {
    const values = stream.read(offset, 2, size);
    return size === 2 && (x || y || z || w) ? values.map((value, i) => (value - 0.5) * scale[i % 2]) : values;
  };
  return {
    colors: has(BITS.color) ? stream.read(0, 4, 1) : null,
    uvs: has(BITS.uv) ? coordinates(uv_at, [x, y]) : null,
    uv2s: has(BITS.uv2) ? coordinates(uv2_at, [z, w]) : null,
  };
}

function read_skin({ format, vertex_count, skin_data }: SavedSurface): Partial<SurfaceData> {
  if (!bits_at(format, BITS.bones) || !bits_at(format, BITS.weights)) return {};
  const width = bits_at(format, BITS.eight_bones) ? 8 : 4;
  const stream = new Stream('skin_data', skin_data, vertex_count, 4 * width);
  return { bones: new Uint16Array(stream.read(0, width, 2, 1)), weights: stream.read(2 * width, width, 2) };
}

function read_indices({ index_count, index_data, vertex_count }: SavedSurface): SurfaceData['indices'] {
  if (!index_count || !index_data) return null;
  const size = index_data.length / index_count;
  if (size !== 2 && size !== 4) throw new Error(`its index_data does not hold ${index_count} indices.`);
  const indices = new (size === 2 ? Uint16Array : Uint32Array)(new Uint8Array(index_data).buffer);
  if (indices.some((index) => index >= vertex_count)) throw new Error('an index is beyond its last vertex.');
  return indices;
}

/** Unpacks a saved surface. Its blend shapes are as they were saved: offsets or whole values. */
export function read_surface(saved: SavedSurface, shape_count: number): SurfaceData {
  const { vertex_data, vertex_count, blend_shapes: shapes = new Uint8Array() } = saved;
  const primitive = TOPOLOGIES[saved.primitive];
  if (!primitive || !(vertex_count > 0) || !saved.format)
    throw new Error('it has no primitive, format or vertex_count.');
  const base = read_vertices(saved, vertex_data);
  const blend_shapes = Array.from({ length: shape_count }, (_, index) => {
    const shape = read_vertices(saved, shapes.subarray(index * vertex_data.length));
    return { ...shape, tangents: shape.tangents?.filter((_, i) => i % 4 < 3) };
  });
  const rest = { ...read_attributes(saved), ...read_skin(saved), indices: read_indices(saved) };
  return { ...base, ...rest, primitive, blend_shapes: shape_count ? blend_shapes : null };
}
