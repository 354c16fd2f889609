import type { Color } from '../../../engine/math/color.ts';
import type { Vector3 } from '../../../engine/math/vector3.ts';
import type { Members } from '../../../engine/object/members.ts';
import {
  type BlendMode,
  draw_opaque_part_first,
  type MaterialData,
  type StandardMap,
  standard_program,
  TEXTURE_DATA,
} from '../../../renderer/index.ts';
import type { BASE_MATERIAL_MEMBERS } from './base-material-members.ts';
import type { TEXTURES } from './numbered-properties.ts';
import { MAPPINGS, type TextureMapping } from './texture-mapping.ts';

type Settings = Members<typeof BASE_MATERIAL_MEMBERS> & {
  readonly [MAPPINGS]: Readonly<Record<string, TextureMapping>> | null;
};

const BLENDS: BlendMode[] = ['mix', 'add', 'subtract', 'multiply', 'premultiplied'];
const CULLS: GPUCullMode[] = ['back', 'front', 'none'];
const DIFFUSES = ['DIFFUSE_BURLEY', '', 'DIFFUSE_LAMBERT_WRAP', 'DIFFUSE_TOON'];
const SPECULARS = ['', 'SPECULAR_TOON', 'SPECULAR_DISABLED'];
const UNIFORM_FLOATS = 52;

/** Writes `Material` of `renderer/shaders/standard-material.wgsl`. */
export function write_uniforms(m: Settings, data: MaterialData): void {
  if (data.uniforms.length < UNIFORM_FLOATS) data.uniforms = new Float32Array(UNIFORM_FLOATS);
  const color = (value: Color, fourth: number): number[] => {
    const { r, g, b } = value.srgb_to_linear();
    return [r, g, b, fourth];
  };
  const vector = ({ x, y, z }: Vector3, fourth: number): number[] => [x, y, z, fourth];
  const rows = [
    color(m.albedo_color, m.albedo_color.a),
    color(m.emission, m.emission_energy_multiplier),
    color(m.backlight, m.metallic_specular),
    vector(m.uv1_scale, m.uv1_triplanar_sharpness),
    vector(m.uv1_offset, m.metallic),
    vector(m.uv2_scale, m.uv2_triplanar_sharpness),
    vector(m.uv2_offset, m.roughness),
    [m.normal_scale, m.ao_light_affect, m.alpha_scissor_threshold, m.alpha_hash_scale],
    [m.rim, m.rim_tint, m.clearcoat, m.clearcoat_roughness],
    [
      m.heightmap_flip_tangent ? -1 : 1,
      m.heightmap_flip_binormal ? -1 : 1,
      m.heightmap_min_layers,
      m.heightmap_max_layers,
    ],
    [m.particles_anim_h_frames, m.particles_anim_v_frames, m.distance_fade_min_distance, m.distance_fade_max_distance],
    [m.z_clip_scale, m.fov_override, m.msdf_pixel_range, m.msdf_outline_size],
    [m.heightmap_scale, m.grow_amount, m.alpha_antialiasing_edge, m[MAPPINGS]?.ao_texture?.strength ?? 1],
  ];
  for (let row = 0; row < rows.length; row++) data.uniforms.set(rows[row], row * 4);
}

