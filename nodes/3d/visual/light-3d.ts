import { push_error } from '../../../engine/log.ts';
import type { float, int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { CLASS_INFO } from '../../../engine/object/hooks.ts';
import type { Members } from '../../../engine/object/members.ts';
import { LightData, type RenderScene, type ShadowData } from '../../../renderer/index.ts';
import { LIGHT_MEMBERS } from './light-members.ts';
import { ENTER_SCENE, EXIT_SCENE, SEND_PROPERTIES, VisualInstance3D } from './visual-instance-3d.ts';

/** `light[LIGHT_DATA]`: what the renderer reads. */
export const LIGHT_DATA: unique symbol = Symbol('light_data');

/** For each `PARAM_*`, the properties that stand for it in one kind of light or another. */
const PARAMS = `light_energy light_indirect_energy light_volumetric_fog_energy light_specular omni_range,spot_range
light_size omni_attenuation,spot_attenuation spot_angle spot_angle_attenuation directional_shadow_max_distance
directional_shadow_split_1 directional_shadow_split_2 directional_shadow_split_3 directional_shadow_fade_start
shadow_normal_bias shadow_bias directional_shadow_pancake_size shadow_opacity shadow_blur shadow_transmittance_bias
light_intensity_lumens`;

function shadow_of(light: Light3D): ShadowData {
  return {
    bias: light.shadow_bias,
    normal_bias: light.shadow_normal_bias,
    opacity: light.shadow_opacity,
    blur: light.shadow_blur,
    reverse_cull: light.shadow_reverse_cull_face,
    caster_mask: light.shadow_caster_mask,
    splits: [],
    blend_splits: false,
    distance: 0,
    fade_start: 1,
    pancake: 0,
  };
}

export interface Light3D extends Members<typeof LIGHT_MEMBERS> {}

/** What all lights have. */
export class Light3D extends VisualInstance3D {
  static {
    bind_class(Light3D, 'Light3D', LIGHT_MEMBERS, { abstract: true });
  }

  /** `light_energy`. */
  static readonly PARAM_ENERGY = 0;
  /** `light_indirect_energy`. */
  static readonly PARAM_INDIRECT_ENERGY = 1;
  /** `light_volumetric_fog_energy`. */
  static readonly PARAM_VOLUMETRIC_FOG_ENERGY = 2;
  /** `light_specular`. */
  static readonly PARAM_SPECULAR = 3;
  /** `omni_range` or `spot_range`. */
  static readonly PARAM_RANGE = 4;
  /** `light_size`. */
  static readonly PARAM_SIZE = 5;
  /** `omni_attenuation` or `spot_attenuation`. */
  static readonly PARAM_ATTENUATION = 6;
  /** `spot_angle`. */
  static readonly PARAM_SPOT_ANGLE = 7;
  /** `spot_angle_attenuation`. */
  static readonly PARAM_SPOT_ATTENUATION = 8;
  /** `directional_shadow_max_distance`. */
  static readonly PARAM_SHADOW_MAX_DISTANCE = 9;
  /** `directional_shadow_split_1`. */
  static readonly PARAM_SHADOW_SPLIT_1_OFFSET = 10;
  /** `directional_shadow_split_2`. */
  static readonly PARAM_SHADOW_SPLIT_2_OFFSET = 11;
  /** `directional_shadow_split_3`. */
  static readonly PARAM_SHADOW_SPLIT_3_OFFSET = 12;
  /** `directional_shadow_fade_start`. */
  static readonly PARAM_SHADOW_FADE_START = 13;
  /** `shadow_normal_bias`. */
  static readonly PARAM_SHADOW_NORMAL_BIAS = 14;
  /** `shadow_bias`. */
  static readonly PARAM_SHADOW_BIAS = 15;
  /** `directional_shadow_pancake_size`. */
  static readonly PARAM_SHADOW_PANCAKE_SIZE = 16;
  /** `shadow_opacity`. */
  static readonly PARAM_SHADOW_OPACITY = 17;
  /** `shadow_blur`. */
  static readonly PARAM_SHADOW_BLUR = 18;
  /** `shadow_transmittance_bias`. */
  static readonly PARAM_TRANSMITTANCE_BIAS = 19;
  /** `light_intensity_lumens`. */
  static readonly PARAM_INTENSITY = 20;
  /** The number of parameters. */
  static readonly PARAM_MAX = 21;
  /** Left out of Godot's baking. */
  static readonly BAKE_DISABLED = 0;
  /** Baked whole by Godot. */
  static readonly BAKE_STATIC = 1;
  /** Only its bounces are baked by Godot. */
  static readonly BAKE_DYNAMIC = 2;

  readonly [LIGHT_DATA]: LightData = new LightData();
  /** The parameters that this kind of light has no property for. */
  readonly #spare_params: float[] = [];

  /** One of the `PARAM_*` numbers. */
  get_param(param: int): float {
    const name = this.#property_for(param);
    return name ? (this.get(name) as float) : (this.#spare_params[param] ?? 0);
  }

  /** Sets one of the `PARAM_*` numbers. */
  set_param(param: int, value: float): void {
    const name = this.#property_for(param);
    if (name) this.set(name, value);
    else this.#spare_params[param] = value;
  }

  override [ENTER_SCENE](scene: RenderScene, id: int): void {
    this[LIGHT_DATA].instance = id;
    this[SEND_PROPERTIES](scene, id);
    scene.add_light(this[LIGHT_DATA]);
  }

  override [EXIT_SCENE](scene: RenderScene, _id: int): void {
    scene.remove_light(this[LIGHT_DATA]);
  }

  override [SEND_PROPERTIES](scene: RenderScene, id: int): void {
    scene.set_layers(id, this.editor_only ? 0 : this.layers);
    const data = this[LIGHT_DATA];
    const { r, g, b } = this.light_color.srgb_to_linear();
    const energy = this.light_negative ? -this.light_energy : this.light_energy;
    data.color[0] = r * energy;
    data.color[1] = g * energy;
    data.color[2] = b * energy;
    data.specular = this.light_specular;
    data.cull_mask = this.light_cull_mask;
    data.energy = energy;
    data.fade = this.distance_fade_enabled
      ? { begin: this.distance_fade_begin, shadow: this.distance_fade_shadow, length: this.distance_fade_length }
      : null;
    data.shadow = this.shadow_enabled ? shadow_of(this) : null;
  }

  #property_for(param: int): string | undefined {
    const names = PARAMS.split(/\s/)[param]?.split(',');
    if (!names) push_error(`${param} is not one of Light3D.PARAM_*.`);
    return names?.find((name) => this[CLASS_INFO].properties.has(name));
  }
}
