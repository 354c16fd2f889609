import type { int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { type RenderScene, sun_shadows } from '../../../renderer/index.ts';
import { LIGHT_DATA, Light3D } from './light-3d.ts';
import { light_param } from './light-members.ts';
import { SEND_PROPERTIES } from './visual-instance-3d.ts';

const MEMBERS = {
  /** The number of shadow cascades: one of `SHADOW_*`. */
  directional_shadow_mode: property.int(2).named('get_shadow_mode', 'set_shadow_mode'),
  /** Where the first cascade ends, as a share of the shadows' distance. */
  directional_shadow_split_1: light_param(0.1),
  /** Where the second ends. */
  directional_shadow_split_2: light_param(0.2),
  /** Where the third ends. */
  directional_shadow_split_3: light_param(0.5),
  /** Blends each cascade into the next. */
  directional_shadow_blend_splits: property.bool(false).named('is_blend_splits_enabled', 'set_blend_splits'),
  /** Where shadows start to fade, as a share of their distance. */
  directional_shadow_fade_start: light_param(0.8),
  /** How far from the camera shadows reach. */
  directional_shadow_max_distance: light_param(100),
  /** How far towards the light a cascade keeps true depth. */
  directional_shadow_pancake_size: light_param(20),
  /** Whether it lights surfaces, shows in the sky, or both: one of `SKY_MODE_*`. */
  sky_mode: property.int(0),
};

export interface DirectionalLight3D extends Members<typeof MEMBERS> {}

/** Light from far away, like the sun's, that shines along the node's -Z axis. Eight can shine at once. */
export class DirectionalLight3D extends Light3D {
  static {
    bind_class(DirectionalLight3D, 'DirectionalLight3D', MEMBERS);
  }

  /** One shadow map. */
  static readonly SHADOW_ORTHOGONAL = 0;
  /** Two cascades. */
  static readonly SHADOW_PARALLEL_2_SPLITS = 1;
  /** Four cascades. */
  static readonly SHADOW_PARALLEL_4_SPLITS = 2;
  /** Lights surfaces and shows in the sky. */
  static readonly SKY_MODE_LIGHT_AND_SKY = 0;
  /** Only lights surfaces. */
  static readonly SKY_MODE_LIGHT_ONLY = 1;
  /** Only shows in the sky. */
  static readonly SKY_MODE_SKY_ONLY = 2;

  override [SEND_PROPERTIES](scene: RenderScene, id: int): void {
    super[SEND_PROPERTIES](scene, id);
    const data = this[LIGHT_DATA];
    data.lights_surfaces = this.sky_mode !== DirectionalLight3D.SKY_MODE_SKY_ONLY;
    data.lights_sky = this.sky_mode !== DirectionalLight3D.SKY_MODE_LIGHT_ONLY;
    data.angular_size = (this.light_angular_distance * Math.PI) / 180;
    if (!data.shadow) return;
    const splits = [this.directional_shadow_split_1, this.directional_shadow_split_2, this.directional_shadow_split_3];
    data.shadow = {
      ...data.shadow,
      splits: splits.slice(0, 2 ** this.directional_shadow_mode - 1),
      blend_splits: this.directional_shadow_blend_splits,
      distance: this.directional_shadow_max_distance,
      fade_start: this.directional_shadow_fade_start,
      pancake: this.directional_shadow_pancake_size,
    };
    scene.use_feature(sun_shadows);
  }
}
