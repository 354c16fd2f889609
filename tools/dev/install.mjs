import { execSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

function read_json(file) {
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

/** Runs `npm ci` in `folder`, unless each of its dependencies is there at the version that the lock file names. */
export function install_missing(folder) {
  const modules = join(folder, 'node_modules');
  // A linked folder belongs to another checkout, and `npm ci` would empty it.
  if (lstatSync(modules, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  const { dependencies, devDependencies } = read_json(join(folder, 'package.json'));
  const locked = read_json(join(folder, 'package-lock.json'))?.packages ?? {};
  const is_installed = (name) => {
    const version = read_json(join(modules, name, 'package.json'))?.version;
    return version !== undefined && version === (locked[`node_modules/${name}`]?.version ?? version);
  };
  if (Object.keys({ ...dependencies, ...devDependencies }).every(is_installed)) return;
  console.error(`Installing dependencies in ${folder}`);
  execSync('npm ci --include=dev --ignore-scripts --prefer-offline', { cwd: folder, stdio: ['ignore', 2, 2] });
}
