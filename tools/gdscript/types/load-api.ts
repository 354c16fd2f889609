import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { EngineApi } from './engine-api.ts';
import { read_engine_api } from './read-api.ts';

/** The file that `npm run build` writes beside the package's modules, which have lost their types. */
export const API_FILE = 'engine-api.json';

let loaded: EngineApi | null = null;

/** The engine's API: from the built file in the package, and straight from the source in a checkout. */
export function engine_api(): EngineApi {
  const root = join(fileURLToPath(import.meta.url), '../../../..');
  const built = join(root, API_FILE);
  loaded ??= existsSync(built) ? (JSON.parse(readFileSync(built, 'utf8')) as EngineApi) : read_engine_api(root);
  return loaded;
}
