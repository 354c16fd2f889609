import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { link_assets } from './link-assets.ts';
import { entry_points, ROOT } from './repository.ts';

const DIST = join(ROOT, 'dist');

/** The globals that the declarations mention, so that a user's tsconfig need not list them. */
const REFERENCES = '/// <reference lib="es2023" />\n/// <reference lib="dom" />\n/// <reference types="webxr" />\n';

/** Compiles what the entry points reach, a module for each source file, so that bundlers can drop whole files. */
function compile(entries: string[]): void {
  const project = join(ROOT, '.cache/tsconfig.build.json');
  const compilerOptions = {
    // For a lower target, tsc names a class by an alias that is still unset while its static blocks run.
    target: 'ESNext',
    noEmit: false,
    noCheck: true,
    declaration: true,
    rewriteRelativeImportExtensions: true,
    rootDir: ROOT,
    outDir: DIST,
  };
  const include = ['engine', 'renderer', 'nodes'].map((layer) => `../${layer}/**/*.d.ts`);
  mkdirSync(join(ROOT, '.cache'), { recursive: true });
  writeFileSync(project, JSON.stringify({ extends: '../tsconfig.json', compilerOptions, files: entries, include }));
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--project', project], { stdio: ['ignore', 2, 2] });
}

/** Jolt's declarations fail a strict check, and only the engine's internals mention them. */
function hide_jolt_types(code: string): string {
  const rest = code.replace(/^import type Jolt from .*\n/m, '');
  return rest === code ? code : rest.replace(/\b(typeof Jolt(\.\w+)*|Jolt(\.\w+)+)/g, 'unknown');
}

function edit(file: string, change: (code: string) => string): void {
  writeFileSync(file, change(readFileSync(file, 'utf8')));
}

/** `npm run build`: writes the package's modules, declarations and assets to dist/. */
export function main(): void {
  const entries = [...entry_points().values()];
  rmSync(DIST, { recursive: true, force: true });
  compile(entries);
  for (const name of readdirSync(DIST, { recursive: true, encoding: 'utf8' })) {
    const file = join(DIST, name);
    if (/\.(js|d\.ts)$/.test(name)) edit(file, (code) => link_assets(file, code));
    if (name.endsWith('.d.ts')) {
      edit(file, (code) => code.replace(/((?:from |import\(|module )['"]\.[^'"]+)\.ts(['"])/g, '$1.js$2'));
      edit(file, hide_jolt_types);
    }
  }
  for (const entry of entries) {
    edit(join(DIST, relative(ROOT, entry).replace(/\.ts$/, '.d.ts')), (code) => REFERENCES + code);
  }
  // TypeScript 6 added WebGPU to its DOM library, where @webgpu/types would clash with it.
  writeFileSync(join(DIST, 'index.ts5.d.ts'), `/// <reference types="@webgpu/types" />\nexport * from './index.js';\n`);
}
