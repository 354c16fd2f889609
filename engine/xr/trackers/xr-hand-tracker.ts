import { push_error } from '../../log.ts';
import type { Transform3D } from '../../math/transform-3d.ts';
import type { Vector3 } from '../../math/vector3.ts';
import type { float, int } from '../../numbers.ts';
import { bind_class } from '../../object/bind-class.ts';
import { type Members, property } from '../../object/members.ts';
import { Motion } from '../motion.ts';
import { TRACKER_HAND } from './tracker-types.ts';
import { XRPositionalTracker } from './xr-positional-tracker.ts';

/** A hand tracker's 26 `HandJoint`s. */
export const JOINTS: unique symbol = Symbol('joints');

export class HandJoint extends Motion {
  flags: int = 0;
  radius: float = 0;
}

const MEMBERS = {
  /** Whether the joints are tracked now. */
  has_tracking_data: property.bool(false),
  /** One of the `HAND_TRACKING_SOURCE_*` constants. */
  hand_tracking_source: property.int(0),
};

export interface XRHandTracker extends Members<typeof MEMBERS> {}

/** The joints of one hand. A session's are named `/user/hand_tracker/left` and `/user/hand_tracker/right`. */
export class XRHandTracker extends XRPositionalTracker {
  static {
    bind_class(XRHandTracker, 'XRHandTracker', MEMBERS);
  }

  /** The source is not known. */
  static readonly HAND_TRACKING_SOURCE_UNKNOWN: int = 0;
  /** Cameras see the bare hand. */
  static readonly HAND_TRACKING_SOURCE_UNOBSTRUCTED: int = 1;
  /** The joints are inferred from a controller. */
  static readonly HAND_TRACKING_SOURCE_CONTROLLER: int = 2;
  /** The hand is not tracked. */
  static readonly HAND_TRACKING_SOURCE_NOT_TRACKED: int = 3;
  /** The number of sources. */
  static readonly HAND_TRACKING_SOURCE_MAX: int = 4;
  /** The middle of the palm. */
  static readonly HAND_JOINT_PALM: int = 0;
  /** The wrist. */
  static readonly HAND_JOINT_WRIST: int = 1;
  /** The thumb's metacarpal. */
  static readonly HAND_JOINT_THUMB_METACARPAL: int = 2;
  /** The thumb's first phalanx. */
  static readonly HAND_JOINT_THUMB_PHALANX_PROXIMAL: int = 3;
  /** The thumb's last phalanx. */
  static readonly HAND_JOINT_THUMB_PHALANX_DISTAL: int = 4;
  /** The thumb's tip. */
  static readonly HAND_JOINT_THUMB_TIP: int = 5;
  /** The index finger's metacarpal. */
  static readonly HAND_JOINT_INDEX_FINGER_METACARPAL: int = 6;
  /** The index finger's first phalanx. */
  static readonly HAND_JOINT_INDEX_FINGER_PHALANX_PROXIMAL: int = 7;
  /** The index finger's middle phalanx. */
  static readonly HAND_JOINT_INDEX_FINGER_PHALANX_INTERMEDIATE: int = 8;
  /** The index finger's last phalanx. */
  static readonly HAND_JOINT_INDEX_FINGER_PHALANX_DISTAL: int = 9;
  /** The index finger's tip. */
  static readonly HAND_JOINT_INDEX_FINGER_TIP: int = 10;
  /** The middle finger's metacarpal. */
  static readonly HAND_JOINT_MIDDLE_FINGER_METACARPAL: int = 11;
  /** The middle finger's first phalanx. */
  static readonly HAND_JOINT_MIDDLE_FINGER_PHALANX_PROXIMAL: int = 12;
  /** The middle finger's middle phalanx. */
  static readonly HAND_JOINT_MIDDLE_FINGER_PHALANX_INTERMEDIATE: int = 13;
  /** The middle finger's last phalanx. */
  static readonly HAND_JOINT_MIDDLE_FINGER_PHALANX_DISTAL: int = 14;
  /** The middle finger's tip. */
  static readonly HAND_JOINT_MIDDLE_FINGER_TIP: int = 15;
  /** The ring finger's metacarpal. */
  static readonly HAND_JOINT_RING_FINGER_METACARPAL: int = 16;
  /** The ring finger's first phalanx. */
  static readonly HAND_JOINT_RING_FINGER_PHALANX_PROXIMAL: int = 17;
  /** The ring finger's middle phalanx. */
  static readonly HAND_JOINT_RING_FINGER_PHALANX_INTERMEDIATE: int = 18;
  /** The ring finger's last phalanx. */
  static readonly HAND_JOINT_RING_FINGER_PHALANX_DISTAL: int = 19;
  /** The ring finger's tip. */
  static readonly HAND_JOINT_RING_FINGER_TIP: int = 20;
  /** The little finger's metacarpal. */
  static readonly HAND_JOINT_PINKY_FINGER_METACARPAL: int = 21;
  /** The little finger's first phalanx. */
  static readonly HAND_JOINT_PINKY_FINGER_PHALANX_PROXIMAL: int = 22;
  /** The little finger's middle phalanx. */
  static readonly HAND_JOINT_PINKY_FINGER_PHALANX_INTERMEDIATE: int = 23;
  /** The little finger's last phalanx. */
  static readonly HAND_JOINT_PINKY_FINGER_PHALANX_DISTAL: int = 24;
  /** The little finger's tip. */
  static readonly HAND_JOINT_PINKY_FINGER_TIP: int = 25;
  /** The number of joints. */
  static readonly HAND_JOINT_MAX: int = 26;
  /** The basis can be used. */
  static readonly HAND_JOINT_FLAG_ORIENTATION_VALID: int = 1;
  /** The basis is measured. */
  static readonly HAND_JOINT_FLAG_ORIENTATION_TRACKED: int = 2;
  /** The position can be used. */
  static readonly HAND_JOINT_FLAG_POSITION_VALID: int = 4;
  /** The position is measured. */
  static readonly HAND_JOINT_FLAG_POSITION_TRACKED: int = 8;
  /** The linear velocity can be used. */
  static readonly HAND_JOINT_FLAG_LINEAR_VELOCITY_VALID: int = 16;
  /** The angular velocity can be used. */
  static readonly HAND_JOINT_FLAG_ANGULAR_VELOCITY_VALID: int = 32;

