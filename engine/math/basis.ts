import { DEVELOPMENT } from '../build-mode.ts';
import { push_error, push_warning } from '../log.ts';
import type { float, int } from '../numbers.ts';
import { VARIANT_TYPE, type ValueType } from '../variant/value-type.ts';
import { TYPE_BASIS } from '../variant/variant-type.ts';
import { euler_angles, euler_axes } from './euler-angles.ts';
import { EULER_ORDER_YXZ } from './euler-order.ts';
import { lerpf } from './interpolation.ts';
import { Quaternion, rotation_columns } from './quaternion.ts';
import { is_equal_approx, is_zero_approx, signf } from './scalar.ts';
import { link, Vector3 } from './vector3.ts';

/** An immutable 3x3 matrix, held as its three columns: rotation, scale and shear. */
export class Basis implements ValueType {
  /** Changes nothing. */
  static readonly IDENTITY: Basis = /* @__PURE__ */ new Basis();
  /** Mirrors X. */
  static readonly FLIP_X: Basis = /* @__PURE__ */ new Basis(Vector3.LEFT, Vector3.UP, Vector3.BACK);
  /** Mirrors Y. */
  static readonly FLIP_Y: Basis = /* @__PURE__ */ new Basis(Vector3.RIGHT, Vector3.DOWN, Vector3.BACK);
  /** Mirrors Z. */
  static readonly FLIP_Z: Basis = /* @__PURE__ */ new Basis(Vector3.RIGHT, Vector3.UP, Vector3.FORWARD);

  static {
    link.basis = Basis;
  }

  /** The first column: where +X (right) points. */
  declare readonly x: Vector3;
  /** The second column: where +Y (up) points. */
  declare readonly y: Vector3;
  /** The third column: where +Z (back) points. */
  declare readonly z: Vector3;

  /** The identity, a copy, or the rotation of a quaternion. */
  constructor(from?: Basis | Quaternion);
  /** A turn of `angle` radians about a unit axis. */
  constructor(axis: Vector3, angle: float);
  /** The given columns. */
  constructor(x: Vector3, y: Vector3, z: Vector3);
  constructor(x: Vector3 | Basis | Quaternion = Vector3.RIGHT, y: Vector3 | float = Vector3.UP, z = Vector3.BACK) {
    if (!(x instanceof Vector3)) ({ x, y, z } = x instanceof Quaternion ? rotation_columns(x) : x);
    else if (typeof y === 'number') ({ x, y, z } = from_axis(x, y));
    this.x = x;
    this.y = y;
    this.z = z;
    if (DEVELOPMENT) Object.freeze(this);
  }

  get [VARIANT_TYPE](): int {
    return TYPE_BASIS;
  }

  /** The rotation for Euler angles in radians. */
  static from_euler(euler: Vector3, order: int = EULER_ORDER_YXZ): Basis {
    const axes = euler_axes(order);
    if (!axes) return Basis.IDENTITY;
    const [outer, middle, inner] = axes.map((axis) => from_axis(Basis.IDENTITY[axis], euler[axis]));
    return outer.mul(middle).mul(inner);
  }

  /** A scale along each axis. */
  static from_scale(scale: Vector3): Basis {
    return new Basis(new Vector3(scale.x, 0, 0), new Vector3(0, scale.y, 0), new Vector3(0, 0, scale.z));
  }

  /** The rotation that points -Z (or +Z, with `use_model_front`) along `target`, with +Y as near `up` as it can be. */
  static looking_at(target: Vector3, up: Vector3 = Vector3.UP, use_model_front: boolean = false): Basis {
    if (target.length_squared() === 0 || up.length_squared() === 0) {
      push_error(
        'looking_at() needs a direction and an up vector that are not zero. Check that the target is elsewhere.',
      );
      return Basis.IDENTITY;
    }
    const z = target.normalized().mul(use_model_front ? 1 : -1);
    let x = up.cross(z);
    if (x.is_zero_approx()) {
      push_warning(
        'looking_at() was asked to look along the up vector, so the roll is arbitrary. Pass another up vector.',
      );
      const size = up.abs();
      x = up.cross(size.x <= size.y && size.x <= size.z ? Vector3.RIGHT : Vector3.UP);
    }
    x = x.normalized();
    return new Basis(x, z.cross(x), z);
  }

  /** A copy with another first column. */
  with_x(x: Vector3): Basis {
    return new Basis(x, this.y, this.z);
  }

  /** A copy with another second column. */
  with_y(y: Vector3): Basis {
    return new Basis(this.x, y, this.z);
  }

  /** A copy with another third column. */
  with_z(z: Vector3): Basis {
    return new Basis(this.x, this.y, z);
  }

  /** `this * by`: transforms a vector, follows the basis `by` with this one, or scales every part. */
  mul(by: Vector3): Vector3;
  mul(by: Basis | float): Basis;
  mul(by: Vector3 | Basis | float): Vector3 | Basis {
    if (typeof by === 'number') return new Basis(this.x.mul(by), this.y.mul(by), this.z.mul(by));
    return by instanceof Basis ? new Basis(this.xform(by.x), this.xform(by.y), this.xform(by.z)) : this.xform(by);
  }

  /** `this / by`. */
  div(by: float): Basis {
    return new Basis(this.x.div(by), this.y.div(by), this.z.div(by));
  }

