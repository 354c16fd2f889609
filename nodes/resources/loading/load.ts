import { ERR_FILE_BAD_PATH, ERR_FILE_UNRECOGNIZED } from '../../../engine/error-codes.ts';
import { locate } from '../../../engine/io/file-location.ts';
import { LoadError } from '../../../engine/io/load-error.ts';
import type { Resource } from '../../../engine/io/resource.ts';
import { cached_resource } from '../../../engine/io/resource-cache.ts';
import { push_error } from '../../../engine/log.ts';
import type { float } from '../../../engine/numbers.ts';
import { CLASS_INFO } from '../../../engine/object/hooks.ts';
import type { PackedScene } from '../packed-scene.ts';
import type { Texture2D } from '../textures/texture-2d.ts';
import { LoadJob } from './load-job.ts';

/** What `load` takes after the path. */
export interface LoadOptions {
  /** Called as the bytes arrive, with a number that rises from 0 and ends at 1. */
  on_progress?: (fraction: float) => void;
  /** False reads the file again and leaves the cache as it is. */
  cache?: boolean;
  /** For a `File`: the other files that the user chose, among which its buffers and images are found by name. */
  files?: Iterable<File>;
}

type ResourceClass<T> = abstract new () => T;
type Source = string | URL | File;

const running = new Map<string, [job: LoadJob, result: Promise<Resource>]>();

/** Like `locate`, with an error that names the path. */
export function locate_resource(path: string | URL): string {
  try {
    if (!path) throw new Error('the path is empty.');
    return locate(path);
  } catch (error) {
    throw new LoadError(String(path), (error as Error).message, ERR_FILE_BAD_PATH);
  }
}

/**
 * Loads a model, an image or another resource: from a URL, a file path in Node, or a `File` that the user chose.
 * While the resource is in use, the same path gives the same object. Rejects with a `LoadError`; a load that failed is
 * not remembered. Given a class, it checks that the resource is one.
 *
 * ```ts
 * const fox = await load('fox.glb');
 * this.add_child(fox.instantiate());
 * ```
 */
export function load(path: `${string}.${'glb' | 'gltf'}`, options?: LoadOptions): Promise<PackedScene>;
export function load(
  path: `${string}.${'png' | 'jpg' | 'jpeg' | 'webp' | 'svg' | 'hdr' | 'ktx2'}`,
  options?: LoadOptions,
): Promise<Texture2D>;
export function load<T extends Resource>(path: Source, type: ResourceClass<T>, options?: LoadOptions): Promise<T>;
export function load<T extends Resource = Resource>(path: Source, options?: LoadOptions): Promise<T>;
export async function load(
  source: Source,
  second?: ResourceClass<Resource> | LoadOptions,
  third?: LoadOptions,
): Promise<Resource> {
  const type = typeof second === 'function' ? second : null;
  const { on_progress, cache = true, files = [] } = (typeof second === 'function' ? third : second) ?? {};
  const file = typeof source === 'object' && source && 'arrayBuffer' in source ? source : null;
  const path = file ? (file.name ?? 'blob') : locate_resource(source as string | URL);
  const report = (fraction: float): void => {
    try {
      on_progress?.(fraction);
    } catch (error) {
      push_error(`on_progress threw while loading "${path}": ${error}`);
    }
  };
  const shared = cache && !file;
  let resource = shared ? cached_resource(path) : null;
  if (resource) report(1);
  else {
    const [job, result] = shared ? (running.get(path) ?? start_shared(path)) : start(path, file && [file, ...files]);
    job.listeners.add(report);
    resource = await result;
  }
  const found = resource[CLASS_INFO].name;
  if (!type || resource instanceof type) return resource;
  throw new LoadError(path, `it is a ${found}, not a ${type.prototype[CLASS_INFO].name}.`, ERR_FILE_UNRECOGNIZED);
}

function start(path: string, picked: File[] | null): [LoadJob, Promise<Resource>] {
  const job = new LoadJob(path, load, picked);
  return [job, job.run()];
}

function start_shared(path: string): [LoadJob, Promise<Resource>] {
  const [job, loaded] = start(path, null);
  const result = loaded
    .then((resource) => {
      // `ResourceLoader.load` may have been quicker.
      if (!cached_resource(path)) resource.take_over_path(path);
      return cached_resource(path) ?? resource;
    })
    .finally(() => running.delete(path));
  running.set(path, [job, result]);
  return [job, result];
}
