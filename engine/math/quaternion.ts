import { DEVELOPMENT } from '../build-mode.ts';
import type { float, int } from '../numbers.ts';
import { format_bare } from '../variant/format-number.ts';
import { VARIANT_TYPE, type ValueType } from '../variant/value-type.ts';
import { TYPE_QUATERNION } from '../variant/variant-type.ts';
import type { Basis } from './basis.ts';
import { EPSILON, is_unit } from './comparison.ts';
import { acos } from './elementary.ts';
import { euler_angles } from './euler-angles.ts';
import { EULER_ORDER_YXZ } from './euler-order.ts';
import { is_equal_approx } from './scalar.ts';
import { Vector3 } from './vector3.ts';

/** An immutable quaternion; at length 1, a rotation. */
export class Quaternion implements ValueType {
  /** No rotation. */
  static readonly IDENTITY: Quaternion = /* @__PURE__ */ new Quaternion();

  /** The i part. */
  declare readonly x: float;
  /** The j part. */
  declare readonly y: float;
  /** The k part. */
  declare readonly z: float;
  /** The real part. */
  declare readonly w: float;

  /** No rotation, a copy, or the rotation of an orthonormal basis. */
  constructor(from?: Quaternion | Basis);
  /** A turn of `angle` radians about `axis`. */
  constructor(axis: Vector3, angle: float);
  /** The shortest turn from one direction to another. */
  constructor(arc_from: Vector3, arc_to: Vector3);
  /** The given parts. */
  constructor(x: float, y: float, z: float, w: float);
  constructor(x: float | Quaternion | Basis | Vector3 = 0, y: float | Vector3 = 0, z = 0, w = 1) {
    if (typeof x !== 'number') ({ x, y, z, w } = convert(x, y));
    this.x = x;
    this.y = y as float;
    this.z = z;
    this.w = w;
    if (DEVELOPMENT) Object.freeze(this);
  }

  get [VARIANT_TYPE](): int {
    return TYPE_QUATERNION;
  }

  /** The rotation for Euler angles in YXZ order. */
  static from_euler(euler: Vector3): Quaternion {
    const yaw = from_axis(Vector3.UP, euler.y);
    return yaw.mul(from_axis(Vector3.RIGHT, euler.x)).mul(from_axis(Vector3.BACK, euler.z));
  }

  /** A copy with another `x`. */
  with_x(x: float): Quaternion {
    return new Quaternion(x, this.y, this.z, this.w);
  }

  /** A copy with another `y`. */
  with_y(y: float): Quaternion {
    return new Quaternion(this.x, y, this.z, this.w);
  }

  /** A copy with another `z`. */
  with_z(z: float): Quaternion {
    return new Quaternion(this.x, this.y, z, this.w);
  }

  /** A copy with another `w`. */
  with_w(w: float): Quaternion {
    return new Quaternion(this.x, this.y, this.z, w);
  }

  /** `this + other`. */
  add(other: Quaternion): Quaternion {
    return new Quaternion(this.x + other.x, this.y + other.y, this.z + other.z, this.w + other.w);
  }

  /** `this - other`. */
  sub(other: Quaternion): Quaternion {
    return this.add(other.neg());
  }

  /** `this * by`: rotates a vector, follows the rotation `by` with this one, or scales the parts. */
  mul(by: Vector3): Vector3;
  mul(by: Quaternion | float): Quaternion;
  mul(by: Vector3 | Quaternion | float): Vector3 | Quaternion {
    const { x, y, z, w } = this;
    if (typeof by === 'number') return new Quaternion(x * by, y * by, z * by, w * by);
    if (by instanceof Vector3) return this.xform(by);
    return new Quaternion(
      w * by.x + x * by.w + y * by.z - z * by.y,
      w * by.y + y * by.w + z * by.x - x * by.z,
      w * by.z + z * by.w + x * by.y - y * by.x,
      w * by.w - x * by.x - y * by.y - z * by.z,
    );
  }

  /** `this / by`. */
  div(by: float): Quaternion {
    return this.mul(1 / by);
  }

  /** `-this`, which is the same rotation. */
  neg(): Quaternion {
    return this.mul(-1);
  }

  /** `this == other`, exactly. */
  equals(other: Quaternion): boolean {
    return this.x === other.x && this.y === other.y && this.z === other.z && this.w === other.w;
  }

