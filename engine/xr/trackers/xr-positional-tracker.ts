import type { Transform3D } from '../../math/transform-3d.ts';
import { Vector2 } from '../../math/vector2.ts';
import type { Vector3 } from '../../math/vector3.ts';
import type { float, int } from '../../numbers.ts';
import { bind_class } from '../../object/bind-class.ts';
import { emit, has_listeners } from '../../object/connections.ts';
import { PROPERTY_CHANGED } from '../../object/hooks.ts';
import { type Members, property, signal } from '../../object/members.ts';
import { variant_equals } from '../../variant/variant-equals.ts';
import { MOTION, XRPose } from './xr-pose.ts';
import { XRTracker } from './xr-tracker.ts';

/** The value of a button, a trigger or a stick. */
export type XRInputValue = boolean | float | Vector2;

/** The `TrackerState` of a positional tracker. */
export const TRACKER_STATE: unique symbol = Symbol('tracker_state');

/** A tracker's poses and inputs. The session writes here, where nothing is allocated. */
export class TrackerState {
  readonly poses = new Map<string, XRPose>();
  readonly inputs = new Map<string, XRInputValue>();
  /** Told of each pose that moves or is lost. Replaced, never edited, since a follower may leave while told. */
  followers: readonly ((pose: XRPose) => void)[] = [];
  readonly #tracker: XRPositionalTracker;

  constructor(tracker: XRPositionalTracker) {
    this.#tracker = tracker;
  }

  /** The pose of that name, made on first use. */
  pose(name: string): XRPose {
    let pose = this.poses.get(name);
    if (!pose) {
      pose = new XRPose();
      pose.name = name;
      this.poses.set(name, pose);
    }
    return pose;
  }

  /** Says that the pose has new values. */
  moved(pose: XRPose, confidence: int): void {
    pose.has_tracking_data = true;
    pose.tracking_confidence = confidence;
    this.announce(pose, 'pose_changed');
  }

  /** Invalidates the pose, unless it is lost already. */
  lose(name: string): void {
    const pose = this.poses.get(name);
    if (!pose?.has_tracking_data) return;
    pose[MOTION].interrupt();
    this.#tracker.invalidate_pose(name);
  }

  /** Keeps a jump of the space from counting as motion. */
  interrupt(): void {
    for (const pose of this.poses.values()) pose[MOTION].interrupt();
  }

  announce(pose: XRPose, name: string): void {
    if (has_listeners(this.#tracker, name)) emit(this.#tracker, name, pose);
    const followers = this.followers;
    for (let i = 0; i < followers.length; i++) followers[i](pose);
  }
}

/** The signals that a tracker and its `XRController3D` share. */
export const INPUT_SIGNALS = {
  /** Emitted when a button goes down. */
  button_pressed: signal<[name: string]>('name: String'),
  /** Emitted when a button comes up, also because focus or the controller was lost. */
  button_released: signal<[name: string]>('name: String'),
  /** Emitted when a trigger or another one-way input changes. */
  input_float_changed: signal<[name: string, value: float]>('name: String', 'value: float'),
  /** Emitted when a stick or a touchpad moves. */
  input_vector2_changed: signal<[name: string, value: Vector2]>('name: String', 'value: Vector2'),
  /** Emitted when the interaction profile changes, as when the player puts a controller down to use a hand. */
  profile_changed: signal<[role: string]>('role: String'),
};

const MEMBERS = {
  /** The interaction profile whose bindings are in use. */
  profile: property.string().named('get_tracker_profile', 'set_tracker_profile'),
  /** One of the `TRACKER_HAND_*` constants. */
  hand: property.int(0).named('get_tracker_hand', 'set_tracker_hand'),
  /** Emitted when a pose has new values. */
  pose_changed: signal<[pose: XRPose]>('pose: XRPose'),
  /** Emitted when a pose is no longer tracked. */
  pose_lost_tracking: signal<[pose: XRPose]>('pose: XRPose'),
  ...INPUT_SIGNALS,
};

export interface XRPositionalTracker extends Members<typeof MEMBERS> {}

/** A tracker with named poses and inputs. */
export class XRPositionalTracker extends XRTracker {
  static {
    bind_class(XRPositionalTracker, 'XRPositionalTracker', MEMBERS);
  }

  /** In neither hand, or not known. */
  static readonly TRACKER_HAND_UNKNOWN: int = 0;
  /** In the left hand. */
  static readonly TRACKER_HAND_LEFT: int = 1;
  /** In the right hand. */
  static readonly TRACKER_HAND_RIGHT: int = 2;
  /** The number of `TRACKER_HAND_*` values. */
  static readonly TRACKER_HAND_MAX: int = 3;

  readonly [TRACKER_STATE]: TrackerState = new TrackerState(this);

  /** Whether the pose has ever been set, tracked now or not. */
  has_pose(name: string): boolean {
    return this[TRACKER_STATE].poses.has(name);
  }

  /** The pose of that name, or null. It is one object, updated in place. */
  get_pose(name: string): XRPose | null {
    return this[TRACKER_STATE].poses.get(name) ?? null;
  }

  /** Gives a pose new values, and moves the nodes that follow it. */
  set_pose(
    name: string,
    transform: Transform3D,
    linear_velocity: Vector3,
    angular_velocity: Vector3,
    tracking_confidence: int,
  ): void {
    const pose = this[TRACKER_STATE].pose(name);
    pose.transform = transform;
    pose.linear_velocity = linear_velocity;
    pose.angular_velocity = angular_velocity;
    this[TRACKER_STATE].moved(pose, tracking_confidence);
  }

  /** Marks a pose as not tracked. It keeps its last transform. */
  invalidate_pose(name: string): void {
    const pose = this.get_pose(name);
    if (!pose) return;
    pose.has_tracking_data = false;
    pose.tracking_confidence = XRPose.XR_TRACKING_CONFIDENCE_NONE;
    this[TRACKER_STATE].announce(pose, 'pose_lost_tracking');
  }

  /** The value of an input, or null. */
  get_input(name: string): XRInputValue | null {
    return this[TRACKER_STATE].inputs.get(name) ?? null;
  }

  /** Sets an input. A change emits the signal for the value's type. */
  set_input(name: string, value: XRInputValue): void {
    const { inputs } = this[TRACKER_STATE];
    if (inputs.has(name) && variant_equals(inputs.get(name), value)) return;
    inputs.set(name, value);
    if (typeof value === 'boolean') emit(this, value ? 'button_pressed' : 'button_released', name);
    else if (typeof value === 'number') emit(this, 'input_float_changed', name, value);
    else if (value instanceof Vector2) emit(this, 'input_vector2_changed', name, value);
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === 'profile') emit(this, 'profile_changed', this.profile);
  }
}
