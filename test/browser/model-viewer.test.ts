import { expect, test } from 'vitest';
import { open_example } from './harness/index.ts';

test('the model viewer opens its sample and lists its animation', async () => {
  const page = await open_example('model-viewer');
  await expect.poll(() => page.playwright.locator('select option').count(), { timeout: 20_000 }).toBeGreaterThan(0);
  await page.screenshot('model-viewer');
});
