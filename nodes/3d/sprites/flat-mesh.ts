import type { Color } from '../../../engine/math/color.ts';
import { WeakCache } from '../../../engine/weak-cache.ts';
import { MeshData, type SurfaceData } from '../../../renderer/index.ts';
import type { FlatMaterial } from './flat-material.ts';

/** Rectangles in one plane, with one material and colour. */
export interface FlatLayer {
  readonly material: FlatMaterial;
  readonly color: Color;
  /** The axis that they face. */
  readonly axis: number;
  /** How far along that axis they lie. */
  readonly depth: number;
  /** Eight numbers each: left, top, right and bottom in metres, then the same as UVs. */
  readonly quads: number[];
}

/** A mesh that keeps its shared materials in their cache. */
class FlatMesh extends MeshData {
  readonly layers: readonly FlatLayer[];

  constructor(layers: readonly FlatLayer[]) {
    super();
    this.layers = layers;
    this.surfaces = layers.map(surface_of);
    this.materials = layers.map((layer) => layer.material.data);
  }
}

const meshes = /* @__PURE__ */ new WeakCache<FlatMesh>();

/** The mesh that all nodes with equal layers share, which is what puts them in one batch. */
export function flat_mesh(layers: readonly FlatLayer[]): MeshData | null {
  if (layers.length === 0) return null;
  const key = layers.map(({ material, color: { r, g, b, a }, axis, depth, quads }) =>
    [material.key, r, g, b, a, axis, depth, quads].join(),
  );
  return meshes.get(key.join(';'), () => new FlatMesh(layers));
}

/** Where a point of a picture lies when the picture faces along an axis. */
export function facing(axis: number, x: number, y: number, depth: number): [number, number, number] {
  return axis === 0 ? [depth, y, -x] : axis === 1 ? [x, depth, -y] : [x, y, depth];
}

function surface_of({ color, axis, depth, quads }: FlatLayer): SurfaceData {
  const count = quads.length / 2;
  const positions = new Float32Array(count * 3);
  const normals = new Float32Array(count * 3);
  const tangents = new Float32Array(count * 4);
  const colors = new Float32Array(count * 4);
  const uvs = new Float32Array(count * 2);
  const indices = new Uint32Array(count * 1.5);
  const normal = facing(axis, 0, 0, 1);
  const tangent = [...facing(axis, 1, 0, 0), 1];
  const rgba = [color.r, color.g, color.b, color.a];
  for (let i = 0; i < count; i++) {
    const corner = i & 3;
    const x = (i - corner) * 2 + (corner === 1 || corner === 2 ? 2 : 0);
    const y = (i - corner) * 2 + (corner < 2 ? 1 : 3);
    positions.set(facing(axis, quads[x], quads[y], depth), i * 3);
    normals.set(normal, i * 3);
    tangents.set(tangent, i * 4);
    colors.set(rgba, i * 4);
    uvs.set([quads[x + 4], quads[y + 4]], i * 2);
    if (corner === 0) indices.set([i, i + 1, i + 2, i, i + 2, i + 3], i * 1.5);
  }
  return { primitive: 'triangle-list', positions, normals, tangents, colors, uvs, indices };
}
