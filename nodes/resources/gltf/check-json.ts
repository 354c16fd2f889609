import type { GLTF } from '@gltf-transform/core';
import { accessor_size, extension_of, image_index, type MeshoptView } from './json-parts.ts';
import { check_limit, check_totals } from './limits.ts';

const LISTS =
  'accessors animations buffers bufferViews cameras images materials meshes nodes samplers scenes skins textures';

/** Each place where one part of a file names another. `*` is every entry, and `!` marks a place that must be filled. */
const REFERENCES: Record<string, string[]> = {
  scenes: ['scene'],
  nodes: [
    'scenes.*.nodes.*',
    'nodes.*.children.*',
    'skins.*.joints!.*',
    'skins.*.skeleton',
    'animations.*.channels!.*.target!.node',
  ],
  meshes: ['nodes.*.mesh'],
  skins: ['nodes.*.skin'],
  cameras: ['nodes.*.camera'],
  lights: ['nodes.*.extensions.KHR_lights_punctual.light!'],
  materials: ['meshes.*.primitives!.*.material'],
  samplers: ['textures.*.sampler'],
  buffers: ['bufferViews.*.buffer!', 'bufferViews.*.extensions.EXT_meshopt_compression.buffer!'],
  accessors: [
    'meshes.*.primitives.*.attributes!.*',
    'meshes.*.primitives.*.indices',
    'meshes.*.primitives.*.targets.*.*',
    'skins.*.inverseBindMatrices',
    'animations.*.samplers!.*.input!',
    'animations.*.samplers.*.output!',
    'nodes.*.extensions.EXT_mesh_gpu_instancing.attributes!.*',
  ],
  bufferViews: [
    'accessors.*.bufferView',
    'accessors.*.sparse.indices!.bufferView!',
    'accessors.*.sparse.values!.bufferView!',
    'images.*.bufferView',
    'meshes.*.primitives.*.extensions.KHR_draco_mesh_compression.bufferView!',
  ],
  textures: [
    'materials.*.pbrMetallicRoughness.baseColorTexture.index!',
    'materials.*.pbrMetallicRoughness.metallicRoughnessTexture.index!',
    'materials.*.normalTexture.index!',
    'materials.*.occlusionTexture.index!',
    'materials.*.emissiveTexture.index!',
  ],
};

/** Places that hold a fixed count of numbers. */
const VECTORS: Record<string, number> = {
  'nodes.*.translation': 3,
  'nodes.*.rotation': 4,
  'nodes.*.scale': 3,
  'nodes.*.matrix': 16,
  'materials.*.pbrMetallicRoughness.baseColorFactor': 4,
  'materials.*.emissiveFactor': 3,
};

/** The error for a file that breaks the specification at a place in its JSON. */
export function damaged(place: string, problem: string): Error {
  return new Error(`${place} ${problem}. The file is damaged: export it again.`);
}

/** Checks all that the reader trusts: references, ranges, the shape of the node tree, and the limits. */
export function check_json(json: GLTF.IGLTF): void {
  const version = String(json.asset?.version);
  if (!json.asset) throw new Error('it is JSON, but not glTF: it has no "asset".');
  if (!version.startsWith('2')) throw new Error(`it is glTF version ${version}. Export it as glTF 2.0.`);
  const lists: Record<string, unknown> = {
    ...json,
    lights: extension_of<{ lights: unknown }>(json, 'KHR_lights_punctual')?.lights,
  };
  const lengths = new Map([...LISTS.split(' '), 'lights'].map((name) => [name, checked_length(lists[name], name)]));
  const check_index = (value: unknown, place: string, list: string, length = lengths.get(list) ?? 0): void => {
    if (!is_count(value) || value >= length)
      throw damaged(place, `is ${JSON.stringify(value)}, but there are ${length} ${list}`);
  };
  for (const [list, places] of Object.entries(REFERENCES)) {
    for (const place of places) visit(json, place.split('.'), '', (value, at) => check_index(value, at, list));
  }
  json.textures?.forEach((texture, i) => {
    if (image_index(texture) !== undefined) check_index(image_index(texture), `textures[${i}].source`, 'images');
  });
  json.animations?.forEach(({ channels, samplers }, i) => {
    for (const { sampler } of channels)
      check_index(sampler, `A sampler of animations[${i}]`, 'samplers', samplers.length);
  });
  for (const [i, accessor] of (json.accessors ?? []).entries()) {
    if (!is_count(accessor.count) || !accessor_size(accessor))
      throw damaged(`accessors[${i}]`, 'has no valid count and type');
  }
  for (const [place, size] of Object.entries(VECTORS)) {
    visit(json, place.split('.'), '', (value, at) => {
      if (!Array.isArray(value) || value.length !== size || !value.every(Number.isFinite))
        throw damaged(at, `is not ${size} numbers`);
    });
  }
  check_totals(json);
  check_ranges(json);
  check_tree(json.nodes ?? []);
}

