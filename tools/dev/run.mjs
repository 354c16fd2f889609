// Usage: node tools/dev/run.mjs SCRIPT [arguments]. Installs what is missing, then calls the script's `main`.
// This file is plain JavaScript because it runs before anything is installed.
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { install_missing } from './install.mjs';

const root = fileURLToPath(new URL('../..', import.meta.url));
const [script, ...args] = process.argv.slice(2);

try {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    throw new Error(`Pozzo needs Node 20.19 or later, and this is ${process.version}.`);
  }
  install_missing(root);
  const { runnerImport } = await import('vite');
  const { NODE_ENV } = process.env;
  const { module } = await runnerImport(resolve(root, script), { root });
  // Vite sets NODE_ENV, which would turn the script's production builds into development ones.
  if (NODE_ENV === undefined) delete process.env.NODE_ENV;
  await module.main(args);
} catch (error) {
  console.error(error instanceof ReferenceError ? error : error.message);
  process.exit(1);
}
