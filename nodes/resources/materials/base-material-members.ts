import { Color } from '../../../engine/math/color.ts';
import { Vector3 } from '../../../engine/math/vector3.ts';
import { type Property, property } from '../../../engine/object/members.ts';
import type { Texture2D } from '../textures/texture-2d.ts';

const NO_EFFECT = 'the surface is drawn without it.';
const NO_SCREEN = 'it needs a copy of the screen, which the single pass never makes.';

/** These have no methods of their own: `set_flag`, `set_feature` and `set_texture` reach them. */
const flag = (initial = false): Property<boolean, null, null> => property.bool(initial).named(null, null);
const texture = (): Property<Texture2D | null, null, null> => property.object<Texture2D>('Texture2D').named(null, null);

/** The properties of `BaseMaterial3D`. */
export const BASE_MATERIAL_MEMBERS = /* @__PURE__ */ (() => ({
  /** How alpha is used: one of `TRANSPARENCY_*`. */
  transparency: property.int(0),
  /** Pixels with less alpha are cut out. */
  alpha_scissor_threshold: property.float(0.5),
  /** The size in pixels of the grain of `TRANSPARENCY_ALPHA_HASH`. */
  alpha_hash_scale: property.float(1),
  /** Smooths cut-out edges with MSAA: one of `ALPHA_ANTIALIASING_*`. */
  alpha_antialiasing_mode: property.int(0).named('get_alpha_antialiasing', 'set_alpha_antialiasing'),
  /** How far above the scissor threshold the smoothed edge lies. */
  alpha_antialiasing_edge: property.float(0.3),
  /** How the surface meets what is behind it: one of `BLEND_MODE_*`. */
  blend_mode: property.int(0),
  /** Which side is left undrawn: one of `CULL_*`. */
  cull_mode: property.int(0),
  /** When depth is written: one of `DEPTH_DRAW_*`. */
  depth_draw_mode: property.int(0),
  /** Draws over whatever is nearer. */
  no_depth_test: flag(),
  /** One of `DEPTH_TEST_*`. */
  depth_test: property.int(0),
  /** One of `SHADING_MODE_*`. Per-vertex shading is done per pixel. */
  shading_mode: property.int(1),
  /** One of `DIFFUSE_*`. */
  diffuse_mode: property.int(0),
  /** One of `SPECULAR_*`. */
  specular_mode: property.int(0),
  /** Leaves out ambient light and the sky's reflection. */
  disable_ambient_light: flag(),
  /** Leaves out fog. */
  disable_fog: flag(),
  /** Keeps ambient occlusion from dimming reflections. */
  disable_specular_occlusion: flag(),
  /** Multiplies the albedo by the vertex colour. */
  vertex_color_use_as_albedo: flag(),
  /** Decodes vertex colours from sRGB. */
  vertex_color_is_srgb: flag(),
  /** The base colour. */
  albedo_color: property.value(new Color(1, 1, 1)).named('get_albedo', 'set_albedo'),
  /** Multiplies `albedo_color`. */
  albedo_texture: texture(),
  /** Decodes the albedo texture from sRGB one more time. */
  albedo_texture_force_srgb: flag(),
  /** Reads the albedo texture as a multi-channel signed distance field. */
  albedo_texture_msdf: flag(),
  /** Occlusion, roughness and metallic in red, green and blue, for an `ORMMaterial3D`. */
  orm_texture: texture(),
  /** From 0 for a dielectric to 1 for a metal. */
  metallic: property.float(0),
  /** How much a dielectric reflects; 0.5 is 4%. */
  metallic_specular: property.float(0.5).named('get_specular', 'set_specular'),
  /** Multiplies `metallic`. */
  metallic_texture: texture(),
  /** One of `TEXTURE_CHANNEL_*`. */
  metallic_texture_channel: property.int(0),
  /** From 0 for a mirror to 1 for a matt surface. */
  roughness: property.float(1),
  /** Multiplies `roughness`. */
  roughness_texture: texture(),
  /** One of `TEXTURE_CHANNEL_*`. */
  roughness_texture_channel: property.int(0),
  /** Lets the surface glow. */
  emission_enabled: flag(),
  /** The colour that it gives off. */
  emission: property.value(new Color(0, 0, 0)),
  /** Scales the emission. */
  emission_energy_multiplier: property.float(1),
  /** The emission in nits. */
  emission_intensity: property
    .float(1000)
    .unsupported('there are no physical light units; use emission_energy_multiplier.'),
  /** How `emission` and its texture combine: one of `EMISSION_OP_*`. */
  emission_operator: property.int(0),
  /** Reads the emission texture at the second UV. */
  emission_on_uv2: flag(),
  /** Varies the emission. */
  emission_texture: texture(),
  /** Turns the normal map on. */
  normal_enabled: flag(),
  /** The strength of the normal map. */
  normal_scale: property.float(1),
  /** A tangent-space normal map, with green pointing up. */
  normal_texture: texture(),
  /** Turns bent normals on. */
  bent_normal_enabled: flag().unsupported(NO_EFFECT),
  /** The map for `bent_normal_enabled`. */
  bent_normal_texture: texture(),
  /** Brightens the surface where it turns away. */
  rim_enabled: flag(),
  /** The strength of the rim. */
  rim: property.float(1),
  /** From 0 for the light's colour to 1 for the albedo's. */
  rim_tint: property.float(0.5),
  /** Multiplies `rim` by red and `rim_tint` by green. */
  rim_texture: texture(),
  /** Adds a second highlight, as of varnish. */
  clearcoat_enabled: flag(),
  /** The strength of the coat. */
  clearcoat: property.float(1),
  /** The roughness of the coat. */
  clearcoat_roughness: property.float(0.5),
  /** Multiplies `clearcoat` by red and its roughness by green. */
  clearcoat_texture: texture(),
  /** Stretches highlights. */
  anisotropy_enabled: flag().unsupported(NO_EFFECT),
  /** The strength for `anisotropy_enabled`. */
  anisotropy: property.float(0),
  /** The directions for `anisotropy_enabled`. */
  anisotropy_flowmap: texture(),
  /** Turns the ambient occlusion map on. */
  ao_enabled: flag(),
  /** How much occlusion dims direct light too. */
  ao_light_affect: property.float(0),
  /** Dims ambient light. */
  ao_texture: texture(),
  /** Reads the occlusion texture at the second UV. */
  ao_on_uv2: flag(),
  /** One of `TEXTURE_CHANNEL_*`. */
  ao_texture_channel: property.int(0),
  /** Shifts the textures by parallax, as if the surface had depth. */
  heightmap_enabled: flag(),
  /** The depth, in hundredths of a UV unit. */
  heightmap_scale: property.float(5),
  /** Searches the height map in steps. */
  heightmap_deep_parallax: property
    .bool(false)
    .named('is_heightmap_deep_parallax_enabled', 'set_heightmap_deep_parallax'),
  /** The steps when seen head on. */
  heightmap_min_layers: property
    .int(8)
    .named('get_heightmap_deep_parallax_min_layers', 'set_heightmap_deep_parallax_min_layers'),
  /** The steps when seen edge on. */
  heightmap_max_layers: property
    .int(32)
    .named('get_heightmap_deep_parallax_max_layers', 'set_heightmap_deep_parallax_max_layers'),
  /** Reverses the parallax along U. */
  heightmap_flip_tangent: property
    .bool(false)
    .named('get_heightmap_deep_parallax_flip_tangent', 'set_heightmap_deep_parallax_flip_tangent'),
  /** Reverses the parallax along V. */
  heightmap_flip_binormal: property
    .bool(false)
    .named('get_heightmap_deep_parallax_flip_binormal', 'set_heightmap_deep_parallax_flip_binormal'),
  /** White is high. */
  heightmap_texture: texture(),
  /** Makes white low. */
  heightmap_flip_texture: flag(),
  /** Scatters light under the surface. */
  subsurf_scatter_enabled: flag().unsupported(NO_SCREEN),
  /** The strength for `subsurf_scatter_enabled`. */
  subsurf_scatter_strength: property
    .float(0)
    .named('get_subsurface_scattering_strength', 'set_subsurface_scattering_strength'),
  /** Tunes `subsurf_scatter_enabled` for skin. */
  subsurf_scatter_skin_mode: flag(),
  /** The map for `subsurf_scatter_enabled`. */
  subsurf_scatter_texture: texture(),
  /** Lets light through thin parts. */
  subsurf_scatter_transmittance_enabled: flag().unsupported('use backlight_enabled.'),
  /** The colour of transmitted light. */
  subsurf_scatter_transmittance_color: property
    .value(new Color(1, 1, 1))
    .named('get_transmittance_color', 'set_transmittance_color'),
  /** The map of transmitted light. */
  subsurf_scatter_transmittance_texture: texture(),
  /** How far transmitted light gets. */
  subsurf_scatter_transmittance_depth: property.float(0.1).named('get_transmittance_depth', 'set_transmittance_depth'),
  /** Strengthens transmitted light. */
  subsurf_scatter_transmittance_boost: property.float(0).named('get_transmittance_boost', 'set_transmittance_boost'),
  /** Lights the side that faces away from a light, as on a leaf. */
  backlight_enabled: flag(),
  /** The share of light that gets through. */
  backlight: property.value(new Color(0, 0, 0)),
  /** Adds to `backlight`. */
  backlight_texture: texture(),
  /** Bends what is behind the surface. */
  refraction_enabled: flag().unsupported(NO_SCREEN),
  /** The strength for `refraction_enabled`. */
  refraction_scale: property.float(0.05).named('get_refraction', 'set_refraction'),
  /** The map for `refraction_enabled`. */
  refraction_texture: texture(),
  /** The channel of `refraction_texture`. */
  refraction_texture_channel: property.int(0),
  /** Lays a second albedo and normal map over the first. */
  detail_enabled: flag(),
  /** Where the detail shows, in red. */
  detail_mask: texture(),
  /** How the detail meets the albedo: one of the first four `BLEND_MODE_*`. */
  detail_blend_mode: property.int(0),
  /** One of `DETAIL_UV_*`. */
  detail_uv_layer: property.int(0).named('get_detail_uv', 'set_detail_uv'),
  /** The detail's colour; its alpha is a mask too. */
  detail_albedo: texture(),
  /** The detail's normal map. */
  detail_normal: texture(),
  /** Multiplies the UV. Triplanar mapping uses all three parts. */
  uv1_scale: property.value(Vector3.ONE),
  /** Is added to the UV. */
  uv1_offset: property.value(Vector3.ZERO),
  /** Projects textures along the three axes instead of using the UV. */
  uv1_triplanar: flag(),
  /** How abruptly the three projections meet. */
  uv1_triplanar_sharpness: property
    .float(1)
    .named('get_uv1_triplanar_blend_sharpness', 'set_uv1_triplanar_blend_sharpness'),
  /** Projects along the world's axes instead of the mesh's. */
  uv1_world_triplanar: flag(),
  /** `uv1_scale` for the second UV. */
  uv2_scale: property.value(Vector3.ONE),
  /** `uv1_offset` for the second UV. */
  uv2_offset: property.value(Vector3.ZERO),
  /** `uv1_triplanar` for the second UV. */
  uv2_triplanar: flag(),
  /** `uv1_triplanar_sharpness` for the second UV. */
  uv2_triplanar_sharpness: property
    .float(1)
    .named('get_uv2_triplanar_blend_sharpness', 'set_uv2_triplanar_blend_sharpness'),
  /** `uv1_world_triplanar` for the second UV. */
  uv2_world_triplanar: flag(),
  /** One of `TEXTURE_FILTER_*`. */
  texture_filter: property.int(3),
  /** Tiles textures instead of stretching their edges. */
  texture_repeat: flag(true),
  /** Keeps shadows off the surface. */
  disable_receive_shadows: flag(),
  /** Shows the surface only where it is in shadow, for shadows on a real floor. */
  shadow_to_opacity: flag(),
  /** Turns the mesh to the camera: one of `BILLBOARD_*`. */
  billboard_mode: property.int(0),
  /** Lets a billboard keep its node's scale. */
  billboard_keep_scale: flag(),
  /** The columns of a particle's sprite sheet. */
  particles_anim_h_frames: property.int(1),
  /** The rows of a particle's sprite sheet. */
  particles_anim_v_frames: property.int(1),
  /** Loops a particle's frames. */
  particles_anim_loop: property.bool(false),
  /** Moves vertices along their normals. */
  grow: property.bool(false).named('is_grow_enabled', 'set_grow_enabled'),
  /** How far, in the mesh's units. */
  grow_amount: property.float(0).named('get_grow', 'set_grow'),
  /** Draws the mesh as large as it looks from one metre, at any distance. */
  fixed_size: flag(),
  /** Sizes points. */
  use_point_size: flag().unsupported("WebGPU's points are one pixel wide; use billboard quads in a MultiMesh."),
  /** The size for `use_point_size`. */
  point_size: property.float(1),
  /** Bends the mesh along a particle's trail. */
  use_particle_trails: flag().unsupported(NO_EFFECT),
  /** Pulls the surface's depth towards the camera, to keep a held tool out of walls. */
  use_z_clip_scale: flag(),
  /** The share of its distance that is left. */
  z_clip_scale: property.float(1),
  /** Draws the surface with a field of view of its own. */
  use_fov_override: flag(),
  /** That field of view, in degrees. */
  fov_override: property.float(75),
  /** Fades the surface near others. */
  proximity_fade_enabled: property
    .bool(false)
    .named('is_proximity_fade_enabled', 'set_proximity_fade_enabled')
    .unsupported(NO_SCREEN),
  /** The distance for `proximity_fade_enabled`. */
  proximity_fade_distance: property.float(1),
  /** The texels that the distance field spans. */
  msdf_pixel_range: property.float(4),
  /** The texels by which the distance field's shape grows. */
  msdf_outline_size: property.float(0),
  /** Fades the surface with distance: one of `DISTANCE_FADE_*`. */
  distance_fade_mode: property.int(0).named('get_distance_fade', 'set_distance_fade'),
  /** Where it is invisible. */
  distance_fade_min_distance: property.float(0),
  /** Where it is whole. It may be the smaller of the two. */
  distance_fade_max_distance: property.float(10),
  /** One of `STENCIL_MODE_*`. */
  stencil_mode: property
    .int(0)
    .unsupported('there is no stencil buffer; use a next_pass with grow, or with DEPTH_TEST_INVERTED.'),
  /** The `STENCIL_FLAG_*` bits for `stencil_mode`. */
  stencil_flags: property.int(0),
  /** The `STENCIL_COMPARE_*` for `stencil_mode`. */
  stencil_compare: property.int(0),
  /** The value for `stencil_mode`. */
  stencil_reference: property.int(1),
  /** The colour for `stencil_mode`. */
  stencil_color: property.value(new Color(0, 0, 0)).named('get_stencil_effect_color', 'set_stencil_effect_color'),
  /** The outline for `stencil_mode`. */
  stencil_outline_thickness: property
    .float(0.01)
    .named('get_stencil_effect_outline_thickness', 'set_stencil_effect_outline_thickness'),
}))();
