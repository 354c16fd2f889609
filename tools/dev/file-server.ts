import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';

/** The contents of a response, or a function that writes the response itself. */
export type Content = string | Uint8Array | ((request: IncomingMessage, response: ServerResponse) => void);

/** A running server on a free loopback port. */
export interface FileServer {
  readonly origin: string;
  close(): void;
}

const MEDIA_TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.glb': 'model/gltf-binary',
  '.gltf': 'model/gltf+json',
  '.html': 'text/html; charset=utf-8',
  '.jpeg': 'image/jpeg',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.mjs': 'text/javascript',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
  '.webp': 'image/webp',
};

/** The bytes of the file at a URL path inside `folder`, if there is one. */
export async function read_under(folder: string, path: string): Promise<Uint8Array | undefined> {
  const file = join(folder, path);
  return file.startsWith(join(folder, sep)) ? readFile(file).catch(() => undefined) : undefined;
}

/** Serves what `find` returns for each URL path. A path that ends in a slash asks for its `index.html`. */
export async function serve_files(
  find: (path: string) => Content | undefined | Promise<Content | undefined>,
  headers: Record<string, string> = {},
): Promise<FileServer> {
  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const path = decodeURIComponent((request.url ?? '/').replace(/\?.*/, '')).replace(/\/$/, '/index.html');
    const content = await find(path);
    if (typeof content === 'function') return content(request, response);
    if (content === undefined) {
      response.writeHead(path === '/favicon.ico' ? 204 : 404).end();
      return;
    }
    const type = MEDIA_TYPES[extname(path)] ?? 'application/octet-stream';
    response.writeHead(200, { 'content-type': type, 'content-length': Buffer.byteLength(content), ...headers });
    response.end(content);
  }

  const server = createServer((request, response) => {
    answer(request, response).catch((error) => response.destroy(error));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  server.unref();
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}
