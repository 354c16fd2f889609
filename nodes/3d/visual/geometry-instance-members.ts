import { AABB } from '../../../engine/math/aabb.ts';
import { property } from '../../../engine/object/members.ts';
import type { Material } from '../../resources/materials/material.ts';

const NO_BAKING = 'there are no lightmaps.';

/** The properties of `GeometryInstance3D`. */
export const GEOMETRY_INSTANCE_MEMBERS = {
  /** Draws every surface with this material instead of its own. */
  material_override: property.object<Material>('BaseMaterial3D,ShaderMaterial'),
  /** Draws every surface a second time, with this material. */
  material_overlay: property.object<Material>('BaseMaterial3D,ShaderMaterial'),
  /** From 0 (as its materials say) to 1 (invisible). It still casts its shadow. */
  transparency: property.float(0),
  /** One of `SHADOW_CASTING_SETTING_*`. */
  cast_shadow: property.int(1).named('get_cast_shadows_setting', 'set_cast_shadows_setting'),
  /** Grows its bounds for culling, for a shader that moves vertices. */
  extra_cull_margin: property.float(0),
  /** Replaces its bounds for culling, unless it is empty. */
  custom_aabb: property.value(new AABB()),
  /** Kept for Godot's sake: meshes are always drawn in full detail. */
  lod_bias: property.float(1),
  /** Kept for Godot's sake: nothing is ever culled by occlusion. */
  ignore_occlusion_culling: property.bool(false).named('is_ignoring_occlusion_culling'),
  /** One of `GI_MODE_*`. Kept for Godot's sake: there is no global illumination for it to join. */
  gi_mode: property.int(1),
  /** The density of its lightmap. */
  gi_lightmap_texel_scale: property
    .float(1)
    .named('get_lightmap_texel_scale', 'set_lightmap_texel_scale')
    .unsupported(NO_BAKING),
  /** The same, as one of `LIGHTMAP_SCALE_*`. */
  gi_lightmap_scale: property.int(0).named('get_lightmap_scale', 'set_lightmap_scale').unsupported(NO_BAKING),
  /** It is hidden when the camera is nearer than this. */
  visibility_range_begin: property.float(0),
  /** The slack around that distance. */
  visibility_range_begin_margin: property.float(0).unsupported('it appears and vanishes at one distance.'),
  /** It is hidden when the camera is farther than this; 0 for never. */
  visibility_range_end: property.float(0),
  /** The slack around that distance. */
  visibility_range_end_margin: property.float(0).unsupported('it appears and vanishes at one distance.'),
  /** One of `VISIBILITY_RANGE_FADE_*`. */
  visibility_range_fade_mode: property.int(0).unsupported("use the material's distance_fade_mode."),
};
