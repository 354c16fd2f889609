import { join } from 'node:path';
import { parseArgs } from 'node:util';
import basic_ssl from '@vitejs/plugin-basic-ssl';
import { createServer } from 'vite';
import { ROOT } from './repository.ts';
import { start_page } from './start-page.ts';

const USAGE = `Usage: npm start -- [--lan] [--port NUMBER] [--host ADDRESS]

  --lan   Serve HTTPS to the local network, for a headset. Anyone on it can read this checkout.
  --port  The port to listen on. Default: 5173, or the next free one.
  --host  The address to listen on. Default: 127.0.0.1, or every address with --lan.`;

const OPTIONS = {
  lan: { type: 'boolean' },
  port: { type: 'string' },
  host: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const;

function parse(args: string[]): { lan?: boolean; port?: string; host?: string; help?: boolean } {
  try {
    const { values } = parseArgs({ args, options: OPTIONS });
    if (values.port === undefined || (/^\d+$/.test(values.port) && Number(values.port) < 65536)) return values;
    throw new Error(`--port takes a number up to 65535, not '${values.port}'.`);
  } catch (error) {
    throw new Error(`${(error as Error).message}\n\n${USAGE}`);
  }
}

/** `npm start`: serves the examples, and reloads them when the source changes. */
export async function main(args: string[]): Promise<void> {
  const { lan, port, host, help } = parse(args);
  if (help) return console.log(USAGE);
  const server = await createServer({
    configFile: join(ROOT, 'vite.config.ts'),
    configLoader: 'runner',
    clearScreen: false,
    // Browsers offer WebGPU and WebXR only to secure origins: loopback, or HTTPS.
    plugins: [start_page(), lan && basic_ssl({ name: 'Pozzo examples' })],
    server: { host: host ?? (lan ? true : '127.0.0.1'), port: Number(port ?? 5173), strictPort: port !== undefined },
  });
  await server.listen();
  const { local = [], network = [] } = server.resolvedUrls ?? {};
  console.log(
    `\nPozzo's examples are at\n\n${[...new Set([...local, ...network])].map((url) => `  ${url}\n`).join('')}`,
  );
  console.log(
    lan
      ? "Open a network address in the headset's browser, and accept the warning about the self-signed certificate."
      : 'For a headset on your network: npm start -- --lan',
  );
}
