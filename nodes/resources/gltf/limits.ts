import type { GLTF } from '@gltf-transform/core';
import { accessor_size, extension_of, type MeshoptView } from './json-parts.ts';

/** What a file may declare. A few bytes can ask for any amount of memory, so these are checked before any is taken. */
const LIMITS = {
  'entries in one list': 200_000,
  'nodes, counting GPU instances': 100_000,
  'levels of nodes': 256,
  'bytes of vertex and animation data': 2 ** 30,
  'vertices and indices, counting morph targets': 50_000_000,
  'morph targets in one mesh': 1024,
  'skin joints': 1_000_000,
  'animation keys': 20_000_000,
};

/** Refuses an amount that is over its limit. */
export function check_limit(what: keyof typeof LIMITS, amount: number): void {
  if (amount <= LIMITS[what]) return;
  const [found, most] = [amount, LIMITS[what]].map((figure) => figure.toLocaleString('en'));
  throw new Error(`it declares ${found} ${what}, and the limit is ${most}. Simplify the model, or split it.`);
}

function sum<T>(items: readonly T[] | undefined, amount: (item: T) => number): number {
  return items?.reduce((total, item) => total + amount(item), 0) ?? 0;
}

/** Adds up what a file with sound references would take to load. */
export function check_totals(json: GLTF.IGLTF): void {
  const count = (accessor: number | undefined): number => json.accessors?.[accessor ?? -1]?.count ?? 0;
  const most = (attributes: Record<string, number> = {}): number =>
    Object.values(attributes).reduce((top, index) => Math.max(top, count(index)), 0);
  const instances = (node: GLTF.INode): number =>
    most(extension_of<GLTF.IMeshPrimitive>(node, 'EXT_mesh_gpu_instancing')?.attributes);
  check_limit(
    'nodes, counting GPU instances',
    sum(json.nodes, (node) => 1 + instances(node)),
  );
  const inflated = sum(json.bufferViews, (view) => {
    const packed = extension_of<MeshoptView>(view, 'EXT_meshopt_compression');
    return packed ? packed.count * packed.byteStride : 0;
  });
  const unpacked = sum(json.accessors, (accessor) => accessor.count * accessor_size(accessor));
  check_limit('bytes of vertex and animation data', Math.max(inflated, unpacked));
  const corners = ({ attributes, indices, targets = [] }: GLTF.IMeshPrimitive): number => {
    check_limit('morph targets in one mesh', targets.length);
    // Without normals, every corner becomes a vertex.
    const vertices = Math.max(most(attributes), 'NORMAL' in attributes ? 0 : count(indices));
    return vertices * (1 + targets.length) + count(indices);
  };
  check_limit(
    'vertices and indices, counting morph targets',
    sum(json.meshes, (mesh) => sum(mesh.primitives, corners)),
  );
  check_limit(
    'skin joints',
    sum(json.skins, (skin) => skin.joints.length),
  );
  const keys = ({ channels, samplers }: GLTF.IAnimation): number =>
    sum(channels, ({ sampler }) => count(samplers[sampler].output));
  check_limit('animation keys', sum(json.animations, keys));
}
