import type { Material as GltfMaterial, Texture, TextureInfo } from '@gltf-transform/core';
import type { EmissiveStrength, Transform } from '@gltf-transform/extensions';
import { warn_once } from '../../../engine/log.ts';
import { Color } from '../../../engine/math/color.ts';
import { Vector3 } from '../../../engine/math/vector3.ts';
import type { SamplerData } from '../../../renderer/index.ts';
import { StandardMaterial3D as Standard } from '../materials/standard-material-3d.ts';
import { set_texture_mapping, type TextureMapping } from '../materials/texture-mapping.ts';
import type { GltfSource } from './read-document.ts';

const WRAPS: Record<number, GPUAddressMode | undefined> = { 33071: 'clamp-to-edge', 33648: 'mirror-repeat' };
const [NEAREST, LINEAR] = [9728, 9729];

/** glTF's factors are linear, and Godot's colours are sRGB. */
export function color_of([r, g, b, a = 1]: readonly number[]): Color {
  return new Color(r, g, b, a).linear_to_srgb();
}

/** The `StandardMaterial3D` for a glTF material. */
export function import_material(source: GltfMaterial, file: GltfSource): Standard {
  const material = new Standard();
  material.resource_name = source.getName();
  material.albedo_color = color_of(source.getBaseColorFactor());
  material.metallic = source.getMetallicFactor();
  material.roughness = source.getRoughnessFactor();
  if (source.getDoubleSided()) material.cull_mode = Standard.CULL_DISABLED;
  if (source.getExtension('KHR_materials_unlit')) material.shading_mode = Standard.SHADING_MODE_UNSHADED;
  if (source.getAlphaMode() === 'BLEND') material.transparency = Standard.TRANSPARENCY_ALPHA_DEPTH_PRE_PASS;
  if (source.getAlphaMode() === 'MASK') {
    material.transparency = Standard.TRANSPARENCY_ALPHA_SCISSOR;
    material.alpha_scissor_threshold = source.getAlphaCutoff();
  }

  const mappings = new Map<number, TextureMapping>();
  const map = (param: number, image: Texture | null, info: TextureInfo | null, strength = 1): boolean => {
    const texture = image && file.textures.get(image);
    if (!texture || !info) return false;
    material.set_texture(param, texture);
    mappings.set(param, { ...mapping_of(info, file.path), strength });
    return true;
  };
  map(Standard.TEXTURE_ALBEDO, source.getBaseColorTexture(), source.getBaseColorTextureInfo());
  const packed = [source.getMetallicRoughnessTexture(), source.getMetallicRoughnessTextureInfo()] as const;
  if (map(Standard.TEXTURE_METALLIC, ...packed) && map(Standard.TEXTURE_ROUGHNESS, ...packed)) {
    material.metallic_texture_channel = Standard.TEXTURE_CHANNEL_BLUE;
    material.roughness_texture_channel = Standard.TEXTURE_CHANNEL_GREEN;
  }
  material.normal_enabled = map(Standard.TEXTURE_NORMAL, source.getNormalTexture(), source.getNormalTextureInfo());
  material.normal_scale = source.getNormalScale();
  const occlusion = [source.getOcclusionTexture(), source.getOcclusionTextureInfo()] as const;
  material.ao_enabled = map(Standard.TEXTURE_AMBIENT_OCCLUSION, ...occlusion, source.getOcclusionStrength());
  const glows = map(Standard.TEXTURE_EMISSION, source.getEmissiveTexture(), source.getEmissiveTextureInfo());
  if (glows) material.emission_operator = Standard.EMISSION_OP_MULTIPLY;
  material.emission_enabled = glows || source.getEmissiveFactor().some(Boolean);
  material.emission = color_of(source.getEmissiveFactor());
  material.emission_energy_multiplier =
    source.getExtension<EmissiveStrength>('KHR_materials_emissive_strength')?.getEmissiveStrength() ?? 1;
  apply_mappings(material, mappings);
  return material;
}

function mapping_of(info: TextureInfo, path: string): TextureMapping {
  const mipmaps = ![NEAREST, LINEAR].includes(info.getMinFilter() ?? 0);
  const sampler: SamplerData = {
    filter: Number(info.getMagFilter() !== NEAREST) + (mipmaps ? Standard.TEXTURE_FILTER_NEAREST_WITH_MIPMAPS : 0),
    wrap_u: WRAPS[info.getWrapS()] ?? 'repeat',
    wrap_v: WRAPS[info.getWrapT()] ?? 'repeat',
  };
  const moved = info.getExtension<Transform>('KHR_texture_transform');
  const set = moved?.getTexCoord() ?? info.getTexCoord();
  if (set > 1)
    warn_once(`"${path}" maps a texture with TEXCOORD_${set}. There are two UV sets, so the second is used.`);
  if (!moved) return { sampler, uv2: set > 0 };
  const [x, y] = moved.getScale();
  const [cos, sin] = [Math.cos(moved.getRotation()), Math.sin(moved.getRotation())];
  return { sampler, uv2: set > 0, transform: [x * cos, -x * sin, y * sin, y * cos, ...moved.getOffset()] };
}

/** Uses the material's own properties where they can say it, so that scripts can read and change them as in Godot. */
function apply_mappings(material: Standard, mappings: Map<number, TextureMapping>): void {
  const all = [...mappings.values()];
  const { sampler: first, transform: [x, skew_y, skew_x, y, u, v] = [1, 0, 0, 1, 0, 0] } = all[0] ?? {};
  if (!first) return;
  const wrap = first.wrap_u === 'clamp-to-edge' ? first.wrap_u : 'repeat';
  material.texture_filter = first.filter;
  material.texture_repeat = wrap === 'repeat';
  const shared =
    !skew_x && !skew_y && all.every(({ uv2, transform }) => !uv2 && `${transform}` === `${all[0].transform}`);
  if (shared) {
    material.uv1_scale = new Vector3(x, y, 1);
    material.uv1_offset = new Vector3(u, v, 0);
  }
  for (const [param, { sampler = first, uv2, transform, strength }] of mappings) {
    const usual = sampler.filter === first.filter && sampler.wrap_u === wrap && sampler.wrap_v === wrap;
    const own = {
      sampler: usual ? undefined : sampler,
      uv2: uv2 || undefined,
      transform: shared ? undefined : transform,
      strength: strength === 1 ? undefined : strength,
    };
    if (Object.values(own).some((value) => value !== undefined)) set_texture_mapping(material, param, own);
  }
}
