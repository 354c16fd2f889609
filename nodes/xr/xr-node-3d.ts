import type { float, int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { emit } from '../../engine/object/connections.ts';
import { ALIVE, NOTIFY, PROPERTY_CHANGED } from '../../engine/object/hooks.ts';
import { type Members, property, signal } from '../../engine/object/members.ts';
import type { XRPose } from '../../engine/xr/trackers/xr-pose.ts';
import type { XRPositionalTracker } from '../../engine/xr/trackers/xr-positional-tracker.ts';
import { Node3D } from '../3d/node-3d.ts';
import { ENTER_TREE, PREDELETE } from '../main/node-notifications.ts';
import { place_at_pose, TrackerLink } from './tracker-link.ts';
import { XRServer } from './xr-server.ts';

/** The node's `TrackerLink`. */
export const LINK: unique symbol = Symbol('link');

/** `[TRACKER_BOUND](previous)`: the link has another tracker, or none. Overrides call `super`. */
export const TRACKER_BOUND: unique symbol = Symbol('tracker_bound');

const MEMBERS = {
  /** Off, because the pose is new in every frame. */
  physics_interpolation_mode: property.int(2),
  /** The name of the tracker to follow: `left_hand`, `right_hand`, `/user/hand_tracker/left`... */
  tracker: property.string_name(),
  /** Which of its poses to follow: `default`, `aim`, `grip`, `palm`, or a pose action of your own. */
  pose: property.string_name('default').named('get_pose_name', 'set_pose_name'),
  /** Hides the node while its pose is not tracked. */
  show_when_tracked: property.bool(false),
  /** Emitted when tracking starts or stops. */
  tracking_changed: signal<[tracking: boolean]>('tracking: bool'),
};

export interface XRNode3D extends Members<typeof MEMBERS> {}

/** A child of an `XROrigin3D` that follows a tracker's pose, also while the game is paused. */
export class XRNode3D extends Node3D {
  static {
    bind_class(XRNode3D, 'XRNode3D', MEMBERS);
  }

  readonly [LINK]: TrackerLink = new TrackerLink(
    this,
    (pose) => this.#follow(pose),
    (previous) => this[TRACKER_BOUND](previous),
  );
  #is_tracked = false;

  /** Whether the tracker is registered and has the pose. */
  get_is_active(): boolean {
    return this.get_pose() !== null;
  }

  /** Whether the pose is tracked now. If not, the node stays where it last was. */
  get_has_tracking_data(): boolean {
    return this.#is_tracked;
  }

  /** The pose that it follows, with its velocities, or null. */
  get_pose(): XRPose | null {
    return this[LINK].tracker?.get_pose(this.pose) ?? null;
  }

  /** Shakes the device. The default action map's action is `"haptic"`, and `amplitude` runs from 0 to 1. */
  trigger_haptic_pulse(
    action_name: string,
    frequency: float,
    amplitude: float,
    duration_sec: float,
    delay_sec: float,
  ): void {
    XRServer.primary_interface?.trigger_haptic_pulse(
      action_name,
      this.tracker,
      frequency,
      amplitude,
      duration_sec,
      delay_sec,
    );
  }

  [TRACKER_BOUND](_previous: XRPositionalTracker | null): void {
    this.#set_tracked(false);
    const pose = this[ALIVE] && this.get_pose();
    if (pose) this.#follow(pose);
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === 'tracker') this[LINK].follow(this.tracker);
    else if (name === 'show_when_tracked') this.#update_visibility();
    const pose = name === 'pose' && this.get_pose();
    if (pose) place_at_pose(this, pose);
  }

  override [NOTIFY](what: int): void {
    if (what === PREDELETE) this[LINK].release();
    if (what !== ENTER_TREE) return;
    this[LINK].follow(this.tracker);
    this.#update_visibility();
  }

  #follow(pose: XRPose): void {
    if (pose.name !== this.pose) return;
    if (pose.has_tracking_data) place_at_pose(this, pose);
    this.#set_tracked(pose.has_tracking_data);
  }

  #set_tracked(is_tracked: boolean): void {
    if (is_tracked === this.#is_tracked) return;
    this.#is_tracked = is_tracked;
    this.#update_visibility();
    emit(this, 'tracking_changed', is_tracked);
  }

  /** As in Godot, a game that runs without XR keeps the node visible. */
  #update_visibility(): void {
    if (this.show_when_tracked && XRServer.primary_interface) this.visible = this.#is_tracked;
  }
}
