import { DEVELOPMENT } from '../build-mode.ts';
import type { float, int } from '../numbers.ts';
import { format_parts } from '../variant/format-number.ts';
import { VARIANT_TYPE, type ValueType } from '../variant/value-type.ts';
import { TYPE_VECTOR4 } from '../variant/variant-type.ts';
import { is_unit, order } from './comparison.ts';
import { cubic_interpolate, cubic_interpolate_in_time, lerpf } from './interpolation.ts';
import type { Projection } from './projection.ts';
import { clampf, fposmod, is_equal_approx, roundf, signf, snappedf } from './scalar.ts';
import type { Vector4i } from './vector4i.ts';

/** An immutable vector of four floats. */
export class Vector4 implements ValueType {
  /** Index of `x`. */
  static readonly AXIS_X = 0;
  /** Index of `y`. */
  static readonly AXIS_Y = 1;
  /** Index of `z`. */
  static readonly AXIS_Z = 2;
  /** Index of `w`. */
  static readonly AXIS_W = 3;
  /** All parts 0. */
  static readonly ZERO: Vector4 = /* @__PURE__ */ new Vector4(0, 0, 0, 0);
  /** All parts 1. */
  static readonly ONE: Vector4 = /* @__PURE__ */ new Vector4(1, 1, 1, 1);
  /** All parts infinite. */
  static readonly INF: Vector4 = /* @__PURE__ */ new Vector4(Infinity, Infinity, Infinity, Infinity);

  /** The x part. */
  declare readonly x: float;
  /** The y part. */
  declare readonly y: float;
  /** The z part. */
  declare readonly z: float;
  /** The w part. */
  declare readonly w: float;

  /** Zero, a copy of another vector, or the given parts. */
  constructor(from?: Vector4 | Vector4i);
  constructor(x: float, y: float, z: float, w: float);
  constructor(x: float | Vector4 | Vector4i = 0, y = 0, z = 0, w = 0) {
    if (typeof x !== 'number') ({ x, y, z, w } = x);
    this.x = x;
    this.y = y;
    this.z = z;
    this.w = w;
    if (DEVELOPMENT) Object.freeze(this);
  }

  get [VARIANT_TYPE](): int {
    return TYPE_VECTOR4;
  }

  /** A copy with another `x`. */
  with_x(x: float): Vector4 {
    return new Vector4(x, this.y, this.z, this.w);
  }

  /** A copy with another `y`. */
  with_y(y: float): Vector4 {
    return new Vector4(this.x, y, this.z, this.w);
  }

  /** A copy with another `z`. */
  with_z(z: float): Vector4 {
    return new Vector4(this.x, this.y, z, this.w);
  }

  /** A copy with another `w`. */
  with_w(w: float): Vector4 {
    return new Vector4(this.x, this.y, this.z, w);
  }

  /** `this + other`. */
  add(other: Vector4): Vector4 {
    return new Vector4(this.x + other.x, this.y + other.y, this.z + other.z, this.w + other.w);
  }

  /** `this - other`. */
  sub(other: Vector4): Vector4 {
    return new Vector4(this.x - other.x, this.y - other.y, this.z - other.z, this.w - other.w);
  }

  /** `this * by`: scaled, part by part, or put through the transpose of a transform. */
  mul(by: float | Vector4 | Projection): Vector4 {
    if (typeof by === 'number') return new Vector4(this.x * by, this.y * by, this.z * by, this.w * by);
    if ('xform_inv' in by) return by.xform_inv(this);
    return new Vector4(this.x * by.x, this.y * by.y, this.z * by.z, this.w * by.w);
  }

  /** `this / by`. */
  div(by: float | Vector4): Vector4 {
    if (typeof by === 'number') return new Vector4(this.x / by, this.y / by, this.z / by, this.w / by);
    return new Vector4(this.x / by.x, this.y / by.y, this.z / by.z, this.w / by.w);
  }

