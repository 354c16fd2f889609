import { expect } from 'vitest';
import { open_example, open_page } from '../harness/index.ts';

export const MODULES = { xr: 'test/browser/xr/driver.page.ts', scenes: 'test/browser/xr/scenes.page.ts' };
export const [RED, BLUE, GREEN] = [
  [200, 50, 20],
  [20, 80, 180],
  [40, 160, 60],
];

/** A page in a session on IWER. `binding` holds the double's settings; without it there is no `XRGPUBinding`. */
export async function open_game(binding = null, modules = {}) {
  const page = await open_page({ width: 128, height: 64, modules: { ...MODULES, ...modules } });
  await page.run(async ({ xr, scenes, canvas, state }, binding) => {
    state.driver = new xr.XRDriver();
    if (binding) state.double = Object.assign(new xr.BindingDouble(), binding);
    else delete globalThis.XRGPUBinding;
    Object.assign(state, await scenes.start_game(canvas));
    state.driver.drawing = false;
    await state.driver.enter();
  }, binding);
  return page;
}

/** An example in a session on IWER, with its driver as `state.driver`. */
export async function open_xr_example(name, size) {
  const page = await open_example(name, {
    ...size,
    modules: MODULES,
    // Frames wait here until the driver takes them over.
    before_load: () => {
      const held = [];
      Object.assign(globalThis, { held, requestAnimationFrame: (callback) => held.push(callback) });
    },
  });
  await page.playwright.waitForSelector('#pozzo-enter-vr');
  // The button can show before the game has compiled its shaders and asked for a frame.
  await page.playwright.waitForFunction(() => globalThis.held.length > 0, null, { polling: 20 });
  await page.run(async ({ xr, state }) => {
    const driver = new xr.XRDriver();
    state.driver = driver;
    // The flat frames before the session would pile up on SwiftShader.
    xr.page_display().canvas_presenter.begin_frame = () => [];
    for (const callback of globalThis.held) requestAnimationFrame(callback);
    driver.drawing = false;
    await driver.enter();
  });
  return page;
}

/** Whether a pixel is the red of the sample windmill's roof. */
export const is_roof = ([r, g, b]) => r > 90 && r > 2 * g && r > 2 * b;

/** Checks two square views of the boxes, side by side, against arithmetic for a 90 degree view and eyes 63 mm apart. */
export function expect_stereo(picture, side = picture.height) {
  for (const [eye, sign] of [1, -1].entries()) {
    const view = picture.crop((eye * picture.width) / 2, 0, side, side);
    for (const [color, up, distance] of [
      [RED, 0.5, 1],
      [BLUE, -0.5, 1],
      [GREEN, 0, 0.4],
    ]) {
      const { count, x, y } = view.find(color, 2);
      const label = `${color} in eye ${eye}`;
      expect(count, label).toBeGreaterThan((side / 10 - 1.5) ** 2);
      expect(Math.abs(x - (side / 2) * (1 + (sign * 0.0315) / distance)), label).toBeLessThan(0.75);
      expect(Math.abs(y - (side / 2) * (1 - up / distance)), label).toBeLessThan(0.75);
    }
  }
}
