import { ERR_CONNECTION_ERROR, ERR_FILE_CANT_READ, ERR_FILE_NOT_FOUND } from '../error-codes.ts';
import { address_of, has_scheme, source_of } from './file-location.ts';
import { LoadError } from './load-error.ts';

type Bytes = Uint8Array<ArrayBuffer>;

/** The pause before each further try at a download, in milliseconds. */
const RETRY_PAUSES = [100, 500];

/** The bytes of a located file. A download that breaks off, or meets a server error, is tried three times. */
export async function read_bytes(path: string, progress: (fraction: number) => void = () => {}): Promise<Bytes> {
  const source = source_of(path);
  const address = source ? path : address_of(path);
  const bytes = await (source?.read(path, progress) ??
    (has_scheme(address) ? download : read_file)(address, path, progress));
  progress(1);
  return checked(bytes, path);
}

/** The bytes of a located file, if they can be had without waiting: from a source that holds them, or a disk. */
export function read_bytes_now(path: string): Bytes | null {
  const source = source_of(path);
  if (source) {
    const bytes = source.read_now?.(path);
    return bytes ? checked(bytes, path) : null;
  }
  if (has_scheme(address_of(path))) return null;
  try {
    return checked(new Uint8Array(process.getBuiltinModule('node:fs').readFileSync(address_of(path))), path);
  } catch (error) {
    throw file_error(path, error);
  }
}

/** Refuses the files that often stand in the place of the real one. */
export function checked(bytes: Bytes, path: string): Bytes {
  const start = new TextDecoder().decode(bytes.subarray(0, 512));
  if (start.startsWith('version https://git-lfs')) {
    throw new LoadError(path, 'it is a Git LFS pointer, not the file itself. Run "git lfs pull" before you build.');
  }
  if (/^\s*(<!--[^>]*>\s*)*<(!doctype\s+html|html|head|body)\b/i.test(start)) {
    const reason = 'an HTML page came in its place, as many servers send for a missing file. Check the path.';
    throw new LoadError(path, reason, ERR_FILE_NOT_FOUND);
  }
  return bytes;
}

async function read_file(address: string, path: string): Promise<Bytes> {
  try {
    const { buffer, byteOffset, length } = await process.getBuiltinModule('node:fs/promises').readFile(address);
    return new Uint8Array(buffer as ArrayBuffer, byteOffset, length);
  } catch (error) {
    throw file_error(path, error);
  }
}

function file_error(path: string, error: unknown): LoadError {
  if (error instanceof LoadError) return error;
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT')
    return new LoadError(path, 'there is no such file. Check the path and its letter case.', ERR_FILE_NOT_FOUND);
  return new LoadError(path, code === 'EISDIR' ? 'it is a folder.' : message, ERR_FILE_CANT_READ);
}

async function download(url: string, path: string, progress: (fraction: number) => void): Promise<Bytes> {
  for (let tries = 1; ; tries++) {
    let problem: string;
    try {
      const response = await fetch(url);
      if (response.ok) return await receive(response, progress);
      problem = `the server answered ${response.status}`;
      if (response.status === 404)
        throw new LoadError(path, `${problem} (not found). Check the path and its letter case.`, ERR_FILE_NOT_FOUND);
      if (response.status < 500 && response.status !== 429)
        throw new LoadError(path, `${problem}.`, ERR_FILE_CANT_READ);
    } catch (error) {
      if (error instanceof LoadError) throw error;
      problem = (error as Error).message;
    }
    if (tries > RETRY_PAUSES.length) {
      const remedy = 'Check the connection, and CORS if the file is on another origin; then load it again.';
      throw new LoadError(path, `the download failed ${tries} times (${problem}). ${remedy}`, ERR_CONNECTION_ERROR);
    }
    await new Promise((resume) => setTimeout(resume, RETRY_PAUSES[tries - 1]));
  }
}

async function receive(response: Response, progress: (fraction: number) => void): Promise<Bytes> {
  // With compression the header counts fewer bytes than arrive.
  const expected = Number(response.headers.get('content-length'));
  const reader = response.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
    chunks.push(next.value);
    size += next.value.length;
    if (expected) progress(Math.min(size / expected, 1));
  }
  const bytes = new Uint8Array(size);
  for (const chunk of chunks.reverse()) {
    size -= chunk.length;
    bytes.set(chunk, size);
  }
  return bytes;
}
