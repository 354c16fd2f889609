import { get } from 'node:https';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../tools/dev/repository.ts';
import { find_examples } from '../../tools/dev/start-page.ts';
import { open_url } from '../browser/harness/index.ts';
import { run, start_server } from './commands.ts';

test('the page at / runs the first example, and links to every example', async () => {
  const url = await start_server(ROOT, 'npm', 'start', '--', '--port', '0');
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  const examples = find_examples(join(ROOT, 'examples'));
  const page = await open_url(url, { width: 240, height: 160 });
  const links = await page.run(() => [...document.querySelectorAll('#pozzo-examples a')].map((link) => link.href));
  expect(links).toEqual(examples.map(({ name }) => `${url}${name}/`));

  await page.playwright.waitForSelector('canvas');
  const share_drawn = async () => {
    // Each time, because Vite reloads the page once it has bundled the dependencies.
    await page.playwright.addStyleTag({
      content: 'body *:not(canvas) { visibility: hidden } canvas { visibility: visible }',
    });
    const picture = await page.screenshot('start-page');
    return 1 - picture.find(picture.pixel(0, 0)).count / (picture.width * picture.height);
  };
  await expect.poll(share_drawn, { timeout: 60_000 }).toBeGreaterThan(0.05);
});

test('--lan serves HTTPS', async () => {
  const url = await start_server(ROOT, 'npm', 'start', '--', '--lan', '--host', '127.0.0.1', '--port', '0');
  expect(url).toMatch(/^https:\/\/127\.0\.0\.1:/);
  const response = await new Promise((resolve, reject) => {
    get(url, { rejectUnauthorized: false }, resolve).on('error', reject);
  });
  expect(response.statusCode).toBe(200);
  expect(Buffer.concat(await response.toArray()).toString()).toContain('Pozzo examples');
});

test('a mistyped flag prints the usage', async () => {
  await expect(run(ROOT, 'npm', 'start', '--', '--prot', '80')).rejects.toThrow(/--prot.*Usage: npm start/s);
});
