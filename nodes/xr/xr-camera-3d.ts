import type { int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { NOTIFY } from '../../engine/object/hooks.ts';
import { property } from '../../engine/object/members.ts';
import type { XRPose } from '../../engine/xr/trackers/xr-pose.ts';
import { Camera3D } from '../3d/visual/camera-3d.ts';
import { ENTER_TREE, PREDELETE } from '../main/node-notifications.ts';
import { place_at_pose, TrackerLink } from './tracker-link.ts';

const MEMBERS = {
  /** Off, because the pose is new in every frame. */
  physics_interpolation_mode: property.int(2),
};

/**
 * A child of an `XROrigin3D` that follows the player's head. In a session the headset decides the projection, apart
 * from `near` and `far`. Before one it is an ordinary camera, so put it at eye height for the flat view.
 */
export class XRCamera3D extends Camera3D {
  static {
    bind_class(XRCamera3D, 'XRCamera3D', MEMBERS);
  }

  readonly #link: TrackerLink = new TrackerLink(
    this,
    (pose) => this.#follow(pose),
    () => this.#follow(this.#link.tracker?.get_pose('default')),
  );

  override [NOTIFY](what: int): void {
    if (what === ENTER_TREE) this.#link.follow('head');
    else if (what === PREDELETE) this.#link.release();
  }

  #follow(pose: XRPose | null | undefined): void {
    if (pose?.name === 'default' && pose.has_tracking_data) place_at_pose(this, pose);
  }
}
