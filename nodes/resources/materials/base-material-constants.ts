import { Material } from './material.ts';

/** Holds the constants of `BaseMaterial3D`, which inherits them. It is no class of Godot's. */
export class BaseMaterialConstants extends Material {
  /** `albedo_texture`. */
  static readonly TEXTURE_ALBEDO = 0;
  /** `metallic_texture`. */
  static readonly TEXTURE_METALLIC = 1;
  /** `roughness_texture`. */
  static readonly TEXTURE_ROUGHNESS = 2;
  /** `emission_texture`. */
  static readonly TEXTURE_EMISSION = 3;
  /** `normal_texture`. */
  static readonly TEXTURE_NORMAL = 4;
  /** `bent_normal_texture`. */
  static readonly TEXTURE_BENT_NORMAL = 18;
  /** `rim_texture`. */
  static readonly TEXTURE_RIM = 5;
  /** `clearcoat_texture`. */
  static readonly TEXTURE_CLEARCOAT = 6;
  /** `anisotropy_flowmap`. */
  static readonly TEXTURE_FLOWMAP = 7;
  /** `ao_texture`. */
  static readonly TEXTURE_AMBIENT_OCCLUSION = 8;
  /** `heightmap_texture`. */
  static readonly TEXTURE_HEIGHTMAP = 9;
  /** `subsurf_scatter_texture`. */
  static readonly TEXTURE_SUBSURFACE_SCATTERING = 10;
  /** `subsurf_scatter_transmittance_texture`. */
  static readonly TEXTURE_SUBSURFACE_TRANSMITTANCE = 11;
  /** `backlight_texture`. */
  static readonly TEXTURE_BACKLIGHT = 12;
  /** `refraction_texture`. */
  static readonly TEXTURE_REFRACTION = 13;
  /** `detail_mask`. */
  static readonly TEXTURE_DETAIL_MASK = 14;
  /** `detail_albedo`. */
  static readonly TEXTURE_DETAIL_ALBEDO = 15;
  /** `detail_normal`. */
  static readonly TEXTURE_DETAIL_NORMAL = 16;
  /** `orm_texture`. */
  static readonly TEXTURE_ORM = 17;
  /** The number of these. */
  static readonly TEXTURE_MAX = 19;
  /** The nearest texel. */
  static readonly TEXTURE_FILTER_NEAREST = 0;
  /** A blend of four texels. */
  static readonly TEXTURE_FILTER_LINEAR = 1;
  /** The nearest texel, with mipmaps. */
  static readonly TEXTURE_FILTER_NEAREST_WITH_MIPMAPS = 2;
  /** A blend of texels, with mipmaps. */
  static readonly TEXTURE_FILTER_LINEAR_WITH_MIPMAPS = 3;
  /** As `TEXTURE_FILTER_NEAREST_WITH_MIPMAPS`. */
  static readonly TEXTURE_FILTER_NEAREST_WITH_MIPMAPS_ANISOTROPIC = 4;
  /** A blend of texels that stays sharp at a slant. */
  static readonly TEXTURE_FILTER_LINEAR_WITH_MIPMAPS_ANISOTROPIC = 5;
  /** The number of these. */
  static readonly TEXTURE_FILTER_MAX = 6;
  /** The first UV. */
  static readonly DETAIL_UV_1 = 0;
  /** The second UV. */
  static readonly DETAIL_UV_2 = 1;
  /** Opaque. */
  static readonly TRANSPARENCY_DISABLED = 0;
  /** Blended, sorted, and casting no shadow. */
  static readonly TRANSPARENCY_ALPHA = 1;
  /** Cut out below a threshold. */
  static readonly TRANSPARENCY_ALPHA_SCISSOR = 2;
  /** Dithered. */
  static readonly TRANSPARENCY_ALPHA_HASH = 3;
  /** Blended, with its opaque parts drawn first and casting shadows. */
  static readonly TRANSPARENCY_ALPHA_DEPTH_PRE_PASS = 4;
  /** The number of these. */
  static readonly TRANSPARENCY_MAX = 5;
  /** The albedo, unlit. */
  static readonly SHADING_MODE_UNSHADED = 0;
  /** Lit. */
  static readonly SHADING_MODE_PER_PIXEL = 1;
  /** Lit, as `SHADING_MODE_PER_PIXEL`. */
  static readonly SHADING_MODE_PER_VERTEX = 2;
  /** The number of these. */
  static readonly SHADING_MODE_MAX = 3;
  /** `emission_enabled`. */
  static readonly FEATURE_EMISSION = 0;
  /** `normal_enabled`. */
  static readonly FEATURE_NORMAL_MAPPING = 1;
  /** `rim_enabled`. */
  static readonly FEATURE_RIM = 2;
  /** `clearcoat_enabled`. */
  static readonly FEATURE_CLEARCOAT = 3;
  /** `anisotropy_enabled`. */
  static readonly FEATURE_ANISOTROPY = 4;
  /** `ao_enabled`. */
  static readonly FEATURE_AMBIENT_OCCLUSION = 5;
  /** `heightmap_enabled`. */
  static readonly FEATURE_HEIGHT_MAPPING = 6;
  /** `subsurf_scatter_enabled`. */
  static readonly FEATURE_SUBSURFACE_SCATTERING = 7;
  /** `subsurf_scatter_transmittance_enabled`. */
  static readonly FEATURE_SUBSURFACE_TRANSMITTANCE = 8;
  /** `backlight_enabled`. */
  static readonly FEATURE_BACKLIGHT = 9;
  /** `refraction_enabled`. */
  static readonly FEATURE_REFRACTION = 10;
  /** `detail_enabled`. */
  static readonly FEATURE_DETAIL = 11;
  /** `bent_normal_enabled`. */
  static readonly FEATURE_BENT_NORMAL_MAPPING = 12;
  /** The number of these. */
  static readonly FEATURE_MAX = 13;
  /** Covers the background by its alpha. */
  static readonly BLEND_MODE_MIX = 0;
  /** Adds to the background. */
  static readonly BLEND_MODE_ADD = 1;
  /** Subtracts from the background. */
  static readonly BLEND_MODE_SUB = 2;
  /** Multiplies the background. */
  static readonly BLEND_MODE_MUL = 3;
  /** Covers the background, with colour already multiplied by alpha. */
  static readonly BLEND_MODE_PREMULT_ALPHA = 4;
  /** Hard edges. */
  static readonly ALPHA_ANTIALIASING_OFF = 0;
  /** Alpha decides how many samples are covered. */
  static readonly ALPHA_ANTIALIASING_ALPHA_TO_COVERAGE = 1;
  /** As `ALPHA_ANTIALIASING_ALPHA_TO_COVERAGE`. */
  static readonly ALPHA_ANTIALIASING_ALPHA_TO_COVERAGE_AND_TO_ONE = 2;
  /** Unless the surface is blended. */
  static readonly DEPTH_DRAW_OPAQUE_ONLY = 0;
  /** Even if it is blended. */
  static readonly DEPTH_DRAW_ALWAYS = 1;
  /** Never. */
  static readonly DEPTH_DRAW_DISABLED = 2;
  /** Draws what is in front. */
  static readonly DEPTH_TEST_DEFAULT = 0;
  /** Draws what is hidden. */
  static readonly DEPTH_TEST_INVERTED = 1;
  /** Draws the front. */
  static readonly CULL_BACK = 0;
  /** Draws the back. */
  static readonly CULL_FRONT = 1;
  /** Draws both sides. */
  static readonly CULL_DISABLED = 2;
  /** `no_depth_test`. */
  static readonly FLAG_DISABLE_DEPTH_TEST = 0;
  /** `vertex_color_use_as_albedo`. */
  static readonly FLAG_ALBEDO_FROM_VERTEX_COLOR = 1;
  /** `vertex_color_is_srgb`. */
  static readonly FLAG_SRGB_VERTEX_COLOR = 2;
  /** `use_point_size`. */
  static readonly FLAG_USE_POINT_SIZE = 3;
  /** `fixed_size`. */
  static readonly FLAG_FIXED_SIZE = 4;
  /** `billboard_keep_scale`. */
  static readonly FLAG_BILLBOARD_KEEP_SCALE = 5;
  /** `uv1_triplanar`. */
  static readonly FLAG_UV1_USE_TRIPLANAR = 6;
  /** `uv2_triplanar`. */
  static readonly FLAG_UV2_USE_TRIPLANAR = 7;
  /** `uv1_world_triplanar`. */
  static readonly FLAG_UV1_USE_WORLD_TRIPLANAR = 8;
  /** `uv2_world_triplanar`. */
  static readonly FLAG_UV2_USE_WORLD_TRIPLANAR = 9;
  /** `ao_on_uv2`. */
  static readonly FLAG_AO_ON_UV2 = 10;
  /** `emission_on_uv2`. */
  static readonly FLAG_EMISSION_ON_UV2 = 11;
  /** `albedo_texture_force_srgb`. */
  static readonly FLAG_ALBEDO_TEXTURE_FORCE_SRGB = 12;
  /** `disable_receive_shadows`. */
  static readonly FLAG_DONT_RECEIVE_SHADOWS = 13;
  /** `disable_ambient_light`. */
  static readonly FLAG_DISABLE_AMBIENT_LIGHT = 14;
  /** `shadow_to_opacity`. */
  static readonly FLAG_USE_SHADOW_TO_OPACITY = 15;
  /** `texture_repeat`. */
  static readonly FLAG_USE_TEXTURE_REPEAT = 16;
  /** `heightmap_flip_texture`. */
  static readonly FLAG_INVERT_HEIGHTMAP = 17;
  /** `subsurf_scatter_skin_mode`. */
  static readonly FLAG_SUBSURFACE_MODE_SKIN = 18;
  /** `use_particle_trails`. */
  static readonly FLAG_PARTICLE_TRAILS_MODE = 19;
  /** `albedo_texture_msdf`. */
  static readonly FLAG_ALBEDO_TEXTURE_MSDF = 20;
  /** `disable_fog`. */
  static readonly FLAG_DISABLE_FOG = 21;
  /** `disable_specular_occlusion`. */
  static readonly FLAG_DISABLE_SPECULAR_OCCLUSION = 22;
  /** `use_z_clip_scale`. */
  static readonly FLAG_USE_Z_CLIP_SCALE = 23;
  /** `use_fov_override`. */
  static readonly FLAG_USE_FOV_OVERRIDE = 24;
  /** The number of these. */
  static readonly FLAG_MAX = 25;
  /** Varies with roughness. */
  static readonly DIFFUSE_BURLEY = 0;
  /** The cosine law. */
  static readonly DIFFUSE_LAMBERT = 1;
  /** Reaches round the edge as roughness grows. */
  static readonly DIFFUSE_LAMBERT_WRAP = 2;
  /** A hard edge, softened by roughness. */
  static readonly DIFFUSE_TOON = 3;
  /** A physical highlight. */
  static readonly SPECULAR_SCHLICK_GGX = 0;
  /** A flat blob. */
  static readonly SPECULAR_TOON = 1;
  /** No highlight. */
  static readonly SPECULAR_DISABLED = 2;
  /** Does not turn. */
  static readonly BILLBOARD_DISABLED = 0;
  /** Faces the camera. */
  static readonly BILLBOARD_ENABLED = 1;
  /** Faces the camera, but stays upright. */
  static readonly BILLBOARD_FIXED_Y = 2;
  /** Faces the camera, with each particle's angle and frame. */
  static readonly BILLBOARD_PARTICLES = 3;
  /** The red channel. */
  static readonly TEXTURE_CHANNEL_RED = 0;
  /** The green channel. */
  static readonly TEXTURE_CHANNEL_GREEN = 1;
  /** The blue channel. */
  static readonly TEXTURE_CHANNEL_BLUE = 2;
  /** The alpha channel. */
  static readonly TEXTURE_CHANNEL_ALPHA = 3;
  /** The mean of red, green and blue. */
  static readonly TEXTURE_CHANNEL_GRAYSCALE = 4;
  /** Adds the colour to the texture. */
  static readonly EMISSION_OP_ADD = 0;
  /** Multiplies the texture by the colour. */
  static readonly EMISSION_OP_MULTIPLY = 1;
  /** No fade. */
  static readonly DISTANCE_FADE_DISABLED = 0;
  /** Blends each pixel by its distance. */
  static readonly DISTANCE_FADE_PIXEL_ALPHA = 1;
  /** Dithers each pixel by its distance. */
  static readonly DISTANCE_FADE_PIXEL_DITHER = 2;
  /** Dithers by the distance of the node's origin. */
  static readonly DISTANCE_FADE_OBJECT_DITHER = 3;
  /** Unsupported: there is no stencil buffer. */
  static readonly STENCIL_MODE_DISABLED = 0;
  /** Unsupported: there is no stencil buffer. */
  static readonly STENCIL_MODE_OUTLINE = 1;
  /** Unsupported: there is no stencil buffer. */
  static readonly STENCIL_MODE_XRAY = 2;
  /** Unsupported: there is no stencil buffer. */
  static readonly STENCIL_MODE_CUSTOM = 3;
  /** Unsupported: there is no stencil buffer. */
  static readonly STENCIL_FLAG_READ = 1;
  /** Unsupported: there is no stencil buffer. */
  static readonly STENCIL_FLAG_WRITE = 2;
  /** Unsupported: there is no stencil buffer. */
  static readonly STENCIL_FLAG_WRITE_DEPTH_FAIL = 4;
  /** Unsupported: there is no stencil buffer. */
  static readonly STENCIL_COMPARE_ALWAYS = 0;
  /** Unsupported: there is no stencil buffer. */
  static readonly STENCIL_COMPARE_LESS = 1;
  /** Unsupported: there is no stencil buffer. */
  static readonly STENCIL_COMPARE_EQUAL = 2;
  /** Unsupported: there is no stencil buffer. */
  static readonly STENCIL_COMPARE_LESS_OR_EQUAL = 3;
  /** Unsupported: there is no stencil buffer. */
  static readonly STENCIL_COMPARE_GREATER = 4;
  /** Unsupported: there is no stencil buffer. */
  static readonly STENCIL_COMPARE_NOT_EQUAL = 5;
  /** Unsupported: there is no stencil buffer. */
  static readonly STENCIL_COMPARE_GREATER_OR_EQUAL = 6;
}