  /** `-this`. */
  neg(): Vector4 {
    return new Vector4(-this.x, -this.y, -this.z, -this.w);
  }

  /** `this == other`, exactly. */
  equals(other: Vector4): boolean {
    return this.x === other.x && this.y === other.y && this.z === other.z && this.w === other.w;
  }

  /** Negative for `this < other`, positive for `this > other`, else 0; earlier parts decide first. */
  compare(other: Vector4): int {
    return order(this.x, other.x) || order(this.y, other.y) || order(this.z, other.z) || order(this.w, other.w);
  }

  /** Each part without its sign. */
  abs(): Vector4 {
    return new Vector4(Math.abs(this.x), Math.abs(this.y), Math.abs(this.z), Math.abs(this.w));
  }

  /** -1, 0 or 1 for each part. */
  sign(): Vector4 {
    return new Vector4(signf(this.x), signf(this.y), signf(this.z), signf(this.w));
  }

  /** Each part kept between those of `min` and `max`. */
  clamp(min: Vector4, max: Vector4): Vector4 {
    return new Vector4(
      clampf(this.x, min.x, max.x),
      clampf(this.y, min.y, max.y),
      clampf(this.z, min.z, max.z),
      clampf(this.w, min.w, max.w),
    );
  }

  /** Each part kept between two numbers. */
  clampf(min: float, max: float): Vector4 {
    return new Vector4(
      clampf(this.x, min, max),
      clampf(this.y, min, max),
      clampf(this.z, min, max),
      clampf(this.w, min, max),
    );
  }

  /** The lesser of each pair of parts. */
  min(other: Vector4): Vector4 {
    return new Vector4(
      Math.min(this.x, other.x),
      Math.min(this.y, other.y),
      Math.min(this.z, other.z),
      Math.min(this.w, other.w),
    );
  }

  /** The lesser of each part and a number. */
  minf(other: float): Vector4 {
    return new Vector4(
      Math.min(this.x, other),
      Math.min(this.y, other),
      Math.min(this.z, other),
      Math.min(this.w, other),
    );
  }

  /** The greater of each pair of parts. */
  max(other: Vector4): Vector4 {
    return new Vector4(
      Math.max(this.x, other.x),
      Math.max(this.y, other.y),
      Math.max(this.z, other.z),
      Math.max(this.w, other.w),
    );
  }

