import { DEVELOPMENT } from '../build-mode.ts';
import type { float, int } from '../numbers.ts';
import { VARIANT_TYPE, type ValueType } from '../variant/value-type.ts';
import { TYPE_TRANSFORM2D } from '../variant/variant-type.ts';
import { lerp_angle, lerpf } from './interpolation.ts';
import type { Rect2 } from './rect2.ts';
import { clampf, is_equal_approx, signf } from './scalar.ts';
import { Vector2 } from './vector2.ts';

/** An immutable affine transform of the plane, held as its three columns. */
export class Transform2D implements ValueType {
  /** Changes nothing. */
  static readonly IDENTITY: Transform2D = /* @__PURE__ */ new Transform2D();
  /** Mirrors X. */
  static readonly FLIP_X: Transform2D = /* @__PURE__ */ new Transform2D(Vector2.LEFT, Vector2.DOWN, Vector2.ZERO);
  /** Mirrors Y. */
  static readonly FLIP_Y: Transform2D = /* @__PURE__ */ new Transform2D(Vector2.RIGHT, Vector2.UP, Vector2.ZERO);

  /** Where +X points. */
  declare readonly x: Vector2;
  /** Where +Y points. */
  declare readonly y: Vector2;
  /** The position. */
  declare readonly origin: Vector2;

  /** The identity, or a copy. */
  constructor(from?: Transform2D);
  /** A rotation in radians, and a position. */
  constructor(rotation: float, position: Vector2);
  /** A rotation, a scale, a skew in radians and a position. */
  constructor(rotation: float, scale: Vector2, skew: float, position: Vector2);
  /** The given columns. */
  constructor(x: Vector2, y: Vector2, origin: Vector2);
  constructor(
    x: Vector2 | Transform2D | float = Vector2.RIGHT,
    y = Vector2.DOWN,
    third?: Vector2 | float,
    position?: Vector2,
  ) {
    if (typeof x === 'number') {
      const scale = position ? y : Vector2.ONE;
      const lean = x + (position ? (third as float) : 0);
      this.x = Vector2.from_angle(x).mul(scale.x);
      this.y = new Vector2(-Math.sin(lean), Math.cos(lean)).mul(scale.y);
      this.origin = position ?? y;
    } else {
      if (x instanceof Transform2D) ({ x, y, origin: third } = x);
      this.x = x;
      this.y = y;
      this.origin = (third as Vector2 | undefined) ?? Vector2.ZERO;
    }
    if (DEVELOPMENT) Object.freeze(this);
  }

  get [VARIANT_TYPE](): int {
    return TYPE_TRANSFORM2D;
  }

  /** A copy with another first column. */
  with_x(x: Vector2): Transform2D {
    return new Transform2D(x, this.y, this.origin);
  }

  /** A copy with another second column. */
  with_y(y: Vector2): Transform2D {
    return new Transform2D(this.x, y, this.origin);
  }

  /** A copy with another position. */
  with_origin(origin: Vector2): Transform2D {
    return new Transform2D(this.x, this.y, origin);
  }

  /** `this * by`: transforms a shape, follows the transform `by` with this one, or scales every part. */
  mul(by: Vector2): Vector2;
  mul(by: Transform2D | float): Transform2D;
  mul(by: Rect2): Rect2;
  mul(by: readonly Vector2[]): Vector2[];
  mul(by: Transform2D | float | Shape): Transform2D | Shape {
    if (typeof by === 'number') return new Transform2D(this.x.mul(by), this.y.mul(by), this.origin.mul(by));
    if (!(by instanceof Transform2D)) return this.xform(by as Vector2);
    return new Transform2D(this.basis_xform(by.x), this.basis_xform(by.y), this.xform(by.origin));
  }

  /** `this / by`. */
  div(by: float): Transform2D {
    return new Transform2D(this.x.div(by), this.y.div(by), this.origin.div(by));
  }

  /** `this == other`, exactly. */
  equals(other: Transform2D): boolean {
    return this.x.equals(other.x) && this.y.equals(other.y) && this.origin.equals(other.origin);
  }

  /** Carries a point, a rectangle or a list of points out of this transform's space. */
  xform(shape: Vector2): Vector2;
  xform(shape: Rect2): Rect2;
  xform(shape: readonly Vector2[]): Vector2[];
  xform(shape: Shape): Shape {
    if (shape instanceof Vector2) return this.basis_xform(shape).add(this.origin);
    if ('length' in shape) return shape.map((point) => this.xform(point));
    const size = new Transform2D(this.x.abs(), this.y.abs(), Vector2.ZERO).xform(shape.size.abs());
    return shape.with_position(this.xform(shape.get_center()).sub(size.div(2))).with_size(size);
  }

