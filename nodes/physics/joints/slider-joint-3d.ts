import type { float, int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import type { Members } from '../../../engine/object/members.ts';
import { slider_recipe } from '../../../engine/physics/joint-recipes.ts';
import type { JointRecipe } from '../../../engine/physics/physics-joint.ts';
import { Joint3D, RECIPE } from './joint-3d.ts';
import { ignored, parameter, read_indexed, write_indexed } from './joint-parameters.ts';

const MEMBERS = {
  /** How far it slides along +X. */
  'linear_limit/upper_distance': parameter(1),
  /** Where it stops along -X. Above the upper limit, there are no limits. */
  'linear_limit/lower_distance': parameter(-1),
  /** Ignored by Jolt. */
  'linear_limit/softness': ignored(1),
  /** Ignored by Jolt. */
  'linear_limit/restitution': ignored(0.7),
  /** Ignored by Jolt. */
  'linear_limit/damping': ignored(1),
  /** Ignored by Jolt. */
  'linear_motion/softness': ignored(1),
  /** Ignored by Jolt. */
  'linear_motion/restitution': ignored(0.7),
  /** Ignored by Jolt. */
  'linear_motion/damping': ignored(0),
  /** Ignored by Jolt. */
  'linear_ortho/softness': ignored(1),
  /** Ignored by Jolt. */
  'linear_ortho/restitution': ignored(0.7),
  /** Ignored by Jolt. */
  'linear_ortho/damping': ignored(1),
  /** Ignored by Jolt. */
  'angular_limit/upper_angle': ignored(0),
  /** Ignored by Jolt. */
  'angular_limit/lower_angle': ignored(0),
  /** Ignored by Jolt. */
  'angular_limit/softness': ignored(1),
  /** Ignored by Jolt. */
  'angular_limit/restitution': ignored(0.7),
  /** Ignored by Jolt. */
  'angular_limit/damping': ignored(0),
  /** Ignored by Jolt. */
  'angular_motion/softness': ignored(1),
  /** Ignored by Jolt. */
  'angular_motion/restitution': ignored(0.7),
  /** Ignored by Jolt. */
  'angular_motion/damping': ignored(1),
  /** Ignored by Jolt. */
  'angular_ortho/softness': ignored(1),
  /** Ignored by Jolt. */
  'angular_ortho/restitution': ignored(0.7),
  /** Ignored by Jolt. */
  'angular_ortho/damping': ignored(1),
};

/** In the order of the constants. */
const PARAMS = /* @__PURE__ */ Object.keys(MEMBERS);

export interface SliderJoint3D extends Members<typeof MEMBERS> {}

/** Lets the bodies slide along its X axis, like a drawer. */
export class SliderJoint3D extends Joint3D {
  static {
    bind_class(SliderJoint3D, 'SliderJoint3D', MEMBERS);
  }

  /** Stands for `linear_limit/upper_distance`. */
  static readonly PARAM_LINEAR_LIMIT_UPPER = 0;
  /** Stands for `linear_limit/lower_distance`. */
  static readonly PARAM_LINEAR_LIMIT_LOWER = 1;
  /** Stands for `linear_limit/softness`. */
  static readonly PARAM_LINEAR_LIMIT_SOFTNESS = 2;
  /** Stands for `linear_limit/restitution`. */
  static readonly PARAM_LINEAR_LIMIT_RESTITUTION = 3;
  /** Stands for `linear_limit/damping`. */
  static readonly PARAM_LINEAR_LIMIT_DAMPING = 4;
  /** Stands for `linear_motion/softness`. */
  static readonly PARAM_LINEAR_MOTION_SOFTNESS = 5;
  /** Stands for `linear_motion/restitution`. */
  static readonly PARAM_LINEAR_MOTION_RESTITUTION = 6;
  /** Stands for `linear_motion/damping`. */
  static readonly PARAM_LINEAR_MOTION_DAMPING = 7;
  /** Stands for `linear_ortho/softness`. */
  static readonly PARAM_LINEAR_ORTHOGONAL_SOFTNESS = 8;
  /** Stands for `linear_ortho/restitution`. */
  static readonly PARAM_LINEAR_ORTHOGONAL_RESTITUTION = 9;
  /** Stands for `linear_ortho/damping`. */
  static readonly PARAM_LINEAR_ORTHOGONAL_DAMPING = 10;
  /** Stands for `angular_limit/upper_angle`. */
  static readonly PARAM_ANGULAR_LIMIT_UPPER = 11;
  /** Stands for `angular_limit/lower_angle`. */
  static readonly PARAM_ANGULAR_LIMIT_LOWER = 12;
  /** Stands for `angular_limit/softness`. */
  static readonly PARAM_ANGULAR_LIMIT_SOFTNESS = 13;
  /** Stands for `angular_limit/restitution`. */
  static readonly PARAM_ANGULAR_LIMIT_RESTITUTION = 14;
  /** Stands for `angular_limit/damping`. */
  static readonly PARAM_ANGULAR_LIMIT_DAMPING = 15;
  /** Stands for `angular_motion/softness`. */
  static readonly PARAM_ANGULAR_MOTION_SOFTNESS = 16;
  /** Stands for `angular_motion/restitution`. */
  static readonly PARAM_ANGULAR_MOTION_RESTITUTION = 17;
  /** Stands for `angular_motion/damping`. */
  static readonly PARAM_ANGULAR_MOTION_DAMPING = 18;
  /** Stands for `angular_ortho/softness`. */
  static readonly PARAM_ANGULAR_ORTHOGONAL_SOFTNESS = 19;
  /** Stands for `angular_ortho/restitution`. */
  static readonly PARAM_ANGULAR_ORTHOGONAL_RESTITUTION = 20;
  /** Stands for `angular_ortho/damping`. */
  static readonly PARAM_ANGULAR_ORTHOGONAL_DAMPING = 21;
  /** How many there are. */
  static readonly PARAM_MAX = 22;

  /** The value of one of `PARAM_*`. */
  get_param(param: int): float {
    return read_indexed(this, PARAMS, param);
  }

  /** Sets one of `PARAM_*`. */
  set_param(param: int, value: float): void {
    write_indexed(this, PARAMS, param, value);
  }

  override [RECIPE](): JointRecipe {
    return slider_recipe([this['linear_limit/lower_distance'], this['linear_limit/upper_distance']]);
  }
}
