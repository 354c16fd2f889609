import type { int } from '../../../engine/numbers.ts';
import { PROPERTY_CHANGED } from '../../../engine/object/hooks.ts';
import type { SamplerData } from '../../../renderer/index.ts';
import type { Material } from './material.ts';
import { TEXTURES } from './numbered-properties.ts';

/** What glTF can say of one map, and Godot only of a whole material. */
export interface TextureMapping {
  readonly sampler?: SamplerData;
  /** Reads the map at the second UV. */
  readonly uv2?: boolean;
  /** `[a, b, c, d, e, f]` moves the UV to `a * u + c * v + e`, `b * u + d * v + f`. */
  readonly transform?: readonly number[];
  /** How much of an occlusion map applies, from 0 to 1. */
  readonly strength?: number;
}

/** A material's mappings, by the name of the map's property; null until it has one. */
export const MAPPINGS: unique symbol = Symbol('mappings');

type Mapped = Material & { [MAPPINGS]: Readonly<Record<string, TextureMapping>> | null };

/** Gives one of the `BaseMaterial3D.TEXTURE_*` maps its own sampler, UV set, transform or strength. */
export function set_texture_mapping(material: Mapped, param: int, mapping: TextureMapping): void {
  material[MAPPINGS] = { ...material[MAPPINGS], [TEXTURES[param]]: mapping };
  material[PROPERTY_CHANGED](TEXTURES[param]);
}
