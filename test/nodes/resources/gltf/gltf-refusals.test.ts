import fc from 'fast-check';
import { beforeAll, expect, test, vi } from 'vitest';
import { LoadError, load } from '../../../../index.ts';
import { png } from '../loading/sample-images.ts';
import { quad_glb, quad_model, writer } from './sample-models.ts';

let sound: string;
let files: File[];

beforeAll(async () => {
  const model = quad_model();
  model.material.setBaseColorTexture(model.texture(png()).setURI('paint.png'));
  model.animate(model.node, 'scale', 'LINEAR', [0, 1], model.accessor(3, [1, 1, 1, 2, 2, 2]));
  const { json, resources } = await (await writer()).writeJSON(model.document, { basename: 'quad' });
  sound = JSON.stringify(json);
  files = Object.entries(resources).map(([name, bytes]) => new File([bytes], name));
});

function load_after(edit) {
  const json = JSON.parse(sound);
  edit(json);
  return load(new File([JSON.stringify(json)], 'quad.gltf'), { files });
}

const set = (part, values) => (json) => Object.assign(part(json), values);
const whole = (json) => json;
const chain = (length) => Array.from({ length }, (_, i) => (i + 1 < length ? { children: [i + 1] } : {}));

test.each([
  [set(whole, { extensionsRequired: ['ACME_magic'] }), 'it requires ACME_magic'],
  [set(whole, { asset: { version: '1.0' } }), 'it is glTF version 1.0'],
  [set(whole, { nodes: [{ name: 'A', children: [1] }, { children: [0] }] }), 'nodes[0] ("A") is its own ancestor'],
  [set(whole, { nodes: [{ children: [0] }] }), 'the nodes form a cycle'],
  [set(whole, { nodes: [{ children: [2] }, { children: [2] }, {}] }), 'nodes[2] has two parents'],
  [set(whole, { nodes: chain(300) }), 'it declares 300 levels of nodes, and the limit is 256'],
  [set(whole, { nodes: Array(100_001).fill({}) }), 'the limit is 100,000'],
  [(json) => json.accessors.push({ type: 'VEC3', componentType: 5126, count: 2e9 }), '24,000,000,'],
  [set((json) => json.accessors[1], { count: 5000 }), 'accessors[1] needs'],
  [set((json) => json.accessors[1], { count: -1 }), 'accessors[1] has no valid count'],
  [set((json) => json.nodes[0], { mesh: 4 }), 'nodes[0].mesh is 4, but there are 1 meshes'],
  [set((json) => json.nodes[0], { scale: [1, null] }), 'nodes[0].scale is not 3 numbers'],
  [set((json) => json.buffers[0], { byteLength: 9000 }), '"quad.bin" is truncated'],
  [set((json) => json.images[0], { uri: 'gone.png' }), 'it needs another file. Cannot load "gone.png"'],
  [set((json) => json.images[0], { uri: 'quad.bin' }), 'images[0] ("quad.bin"): it is not a PNG'],
])('a bad file is refused with the place and the cause (%#)', async (edit, cause) => {
  await expect(load_after(edit)).rejects.toThrow(cause);
});

test('an unknown optional extension gives one warning', async () => {
  const warnings = vi.spyOn(console, 'warn').mockImplementation(() => {});
  await load_after((json) => {
    json.extensionsUsed = ['ACME_magic'];
    json.nodes[0].extensions = json.materials[0].extensions = { ACME_magic: {} };
  });
  expect(warnings.mock.calls).toEqual([[expect.stringContaining('"quad.gltf" uses the glTF extension ACME_magic')]]);
});

test('a file cut anywhere is called truncated', async () => {
  const whole_files = [await quad_glb(), Buffer.from(sound)];
  const cut = fc.asyncProperty(fc.constantFrom(...whole_files), fc.nat(), async (bytes, at) => {
    await expect(load(new File([bytes.subarray(0, 4 + (at % (bytes.length - 4)))], 'cut.glb'))).rejects.toThrow(
      'truncated',
    );
  });
  await fc.assert(cut, { seed: 1, numRuns: 100 });
});

test('any one damaged value gives a scene or a LoadError', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const places = (value) =>
    Object.entries(value).flatMap(([key, item]) => [[value, key], ...(typeof item === 'object' ? places(item) : [])]);
  const damage = fc.asyncProperty(
    fc.nat(),
    fc.constantFrom(null, -1, 0, 3, 0.5, 1e12, 'x', [], {}),
    async (at, value) => {
      const result = await load_after((json) => {
        const all = places(json);
        Reflect.set(...all[at % all.length], value);
      }).catch((error) => error);
      expect(result instanceof LoadError || result.can_instantiate()).toBe(true);
    },
  );
  await fc.assert(damage, { seed: 1, numRuns: 200 });
});
