import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { ROOT } from '../../../tools/dev/repository.ts';

const FORBIDDEN = [
  ['engine/a', '../../renderer/index.ts'],
  ['engine/a', '../../nodes/main/node.ts'],
  ['engine/a', '../../tools/vite/index.ts'],
  ['engine/a', 'pozzo'],
  ['engine/a', 'node:fs/promises'],
  ['renderer', '../nodes/index.ts'],
  ['renderer', '../tools/dev/repository.ts'],
  ['renderer', 'node:fs'],
  ['nodes/a', '../../renderer/gpu/device.ts'],
  ['nodes/a', '../../renderer/gpu/index.ts'],
  ['nodes/a', '../../examples/a/main.ts'],
  ['nodes/a', '../../test/clean-up.ts'],
  ['nodes/a', 'pozzo/vite'],
  ['nodes/a', 'node:path'],
  ['examples/a', '../../engine/log.ts'],
  ['examples/a', '../b/main.ts'],
  ['examples/a', 'iwer'],
  ['examples/a', 'pozzo/vite'],
  ['examples/a/parts', '../../b/main.ts'],
];
const ALLOWED = [
  ['engine/a', '../math/vector3.ts'],
  ['engine/a', 'wgpu-matrix'],
  ['renderer', '../engine/log.ts'],
  ['nodes/a', '../../renderer/index.ts'],
  ['nodes/a', '../../engine/log.ts'],
  ['examples/a', 'pozzo'],
  ['examples/a', 'pozzo/ecs'],
  ['examples/a', './parts/model.glb?url'],
  ['examples/a/parts', '../main.ts'],
  ['tools/a', 'node:fs'],
];
const CASES = [...FORBIDDEN, ...ALLOWED];
let report: string[];

function complaints(rule, file) {
  return report.filter((line) => line.includes(rule) && line.includes(file));
}

function file_of(folder, specifier) {
  return `${folder}/case-${CASES.findIndex((entry) => entry[0] === folder && entry[1] === specifier)}.ts`;
}

beforeAll(() => {
  const project = mkdtempSync(join(tmpdir(), 'pozzo-layers-'));
  const write = (file, specifier) => {
    mkdirSync(dirname(join(project, file)), { recursive: true });
    writeFileSync(join(project, file), `import { used } from '${specifier}';\n\nexport const value = used;\n`);
  };
  for (const [folder, specifier] of CASES) write(file_of(folder, specifier), specifier);
  write('engine/hen.ts', './egg.ts');
  write('engine/egg.ts', './hen.ts');
  copyFileSync(join(ROOT, 'biome.json'), join(project, 'biome.json'));
  const biome = join(ROOT, 'node_modules/@biomejs/biome/bin/biome');
  const flags = ['--reporter=github', '--max-diagnostics=none', '--vcs-enabled=false'];
  const { stdout } = spawnSync(process.execPath, [biome, 'lint', ...flags], { cwd: project, encoding: 'utf8' });
  report = stdout.replaceAll('\\', '/').split('\n');
  rmSync(project, { recursive: true });
});

test.each(FORBIDDEN)('the linter stops %s from importing %s', (folder, specifier) => {
  expect(complaints('noRestrictedImports', file_of(folder, specifier))).toHaveLength(1);
});

test.each(ALLOWED)('the linter lets %s import %s', (folder, specifier) => {
  expect(complaints('noRestrictedImports', file_of(folder, specifier))).toEqual([]);
});

test('the linter rejects an import cycle', () => {
  expect(complaints('noImportCycles', 'engine/hen.ts')).toHaveLength(1);
});
