import { expect, test } from 'vitest';
import { open_example } from './harness/index.ts';
import { is_roof, open_xr_example } from './xr/open-game.ts';

test('the model viewer opens its sample and lists its animation', async () => {
  const page = await open_example('model-viewer');
  await expect.poll(() => page.playwright.locator('select option').count(), { timeout: 20_000 }).toBeGreaterThan(0);
  await page.screenshot('model-viewer');
});

test('the model viewer shows its model to both eyes, and a trigger steps to the next animation', async () => {
  const page = await open_xr_example('model-viewer', { width: 256, height: 128 });
  const chosen = await page.run(async ({ state: { driver } }) => {
    const select = document.querySelector('select');
    await driver.until(() => select.length > 1);
    await driver.draw();
    return select.selectedIndex;
  });
  const picture = await page.screenshot('model-viewer-vr', '#headset');
  const [left, right] = [0, 128].map((x) => picture.crop(x, 0, 128, 128).find(is_roof));
  expect(Math.min(left.count, right.count)).toBeGreaterThan(5);
  expect(left.x).toBeGreaterThan(right.x + 1);
  const next = await page.run(async ({ state: { driver } }) => {
    await driver.click('right', 'trigger');
    await driver.leave();
    return document.querySelector('select').selectedIndex;
  });
  expect(next).toBe(chosen + 1);
});
