import { DEVELOPMENT } from '../build-mode.ts';
import type { float, int } from '../numbers.ts';
import { VARIANT_TYPE, type ValueType } from '../variant/value-type.ts';
import { TYPE_PROJECTION } from '../variant/variant-type.ts';
import type { Transform3D } from './transform-3d.ts';
import type { Vector3 } from './vector3.ts';
import { Vector4 } from './vector4.ts';

/** An immutable 4x4 matrix, held as its four columns. Camera matrices map depth to -1..1, as Godot's do. */
export class Projection implements ValueType {
  /** Changes nothing. */
  static readonly IDENTITY: Projection = /* @__PURE__ */ new Projection();
  /** All parts 0. */
  static readonly ZERO: Projection = /* @__PURE__ */ new Projection(
    Vector4.ZERO,
    Vector4.ZERO,
    Vector4.ZERO,
    Vector4.ZERO,
  );

  /** The first column. */
  declare readonly x: Vector4;
  /** The second column. */
  declare readonly y: Vector4;
  /** The third column. */
  declare readonly z: Vector4;
  /** The fourth column. */
  declare readonly w: Vector4;

  /** The identity, a copy, or the matrix of a transform. */
  constructor(from?: Projection | Transform3D);
  /** The given columns. */
  constructor(x: Vector4, y: Vector4, z: Vector4, w: Vector4);
  constructor(
    x: Vector4 | Projection | Transform3D = new Vector4(1, 0, 0, 0),
    y = new Vector4(0, 1, 0, 0),
    z = new Vector4(0, 0, 1, 0),
    w = new Vector4(0, 0, 0, 1),
  ) {
    if (!(x instanceof Vector4)) ({ x, y, z, w } = 'basis' in x ? from_transform(x) : x);
    this.x = x;
    this.y = y;
    this.z = z;
    this.w = w;
    if (DEVELOPMENT) Object.freeze(this);
  }

  get [VARIANT_TYPE](): int {
    return TYPE_PROJECTION;
  }

  /** A copy with another first column. */
  with_x(x: Vector4): Projection {
    return new Projection(x, this.y, this.z, this.w);
  }

  /** A copy with another second column. */
  with_y(y: Vector4): Projection {
    return new Projection(this.x, y, this.z, this.w);
  }

  /** A copy with another third column. */
  with_z(z: Vector4): Projection {
    return new Projection(this.x, this.y, z, this.w);
  }

  /** A copy with another fourth column. */
  with_w(w: Vector4): Projection {
    return new Projection(this.x, this.y, this.z, w);
  }

  /** `this * by`: transforms a vector, or follows the matrix `by` with this one. */
  mul(by: Vector4): Vector4;
  mul(by: Projection): Projection;
  mul(by: Vector4 | Projection): Vector4 | Projection {
    if (by instanceof Vector4) return this.xform(by);
    return new Projection(this.xform(by.x), this.xform(by.y), this.xform(by.z), this.xform(by.w));
  }

  /** `this == other`, exactly. */
  equals(other: Projection): boolean {
    return this.x.equals(other.x) && this.y.equals(other.y) && this.z.equals(other.z) && this.w.equals(other.w);
  }

  /** Transforms a vector. */
  xform(v: Vector4): Vector4 {
    return this.x.mul(v.x).add(this.y.mul(v.y)).add(this.z.mul(v.z)).add(this.w.mul(v.w));
  }

  /** Transforms a vector by the transpose: Godot's `v * projection`. */
  xform_inv(v: Vector4): Vector4 {
    return new Vector4(this.x.dot(v), this.y.dot(v), this.z.dot(v), this.w.dot(v));
  }
}

function from_transform({ basis, origin }: Transform3D): Projection {
  const column = ({ x, y, z }: Vector3, w: float) => new Vector4(x, y, z, w);
  return new Projection(column(basis.x, 0), column(basis.y, 0), column(basis.z, 0), column(origin, 1));
}
