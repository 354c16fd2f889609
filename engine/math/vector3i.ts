import { DEVELOPMENT } from '../build-mode.ts';
import type { float, int } from '../numbers.ts';
import { VARIANT_TYPE, type ValueType } from '../variant/value-type.ts';
import { TYPE_VECTOR3I } from '../variant/variant-type.ts';
import { order } from './comparison.ts';
import { divisor } from './divisor.ts';
import { clampf, signf, snappedf } from './scalar.ts';
import { Vector3 } from './vector3.ts';

/** An immutable vector of three 32-bit integers. */
export class Vector3i implements ValueType {
  /** Index of `x`. */
  static readonly AXIS_X = 0;
  /** Index of `y`. */
  static readonly AXIS_Y = 1;
  /** Index of `z`. */
  static readonly AXIS_Z = 2;
  /** All parts 0. */
  static readonly ZERO: Vector3i = /* @__PURE__ */ new Vector3i(0, 0, 0);
  /** All parts 1. */
  static readonly ONE: Vector3i = /* @__PURE__ */ new Vector3i(1, 1, 1);
  /** All parts the lowest 32-bit integer. */
  static readonly MIN: Vector3i = /* @__PURE__ */ new Vector3i(-0x80000000, -0x80000000, -0x80000000);
  /** All parts the highest 32-bit integer. */
  static readonly MAX: Vector3i = /* @__PURE__ */ new Vector3i(0x7fffffff, 0x7fffffff, 0x7fffffff);
  /** -X. */
  static readonly LEFT: Vector3i = /* @__PURE__ */ new Vector3i(-1, 0, 0);
  /** +X. */
  static readonly RIGHT: Vector3i = /* @__PURE__ */ new Vector3i(1, 0, 0);
  /** +Y. */
  static readonly UP: Vector3i = /* @__PURE__ */ new Vector3i(0, 1, 0);
  /** -Y. */
  static readonly DOWN: Vector3i = /* @__PURE__ */ new Vector3i(0, -1, 0);
  /** -Z, where a camera looks. */
  static readonly FORWARD: Vector3i = /* @__PURE__ */ new Vector3i(0, 0, -1);
  /** +Z. */
  static readonly BACK: Vector3i = /* @__PURE__ */ new Vector3i(0, 0, 1);

  /** The x part. */
  declare readonly x: int;
  /** The y part. */
  declare readonly y: int;
  /** The z part. */
  declare readonly z: int;

  /** Zero, a copy of another vector, or the given parts, cut to 32-bit integers. */
  constructor(from?: Vector3 | Vector3i);
  constructor(x: int, y: int, z: int);
  constructor(x: int | Vector3 | Vector3i = 0, y = 0, z = 0) {
    if (typeof x !== 'number') ({ x, y, z } = x);
    this.x = x | 0;
    this.y = y | 0;
    this.z = z | 0;
    if (DEVELOPMENT) Object.freeze(this);
  }

  get [VARIANT_TYPE](): int {
    return TYPE_VECTOR3I;
  }

  /** A copy with another `x`. */
  with_x(x: int): Vector3i {
    return new Vector3i(x, this.y, this.z);
  }

  /** A copy with another `y`. */
  with_y(y: int): Vector3i {
    return new Vector3i(this.x, y, this.z);
  }

  /** A copy with another `z`. */
  with_z(z: int): Vector3i {
    return new Vector3i(this.x, this.y, z);
  }

  /** `this + other`. */
  add(other: Vector3i): Vector3i {
    return new Vector3i(this.x + other.x, this.y + other.y, this.z + other.z);
  }

  /** `this - other`. */
  sub(other: Vector3i): Vector3i {
    return new Vector3i(this.x - other.x, this.y - other.y, this.z - other.z);
  }

  /** `this * by`. As in Godot, a fraction gives a `Vector3`; write `new Vector3(v).mul(f)` to have it typed so. */
  mul(by: int | Vector3i): Vector3i {
    if (typeof by === 'number' && !Number.isInteger(by)) return new Vector3(this).mul(by) as never;
    const other = typeof by === 'number' ? new Vector3i(by, by, by) : by;
    return new Vector3i(Math.imul(this.x, other.x), Math.imul(this.y, other.y), Math.imul(this.z, other.z));
  }

