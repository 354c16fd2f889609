import { DEVELOPMENT } from '../build-mode.ts';
import type { float, int } from '../numbers.ts';
import { format_parts } from '../variant/format-number.ts';
import { VARIANT_TYPE, type ValueType } from '../variant/value-type.ts';
import { TYPE_VECTOR2 } from '../variant/variant-type.ts';
import { EPSILON, is_unit, order } from './comparison.ts';
import {
  bezier_derivative,
  bezier_interpolate,
  cubic_interpolate,
  cubic_interpolate_in_time,
  lerpf,
} from './interpolation.ts';
import { clampf, fposmod, is_equal_approx, roundf, signf, snappedf } from './scalar.ts';
import type { Transform2D } from './transform-2d.ts';
import type { Vector2i } from './vector2i.ts';

/** An immutable vector of two floats. */
export class Vector2 implements ValueType {
  /** Index of `x`. */
  static readonly AXIS_X = 0;
  /** Index of `y`. */
  static readonly AXIS_Y = 1;
  /** All parts 0. */
  static readonly ZERO: Vector2 = /* @__PURE__ */ new Vector2(0, 0);
  /** All parts 1. */
  static readonly ONE: Vector2 = /* @__PURE__ */ new Vector2(1, 1);
  /** All parts infinite. */
  static readonly INF: Vector2 = /* @__PURE__ */ new Vector2(Infinity, Infinity);
  /** -X. */
  static readonly LEFT: Vector2 = /* @__PURE__ */ new Vector2(-1, 0);
  /** +X. */
  static readonly RIGHT: Vector2 = /* @__PURE__ */ new Vector2(1, 0);
  /** -Y, since Y points down on a screen. */
  static readonly UP: Vector2 = /* @__PURE__ */ new Vector2(0, -1);
  /** +Y. */
  static readonly DOWN: Vector2 = /* @__PURE__ */ new Vector2(0, 1);

  /** The x part. */
  declare readonly x: float;
  /** The y part. */
  declare readonly y: float;

  /** Zero, a copy of another vector, or the given parts. */
  constructor(from?: Vector2 | Vector2i);
  constructor(x: float, y: float);
  constructor(x: float | Vector2 | Vector2i = 0, y = 0) {
    if (typeof x !== 'number') ({ x, y } = x);
    this.x = x;
    this.y = y;
    if (DEVELOPMENT) Object.freeze(this);
  }

  get [VARIANT_TYPE](): int {
    return TYPE_VECTOR2;
  }

  /** A copy with another `x`. */
  with_x(x: float): Vector2 {
    return new Vector2(x, this.y);
  }

  /** A copy with another `y`. */
  with_y(y: float): Vector2 {
    return new Vector2(this.x, y);
  }

  /** `this + other`. */
  add(other: Vector2): Vector2 {
    return new Vector2(this.x + other.x, this.y + other.y);
  }

  /** `this - other`. */
  sub(other: Vector2): Vector2 {
    return new Vector2(this.x - other.x, this.y - other.y);
  }

  /** `this * by`: scaled, part by part, or put through the transpose of a transform. */
  mul(by: float | Vector2 | Transform2D): Vector2 {
    if (typeof by === 'number') return new Vector2(this.x * by, this.y * by);
    if ('xform_inv' in by) return by.xform_inv(this);
    return new Vector2(this.x * by.x, this.y * by.y);
  }

  /** `this / by`. */
  div(by: float | Vector2): Vector2 {
    if (typeof by === 'number') return new Vector2(this.x / by, this.y / by);
    return new Vector2(this.x / by.x, this.y / by.y);
  }

  /** `-this`. */
  neg(): Vector2 {
    return new Vector2(-this.x, -this.y);
  }

  /** `this == other`, exactly. */
  equals(other: Vector2): boolean {
    return this.x === other.x && this.y === other.y;
  }

  /** Negative for `this < other`, positive for `this > other`, else 0; earlier parts decide first. */
  compare(other: Vector2): int {
    return order(this.x, other.x) || order(this.y, other.y);
  }

  /** Each part without its sign. */
  abs(): Vector2 {
    return new Vector2(Math.abs(this.x), Math.abs(this.y));
  }

