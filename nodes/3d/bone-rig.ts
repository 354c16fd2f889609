import { Basis } from '../../engine/math/basis.ts';
import { Quaternion } from '../../engine/math/quaternion.ts';
import { Transform3D } from '../../engine/math/transform-3d.ts';
import { Vector3 } from '../../engine/math/vector3.ts';
import type { float, int } from '../../engine/numbers.ts';

/** `skeleton[RIG]`: a skeleton's `BoneRig`. */
export const RIG: unique symbol = Symbol('rig');

/** The numbers in one pose: a position, a quaternion at `ROTATION_AT` and a scale at `SCALE_AT`. */
export const POSE_SIZE = 10;
export const ROTATION_AT = 3;
export const SCALE_AT = 7;
export const IDENTITY_POSE: readonly float[] = [0, 0, 0, 0, 0, 0, 1, 1, 1, 1];

/** What a bone has besides its pose. */
export interface Bone {
  name: string;
  parent: int;
  rest: Transform3D;
  enabled: boolean;
  meta: Map<string, unknown> | null;
  override: { pose: Transform3D; amount: float; persistent: boolean } | null;
}

/** A transform as the numbers of a pose. */
export function pose_numbers({ basis, origin }: Transform3D): float[] {
  const { x, y, z, w } = basis.get_rotation_quaternion();
  const scale = basis.get_scale();
  return [origin.x, origin.y, origin.z, x, y, z, w, scale.x, scale.y, scale.z];
}

/** A transform as three rows of four numbers. */
export function transform_rows({ basis: { x, y, z }, origin }: Transform3D): float[] {
  return [x.x, y.x, z.x, origin.x, x.y, y.y, z.y, origin.y, x.z, y.z, z.z, origin.z];
}

/** A skeleton's bones and poses in flat arrays, which animations write and skins read without making any object. */
export class BoneRig {
  readonly bones: Bone[] = [];
  poses = new Float64Array(0);
  /** Grows when the bones, their rests or their settings change. `poses` may be another array after that. */
  layout: int = 0;
  /** Grows when any pose changes. */
  version: int = 0;
  rest_only = false;
  motion_scale: float = 1;
  /** What skins show instead of `globals()`: the result of the skeleton's modifiers. */
  modified: Float64Array | null = null;
  readonly #on_change: () => void;
  #globals = new Float64Array(0);
  #stale = true;
  #planned: int = -1;
  /** Three numbers for each bone, parents first: its index, its parent's, and 1 unless it simply follows its pose. */
  #plan = new Int32Array(0);

  constructor(on_change: () => void) {
    this.#on_change = on_change;
  }

  add(name: string): int {
    const at = this.bones.length * POSE_SIZE;
    if (at === this.poses.length) {
      const old = this.poses;
      this.poses = new Float64Array(at + 8 * POSE_SIZE);
      this.poses.set(old);
    }
    this.poses.set(IDENTITY_POSE, at);
    this.bones.push({ name, parent: -1, rest: Transform3D.IDENTITY, enabled: true, meta: null, override: null });
    this.restructure();
    return this.bones.length - 1;
  }

  /** Call after writing to `poses`. */
  touch(): void {
    this.#stale = true;
    this.version++;
    this.#on_change();
  }

  /** Call after changing a bone. */
  restructure(): void {
    this.layout++;
    this.touch();
  }

  /** Call after changing how a bone follows its pose. */
  replan(): void {
    this.#planned = -1;
    this.touch();
  }

  vector(bone: int, part: int): Vector3 {
    const at = bone * POSE_SIZE + part;
    return new Vector3(this.poses[at], this.poses[at + 1], this.poses[at + 2]);
  }

  rotation(bone: int): Quaternion {
    const at = bone * POSE_SIZE + ROTATION_AT;
    return new Quaternion(this.poses[at], this.poses[at + 1], this.poses[at + 2], this.poses[at + 3]);
  }