  /** Carries a shape into this transform's space, assuming no scale: Godot's `shape * transform`. */
  xform_inv(shape: Vector2): Vector2;
  xform_inv(shape: Rect2): Rect2;
  xform_inv(shape: readonly Vector2[]): Vector2[];
  xform_inv(shape: Shape): Shape {
    return this.inverse().xform(shape as Vector2);
  }

  /** Transforms a direction, ignoring the position. */
  basis_xform(v: Vector2): Vector2 {
    return new Vector2(this.x.x * v.x + this.y.x * v.y, this.x.y * v.x + this.y.y * v.y);
  }

  /** Undoes `basis_xform`, assuming no scale. */
  basis_xform_inv(v: Vector2): Vector2 {
    return new Vector2(this.x.dot(v), this.y.dot(v));
  }

  /** The factor by which areas change; negative for a mirror. */
  determinant(): float {
    return this.x.cross(this.y);
  }

  /** The transform that undoes this one, if it has no scale or skew; otherwise use `affine_inverse`. */
  inverse(): Transform2D {
    const { x, y, origin } = this;
    return new Transform2D(x.with_y(y.x), y.with_x(x.y), Vector2.ZERO).translated_local(origin.neg());
  }

  /** The transform that undoes this one. */
  affine_inverse(): Transform2D {
    const { x, y, origin } = this;
    const adjugate = new Transform2D(new Vector2(y.y, -x.y), new Vector2(-y.x, x.x), Vector2.ZERO);
    return adjugate.div(this.determinant()).translated_local(origin.neg());
  }

  /** The position. */
  get_origin(): Vector2 {
    return this.origin;
  }

  /** The rotation in radians. */
  get_rotation(): float {
    return this.x.angle();
  }

  /** The length of each axis; Y is negative for a mirror. */
  get_scale(): Vector2 {
    return new Vector2(this.x.length(), this.y.length() * signf(this.determinant()));
  }

  /** Radians by which the axes miss a right angle. */
  get_skew(): float {
    const cosine = this.x.normalized().dot(this.y.normalized()) * signf(this.determinant());
    return Math.acos(clampf(cosine, -1, 1)) - Math.PI / 2;
  }

  /** Without scale or skew. */
  orthonormalized(): Transform2D {
    const x = this.x.normalized();
    return new Transform2D(x, this.y.slide(x).normalized(), this.origin);
  }

  /** Turned about the parent's origin. */
  rotated(angle: float): Transform2D {
    return new Transform2D(angle, Vector2.ZERO).mul(this);
  }

  /** Turned on the spot. */
  rotated_local(angle: float): Transform2D {
    return this.mul(new Transform2D(angle, Vector2.ZERO));
  }

  /** Scaled in the parent's space, position included. */
  scaled(scale: Vector2): Transform2D {
    return new Transform2D(this.x.mul(scale), this.y.mul(scale), this.origin.mul(scale));
  }

  /** Scaled on the spot along its own axes. */
  scaled_local(scale: Vector2): Transform2D {
    return new Transform2D(this.x.mul(scale.x), this.y.mul(scale.y), this.origin);
  }

  /** Moved along the parent's axes. */
  translated(offset: Vector2): Transform2D {
    return this.with_origin(this.origin.add(offset));
  }

  /** Moved along its own axes. */
  translated_local(offset: Vector2): Transform2D {
    return this.with_origin(this.xform(offset));
  }

  /** Turned so that +X points toward `target`; scale and skew are dropped. */
  looking_at(target: Vector2 = Vector2.ZERO): Transform2D {
    const turn = this.affine_inverse().xform(target).mul(this.get_scale()).angle();
    return new Transform2D(this.get_rotation() + turn, this.origin);
  }

  /** Blends position, rotation, scale and skew separately. */
  interpolate_with(to: Transform2D, weight: float): Transform2D {
    return new Transform2D(
      lerp_angle(this.get_rotation(), to.get_rotation(), weight),
      this.get_scale().lerp(to.get_scale(), weight),
      lerpf(this.get_skew(), to.get_skew(), weight),
      this.origin.lerp(to.origin, weight),
    );
  }

  /** Whether angles are kept: the axes are at right angles and equally long. */
  is_conformal(): boolean {
    const { x, y } = this;
    return [1, -1].some((side) => is_equal_approx(x.x, side * y.y) && is_equal_approx(x.y, -side * y.x));
  }

  /** Whether the parts differ by no more than rounding. */
  is_equal_approx(to: Transform2D): boolean {
    return this.x.is_equal_approx(to.x) && this.y.is_equal_approx(to.y) && this.origin.is_equal_approx(to.origin);
  }

  /** Whether no part is infinite or NaN. */
  is_finite(): boolean {
    return this.x.is_finite() && this.y.is_finite() && this.origin.is_finite();
  }

  /** As Godot prints it. */
  toString(): string {
    return `[X: ${this.x}, Y: ${this.y}, O: ${this.origin}]`;
  }
}

type Shape = Vector2 | Rect2 | readonly Vector2[];