  /** -1, 0 or 1 for each part. */
  sign(): Vector2 {
    return new Vector2(signf(this.x), signf(this.y));
  }

  /** Each part kept between those of `min` and `max`. */
  clamp(min: Vector2, max: Vector2): Vector2 {
    return new Vector2(clampf(this.x, min.x, max.x), clampf(this.y, min.y, max.y));
  }

  /** Each part kept between two numbers. */
  clampf(min: float, max: float): Vector2 {
    return new Vector2(clampf(this.x, min, max), clampf(this.y, min, max));
  }

  /** The lesser of each pair of parts. */
  min(other: Vector2): Vector2 {
    return new Vector2(Math.min(this.x, other.x), Math.min(this.y, other.y));
  }

  /** The lesser of each part and a number. */
  minf(other: float): Vector2 {
    return new Vector2(Math.min(this.x, other), Math.min(this.y, other));
  }

  /** The greater of each pair of parts. */
  max(other: Vector2): Vector2 {
    return new Vector2(Math.max(this.x, other.x), Math.max(this.y, other.y));
  }

  /** The greater of each part and a number. */
  maxf(other: float): Vector2 {
    return new Vector2(Math.max(this.x, other), Math.max(this.y, other));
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
  snapped(step: Vector2): Vector2 {
    return new Vector2(snappedf(this.x, step.x), snappedf(this.y, step.y));
  }

  /** Each part at the nearest multiple of one step. */
  snappedf(step: float): Vector2 {
    return new Vector2(snappedf(this.x, step), snappedf(this.y, step));
  }

  /** How long the vector is. */
  length(): float {
    return Math.sqrt(this.length_squared());
  }

  /** The square of the length, which is quicker to find. */
  length_squared(): float {
    return this.x * this.x + this.y * this.y;
  }

  /** How far away `to` is. */
  distance_to(to: Vector2): float {
    return Math.sqrt(this.distance_squared_to(to));
  }

  /** The square of the distance to `to`. */
  distance_squared_to(to: Vector2): float {
    return (to.x - this.x) ** 2 + (to.y - this.y) ** 2;
  }

  /** `x / y`. */
  aspect(): float {
    return this.x / this.y;
  }

  /** Each part rounded down. */
  floor(): Vector2 {
    return new Vector2(Math.floor(this.x), Math.floor(this.y));
  }

  /** Each part rounded up. */
  ceil(): Vector2 {
    return new Vector2(Math.ceil(this.x), Math.ceil(this.y));
  }

  /** Each part rounded, halves away from zero. */
  round(): Vector2 {
    return new Vector2(roundf(this.x), roundf(this.y));
  }

  /** Each part modulo `mod`, with the sign of `mod`. */
  posmod(mod: float): Vector2 {
    return new Vector2(fposmod(this.x, mod), fposmod(this.y, mod));
  }

  /** Each part modulo its part of `mod`. */
  posmodv(mod: Vector2): Vector2 {
    return new Vector2(fposmod(this.x, mod.x), fposmod(this.y, mod.y));
  }

  /** The dot product. */
  dot(other: Vector2): float {
    return this.x * other.x + this.y * other.y;
  }

  /** The same direction at length 1; zero stays zero. */
  normalized(): Vector2 {
    const length = this.length();
    return length === 0 ? Vector2.ZERO : new Vector2(this.x / length, this.y / length);
  }

  /** The unit vector that points from here at `to`. */
  direction_to(to: Vector2): Vector2 {
    return to.sub(this).normalized();
  }

  /** Whether the length is close to 1. */
  is_normalized(): boolean {
    return is_unit(this.length_squared());
  }

  /** Whether the parts differ by no more than rounding. */
  is_equal_approx(to: Vector2): boolean {
    return is_equal_approx(this.x, to.x) && is_equal_approx(this.y, to.y);
  }

  /** Whether every part is close to 0. */
  is_zero_approx(): boolean {
    return this.is_equal_approx(Vector2.ZERO);
  }

  /** Whether no part is infinite or NaN. */
  is_finite(): boolean {
    return Number.isFinite(this.x) && Number.isFinite(this.y);
  }

  /** The point a fraction `weight` of the way to `to`. */
  lerp(to: Vector2, weight: float): Vector2 {
    return new Vector2(lerpf(this.x, to.x, weight), lerpf(this.y, to.y, weight));
  }

  /** A point of the Catmull-Rom curve from here to `b`. */
  cubic_interpolate(b: Vector2, pre_a: Vector2, post_b: Vector2, weight: float): Vector2 {
    return combine(cubic_interpolate, [this, b, pre_a, post_b], weight);
  }

  /** Like `cubic_interpolate`, for points unevenly spaced in time. */
  cubic_interpolate_in_time(
    b: Vector2,
    pre_a: Vector2,
    post_b: Vector2,
    weight: float,
    b_t: float,
    pre_a_t: float,
    post_b_t: float,
  ): Vector2 {
    return combine(cubic_interpolate_in_time, [this, b, pre_a, post_b], weight, b_t, pre_a_t, post_b_t);
  }

  /** A point of the Bézier curve that starts here. */
  bezier_interpolate(control_1: Vector2, control_2: Vector2, end: Vector2, t: float): Vector2 {
    return combine(bezier_interpolate, [this, control_1, control_2, end], t);
  }

  /** The velocity of the Bézier curve that starts here. */
  bezier_derivative(control_1: Vector2, control_2: Vector2, end: Vector2, t: float): Vector2 {
    return combine(bezier_derivative, [this, control_1, control_2, end], t);
  }

  /** Shortened to `length` if it is longer. */
  limit_length(length: float = 1): Vector2 {
    const own = this.length();
    return own > 0 && length < own ? this.mul(length / own) : this;
  }

  /** A step of `delta` toward `to`, never past it. */
  move_toward(to: Vector2, delta: float): Vector2 {
    const distance = this.distance_to(to);
    return distance <= delta || distance < EPSILON ? to : this.lerp(to, delta / distance);
  }

  /** The share of this vector that lies along `onto`. */
  project(onto: Vector2): Vector2 {
    return onto.mul(this.dot(onto) / onto.length_squared());
  }

  /** What is left after removing the share along a unit normal. */
  slide(normal: Vector2): Vector2 {
    return this.sub(normal.mul(this.dot(normal)));
  }

  /** The rebound from a surface with this unit normal. */
  bounce(normal: Vector2): Vector2 {
    return this.reflect(normal).neg();
  }

  /** The mirror image about the line along a unit vector. */
  reflect(line: Vector2): Vector2 {
    return line.mul(2 * this.dot(line)).sub(this);
  }

  /** The unit vector at `angle` radians from +X. */
  static from_angle(angle: float): Vector2 {
    return new Vector2(Math.cos(angle), Math.sin(angle));
  }

  /** The signed area of the parallelogram with `other`. */
  cross(other: Vector2): float {
    return this.x * other.y - this.y * other.x;
  }

  /** Radians from +X. */
  angle(): float {
    return Math.atan2(this.y, this.x);
  }

  /** Signed radians from this direction to that of `to`. */
  angle_to(to: Vector2): float {
    return Math.atan2(this.cross(to), this.dot(to));
  }

  /** The angle of the line from here to `to`. */
  angle_to_point(to: Vector2): float {
    return to.sub(this).angle();
  }

  /** A quarter turn, anticlockwise on a screen. */
  orthogonal(): Vector2 {
    return new Vector2(this.y, -this.x);
  }

  /** Turned by `angle` radians. */
  rotated(angle: float): Vector2 {
    const sin = Math.sin(angle);
    const cos = Math.cos(angle);
    return new Vector2(this.x * cos - this.y * sin, this.x * sin + this.y * cos);
  }

  /** Blends direction and length separately. */
  slerp(to: Vector2, weight: float): Vector2 {
    if (this.length_squared() === 0 || to.length_squared() === 0) return this.lerp(to, weight);
    return this.rotated(this.angle_to(to) * weight).mul(lerpf(1, to.length() / this.length(), weight));
  }

  /** As Godot prints it. */
  toString(): string {
    return format_parts(this.x, this.y);
  }
}

function combine(curve: (...parts: float[]) => float, points: Vector2[], ...rest: float[]): Vector2 {
  const part = (axis: 'x' | 'y') => curve(...points.map((point) => point[axis]), ...rest);
  return new Vector2(part('x'), part('y'));
}
