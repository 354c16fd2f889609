import { expect, test } from 'vitest';
import { bundle_game } from '../bundle-game.ts';

test('a game that does not name them carries neither ClassDB, input, translations nor sound', async () => {
  const output = await bundle_game(`import { start, Node3D } from 'pozzo'; start({ scene: new Node3D() });`);
  const loaded = new Set(output.filter(({ isEntry }) => isEntry));
  for (const chunk of loaded)
    for (const name of chunk.imports) loaded.add(output.find(({ fileName }) => fileName === name));
  const files = [...loaded].flatMap(({ modules }) =>
    Object.keys(modules).filter((file) => modules[file].renderedLength),
  );
  expect(files.some((file) => file.endsWith('node-3d.ts'))).toBe(true);
  expect(files.filter((file) => /class-db|\/audio\/|\/translation\/|\/input\/(?!input-hub)/.test(file))).toEqual([]);
});
