import { beforeAll, expect, test } from 'vitest';
import { quad_glb } from '../../nodes/resources/gltf/sample-models.ts';
import { png } from '../../nodes/resources/loading/sample-images.ts';
import { open_page } from '../harness/index.ts';

let page = null;
beforeAll(async () => {
  page = await open_page({ modules: { scenes: new URL('./scenes.page.ts', import.meta.url) } });
});

const stored = (light) => 255 * (light < 0.0031308 ? 12.92 * light : 1.055 * Math.min(light, 1) ** (1 / 2.4) - 0.055);
/** The middle of a pixel, in metres along the floor. */
const metres = (pixel) => (pixel + 0.5) / 4 - 8;
const falloff = (distance, range, power) => Math.max(1 - (distance / range) ** 4, 0) ** 2 / distance ** power;

/** The floor in the dark, with nodes given as `[class, properties]`. Arrays become vectors. */
async function lit_floor(name, nodes, environment = {}) {
  await page.run(
    async ({ pozzo, scenes, canvas, state }, [nodes, environment]) => {
      const dark = scenes.surroundings({ ambient_light_source: 1, reflected_light_source: 1, ...environment });
      state.nodes = nodes.map(([type, properties]) => {
        const node = scenes.make(type);
        for (const [key, value] of Object.entries(properties))
          node[key] = Array.isArray(value) ? new pozzo.Vector3(...value) : value;
        if (type === 'MeshInstance3D') node.mesh = new pozzo.BoxMesh();
        return node;
      });
      state.tree = await scenes.show(canvas, [dark, ...scenes.floor_from_above(), ...state.nodes]);
    },
    [nodes, environment],
  );
  return page.screenshot(name);
}

/** The largest gap between the picture's red and `light(x, z)`. */
function worst_error(picture, light) {
  let worst = 0;
  for (let y = 0; y < 64; y++) {
    for (let x = 0; x < 64; x++)
      worst = Math.max(worst, Math.abs(picture.pixel(x, y)[0] - stored(light(metres(x), metres(y)))));
  }
  return worst;
}

const DOWN = [-90, 0, 0];

test("an omni light follows Godot's falloff", async () => {
  const picture = await lit_floor('omni', [
    ['OmniLight3D', { position: [1, 2, -2], omni_range: 6, omni_attenuation: 1.5 }],
  ]);
  const light = (x, z) => {
    const distance = Math.hypot(x - 1, 2, z + 2);
    return (falloff(distance, 6, 1.5) * 2) / distance;
  };
  expect(worst_error(picture, light)).toBeLessThan(2);
});

test('a spot light fades towards the edge of its cone', async () => {
  const spot = {
    position: [0, 4, 0],
    rotation_degrees: DOWN,
    spot_range: 12,
    spot_angle: 50,
    spot_angle_attenuation: 2,
  };
  const picture = await lit_floor('spot', [['SpotLight3D', spot]]);
  const light = (x, z) => {
    const distance = Math.hypot(x, 4, z);
    const rim = Math.min((1 - 4 / distance) / (1 - Math.cos((50 * Math.PI) / 180)), 1);
    return (falloff(distance, 12, 1) * (1 - Math.sqrt(rim)) * 4) / distance;
  };
  expect(worst_error(picture, light)).toBeLessThan(2);
});

test('64 lights each reach all of their range, though a pixel looks at only a few', async () => {
  const places = Array.from({ length: 64 }, (_, i) => [(i % 8) * 2 - 7, 1, (i >> 3) * 2 - 7]);
  const picture = await lit_floor(
    'many-lights',
    places.map((position) => ['OmniLight3D', { position, omni_range: 1.9, light_energy: 0.5 }]),
  );
  const light = (x, z) =>
    places
      .map((at) => Math.hypot(x - at[0], 1, z - at[2]))
      .reduce((sum, away) => sum + (0.5 * falloff(away, 1.9, 1)) / away, 0);
  expect(worst_error(picture, light)).toBeLessThan(2);
});

