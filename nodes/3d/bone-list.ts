import { push_error } from '../../engine/log.ts';
import { Quaternion } from '../../engine/math/quaternion.ts';
import { Transform3D } from '../../engine/math/transform-3d.ts';
import { Vector3 } from '../../engine/math/vector3.ts';
import type { float, int } from '../../engine/numbers.ts';
import { emit } from '../../engine/object/connections.ts';
import { DESCRIBE, GET, PROPERTY_LIST, SET } from '../../engine/object/hooks.ts';
import { check_index } from '../../engine/object/index-check.ts';
import { type PartialPropertyInfo, storage_property } from '../../engine/object/property-info.ts';
import { type Bone, BoneRig, POSE_SIZE, pose_numbers, RIG, ROTATION_AT, SCALE_AT } from './bone-rig.ts';
import { Node3D } from './node-3d.ts';

const BONE_PROPERTY = /^bones\/(\d+)\/(.+)$/;
const SAVED_FIELDS = ['name', 'parent', 'rest', 'enabled', 'position', 'rotation', 'scale'];
const META = 'bone_meta/';

/** `[POSE_CHANGED]()`: some bone has moved. */
export const POSE_CHANGED: unique symbol = Symbol('pose_changed');

/** The part of `Skeleton3D` that keeps bones and their poses. */
export class BoneList extends Node3D {
  readonly [RIG]: BoneRig = new BoneRig(() => this[POSE_CHANGED]());

