import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { parseSync } from 'vite';
import { ROOT } from './repository.ts';
import { strip_wgsl } from './strip-wgsl.ts';

const DIST = join(ROOT, 'dist');
const ASSET_IMPORT = /((?:from|import)\s*\(?\s*)(['"])([^'"\n]+)\?(raw|url)(?:&[\w-]+)?\2/g;
const ASSET_URL = /new URL\(\s*['"](\.[^'"?]+)[^'"]*['"],\s*import\.meta\.url\s*\)/g;

function copy(from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true });
  copyFileSync(from, to);
}

/** Where an asset is, and where it goes in dist/. A dependency's file takes that package's licence along. */
function locate(specifier: string, importer: string): { source: string; target: string } {
  if (specifier.startsWith('.')) {
    const target = join(dirname(importer), specifier);
    return { source: join(ROOT, relative(DIST, target)), target };
  }
  const name = specifier.match(/^(@[^/]+\/)?[^/]+/)?.[0] ?? specifier;
  const folder = join(ROOT, 'node_modules', name);
  const licences = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  for (const licence of licences) copy(join(folder, licence), join(DIST, 'vendor', name, licence));
  const exported = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).exports;
  const subpath = `.${specifier.slice(name.length)}`;
  const source = join(folder, typeof exported?.[subpath] === 'string' ? exported[subpath] : subpath);
  return { source, target: join(DIST, 'vendor', specifier) };
}

function write_asset_module(specifier: string, query: string, importer: string): string {
  const { source, target } = locate(specifier, importer);
  if (!existsSync(source)) throw new Error(`${relative(DIST, importer)} imports '${specifier}', which does not exist.`);
  let value = `/* @__PURE__ */ new URL('./${basename(target)}', import.meta.url).href`;
  if (query === 'raw') {
    const text = readFileSync(source, 'utf8');
    value = JSON.stringify(source.endsWith('.wgsl') ? strip_wgsl(text) : text);
  } else copy(source, target);
  const module = `${target}.${query}.js`;
  mkdirSync(dirname(module), { recursive: true });
  writeFileSync(module, `export default ${value};\n`);
  writeFileSync(`${target}.${query}.d.ts`, 'declare const value: string;\nexport default value;\n');
  const path = relative(dirname(importer), module).replaceAll(sep, '/');
  return path.startsWith('../') ? path : `./${path}`;
}

/**
 * Makes a compiled file stand without Vite. `?raw` and `?url` imports become plain modules, and the files that
 * `new URL('./file', import.meta.url)` names are copied beside it, where Node and every bundler look for them.
 */
export function link_assets(file: string, code: string): string {
  if (!/\?(raw|url)|import\.meta\.url/.test(code)) return code;
  // Examples in TSDoc mention assets too.
  const { comments } = parseSync(file, code);
  const is_code = (at: number): boolean => !comments.some(({ start, end }) => start <= at && at < end);
  for (const match of code.matchAll(ASSET_URL)) {
    const { source, target } = locate(match[1], file);
    if (is_code(match.index) && !existsSync(target)) copy(source, target);
  }
  return code.replace(ASSET_IMPORT, (whole, lead, _quote, specifier, query, at) =>
    is_code(at) ? `${lead}'${write_asset_module(specifier, query, file)}'` : whole,
  );
}
