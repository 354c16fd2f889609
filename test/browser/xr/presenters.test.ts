import { expect, test } from 'vitest';
import { expect_stereo, GREEN, open_game, RED } from './open-game.ts';

async function eyes(page, name) {
  const is_bound = await page.run(async ({ state }) => {
    await state.driver.draw();
    if (state.double?.layers.length) await state.double.show();
    return state.double?.layers.length > 0;
  });
  return page.screenshot(name, is_bound ? '#eyes' : '#headset');
}

test('the blit gives each eye its own view, upright and in the right colours, in one session after another', async () => {
  const page = await open_game();
  expect_stereo(await eyes(page, 'xr-blit'));

  await page.run(({ state }) => state.driver.place('head', [0, 2.1, 0]));
  expect((await eyes(page)).find(RED).y).toBeCloseTo(32, 0);
  await page.run(({ state, pozzo }) => {
    state.origin.position = new pozzo.Vector3(0, -0.5, 0);
  });
  expect_stereo(await eyes(page));

  await page.run(async ({ state }) => {
    await state.driver.leave();
    await state.driver.draw();
    document.querySelector('#pozzo-enter-vr').parentElement.style.opacity = '0';
  });
  expect((await page.screenshot('xr-flat-again')).find(GREEN).x).toBeCloseTo(64, 0);
  await page.run(({ state }) => state.driver.enter());
  expect_stereo(await eyes(page));
});

test('the binding draws each eye into its own slice: plain, multisampled, through sRGB views, in a viewport', async () => {
  const page = await open_game({});
  expect_stereo(await eyes(page, 'xr-binding'));
  expect(await page.run(({ state }) => state.double.layers.map((layer) => layer.fixedFoveation))).toEqual([1]);

  await page.run(({ state, pozzo }) => {
    state.tree.root.msaa_3d = pozzo.Viewport.MSAA_4X;
  });
  expect_stereo(await eyes(page));
  await page.run(({ state }) => {
    state.double.srgb_views = true;
  });
  expect_stereo(await eyes(page, 'xr-binding-srgb'));
  await page.run(({ state }) => {
    state.double.margin = 8;
  });
  expect_stereo(await eyes(page), 56);
});

test('a browser that has XRGPUBinding but withholds the feature gets the blit', async () => {
  const page = await open_game({ grants_feature: false });
  expect_stereo(await eyes(page));
  expect(await page.run(({ state }) => state.double.layers.length)).toBe(0);
});
