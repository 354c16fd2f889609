import type { int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import type { Members } from '../../../engine/object/members.ts';
import { local_lights, type RenderScene } from '../../../renderer/index.ts';
import { LIGHT_DATA, Light3D } from './light-3d.ts';
import { light_param } from './light-members.ts';
import { SEND_PROPERTIES } from './visual-instance-3d.ts';

const MEMBERS = {
  /** How far it reaches, in metres. The node's scale does not change this. */
  spot_range: light_param(5),
  /** The power of the distance that it is divided by: 2 is physically right. */
  spot_attenuation: light_param(1),
  /** Degrees from the middle of the cone to its edge. */
  spot_angle: light_param(45),
  /** Shapes the fade towards the edge: a lower value gives a harder edge. */
  spot_angle_attenuation: light_param(1),
};

export interface SpotLight3D extends Members<typeof MEMBERS> {}

/** Light from a point, in a cone around the node's -Z axis. */
export class SpotLight3D extends Light3D {
  static {
    bind_class(SpotLight3D, 'SpotLight3D', MEMBERS);
  }

  constructor() {
    super();
    this[LIGHT_DATA].kind = 'spot';
    this.light_specular = 0.5;
    this.shadow_bias = 0.03;
    this.shadow_normal_bias = 1;
  }

  override [SEND_PROPERTIES](scene: RenderScene, id: int): void {
    super[SEND_PROPERTIES](scene, id);
    const data = this[LIGHT_DATA];
    data.range = Math.max(this.spot_range, 0.001);
    data.decay = this.spot_attenuation;
    data.cone_angle = (this.spot_angle * Math.PI) / 180;
    data.cone_power = 1 / Math.max(this.spot_angle_attenuation, 1e-4);
    scene.use_feature(local_lights);
  }
}
