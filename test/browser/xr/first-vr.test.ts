import { expect, test } from 'vitest';
import { open_example } from '../harness/index.ts';
import { MODULES } from './open-game.ts';

const is_roof = ([r, g, b]) => r > 90 && r > 2 * g && r > 2 * b;

test('first-vr shows its windmill to both eyes, with controller models whose triggers move and raise the wind', async () => {
  const page = await open_example('first-vr', {
    width: 384,
    height: 192,
    modules: MODULES,
    // Frames wait here until the driver takes them over.
    before_load: () => {
      const held = [];
      Object.assign(globalThis, { held, requestAnimationFrame: (callback) => held.push(callback) });
    },
  });
  await page.playwright.waitForSelector('#pozzo-enter-vr');
  await page.run(async ({ xr, state, pozzo }) => {
    const driver = new xr.XRDriver();
    const main = pozzo.Engine.get_main_loop().current_scene;
    const models = () => main.find_children('*', 'OpenXRRenderModel', true, false);
    Object.assign(state, { driver, main, models });
    // The flat frames before the session would pile up on SwiftShader.
    xr.page_display().canvas_presenter.begin_frame = () => [];
    await driver.until(() => globalThis.held.length > 0);
    for (const callback of globalThis.held) requestAnimationFrame(callback);
    driver.drawing = false;
    await driver.enter();
    driver.place('left', [-0.2, 1.42, -0.35]);
    driver.place('right', [0.2, 1.42, -0.35]);
    await driver.until(() => models().length === 2);
    await driver.draw();
  });
  const picture = await page.screenshot('first-vr', '#headset');
  for (const left of [0, 192]) {
    const roof = picture.crop(left, 0, 192, 192).find(is_roof);
    expect(roof.count).toBeGreaterThan(20);
    expect(roof.y).toBeLessThan(80);
  }

  const seen = await page.run(async ({ state: { driver, main, models } }) => {
    const triggers = () =>
      models().map((model) => model.find_child('xr_standard_trigger_pressed_value', true, false).quaternion);
    const before = triggers();
    await driver.press('right', 'trigger');
    await driver.seconds(0.25);
    const moved = triggers().map((now, index) => now.angle_to(before[index]) > 0.05);
    const paths = models()
      .filter((_, index) => moved[index])
      .map((model) => model.get_top_level_path());
    const pulses = driver.pulses.filter((pulse) => pulse.amplitude > 0).map((pulse) => pulse.side);
    await driver.leave();
    return { paths, pulses, is_faster: main.speed > 1.5, left_over: models().length };
  });
  expect(seen).toEqual({ paths: ['/user/hand/right'], pulses: ['right'], is_faster: true, left_over: 0 });
});
