import { beforeAll, beforeEach, expect } from 'vitest';
import { open_page } from '../harness/index.ts';
import { is_near } from '../harness/picture.ts';

export const RED = [255, 0, 0];
export const GREEN = [0, 255, 0];
export const BLUE = [0, 0, 255];
export const BLACK = [0, 0, 0];
export const WHITE = [255, 255, 255];

export const STAGE = { stage: new URL('./stage.page.ts', import.meta.url) };

/** The byte that shows this much linear light, by IEC 61966-2-1. */
export const srgb = (light) => 255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055);

export const grey = (light) => [srgb(light), srgb(light), srgb(light)];

/** Checks the pixel at a place in the world, which the stage shows at 8 pixels a unit. */
export function expect_at(picture, x, y, color, tolerance = 3) {
  const pixel = picture.pixel(32 + x * 8, 32 - y * 8);
  expect.soft(is_near(pixel, color, tolerance), `(${x}, ${y}) is ${pixel}, expected ${color}`).toBe(true);
}

/** One page for a file, with a fresh scene for each test. */
export function use_stage() {
  let page: Awaited<ReturnType<typeof open_page>>;
  beforeAll(async () => {
    page = await open_page({ modules: STAGE });
  });
  beforeEach(() => page.run(({ stage, canvas }) => stage.reset(canvas)));
  return {
    page: () => page,
    figures: () => page.run(({ stage }) => stage.figures()),
    /** Runs page code, then draws a frame. */
    async draw(code, name?) {
      await page.run(code);
      await page.run(({ stage }) => stage.step());
      return page.screenshot(name && `renderer/${name}`);
    },
  };
}