test.each([
  ['DirectionalLight3D', { rotation_degrees: [-45, -90, 0] }],
  ['OmniLight3D', { position: [-4, 6, 0], omni_range: 20, light_energy: 6 }],
  ['SpotLight3D', { position: [-4, 6, 0], rotation_degrees: [-45, -90, 0], spot_range: 20, light_energy: 6 }],
])('%s casts a shadow, which follows its caster', async (type, properties) => {
  const nodes = [
    [type, { ...properties, shadow_enabled: true }],
    ['MeshInstance3D', { position: [0, 2, 0] }],
  ];
  const before = await lit_floor(`shadow-${type}`, nodes);
  expect(before.pixel(40, 32)[0]).toBeLessThan(5);
  expect(before.pixel(40, 42)[0]).toBeGreaterThan(100);
  expect(before.crop(20, 26, 8, 12).find(([red]) => red < 100).count).toBe(0);
  await page.run(({ pozzo, state }) => {
    state.nodes[1].position = new pozzo.Vector3(0, 2, 2);
    state.tree.step(1 / 60);
  });
  const after = await page.screenshot();
  expect(after.pixel(40, 32)[0]).toBeGreaterThan(100);
  expect(after.pixel(40, type === 'DirectionalLight3D' ? 40 : 44)[0]).toBeLessThan(5);
});

test('fog thickens with distance', async () => {
  const picture = await lit_floor('fog', [], { fog_enabled: true, fog_density: 0.1 });
  // The default fog colour's red, 0.518, as linear light.
  const light = (x, z) => 0.2311 * (1 - Math.exp(-0.1 * Math.hypot(x, 10, z)));
  expect(worst_error(picture, light)).toBeLessThan(2);
});

test("Reinhard's curve maps exposed light up to its white", async () => {
  const sun = ['DirectionalLight3D', { rotation_degrees: DOWN }];
  const picture = await lit_floor('reinhard', [sun], { tonemap_mode: 1, tonemap_exposure: 2, tonemap_white: 4 });
  expect(worst_error(picture, () => (2 * (1 + 2 / 16)) / 3)).toBeLessThan(2);
});

test("a camera's environment replaces the world's", async () => {
  await page.run(async ({ pozzo, scenes, canvas }) => {
    const plain = (...color) => ({ background_mode: 1, background_color: new pozzo.Color(...color) });
    const camera = scenes.make('Camera3D', { environment: scenes.make('Environment', plain(0, 1, 0)) });
    await scenes.show(canvas, [scenes.surroundings(plain(1, 0, 0)), camera]);
  });
  expect((await page.screenshot()).find([0, 255, 0]).count).toBe(64 * 64);
});

test('a panorama is the background, and lights what faces each half of it', async () => {
  await page.run(async ({ pozzo, scenes, canvas }) => {
    const { make } = scenes;
    const image = pozzo.Image.create_empty(16, 16, false, pozzo.Image.FORMAT_RGBA8);
    image.fill(pozzo.Color.BLUE);
    image.fill_rect(new pozzo.Rect2i(0, 0, 16, 8), pozzo.Color.RED);
    const sky_material = make('PanoramaSkyMaterial', { panorama: pozzo.ImageTexture.create_from_image(image) });
    await scenes.show(canvas, [
      scenes.surroundings({ background_mode: 2, sky: make('Sky', { sky_material, radiance_size: 0 }) }),
      make('Camera3D', { position: new pozzo.Vector3(0, 0, 1.2) }),
      make('MeshInstance3D', { mesh: make('SphereMesh', { material: make('StandardMaterial3D') }) }),
    ]);
  });
  const picture = await page.screenshot('panorama');
  expect(picture.pixel(2, 2)).toEqual([255, 0, 0, 255]);
  expect(picture.pixel(2, 61)).toEqual([0, 0, 255, 255]);
  const [top, bottom] = [picture.pixel(32, 17), picture.pixel(32, 46)];
  expect(top[0] - top[2]).toBeGreaterThan(40);
  expect(bottom[2] - bottom[0]).toBeGreaterThan(40);
});

test.each([0, 0.75, 1])(
  'a glTF occlusion map of strength %s takes that share of the ambient light',
  async (strength) => {
    const bytes = await quad_glb(({ material, texture }) => {
      material
        .setMetallicFactor(0)
        .setOcclusionTexture(texture(png(16)))
        .setOcclusionStrength(strength);
    });
    await page.run(
      async ({ pozzo, scenes, canvas }, url) => {
        const ambient = { ambient_light_source: 2, ambient_light_color: pozzo.Color.WHITE, reflected_light_source: 1 };
        const camera = scenes.make('Camera3D', { projection: 1, size: 2, position: new pozzo.Vector3(0, 0, 2) });
        await scenes.show(canvas, [scenes.surroundings(ambient), camera, (await pozzo.load(url)).instantiate()]);
      },
      await page.serve(`/occluded-${strength}.glb`, bytes),
    );
    const picture = await page.screenshot();
    // The map's red is 1 at the top left and 0 at the top right.
    expect(picture.pixel(16, 16)[0]).toBeGreaterThan(252);
    expect(Math.abs(picture.pixel(48, 16)[0] - stored(1 - strength))).toBeLessThan(3);
  },
);
