import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { read_under, serve_files } from '../../tools/dev/file-server.ts';
import { ROOT } from '../../tools/dev/repository.ts';
import { open_url } from '../browser/harness/index.ts';
import { run, start_server } from './commands.ts';

const VITE = join(ROOT, 'node_modules/vite/bin/vite.js');
const TSC = join(ROOT, 'node_modules/typescript/bin/tsc');
const work = mkdtempSync(join(tmpdir(), 'pozzo-package-'));
const [clone, from_tarball, from_git] = ['clone', 'from-tarball', 'from-git'].map((name) => join(work, name));

/** A repository that holds the working tree, uncommitted changes included, and the probe. */
async function make_clone() {
  const listed = await run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of listed.split('\0')) {
    if (file && !file.startsWith('test/') && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(clone, file));
  }
  cpSync(join(ROOT, 'test/package/probe'), join(clone, 'probe'), { recursive: true });
  const manifest = JSON.parse(readFileSync(join(clone, 'package.json'), 'utf8'));
  manifest.exports['./probe'] = { default: './dist/probe/index.js' };
  writeFileSync(join(clone, 'package.json'), JSON.stringify(manifest));
  const settings = ['user.name=test', 'user.email=test@localhost', 'commit.gpgsign=false'].flatMap((s) => ['-c', s]);
  for (const args of [['init'], ['add', '.'], ['commit', '-qm', 'Test']]) await run(clone, 'git', ...settings, ...args);
}

async function make_app(folder, source) {
  mkdirSync(folder);
  cpSync(join(ROOT, 'test/package/app'), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', source);
}

function package_files(app) {
  const folder = join(app, 'node_modules/pozzo');
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = entries.map((entry) => join(entry.parentPath, entry.name));
  return new Map(paths.map((path) => [path.slice(folder.length + 1), readFileSync(path, 'latin1')]));
}

async function expect_game_to_run(url, development) {
  const page = await open_url(url);
  const report = () => page.logs.find((line) => line.startsWith('{'));
  await expect.poll(() => page.check().then(report), { timeout: 60_000 }).toBeDefined();
  expect(JSON.parse(report())).toEqual({ development, own: true, vendor: true, wasm: 5 });
  const is_red = ([red, green]) => red > 150 && green < 100;
  await expect.poll(async () => is_red((await page.screenshot()).pixel(32, 32)), { timeout: 30_000 }).toBe(true);
}

beforeAll(async () => {
  await make_clone();
  // The clone has no node_modules, so packing also shows that the scripts install what they need.
  const pack = async () => {
    await run(clone, 'npm', 'pack', '--pack-destination', work);
    const tarball = readdirSync(work).find((name) => name.endsWith('.tgz'));
    await make_app(from_tarball, join(work, tarball));
  };
  await Promise.all([pack(), make_app(from_git, `git+${pathToFileURL(clone)}`)]);
}, 600_000);

afterAll(() => rmSync(work, { recursive: true, force: true }));

test('a tarball and a git URL install the same files, and no source or tests', () => {
  const files = package_files(from_tarball);
  expect(package_files(from_git)).toEqual(files);
  expect(files.has(join('dist', 'index.d.ts'))).toBe(true);
  expect([...files.keys()].filter((path) => !/^(dist|docs|package\.json|README\.md|LICENSE)/.test(path))).toEqual([]);
});

test('a game runs headless in plain Node', async () => {
  expect(JSON.parse(await run(from_git, process.execPath, 'headless.js'))).toEqual({
    walked: 0.25,
    shader: 'fn one() -> f32 {\nreturn 1.0;\n}\n',
    files: [true, true],
    wasm: 5,
  });
});

test.each([
  ['bundler', 'esnext'],
  ['nodenext', 'nodenext'],
])('the declarations pass a strict check under %s resolution', async (moduleResolution, module) => {
  const compilerOptions = { moduleResolution, module, target: 'es2022', types: [], strict: true, skipLibCheck: false };
  writeFileSync(join(from_tarball, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['main.ts'] }));
  expect(await run(from_tarball, process.execPath, TSC, '--noEmit')).toBe('');
});

test("a game runs on Vite's development server", async () => {
  await expect_game_to_run(
    await start_server(from_tarball, process.execPath, VITE, '--host=127.0.0.1', '--port=0'),
    true,
  );
});

test('a game built by Vite runs under a sub-path', async () => {
  await run(from_git, process.execPath, VITE, 'build', '--base=./', '--outDir=site/game');
  const server = await serve_files((path) => read_under(join(from_git, 'site'), path));
  await expect_game_to_run(`${server.origin}/game/`, false).finally(server.close);
});
