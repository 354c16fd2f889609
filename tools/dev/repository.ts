import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The checkout's top folder. */
export const ROOT: string = fileURLToPath(new URL('../..', import.meta.url));

/** The source file behind each name that users import. `exports` in package.json is the one list of them. */
export function entry_points(): Map<string, string> {
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const entries = new Map<string, string>();
  for (const [subpath, target] of Object.entries<{ default?: string }>(manifest.exports)) {
    const built = target.default?.match(/^\.\/dist\/(.+)\.js$/);
    if (built) entries.set(`pozzo${subpath.slice(1)}`, join(ROOT, `${built[1]}.ts`));
  }
  return entries;
}

/** Vite aliases that send `import 'pozzo'` to the source, so that nothing needs building first. */
export function source_aliases(): { find: RegExp; replacement: string }[] {
  return [...entry_points()].map(([name, file]) => ({ find: new RegExp(`^${name}$`), replacement: file }));
}
