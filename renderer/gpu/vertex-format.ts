import type { SurfaceData } from '../data/surface-data.ts';

/** Bytes in a vertex. Every mesh has the one format, so that a new mesh never needs a new pipeline. */
export const VERTEX_SIZE = 48;

/** A surface starts at or below this vertex of its buffer, so that the start fits the spare part of a normal. */
export const LAST_BASE_VERTEX = 65534;

/** Slot 0 holds vertices and slot 1 instance ids. With `copies`, every instance of a draw reads the same id. */
export function vertex_layouts(copies: boolean): GPUVertexBufferLayout[] {
  return [
    {
      arrayStride: VERTEX_SIZE,
      attributes: [
        { shaderLocation: 0, offset: 0, format: 'float32x3' },
        { shaderLocation: 1, offset: 12, format: 'snorm16x4' },
        { shaderLocation: 2, offset: 20, format: 'snorm16x4' },
        { shaderLocation: 3, offset: 28, format: 'float32x4' },
        { shaderLocation: 4, offset: 44, format: 'unorm8x4' },
      ],
    },
    {
      arrayStride: copies ? 0 : 4,
      stepMode: 'instance',
      attributes: [{ shaderLocation: 5, offset: 0, format: 'uint32' }],
    },
  ];
}

/** The surface's vertices, for a place in a buffer that starts at `base_vertex`. */
export function pack_vertices(surface: SurfaceData, base_vertex: number): ArrayBuffer {
  const { positions, normals, tangents, uvs, uv2s, colors } = surface;
  const count = Math.floor(positions.length / 3);
  const bytes = new Uint8ClampedArray(count * VERTEX_SIZE);
  const floats = new Float32Array(bytes.buffer);
  const shorts = new Int16Array(bytes.buffer);
  for (let i = 0; i < count; i++) {
    for (let axis = 0; axis < 3; axis++) floats[i * 12 + axis] = positions[i * 3 + axis];
    if (normals) pack_direction(normals, i * 3, shorts, i * 24 + 6);
    else shorts[i * 24 + 8] = 32767;
    shorts[i * 24 + 9] = base_vertex - 32767;
    if (tangents) pack_direction(tangents, i * 4, shorts, i * 24 + 10);
    shorts[i * 24 + 13] = tangents && tangents[i * 4 + 3] < 0 ? -32767 : 32767;
    for (let axis = 0; axis < 2; axis++) {
      if (uvs) floats[i * 12 + 7 + axis] = uvs[i * 2 + axis];
      if (uv2s) floats[i * 12 + 9 + axis] = uv2s[i * 2 + axis];
    }
    for (let part = 0; part < 4; part++) bytes[i * VERTEX_SIZE + 44 + part] = colors ? colors[i * 4 + part] * 255 : 255;
  }
  return bytes.buffer;
}

function pack_direction(source: Float32Array, from: number, shorts: Int16Array, to: number): void {
  const scale = 32767 / Math.sqrt(source[from] ** 2 + source[from + 1] ** 2 + source[from + 2] ** 2);
  for (let axis = 0; axis < 3; axis++) shorts[to + axis] = Math.round(source[from + axis] * scale);
}
