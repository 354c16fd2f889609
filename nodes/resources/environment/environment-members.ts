import { Color } from '../../../engine/math/color.ts';
import { Vector3 } from '../../../engine/math/vector3.ts';
import { property } from '../../../engine/object/members.ts';
import type { Texture2D } from '../textures/texture-2d.ts';
import type { Sky } from './sky.ts';

const BLACK = new Color(0, 0, 0);
const COSMETIC = 'it is only cosmetic, and is skipped.';

/** The properties of `Environment`. */
export const ENVIRONMENT_MEMBERS = {
  /** What is behind everything: one of `BG_*`. */
  background_mode: property
    .int(0)
    .named('get_background', 'set_background')
    .unsupported('the clear colour is shown.', [1, 2]),
  /** The colour for `BG_COLOR`. */
  background_color: property.value(BLACK).named('get_bg_color', 'set_bg_color'),
  /** Multiplies the background, and the light that comes from it. */
  background_energy_multiplier: property.float(1).named('get_bg_energy_multiplier', 'set_bg_energy_multiplier'),
  /** The background's luminance in nits, for physical light units. */
  background_intensity: property
    .float(30000)
    .named('get_bg_intensity', 'set_bg_intensity')
    .unsupported('there are no physical light units.'),
  /** The sky, for the background, the ambient light and reflections. */
  sky: property.object<Sky>('Sky'),
  /** The vertical field of view that the sky is drawn with, in degrees; 0 for the camera's. */
  sky_custom_fov: property.float(0),
  /** Euler angles that turn the sky, in radians. */
  sky_rotation: property.value(Vector3.ZERO),
  /** Where ambient light comes from: one of `AMBIENT_SOURCE_*`. */
  ambient_light_source: property.int(0).named('get_ambient_source', 'set_ambient_source'),
  /** The ambient light that does not come from the sky. */
  ambient_light_color: property.value(BLACK),
  /** The sky's share of the ambient light, from 0 to 1. */
  ambient_light_sky_contribution: property.float(1),
  /** Multiplies `ambient_light_color`. */
  ambient_light_energy: property.float(1),
  /** What surfaces mirror: one of `REFLECTION_SOURCE_*`. */
  reflected_light_source: property.int(0).named('get_reflection_source', 'set_reflection_source'),
  /** How light is fitted to the screen's range: one of `TONE_MAPPER_*`. */
  tonemap_mode: property.int(0).named('get_tonemapper', 'set_tonemapper'),
  /** Multiplies all light before that. */
  tonemap_exposure: property.float(1),
  /** The light that the Reinhard, filmic and ACES mappers show as white. */
  tonemap_white: property.float(1),
  /** The same for AgX. */
  tonemap_agx_white: property.float(16.29),
  /** The contrast of AgX. */
  tonemap_agx_contrast: property.float(1.25),
  /** Screen-space reflections. */
  ssr_enabled: property.bool(false).named('is_ssr_enabled').unsupported(COSMETIC),
  /** Screen-space ambient occlusion. */
  ssao_enabled: property.bool(false).named('is_ssao_enabled').unsupported(COSMETIC),
  /** Screen-space indirect light. */
  ssil_enabled: property.bool(false).named('is_ssil_enabled').unsupported(COSMETIC),
  /** Global illumination from distance fields. */
  sdfgi_enabled: property.bool(false).named('is_sdfgi_enabled').unsupported(COSMETIC),
  /** Light that bleeds from bright places. */
  glow_enabled: property.bool(false).named('is_glow_enabled').unsupported(COSMETIC),
  /** Turns fog on. */
  fog_enabled: property.bool(false).named('is_fog_enabled'),
  /** How fog thickens: one of `FOG_MODE_*`. Setting it puts `fog_density` back to that mode's default. */
  fog_mode: property.int(0),
  /** The fog's colour. */
  fog_light_color: property.value(new Color(0.518, 0.553, 0.608)),
  /** Multiplies that colour. */
  fog_light_energy: property.float(1),
  /** How much the fog glows towards a directional light. */
  fog_sun_scatter: property.float(0),
  /** The share lost in each metre; for depth fog, the most that is lost. */
  fog_density: property.float(0.01),
  /** How much the fog takes the sky's colour, from 0 to 1. */
  fog_aerial_perspective: property.float(0),
  /** How much the fog hides the background, from 0 to 1. */
  fog_sky_affect: property.float(1),
  /** The height below which `fog_height_density` adds fog. */
  fog_height: property.float(0),
  /** The share lost for each metre below that height; above it, if negative. */
  fog_height_density: property.float(0),
  /** The power that shapes depth fog. */
  fog_depth_curve: property.float(1),
  /** The distance at which depth fog begins. */
  fog_depth_begin: property.float(10),
  /** The distance at which it is thickest. */
  fog_depth_end: property.float(100),
  /** Fog that lights and shadows pass through. */
  volumetric_fog_enabled: property.bool(false).named('is_volumetric_fog_enabled').unsupported(COSMETIC),
  /** Turns the three adjustments below on. */
  adjustment_enabled: property.bool(false).named('is_adjustment_enabled'),
  /** Multiplies the picture. */
  adjustment_brightness: property.float(1),
  /** Above 1 it spreads colours away from grey. */
  adjustment_contrast: property.float(1),
  /** At 0 the picture has no colour. */
  adjustment_saturation: property.float(1),
  /** A table that remaps colours. */
  adjustment_color_correction: property.object<Texture2D>('Texture2D,Texture3D').unsupported(COSMETIC),
};