  readonly [JOINTS]: readonly HandJoint[] = Array.from({ length: XRHandTracker.HAND_JOINT_MAX }, () => new HandJoint());

  constructor() {
    super();
    this.type = TRACKER_HAND;
    this.hand = XRPositionalTracker.TRACKER_HAND_LEFT;
  }

  /** A joint's `HAND_JOINT_FLAG_*` bits. */
  get_hand_joint_flags(joint: int): int {
    return this.#joint(joint).flags;
  }

  /** Sets what `get_hand_joint_flags` returns. */
  set_hand_joint_flags(joint: int, flags: int): void {
    this.#joint(joint).flags = flags;
  }

  /** A joint in the runtime's space. +Y runs along the bone to the fingertip, and +Z out of the palm. */
  get_hand_joint_transform(joint: int): Transform3D {
    return this.#joint(joint).transform;
  }

  /** Sets what `get_hand_joint_transform` returns. */
  set_hand_joint_transform(joint: int, transform: Transform3D): void {
    this.#joint(joint).transform = transform;
  }

  /** The distance from a joint to the skin, in metres. */
  get_hand_joint_radius(joint: int): float {
    return this.#joint(joint).radius;
  }

  /** Sets what `get_hand_joint_radius` returns. */
  set_hand_joint_radius(joint: int, radius: float): void {
    this.#joint(joint).radius = radius;
  }

  /** A joint's velocity, in metres a second. */
  get_hand_joint_linear_velocity(joint: int): Vector3 {
    return this.#joint(joint).linear_velocity;
  }

  /** Sets what `get_hand_joint_linear_velocity` returns. */
  set_hand_joint_linear_velocity(joint: int, linear_velocity: Vector3): void {
    this.#joint(joint).linear_velocity = linear_velocity;
  }

  /** A joint's axis of turning times radians a second. */
  get_hand_joint_angular_velocity(joint: int): Vector3 {
    return this.#joint(joint).angular_velocity;
  }

  /** Sets what `get_hand_joint_angular_velocity` returns. */
  set_hand_joint_angular_velocity(joint: int, angular_velocity: Vector3): void {
    this.#joint(joint).angular_velocity = angular_velocity;
  }

  #joint(index: int): HandJoint {
    const joint = this[JOINTS][index];
    if (!joint) push_error(`A hand has no joint ${index}. Use one of XRHandTracker's HAND_JOINT_* constants, 0 to 25.`);
    return joint ?? new HandJoint();
  }
}
