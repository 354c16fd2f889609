import { defineConfig } from 'vitest/config';
import { source_aliases } from './tools/dev/repository.ts';

export default defineConfig({
  cacheDir: '.cache/vitest',
  resolve: { alias: source_aliases() },
  test: {
    // Evaluating the engine anew for every file would take longer than the tests do.
    isolate: false,
    setupFiles: ['test/clean-up.ts'],
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: ['test/**/*.test.ts'],
          exclude: ['**/node_modules/**', 'test/browser/**', 'test/package/**'],
          pool: 'threads',
          testTimeout: 30_000,
          hookTimeout: 30_000,
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['test/browser/**/*.test.ts', 'test/package/**/*.test.ts'],
          globalSetup: ['test/browser/harness/launch.ts'],
          setupFiles: ['test/browser/harness/hooks.ts'],
          pool: 'forks',
          maxWorkers: 1,
          sequence: { groupOrder: 1 },
          testTimeout: 90_000,
          hookTimeout: 180_000,
        },
      },
    ],
  },
});
