import { warn_once } from '../../engine/log.ts';
import { invert_rigid_rows, multiply_rows } from '../../engine/math/affine-rows.ts';
import type { int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { DESCRIBE } from '../../engine/object/hooks.ts';
import { type Members, property } from '../../engine/object/members.ts';
import { JOINTS, XRHandTracker } from '../../engine/xr/trackers/xr-hand-tracker.ts';
import { POSE_SIZE, RIG, ROTATION_AT } from '../3d/bone-rig.ts';
import type { Skeleton3D } from '../3d/skeleton-3d.ts';
import { MODIFY_POSES, SkeletonModifier3D } from '../3d/skeleton-modifier-3d.ts';
import { XRServer } from './xr-server.ts';

const MEMBERS = {
  /** The name of the `XRHandTracker` to follow. */
  hand_tracker: property.string_name('/user/hand_tracker/left'),
  /** One of the `BONE_UPDATE_*` constants. */
  bone_update: property.int(0),
};

const inverse = /* @__PURE__ */ new Float64Array(12);
const local = /* @__PURE__ */ new Float64Array(12);

export interface XRHandModifier3D extends Members<typeof MEMBERS> {}

/**
 * Poses its parent skeleton's fingers as a tracked hand's. Bones have Godot's humanoid names: `LeftHand`,
 * `LeftIndexProximal`... Put the skeleton under an `XRNode3D` that follows the same tracker.
 */
export class XRHandModifier3D extends SkeletonModifier3D {
  static {
    bind_class(XRHandModifier3D, 'XRHandModifier3D', MEMBERS);
  }

  /** Bones take the joints' positions and rotations, so the mesh takes the size of the player's hand. */
  static readonly BONE_UPDATE_FULL: int = 0;
  /** Bones only turn, and keep their lengths. */
  static readonly BONE_UPDATE_ROTATION_ONLY: int = 1;
  /** The number of `BONE_UPDATE_*` modes. */
  static readonly BONE_UPDATE_MAX: int = 2;

  #links: { joint: int; parent_joint: int; bone: int }[] = [];
  #linked = { skeleton: null as Skeleton3D | null, layout: -1, hand: -1 };

  override [MODIFY_POSES](skeleton: Skeleton3D): void {
    const tracker = XRServer.get_tracker(this.hand_tracker);
    if (!(tracker instanceof XRHandTracker) || !tracker.has_tracking_data) return;
    const rig = skeleton[RIG];
    const linked = this.#linked;
    if (linked.skeleton !== skeleton || linked.layout !== rig.layout || linked.hand !== tracker.hand) {
      this.#link(skeleton, tracker.hand);
    }
    const joints = tracker[JOINTS];
    const moves = this.bone_update === XRHandModifier3D.BONE_UPDATE_FULL;
    for (let i = 0; i < this.#links.length; i++) {
      const { joint, parent_joint, bone } = this.#links[i];
      const flags = joints[joint].flags & joints[parent_joint].flags;
      if (!(flags & XRHandTracker.HAND_JOINT_FLAG_ORIENTATION_VALID)) continue;
      invert_rigid_rows(joints[parent_joint].rows, inverse);
      multiply_rows(inverse, joints[joint].rows, local);
      const at = bone * POSE_SIZE;
      for (let axis = 0; moves && axis < 3; axis++) rig.poses[at + axis] = local[axis * 4 + 3] * rig.motion_scale;
      write_rotation(local, rig.poses, at + ROTATION_AT);
    }
    rig.touch();
  }

  #link(skeleton: Skeleton3D, hand: int): void {
    this.#linked = { skeleton, layout: skeleton[RIG].layout, hand };
    const side = hand === XRHandTracker.TRACKER_HAND_RIGHT ? 'Right' : 'Left';
    const bones = bone_names().map((name) => skeleton.find_bone(side + name));
    this.#links = bones.flatMap((bone, joint) => {
      if (bone < 0) return [];
      const parent = skeleton.get_bone_parent(bone);
      // A bone that hangs from no joint is placed from the palm, where the tracker's pose is.
      return { joint, bone, parent_joint: parent < 0 ? 0 : Math.max(bones.indexOf(parent), 0) };
    });
    if (this.#links.length > 0) return;
    warn_once(`${this[DESCRIBE]()} found no bone to move. Name them "${side}Hand", "${side}IndexProximal" and so on.`);
  }
}

/** The humanoid bone for each joint, without its side. */
function bone_names(): string[] {
  const parts = ['Metacarpal', 'Proximal', 'Intermediate', 'Distal', 'Tip'];
  const names = ['Thumb', 'Index', 'Middle', 'Ring', 'Little'].flatMap((finger) => parts.map((part) => finger + part));
  return ['Palm', 'Hand', ...names.filter((name) => name !== 'ThumbIntermediate')];
}

/** Writes the quaternion of a rotation, from its largest part so that no division is by nearly zero. */
function write_rotation(m: Float64Array, out: Float64Array, at: int): void {
  const trace = m[0] + m[5] + m[10];
  const i = m[0] >= m[5] && m[0] >= m[10] ? 0 : m[5] >= m[10] ? 1 : 2;
  const j = (i + 1) % 3;
  const k = (i + 2) % 3;
  const scale = 2 * Math.sqrt(1 + (trace > 0 ? trace : 2 * m[i * 5] - trace));
  const skew = (m[k * 4 + j] - m[j * 4 + k]) / scale;
  out[at + i] = trace > 0 ? skew : scale / 4;
  out[at + j] = (trace > 0 ? m[i * 4 + k] - m[k * 4 + i] : m[j * 4 + i] + m[i * 4 + j]) / scale;
  out[at + k] = (trace > 0 ? m[j * 4 + i] - m[i * 4 + j] : m[k * 4 + i] + m[i * 4 + k]) / scale;
  out[at + 3] = trace > 0 ? scale / 4 : skew;
}
