import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { open_page } from '../harness/index.ts';
import { Picture } from '../harness/picture.ts';

test("materials under a sky, a sun and a lamp are within a mean of 10/255 of Godot's picture", async () => {
  const godot = Picture.from_png(readFileSync(new URL('../../godot/looks/materials.png', import.meta.url)));
  const modules = { scenes: new URL('./scenes.page.ts', import.meta.url) };
  const page = await open_page({ width: godot.width, height: godot.height, modules });
  await page.run(async ({ scenes, canvas }) => {
    await scenes.show(canvas, scenes.materials());
  });
  const { data } = await page.screenshot('looks-materials');
  const means = [0, 0, 0, 0];
  for (const [i, value] of data.entries()) means[i % 4] += (Math.abs(value - godot.data[i]) * 4) / data.length;
  expect(Math.max(...means)).toBeLessThan(10);
});
