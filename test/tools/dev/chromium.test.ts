import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { find_chromium } from '../../../tools/dev/chromium.ts';

const PATH = mkdtempSync(join(tmpdir(), 'pozzo-path-'));
for (const name of ['google-chrome', 'my-browser']) writeFileSync(join(PATH, name), '');
afterAll(() => rmSync(PATH, { recursive: true }));

test('CHROMIUM comes before the PATH, and the PATH before the usual places', () => {
  expect(find_chromium({ PATH })).toBe(join(PATH, 'google-chrome'));
  expect(find_chromium({ PATH, CHROMIUM: join(PATH, 'my-browser') })).toBe(join(PATH, 'my-browser'));
  expect(find_chromium({ PATH, CHROMIUM: 'my-browser' })).toBe(join(PATH, 'my-browser'));
});

test('a CHROMIUM that names nothing is an error, not a reason to use another browser', () => {
  expect(() => find_chromium({ PATH, CHROMIUM: 'mistyped' })).toThrow("CHROMIUM is 'mistyped'");
});
