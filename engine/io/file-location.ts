/** Serves the files whose paths start with one prefix, such as `res://`. */
export interface FileSource {
  read(path: string, progress: (fraction: number) => void): Promise<Uint8Array<ArrayBuffer>>;
  /** The bytes, if they are at hand. */
  read_now?(path: string): Uint8Array<ArrayBuffer> | null;
  /** The one spelling under which a file is cached, for aliases such as `uid://` or a different letter case. */
  canonical?(path: string): string;
  exists?(path: string): boolean;
}

/** Sources by prefix. Without one, `res://` is the page's folder, or the working directory in Node. */
export const file_sources = new Map<string, FileSource>();

/** The source that serves a path, if any does. */
export function source_of(path: string): FileSource | undefined {
  for (const [prefix, source] of file_sources) if (path.startsWith(prefix)) return source;
  return undefined;
}

/** Whether a path starts with a scheme. A single letter is a Windows drive. */
export function has_scheme(path: string): boolean {
  return /^[a-z][a-z\d+.-]+:/i.test(path);
}

function page_address(): string | undefined {
  return globalThis.document?.baseURI ?? globalThis.location?.href;
}

/** Removes `.` and `..`. Nothing climbs above the root of a `res://` or `user://` path. */
function simplify(path: string): string {
  const start = path.indexOf('://') + 3;
  const kept: string[] = [];
  for (const part of path.slice(start).split(/[/\\]/)) {
    if (part === '..' && kept.pop() === undefined) throw new Error(`the path leaves ${path.slice(0, start)}.`);
    if (part && part !== '.' && part !== '..') kept.push(part);
  }
  return path.slice(0, start) + kept.join('/');
}

const is_virtual = (path: string): boolean => /^(res|user|uid):\/\//.test(path);

/** The one name of a file: a whole URL, a whole file path in Node, or a `res://` path. */
export function locate(given: string | URL): string {
  const path = String(given);
  if (is_virtual(path)) return source_of(path)?.canonical?.(simplify(path)) ?? simplify(path);
  if (/^(data|blob):/.test(path)) return path;
  const { process } = globalThis;
  if (page_address() || !process) return new URL(path, page_address()).href;
  if (path.startsWith('file:')) return process.getBuiltinModule('node:url').fileURLToPath(path);
  return has_scheme(path) ? new URL(path).href : process.getBuiltinModule('node:path').resolve(path);
}

/** The file that `path`, a plain path with no URL escapes, names when it stands in the file `base`. */
export function locate_beside(base: string, path: string): string {
  if (has_scheme(path)) return locate(path);
  const forward = path.replaceAll('\\', '/');
  if (is_virtual(base)) return locate(`${base}/../${forward}`);
  if (/^(data|blob):/.test(base)) return locate(forward);
  if (has_scheme(base)) return new URL(forward.replace(/[%?#]/g, encodeURIComponent), base).href;
  return globalThis.process.getBuiltinModule('node:path').resolve(base, '..', forward);
}

/** Where the bytes of a located file are, when no source serves it. */
export function address_of(path: string): string {
  if (!path.startsWith('res://')) return path;
  return locate_beside(page_address() ?? locate('project'), path.slice(6));
}

/** The last part of a located path, without its query or escapes. */
export function file_name(path: string): string {
  if (/^(data|blob):/.test(path)) return '';
  const name = /^https?:/.test(path) ? unescape_path(new URL(path).pathname) : path;
  return name.split(/[/\\]/).at(-1) ?? '';
}

/** Decodes URL escapes. A stray `%` stands for itself. */
export function unescape_path(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
