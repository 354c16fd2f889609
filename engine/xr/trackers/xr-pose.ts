import { read_transform } from '../../math/affine-rows.ts';
import { Transform3D } from '../../math/transform-3d.ts';
import { Vector3 } from '../../math/vector3.ts';
import type { int } from '../../numbers.ts';
import { bind_class } from '../../object/bind-class.ts';
import { type Members, property } from '../../object/members.ts';
import { RefCounted } from '../../object/ref-counted.ts';
import { Motion } from '../motion.ts';
import { tracking_space } from '../tracking-space.ts';

/** The `Motion` behind a pose. */
export const MOTION: unique symbol = Symbol('motion');

const MEMBERS = {
  /** Whether the pose is tracked now. If not, it keeps its last values. */
  has_tracking_data: property.bool(false),
  /** Which of its tracker's poses this is: `default`, `aim`, `grip`, `palm`... */
  name: property.string_name(),
  /** As the runtime reports it: in metres, without the world scale or the reference frame. */
  transform: property.value(Transform3D.IDENTITY),
  /** Metres a second, in the runtime's space. */
  linear_velocity: property.value(Vector3.ZERO),
  /** The axis of turning times radians a second, in the runtime's space. */
  angular_velocity: property.value(Vector3.ZERO),
  /** One of the `XR_TRACKING_CONFIDENCE_*` constants. */
  tracking_confidence: property.int(0),
};

export interface XRPose extends Members<typeof MEMBERS> {}

/** One tracked point of a device. */
export class XRPose extends RefCounted {
  static {
    bind_class(XRPose, 'XRPose', MEMBERS);
  }

  /** Not tracked. */
  static readonly XR_TRACKING_CONFIDENCE_NONE: int = 0;
  /** Estimated. */
  static readonly XR_TRACKING_CONFIDENCE_LOW: int = 1;
  /** Measured. */
  static readonly XR_TRACKING_CONFIDENCE_HIGH: int = 2;

  readonly [MOTION] = new Motion();

  get transform(): Transform3D {
    return this[MOTION].transform;
  }

  set transform(transform: Transform3D) {
    this[MOTION].transform = transform;
  }

  get linear_velocity(): Vector3 {
    return this[MOTION].linear_velocity;
  }

  set linear_velocity(velocity: Vector3) {
    this[MOTION].linear_velocity = velocity;
  }

  get angular_velocity(): Vector3 {
    return this[MOTION].angular_velocity;
  }

  set angular_velocity(velocity: Vector3) {
    this[MOTION].angular_velocity = velocity;
  }

  /** The transform relative to the `XROrigin3D`: with the world scale and the reference frame applied. */
  get_adjusted_transform(): Transform3D {
    const rows = new Float64Array(12);
    tracking_space.adjust(this[MOTION].rows, rows);
    return read_transform(rows, 0);
  }
}
