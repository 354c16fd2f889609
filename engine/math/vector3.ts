import { DEVELOPMENT } from '../build-mode.ts';
import type { float, int } from '../numbers.ts';
import { format_parts } from '../variant/format-number.ts';
import { VARIANT_TYPE, type ValueType } from '../variant/value-type.ts';
import { TYPE_VECTOR3 } from '../variant/variant-type.ts';
import type { Basis } from './basis.ts';
import { EPSILON, is_unit, order } from './comparison.ts';
import {
  bezier_derivative,
  bezier_interpolate,
  cubic_interpolate,
  cubic_interpolate_in_time,
  lerpf,
} from './interpolation.ts';
import type { Quaternion } from './quaternion.ts';
import { clampf, fposmod, is_equal_approx, roundf, signf, snappedf } from './scalar.ts';
import type { Transform3D } from './transform-3d.ts';
import { Vector2 } from './vector2.ts';
import type { Vector3i } from './vector3i.ts';

/** `Basis` is built on this module, so it hands itself over here for `outer` instead of being imported. */
export const link: { basis?: typeof Basis } = {};

/** An immutable vector of three floats. */
export class Vector3 implements ValueType {
  /** Index of `x`. */
  static readonly AXIS_X = 0;
  /** Index of `y`. */
  static readonly AXIS_Y = 1;
  /** Index of `z`. */
  static readonly AXIS_Z = 2;
  /** All parts 0. */
  static readonly ZERO: Vector3 = /* @__PURE__ */ new Vector3(0, 0, 0);
  /** All parts 1. */
  static readonly ONE: Vector3 = /* @__PURE__ */ new Vector3(1, 1, 1);
  /** All parts infinite. */
  static readonly INF: Vector3 = /* @__PURE__ */ new Vector3(Infinity, Infinity, Infinity);
  /** -X. */
  static readonly LEFT: Vector3 = /* @__PURE__ */ new Vector3(-1, 0, 0);
  /** +X. */
  static readonly RIGHT: Vector3 = /* @__PURE__ */ new Vector3(1, 0, 0);
  /** +Y. */
  static readonly UP: Vector3 = /* @__PURE__ */ new Vector3(0, 1, 0);
  /** -Y. */
  static readonly DOWN: Vector3 = /* @__PURE__ */ new Vector3(0, -1, 0);
  /** -Z, where a camera looks. */
  static readonly FORWARD: Vector3 = /* @__PURE__ */ new Vector3(0, 0, -1);
  /** +Z. */
  static readonly BACK: Vector3 = /* @__PURE__ */ new Vector3(0, 0, 1);
  /** An imported model's left. */
  static readonly MODEL_LEFT: Vector3 = /* @__PURE__ */ new Vector3(1, 0, 0);
  /** An imported model's right. */
  static readonly MODEL_RIGHT: Vector3 = /* @__PURE__ */ new Vector3(-1, 0, 0);
  /** An imported model's top. */
  static readonly MODEL_TOP: Vector3 = /* @__PURE__ */ new Vector3(0, 1, 0);
  /** An imported model's bottom. */
  static readonly MODEL_BOTTOM: Vector3 = /* @__PURE__ */ new Vector3(0, -1, 0);
  /** An imported model's front. */
  static readonly MODEL_FRONT: Vector3 = /* @__PURE__ */ new Vector3(0, 0, 1);
  /** An imported model's rear. */
  static readonly MODEL_REAR: Vector3 = /* @__PURE__ */ new Vector3(0, 0, -1);

  /** The x part. */
  declare readonly x: float;
  /** The y part. */
  declare readonly y: float;
  /** The z part. */
  declare readonly z: float;

  /** Zero, a copy of another vector, or the given parts. */
  constructor(from?: Vector3 | Vector3i);
  constructor(x: float, y: float, z: float);
  constructor(x: float | Vector3 | Vector3i = 0, y = 0, z = 0) {
    if (typeof x !== 'number') ({ x, y, z } = x);
    this.x = x;
    this.y = y;
    this.z = z;
    if (DEVELOPMENT) Object.freeze(this);
  }

