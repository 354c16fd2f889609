import { expect, test } from 'vitest';
import { open_game } from './open-game.ts';

const SPRITE_LABEL_AND_PARTICLES = [0, 1, 2].map(
  (channel) => (pixel) => [0, 1, 2].every((each) => (each === channel ? pixel[each] > 200 : pixel[each] < 90)),
);

test('each eye sees the sky, lights, shadows, a sprite, a label and particles as a camera in its place does', async () => {
  const page = await open_game(null, { effects: 'test/browser/xr/effects.page.ts' });
  await page.run(async ({ state: { driver, boxes, root }, effects }) => {
    boxes.free();
    for (const node of effects.effects()) root.add_child(node);
    await driver.frames(3);
    await driver.draw();
  });
  const stereo = await page.screenshot('xr-effects', '#headset');
  await page.run(async ({ state }) => {
    await state.driver.leave();
    await state.driver.frames();
    document.querySelector('#pozzo-enter-vr').parentElement.style.opacity = '0';
  });
  const flat = [];
  for (const x of [-0.0315, 0.0315]) {
    await page.run(async ({ state: { driver, root }, effects }, x) => {
      root.add_child(effects.camera_at_eye(x));
      await driver.draw();
    }, x);
    flat.push((await page.screenshot()).crop(32, 0, 64, 64));
  }
  for (const eye of [0, 1]) {
    const view = stereo.crop(eye * 64, 0, 64, 64);
    for (const is_its_colour of SPRITE_LABEL_AND_PARTICLES) expect(view.find(is_its_colour).count).toBeGreaterThan(10);
    expect(view.difference(flat[eye], 16)).toBeLessThan(0.01);
    expect(view.difference(flat[1 - eye], 16)).toBeGreaterThan(0.04);
  }
});
