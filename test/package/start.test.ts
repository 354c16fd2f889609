import { get } from 'node:https';
import { expect, test } from 'vitest';
import { ROOT } from '../../tools/dev/repository.ts';
import { run, start_server } from './commands.ts';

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
