import { ERR_FILE_CORRUPT } from '../error-codes.ts';
import type { int } from '../numbers.ts';

/** What `load` rejects with. */
export class LoadError extends Error {
  override readonly name = 'LoadError';
  /** The URL or path of the file. */
  readonly path: string;
  /** One of the `ERR_*` codes, such as `ERR_FILE_NOT_FOUND`. */
  readonly code: int;

  constructor(path: string, reason: string, code: int = ERR_FILE_CORRUPT, options?: ErrorOptions) {
    super(`Cannot load "${path.startsWith('data:') ? `${path.slice(0, 48)}...` : path}": ${reason}`, options);
    this.path = path;
    this.code = code;
  }
}

/** Whatever was thrown while loading `path`, as an error that names that file. */
export function as_load_error(path: string, thrown: unknown): LoadError {
  if (thrown instanceof LoadError && thrown.path === path) return thrown;
  const code = thrown instanceof LoadError ? thrown.code : ERR_FILE_CORRUPT;
  const reason = thrown instanceof Error ? thrown.message : String(thrown);
  return new LoadError(path, thrown instanceof LoadError ? `it needs another file. ${reason}` : reason, code, {
    cause: thrown,
  });
}