  pose(bone: int): Transform3D {
    return new Transform3D(
      new Basis(this.rotation(bone)).scaled_local(this.vector(bone, SCALE_AT)),
      this.vector(bone, 0),
    );
  }

  /** The pose, or the rest when that is what the bone shows. */
  local(bone: int): Transform3D {
    return this.bones[bone].enabled && !this.rest_only ? this.pose(bone) : this.bones[bone].rest;
  }

  global(bone: int, rows: Float64Array = this.globals()): Transform3D {
    const column = (i: int): Vector3 =>
      new Vector3(rows[12 * bone + i], rows[12 * bone + 4 + i], rows[12 * bone + 8 + i]);
    return new Transform3D(column(0), column(1), column(2), column(3));
  }

  /** Each bone's transform in the skeleton's space, as three rows of four numbers. */
  globals(): Float64Array {
    if (this.#stale) {
      if (this.#planned !== this.layout) this.#make_plan();
      this.#stale = false;
      this.#compose();
    }
    return this.#globals;
  }

  #make_plan(): void {
    const { bones } = this;
    const children: int[][] = bones.map(() => []);
    const order: int[] = [];
    for (const [index, { parent }] of bones.entries()) (children[parent] ?? order).push(index);
    for (const index of order) order.push(...children[index]);
    this.#plan = Int32Array.from(
      order.flatMap((index) => {
        const { parent, enabled, override } = bones[index];
        return [index, parent < bones.length ? parent : -1, Number(this.rest_only || !enabled || override !== null)];
      }),
    );
    if (this.#globals.length !== 12 * bones.length) this.#globals = new Float64Array(12 * bones.length);
    this.#planned = this.layout;
  }

  #compose(): void {
    const plan = this.#plan;
    const poses = this.poses;
    const out = this.#globals;
    for (let i = 0; i < plan.length; i += 3) {
      if (plan[i + 2] !== 0) {
        this.#compose_special(plan[i], plan[i + 1]);
        continue;
      }
      const at = plan[i] * POSE_SIZE;
      const x = poses[at + 3];
      const y = poses[at + 4];
      const z = poses[at + 5];
      const w = poses[at + 6];
      const twice = 2 / (x * x + y * y + z * z + w * w);
      const sx = poses[at + 7];
      const sy = poses[at + 8];
      const sz = poses[at + 9];
      const xx = (1 - twice * (y * y + z * z)) * sx;
      const xy = twice * (x * y + w * z) * sx;
      const xz = twice * (x * z - w * y) * sx;
      const yx = twice * (x * y - w * z) * sy;
      const yy = (1 - twice * (x * x + z * z)) * sy;
      const yz = twice * (y * z + w * x) * sy;
      const zx = twice * (x * z + w * y) * sz;
      const zy = twice * (y * z - w * x) * sz;
      const zz = (1 - twice * (x * x + y * y)) * sz;
      const px = poses[at];
      const py = poses[at + 1];
      const pz = poses[at + 2];
      const to = plan[i] * 12;
      const parent = plan[i + 1] * 12;
      for (let row = 0; row < 12; row += 4) {
        const a = parent < 0 ? Number(row === 0) : out[parent + row];
        const b = parent < 0 ? Number(row === 4) : out[parent + row + 1];
        const c = parent < 0 ? Number(row === 8) : out[parent + row + 2];
        out[to + row] = a * xx + b * xy + c * xz;
        out[to + row + 1] = a * yx + b * yy + c * yz;
        out[to + row + 2] = a * zx + b * zy + c * zz;
        out[to + row + 3] = a * px + b * py + c * pz + (parent < 0 ? 0 : out[parent + row + 3]);
      }
    }
  }

  #compose_special(index: int, parent: int): void {
    const { override } = this.bones[index];
    const own = parent < 0 ? this.local(index) : this.global(parent, this.#globals).mul(this.local(index));
    this.#globals.set(
      transform_rows(override ? own.interpolate_with(override.pose, override.amount) : own),
      12 * index,
    );
    if (override?.persistent !== false) return;
    this.bones[index].override = null;
    this.#planned = -1;
  }
}