  /** The greater of each part and a number. */
  maxf(other: float): Vector4 {
    return new Vector4(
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
  snapped(step: Vector4): Vector4 {
    return new Vector4(
      snappedf(this.x, step.x),
      snappedf(this.y, step.y),
      snappedf(this.z, step.z),
      snappedf(this.w, step.w),
    );
  }

  /** Each part at the nearest multiple of one step. */
  snappedf(step: float): Vector4 {
    return new Vector4(snappedf(this.x, step), snappedf(this.y, step), snappedf(this.z, step), snappedf(this.w, step));
  }

  /** How long the vector is. */
  length(): float {
    return Math.sqrt(this.length_squared());
  }

  /** The square of the length, which is quicker to find. */
  length_squared(): float {
    return this.x * this.x + this.y * this.y + this.z * this.z + this.w * this.w;
  }

  /** How far away `to` is. */
  distance_to(to: Vector4): float {
    return Math.sqrt(this.distance_squared_to(to));
  }

  /** The square of the distance to `to`. */
  distance_squared_to(to: Vector4): float {
    return (to.x - this.x) ** 2 + (to.y - this.y) ** 2 + (to.z - this.z) ** 2 + (to.w - this.w) ** 2;
  }

  /** Each part rounded down. */
  floor(): Vector4 {
    return new Vector4(Math.floor(this.x), Math.floor(this.y), Math.floor(this.z), Math.floor(this.w));
  }

  /** Each part rounded up. */
  ceil(): Vector4 {
    return new Vector4(Math.ceil(this.x), Math.ceil(this.y), Math.ceil(this.z), Math.ceil(this.w));
  }

  /** Each part rounded, halves away from zero. */
  round(): Vector4 {
    return new Vector4(roundf(this.x), roundf(this.y), roundf(this.z), roundf(this.w));
  }

  /** Each part modulo `mod`, with the sign of `mod`. */
  posmod(mod: float): Vector4 {
    return new Vector4(fposmod(this.x, mod), fposmod(this.y, mod), fposmod(this.z, mod), fposmod(this.w, mod));
  }

  /** Each part modulo its part of `mod`. */
  posmodv(mod: Vector4): Vector4 {
    return new Vector4(fposmod(this.x, mod.x), fposmod(this.y, mod.y), fposmod(this.z, mod.z), fposmod(this.w, mod.w));
  }

  /** 1 over each part. */
  inverse(): Vector4 {
    return new Vector4(1 / this.x, 1 / this.y, 1 / this.z, 1 / this.w);
  }

  /** The dot product. */
  dot(other: Vector4): float {
    return this.x * other.x + this.y * other.y + this.z * other.z + this.w * other.w;
  }

  /** The same direction at length 1; zero stays zero. */
  normalized(): Vector4 {
    const length = this.length();
    return length === 0
      ? Vector4.ZERO
      : new Vector4(this.x / length, this.y / length, this.z / length, this.w / length);
  }

  /** The unit vector that points from here at `to`. */
  direction_to(to: Vector4): Vector4 {
    return to.sub(this).normalized();
  }

  /** Whether the length is close to 1. */
  is_normalized(): boolean {
    return is_unit(this.length_squared());
  }

  /** Whether the parts differ by no more than rounding. */
  is_equal_approx(to: Vector4): boolean {
    return (
      is_equal_approx(this.x, to.x) &&
      is_equal_approx(this.y, to.y) &&
      is_equal_approx(this.z, to.z) &&
      is_equal_approx(this.w, to.w)
    );
  }

  /** Whether every part is close to 0. */
  is_zero_approx(): boolean {
    return this.is_equal_approx(Vector4.ZERO);
  }

  /** Whether no part is infinite or NaN. */
  is_finite(): boolean {
    return Number.isFinite(this.x) && Number.isFinite(this.y) && Number.isFinite(this.z) && Number.isFinite(this.w);
  }

  /** The point a fraction `weight` of the way to `to`. */
  lerp(to: Vector4, weight: float): Vector4 {
    return new Vector4(
      lerpf(this.x, to.x, weight),
      lerpf(this.y, to.y, weight),
      lerpf(this.z, to.z, weight),
      lerpf(this.w, to.w, weight),
    );
  }

  /** A point of the Catmull-Rom curve from here to `b`. */
  cubic_interpolate(b: Vector4, pre_a: Vector4, post_b: Vector4, weight: float): Vector4 {
    return combine(cubic_interpolate, [this, b, pre_a, post_b], weight);
  }

  /** Like `cubic_interpolate`, for points unevenly spaced in time. */
  cubic_interpolate_in_time(
    b: Vector4,
    pre_a: Vector4,
    post_b: Vector4,
    weight: float,
    b_t: float,
    pre_a_t: float,
    post_b_t: float,
  ): Vector4 {
    return combine(cubic_interpolate_in_time, [this, b, pre_a, post_b], weight, b_t, pre_a_t, post_b_t);
  }

  /** As Godot prints it. */
  toString(): string {
    return format_parts(this.x, this.y, this.z, this.w);
  }
}

function combine(curve: (...parts: float[]) => float, points: Vector4[], ...rest: float[]): Vector4 {
  const part = (axis: 'x' | 'y' | 'z' | 'w') => curve(...points.map((point) => point[axis]), ...rest);
  return new Vector4(part('x'), part('y'), part('z'), part('w'));
}