/** Writes everything but the uniforms: the program, the textures and how the surface is blended. */
export function write_state(m: Settings, data: MaterialData, orm: boolean): void {
  const cut_out = m.transparency === 2 || m.transparency === 3;
  const translucent = m.transparency === 1 || m.transparency === 4 || m.shadow_to_opacity || m.distance_fade_mode === 1;
  const blended = translucent || m.blend_mode !== 0;
  data.blend = blended ? (BLENDS[m.blend_mode] ?? 'mix') : 'opaque';
  data.cull = CULLS[m.cull_mode] ?? 'back';
  data.depth_test = m.no_depth_test ? 'off' : m.depth_test === 1 ? 'farther' : 'nearer';
  data.depth_write = !m.no_depth_test && (m.depth_draw_mode === 1 || (m.depth_draw_mode === 0 && !blended));
  data.alpha_to_coverage = cut_out && m.alpha_antialiasing_mode !== 0;
  data.casts_shadow = !blended && data.depth_write && data.depth_test === 'nearer';
  data.turns = m.billboard_mode !== 0;
  data.unbounded = m.fixed_size || m.use_fov_override;
  const maps = write_maps(m, data, orm);
  const switches = {
    TRANSPARENT: translucent || cut_out,
    ALPHA_SCISSOR: m.transparency === 2,
    ALPHA_HASH: m.transparency === 3,
    UNSHADED: m.shading_mode === 0,
    [DIFFUSES[m.diffuse_mode]]: true,
    [SPECULARS[m.specular_mode]]: true,
    AMBIENT_LIGHT_DISABLED: m.disable_ambient_light,
    FOG_DISABLED: m.disable_fog,
    SHADOWS_DISABLED: m.disable_receive_shadows,
    SPECULAR_OCCLUSION_DISABLED: m.disable_specular_occlusion,
    SHADOW_TO_OPACITY: m.shadow_to_opacity,
    VERTEX_COLOR: m.vertex_color_use_as_albedo,
    SRGB_VERTEX_COLOR: m.vertex_color_use_as_albedo && m.vertex_color_is_srgb,
    FORCE_SRGB: m.albedo_texture_force_srgb,
    MSDF: m.albedo_texture_msdf && m.albedo_texture,
    ORM: orm,
    EMISSIVE: m.emission_enabled,
    MULTIPLY_EMISSION: m.emission_operator === 1,
    NORMAL_MAPPED: m.normal_enabled && (m.normal_texture || m.detail_enabled),
    RIM_LIT: m.rim_enabled,
    COATED: m.clearcoat_enabled,
    OCCLUDED: m.ao_enabled,
    BACKLIT: m.backlight_enabled,
    PARALLAX: m.heightmap_enabled && m.heightmap_texture && !m.uv1_triplanar,
    DEEP_PARALLAX: m.heightmap_deep_parallax,
    DEPTH_MAP: m.heightmap_flip_texture,
    DETAIL: m.detail_enabled,
    [`DETAIL_${m.detail_blend_mode}`]: m.detail_enabled,
    TRIPLANAR_1: m.uv1_triplanar,
    WORLD_TRIPLANAR_1: m.uv1_world_triplanar,
    TRIPLANAR_2: m.uv2_triplanar,
    WORLD_TRIPLANAR_2: m.uv2_world_triplanar,
    BILLBOARD: data.turns,
    [`BILLBOARD_${m.billboard_mode}`]: true,
    KEEP_SCALE: m.billboard_keep_scale,
    LOOP_FRAMES: m.particles_anim_loop,
    GROW: m.grow,
    FIXED_SIZE: m.fixed_size,
    Z_CLIP: m.use_z_clip_scale,
    FOV_OVERRIDE: m.use_fov_override,
    DISTANCE_FADE: m.distance_fade_mode !== 0,
    [`DISTANCE_FADE_${m.distance_fade_mode}`]: true,
  };
  data.program = standard_program(
    Object.keys(switches).filter((name) => switches[name]),
    maps,
  );
  if (m.transparency === 4) draw_opaque_part_first(data);
}

function write_maps(m: Settings, data: MaterialData, orm: boolean): StandardMap[] {
  const wrap = m.texture_repeat ? 'repeat' : 'clamp-to-edge';
  const maps: StandardMap[] = [];
  data.textures = [];
  data.samplers = [];
  const add = (
    name: (typeof TEXTURES)[number],
    enabled: boolean,
    srgb = false,
    uv2 = false,
    channel?: number,
  ): void => {
    const texture = m[name];
    if (!texture || !enabled) return;
    const mapping = m[MAPPINGS]?.[name];
    maps.push({ name, srgb, uv2: mapping?.uv2 ?? uv2, channel, transform: mapping?.transform });
    data.textures.push(texture[TEXTURE_DATA]);
    data.samplers.push(mapping?.sampler ?? { filter: m.texture_filter, wrap_u: wrap, wrap_v: wrap });
  };
  const detail_uv2 = m.detail_uv_layer === 1;
  add('albedo_texture', true, !m.albedo_texture_msdf);
  add('orm_texture', orm);
  add('metallic_texture', !orm, false, false, m.metallic_texture_channel);
  add('roughness_texture', !orm, false, false, m.roughness_texture_channel);
  add('ao_texture', !orm && m.ao_enabled, false, m.ao_on_uv2, m.ao_texture_channel);
  add('emission_texture', m.emission_enabled, true, m.emission_on_uv2);
  add('normal_texture', m.normal_enabled);
  add('rim_texture', m.rim_enabled);
  add('clearcoat_texture', m.clearcoat_enabled);
  add('heightmap_texture', m.heightmap_enabled);
  add('backlight_texture', m.backlight_enabled);
  add('detail_mask', m.detail_enabled);
  add('detail_albedo', m.detail_enabled, true, detail_uv2);
  add('detail_normal', m.detail_enabled, false, detail_uv2);
  return maps;
}