  /** `this / by`, rounding toward zero. As in Godot, a fraction gives a `Vector3`. */
  div(by: int | Vector3i): Vector3i {
    if (typeof by === 'number' && !Number.isInteger(by)) return new Vector3(this).div(by) as never;
    const other = typeof by === 'number' ? new Vector3i(by, by, by) : by;
    return new Vector3i(this.x / divisor(other.x), this.y / divisor(other.y), this.z / divisor(other.z));
  }

  /** `this % by`; each remainder keeps the sign of this vector. */
  mod(by: int | Vector3i): Vector3i {
    const other = typeof by === 'number' ? new Vector3i(by, by, by) : by;
    return new Vector3i(this.x % divisor(other.x), this.y % divisor(other.y), this.z % divisor(other.z));
  }

  /** `-this`. */
  neg(): Vector3i {
    return new Vector3i(-this.x, -this.y, -this.z);
  }

  /** `this == other`, exactly. */
  equals(other: Vector3i): boolean {
    return this.x === other.x && this.y === other.y && this.z === other.z;
  }

  /** Negative for `this < other`, positive for `this > other`, else 0; earlier parts decide first. */
  compare(other: Vector3i): int {
    return order(this.x, other.x) || order(this.y, other.y) || order(this.z, other.z);
  }

  /** Each part without its sign. */
  abs(): Vector3i {
    return new Vector3i(Math.abs(this.x), Math.abs(this.y), Math.abs(this.z));
  }

  /** -1, 0 or 1 for each part. */
  sign(): Vector3i {
    return new Vector3i(signf(this.x), signf(this.y), signf(this.z));
  }

  /** Each part kept between those of `min` and `max`. */
  clamp(min: Vector3i, max: Vector3i): Vector3i {
    return new Vector3i(clampf(this.x, min.x, max.x), clampf(this.y, min.y, max.y), clampf(this.z, min.z, max.z));
  }

  /** Each part kept between two numbers. */
  clampi(min: int, max: int): Vector3i {
    return new Vector3i(clampf(this.x, min, max), clampf(this.y, min, max), clampf(this.z, min, max));
  }

  /** The lesser of each pair of parts. */
  min(other: Vector3i): Vector3i {
    return new Vector3i(Math.min(this.x, other.x), Math.min(this.y, other.y), Math.min(this.z, other.z));
  }

  /** The lesser of each part and a number. */
  mini(other: int): Vector3i {
    return new Vector3i(Math.min(this.x, other), Math.min(this.y, other), Math.min(this.z, other));
  }

  /** The greater of each pair of parts. */
  max(other: Vector3i): Vector3i {
    return new Vector3i(Math.max(this.x, other.x), Math.max(this.y, other.y), Math.max(this.z, other.z));
  }

  /** The greater of each part and a number. */
  maxi(other: int): Vector3i {
    return new Vector3i(Math.max(this.x, other), Math.max(this.y, other), Math.max(this.z, other));
  }

  /** The axis of the least part; the last one in a tie. */
  min_axis_index(): int {
    return [this.x, this.y, this.z].lastIndexOf(Math.min(this.x, this.y, this.z));
  }

  /** The axis of the greatest part; the first one in a tie. */
  max_axis_index(): int {
    return [this.x, this.y, this.z].indexOf(Math.max(this.x, this.y, this.z));
  }

  /** Each part at the nearest multiple of its step. */
  snapped(step: Vector3i): Vector3i {
    return new Vector3i(snappedf(this.x, step.x), snappedf(this.y, step.y), snappedf(this.z, step.z));
  }

  /** Each part at the nearest multiple of one step. */
  snappedi(step: int): Vector3i {
    return new Vector3i(snappedf(this.x, step), snappedf(this.y, step), snappedf(this.z, step));
  }

  /** How long the vector is. */
  length(): float {
    return Math.sqrt(this.length_squared());
  }

  /** The square of the length, which is quicker to find. */
  length_squared(): int {
    return this.x * this.x + this.y * this.y + this.z * this.z;
  }

  /** How far away `to` is. */
  distance_to(to: Vector3i): float {
    return Math.sqrt(this.distance_squared_to(to));
  }

  /** The square of the distance to `to`. */
  distance_squared_to(to: Vector3i): int {
    return (to.x - this.x) ** 2 + (to.y - this.y) ** 2 + (to.z - this.z) ** 2;
  }

  /** As Godot prints it. */
  toString(): string {
    return `(${this.x}, ${this.y}, ${this.z})`;
  }
}
