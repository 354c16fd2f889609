import type { float, int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { emit } from '../../engine/object/connections.ts';
import { run_callback } from '../../engine/object/coroutine.ts';
import { NOTIFY } from '../../engine/object/hooks.ts';
import { type Members, property, signal } from '../../engine/object/members.ts';
import { PARENTED, UNPARENTED } from '../main/node-notifications.ts';
import { RIG } from './bone-rig.ts';
import { Node3D } from './node-3d.ts';
import { MODIFY, Skeleton3D } from './skeleton-3d.ts';

const MEMBERS = {
  /** Whether it runs. */
  active: property.bool(true).named('is_active'),
  /** How much of its change is kept, from 0 to 1. */
  influence: property.float(1),
  /** Emitted after it has run, while the skeleton holds its result. */
  modification_processed: signal(),
};

/** `[MODIFY_POSES](skeleton, delta)`: what an engine modifier does in place of `_process_modification_with_delta`. */
export const MODIFY_POSES: unique symbol = Symbol('modify_poses');

export interface SkeletonModifier3D extends Members<typeof MEMBERS> {}

/** A child of a `Skeleton3D` that changes its poses after animation, for drawing only. */
export class SkeletonModifier3D extends Node3D {
  static {
    bind_class(SkeletonModifier3D, 'SkeletonModifier3D', MEMBERS);
  }

  #skeleton: Skeleton3D | null = null;

  /** Override to set bone poses at full strength: the skeleton applies `influence`. */
  _process_modification_with_delta(_delta: float): void {}

  /** Like `_process_modification_with_delta`, without the time. */
  _process_modification(): void {}

  /** Override to hear that it has another skeleton, or none. */
  _skeleton_changed(_old_skeleton: Skeleton3D | null, _new_skeleton: Skeleton3D | null): void {}

  /** Override to look bones up by name, once it has a skeleton. */
  _validate_bone_names(): void {}

  /** Its parent, if that is a skeleton. */
  get_skeleton(): Skeleton3D | null {
    const parent = this.get_parent();
    return parent instanceof Skeleton3D ? parent : null;
  }

  [MODIFY_POSES](_skeleton: Skeleton3D, delta: float): void {
    run_callback(this, this._process_modification_with_delta, '_process_modification_with_delta', delta);
    run_callback(this, this._process_modification, '_process_modification');
  }

  [MODIFY](skeleton: Skeleton3D, delta: float): void {
    if (!this.active) return;
    const rig = skeleton[RIG];
    const before = this.influence < 1 ? rig.bones.map((_, bone) => rig.pose(bone)) : null;
    this[MODIFY_POSES](skeleton, delta);
    emit(this, 'modification_processed');
    if (!before) return;
    for (const [bone, old] of before.entries()) {
      const pose = rig.pose(bone);
      if (!pose.equals(old)) skeleton.set_bone_pose(bone, old.interpolate_with(pose, this.influence));
    }
  }

  override [NOTIFY](what: int): void {
    if (what !== PARENTED && what !== UNPARENTED) return;
    const old = this.#skeleton;
    const skeleton = what === PARENTED ? this.get_skeleton() : null;
    if (skeleton === old) return;
    this.#skeleton = skeleton;
    run_callback(this, () => this._skeleton_changed(old, skeleton), '_skeleton_changed');
    if (skeleton) run_callback(this, this._validate_bone_names, '_validate_bone_names');
  }
}
