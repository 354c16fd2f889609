import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  cacheDir: '.cache/vitest',
  resolve: { alias: { pozzo: fileURLToPath(new URL('./index.ts', import.meta.url)) } },
  test: { include: ['test/**/*.test.ts'], exclude: ['**/node_modules/**'] },
});
