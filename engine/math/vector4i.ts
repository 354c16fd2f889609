import { DEVELOPMENT } from '../build-mode.ts';
import type { float, int } from '../numbers.ts';
import { VARIANT_TYPE, type ValueType } from '../variant/value-type.ts';
import { TYPE_VECTOR4I } from '../variant/variant-type.ts';
import { order } from './comparison.ts';
import { divisor } from './divisor.ts';
import { clampf, signf, snappedf } from './scalar.ts';
import { Vector4 } from './vector4.ts';

/** An immutable vector of four 32-bit integers. */
export class Vector4i implements ValueType {
  /** Index of `x`. */
  static readonly AXIS_X = 0;
  /** Index of `y`. */
  static readonly AXIS_Y = 1;
  /** Index of `z`. */
  static readonly AXIS_Z = 2;
  /** Index of `w`. */
  static readonly AXIS_W = 3;
  /** All parts 0. */
  static readonly ZERO: Vector4i = /* @__PURE__ */ new Vector4i(0, 0, 0, 0);
  /** All parts 1. */
  static readonly ONE: Vector4i = /* @__PURE__ */ new Vector4i(1, 1, 1, 1);
  /** All parts the lowest 32-bit integer. */
  static readonly MIN: Vector4i = /* @__PURE__ */ new Vector4i(-0x80000000, -0x80000000, -0x80000000, -0x80000000);
  /** All parts the highest 32-bit integer. */
  static readonly MAX: Vector4i = /* @__PURE__ */ new Vector4i(0x7fffffff, 0x7fffffff, 0x7fffffff, 0x7fffffff);

  /** The x part. */
  declare readonly x: int;
  /** The y part. */
  declare readonly y: int;
  /** The z part. */
  declare readonly z: int;
  /** The w part. */
  declare readonly w: int;

  /** Zero, a copy of another vector, or the given parts, cut to 32-bit integers. */
  constructor(from?: Vector4 | Vector4i);
  constructor(x: int, y: int, z: int, w: int);
  constructor(x: int | Vector4 | Vector4i = 0, y = 0, z = 0, w = 0) {
    if (typeof x !== 'number') ({ x, y, z, w } = x);
    this.x = x | 0;
    this.y = y | 0;
    this.z = z | 0;
    this.w = w | 0;
    if (DEVELOPMENT) Object.freeze(this);
  }

  get [VARIANT_TYPE](): int {
    return TYPE_VECTOR4I;
  }

  /** A copy with another `x`. */
  with_x(x: int): Vector4i {
    return new Vector4i(x, this.y, this.z, this.w);
  }

  /** A copy with another `y`. */
  with_y(y: int): Vector4i {
    return new Vector4i(this.x, y, this.z, this.w);
  }

  /** A copy with another `z`. */
  with_z(z: int): Vector4i {
    return new Vector4i(this.x, this.y, z, this.w);
  }

  /** A copy with another `w`. */
  with_w(w: int): Vector4i {
    return new Vector4i(this.x, this.y, this.z, w);
  }

  /** `this + other`. */
  add(other: Vector4i): Vector4i {
    return new Vector4i(this.x + other.x, this.y + other.y, this.z + other.z, this.w + other.w);
  }

  /** `this - other`. */
  sub(other: Vector4i): Vector4i {
    return new Vector4i(this.x - other.x, this.y - other.y, this.z - other.z, this.w - other.w);
  }

  /** `this * by`. As in Godot, a fraction gives a `Vector4`; write `new Vector4(v).mul(f)` to have it typed so. */
  mul(by: int | Vector4i): Vector4i {
    if (typeof by === 'number' && !Number.isInteger(by)) return new Vector4(this).mul(by) as never;
    const other = typeof by === 'number' ? new Vector4i(by, by, by, by) : by;
    return new Vector4i(
      Math.imul(this.x, other.x),
      Math.imul(this.y, other.y),
      Math.imul(this.z, other.z),
      Math.imul(this.w, other.w),
    );
  }

  /** `this / by`, rounding toward zero. As in Godot, a fraction gives a `Vector4`. */
  div(by: int | Vector4i): Vector4i {
    if (typeof by === 'number' && !Number.isInteger(by)) return new Vector4(this).div(by) as never;
    const other = typeof by === 'number' ? new Vector4i(by, by, by, by) : by;
    return new Vector4i(
      this.x / divisor(other.x),
      this.y / divisor(other.y),
      this.z / divisor(other.z),
      this.w / divisor(other.w),
    );
  }

