import { Quaternion } from '../../engine/math/quaternion.ts';
import { Vector3 } from '../../engine/math/vector3.ts';
import type { float, int } from '../../engine/numbers.ts';
import { ALIVE } from '../../engine/object/hooks.ts';
import { type BoneRig, IDENTITY_POSE, POSE_SIZE, pose_numbers, ROTATION_AT, SCALE_AT } from '../3d/bone-rig.ts';
import type { Node3D } from '../3d/node-3d.ts';
import type { Node } from '../main/node.ts';
import { multiply_into, slerp_into, type Weighted } from './rotation-mixing.ts';
import { Target } from './target.ts';
import { POSITION_TRACK, ROTATION_TRACK, SCALE_TRACK } from './track.ts';

/** Where a position, rotation or scale track's numbers go in a pose, by track type. */
export const PART_AT = [0, 0, ROTATION_AT, SCALE_AT];

const IDENTITY = [0, 0, 0, 1];
const change = /* @__PURE__ */ new Float64Array(4);

/** The transform of a bone or a node. A bone's is blended in place, in its skeleton's array. */
export class PoseTarget extends Target {
  /** Null for a node. */
  readonly rig: BoneRig | null;
  /** Whether it gives root motion instead of moving. */
  readonly is_root: boolean;
  readonly pose: Float64Array;
  readonly at: int;
  /** What blending starts from: the bone's rest, or the keys of the `RESET` animation. */
  readonly initial: float[];
  /** A bit for each track type that some animation has for it. */
  parts: int = 0;

  constructor(node: Node, path_index: int, rig: BoneRig | null, bone: int, is_root: boolean) {
    super(node, path_index);
    this.rig = rig;
    this.is_root = is_root;
    this.initial = rig ? pose_numbers(rig.bones[bone].rest) : [...IDENTITY_POSE];
    this.pose = rig && !is_root ? rig.poses : Float64Array.from(this.initial);
    this.at = rig && !is_root ? bone * POSE_SIZE : 0;
  }

  /** Takes every animated part back to its initial value. */
  reset(): void {
    for (let i = 0; i < POSE_SIZE; i++) {
      const type = i < ROTATION_AT ? POSITION_TRACK : i < SCALE_AT ? ROTATION_TRACK : SCALE_TRACK;
      if (this.parts & (1 << type)) this.pose[this.at + i] = this.initial[i];
    }
  }

  /** Adds a share of the way from the initial value to `sample`. */
  blend(type: int, sample: Float64Array, share: Weighted): void {
    const { pose, initial } = this;
    const part = PART_AT[type];
    const at = this.at + part;
    if (type !== ROTATION_TRACK) {
      for (let i = 0; i < 3; i++) pose[at + i] += (sample[i] - initial[part + i]) * share.weight;
      return;
    }
    for (let i = 0; i < 4; i++) change[i] = initial[part + i];
    multiply_into(change, 0, change, 0, sample, 0, -1);
    slerp_into(change, 0, IDENTITY, 0, change, 0, share);
    multiply_into(pose, at, pose, at, change, 0, 1);
  }

  /** Passes the result on to a node. */
  apply(): void {
    const node = this.node as Node3D;
    const { pose, parts } = this;
    if (!node[ALIVE]) return;
    if (parts & (1 << POSITION_TRACK)) node.position = new Vector3(pose[0], pose[1], pose[2]);
    if (parts & (1 << ROTATION_TRACK))
      node.quaternion = new Quaternion(pose[3], pose[4], pose[5], pose[6]).normalized();
    if (parts & (1 << SCALE_TRACK)) node.scale = new Vector3(pose[7], pose[8], pose[9]);
  }
}
