import { build } from 'vite';
import { source_aliases } from '../tools/dev/repository.ts';

/** The chunks of a game of one file, bundled and shaken on its own. The entry is `game.js`. */
export async function bundle_game(source) {
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    resolve: { alias: source_aliases() },
    plugins: [
      {
        name: 'game',
        resolveId: (id) => (id === 'game' ? '\0game' : null),
        load: (id) => (id === '\0game' ? source : null),
      },
    ],
    build: { write: false, minify: false, rolldownOptions: { input: 'game', output: { entryFileNames: 'game.js' } } },
  });
  return output;
}
