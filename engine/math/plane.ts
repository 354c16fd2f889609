import { DEVELOPMENT } from '../build-mode.ts';
import type { float, int } from '../numbers.ts';
import { format_bare } from '../variant/format-number.ts';
import { VARIANT_TYPE, type ValueType } from '../variant/value-type.ts';
import { TYPE_PLANE } from '../variant/variant-type.ts';
import { EPSILON } from './comparison.ts';
import { is_equal_approx, is_zero_approx } from './scalar.ts';
import type { Transform3D } from './transform-3d.ts';
import { Vector3 } from './vector3.ts';

/** An immutable plane: the points whose dot product with `normal` is `d`. */
export class Plane implements ValueType {
  /** Through the origin, facing +X. */
  static readonly PLANE_YZ: Plane = /* @__PURE__ */ new Plane(1, 0, 0, 0);
  /** Through the origin, facing +Y. */
  static readonly PLANE_XZ: Plane = /* @__PURE__ */ new Plane(0, 1, 0, 0);
  /** Through the origin, facing +Z. */
  static readonly PLANE_XY: Plane = /* @__PURE__ */ new Plane(0, 0, 1, 0);

  /** The way it faces; most methods expect length 1. */
  declare readonly normal: Vector3;
  /** The distance from the origin, along the normal. */
  declare readonly d: float;

  /** All zero, or a copy. */
  constructor(from?: Plane);
  /** A normal, with a distance from the origin or a point to pass through. */
  constructor(normal: Vector3, d_or_point?: float | Vector3);
  /** Through three points, which run clockwise as seen from the front. */
  constructor(point1: Vector3, point2: Vector3, point3: Vector3);
  /** The parts of the normal, and the distance. */
  constructor(a: float, b: float, c: float, d: float);
  constructor(a: Plane | Vector3 | float = Vector3.ZERO, b: Vector3 | float = 0, c?: Vector3 | float, d = 0) {
    if (typeof a === 'number') {
      this.normal = new Vector3(a, b as float, c as float);
      this.d = d;
    } else if (a instanceof Plane) {
      this.normal = a.normal;
      this.d = a.d;
    } else {
      this.normal =
        c instanceof Vector3
          ? a
              .sub(c)
              .cross(a.sub(b as Vector3))
              .normalized()
          : a;
      this.d = typeof b === 'number' ? b : this.normal.dot(b);
    }
    if (DEVELOPMENT) Object.freeze(this);
  }

  get [VARIANT_TYPE](): int {
    return TYPE_PLANE;
  }

  /** The normal's x. */
  get x(): float {
    return this.normal.x;
  }

  /** The normal's y. */
  get y(): float {
    return this.normal.y;
  }

  /** The normal's z. */
  get z(): float {
    return this.normal.z;
  }

  /** A copy with another normal. */
  with_normal(normal: Vector3): Plane {
    return new Plane(normal, this.d);
  }

  /** A copy with another `d`. */
  with_d(d: float): Plane {
    return new Plane(this.normal, d);
  }

  /** A copy with another `x`. */
  with_x(x: float): Plane {
    return this.with_normal(this.normal.with_x(x));
  }

  /** A copy with another `y`. */
  with_y(y: float): Plane {
    return this.with_normal(this.normal.with_y(y));
  }

  /** A copy with another `z`. */
  with_z(z: float): Plane {
    return this.with_normal(this.normal.with_z(z));
  }

  /** `this * transform`: the plane as seen from the transform's space. */
  mul(transform: Transform3D): Plane {
    return transform.xform_inv(this);
  }

  /** `-this`: the same points, facing the other way. */
  neg(): Plane {
    return new Plane(this.normal.neg(), -this.d);
  }

  /** `this == other`, exactly. */
  equals(other: Plane): boolean {
    return this.normal.equals(other.normal) && this.d === other.d;
  }

  /** The same plane with a unit normal. */
  normalized(): Plane {
    const length = this.normal.length();
    return length === 0 ? new Plane() : new Plane(this.normal.div(length), this.d / length);
  }

  /** The point nearest the origin. */
  get_center(): Vector3 {
    return this.normal.mul(this.d);
  }

  /** How far in front a point is; negative behind. */
  distance_to(point: Vector3): float {
    return this.normal.dot(point) - this.d;
  }

  /** Whether a point is within `tolerance` of the plane. */
  has_point(point: Vector3, tolerance: float = EPSILON): boolean {
    return Math.abs(this.distance_to(point)) <= tolerance;
  }

  /** Whether a point is in front. */
  is_point_over(point: Vector3): boolean {
    return this.distance_to(point) > 0;
  }

  /** The point of the plane nearest to `point`. */
  project(point: Vector3): Vector3 {
    return point.sub(this.normal.mul(this.distance_to(point)));
  }

  /** Where three planes meet, or null. */
  intersect_3(b: Plane, c: Plane): Vector3 | null {
    const volume = this.normal.cross(b.normal).dot(c.normal);
    const term = (p: Plane, q: Plane, r: Plane) => q.normal.cross(r.normal).mul(p.d / volume);
    return is_zero_approx(volume)
      ? null
      : term(this, b, c)
          .add(term(b, c, this))
          .add(term(c, this, b));
  }

  /** Where a ray meets the plane, or null. */
  intersects_ray(from: Vector3, direction: Vector3): Vector3 | null {
    return hit(this, from, direction, Infinity);
  }

  /** Where a segment meets the plane, or null. */
  intersects_segment(from: Vector3, to: Vector3): Vector3 | null {
    return hit(this, from, to.sub(from), 1 + EPSILON);
  }

  /** Whether the parts differ by no more than rounding. */
  is_equal_approx(to: Plane): boolean {
    return this.normal.is_equal_approx(to.normal) && is_equal_approx(this.d, to.d);
  }

  /** Whether no part is infinite or NaN. */
  is_finite(): boolean {
    return this.normal.is_finite() && Number.isFinite(this.d);
  }

  /** As Godot prints it. */
  toString(): string {
    return `[N: ${this.normal}, D: ${format_bare(this.d)}]`;
  }
}

function hit(plane: Plane, from: Vector3, direction: Vector3, reach: float): Vector3 | null {
  const approach = plane.normal.dot(direction);
  const t = -plane.distance_to(from) / approach;
  return is_zero_approx(approach) || t < -EPSILON || t > reach ? null : from.add(direction.mul(t));
}