  /** Rotates a vector. */
  xform(v: Vector3): Vector3 {
    const { x, y, z, w } = this;
    const a = 2 * (y * v.z - z * v.y);
    const b = 2 * (z * v.x - x * v.z);
    const c = 2 * (x * v.y - y * v.x);
    return new Vector3(v.x + w * a + y * c - z * b, v.y + w * b + z * a - x * c, v.z + w * c + x * b - y * a);
  }

  /** Rotates a vector the other way: Godot's `v * quaternion`. */
  xform_inv(v: Vector3): Vector3 {
    return this.inverse().xform(v);
  }

  /** The dot product. */
  dot(other: Quaternion): float {
    return this.x * other.x + this.y * other.y + this.z * other.z + this.w * other.w;
  }

  /** The length, 1 for a rotation. */
  length(): float {
    return Math.sqrt(this.dot(this));
  }

  /** The square of the length. */
  length_squared(): float {
    return this.dot(this);
  }

  /** Scaled to length 1. */
  normalized(): Quaternion {
    return this.div(this.length());
  }

  /** The opposite rotation. */
  inverse(): Quaternion {
    return new Quaternion(-this.x, -this.y, -this.z, this.w);
  }

  /** Whether the length is close to 1. */
  is_normalized(): boolean {
    return is_unit(this.dot(this));
  }

  /** Whether the parts differ by no more than rounding. */
  is_equal_approx(to: Quaternion): boolean {
    return imaginary(this).is_equal_approx(imaginary(to)) && is_equal_approx(this.w, to.w);
  }

  /** Whether no part is infinite or NaN. */
  is_finite(): boolean {
    return imaginary(this).is_finite() && Number.isFinite(this.w);
  }

  /** Radians of the shortest turn to `to`. */
  angle_to(to: Quaternion): float {
    return acos(2 * this.dot(to) ** 2 - 1);
  }

  /** Radians turned about the axis, from 0 to a whole turn. */
  get_angle(): float {
    return 2 * acos(this.w);
  }

  /** The axis of the rotation. */
  get_axis(): Vector3 {
    return imaginary(this).div(Math.abs(this.w) > 1 - EPSILON ? 1 : Math.sqrt(1 - this.w * this.w));
  }

  /** The rotation as Euler angles. */
  get_euler(order: int = EULER_ORDER_YXZ): Vector3 {
    return euler_angles(rotation_columns(this), order);
  }

  /** The axis times the angle, with a real part of 0. */
  log(): Quaternion {
    const { x, y, z } = this.get_axis().mul(this.get_angle());
    return new Quaternion(x, y, z, 0);
  }

  /** Undoes `log`. */
  exp(): Quaternion {
    const turn = imaginary(this);
    return turn.length() < EPSILON ? Quaternion.IDENTITY : from_axis(turn, turn.length());
  }

  /** Turns a fraction `weight` of the short way to `to`, at a steady rate. */
  slerp(to: Quaternion, weight: float): Quaternion {
    const end = nearer(to, this);
    return 1 - this.dot(end) > EPSILON ? arc(this, end, weight) : this.mul(1 - weight).add(end.mul(weight));
  }

  /** Like `slerp`, but it may go the long way round. */
  slerpni(to: Quaternion, weight: float): Quaternion {
    return Math.abs(this.dot(to)) > 0.9999 ? this : arc(this, to, weight);
  }

  /** A rotation on a smooth curve from here to `b`, whose neighbours are `pre_a` and `post_b`. */
  spherical_cubic_interpolate(b: Quaternion, pre_a: Quaternion, post_b: Quaternion, weight: float): Quaternion {
    return this.spherical_cubic_interpolate_in_time(b, pre_a, post_b, weight, 1, -1, 2);
  }

