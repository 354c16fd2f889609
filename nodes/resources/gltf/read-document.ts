import { type Document, type GLTF, Logger, type Texture, WebIO } from '@gltf-transform/core';
import {
  EXTMeshGPUInstancing,
  EXTMeshoptCompression,
  KHRDracoMeshCompression,
  KHRLightsPunctual,
  KHRMaterialsEmissiveStrength,
  KHRMaterialsUnlit,
  KHRMeshQuantization,
  KHRNodeVisibility,
  KHRTextureTransform,
} from '@gltf-transform/extensions';
import { ERR_FILE_UNRECOGNIZED } from '../../../engine/error-codes.ts';
import { has_scheme, unescape_path } from '../../../engine/io/file-location.ts';
import { LoadError } from '../../../engine/io/load-error.ts';
import { push_warning } from '../../../engine/log.ts';
import { decode_texture } from '../image-files/decode-texture.ts';
import type { ResourceFile } from '../loading/resource-format.ts';
import type { Texture2D } from '../textures/texture-2d.ts';
import { check_json, damaged } from './check-json.ts';
import { open_container } from './container.ts';
import { start_decoders } from './decoders.ts';
import { extension_of, image_index } from './json-parts.ts';

type Bytes = Uint8Array<ArrayBuffer>;

const READ_EXTENSIONS = [
  EXTMeshGPUInstancing,
  EXTMeshoptCompression,
  KHRDracoMeshCompression,
  KHRLightsPunctual,
  KHRMaterialsEmissiveStrength,
  KHRMaterialsUnlit,
  KHRMeshQuantization,
  KHRNodeVisibility,
  KHRTextureTransform,
];

/** These only choose a texture's image, which `image_index` does. */
const IMAGE_EXTENSIONS = ['KHR_texture_basisu', 'EXT_texture_webp'];

/** A checked glTF file with its geometry decoded, and the texture for each of its images. */
export interface GltfSource {
  readonly path: string;
  readonly document: Document;
  readonly textures: Map<Texture, Texture2D | null>;
}

/** Reads a glTF file, and the buffers, images and decoders that it needs, all at once. */
export async function read_document(file: ResourceFile): Promise<GltfSource> {
  const { json, binary } = open_container(file.bytes);
  const used = supported_extensions(json, file.path);
  check_json(json);
  const buffers = (json.buffers ?? []).map((buffer, index) =>
    is_placeholder(buffer, index, used) ? Promise.resolve(new Uint8Array()) : read_buffer(file, buffer, index, binary),
  );
  const shown = new Set(json.textures?.map(image_index));
  const images = (json.images ?? []).map((_, index) =>
    shown.has(index) ? read_image(file, json, index, buffers) : null,
  );
  const [data, textures, decoders] = await Promise.all([
    Promise.all(buffers),
    Promise.all(images),
    start_decoders(used),
  ]);
  const reader = new WebIO()
    .setLogger(new Logger(Logger.Verbosity.SILENT))
    .registerExtensions(READ_EXTENSIONS)
    .registerDependencies(decoders);
  // The reader gets the bytes, not the addresses, and a blank image for textures whose only image is in an unknown extension.
  const prepared: GLTF.IGLTF = {
    ...json,
    asset: { version: '2.0' },
    cameras: json.cameras?.map(with_far_plane),
    extensionsUsed: used,
    extensionsRequired: used.filter((name) => !IMAGE_EXTENSIONS.includes(name)),
    buffers: json.buffers?.map((buffer, index) => ({ ...buffer, uri: `${index}.bin` })),
    images: [...images, null].map(() => ({ uri: 'image', mimeType: 'image/png' })),
    textures: json.textures?.map((texture) => ({
      sampler: texture.sampler,
      source: image_index(texture) ?? images.length,
    })),
  };
  const resources = Object.fromEntries(data.map((bytes, index) => [`${index}.bin`, bytes]));
  const document = await reader
    .readJSON({ json: prepared, resources: { ...resources, image: new Uint8Array() } })
    .catch((error) => {
      throw damaged('its data', `cannot be decoded (${error?.message ?? error})`);
    });
  const pairs = document
    .getRoot()
    .listTextures()
    .map((texture, index) => [texture, textures[index] ?? null] as const);
  return { path: file.path, document, textures: new Map(pairs) };
}

