import { DEVELOPMENT } from '../build-mode.ts';
import type { float, int } from '../numbers.ts';
import { VARIANT_TYPE, type ValueType } from '../variant/value-type.ts';
import { TYPE_VECTOR2I } from '../variant/variant-type.ts';
import { order } from './comparison.ts';
import { divisor } from './divisor.ts';
import { clampf, signf, snappedf } from './scalar.ts';
import { Vector2 } from './vector2.ts';

/** An immutable vector of two 32-bit integers. */
export class Vector2i implements ValueType {
  /** Index of `x`. */
  static readonly AXIS_X = 0;
  /** Index of `y`. */
  static readonly AXIS_Y = 1;
  /** All parts 0. */
  static readonly ZERO: Vector2i = /* @__PURE__ */ new Vector2i(0, 0);
  /** All parts 1. */
  static readonly ONE: Vector2i = /* @__PURE__ */ new Vector2i(1, 1);
  /** All parts the lowest 32-bit integer. */
  static readonly MIN: Vector2i = /* @__PURE__ */ new Vector2i(-0x80000000, -0x80000000);
  /** All parts the highest 32-bit integer. */
  static readonly MAX: Vector2i = /* @__PURE__ */ new Vector2i(0x7fffffff, 0x7fffffff);
  /** -X. */
  static readonly LEFT: Vector2i = /* @__PURE__ */ new Vector2i(-1, 0);
  /** +X. */
  static readonly RIGHT: Vector2i = /* @__PURE__ */ new Vector2i(1, 0);
  /** -Y, since Y points down on a screen. */
  static readonly UP: Vector2i = /* @__PURE__ */ new Vector2i(0, -1);
  /** +Y. */
  static readonly DOWN: Vector2i = /* @__PURE__ */ new Vector2i(0, 1);

  /** The x part. */
  declare readonly x: int;
  /** The y part. */
  declare readonly y: int;

  /** Zero, a copy of another vector, or the given parts, cut to 32-bit integers. */
  constructor(from?: Vector2 | Vector2i);
  constructor(x: int, y: int);
  constructor(x: int | Vector2 | Vector2i = 0, y = 0) {
    if (typeof x !== 'number') ({ x, y } = x);
    this.x = x | 0;
    this.y = y | 0;
    if (DEVELOPMENT) Object.freeze(this);
  }

  get [VARIANT_TYPE](): int {
    return TYPE_VECTOR2I;
  }

  /** A copy with another `x`. */
  with_x(x: int): Vector2i {
    return new Vector2i(x, this.y);
  }

  /** A copy with another `y`. */
  with_y(y: int): Vector2i {
    return new Vector2i(this.x, y);
  }

  /** `this + other`. */
  add(other: Vector2i): Vector2i {
    return new Vector2i(this.x + other.x, this.y + other.y);
  }

  /** `this - other`. */
  sub(other: Vector2i): Vector2i {
    return new Vector2i(this.x - other.x, this.y - other.y);
  }

  /** `this * by`. As in Godot, a fraction gives a `Vector2`; write `new Vector2(v).mul(f)` to have it typed so. */
  mul(by: int | Vector2i): Vector2i {
    if (typeof by === 'number' && !Number.isInteger(by)) return new Vector2(this).mul(by) as never;
    const other = typeof by === 'number' ? new Vector2i(by, by) : by;
    return new Vector2i(Math.imul(this.x, other.x), Math.imul(this.y, other.y));
  }

  /** `this / by`, rounding toward zero. As in Godot, a fraction gives a `Vector2`. */
  div(by: int | Vector2i): Vector2i {
    if (typeof by === 'number' && !Number.isInteger(by)) return new Vector2(this).div(by) as never;
    const other = typeof by === 'number' ? new Vector2i(by, by) : by;
    return new Vector2i(this.x / divisor(other.x), this.y / divisor(other.y));
  }

  /** `this % by`; each remainder keeps the sign of this vector. */
  mod(by: int | Vector2i): Vector2i {
    const other = typeof by === 'number' ? new Vector2i(by, by) : by;
    return new Vector2i(this.x % divisor(other.x), this.y % divisor(other.y));
  }

  /** `-this`. */
  neg(): Vector2i {
    return new Vector2i(-this.x, -this.y);
  }

  /** `this == other`, exactly. */
  equals(other: Vector2i): boolean {
    return this.x === other.x && this.y === other.y;
  }

  /** Negative for `this < other`, positive for `this > other`, else 0; earlier parts decide first. */
  compare(other: Vector2i): int {
    return order(this.x, other.x) || order(this.y, other.y);
  }

  /** Each part without its sign. */
  abs(): Vector2i {
    return new Vector2i(Math.abs(this.x), Math.abs(this.y));
  }

  /** -1, 0 or 1 for each part. */
  sign(): Vector2i {
    return new Vector2i(signf(this.x), signf(this.y));
  }

  /** Each part kept between those of `min` and `max`. */
  clamp(min: Vector2i, max: Vector2i): Vector2i {
    return new Vector2i(clampf(this.x, min.x, max.x), clampf(this.y, min.y, max.y));
  }

  /** Each part kept between two numbers. */
  clampi(min: int, max: int): Vector2i {
    return new Vector2i(clampf(this.x, min, max), clampf(this.y, min, max));
  }

  /** The lesser of each pair of parts. */
  min(other: Vector2i): Vector2i {
    return new Vector2i(Math.min(this.x, other.x), Math.min(this.y, other.y));
  }

  /** The lesser of each part and a number. */
  mini(other: int): Vector2i {
    return new Vector2i(Math.min(this.x, other), Math.min(this.y, other));
  }

  /** The greater of each pair of parts. */
  max(other: Vector2i): Vector2i {
    return new Vector2i(Math.max(this.x, other.x), Math.max(this.y, other.y));
  }

  /** The greater of each part and a number. */
  maxi(other: int): Vector2i {
    return new Vector2i(Math.max(this.x, other), Math.max(this.y, other));
  }

  /** The axis of the least part; the last one in a tie. */
  min_axis_index(): int {
    return [this.x, this.y].lastIndexOf(Math.min(this.x, this.y));
  }

  /** The axis of the greatest part; the first one in a tie. */
  max_axis_index(): int {
    return [this.x, this.y].indexOf(Math.max(this.x, this.y));
  }

  /** Each part at the nearest multiple of its step. */
  snapped(step: Vector2i): Vector2i {
    return new Vector2i(snappedf(this.x, step.x), snappedf(this.y, step.y));
  }

  /** Each part at the nearest multiple of one step. */
  snappedi(step: int): Vector2i {
    return new Vector2i(snappedf(this.x, step), snappedf(this.y, step));
  }

  /** How long the vector is. */
  length(): float {
    return Math.sqrt(this.length_squared());
  }

  /** The square of the length, which is quicker to find. */
  length_squared(): int {
    return this.x * this.x + this.y * this.y;
  }

  /** How far away `to` is. */
  distance_to(to: Vector2i): float {
    return Math.sqrt(this.distance_squared_to(to));
  }

  /** The square of the distance to `to`. */
  distance_squared_to(to: Vector2i): int {
    return (to.x - this.x) ** 2 + (to.y - this.y) ** 2;
  }

  /** `x / y`. */
  aspect(): float {
    return this.x / this.y;
  }

  /** As Godot prints it. */
  toString(): string {
    return `(${this.x}, ${this.y})`;
  }
}
