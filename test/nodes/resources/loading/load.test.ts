import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Color, ERR_FILE_NOT_FOUND, load, Mesh, ResourceLoader } from '../../../../index.ts';
import { hdr, jpg, png, SVG } from './sample-images.ts';
import { scratch_folder } from './scratch-folder.ts';

const write = scratch_folder();
const fixture = (name) => readFileSync(new URL(`../../../fixtures/images/${name}`, import.meta.url));

async function serve(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

test('every spelling of a path gives one resource', async () => {
  const path = write('tile #1 50%.PNG', png());
  const [first, second] = await Promise.all([load(path), load(pathToFileURL(path))]);
  expect(second).toBe(first);
  expect(await load(`${path}/../tile #1 50%.PNG`)).toBe(first);
  expect(ResourceLoader.load(path)).toBe(first);
  expect(first.resource_path).toBe(path);
  expect(await load(path, { cache: false })).not.toBe(first);
  await expect(load(path, Mesh)).rejects.toThrow('it is a CompressedTexture2D, not a Mesh');
});

test.each([
  ['a.png', png(16)],
  ['a.jpg', jpg()],
  ['really-a-jpeg.png', jpg()],
  ['no-extension', png(16)],
  ['etc1s.ktx2', fixture('quarters-etc1s.ktx2')],
  ['uastc.ktx2', fixture('quarters-uastc.ktx2')],
])('%s has its pixels without a browser', async (name, bytes) => {
  const image = (await load(write(name, bytes))).get_image();
  const corner = (x, y) => ['r', 'g', 'b'].map((part) => Math.round(image.get_pixel(x, y)[part])).join('');
  expect([corner(2, 2), corner(29, 2), corner(2, 29), corner(29, 29)]).toEqual(['100', '010', '001', '111']);
});

test.each([
  ['a.svg', SVG],
  ['wide.svg', Buffer.from(`\ufeff${SVG}`, 'utf16le')],
  ['a.webp', fixture('quarters.webp')],
])('%s has its size without a browser', async (name, bytes) => {
  expect(String((await load(write(name, bytes))).get_size())).toBe('(32.0, 32.0)');
});

test('a Radiance picture keeps values above 1', async () => {
  const image = (await load(write('sky.hdr', hdr()))).get_image();
  expect([image.get_pixel(7, 0), image.get_pixel(0, 1)]).toEqual([new Color(4, 2, 0), new Color(0, 0, 0.5)]);
});

const huge = png();
huge.writeUint32BE(40000, 16);

test.each([
  ['missing.png', undefined, 'there is no such file'],
  ['page.png', '\ufeff<!DOCTYPE html><title>App</title>', 'an HTML page came in its place'],
  ['pointer.png', 'version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n', 'git lfs pull'],
  ['empty.png', '', 'the file is empty'],
  ['cut.png', png().subarray(0, -14), 'truncated'],
  ['cut.jpg', jpg().subarray(0, -9), 'truncated'],
  ['cut.hdr', hdr().subarray(0, -9), 'truncated'],
  ['cut.webp', fixture('quarters.webp').subarray(0, -9), 'truncated'],
  ['cut.ktx2', fixture('quarters-uastc.ktx2').subarray(0, -9), 'truncated'],
  ['huge.png', huge, '40000 x 2 pixels, and a texture can be at most 8192'],
  ['model.fbx', 'Kaydara FBX Binary', 'its format is not supported'],
])('%s is refused with its path and the cause', async (name, content, cause) => {
  const path = write(name, content);
  await expect(load(path)).rejects.toMatchObject({ path, message: expect.stringContaining(`Cannot load "${path}": `) });
  await expect(load(path)).rejects.toThrow(cause);
});

test('a download that breaks half-way is tried again, and progress only rises', async () => {
  const bytes = png(16);
  let requests = 0;
  const origin = await serve((_request, response) => {
    response.writeHead(200, { 'content-length': bytes.length });
    if (++requests > 1) response.end(bytes);
    else response.write(bytes.subarray(0, 50), () => setTimeout(() => response.destroy(), 20));
  });
  const seen = [];
  const texture = await load(`${origin}/a.png?v=2`, { on_progress: (fraction) => seen.push(fraction) });
  expect([texture.get_width(), requests, seen.at(-1)]).toEqual([32, 2, 1]);
  expect(seen).toEqual(seen.toSorted((a, b) => a - b));
  expect(seen.length).toBeGreaterThan(1);
});

test('a failure is not remembered', async () => {
  const statuses = [404, 503, 503, 503, 200];
  const url = `${await serve((_request, response) => response.writeHead(statuses.shift()).end(png()))}/a.png`;
  await expect(load(url)).rejects.toMatchObject({ code: ERR_FILE_NOT_FOUND });
  await expect(load(url)).rejects.toThrow('the download failed 3 times (the server answered 503)');
  expect((await load(url)).get_width()).toBe(2);
});

test('ResourceLoader loads in the background, and says what to do when asked too soon', async () => {
  const errors = vi.spyOn(console, 'error').mockImplementation(() => {});
  const path = write('later.png', png());
  expect([ResourceLoader.exists(path), ResourceLoader.load(path)]).toEqual([true, null]);
  expect(errors.mock.lastCall[0]).toContain('Await load(path) first');
  ResourceLoader.load_threaded_request(path);
  const progress = [];
  expect(ResourceLoader.load_threaded_get_status(path)).toBe(ResourceLoader.THREAD_LOAD_IN_PROGRESS);
  await expect
    .poll(() => ResourceLoader.load_threaded_get_status(path, progress))
    .toBe(ResourceLoader.THREAD_LOAD_LOADED);
  expect([progress[0], ResourceLoader.load_threaded_get(path).get_width()]).toEqual([1, 2]);
  expect(ResourceLoader.load_threaded_get_status(path)).toBe(ResourceLoader.THREAD_LOAD_INVALID_RESOURCE);
});

test('a res:// path cannot leave the project', async () => {
  await expect(load('res://a/../../b.png')).rejects.toThrow('the path leaves res://');
});
