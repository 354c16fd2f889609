import { beforeAll, expect, test } from 'vitest';
import { open_page } from './harness/index.ts';

let page = null;

beforeAll(async () => {
  page = await open_page({
    width: 400,
    height: 200,
    modules: { scenes: new URL('./sprites.page.ts', import.meta.url) },
  });
  await page.run(async ({ scenes, canvas, state }) => {
    state.stage = await scenes.stage(canvas);
  });
});

const rgb = (picture, x, y) => [...picture.pixel(x, y)].slice(0, 3).map((part) => Math.round(part / 255));
const reds = (picture, y, from, to) =>
  Array.from({ length: to - from }, (_, i) => picture.pixel(from + i, y)).filter(([r, g]) => r > 240 && g < 20).length;

test('sprites show their texture upright, flipped, or one frame of it', async () => {
  await page.run(async ({ scenes, state: { stage }, gpu_idle }) => {
    const look = { texture: scenes.sheet(), pixel_size: 0.5, texture_filter: 0 };
    stage.add('Sprite3D', -1.2, 0, { ...look, double_sided: false });
    stage.add('Sprite3D', 0, 0, { ...look, flip_h: true, billboard: 1 }).rotate_y(1.5);
    stage.add('Sprite3D', 1.2, 0, { ...look, hframes: 2, vframes: 2, frame: 2 });
    await stage.draw(gpu_idle);
  });
  const picture = await page.screenshot('sprites');
  expect([rgb(picture, 55, 75), rgb(picture, 175, 75), rgb(picture, 320, 100)]).toEqual([
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ]);
});

test('labels draw many scripts, and a magnified letter keeps a sharp edge', async () => {
  await page.run(async ({ state: { stage }, gpu_idle }) => {
    stage.clear();
    const text = 'Score 1290, wrapped at a width\nمرحبا بالعالم 12 abc مرحبا بالعالم\nשלום עולם!\nनमस्ते Привет';
    stage.add('Label3D', -0.7, 0, { text, pixel_size: 0.006, autowrap_mode: 2, width: 400 });
    stage.add('Label3D', 1.3, 0, { text: 'O', pixel_size: 0.055, modulate: stage.red });
    await stage.draw(gpu_idle);
  });
  const picture = await page.screenshot('labels');
  expect(reds(picture, 100, 260, 400)).toBeGreaterThan(20);
  const row = Array.from({ length: 140 }, (_, i) => picture.pixel(260 + i, 100)[0]);
  expect(row.filter((red) => red > 110 && red < 240).length).toBeLessThanOrEqual(8);
});

test('particles fan out from their emitter in their colour', async () => {
  await page.run(async ({ pozzo, state: { stage }, gpu_idle }) => {
    stage.clear();
    const look = { shading_mode: 0, vertex_color_use_as_albedo: true, billboard_mode: 3 };
    const material = Object.assign(new pozzo.StandardMaterial3D(), look);
    const mesh = Object.assign(new pozzo.QuadMesh(), { size: new pozzo.Vector2(0.1, 0.1), material });
    const motion = { initial_velocity_min: 2, spread: 20, gravity: pozzo.Vector3.ZERO, angle_max: 90 };
    stage.add('CPUParticles3D', -0.5, 0, {
      mesh,
      amount: 150,
      preprocess: 1,
      use_fixed_seed: true,
      color: stage.red,
      ...motion,
    });
    await stage.draw(gpu_idle);
  });
  const picture = await page.screenshot('particles');
  expect(reds(picture, 100, 150, 360)).toBeGreaterThan(40);
  expect(reds(picture, 100, 0, 135)).toBe(0);
});
