import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../../../tools/dev/repository.ts';
import { compose_start_page, find_examples } from '../../../tools/dev/start-page.ts';

test('examples are found by folder, and sorted by their order and then their name', () => {
  const folder = mkdtempSync(join(tmpdir(), 'pozzo-examples-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const pages = {
    a: '<p>No tags',
    b: '<title>Second</title><meta name="order" content="10">',
    c: `<title>First</title><meta content="9" name="order"><meta\n  name="description"\n  content="It's first" />`,
  };
  for (const name of ['a', 'b', 'c', 'no-page']) mkdirSync(join(folder, name));
  for (const [name, html] of Object.entries(pages)) writeFileSync(join(folder, name, 'index.html'), html);
  expect(find_examples(folder)).toEqual([
    { name: 'c', title: 'First', description: "It's first", order: 9 },
    { name: 'b', title: 'Second', description: '', order: 10 },
    { name: 'a', title: 'a', description: '', order: Infinity },
  ]);
});

test.each([
  ['<!doctype html><html><head><title>One</title></head><body><canvas></canvas></body></html>'],
  ['<!doctype html><title>One</title><header></header><canvas></canvas>'],
])('the start page is the first example with links to all: %s', (first_page) => {
  const examples = ['one', 'two'].map((name, order) => ({ name, title: name, description: '', order }));
  const page = compose_start_page(readFileSync(join(ROOT, 'examples/index.html'), 'utf8'), examples, first_page);
  expect(page).toMatch(/^<!doctype html>.*<base href="\.\/one\/"><title>One.*<canvas>.*<style>.*href="\.\.\/two\/"/s);
});
