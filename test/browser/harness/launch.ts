import { chromium } from 'playwright-core';
import { ensure_chromium, OFFLINE_FLAGS, SOFTWARE_GPU_FLAGS } from '../../../tools/dev/chromium.ts';

/** Starts the one Chromium that all browser tests share. */
export default async function launch(project) {
  const server = await chromium.launchServer({
    executablePath: ensure_chromium(),
    host: '127.0.0.1',
    args: [...SOFTWARE_GPU_FLAGS, ...OFFLINE_FLAGS, '--js-flags=--expose-gc', '--enable-precise-memory-info'],
  });
  project.provide('chromium_endpoint', server.wsEndpoint());
  return () => server.close();
}
