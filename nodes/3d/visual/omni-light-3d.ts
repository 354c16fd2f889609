import type { int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { local_lights, type RenderScene } from '../../../renderer/index.ts';
import { LIGHT_DATA, Light3D } from './light-3d.ts';
import { light_param } from './light-members.ts';
import { SEND_PROPERTIES } from './visual-instance-3d.ts';

const MEMBERS = {
  /** How far it reaches, in metres. The node's scale does not change this. */
  omni_range: light_param(5),
  /** The power of the distance that it is divided by: 2 is physically right. */
  omni_attenuation: light_param(1),
  /** One of `SHADOW_*`. */
  omni_shadow_mode: property
    .int(1)
    .named('get_shadow_mode', 'set_shadow_mode')
    .unsupported('its shadow is always a cube.'),
};

export interface OmniLight3D extends Members<typeof MEMBERS> {}

/** Light from a point in every direction, like a bulb's. */
export class OmniLight3D extends Light3D {
  static {
    bind_class(OmniLight3D, 'OmniLight3D', MEMBERS);
  }

  /** Two curved shadow maps. */
  static readonly SHADOW_DUAL_PARABOLOID = 0;
  /** Six flat shadow maps. */
  static readonly SHADOW_CUBE = 1;

  constructor() {
    super();
    this[LIGHT_DATA].kind = 'omni';
    this.light_specular = 0.5;
    this.shadow_normal_bias = 1;
  }

  override [SEND_PROPERTIES](scene: RenderScene, id: int): void {
    super[SEND_PROPERTIES](scene, id);
    const data = this[LIGHT_DATA];
    data.range = Math.max(this.omni_range, 0.001);
    data.decay = this.omni_attenuation;
    scene.use_feature(local_lights);
  }
}
