import { ERR_FILE_NOT_FOUND, ERR_FILE_UNRECOGNIZED } from '../../../engine/error-codes.ts';
import { file_name, locate_beside } from '../../../engine/io/file-location.ts';
import { as_load_error, LoadError } from '../../../engine/io/load-error.ts';
import { checked, read_bytes, read_bytes_now } from '../../../engine/io/read-bytes.ts';
import type { Resource } from '../../../engine/io/resource.ts';
import { cached_resource } from '../../../engine/io/resource-cache.ts';
import { resource_formats } from './built-in-formats.ts';
import type { ResourceFile, ResourceFormat } from './resource-format.ts';

type Bytes = Uint8Array<ArrayBuffer>;

/** The format that a file's extension names. */
export function format_named(name: string): ResourceFormat | undefined {
  const extension = /\.([^.]+)$/.exec(name)?.[1].toLowerCase() ?? '';
  return resource_formats.find((format) => format.extensions.includes(extension));
}

/** The format of a file, by its extension or else its first bytes. */
export function format_of({ name, path, bytes }: ResourceFile): ResourceFormat {
  if (!bytes.length) throw new LoadError(path, 'the file is empty. Export or copy it again.');
  const start = String.fromCharCode(...bytes.subarray(0, 256));
  const format = format_named(name) ?? resource_formats.find(({ signature }) => signature?.test(start));
  if (format) return format;
  const known = resource_formats.flatMap(({ extensions }) => extensions).join(', ');
  throw new LoadError(path, `its format is not supported. Convert it to one of: ${known}.`, ERR_FILE_UNRECOGNIZED);
}

/** One file being loaded, with the files that it names. */
export class LoadJob {
  /** From 0 to 1. It never falls, and reaches 1 when the resource is ready. */
  progress = 0;
  readonly listeners = new Set<(fraction: number) => void>();
  readonly #path: string;
  readonly #name: string;
  readonly #picked: readonly File[] | null;
  readonly #load: ResourceFile['load'];
  readonly #fractions = [0];

  /** With `picked`, files are looked up there by name, and nothing is fetched. */
  constructor(path: string, load: ResourceFile['load'], picked: readonly File[] | null = null) {
    this.#load = load;
    this.#path = path;
    this.#name = picked ? path : file_name(path);
    this.#picked = picked;
  }

  /** The file as a format sees it. */
  file(bytes: Bytes): ResourceFile {
    const resolve = (relative: string): string => (this.#picked ? relative : locate_beside(this.#path, relative));
    const read = async (relative: string): Promise<Bytes> => this.#read(resolve(relative), this.#fractions.push(0) - 1);
    const load_now = (path: string): Resource | null => {
      const resource = cached_resource(path) ?? new LoadJob(path, this.#load).run_now();
      if (resource && resource.resource_path !== path) resource.take_over_path(path);
      return resource;
    };
    return { path: this.#path, name: this.#name, bytes, resolve, read, load: this.#load, load_now };
  }

  /** The resource, if its bytes are at hand and its format can work without waiting. */
  run_now(): Resource | null {
    try {
      const bytes = read_bytes_now(this.#path);
      const file = bytes && this.file(bytes);
      return (file && format_of(file).load_now?.(file)) ?? null;
    } catch (error) {
      throw as_load_error(this.#path, error);
    }
  }

  async run(): Promise<Resource> {
    let resource: Resource;
    try {
      const file = this.file(await this.#read(this.#path, 0));
      resource = await format_of(file).load(file);
    } catch (error) {
      throw as_load_error(this.#path, error);
    }
    this.#report(1);
    return resource;
  }

  async #read(path: string, slot: number): Promise<Bytes> {
    if (!this.#picked) return read_bytes(path, (fraction) => this.#advance(slot, fraction));
    const wanted = path.split(/[/\\]/).at(-1)?.normalize().toLowerCase();
    const file = this.#picked.find(({ name }) => name.normalize().toLowerCase() === wanted);
    if (!file)
      throw new LoadError(path, 'it is not among the chosen files. Choose them all at once.', ERR_FILE_NOT_FOUND);
    const bytes = new Uint8Array(await file.arrayBuffer());
    this.#advance(slot, 1);
    return checked(bytes, path);
  }

  #advance(slot: number, fraction: number): void {
    this.#fractions[slot] = fraction;
    const [own, ...named] = this.#fractions;
    const share = format_named(this.#name)?.own_share ?? 1;
    const rest = named.reduce((sum, part) => sum + part / named.length, 0);
    this.#report(0.99 * (share * own + (1 - share) * rest));
  }

  #report(progress: number): void {
    if (progress <= this.progress) return;
    this.progress = progress;
    for (const listener of this.listeners) listener(progress);
  }
}
