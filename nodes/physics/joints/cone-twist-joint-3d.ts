import type { float, int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import type { Members } from '../../../engine/object/members.ts';
import { cone_twist_recipe } from '../../../engine/physics/joint-recipes.ts';
import type { JointRecipe } from '../../../engine/physics/physics-joint.ts';
import { Joint3D, RECIPE } from './joint-3d.ts';
import { ignored, parameter, read_indexed, write_indexed } from './joint-parameters.ts';

const MEMBERS = {
  /** Half the angle of the cone, in radians. */
  swing_span: parameter(Math.PI / 4),
  /** How far it twists each way, in radians. */
  twist_span: parameter(Math.PI),
  /** Ignored by Jolt. */
  bias: ignored(0.3),
  /** Ignored by Jolt. */
  softness: ignored(0.8),
  /** Ignored by Jolt. */
  relaxation: ignored(1),
};

/** In the order of the constants. */
const PARAMS = /* @__PURE__ */ Object.keys(MEMBERS);

export interface ConeTwistJoint3D extends Members<typeof MEMBERS> {}

/** Lets the bodies swing within a cone around its X axis, and twist about it, like a shoulder. */
export class ConeTwistJoint3D extends Joint3D {
  static {
    bind_class(ConeTwistJoint3D, 'ConeTwistJoint3D', MEMBERS);
  }

  /** Stands for `swing_span`. */
  static readonly PARAM_SWING_SPAN = 0;
  /** Stands for `twist_span`. */
  static readonly PARAM_TWIST_SPAN = 1;
  /** Stands for `bias`. */
  static readonly PARAM_BIAS = 2;
  /** Stands for `softness`. */
  static readonly PARAM_SOFTNESS = 3;
  /** Stands for `relaxation`. */
  static readonly PARAM_RELAXATION = 4;
  /** How many there are. */
  static readonly PARAM_MAX = 5;

  /** The value of one of `PARAM_*`. */
  get_param(param: int): float {
    return read_indexed(this, PARAMS, param);
  }

  /** Sets one of `PARAM_*`. */
  set_param(param: int, value: float): void {
    write_indexed(this, PARAMS, param, value);
  }

  override [RECIPE](): JointRecipe {
    return cone_twist_recipe(this.swing_span, this.twist_span);
  }
}
