import { afterAll, vi } from 'vitest';

// Test files share a worker, so each hands it on as it found it.
afterAll(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  vi.unstubAllEnvs();
});