  /** `this % by`; each remainder keeps the sign of this vector. */
  mod(by: int | Vector4i): Vector4i {
    const other = typeof by === 'number' ? new Vector4i(by, by, by, by) : by;
    return new Vector4i(
      this.x % divisor(other.x),
      this.y % divisor(other.y),
      this.z % divisor(other.z),
      this.w % divisor(other.w),
    );
  }

  /** `-this`. */
  neg(): Vector4i {
    return new Vector4i(-this.x, -this.y, -this.z, -this.w);
  }

  /** `this == other`, exactly. */
  equals(other: Vector4i): boolean {
    return this.x === other.x && this.y === other.y && this.z === other.z && this.w === other.w;
  }

  /** Negative for `this < other`, positive for `this > other`, else 0; earlier parts decide first. */
  compare(other: Vector4i): int {
    return order(this.x, other.x) || order(this.y, other.y) || order(this.z, other.z) || order(this.w, other.w);
  }

  /** Each part without its sign. */
  abs(): Vector4i {
    return new Vector4i(Math.abs(this.x), Math.abs(this.y), Math.abs(this.z), Math.abs(this.w));
  }

  /** -1, 0 or 1 for each part. */
  sign(): Vector4i {
    return new Vector4i(signf(this.x), signf(this.y), signf(this.z), signf(this.w));
  }

  /** Each part kept between those of `min` and `max`. */
  clamp(min: Vector4i, max: Vector4i): Vector4i {
    return new Vector4i(
      clampf(this.x, min.x, max.x),
      clampf(this.y, min.y, max.y),
      clampf(this.z, min.z, max.z),
      clampf(this.w, min.w, max.w),
    );
  }

  /** Each part kept between two numbers. */
  clampi(min: int, max: int): Vector4i {
    return new Vector4i(
      clampf(this.x, min, max),
      clampf(this.y, min, max),
      clampf(this.z, min, max),
      clampf(this.w, min, max),
    );
  }

  /** The lesser of each pair of parts. */
  min(other: Vector4i): Vector4i {
    return new Vector4i(
      Math.min(this.x, other.x),
      Math.min(this.y, other.y),
      Math.min(this.z, other.z),
      Math.min(this.w, other.w),
    );
  }

  /** The lesser of each part and a number. */
  mini(other: int): Vector4i {
    return new Vector4i(
      Math.min(this.x, other),
      Math.min(this.y, other),
      Math.min(this.z, other),
      Math.min(this.w, other),
    );
  }

  /** The greater of each pair of parts. */
  max(other: Vector4i): Vector4i {
    return new Vector4i(
      Math.max(this.x, other.x),
      Math.max(this.y, other.y),
      Math.max(this.z, other.z),
      Math.max(this.w, other.w),
    );
  }

  /** The greater of each part and a number. */
  maxi(other: int): Vector4i {
    return new Vector4i(
      Math.max(this.x, other),
      Math.max(this.y, other),
      Math.max(this.z, other),
      Math.max(this.w, other),
    );
  }

  /** The axis of the least part; the last one in a tie. */
  min_axis_index(): int {
    return [this.x, this.y, this.z, this.w].lastIndexOf(Math.min(this.x, this.y, this.z, this.w));
  }

  /** The axis of the greatest part; the first one in a tie. */
  max_axis_index(): int {
    return [this.x, this.y, this.z, this.w].indexOf(Math.max(this.x, this.y, this.z, this.w));
  }

  /** Each part at the nearest multiple of its step. */
  snapped(step: Vector4i): Vector4i {
    return new Vector4i(
      snappedf(this.x, step.x),
      snappedf(this.y, step.y),
      snappedf(this.z, step.z),
      snappedf(this.w, step.w),
    );
  }

  /** Each part at the nearest multiple of one step. */
  snappedi(step: int): Vector4i {
    return new Vector4i(snappedf(this.x, step), snappedf(this.y, step), snappedf(this.z, step), snappedf(this.w, step));
  }

  /** How long the vector is. */
  length(): float {
    return Math.sqrt(this.length_squared());
  }

  /** The square of the length, which is quicker to find. */
  length_squared(): int {
    return this.x * this.x + this.y * this.y + this.z * this.z + this.w * this.w;
  }

  /** How far away `to` is. */
  distance_to(to: Vector4i): float {
    return Math.sqrt(this.distance_squared_to(to));
  }

  /** The square of the distance to `to`. */
  distance_squared_to(to: Vector4i): int {
    return (to.x - this.x) ** 2 + (to.y - this.y) ** 2 + (to.z - this.z) ** 2 + (to.w - this.w) ** 2;
  }

  /** As Godot prints it. */
  toString(): string {
    return `(${this.x}, ${this.y}, ${this.z}, ${this.w})`;
  }
}
