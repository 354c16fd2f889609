import { expect, test } from 'vitest';
import { open_page } from '../harness/index.ts';
import { RED, STAGE } from './stage.ts';

async function open_red_square(options = {}) {
  const page = await open_page({ modules: STAGE, ...options });
  await page.run(async ({ stage, canvas }) => {
    await stage.reset(canvas);
    stage.quad(stage.flat([1, 0, 0]));
    stage.step();
  });
  return page;
}

test('the picture follows the size of the canvas and the pixel ratio, and keeps its proportions', async () => {
  const page = await open_red_square({ context: { deviceScaleFactor: 2 } });
  const sizes = ({ canvas, stage }) => [canvas.width, canvas.height, String(stage.tree.root.get_visible_rect().size)];
  expect(await page.run(sizes)).toEqual([128, 128, '(128.0, 128.0)']);
  await page.playwright.setViewportSize({ width: 96, height: 32 });
  await page.run(async ({ stage }) => {
    for (let i = 0; i < 2; i++) await new Promise(requestAnimationFrame);
    stage.step();
  });
  expect(await page.run(sizes)).toEqual([192, 64, '(192.0, 64.0)']);
  expect((await page.screenshot()).find(RED)).toEqual({ count: 256, x: 96, y: 32 });
});

test('a transparent background shows the page', async () => {
  const page = await open_red_square();
  await page.run(({ stage }) => {
    document.body.style.background = '#00f';
    stage.tree.root.transparent_bg = true;
    stage.step();
  });
  const picture = await page.screenshot();
  expect([picture.find(RED).count, picture.find([0, 0, 255]).count]).toEqual([256, 64 * 64 - 256]);
});

test('drawing resumes after the device is lost, textures included', async () => {
  const page = await open_red_square();
  await page.run(({ stage }) => {
    stage.quad(stage.flat([1, 1, 1], { albedo_texture: stage.corners() }), 2, 2);
    stage.step();
  });
  const before = await page.screenshot();
  await page.run(async ({ stage }) => {
    const lost = stage.gpu();
    lost.device.destroy();
    while (!stage.gpu() || stage.gpu() === lost) await new Promise((resolve) => setTimeout(resolve, 10));
    stage.step();
  });
  expect((await page.screenshot()).difference(before)).toBe(0);
  expect(page.warnings.join()).toContain('The GPU device was lost');
});

test('in the running loop, a new kind of material shows once it has compiled', async () => {
  const page = await open_page({ modules: STAGE });
  await page.run(async ({ pozzo, stage, canvas }) => {
    const scene = new pozzo.Node3D();
    stage.add_camera(scene);
    await pozzo.start({ canvas, scene });
    stage.show(stage.square(), stage.flat([1, 0, 0]), {}, scene);
  });
  await expect.poll(async () => (await page.screenshot()).find(RED).count, { timeout: 30_000 }).toBe(256);
});
