import { read_bytes } from '../../../engine/io/read-bytes.ts';

/** Where a file that was imported with `?url` is. Vite's module runner gives a server path even in Node. */
function decoder_address(url: string): string {
  if (url.startsWith('data:')) return url;
  if (globalThis.location) return new URL(url, globalThis.document?.baseURI ?? location.href).href;
  if (url.startsWith('file:')) return process.getBuiltinModule('node:url').fileURLToPath(url);
  const path = decodeURI(url).replace(/^\/@fs/, '');
  return process.getBuiltinModule('node:fs').existsSync(path) ? path : process.cwd() + path;
}

/** The bytes of a decoder's WebAssembly, which ships with the game. */
export function read_decoder(url: string): Promise<Uint8Array<ArrayBuffer>> {
  return read_bytes(decoder_address(url));
}

/** Runs a classic script that ships with the game, and gives the global that it defines. */
export async function run_decoder_script<T>(url: string, name: string): Promise<T> {
  const address = decoder_address(url);
  if (!globalThis.document) {
    const code = `${new TextDecoder().decode(await read_decoder(url))}\nreturn ${name};`;
    const run = process.getBuiltinModule('node:vm').compileFunction(code, ['require', '__dirname', '__filename']);
    return run(process.getBuiltinModule, '.', address);
  }
  const script = Object.assign(document.createElement('script'), { src: address });
  await new Promise((resolve, reject) => {
    script.onload = resolve;
    script.onerror = () => reject(new Error(`its decoder, ${address}, could not be fetched. Check the connection.`));
    document.head.append(script);
  }).finally(() => script.remove());
  return Reflect.get(globalThis, name);
}

/** Makes `start` run once, or again after it has failed. */
export function once<T>(start: () => Promise<T>): () => Promise<T> {
  let started: Promise<T> | null = null;
  return () => {
    started ??= start().catch((error) => {
      started = null;
      throw error;
    });
    return started;
  };
}
