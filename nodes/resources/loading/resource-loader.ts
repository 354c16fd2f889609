import { ERR_BUSY, ERR_FILE_BAD_PATH, OK } from '../../../engine/error-codes.ts';
import { address_of, has_scheme, source_of } from '../../../engine/io/file-location.ts';
import { as_load_error, LoadError } from '../../../engine/io/load-error.ts';
import type { Resource } from '../../../engine/io/resource.ts';
import { cached_resource } from '../../../engine/io/resource-cache.ts';
import { push_error } from '../../../engine/log.ts';
import type { float, int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { inherits } from '../../../engine/object/class-info.ts';
import { GodotObject } from '../../../engine/object/godot-object.ts';
import { CLASS_INFO } from '../../../engine/object/hooks.ts';
import { is_saved_extension } from '../../../engine/serial/saved-extensions.ts';
import { load_saved_now } from '../saved/saved-format.ts';
import { resource_formats } from './built-in-formats.ts';
import { load, locate_resource } from './load.ts';
import { format_named, LoadJob } from './load-job.ts';

interface Request {
  status: int;
  progress: float;
  resource: Resource | null;
  /** Requests that `load_threaded_get` has yet to answer. */
  count: int;
}

/** The classes above those that formats make, short of `Resource`. */
const BASES: Record<string, string[]> = { CompressedTexture2D: ['Texture2D', 'Texture'] };

/** `load` fetches the reader of scene files when it needs it; this class cannot wait, so it brings the reader along. */
function load_saved_files_at_once(): void {
  for (const format of resource_formats)
    if (format.extensions.some(is_saved_extension)) format.load_now = load_saved_now;
}

class ResourceLoaderSingleton extends GodotObject {
  static {
    bind_class(ResourceLoaderSingleton, 'ResourceLoader');
  }

  /** Nothing asked for that path. */
  readonly THREAD_LOAD_INVALID_RESOURCE = 0;
  /** The resource is on its way. */
  readonly THREAD_LOAD_IN_PROGRESS = 1;
  /** The resource could not be loaded. */
  readonly THREAD_LOAD_FAILED = 2;
  /** `load_threaded_get` has the resource. */
  readonly THREAD_LOAD_LOADED = 3;
  /** Reads the file again, and leaves the cache as it is. */
  readonly CACHE_MODE_IGNORE = 0;
  /** Gives the cached resource if there is one. */
  readonly CACHE_MODE_REUSE = 1;
  /** Reads the file again, and caches the new resource. */
  readonly CACHE_MODE_REPLACE = 2;
  /** Acts as `CACHE_MODE_IGNORE`. */
  readonly CACHE_MODE_IGNORE_DEEP = 3;
  /** Acts as `CACHE_MODE_REPLACE`. */
  readonly CACHE_MODE_REPLACE_DEEP = 4;

  readonly #requests = new Map<string, Request>();

  /** A resource that needs no waiting: one in the cache, or one that can be read at once. Otherwise an error, and null. */
  load<T extends Resource = Resource>(path: string, type_hint = '', cache_mode: int = 1): T | null {
    try {
      const located = locate_resource(path);
      const cached = cached_resource(located);
      const resource = (cache_mode === 1 && cached) || this.#read_now(located, cache_mode) || cached;
      if (!resource)
        throw new LoadError(located, 'it is not in memory yet. Await load(path) first, and keep the result.', ERR_BUSY);
      const info = resource[CLASS_INFO];
      if (!type_hint || inherits(info, type_hint)) return resource as T;
      throw new LoadError(located, `it is a ${info.name}, not a ${type_hint}.`);
    } catch (error) {
      push_error((error instanceof LoadError ? error : as_load_error(path, error)).message);
      return null;
    }
  }

  /** Starts loading in the background. Ask `load_threaded_get_status` each frame. */
  load_threaded_request(path: string, _type_hint = '', _use_sub_threads = false, cache_mode: int = 1): int {
    const located = this.#locate(path);
    if (!located) return ERR_FILE_BAD_PATH;
    const known = this.#requests.get(located);
    if (known && known.status !== this.THREAD_LOAD_FAILED) {
      known.count++;
      return OK;
    }
    const request: Request = { status: this.THREAD_LOAD_IN_PROGRESS, progress: 0, resource: null, count: 1 };
    this.#requests.set(located, request);
    const finish = (resource: Resource): void => {
      this.#settle(resource, located, cache_mode);
      Object.assign(request, { resource, progress: 1, status: this.THREAD_LOAD_LOADED });
    };
    const cached = cache_mode === 1 && cached_resource(located);
    if (cached) finish(cached);
    else {
      const on_progress = (progress: float): unknown => Object.assign(request, { progress });
      load(located, { cache: cache_mode === 1, on_progress }).then(finish, (error: LoadError) => {
        request.status = this.THREAD_LOAD_FAILED;
        push_error(error.message);
      });
    }
    return OK;
  }

  /** One of `THREAD_LOAD_*`. The first element of `progress` is set to a number from 0 to 1. */
  load_threaded_get_status(path: string, progress: float[] = []): int {
    const request = this.#requests.get(this.#locate(path));
    progress[0] = request?.progress ?? 0;
    return request?.status ?? this.THREAD_LOAD_INVALID_RESOURCE;
  }

  /** The resource of a finished request. A page cannot block, so an unfinished one gives an error and null. */
  load_threaded_get<T extends Resource = Resource>(path: string): T | null {
    const located = this.#locate(path);
    const request = this.#requests.get(located);
    if (!request) push_error(`Nothing asked for "${path}". Call ResourceLoader.load_threaded_request first.`);
    const resource = request?.status === this.THREAD_LOAD_IN_PROGRESS ? this.load(path) : request?.resource;
    if (request && (resource || request.status === this.THREAD_LOAD_FAILED) && !--request.count)
      this.#requests.delete(located);
    return (resource ?? null) as T | null;
  }

  /** Whether the path's resource is in memory. */
  has_cached(path: string): boolean {
    return this.get_cached_ref(path) !== null;
  }

  /** The path's resource if it is in memory, or null. */
  get_cached_ref(path: string): Resource | null {
    return cached_resource(this.#locate(path));
  }

  /** Whether the resource is in memory, in the project or on disk. A server is not asked. */
  exists(path: string, _type_hint = ''): boolean {
    const located = path && this.#locate(path);
    if (!located || cached_resource(located)) return Boolean(located);
    const source = source_of(located);
    if (source) return source.exists?.(located) ?? false;
    const address = address_of(located);
    return !has_scheme(address) && !!format_named(located) && process.getBuiltinModule('node:fs').existsSync(address);
  }

  /** The extensions of the files that give that class. */
  get_recognized_extensions_for_type(type: string): string[] {
    const fits = (made: string): boolean => ['', 'Resource', made, ...(BASES[made] ?? [])].includes(type);
    return [...new Set(resource_formats.flatMap((format) => (fits(format.type) ? format.extensions : [])))];
  }

  #locate(path: string): string {
    try {
      return locate_resource(path);
    } catch (error) {
      push_error((error as LoadError).message);
      return '';
    }
  }

  #read_now(path: string, cache_mode: int): Resource | null {
    load_saved_files_at_once();
    const resource = new LoadJob(path, load).run_now();
    if (resource) this.#settle(resource, path, cache_mode);
    return resource;
  }

  #settle(resource: Resource, path: string, cache_mode: int): void {
    if (cache_mode === this.CACHE_MODE_IGNORE || cache_mode === this.CACHE_MODE_IGNORE_DEEP)
      resource.set_path_cache(path);
    else resource.take_over_path(path);
  }
}

/** Godot's ways to load. New code can `await load(path)` instead. */
export const ResourceLoader: ResourceLoaderSingleton = /* @__PURE__ */ new ResourceLoaderSingleton();
