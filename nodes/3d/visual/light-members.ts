import { Color } from '../../../engine/math/color.ts';
import type { float } from '../../../engine/numbers.ts';
import { type Property, property } from '../../../engine/object/members.ts';
import type { Texture2D } from '../../resources/textures/texture-2d.ts';

const NO_UNITS = 'there are no physical light units; use light_energy and light_color.';

/** A property that has no methods of its own: `set_param` reaches it. */
export const light_param = (initial: float): Property<float, null, null> => property.float(initial).named(null, null);

/** The properties of `Light3D`. */
export const LIGHT_MEMBERS = {
  /** The strength of an omni or spot light in lumens. */
  light_intensity_lumens: light_param(1000).unsupported(NO_UNITS),
  /** The strength of a directional light in lux. */
  light_intensity_lux: light_param(100000).unsupported(NO_UNITS),
  /** The colour temperature in kelvin. */
  light_temperature: property.float(6500).named('get_temperature', 'set_temperature').unsupported(NO_UNITS),
  /** The colour, in sRGB. */
  light_color: property.value(new Color(1, 1, 1)).named('get_color', 'set_color'),
  /** The strength. At 1, a white surface that faces a directional light shows its colour. */
  light_energy: light_param(1),
  /** Kept for Godot's sake: there is no bounced light for it to scale. */
  light_indirect_energy: light_param(1),
  /** Kept for Godot's sake: there is no volumetric fog for it to light. */
  light_volumetric_fog_energy: light_param(1),
  /** A picture for the light to cast. */
  light_projector: property
    .object<Texture2D>('Texture2D')
    .named('get_projector', 'set_projector')
    .unsupported('lights cast no pictures.'),
  /** The radius of an omni or spot light's source. */
  light_size: light_param(0).unsupported('lights are points; use shadow_blur.'),
  /** The angle that a directional light's source spans. */
  light_angular_distance: light_param(0).unsupported('it widens the sun in the sky only; use shadow_blur.'),
  /** Darkens instead of lighting. */
  light_negative: property.bool(false).named('is_negative', 'set_negative'),
  /** The strength of its highlights. */
  light_specular: light_param(1),
  /** One of `BAKE_*`. Kept for Godot's sake: every light is computed each frame. */
  light_bake_mode: property.int(2).named('get_bake_mode', 'set_bake_mode'),
  /** The render layers that it shines on. */
  light_cull_mask: property.int(0xffffffff).named('get_cull_mask', 'set_cull_mask'),
  /** Has it cast shadows. */
  shadow_enabled: property.bool(false).named('has_shadow', 'set_shadow'),
  /** Moves shadows away from the light, against stripes on lit surfaces. */
  shadow_bias: light_param(0.1),
  /** Moves shadows along the surface's normal, to the same end. */
  shadow_normal_bias: light_param(2),
  /** Casts shadows from back faces instead of front faces. */
  shadow_reverse_cull_face: property.bool(false),
  /** Kept for Godot's sake: there is no transmitted light for it to shift. */
  shadow_transmittance_bias: light_param(0.05),
  /** How dark its shadows are, from 0 to 1. */
  shadow_opacity: light_param(1),
  /** How soft the edges of its shadows are. */
  shadow_blur: light_param(1),
  /** The render layers that cast its shadows. */
  shadow_caster_mask: property.int(0xffffffff),
  /** Fades an omni or spot light as the camera moves away. */
  distance_fade_enabled: property.bool(false).named('is_distance_fade_enabled', 'set_enable_distance_fade'),
  /** Where the fade starts. */
  distance_fade_begin: property.float(40),
  /** Where its shadows start to fade. */
  distance_fade_shadow: property.float(50),
  /** The length of the fade. */
  distance_fade_length: property.float(10),
  /** A light for Godot's editor alone, which does not shine in a game. */
  editor_only: property.bool(false).named('is_editor_only'),
};