function is_count(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0;
}

function checked_length(list: unknown, name: string): number {
  if (list === undefined) return 0;
  if (!Array.isArray(list) || list.some((entry) => !entry || typeof entry !== 'object'))
    throw damaged(`"${name}"`, 'is not a list of objects');
  check_limit('entries in one list', list.length);
  return list.length;
}

function visit(
  value: unknown,
  [step, ...rest]: string[],
  place: string,
  found: (value: unknown, place: string) => void,
): void {
  if (step === undefined) found(value, place.slice(1));
  else if (!value || typeof value !== 'object') throw damaged(place.slice(1), 'is not an object or a list');
  else if (step === '*') for (const [key, item] of Object.entries(value)) visit(item, rest, `${place}[${key}]`, found);
  else {
    const key = step.replace('!', '');
    const item = Reflect.get(value, key);
    if (item !== undefined) visit(item, rest, `${place}.${key}`, found);
    else if (key !== step) throw damaged(place.slice(1), `has no "${key}"`);
  }
}

function check_ranges({ buffers = [], bufferViews = [], accessors = [] }: GLTF.IGLTF): void {
  const check = (place: string, offset: number | undefined, length: number, holder: { byteLength: number }): void => {
    const end = (offset ?? 0) + length;
    if (is_count(offset ?? 0) && is_count(length) && end <= holder.byteLength) return;
    throw damaged(place, `needs ${end} bytes, and its data has ${holder.byteLength}`);
  };
  for (const [i, view] of bufferViews.entries()) {
    const packed = extension_of<MeshoptView>(view, 'EXT_meshopt_compression');
    const { buffer, byteOffset, byteLength } = packed ?? view;
    check(`bufferViews[${i}]`, byteOffset, byteLength, buffers[buffer]);
    if (packed) check(`bufferViews[${i}]`, 0, view.byteLength, { byteLength: packed.count * packed.byteStride });
  }
  for (const [i, accessor] of accessors.entries()) {
    const { bufferView, byteOffset, count, sparse } = accessor;
    const size = accessor_size(accessor);
    const view = bufferViews[bufferView ?? -1];
    if (view && count) check(`accessors[${i}]`, byteOffset, (count - 1) * (view.byteStride ?? size) + size, view);
    if (!sparse) continue;
    const { indices, values } = sparse;
    const index_size = accessor_size({ type: 'SCALAR', componentType: indices.componentType });
    if (sparse.count > count) throw damaged(`accessors[${i}].sparse`, 'has more elements than its accessor');
    check(
      `accessors[${i}].sparse.indices`,
      indices.byteOffset,
      sparse.count * index_size,
      bufferViews[indices.bufferView],
    );
    check(`accessors[${i}].sparse.values`, values.byteOffset, sparse.count * size, bufferViews[values.bufferView]);
  }
}

function check_tree(nodes: GLTF.INode[]): void {
  const label = (index: number): string => `nodes[${index}]${nodes[index].name ? ` ("${nodes[index].name}")` : ''}`;
  const parents = new Int32Array(nodes.length).fill(-1);
  const shared: number[] = [];
  for (const [index, { children = [] }] of nodes.entries()) {
    for (const child of children) {
      if (parents[child] >= 0) shared.push(child);
      parents[child] = index;
    }
  }
  // Walking up from each node, and stopping at one that is measured already, visits each node once.
  const depths = new Int32Array(nodes.length);
  for (let index = 0; index < nodes.length; index++) {
    const chain: number[] = [];
    let at = index;
    for (; at >= 0 && depths[at] === 0; at = parents[at]) depths[at] = -chain.push(at);
    if (depths[at] < 0) throw damaged(label(at), 'is its own ancestor: the nodes form a cycle');
    for (const [step, node] of chain.entries()) depths[node] = (depths[at] ?? 0) + chain.length - step;
  }
  if (shared.length) throw damaged(label(shared[0]), 'has two parents: the nodes form a cycle or share a child');
  check_limit(
    'levels of nodes',
    depths.reduce((deepest, depth) => Math.max(deepest, depth), 0),
  );
}
