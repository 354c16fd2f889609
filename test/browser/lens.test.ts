import { readFileSync } from 'node:fs';
import { json } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { open_example, open_page } from './harness/index.ts';

const modules = { lens: new URL('./lens.page.ts', import.meta.url) };
const FILE = fileURLToPath(new URL('../fixtures/lens/profile-1.json', import.meta.url));
const profile = JSON.parse(readFileSync(FILE, 'utf8'));

test('over the whole display, each channel samples within half a pixel of the formula', async () => {
  const page = await open_page({ modules });
  const { worst, inside, outside, leaks } = await page.run(async ({ lens }, profile) => {
    const side = 512;
    const [width, height] = profile.display_size_mm;
    // Puts r = 0 on the middle of a pixel.
    profile.lens_center_mm.left = [(16.5 * width) / side, (8.5 * height) / side];
    const tangent = Math.tan((profile.horizontal_fov_degrees * Math.PI) / 360);
    const places = [await lens.sampled_places(profile, side, 0), await lens.sampled_places(profile, side, 1)];
    const result = { worst: 0, inside: 0, outside: 0, leaks: 0 };
    for (let at = 0; at < 2 * side * side; at++) {
      const eye = Math.floor(at / side) % 2;
      const center = profile.lens_center_mm[eye ? 'right' : 'left'];
      const x = width * (((at % side) + 0.5) / side - 0.5) - center[0];
      const y = height * (0.5 - (Math.floor(at / side / 2) + 0.5) / side) - center[1];
      const r = Math.hypot(x, y);
      for (const [channel, color] of ['red', 'green', 'blue'].entries()) {
        const k = profile.coefficients[color].reduce((sum, factor, n) => sum + factor * r ** (2 * n + 1), 0);
        const u = ((r > 0 ? (k * x) / r : 0) + tangent) / (2 * tangent);
        const v = (((r > 0 ? (k * y) / r : 0) + tangent / profile.aspect) / (2 * tangent)) * profile.aspect;
        const [column, row] = places.map((floats) => floats[at * 4 + channel]);
        const depth = Math.min(u, v, 1 - u, 1 - v) * side;
        if (depth < -0.01) {
          result.outside++;
          if (column !== 0) result.leaks++;
        } else if (depth > 0.01) {
          result.inside++;
          const errors = [column - 0.5 - (u + eye) * side, row - 0.5 - (1 - v) * side];
          result.worst = Math.max(result.worst, ...errors.map(Math.abs));
        }
      }
    }
    return result;
  }, profile);
  expect(worst).toBeLessThan(0.5);
  expect(leaks).toBe(0);
  expect(inside).toBeGreaterThan(1_000_000);
  expect(outside).toBeGreaterThan(50_000);
});

test('a viewer shows each eye its own view, follows the device, and gives the page back', async () => {
  const page = await open_page({ width: 192, height: 96, modules });
  await page.run(async ({ lens, canvas, state }) => {
    Object.assign(state, await lens.start_viewer(canvas));
  });
  const picture = await page.screenshot('lens-viewer');
  const [left, right] = [0, 96].map((x) => picture.crop(x, 0, 96, 96).find([255, 0, 0]));
  // The lenses are 8.3 pixels in from the middles, and a near box is further in still.
  expect(left.x).toBeGreaterThan(48 + 8.3 + 2);
  expect(right.x).toBeCloseTo(96 - left.x, 0);
  expect(left.y).toBeLessThan(40);
  expect(picture.pixel(0, 0)).toEqual([0, 0, 0, 255]);
  expect(await page.playwright.locator('#pozzo-enter-vr').count()).toBe(0);

  const ahead = await page.run(({ state }) => {
    for (const alpha of [200, 290])
      dispatchEvent(new DeviceOrientationEvent('deviceorientation', { alpha, beta: 90, gamma: 0 }));
    state.tree.step(1 / 60);
    return state.camera.global_basis.z.x;
  });
  expect(ahead).toBeCloseTo(1);
  expect((await page.screenshot()).crop(0, 0, 96, 96).find([0, 255, 0]).y).toBeCloseTo(48, 0);

  await page.run(({ state }) => {
    state.viewer.uninitialize();
    state.tree.step(1 / 60);
  });
  await page.playwright.locator('#pozzo-enter-vr').evaluate((button) => button.parentElement.remove());
  expect((await page.screenshot()).pixel(96, 48)).toEqual([0, 255, 0, 255]);
});

test('a WebXR session is not put through the lens pass, which resumes after it', async () => {
  const page = await open_page({ width: 192, height: 96, modules });
  const passes = await page.run(async ({ lens, canvas, pozzo }) => {
    const { tree } = await lens.start_viewer(canvas);
    const { draw } = GPURenderPassEncoder.prototype;
    let count = 0;
    GPURenderPassEncoder.prototype.draw = function (...counts) {
      if (counts.join() === '4,2') count++;
      return draw.apply(this, counts);
    };
    const in_a_step = () => {
      count = 0;
      tree.step(1 / 60);
      return count;
    };
    const before = in_a_step();
    const openxr = pozzo.XRServer.find_interface('OpenXR');
    await openxr.request_session();
    count = 0;
    await new Promise((resolve) => openxr.session_focussed.connect(resolve));
    const during = count + in_a_step();
    const ended = new Promise((resolve) => pozzo.XRServer.find_interface('WebXR').session_ended.connect(resolve));
    pozzo.XRServer.find_interface('WebXR').uninitialize();
    await ended;
    return [before, during, in_a_step()];
  });
  expect(passes).toEqual([1, 0, 1]);
});

test('the lens lab loads a profile, changes it and saves it', async () => {
  const page = await open_example('lens-lab', {
    width: 320,
    height: 160,
    context: { viewport: { width: 900, height: 450 } },
  });
  const { playwright } = page;
  await playwright.locator('#load').setInputFiles(FILE);
  await expect.poll(() => playwright.locator('output').nth(5).textContent()).toBe('60.0');
  await playwright.selectOption('#color', 'red');
  await playwright.locator('input[type=range]').first().fill('0.02');
  const [download] = await Promise.all([playwright.waitForEvent('download'), playwright.click('#save')]);
  const saved = await json(await download.createReadStream());
  expect(saved.coefficients.red[0]).toBeCloseTo(0.02, 9);
  expect(saved.coefficients.blue).toEqual(profile.coefficients.blue);
  const fringes = async () => (await page.screenshot('lens-lab')).find(([r, g]) => r > 200 && g < 50).count;
  await expect.poll(fringes, { timeout: 20_000 }).toBeGreaterThan(500);
});