  get [VARIANT_TYPE](): int {
    return TYPE_VECTOR3;
  }

  /** A copy with another `x`. */
  with_x(x: float): Vector3 {
    return new Vector3(x, this.y, this.z);
  }

  /** A copy with another `y`. */
  with_y(y: float): Vector3 {
    return new Vector3(this.x, y, this.z);
  }

  /** A copy with another `z`. */
  with_z(z: float): Vector3 {
    return new Vector3(this.x, this.y, z);
  }

  /** `this + other`. */
  add(other: Vector3): Vector3 {
    return new Vector3(this.x + other.x, this.y + other.y, this.z + other.z);
  }

  /** `this - other`. */
  sub(other: Vector3): Vector3 {
    return new Vector3(this.x - other.x, this.y - other.y, this.z - other.z);
  }

  /** `this * by`: scaled, part by part, or put through the transpose of a transform. */
  mul(by: float | Vector3 | Quaternion | Basis | Transform3D): Vector3 {
    if (typeof by === 'number') return new Vector3(this.x * by, this.y * by, this.z * by);
    if ('xform_inv' in by) return by.xform_inv(this);
    return new Vector3(this.x * by.x, this.y * by.y, this.z * by.z);
  }

  /** `this / by`. */
  div(by: float | Vector3): Vector3 {
    if (typeof by === 'number') return new Vector3(this.x / by, this.y / by, this.z / by);
    return new Vector3(this.x / by.x, this.y / by.y, this.z / by.z);
  }

  /** `-this`. */
  neg(): Vector3 {
    return new Vector3(-this.x, -this.y, -this.z);
  }

  /** `this == other`, exactly. */
  equals(other: Vector3): boolean {
    return this.x === other.x && this.y === other.y && this.z === other.z;
  }

  /** Negative for `this < other`, positive for `this > other`, else 0; earlier parts decide first. */
  compare(other: Vector3): int {
    return order(this.x, other.x) || order(this.y, other.y) || order(this.z, other.z);
  }

  /** Each part without its sign. */
  abs(): Vector3 {
    return new Vector3(Math.abs(this.x), Math.abs(this.y), Math.abs(this.z));
  }

  /** -1, 0 or 1 for each part. */
  sign(): Vector3 {
    return new Vector3(signf(this.x), signf(this.y), signf(this.z));
  }

  /** Each part kept between those of `min` and `max`. */
  clamp(min: Vector3, max: Vector3): Vector3 {
    return new Vector3(clampf(this.x, min.x, max.x), clampf(this.y, min.y, max.y), clampf(this.z, min.z, max.z));
  }

  /** Each part kept between two numbers. */
  clampf(min: float, max: float): Vector3 {
    return new Vector3(clampf(this.x, min, max), clampf(this.y, min, max), clampf(this.z, min, max));
  }

  /** The lesser of each pair of parts. */
  min(other: Vector3): Vector3 {
    return new Vector3(Math.min(this.x, other.x), Math.min(this.y, other.y), Math.min(this.z, other.z));
  }

  /** The lesser of each part and a number. */
  minf(other: float): Vector3 {
    return new Vector3(Math.min(this.x, other), Math.min(this.y, other), Math.min(this.z, other));
  }

  /** The greater of each pair of parts. */
  max(other: Vector3): Vector3 {
    return new Vector3(Math.max(this.x, other.x), Math.max(this.y, other.y), Math.max(this.z, other.z));
  }

