import type { float, int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import type { Members } from '../../../engine/object/members.ts';
import { Joint3D } from './joint-3d.ts';
import { ignored, read_indexed, write_indexed } from './joint-parameters.ts';

const MEMBERS = {
  /** Ignored by Jolt. */
  'params/bias': ignored(0.3),
  /** Ignored by Jolt. */
  'params/damping': ignored(1),
  /** Ignored by Jolt. */
  'params/impulse_clamp': ignored(0),
};

/** In the order of the constants. */
const PARAMS = /* @__PURE__ */ Object.keys(MEMBERS);

export interface PinJoint3D extends Members<typeof MEMBERS> {}

/** A ball joint: the bodies share one point, and turn freely about it. */
export class PinJoint3D extends Joint3D {
  static {
    bind_class(PinJoint3D, 'PinJoint3D', MEMBERS);
  }

  /** Stands for `params/bias`. */
  static readonly PARAM_BIAS = 0;
  /** Stands for `params/damping`. */
  static readonly PARAM_DAMPING = 1;
  /** Stands for `params/impulse_clamp`. */
  static readonly PARAM_IMPULSE_CLAMP = 2;

  /** The value of one of `PARAM_*`. */
  get_param(param: int): float {
    return read_indexed(this, PARAMS, param);
  }

  /** Sets one of `PARAM_*`. */
  set_param(param: int, value: float): void {
    write_indexed(this, PARAMS, param, value);
  }
}
