import type { float, int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import type { Members } from '../../../engine/object/members.ts';
import { type AxisDrive, six_dof_recipe } from '../../../engine/physics/joint-recipes.ts';
import type { JointRecipe } from '../../../engine/physics/physics-joint.ts';
import { Joint3D, RECIPE } from './joint-3d.ts';
import { flag, ignored, parameter, read_indexed, write_indexed } from './joint-parameters.ts';

/** What each axis has, in the order of the constants. The property for X of `a/b` is `a_x/b`. */
const PER_AXIS = {
  /** The least offset. */
  'linear_limit/lower_distance': parameter(0),
  /** The greatest offset. */
  'linear_limit/upper_distance': parameter(0),
  /** Ignored by Jolt. */
  'linear_limit/softness': ignored(0.7),
  /** Ignored by Jolt. */
  'linear_limit/restitution': ignored(0.5),
  /** Ignored by Jolt. */
  'linear_limit/damping': ignored(1),
  /** The speed that the motor aims for. */
  'linear_motor/target_velocity': parameter(0),
  /** The most force that the motor uses. */
  'linear_motor/force_limit': parameter(0),
  /** In newtons per metre. */
  'linear_spring/stiffness': parameter(0.01),
  /** How quickly the spring settles. */
  'linear_spring/damping': parameter(0.01),
  /** The offset at which the spring rests. */
  'linear_spring/equilibrium_point': parameter(0),
  /** The least angle. */
  'angular_limit/lower_angle': parameter(0),
  /** The greatest angle. */
  'angular_limit/upper_angle': parameter(0),
  /** Ignored by Jolt. */
  'angular_limit/softness': ignored(0.5),
  /** Ignored by Jolt. */
  'angular_limit/damping': ignored(1),
  /** Ignored by Jolt. */
  'angular_limit/restitution': ignored(0),
  /** Ignored by Jolt. */
  'angular_limit/force_limit': ignored(0),
  /** Ignored by Jolt. */
  'angular_limit/erp': ignored(0.5),
  /** The spin that the motor aims for. */
  'angular_motor/target_velocity': parameter(0),
  /** The most torque that the motor uses. */
  'angular_motor/force_limit': parameter(300),
  /** In newton metres per radian. */
  'angular_spring/stiffness': parameter(0),
  /** How quickly the spring settles. */
  'angular_spring/damping': parameter(0),
  /** The angle at which the spring rests. */
  'angular_spring/equilibrium_point': parameter(0),
  /** Whether the offset is limited. */
  'linear_limit/enabled': flag(true),
  /** Whether the angle is limited. */
  'angular_limit/enabled': flag(true),
  /** Whether the angular spring acts. */
  'angular_spring/enabled': flag(false),
  /** Whether the linear spring acts. */
  'linear_spring/enabled': flag(false),
  /** Whether the angular motor runs. */
  'angular_motor/enabled': flag(false),
  /** Whether the linear motor runs. */
  'linear_motor/enabled': flag(false),
};

type Axis = 'x' | 'y' | 'z';
type OnAxis<K> = K extends `${infer Group}/${infer Name}` ? `${Group}_${Axis}/${Name}` : never;

const AXES: readonly Axis[] = ['x', 'y', 'z'];
const PARAM_COUNT = 22;

const on_axis = (key: string, axis: Axis): string => key.replace('/', `_${axis}/`);
const names = (axis: Axis): string[] => Object.keys(PER_AXIS).map((key) => on_axis(key, axis));
const params = (axis: Axis): string[] => names(axis).slice(0, PARAM_COUNT);
const flags = (axis: Axis): string[] => names(axis).slice(PARAM_COUNT);

const MEMBERS = /* @__PURE__ */ Object.fromEntries(
  /* @__PURE__ */ AXES.flatMap((axis) => Object.entries(PER_AXIS).map(([key, member]) => [on_axis(key, axis), member])),
) as { [K in keyof typeof PER_AXIS as OnAxis<K>]: (typeof PER_AXIS)[K] };

export interface Generic6DOFJoint3D extends Members<typeof MEMBERS> {}

/** A joint with a limit, a motor and a spring for each of its six axes. It starts out rigid. */
export class Generic6DOFJoint3D extends Joint3D {
  static {
    bind_class(Generic6DOFJoint3D, 'Generic6DOFJoint3D', MEMBERS);
  }

  /** Stands for `linear_limit/lower_distance`. */
  static readonly PARAM_LINEAR_LOWER_LIMIT = 0;
  /** Stands for `linear_limit/upper_distance`. */
  static readonly PARAM_LINEAR_UPPER_LIMIT = 1;
  /** Stands for `linear_limit/softness`. */
  static readonly PARAM_LINEAR_LIMIT_SOFTNESS = 2;
  /** Stands for `linear_limit/restitution`. */
  static readonly PARAM_LINEAR_RESTITUTION = 3;
  /** Stands for `linear_limit/damping`. */
  static readonly PARAM_LINEAR_DAMPING = 4;
  /** Stands for `linear_motor/target_velocity`. */
  static readonly PARAM_LINEAR_MOTOR_TARGET_VELOCITY = 5;
  /** Stands for `linear_motor/force_limit`. */
  static readonly PARAM_LINEAR_MOTOR_FORCE_LIMIT = 6;
  /** Stands for `linear_spring/stiffness`. */
  static readonly PARAM_LINEAR_SPRING_STIFFNESS = 7;
  /** Stands for `linear_spring/damping`. */
  static readonly PARAM_LINEAR_SPRING_DAMPING = 8;
  /** Stands for `linear_spring/equilibrium_point`. */
  static readonly PARAM_LINEAR_SPRING_EQUILIBRIUM_POINT = 9;
  /** Stands for `angular_limit/lower_angle`. */
  static readonly PARAM_ANGULAR_LOWER_LIMIT = 10;
  /** Stands for `angular_limit/upper_angle`. */
  static readonly PARAM_ANGULAR_UPPER_LIMIT = 11;
  /** Stands for `angular_limit/softness`. */
  static readonly PARAM_ANGULAR_LIMIT_SOFTNESS = 12;
  /** Stands for `angular_limit/damping`. */
  static readonly PARAM_ANGULAR_DAMPING = 13;
  /** Stands for `angular_limit/restitution`. */
  static readonly PARAM_ANGULAR_RESTITUTION = 14;
  /** Stands for `angular_limit/force_limit`. */
  static readonly PARAM_ANGULAR_FORCE_LIMIT = 15;
  /** Stands for `angular_limit/erp`. */
  static readonly PARAM_ANGULAR_ERP = 16;
  /** Stands for `angular_motor/target_velocity`. */
  static readonly PARAM_ANGULAR_MOTOR_TARGET_VELOCITY = 17;
  /** Stands for `angular_motor/force_limit`. */
  static readonly PARAM_ANGULAR_MOTOR_FORCE_LIMIT = 18;
  /** Stands for `angular_spring/stiffness`. */
  static readonly PARAM_ANGULAR_SPRING_STIFFNESS = 19;
  /** Stands for `angular_spring/damping`. */
  static readonly PARAM_ANGULAR_SPRING_DAMPING = 20;
  /** Stands for `angular_spring/equilibrium_point`. */
  static readonly PARAM_ANGULAR_SPRING_EQUILIBRIUM_POINT = 21;
  /** How many there are. */
  static readonly PARAM_MAX = 22;
  /** Stands for `linear_limit/enabled`. */
  static readonly FLAG_ENABLE_LINEAR_LIMIT = 0;
  /** Stands for `angular_limit/enabled`. */
  static readonly FLAG_ENABLE_ANGULAR_LIMIT = 1;
  /** Stands for `angular_spring/enabled`. */
  static readonly FLAG_ENABLE_ANGULAR_SPRING = 2;
  /** Stands for `linear_spring/enabled`. */
  static readonly FLAG_ENABLE_LINEAR_SPRING = 3;
  /** Stands for `angular_motor/enabled`. */
  static readonly FLAG_ENABLE_MOTOR = 4;
  /** Stands for `linear_motor/enabled`. */
  static readonly FLAG_ENABLE_LINEAR_MOTOR = 5;
  /** How many there are. */
  static readonly FLAG_MAX = 6;

  /** The value of one of `PARAM_*` for X. */
  get_param_x(param: int): float {
    return read_indexed(this, params('x'), param);
  }

  /** Sets one of `PARAM_*` for X. */
  set_param_x(param: int, value: float): void {
    write_indexed(this, params('x'), param, value);
  }

  /** Whether one of `FLAG_*` for X is on. */
  get_flag_x(flag: int): boolean {
    return read_indexed(this, flags('x'), flag) !== 0;
  }

  /** Turns one of `FLAG_*` for X on or off. */
  set_flag_x(flag: int, enabled: boolean): void {
    write_indexed(this, flags('x'), flag, enabled);
  }

  /** The value of one of `PARAM_*` for Y. */
  get_param_y(param: int): float {
    return read_indexed(this, params('y'), param);
  }

  /** Sets one of `PARAM_*` for Y. */
  set_param_y(param: int, value: float): void {
    write_indexed(this, params('y'), param, value);
  }

  /** Whether one of `FLAG_*` for Y is on. */
  get_flag_y(flag: int): boolean {
    return read_indexed(this, flags('y'), flag) !== 0;
  }

  /** Turns one of `FLAG_*` for Y on or off. */
  set_flag_y(flag: int, enabled: boolean): void {
    write_indexed(this, flags('y'), flag, enabled);
  }

  /** The value of one of `PARAM_*` for Z. */
  get_param_z(param: int): float {
    return read_indexed(this, params('z'), param);
  }

  /** Sets one of `PARAM_*` for Z. */
  set_param_z(param: int, value: float): void {
    write_indexed(this, params('z'), param, value);
  }

  /** Whether one of `FLAG_*` for Z is on. */
  get_flag_z(flag: int): boolean {
    return read_indexed(this, flags('z'), flag) !== 0;
  }

  /** Turns one of `FLAG_*` for Z on or off. */
  set_flag_z(flag: int, enabled: boolean): void {
    write_indexed(this, flags('z'), flag, enabled);
  }

  override [RECIPE](): JointRecipe {
    const kinds = ['linear', 'angular'] as const;
    return six_dof_recipe(kinds.flatMap((kind) => AXES.map((axis) => this.#drive(kind, axis))));
  }

  #drive(kind: 'linear' | 'angular', axis: Axis): AxisDrive {
    const read = (key: string): float => Number(this.get(on_axis(`${kind}_${key}`, axis)));
    const unit = kind === 'linear' ? 'distance' : 'angle';
    const spring = {
      stiffness: read('spring/stiffness'),
      damping: read('spring/damping'),
      rest: read('spring/equilibrium_point'),
    };
    return {
      limit: read('limit/enabled') ? [read(`limit/lower_${unit}`), read(`limit/upper_${unit}`)] : null,
      motor: read('motor/enabled')
        ? { velocity: read('motor/target_velocity'), limit: read('motor/force_limit') }
        : null,
      spring: read('spring/enabled') ? spring : null,
    };
  }
}
