import { join } from 'node:path';
import { defineConfig } from 'vite';
import { ROOT, source_aliases } from './tools/dev/repository.ts';

/** How the examples are compiled, by `npm start` and by the browser tests alike. */
export default defineConfig({
  root: join(ROOT, 'examples'),
  cacheDir: join(ROOT, '.cache/vite'),
  appType: 'mpa',
  publicDir: false,
  resolve: { alias: source_aliases() },
});
