import { DEVELOPMENT } from '../build-mode.ts';
import type { float, int } from '../numbers.ts';
import { VARIANT_TYPE, type ValueType } from '../variant/value-type.ts';
import { TYPE_TRANSFORM3D } from '../variant/variant-type.ts';
import type { AABB } from './aabb.ts';
import { Basis } from './basis.ts';
import type { Plane } from './plane.ts';
import type { Projection } from './projection.ts';
import { Vector3 } from './vector3.ts';

/** An immutable affine transform: a basis, then a move to `origin`. */
export class Transform3D implements ValueType {
  /** Changes nothing. */
  static readonly IDENTITY: Transform3D = /* @__PURE__ */ new Transform3D();
  /** Mirrors X. */
  static readonly FLIP_X: Transform3D = /* @__PURE__ */ new Transform3D(Basis.FLIP_X, Vector3.ZERO);
  /** Mirrors Y. */
  static readonly FLIP_Y: Transform3D = /* @__PURE__ */ new Transform3D(Basis.FLIP_Y, Vector3.ZERO);
  /** Mirrors Z. */
  static readonly FLIP_Z: Transform3D = /* @__PURE__ */ new Transform3D(Basis.FLIP_Z, Vector3.ZERO);

  /** Rotation, scale and shear. */
  declare readonly basis: Basis;
  /** The position. */
  declare readonly origin: Vector3;

  /** The identity, a copy, or a projection without its last row. */
  constructor(from?: Transform3D | Projection);
  /** The given basis and position. */
  constructor(basis: Basis, origin: Vector3);
  /** The given columns. */
  constructor(x: Vector3, y: Vector3, z: Vector3, origin: Vector3);
  constructor(
    first: Basis | Vector3 | Transform3D | Projection = Basis.IDENTITY,
    origin = Vector3.ZERO,
    z = Vector3.BACK,
    last = Vector3.ZERO,
  ) {
    if (!(first instanceof Basis)) ({ basis: first, origin } = convert(first, origin, z, last));
    this.basis = first;
    this.origin = origin;
    if (DEVELOPMENT) Object.freeze(this);
  }

  get [VARIANT_TYPE](): int {
    return TYPE_TRANSFORM3D;
  }

  /** A copy with another basis. */
  with_basis(basis: Basis): Transform3D {
    return new Transform3D(basis, this.origin);
  }

  /** A copy with another position. */
  with_origin(origin: Vector3): Transform3D {
    return new Transform3D(this.basis, origin);
  }

  /** `this * by`: transforms a shape, follows the transform `by` with this one, or scales every part. */
  mul(by: Vector3): Vector3;
  mul(by: Transform3D | float): Transform3D;
  mul(by: AABB): AABB;
  mul(by: Plane): Plane;
  mul(by: readonly Vector3[]): Vector3[];
  mul(by: Transform3D | float | Shape): Transform3D | Shape {
    if (typeof by === 'number') return new Transform3D(this.basis.mul(by), this.origin.mul(by));
    if (by instanceof Transform3D) return new Transform3D(this.basis.mul(by.basis), this.xform(by.origin));
    return this.xform(by as Vector3);
  }

  /** `this / by`. */
  div(by: float): Transform3D {
    return new Transform3D(this.basis.div(by), this.origin.div(by));
  }

  /** `this == other`, exactly. */
  equals(other: Transform3D): boolean {
    return this.basis.equals(other.basis) && this.origin.equals(other.origin);
  }

  /** Carries a point, a box, a plane or a list of points out of this transform's space. */
  xform(shape: Vector3): Vector3;
  xform(shape: AABB): AABB;
  xform(shape: Plane): Plane;
  xform(shape: readonly Vector3[]): Vector3[];
  xform(shape: Shape): Shape {
    if (shape instanceof Vector3) return this.basis.xform(shape).add(this.origin);
    if ('length' in shape) return shape.map((point) => this.xform(point));
    // The results are made through the shapes' own methods, which keeps their classes out of bundles that need neither.
    if ('normal' in shape) {
      const normal = this.basis.inverse().xform_inv(shape.normal).normalized();
      return shape.with_normal(normal).with_d(normal.dot(this.xform(shape.get_center())));
    }
    const { x, y, z } = this.basis;
    const size = new Basis(x.abs(), y.abs(), z.abs()).xform(shape.size.abs());
    return shape.with_position(this.xform(shape.get_center()).sub(size.div(2))).with_size(size);
  }

