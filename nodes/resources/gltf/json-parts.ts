import type { GLTF } from '@gltf-transform/core';

/** A buffer view's `EXT_meshopt_compression`. */
export interface MeshoptView {
  buffer: number;
  byteOffset?: number;
  byteLength: number;
  byteStride: number;
  count: number;
}

const COMPONENTS: Record<string, number> = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT2: 4, MAT3: 9, MAT4: 16 };
const COMPONENT_BYTES: Record<number, number> = { 5120: 1, 5121: 1, 5122: 2, 5123: 2, 5125: 4, 5126: 4 };

/** The bytes of one element; NaN for an unknown type. */
export function accessor_size({ type, componentType }: { type: string; componentType: number }): number {
  return COMPONENTS[type] * COMPONENT_BYTES[componentType];
}

export function extension_of<T>(owner: GLTF.IProperty, name: string): T | undefined {
  return owner.extensions?.[name] as T | undefined;
}

/** The image that a texture shows: its KTX2 or WebP one in preference to the fallback. */
export function image_index(texture: GLTF.ITexture): number | undefined {
  const better =
    extension_of<GLTF.ITexture>(texture, 'KHR_texture_basisu') ?? extension_of(texture, 'EXT_texture_webp');
  return better?.source ?? texture.source;
}
