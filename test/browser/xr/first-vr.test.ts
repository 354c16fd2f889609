import { expect, test } from 'vitest';
import { is_roof, open_xr_example } from './open-game.ts';

test('first-vr shows its windmill to both eyes, with controller models whose triggers move and raise the wind', async () => {
  const page = await open_xr_example('first-vr', { width: 384, height: 192 });
  await page.run(async ({ state, pozzo }) => {
    const { driver } = state;
    const main = pozzo.Engine.get_main_loop().current_scene;
    const models = () => main.find_children('*', 'OpenXRRenderModel', true, false);
    Object.assign(state, { main, models });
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
