import { MOTION, type XRPose } from '../../engine/xr/trackers/xr-pose.ts';
import { TRACKER_STATE, XRPositionalTracker } from '../../engine/xr/trackers/xr-positional-tracker.ts';
import { tracking_space } from '../../engine/xr/tracking-space.ts';
import { PREPARE } from '../../engine/xr/xr-server.ts';
import { basis_changed } from '../3d/local-transform.ts';
import type { Node3D } from '../3d/node-3d.ts';
import { SPATIAL } from '../3d/transform-store.ts';
import { XRServer } from './xr-server.ts';

const adjusted = /* @__PURE__ */ new Float64Array(12);

/** Sets a node's local transform from three rows, without allocating. */
export function set_local_rows(node: Node3D, rows: Float64Array): void {
  const spatial = node[SPATIAL];
  spatial.data.set(rows, spatial.at);
  basis_changed(spatial);
}

/** Gives a child of the origin the pose's adjusted transform. */
export function place_at_pose(node: Node3D, pose: XRPose): void {
  tracking_space.adjust(pose[MOTION].rows, adjusted);
  set_local_rows(node, adjusted);
}

/** Keeps a node bound to whichever tracker has a name, as trackers come and go. It ends when the node is freed. */
export class TrackerLink {
  tracker: XRPositionalTracker | null = null;
  #name = '';
  readonly #node: Node3D;
  readonly #on_pose: (pose: XRPose) => void;
  readonly #on_bound: (previous: XRPositionalTracker | null) => void;

  /** `on_pose` hears of every pose of the tracker that moves or is lost; `on_bound`, that `tracker` has changed. */
  constructor(node: Node3D, on_pose: (pose: XRPose) => void, on_bound: (previous: XRPositionalTracker | null) => void) {
    this.#node = node;
    this.#on_pose = on_pose;
    this.#on_bound = on_bound;
  }

  /** Binds to the tracker of that name, now or when it comes. Call it on entering the tree too: `quit` ends links. */
  follow(name: string): void {
    this.#name = name;
    XRServer[PREPARE]();
    if (!XRServer.tracker_added.is_connected(this.#node, this.#on_added)) {
      XRServer.tracker_added.connect(this.#node, this.#on_added);
      XRServer.tracker_updated.connect(this.#node, this.#on_added);
      XRServer.tracker_removed.connect(this.#node, this.#on_removed);
    }
    const found = XRServer.get_tracker(name);
    this.#bind(found instanceof XRPositionalTracker ? found : null);
  }

  /** Call when the node is freed. */
  release(): void {
    if (!this.tracker) return;
    const state = this.tracker[TRACKER_STATE];
    state.followers = state.followers.filter((follower) => follower !== this.#tell);
    this.tracker = null;
  }

  /** A follower that is told earlier may free this node or rebind it. */
  readonly #tell = (pose: XRPose): void => {
    if (this.tracker?.get_pose(pose.name) === pose) this.#on_pose(pose);
  };

  readonly #on_added = (name: string): void => {
    if (name === this.#name) this.follow(name);
  };

  readonly #on_removed = (name: string): void => {
    if (name === this.#name) this.#bind(null);
  };

  #bind(tracker: XRPositionalTracker | null): void {
    const previous = this.tracker;
    if (tracker === previous) return;
    this.release();
    this.tracker = tracker;
    if (tracker) tracker[TRACKER_STATE].followers = [...tracker[TRACKER_STATE].followers, this.#tell];
    this.#on_bound(previous);
  }
}