  /** `this == other`, exactly. */
  equals(other: Basis): boolean {
    return this.x.equals(other.x) && this.y.equals(other.y) && this.z.equals(other.z);
  }

  /** Transforms a vector. */
  xform(v: Vector3): Vector3 {
    const { x, y, z } = this;
    return new Vector3(
      x.x * v.x + y.x * v.y + z.x * v.z,
      x.y * v.x + y.y * v.y + z.y * v.z,
      x.z * v.x + y.z * v.y + z.z * v.z,
    );
  }

  /** Transforms a vector by the transpose, which undoes a pure rotation: Godot's `v * basis`. */
  xform_inv(v: Vector3): Vector3 {
    return new Vector3(this.x.dot(v), this.y.dot(v), this.z.dot(v));
  }

  /** The dot product with the first column. */
  tdotx(v: Vector3): float {
    return this.x.dot(v);
  }

  /** The dot product with the second column. */
  tdoty(v: Vector3): float {
    return this.y.dot(v);
  }

  /** The dot product with the third column. */
  tdotz(v: Vector3): float {
    return this.z.dot(v);
  }

  /** The factor by which volumes change; negative for a mirror. */
  determinant(): float {
    return this.x.dot(this.y.cross(this.z));
  }

  /** Rows for columns. */
  transposed(): Basis {
    const { x, y, z } = this;
    return new Basis(new Vector3(x.x, y.x, z.x), new Vector3(x.y, y.y, z.y), new Vector3(x.z, y.z, z.z));
  }

  /** The matrix that undoes this one; not finite when the determinant is 0. */
  inverse(): Basis {
    const { x, y, z } = this;
    return new Basis(y.cross(z), z.cross(x), x.cross(y)).transposed().div(this.determinant());
  }

  /** Unit columns at right angles, X keeping its direction (Gram-Schmidt). */
  orthonormalized(): Basis {
    const x = this.x.normalized();
    const y = this.y.slide(x).normalized();
    return new Basis(x, y, this.z.slide(x).slide(y).normalized());
  }

  /** Turned about a unit axis of the parent's space. */
  rotated(axis: Vector3, angle: float): Basis {
    return from_axis(axis, angle).mul(this);
  }

  /** Scaled along the parent's axes. */
  scaled(scale: Vector3): Basis {
    return new Basis(this.x.mul(scale), this.y.mul(scale), this.z.mul(scale));
  }

  /** Scaled along its own axes. */
  scaled_local(scale: Vector3): Basis {
    return new Basis(this.x.mul(scale.x), this.y.mul(scale.y), this.z.mul(scale.z));
  }

  /** The length of each column, all negative for a mirror. */
  get_scale(): Vector3 {
    return new Vector3(this.x.length(), this.y.length(), this.z.length()).mul(signf(this.determinant()));
  }

  /** The Euler angles of an orthonormal basis, in radians. */
  get_euler(order: int = EULER_ORDER_YXZ): Vector3 {
    return euler_angles(this, order);
  }

  /** The rotation that is left once scale and mirroring are taken out. */
  get_rotation_quaternion(): Quaternion {
    const unit = this.orthonormalized();
    return new Quaternion(unit.determinant() < 0 ? unit.mul(-1) : unit);
  }

  /** Turns a fraction `weight` of the way to another rotation. */
  slerp(to: Basis, weight: float): Basis {
    const from_rows = this.transposed();
    const to_rows = to.transposed();
    const size = (row: 'x' | 'y' | 'z') => lerpf(from_rows[row].length(), to_rows[row].length(), weight);
    const turn = new Quaternion(this).slerp(new Quaternion(to), weight);
    return new Basis(turn).scaled(new Vector3(size('x'), size('y'), size('z')));
  }

  /** Whether angles are kept: the columns are at right angles and equally long. */
  is_conformal(): boolean {
    const { x, y, z } = this;
    const even = [y, z].every((column) => is_equal_approx(x.length_squared(), column.length_squared()));
    return even && [x.dot(y), x.dot(z), y.dot(z)].every(is_zero_approx);
  }

  /** Whether the parts differ by no more than rounding. */
  is_equal_approx(to: Basis): boolean {
    return this.x.is_equal_approx(to.x) && this.y.is_equal_approx(to.y) && this.z.is_equal_approx(to.z);
  }

  /** Whether no part is infinite or NaN. */
  is_finite(): boolean {
    return this.x.is_finite() && this.y.is_finite() && this.z.is_finite();
  }

  /** As Godot prints it. */
  toString(): string {
    return `[X: ${this.x}, Y: ${this.y}, Z: ${this.z}]`;
  }
}

/** Rodrigues' formula, arranged so that a turn about X, Y or Z leaves exactly 1 on that axis. */
function from_axis({ x, y, z }: Vector3, angle: float): Basis {
  const sin = Math.sin(angle);
  const cos = Math.cos(angle);
  const t = 1 - cos;
  return new Basis(
    new Vector3(x * x + cos * (1 - x * x), t * x * y + sin * z, t * x * z - sin * y),
    new Vector3(t * x * y - sin * z, y * y + cos * (1 - y * y), t * y * z + sin * x),
    new Vector3(t * x * z + sin * y, t * y * z - sin * x, z * z + cos * (1 - z * z)),
  );
}