  /** The greater of each part and a number. */
  maxf(other: float): Vector3 {
    return new Vector3(Math.max(this.x, other), Math.max(this.y, other), Math.max(this.z, other));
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
  snapped(step: Vector3): Vector3 {
    return new Vector3(snappedf(this.x, step.x), snappedf(this.y, step.y), snappedf(this.z, step.z));
  }

  /** Each part at the nearest multiple of one step. */
  snappedf(step: float): Vector3 {
    return new Vector3(snappedf(this.x, step), snappedf(this.y, step), snappedf(this.z, step));
  }

  /** How long the vector is. */
  length(): float {
    return Math.sqrt(this.length_squared());
  }

  /** The square of the length, which is quicker to find. */
  length_squared(): float {
    return this.x * this.x + this.y * this.y + this.z * this.z;
  }

  /** How far away `to` is. */
  distance_to(to: Vector3): float {
    return Math.sqrt(this.distance_squared_to(to));
  }

  /** The square of the distance to `to`. */
  distance_squared_to(to: Vector3): float {
    return (to.x - this.x) ** 2 + (to.y - this.y) ** 2 + (to.z - this.z) ** 2;
  }

  /** Each part rounded down. */
  floor(): Vector3 {
    return new Vector3(Math.floor(this.x), Math.floor(this.y), Math.floor(this.z));
  }

  /** Each part rounded up. */
  ceil(): Vector3 {
    return new Vector3(Math.ceil(this.x), Math.ceil(this.y), Math.ceil(this.z));
  }

  /** Each part rounded, halves away from zero. */
  round(): Vector3 {
    return new Vector3(roundf(this.x), roundf(this.y), roundf(this.z));
  }

  /** Each part modulo `mod`, with the sign of `mod`. */
  posmod(mod: float): Vector3 {
    return new Vector3(fposmod(this.x, mod), fposmod(this.y, mod), fposmod(this.z, mod));
  }

  /** Each part modulo its part of `mod`. */
  posmodv(mod: Vector3): Vector3 {
    return new Vector3(fposmod(this.x, mod.x), fposmod(this.y, mod.y), fposmod(this.z, mod.z));
  }

  /** 1 over each part. */
  inverse(): Vector3 {
    return new Vector3(1 / this.x, 1 / this.y, 1 / this.z);
  }

  /** The dot product. */
  dot(other: Vector3): float {
    return this.x * other.x + this.y * other.y + this.z * other.z;
  }

  /** The same direction at length 1; zero stays zero. */
  normalized(): Vector3 {
    const length = this.length();
    return length === 0 ? Vector3.ZERO : new Vector3(this.x / length, this.y / length, this.z / length);
  }

  /** The unit vector that points from here at `to`. */
  direction_to(to: Vector3): Vector3 {
    return to.sub(this).normalized();
  }

  /** Whether the length is close to 1. */
  is_normalized(): boolean {
    return is_unit(this.length_squared());
  }

  /** Whether the parts differ by no more than rounding. */
  is_equal_approx(to: Vector3): boolean {
    return is_equal_approx(this.x, to.x) && is_equal_approx(this.y, to.y) && is_equal_approx(this.z, to.z);
  }

  /** Whether every part is close to 0. */
  is_zero_approx(): boolean {
    return this.is_equal_approx(Vector3.ZERO);
  }

  /** Whether no part is infinite or NaN. */
  is_finite(): boolean {
    return Number.isFinite(this.x) && Number.isFinite(this.y) && Number.isFinite(this.z);
  }

  /** The point a fraction `weight` of the way to `to`. */
  lerp(to: Vector3, weight: float): Vector3 {
    return new Vector3(lerpf(this.x, to.x, weight), lerpf(this.y, to.y, weight), lerpf(this.z, to.z, weight));
  }

  /** A point of the Catmull-Rom curve from here to `b`. */
  cubic_interpolate(b: Vector3, pre_a: Vector3, post_b: Vector3, weight: float): Vector3 {
    return combine(cubic_interpolate, [this, b, pre_a, post_b], weight);
  }

  /** Like `cubic_interpolate`, for points unevenly spaced in time. */
  cubic_interpolate_in_time(
    b: Vector3,
    pre_a: Vector3,
    post_b: Vector3,
    weight: float,
    b_t: float,
    pre_a_t: float,
    post_b_t: float,
  ): Vector3 {
    return combine(cubic_interpolate_in_time, [this, b, pre_a, post_b], weight, b_t, pre_a_t, post_b_t);
  }

  /** A point of the Bézier curve that starts here. */
  bezier_interpolate(control_1: Vector3, control_2: Vector3, end: Vector3, t: float): Vector3 {
    return combine(bezier_interpolate, [this, control_1, control_2, end], t);
  }

  /** The velocity of the Bézier curve that starts here. */
  bezier_derivative(control_1: Vector3, control_2: Vector3, end: Vector3, t: float): Vector3 {
    return combine(bezier_derivative, [this, control_1, control_2, end], t);
  }

  /** Shortened to `length` if it is longer. */
  limit_length(length: float = 1): Vector3 {
    const own = this.length();
    return own > 0 && length < own ? this.mul(length / own) : this;
  }

  /** A step of `delta` toward `to`, never past it. */
  move_toward(to: Vector3, delta: float): Vector3 {
    const distance = this.distance_to(to);
    return distance <= delta || distance < EPSILON ? to : this.lerp(to, delta / distance);
  }

  /** The share of this vector that lies along `onto`. */
  project(onto: Vector3): Vector3 {
    return onto.mul(this.dot(onto) / onto.length_squared());
  }

  /** What is left after removing the share along a unit normal. */
  slide(normal: Vector3): Vector3 {
    return this.sub(normal.mul(this.dot(normal)));
  }

  /** The rebound from a surface with this unit normal. */
  bounce(normal: Vector3): Vector3 {
    return this.reflect(normal).neg();
  }

  /** The mirror image about the line along a unit vector. */
  reflect(line: Vector3): Vector3 {
    return line.mul(2 * this.dot(line)).sub(this);
  }

  /** The cross product. */
  cross(other: Vector3): Vector3 {
    const { x, y, z } = this;
    return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** The outer product: a matrix whose columns are this vector times each part of `other`. */
  outer(other: Vector3): Basis {
    if (!link.basis) throw new Error('Vector3.outer() returns a Basis, which this bundle left out. Use Basis in it.');
    return new link.basis(this.mul(other.x), this.mul(other.y), this.mul(other.z));
  }

  /** Unsigned radians between the two directions. */
  angle_to(to: Vector3): float {
    return Math.atan2(this.cross(to).length(), this.dot(to));
  }

  /** Like `angle_to`, but negative when clockwise as seen from the tip of `axis`. */
  signed_angle_to(to: Vector3, axis: Vector3): float {
    return this.angle_to(to) * (this.cross(to).dot(axis) < 0 ? -1 : 1);
  }

  /** Turned by `angle` radians about a unit axis. */
  rotated(axis: Vector3, angle: float): Vector3 {
    const along = axis.mul(axis.dot(this));
    const across = axis.cross(this).mul(Math.sin(angle));
    return along.add(this.sub(along).mul(Math.cos(angle))).add(across);
  }

  /** Blends direction and length separately. */
  slerp(to: Vector3, weight: float): Vector3 {
    const axis = this.cross(to);
    if (axis.length_squared() === 0) return this.lerp(to, weight);
    const turned = this.rotated(axis.normalized(), this.angle_to(to) * weight);
    return turned.mul(lerpf(1, to.length() / this.length(), weight));
  }

  /** Packs a unit vector into the unit square. */
  octahedron_encode(): Vector2 {
    const { x, y, z } = this.div(this.abs().dot(Vector3.ONE));
    const fold = (own: float, other: float) => (z >= 0 ? own : (1 - Math.abs(other)) * (own >= 0 ? 1 : -1)) / 2 + 0.5;
    return new Vector2(fold(x, y), fold(y, x));
  }

  /** Undoes `octahedron_encode`. */
  static octahedron_decode(uv: Vector2): Vector3 {
    const { x, y } = uv.mul(2).sub(Vector2.ONE);
    const z = 1 - Math.abs(x) - Math.abs(y);
    const unfold = (part: float) => part + clampf(-z, 0, 1) * (part >= 0 ? -1 : 1);
    return new Vector3(unfold(x), unfold(y), z).normalized();
  }

  /** As Godot prints it. */
  toString(): string {
    return format_parts(this.x, this.y, this.z);
  }
}

function combine(curve: (...parts: float[]) => float, points: Vector3[], ...rest: float[]): Vector3 {
  const part = (axis: 'x' | 'y' | 'z') => curve(...points.map((point) => point[axis]), ...rest);
  return new Vector3(part('x'), part('y'), part('z'));
}
