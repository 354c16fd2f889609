import { existsSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build, mergeConfig, normalizePath } from 'vite';
import { ROOT } from '../../../tools/dev/repository.ts';
import examples_config from '../../../vite.config.ts';

export interface Bundle {
  /** The absolute paths of the modules and HTML pages that were compiled. */
  sources: string[];
  /** The output, by URL path. */
  files: Map<string, string | Uint8Array>;
}

export const ENGINE = join(ROOT, 'index.ts');
const bundles: Bundle[] = [];

/** The URL path at which a bundle serves one of its sources. */
export function url_of(source: string): string {
  return `/${normalizePath(relative(ROOT, source)).replace(/\.ts$/, '.js')}`;
}

function files_under(folder: string, pattern: RegExp): string[] {
  const path = join(ROOT, folder);
  if (!existsSync(path)) return [];
  const names = readdirSync(path, { recursive: true, encoding: 'utf8' });
  return names.filter((name) => pattern.test(name)).map((name) => join(path, name));
}

async function compile(sources: string[]): Promise<Bundle> {
  const input = Object.fromEntries(sources.map((source) => [url_of(source).slice(1).replace(/\.js$/, ''), source]));
  const result = await build(
    mergeConfig(examples_config, {
      configFile: false,
      root: ROOT,
      mode: 'development',
      logLevel: 'silent',
      define: { 'process.env.NODE_ENV': '"development"' },
      build: {
        write: false,
        minify: false,
        target: 'esnext',
        modulePreload: false,
        reportCompressedSize: false,
        rolldownOptions: { input, preserveEntrySignatures: 'allow-extension', output: { entryFileNames: '[name].js' } },
      },
    }),
  );
  const files = new Map(result.output.map((file) => [`/${file.fileName}`, file.code ?? file.source]));
  return { sources, files };
}

/** A development build that holds the engine and `wanted`, all sharing one copy of each module. */
export async function bundle_with(wanted: string[]): Promise<Bundle> {
  const known = bundles.find((bundle) => wanted.every((source) => bundle.sources.includes(source)));
  if (known) return known;
  // Most of the time goes on the engine and its dependencies, so one build takes in what later tests will ask for.
  const likely = [...files_under('test/browser', /\.page\.ts$/), ...files_under('examples', /^[^/\\]+.index\.html$/)];
  const needed = [ENGINE, ...wanted];
  // A broken module should fail only the tests that use it.
  const bundle = await compile([...new Set([...needed, ...likely])]).catch(() => compile(needed));
  bundles.push(bundle);
  return bundle;
}