  /** Like `spherical_cubic_interpolate`, for rotations unevenly spaced in time. */
  spherical_cubic_interpolate_in_time(
    b: Quaternion,
    pre_a: Quaternion,
    post_b: Quaternion,
    weight: float,
    b_t: float,
    pre_a_t: float,
    post_b_t: float,
  ): Quaternion {
    const canonical = (q: Quaternion) => from_columns(rotation_columns(q));
    const from = canonical(this);
    const to = nearer(canonical(b), from);
    const keys = [from, to, nearer(canonical(pre_a), from), nearer(canonical(post_b), to)];
    // The curve is drawn in the tangent space of each end, and the two answers are blended.
    const seen_from = (end: Quaternion) => {
      const [start, stop, pre, post] = keys.map((key) => imaginary(end.inverse().mul(key).log()));
      const { x, y, z } = start.cubic_interpolate_in_time(stop, pre, post, weight, b_t, pre_a_t, post_b_t);
      return end.mul(new Quaternion(x, y, z, 0).exp());
    };
    return seen_from(from).slerp(seen_from(to), weight);
  }

  /** As Godot prints it. */
  toString(): string {
    return `(${[this.x, this.y, this.z, this.w].map(format_bare).join(', ')})`;
  }
}

type Columns = Pick<Basis, 'x' | 'y' | 'z'>;

/** The columns of the matrix that rotates as `q` does, whatever its length. */
export function rotation_columns(q: Quaternion): Columns {
  const { x, y, z, w } = q;
  const s = 2 / q.dot(q);
  return {
    x: new Vector3(1 - s * (y * y + z * z), s * (x * y + w * z), s * (x * z - w * y)),
    y: new Vector3(s * (x * y - w * z), 1 - s * (x * x + z * z), s * (y * z + w * x)),
    z: new Vector3(s * (x * z + w * y), s * (y * z - w * x), 1 - s * (x * x + y * y)),
  };
}

function convert(from: Quaternion | Basis | Vector3, second: float | Vector3): Quaternion {
  if (from instanceof Vector3) return typeof second === 'number' ? from_axis(from, second) : from_arc(from, second);
  return from instanceof Quaternion ? from : from_columns(from);
}

function from_axis(axis: Vector3, angle: float): Quaternion {
  const length = axis.length();
  if (length === 0) return new Quaternion(0, 0, 0, 0);
  const scale = Math.sin(angle / 2) / length;
  return new Quaternion(axis.x * scale, axis.y * scale, axis.z * scale, Math.cos(angle / 2));
}

function from_arc(from: Vector3, to: Vector3): Quaternion {
  const start = from.normalized();
  const end = to.normalized();
  const cosine = start.dot(end);
  if (cosine < -0.99999975) {
    // Opposite directions: any perpendicular axis would do, and this is the one Godot picks.
    const { x, y, z } = start.abs();
    const axis = start.cross(x <= y && x <= z ? Vector3.RIGHT : Vector3.UP).normalized();
    return new Quaternion(axis.x, axis.y, axis.z, 0);
  }
  const { x, y, z } = start.cross(end);
  return new Quaternion(x, y, z, 1 + cosine).normalized();
}

/** Shepperd's method: solve for a part that is sure to be large, and divide the others by it. */
function from_columns({ x, y, z }: Columns): Quaternion {
  const finish = (q: Quaternion, part: 'x' | 'y' | 'z' | 'w') => q.div(2 * Math.sqrt(q[part]));
  const trace = x.x + y.y + z.z;
  if (trace > 0) return finish(new Quaternion(y.z - z.y, z.x - x.z, x.y - y.x, 1 + trace), 'w');
  if (x.x >= y.y && x.x >= z.z)
    return finish(new Quaternion(1 + 2 * x.x - trace, x.y + y.x, x.z + z.x, y.z - z.y), 'x');
  if (y.y >= z.z) return finish(new Quaternion(x.y + y.x, 1 + 2 * y.y - trace, y.z + z.y, z.x - x.z), 'y');
  return finish(new Quaternion(x.z + z.x, y.z + z.y, 1 + 2 * z.z - trace, x.y - y.x), 'z');
}

function imaginary(q: Quaternion): Vector3 {
  return new Vector3(q.x, q.y, q.z);
}

function nearer(q: Quaternion, to: Quaternion): Quaternion {
  return q.dot(to) < 0 ? q.neg() : q;
}

function arc(from: Quaternion, to: Quaternion, weight: float): Quaternion {
  const angle = acos(from.dot(to));
  const sine = Math.sin(angle);
  return from.mul(Math.sin((1 - weight) * angle) / sine).add(to.mul(Math.sin(weight * angle) / sine));
}
