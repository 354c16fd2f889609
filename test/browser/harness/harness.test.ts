import { beforeAll, expect, test } from 'vitest';
import { open_page, type TestPage } from './index.ts';

let page: TestPage;
beforeAll(async () => {
  page = await open_page({ modules: { sample: new URL('./sample.page.ts', import.meta.url) } });
});

test('a screenshot shows what WebGPU drew, the right way up', async () => {
  await page.run(({ sample, canvas }) => sample.draw(canvas));
  const picture = await page.screenshot('harness');
  expect(picture.find([255, 0, 0])).toEqual({ count: 32 * 32, x: 16, y: 16 });
  expect(picture.pixel(48, 48)).toEqual([0, 0, 255, 255]);
});

test('page modules share the engine, and reach their assets and dynamic imports', async () => {
  const seen = await page.run(async ({ sample, pozzo }) => ({
    shared: sample.print === pozzo.print,
    wasm: (await fetch(sample.wasm_url)).headers.get('content-type'),
    shader: (await (await fetch(sample.shader_url)).text()).includes('@vertex'),
    identity: await sample.identity(),
  }));
  expect(seen).toEqual({ shared: true, wasm: 'application/wasm', shader: true, identity: [0, 0, 0, 1] });
});

test('a validation error fails the check', async () => {
  await page.run(async ({ sample, state }) => {
    state.device = await sample.request_device();
    state.device.createBuffer({ size: 4, usage: GPUBufferUsage.MAP_READ | GPUBufferUsage.VERTEX });
  });
  await expect(page.check()).rejects.toThrow('WebGPU error');
});

test('uncaught and logged errors fail the check unless they are expected', async () => {
  await page.run(() => void setTimeout(() => Promise.reject(new Error('dropped'))));
  await expect(page.check()).rejects.toThrow('dropped');
  await page.run(({ pozzo }) => pozzo.push_error('logged'));
  await expect(page.check()).rejects.toThrow('logged');
  page.expect_error('logged');
  await expect(page.check()).rejects.toThrow('never reported');
  page.expect_error('logged');
  await page.run(({ pozzo }) => pozzo.push_error('logged'));
});

test('storage and served bytes outlast a reload', async () => {
  const own = await open_page();
  const url = own.serve('/made.bin', Uint8Array.of(1, 2, 3));
  await own.run(() => localStorage.setItem('kept', 'yes'));
  await own.reload();
  const seen = await own.run(async (_, url) => [localStorage.kept, await (await fetch(url)).bytes()], url);
  expect(seen).toEqual(['yes', Uint8Array.of(1, 2, 3)]);
});
