import { join } from 'node:path';
import { build } from 'vite';
import { ROOT, source_aliases } from '../../tools/dev/repository.ts';

const HTML = `<!doctype html><meta charset="utf-8"><body style="margin: 0; overflow: hidden">
<canvas style="display: block; width: 100vw; height: 100vh; outline: none"></canvas>`;

const built = new Map<string, Map<string, string | Uint8Array>>();

/** A minified production build of a contender's module, as `/page.js`, with a page to run it in. By URL path. */
export async function build_page(source: string): Promise<Map<string, string | Uint8Array>> {
  if (built.has(source)) return built.get(source);
  const { output } = await build({
    configFile: false,
    root: join(ROOT, 'test/bench'),
    logLevel: 'error',
    resolve: { alias: source_aliases() },
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      reportCompressedSize: false,
      rolldownOptions: {
        input: source,
        preserveEntrySignatures: 'allow-extension',
        output: { entryFileNames: 'page.js' },
      },
    },
  });
  const files = new Map(output.map((file) => [`/${file.fileName}`, file.code ?? file.source]));
  built.set(source, files.set('/index.html', HTML));
  return files;
}
