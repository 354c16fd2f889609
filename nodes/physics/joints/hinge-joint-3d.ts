import type { float, int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import type { Members } from '../../../engine/object/members.ts';
import { hinge_recipe } from '../../../engine/physics/joint-recipes.ts';
import type { JointRecipe } from '../../../engine/physics/physics-joint.ts';
import { Joint3D, RECIPE } from './joint-3d.ts';
import { flag, ignored, parameter, read_indexed, write_indexed } from './joint-parameters.ts';

const MEMBERS = {
  /** Ignored by Jolt. */
  'params/bias': ignored(0.3),
  /** The greatest angle. */
  'angular_limit/upper': parameter(Math.PI / 2),
  /** The least angle. */
  'angular_limit/lower': parameter(-Math.PI / 2),
  /** Ignored by Jolt. */
  'angular_limit/bias': ignored(0.3),
  /** Ignored by Jolt. */
  'angular_limit/softness': ignored(0.9),
  /** Ignored by Jolt. */
  'angular_limit/relaxation': ignored(1),
  /** The speed that the motor aims for. */
  'motor/target_velocity': parameter(1),
  /** The most that the motor gives in one step. */
  'motor/max_impulse': parameter(1),
  /** Whether the angle is limited. */
  'angular_limit/enable': flag(false),
  /** Whether the motor runs. */
  'motor/enable': flag(false),
};

/** In the order of the constants. */
const PARAMS = /* @__PURE__ */ Object.keys(MEMBERS);
const FLAGS = /* @__PURE__ */ PARAMS.splice(-2);

export interface HingeJoint3D extends Members<typeof MEMBERS> {}

/** Lets the bodies turn about its Z axis, like a door or a wheel. Angles are in radians, clockwise. */
export class HingeJoint3D extends Joint3D {
  static {
    bind_class(HingeJoint3D, 'HingeJoint3D', MEMBERS);
  }

  /** Stands for `params/bias`. */
  static readonly PARAM_BIAS = 0;
  /** Stands for `angular_limit/upper`. */
  static readonly PARAM_LIMIT_UPPER = 1;
  /** Stands for `angular_limit/lower`. */
  static readonly PARAM_LIMIT_LOWER = 2;
  /** Stands for `angular_limit/bias`. */
  static readonly PARAM_LIMIT_BIAS = 3;
  /** Stands for `angular_limit/softness`. */
  static readonly PARAM_LIMIT_SOFTNESS = 4;
  /** Stands for `angular_limit/relaxation`. */
  static readonly PARAM_LIMIT_RELAXATION = 5;
  /** Stands for `motor/target_velocity`. */
  static readonly PARAM_MOTOR_TARGET_VELOCITY = 6;
  /** Stands for `motor/max_impulse`. */
  static readonly PARAM_MOTOR_MAX_IMPULSE = 7;
  /** How many there are. */
  static readonly PARAM_MAX = 8;
  /** Stands for `angular_limit/enable`. */
  static readonly FLAG_USE_LIMIT = 0;
  /** Stands for `motor/enable`. */
  static readonly FLAG_ENABLE_MOTOR = 1;
  /** How many there are. */
  static readonly FLAG_MAX = 2;

  /** The value of one of `PARAM_*`. */
  get_param(param: int): float {
    return read_indexed(this, PARAMS, param);
  }

  /** Sets one of `PARAM_*`. */
  set_param(param: int, value: float): void {
    write_indexed(this, PARAMS, param, value);
  }

  /** Whether one of `FLAG_*` is on. */
  get_flag(flag: int): boolean {
    return read_indexed(this, FLAGS, flag) !== 0;
  }

  /** Turns one of `FLAG_*` on or off. */
  set_flag(flag: int, enabled: boolean): void {
    write_indexed(this, FLAGS, flag, enabled);
  }

  override [RECIPE](): JointRecipe {
    return hinge_recipe(
      this['angular_limit/enable'] ? [this['angular_limit/lower'], this['angular_limit/upper']] : null,
      this['motor/enable'] ? { velocity: this['motor/target_velocity'], max_impulse: this['motor/max_impulse'] } : null,
    );
  }
}