/** A camera that sees without end gets Godot's default distance, where the reader would make it 100 metres. */
function with_far_plane(camera: GLTF.ICamera): GLTF.ICamera {
  return { ...camera, perspective: camera.perspective && { zfar: 4000, ...camera.perspective } };
}

function supported_extensions(json: GLTF.IGLTF, path: string): string[] {
  const known = [...READ_EXTENSIONS.map((extension) => extension.EXTENSION_NAME), ...IMAGE_EXTENSIONS];
  const required = [json.extensionsRequired ?? []].flat();
  const missing = required.filter((name) => !known.includes(name));
  if (missing.length) {
    throw new LoadError(
      path,
      `it requires ${missing.join(' and ')}, which is not supported. Export it without that.`,
      ERR_FILE_UNRECOGNIZED,
    );
  }
  const used = [...new Set([...required, ...[json.extensionsUsed ?? []].flat()])];
  for (const name of used) {
    if (!known.includes(name))
      push_warning(`"${path}" uses the glTF extension ${name}, which is not supported. It loads without it.`);
  }
  return used.filter((name) => known.includes(name));
}

async function read_uri(file: ResourceFile, uri: string, place: string): Promise<Bytes> {
  if (!uri.startsWith('data:')) return file.read(has_scheme(uri) ? uri : unescape_path(uri));
  try {
    const text = atob(unescape_path(uri.slice(uri.indexOf(',') + 1)));
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    return bytes;
  } catch {
    throw damaged(place, 'is not valid base64');
  }
}

/** A buffer that stands for meshopt's output, and is never read. */
function is_placeholder(buffer: GLTF.IBuffer, index: number, used: string[]): boolean {
  const name = 'EXT_meshopt_compression';
  return (
    used.includes(name) && (extension_of<{ fallback?: boolean }>(buffer, name)?.fallback ?? (index > 0 && !buffer.uri))
  );
}

async function read_buffer(
  file: ResourceFile,
  buffer: GLTF.IBuffer,
  index: number,
  binary: Bytes | null,
): Promise<Bytes> {
  const place = `buffers[${index}]`;
  const bytes = buffer.uri ? await read_uri(file, buffer.uri, place) : index === 0 ? binary : null;
  if (!bytes) throw damaged(place, 'has no data');
  if (bytes.length >= buffer.byteLength) return bytes;
  const name = buffer.uri && !buffer.uri.startsWith('data:') ? `"${buffer.uri}"` : place;
  throw new Error(
    `${name} is truncated: it has ${bytes.length} bytes and needs ${buffer.byteLength}. Export or copy it again.`,
  );
}

async function read_image(
  file: ResourceFile,
  json: GLTF.IGLTF,
  index: number,
  buffers: Promise<Bytes>[],
): Promise<Texture2D> {
  const { uri, bufferView, name } = json.images?.[index] ?? {};
  const place = `images[${index}]`;
  const view = json.bufferViews?.[bufferView ?? -1];
  const start = view?.byteOffset ?? 0;
  const bytes = view
    ? (await buffers[view.buffer]).subarray(start, start + view.byteLength)
    : uri && (await read_uri(file, uri, place));
  if (!bytes) throw damaged(place, 'has no data');
  const title = uri && !uri.startsWith('data:') ? uri : name;
  const label = title ? `${place} ("${title}")` : place;
  try {
    return Object.assign(await decode_texture(bytes, `${file.path}, ${label}`), { resource_name: String(name ?? '') });
  } catch (cause) {
    throw new Error(`${label}: ${(cause as Error).message}`, { cause });
  }
}
