import { readFileSync } from 'node:fs';
import { start } from 'pozzo';
import { expect, onTestFinished, vi } from 'vitest';

/** Collects what is printed, warned and reported. The test fails if it leaves an error in `errors`. */
export function capture_console() {
  const seen = { lines: [], warnings: [], errors: [] };
  const spies = Object.entries({ log: seen.lines, warn: seen.warnings, error: seen.errors }).map(([method, list]) =>
    vi.spyOn(console, method).mockImplementation((text) => list.push(text)),
  );
  onTestFinished(() => {
    for (const spy of spies) spy.mockRestore();
    expect(seen.errors).toEqual([]);
  });
  return { ...seen, take_errors: () => seen.errors.splice(0).join('\n') };
}

/** A headless tree that is stepped by hand, and quits with the test. */
export async function running_tree(scene) {
  const tree = await start({ scene, manual: true });
  onTestFinished(() => tree.quit());
  return tree;
}

/** A node of that class and name, under `parent` if one is given. */
export function make(type, name, parent) {
  const node = new type();
  node.name = name;
  parent?.add_child(node);
  return node;
}

/** Runs a scene until it quits, and compares what it prints with what Godot printed for the case of that name. */
export async function expect_godot_output(name, scene) {
  const { lines } = capture_console();
  scene.name = 'Main';
  const tree = await running_tree(scene);
  for (let frame = 0; frame < 10; frame++) tree.step(1 / 60);
  const recorded = readFileSync(new URL(`../../godot/cases/${name}.out`, import.meta.url), 'utf8');
  // TypeScript has one null, one string type and one number type.
  const expected = recorded.replaceAll('<Object#null>', '<null>').replaceAll('&"', '"').replace(/\.0$/gm, '');
  expect(`${lines.join('\n')}\n`).toBe(expected);
}