  /** Adds a bone and returns its index, or -1 when the name is empty, taken, or has ":" or "/". */
  add_bone(name: string): int {
    if (!this.#check_name(name)) return -1;
    const index = this[RIG].add(name);
    emit(this, 'bone_list_changed');
    return index;
  }

  /** Removes every bone. */
  clear_bones(): void {
    this[RIG].bones.length = 0;
    this[RIG].restructure();
    emit(this, 'bone_list_changed');
  }

  /** The index of the bone with that name, or -1. */
  find_bone(name: string): int {
    return this[RIG].bones.findIndex((bone) => bone.name === name);
  }

  /** How many bones it has. */
  get_bone_count(): int {
    return this[RIG].bones.length;
  }

  /** A number that grows when the bones change. */
  get_version(): int {
    return this[RIG].layout + 1;
  }

  /** Every bone's name, joined by commas. */
  get_concatenated_bone_names(): string {
    return this[RIG].bones.map((bone) => bone.name).join(',');
  }

  /** A bone's name. */
  get_bone_name(bone_idx: int): string {
    return this.#bone(bone_idx)?.name ?? '';
  }

  /** Renames a bone. */
  set_bone_name(bone_idx: int, name: string): void {
    if (name !== this.get_bone_name(bone_idx) && this.#check_name(name)) this.#edit(bone_idx, { name });
  }

  /** A bone's parent, or -1. */
  get_bone_parent(bone_idx: int): int {
    return this.#bone(bone_idx)?.parent ?? -1;
  }

  /** Sets a bone's parent; -1 is none. */
  set_bone_parent(bone_idx: int, parent_idx: int): void {
    let above = parent_idx;
    while (above >= 0 && above !== bone_idx) above = this[RIG].bones[above]?.parent ?? -1;
    if (above < 0) this.#edit(bone_idx, { parent: parent_idx });
    else push_error(`Bone ${bone_idx} of ${this[DESCRIBE]()} would be its own ancestor. Choose another parent.`);
  }

  /** The bones whose parent this one is. */
  get_bone_children(bone_idx: int): int[] {
    return this[RIG].bones.flatMap((bone, index) => (bone.parent === bone_idx ? [index] : []));
  }

  /** The bones that have no parent. */
  get_parentless_bones(): int[] {
    return this.get_bone_children(-1);
  }

  /** Takes a bone from its parent, and changes its rest so that it stays in place. */
  unparent_bone_and_rest(bone_idx: int): void {
    this.#edit(bone_idx, { rest: this.get_bone_global_rest(bone_idx), parent: -1 });
  }

  /** A bone's rest, relative to its parent. */
  get_bone_rest(bone_idx: int): Transform3D {
    return this.#bone(bone_idx)?.rest ?? Transform3D.IDENTITY;
  }

  /** Sets a bone's rest. Its pose stays as it is. */
  set_bone_rest(bone_idx: int, rest: Transform3D): void {
    this.#edit(bone_idx, { rest });
    emit(this, 'rest_updated');
  }

  /** A bone's rest in the skeleton's space. */
  get_bone_global_rest(bone_idx: int): Transform3D {
    return this.#chain(bone_idx, (index) => this[RIG].bones[index].rest);
  }

  /** Turns rests that were given in the skeleton's space into rests relative to the parents. */
  localize_rests(): void {
    const rests = this[RIG].bones.map((bone) => bone.rest);
    for (const [index, { parent, rest }] of this[RIG].bones.entries()) {
      if (parent >= 0) this.set_bone_rest(index, rests[parent].affine_inverse().mul(rest));
    }
  }

  /** Whether a bone shows its pose instead of its rest. */
  is_bone_enabled(bone_idx: int): boolean {
    return this.#bone(bone_idx)?.enabled ?? false;
  }

  /** Sets whether a bone shows its pose instead of its rest. */
  set_bone_enabled(bone_idx: int, enabled: boolean = true): void {
    this.#edit(bone_idx, { enabled });
    emit(this, 'bone_enabled_changed', bone_idx);
  }

  /** A bone's pose, relative to its parent. */
  get_bone_pose(bone_idx: int): Transform3D {
    return this.#bone(bone_idx) ? this[RIG].pose(bone_idx) : Transform3D.IDENTITY;
  }

  /** Sets a bone's pose, relative to its parent. */
  set_bone_pose(bone_idx: int, pose: Transform3D): void {
    this.#write(bone_idx, 0, pose_numbers(pose));
  }

  /** The position of a bone's pose. */
  get_bone_pose_position(bone_idx: int): Vector3 {
    return this.#bone(bone_idx) ? this[RIG].vector(bone_idx, 0) : Vector3.ZERO;
  }

  /** Sets the position of a bone's pose. */
  set_bone_pose_position(bone_idx: int, { x, y, z }: Vector3): void {
    this.#write(bone_idx, 0, [x, y, z]);
  }

  /** The rotation of a bone's pose. */
  get_bone_pose_rotation(bone_idx: int): Quaternion {
    return this.#bone(bone_idx) ? this[RIG].rotation(bone_idx) : Quaternion.IDENTITY;
  }

  /** Sets the rotation of a bone's pose. */
  set_bone_pose_rotation(bone_idx: int, { x, y, z, w }: Quaternion): void {
    this.#write(bone_idx, ROTATION_AT, [x, y, z, w]);
  }

  /** The scale of a bone's pose. */
  get_bone_pose_scale(bone_idx: int): Vector3 {
    return this.#bone(bone_idx) ? this[RIG].vector(bone_idx, SCALE_AT) : Vector3.ONE;
  }

  /** Sets the scale of a bone's pose. */
  set_bone_pose_scale(bone_idx: int, { x, y, z }: Vector3): void {
    this.#write(bone_idx, SCALE_AT, [x, y, z]);
  }

  /** Sets a bone's pose to its rest. */
  reset_bone_pose(bone_idx: int): void {
    this.set_bone_pose(bone_idx, this.get_bone_rest(bone_idx));
  }

  /** Sets every pose to its rest. */
  reset_bone_poses(): void {
    for (const index of this[RIG].bones.keys()) this.reset_bone_pose(index);
  }

  /** A bone's pose in the skeleton's space. */
  get_bone_global_pose(bone_idx: int): Transform3D {
    return this.#bone(bone_idx) ? this[RIG].global(bone_idx) : Transform3D.IDENTITY;
  }

  /** Sets a bone's pose in the skeleton's space. */
  set_bone_global_pose(bone_idx: int, pose: Transform3D): void {
    const parent = this.get_bone_parent(bone_idx);
    this.set_bone_pose(bone_idx, parent < 0 ? pose : this.get_bone_global_pose(parent).affine_inverse().mul(pose));
  }

  /** Pulls a bone towards a pose in the skeleton's space: until the next change, or for good when `persistent`. */
  set_bone_global_pose_override(bone_idx: int, pose: Transform3D, amount: float, persistent: boolean = false): void {
    const bone = this.#bone(bone_idx);
    if (bone) bone.override = amount > 0 ? { pose, amount, persistent } : null;
    this[RIG].replan();
  }

  /** The pose that a bone is being pulled towards. */
  get_bone_global_pose_override(bone_idx: int): Transform3D {
    return this.#bone(bone_idx)?.override?.pose ?? Transform3D.IDENTITY;
  }

  /** A bone's pose in the skeleton's space, as it would be with no override. */
  get_bone_global_pose_no_override(bone_idx: int): Transform3D {
    return this.#chain(bone_idx, (index) => this[RIG].local(index));
  }

  /** Ends every override. */
  clear_bones_global_pose_override(): void {
    for (const bone of this[RIG].bones) bone.override = null;
    this[RIG].replan();
  }

  /** A value that was stored on a bone, or null. */
  get_bone_meta(bone_idx: int, key: string): unknown {
    return this.#bone(bone_idx)?.meta?.get(key) ?? null;
  }

  /** The keys of the values that are stored on a bone. */
  get_bone_meta_list(bone_idx: int): string[] {
    return [...(this.#bone(bone_idx)?.meta?.keys() ?? [])];
  }

  /** Whether a bone stores a value under that key. */
  has_bone_meta(bone_idx: int, key: string): boolean {
    return this.get_bone_meta(bone_idx, key) !== null;
  }

  /** Stores a value on a bone; null removes it. */
  set_bone_meta(bone_idx: int, key: string, value: unknown): void {
    const bone = this.#bone(bone_idx);
    if (value === null) bone?.meta?.delete(key);
    else if (bone) bone.meta = (bone.meta ?? new Map()).set(key, value);
  }

  [POSE_CHANGED](): void {}

  override [GET](name: string): unknown {
    const [, digits, field] = BONE_PROPERTY.exec(name) ?? [];
    const index = Number(digits);
    const bone = this[RIG].bones[index];
    if (!bone) return super[GET](name);
    if (field.startsWith(META)) return bone.meta?.get(field.slice(META.length));
    if (field === 'rotation') return this[RIG].rotation(index);
    if (field === 'position' || field === 'scale') return this[RIG].vector(index, field === 'scale' ? SCALE_AT : 0);
    return SAVED_FIELDS.includes(field) ? bone[field as keyof Bone] : undefined;
  }

  override [SET](name: string, value: unknown): boolean {
    const [, digits, field] = BONE_PROPERTY.exec(name) ?? [];
    const index = Number(digits);
    if (!field) return super[SET](name, value);
    if (field === 'name' && index === this.get_bone_count()) this.add_bone(String(value));
    else if (field === 'name') this.set_bone_name(index, String(value));
    else if (field === 'parent') this.set_bone_parent(index, Number(value));
    else if (field === 'enabled') this.set_bone_enabled(index, Boolean(value));
    else if (field === 'rest' && value instanceof Transform3D) this.set_bone_rest(index, value);
    else if (field === 'pose' && value instanceof Transform3D) this.set_bone_pose(index, value);
    else if (field === 'position' && value instanceof Vector3) this.set_bone_pose_position(index, value);
    else if (field === 'rotation' && value instanceof Quaternion) this.set_bone_pose_rotation(index, value);
    else if (field === 'scale' && value instanceof Vector3) this.set_bone_pose_scale(index, value);
    else if (field.startsWith(META)) this.set_bone_meta(index, field.slice(META.length), value);
    else return false;
    return true;
  }

  override [PROPERTY_LIST](): PartialPropertyInfo[] {
    const own = this[RIG].bones.flatMap((_, index) => {
      const fields = [...SAVED_FIELDS, ...this.get_bone_meta_list(index).map((key) => META + key)];
      return fields.map((field) => storage_property(`bones/${index}/${field}`));
    });
    return [...super[PROPERTY_LIST](), ...own];
  }

  #bone(index: int): Bone | null {
    return check_index(this, 'bone', index, this[RIG].bones.length) ? this[RIG].bones[index] : null;
  }

  #edit(index: int, changes: Partial<Bone>): void {
    Object.assign(this.#bone(index) ?? {}, changes);
    this[RIG].restructure();
  }

  #write(index: int, part: int, numbers: float[]): void {
    if (!this.#bone(index)) return;
    this[RIG].poses.set(numbers, index * POSE_SIZE + part);
    this[RIG].touch();
  }

  #chain(index: int, local: (index: int) => Transform3D): Transform3D {
    const { bones } = this[RIG];
    let total = Transform3D.IDENTITY;
    if (this.#bone(index)) for (let at = index; bones[at]; at = bones[at].parent) total = local(at).mul(total);
    return total;
  }

  #check_name(name: string): boolean {
    if (/^[^:/]+$/.test(name) && this.find_bone(name) < 0) return true;
    push_error(
      `"${name}" cannot name a bone of ${this[DESCRIBE]()}. Give a name that no bone has, without ":" or "/".`,
    );
    return false;
  }
}