  /** Carries a shape into this transform's space, assuming no scale (planes aside): Godot's `shape * transform`. */
  xform_inv(shape: Vector3): Vector3;
  xform_inv(shape: AABB): AABB;
  xform_inv(shape: Plane): Plane;
  xform_inv(shape: readonly Vector3[]): Vector3[];
  xform_inv(shape: Shape): Shape {
    if (shape instanceof Vector3) return this.basis.xform_inv(shape.sub(this.origin));
    return ('normal' in shape ? this.affine_inverse() : this.inverse()).xform(shape as AABB);
  }

  /** The transform that undoes this one, if it has no scale or shear; otherwise use `affine_inverse`. */
  inverse(): Transform3D {
    const basis = this.basis.transposed();
    return new Transform3D(basis, basis.xform(this.origin.neg()));
  }

  /** The transform that undoes this one. */
  affine_inverse(): Transform3D {
    const basis = this.basis.inverse();
    return new Transform3D(basis, basis.xform(this.origin.neg()));
  }

  /** Without scale or shear. */
  orthonormalized(): Transform3D {
    return this.with_basis(this.basis.orthonormalized());
  }

  /** Turned about a unit axis through the parent's origin. */
  rotated(axis: Vector3, angle: float): Transform3D {
    return new Transform3D(new Basis(axis, angle), Vector3.ZERO).mul(this);
  }

  /** Turned on the spot about a unit axis of its own. */
  rotated_local(axis: Vector3, angle: float): Transform3D {
    return this.with_basis(this.basis.mul(new Basis(axis, angle)));
  }

  /** Scaled in the parent's space, position included. */
  scaled(scale: Vector3): Transform3D {
    return new Transform3D(this.basis.scaled(scale), this.origin.mul(scale));
  }

  /** Scaled on the spot along its own axes. */
  scaled_local(scale: Vector3): Transform3D {
    return this.with_basis(this.basis.scaled_local(scale));
  }

  /** Moved along the parent's axes. */
  translated(offset: Vector3): Transform3D {
    return this.with_origin(this.origin.add(offset));
  }

  /** Moved along its own axes. */
  translated_local(offset: Vector3): Transform3D {
    return this.with_origin(this.xform(offset));
  }

  /** Turned so that -Z (or +Z, with `use_model_front`) points at `target`; scale is dropped. */
  looking_at(target: Vector3, up: Vector3 = Vector3.UP, use_model_front: boolean = false): Transform3D {
    return this.with_basis(Basis.looking_at(target.sub(this.origin), up, use_model_front));
  }

  /** Blends position, rotation and scale separately. */
  interpolate_with(to: Transform3D, weight: float): Transform3D {
    const turn = this.basis.get_rotation_quaternion().slerp(to.basis.get_rotation_quaternion(), weight);
    const scale = this.basis.get_scale().lerp(to.basis.get_scale(), weight);
    return new Transform3D(new Basis(turn).scaled_local(scale), this.origin.lerp(to.origin, weight));
  }

  /** Whether the parts differ by no more than rounding. */
  is_equal_approx(to: Transform3D): boolean {
    return this.basis.is_equal_approx(to.basis) && this.origin.is_equal_approx(to.origin);
  }

  /** Whether no part is infinite or NaN. */
  is_finite(): boolean {
    return this.basis.is_finite() && this.origin.is_finite();
  }

  /** As Godot prints it. */
  toString(): string {
    return `${this.basis.toString().slice(0, -1)}, O: ${this.origin}]`;
  }
}

type Shape = Vector3 | AABB | Plane | readonly Vector3[];

function convert(from: Vector3 | Transform3D | Projection, y: Vector3, z: Vector3, origin: Vector3): Transform3D {
  if (from instanceof Transform3D) return from;
  if (from instanceof Vector3) return new Transform3D(new Basis(from, y, z), origin);
  const column = (name: 'x' | 'y' | 'z' | 'w') => new Vector3(from[name].x, from[name].y, from[name].z);
  return new Transform3D(column('x'), column('y'), column('z'), column('w'));
}
