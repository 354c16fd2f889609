import type { int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { Callable } from '../../engine/object/callable.ts';
import { ALIVE, NOTIFY, PROPERTY_CHANGED } from '../../engine/object/hooks.ts';
import { type Members, property } from '../../engine/object/members.ts';
import { store } from '../../engine/object/stored-property.ts';
import { ENTER_TREE, EXIT_TREE, READY, TRANSFORM_CHANGED } from '../main/node-notifications.ts';
import { RIG } from './bone-rig.ts';
import { Node3D } from './node-3d.ts';
import { Skeleton3D } from './skeleton-3d.ts';

const MEMBERS = {
  /** The bone, by name. */
  bone_name: property.string_name(),
  /** The bone, by index. */
  bone_idx: property.int(-1),
  /** Makes the bone follow the node instead. */
  override_pose: property.bool(false),
  /** Uses `external_skeleton` instead of the parent. */
  use_external_skeleton: property.bool(false),
  /** The skeleton, when it is not the parent. */
  external_skeleton: property.node_path(),
};

export interface BoneAttachment3D extends Members<typeof MEMBERS> {}

/** Follows a bone, so that its children do. */
export class BoneAttachment3D extends Node3D {
  static {
    bind_class(BoneAttachment3D, 'BoneAttachment3D', MEMBERS);
  }

  readonly #follow = new Callable(this, () => this.on_skeleton_update());
  #followed: Skeleton3D | null = null;

  constructor() {
    super();
    this.physics_interpolation_mode = Node3D.PHYSICS_INTERPOLATION_MODE_OFF;
  }

  /** The skeleton that has the bone, or null. */
  get_skeleton(): Skeleton3D | null {
    const node = this.use_external_skeleton ? this.get_node_or_null(this.external_skeleton) : this.get_parent();
    return node instanceof Skeleton3D ? node : null;
  }

  /** Moves to the bone now. */
  on_skeleton_update(): void {
    const skeleton = this.#followed;
    if (!skeleton?.[ALIVE] || this.override_pose) return;
    if (this.bone_idx < 0) store(this, 'bone_idx', skeleton.find_bone(this.bone_name));
    if (!skeleton[RIG].bones[this.bone_idx]) return;
    const pose = skeleton.get_bone_global_pose(this.bone_idx);
    if (!this.use_external_skeleton) this.transform = pose;
    else if (skeleton.is_inside_tree()) this.global_transform = skeleton.global_transform.mul(pose);
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (!(name in MEMBERS)) return;
    const skeleton = this.get_skeleton();
    if (name === 'bone_idx' && skeleton) store(this, 'bone_name', skeleton[RIG].bones[this.bone_idx]?.name ?? '');
    if (name === 'override_pose') {
      this.set_notify_transform(this.override_pose);
      if (!this.override_pose && skeleton?.[RIG].bones[this.bone_idx]) skeleton.reset_bone_pose(this.bone_idx);
    }
    this.#attach(this.is_inside_tree() ? skeleton : null);
  }

  override [NOTIFY](what: int): void {
    if (what === ENTER_TREE || what === READY) this.#attach(this.get_skeleton());
    else if (what === EXIT_TREE) this.#attach(null);
    else if (what === TRANSFORM_CHANGED) this.#pose_bone();
  }

  #attach(skeleton: Skeleton3D | null): void {
    if (this.#followed?.[ALIVE]) this.#followed.skeleton_updated.disconnect(this.#follow);
    this.#followed = skeleton;
    if (!skeleton) return;
    if (this.bone_name) store(this, 'bone_idx', skeleton.find_bone(this.bone_name));
    skeleton.skeleton_updated.connect(this.#follow);
    this.on_skeleton_update();
  }

  #pose_bone(): void {
    const skeleton = this.#followed;
    if (!this.override_pose || !skeleton?.[ALIVE] || !skeleton[RIG].bones[this.bone_idx]) return;
    const pose = this.use_external_skeleton
      ? skeleton.global_transform.affine_inverse().mul(this.global_transform)
      : this.transform;
    skeleton.set_bone_global_pose(this.bone_idx, pose);
  }
}
