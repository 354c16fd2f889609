import { expect, test } from 'vitest';
import { open_page } from '../harness/index.ts';
import { expect_stereo, MODULES } from './open-game.ts';

test('without a headset, the mouse and the keyboard move the head and both controllers', async () => {
  const page = await open_page({ width: 256, height: 128, modules: MODULES });
  const { mouse, keyboard } = page.playwright;
  const frames = (count = 3) => page.run(({ state }, count) => state.pump.run(count), count);
  const place = (name) => page.run(({ state, scenes }, name) => scenes.rounded(state[name].position), name);
  const text = (selector) => page.run((_, selector) => document.querySelector(selector)?.textContent, selector);
  await page.run(async ({ xr, scenes, canvas, state }) => {
    // The browser's own WebXR would look for this computer's headset.
    navigator.xr.isSessionSupported = async () => false;
    // Synthetic mouse events carry no movement under a pointer lock.
    Element.prototype.requestPointerLock = () => Promise.reject(new Error('Refused'));
    state.pump = new xr.FramePump();
    Object.assign(state, await scenes.start_game(canvas));
  });
  await expect.poll(() => text('[role=status]')).toBe('No headset found: the simulator will open');
  await mouse.click(128, 92);
  await expect.poll(() => text('#pozzo-simulator'), { timeout: 20_000 }).toContain('W A S D');
  await expect.poll(() => frames().then(() => page.run(({ state }) => state.events))).toContain('session_focussed');
  await page.run(({ xr, state }) => {
    document.querySelector('#pozzo-simulator').hidden = true;
    xr.page_display().renderer.whole_frames = true;
    return state.pump.run(1);
  });
  expect_stereo(await page.screenshot('xr-simulator', 'body'));

  // 1.5 metres a second, for a sixth of a second.
  await keyboard.down('w');
  await frames(12);
  await keyboard.up('w');
  await frames();
  expect(await place('camera')).toEqual([0, 1.6, -0.25]);

  await mouse.move(100, 100);
  for (const [key, x, y] of [
    ['z', 100, 0],
    ['x', 200, 0],
  ]) {
    await keyboard.down(key);
    await mouse.move(x, y);
    await keyboard.up(key);
  }
  await frames();
  expect([await place('left'), await place('right')]).toEqual([
    [-0.18, 1.5, -0.65],
    [0.28, 1.4, -0.65],
  ]);

  await page.run(({ state }) => state.events.splice(0));
  await mouse.down();
  await mouse.move(100, 0);
  await mouse.up();
  await frames();
  await keyboard.press('e');
  await keyboard.down('ArrowUp');
  await frames();
  const seen = await page.run(({ state, scenes }) =>
    [state.camera.rotation, state.right.get_vector2('primary')].map(scenes.rounded),
  );
  expect(seen).toEqual([
    [0, 0.3, 0],
    [0, 1],
  ]);
  expect(await page.run(({ state }) => state.events)).toEqual([
    'right_hand +trigger_click',
    'right_hand -trigger_click',
    'left_hand +grip_click',
    'left_hand -grip_click',
  ]);

  await page.run(() => document.querySelector('#pozzo-simulator button').click());
  await frames();
  expect([await text('#pozzo-simulator'), await text('#pozzo-enter-vr')]).toEqual([undefined, 'Enter VR']);
});

test.each([
  ['without WebGPU', () => delete Navigator.prototype.gpu, /this browser lacks\. Use a current Chrome/],
  [
    'on an insecure origin',
    () => Object.defineProperty(globalThis, 'isSecureContext', { value: false }),
    /secure origin\. Open it through https/,
  ],
  [
    'without an adapter',
    () => Object.assign(GPU.prototype, { requestAdapter: async () => null }),
    /Turn on hardware acceleration/,
  ],
])('%s, the page says what is missing and offers no session', async (_, before_load, message) => {
  const page = await open_page({ modules: MODULES, before_load });
  expect(await page.run(({ scenes, canvas }) => scenes.start_game(canvas).catch((error) => error.message))).toMatch(
    message,
  );
  expect(await page.playwright.textContent('[role=alert]')).toMatch(message);
  expect(await page.playwright.locator('#pozzo-enter-vr').count()).toBe(0);
});
