import { ERR_FILE_UNRECOGNIZED } from '../../../engine/error-codes.ts';
import { LoadError } from '../../../engine/io/load-error.ts';
import { read_bytes } from '../../../engine/io/read-bytes.ts';
import type { Transform3D } from '../../../engine/math/transform-3d.ts';
import { XRError } from '../../../engine/xr/xr-error.ts';
import { Node3D } from '../../3d/node-3d.ts';
import { open_container } from '../../resources/gltf/container.ts';
import { load } from '../../resources/loading/load.ts';
import { format_of, LoadJob } from '../../resources/loading/load-job.ts';
import type { PackedScene } from '../../resources/packed-scene.ts';

/** A controller's glTF file, loaded. */
export interface ModelAsset {
  /** A UUID that depends only on the file's bytes. */
  readonly cache_id: string;
  readonly required_extensions: readonly string[];
  readonly scene: PackedScene;
  /** The local transform of each node in the file, by name. */
  readonly rest: ReadonlyMap<string, Transform3D>;
}

/** Loads each address once, and builds each distinct file once, whatever its address. */
export class ModelAssets {
  readonly #by_address = new Map<string, Promise<ModelAsset>>();
  readonly #by_cache_id = new Map<string, Promise<ModelAsset>>();

  load(address: string): Promise<ModelAsset> {
    return remembered(this.#by_address, address, async () => {
      const bytes = await read_bytes(address);
      const cache_id = await uuid_of(bytes);
      return remembered(this.#by_cache_id, cache_id, () => build(address, bytes, cache_id));
    });
  }
}

/** A failure is forgotten, so that the next session tries again. */
export function remembered<T>(cache: Map<string, Promise<T>>, key: string, make: () => Promise<T>): Promise<T> {
  let result = cache.get(key);
  if (!result) {
    result = make();
    cache.set(key, result);
    result.catch(() => cache.delete(key));
  }
  return result;
}

/** A version 8 UUID from the SHA-256 of the bytes, as RFC 9562 describes in appendix B.2. */
async function uuid_of(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  const hash = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes), 0, 16);
  hash[6] = (hash[6] & 0x0f) | 0x80;
  hash[8] = (hash[8] & 0x3f) | 0x80;
  const hex = Array.from(hash, (byte) => byte.toString(16).padStart(2, '0')).join('');
  return hex.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

async function build(address: string, bytes: Uint8Array<ArrayBuffer>, cache_id: string): Promise<ModelAsset> {
  const required_extensions = open_container(bytes).json.extensionsRequired ?? [];
  const file = new LoadJob(address, load).file(bytes);
  let scene: PackedScene;
  try {
    scene = (await format_of(file).load(file)) as PackedScene;
  } catch (error) {
    if (!(error instanceof LoadError && error.code === ERR_FILE_UNRECOGNIZED && required_extensions.length))
      throw error;
    throw new XRError('XR_ERROR_RENDER_MODEL_GLTF_EXTENSION_REQUIRED_EXT', error.message, { cause: error });
  }
  const sample = scene.instantiate(Node3D);
  const nodes = sample.find_children('*', '', true, false).filter((node) => node instanceof Node3D);
  const rest = new Map(nodes.map((node) => [String(node.name), node.transform]));
  sample.free();
  return { cache_id, required_extensions, scene, rest };
}
