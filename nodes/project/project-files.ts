import { ERR_FILE_NOT_FOUND } from '../../engine/error-codes.ts';
import type { FileSource } from '../../engine/io/file-location.ts';
import { LoadError } from '../../engine/io/load-error.ts';
import { warn_once } from '../../engine/log.ts';

type Bytes = Uint8Array<ArrayBuffer>;

/** A path as Windows and macOS compare it. */
export function folded_path(path: string): string {
  return path.normalize().toLowerCase();
}

/** Serves `res://` and `uid://` from memory, so that scripts can load without waiting. */
export class ProjectFiles implements FileSource {
  readonly uids = new Map<string, string>();
  readonly #contents = new Map<string, Bytes | string | null>();
  readonly #by_folded = new Map<string, string>();

  /** Null stands for a script, whose text the game does not carry. */
  add(path: string, content: Bytes | string | null): void {
    this.#contents.set(path, content);
    this.#by_folded.set(folded_path(path), path);
  }

  paths(): Iterable<string> {
    return this.#contents.keys();
  }

  canonical(path: string): string {
    if (this.#contents.has(path)) return path;
    const found = this.uids.get(path) ?? this.#by_folded.get(folded_path(path)) ?? path;
    if (path.startsWith('res://') && found.normalize() !== path.normalize()) {
      warn_once(`"${path}" matches "${found}" only if letter case is ignored. Correct the path.`, path);
    }
    return found;
  }

  exists(path: string): boolean {
    return this.#contents.has(path) || this.uids.has(path);
  }

  read_now(path: string): Bytes {
    const content = this.#contents.get(path);
    if (typeof content === 'string') return new TextEncoder().encode(content);
    if (content) return content;
    const remedy = 'Check the path.';
    throw new LoadError(path, `the game has no such file. ${remedy}`, ERR_FILE_NOT_FOUND);
  }

  async read(path: string): Promise<Bytes> {
    return this.read_now(path);
  }
}
