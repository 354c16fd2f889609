import { DEVELOPMENT } from '../build-mode.ts';
import type { float, int } from '../numbers.ts';
import { VARIANT_TYPE, type ValueType } from '../variant/value-type.ts';
import { TYPE_PROJECTION } from '../variant/variant-type.ts';
import type { AABB } from './aabb.ts';
import { Plane } from './plane.ts';
import type { Rect2 } from './rect2.ts';
import { deg_to_rad, rad_to_deg, truncate } from './scalar.ts';
import type { Transform3D } from './transform-3d.ts';
import { Vector2 } from './vector2.ts';
import { Vector3 } from './vector3.ts';
import { Vector4 } from './vector4.ts';

/** An immutable 4x4 matrix, held as its four columns. Camera matrices map depth to -1..1, as Godot's do. */
export class Projection implements ValueType {
  /** The near clipping plane. */
  static readonly PLANE_NEAR = 0;
  /** The far clipping plane. */
  static readonly PLANE_FAR = 1;
  /** The left clipping plane. */
  static readonly PLANE_LEFT = 2;
  /** The top clipping plane. */
  static readonly PLANE_TOP = 3;
  /** The right clipping plane. */
  static readonly PLANE_RIGHT = 4;
  /** The bottom clipping plane. */
  static readonly PLANE_BOTTOM = 5;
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

  /** Carries depth from -1..1 to 1..0, and may flip Y. */
  static create_depth_correction(flip_y: boolean): Projection {
    return scale_and_move(new Vector3(1, flip_y ? -1 : 1, -0.5), new Vector3(0, 0, 0.5));
  }

  /** Carries a box onto the cube from -1 to 1. */
  static create_fit_aabb(aabb: AABB): Projection {
    return scale_and_move(aabb.size.inverse().mul(2), aabb.get_center().div(aabb.size).mul(-2));
  }

  /** Carries the unit square onto a rectangle. */
  static create_light_atlas_rect(rect: Rect2): Projection {
    return scale_and_move(new Vector3(rect.size.x, rect.size.y, 1), new Vector3(rect.position.x, rect.position.y, 0));
  }

  /** A parallel view of a box. */
  static create_orthogonal(
    left: float,
    right: float,
    bottom: float,
    top: float,
    z_near: float,
    z_far: float,
  ): Projection {
    const size = new Vector3(right - left, top - bottom, z_far - z_near);
    return scale_and_move(
      new Vector3(2, 2, -2).div(size),
      new Vector3(right + left, top + bottom, z_far + z_near).div(size).neg(),
    );
  }

  /** A parallel view `size` high, or wide with `flip_fov`. */
  static create_orthogonal_aspect(
    size: float,
    aspect: float,
    z_near: float,
    z_far: float,
    flip_fov: boolean = false,
  ): Projection {
    return Projection.create_orthogonal(...window_edges(size, aspect, flip_fov, Vector2.ZERO), z_near, z_far);
  }

  /** A perspective view through a window on the near plane. */
  static create_frustum(left: float, right: float, bottom: float, top: float, z_near: float, z_far: float): Projection {
    const [width, height, depth] = [right - left, top - bottom, z_near - z_far];
    return new Projection(
      new Vector4((2 * z_near) / width, 0, 0, 0),
      new Vector4(0, (2 * z_near) / height, 0, 0),
      new Vector4((right + left) / width, (top + bottom) / height, (z_far + z_near) / depth, -1),
      new Vector4(0, 0, (2 * z_far * z_near) / depth, 0),
    );
  }

  /** A perspective view through a window `size` high, or wide with `flip_fov`, moved by `offset`. */
  static create_frustum_aspect(
    size: float,
    aspect: float,
    offset: Vector2,
    z_near: float,
    z_far: float,
    flip_fov: boolean = false,
  ): Projection {
    return Projection.create_frustum(...window_edges(size, aspect, flip_fov, offset), z_near, z_far);
  }

  /** A perspective view `fovy` degrees high, or wide with `flip_fov`. */
  static create_perspective(
    fovy: float,
    aspect: float,
    z_near: float,
    z_far: float,
    flip_fov: boolean = false,
  ): Projection {
    const size = 2 * z_near * Math.tan(deg_to_rad(fovy) / 2);
    return Projection.create_frustum_aspect(size, aspect, Vector2.ZERO, z_near, z_far, flip_fov);
  }

  /** Like `create_perspective` for the left (1) or right (2) eye of a pair that converge at a distance. */
  static create_perspective_hmd(
    fovy: float,
    aspect: float,
    z_near: float,
    z_far: float,
    flip_fov: boolean,
    eye: int,
    intraocular_dist: float,
    convergence_dist: float,
  ): Projection {
    const shift = (eye === 1 ? 0.5 : eye === 2 ? -0.5 : 0) * intraocular_dist;
    const centred = Projection.create_perspective(fovy, aspect, z_near, z_far, flip_fov);
    return centred
      .with_z(centred.z.with_x((centred.x.x * shift) / convergence_dist))
      .mul(scale_and_move(Vector3.ONE, new Vector3(shift, 0, 0)));
  }

  /** The view of the left (1) or right (2) eye through a headset's lens. */
  static create_for_hmd(
    eye: int,
    aspect: float,
    intraocular_dist: float,
    display_width: float,
    display_to_lens: float,
    oversample: float,
    z_near: float,
    z_far: float,
  ): Projection {
    if (eye !== 1 && eye !== 2) return Projection.IDENTITY;
    const scale = z_near / display_to_lens;
    const offset = new Vector2((eye === 1 ? 1 : -1) * (intraocular_dist / 2 - display_width / 4) * scale, 0);
    return Projection.create_frustum_aspect(
      (display_width * oversample * scale) / 2,
      aspect,
      offset,
      z_near,
      z_far,
      true,
    );
  }

  /** The vertical angle of a view `fovx` degrees wide, whose `aspect` is its height over its width. */
  static get_fovy(fovx: float, aspect: float): float {
    return rad_to_deg(2 * Math.atan(aspect * Math.tan(deg_to_rad(fovx) / 2)));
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

  /** The factor by which four-dimensional volumes change. */
  determinant(): float {
    return this.x.dot(cross(this.y, this.z, this.w));
  }

  /** The matrix that undoes this one; not finite when the determinant is 0. */
  inverse(): Projection {
    const { x, y, z, w } = this;
    const rows = new Projection(cross(y, z, w), cross(z, x, w), cross(x, y, w), cross(y, x, z));
    const column = (axis: 'x' | 'y' | 'z' | 'w') => rows.xform_inv(Projection.IDENTITY[axis]).div(x.dot(rows.x));
    return new Projection(column('x'), column('y'), column('z'), column('w'));
  }

  /** A copy with the second column negated. */
  flipped_y(): Projection {
    return this.with_y(this.y.neg());
  }

  /** A copy with `offset` added to the last column. */
  jitter_offseted(offset: Vector2): Projection {
    return this.with_w(this.w.add(new Vector4(offset.x, offset.y, 0, 0)));
  }

  /** A copy of a perspective view with another near distance. */
  perspective_znear_adjusted(new_znear: float): Projection {
    const { z, w } = Projection.create_frustum(-1, 1, -1, 1, new_znear, this.get_z_far());
    return this.with_z(this.z.with_z(z.z)).with_w(this.w.with_z(w.z));
  }

  /** Whether the view is parallel. */
  is_orthogonal(): boolean {
    return this.z.w === 0;
  }

  /** One of the `PLANE_*` clipping planes, facing outward. */
  get_projection_plane(plane: int): Plane {
    if (!CLIP_PLANES[plane]) return new Plane();
    const { x, y, z, w } = this.xform_inv(new Vector4(...CLIP_PLANES[plane], 1));
    return new Plane(-x, -y, -z, w).normalized();
  }

  /** The distance of the near plane. */
  get_z_near(): float {
    return -this.get_projection_plane(Projection.PLANE_NEAR).d;
  }

  /** The distance of the far plane. */
  get_z_far(): float {
    return this.get_projection_plane(Projection.PLANE_FAR).d;
  }

  /** Half the size of the view at the near plane. */
  get_viewport_half_extents(): Vector2 {
    return half_extents(this, this.get_z_near());
  }

  /** Half the size of the view at the far plane. */
  get_far_plane_half_extents(): Vector2 {
    return half_extents(this, this.get_z_far());
  }

  /** The view's width over its height. */
  get_aspect(): float {
    return this.y.y / this.x.x;
  }

  /** The view's width in degrees. */
  get_fov(): float {
    const angle = (plane: int) => Math.acos(Math.abs(this.get_projection_plane(plane).x));
    return rad_to_deg(angle(Projection.PLANE_LEFT) + angle(Projection.PLANE_RIGHT));
  }

  /** The view's width one metre away, which scales levels of detail. */
  get_lod_multiplier(): float {
    return 2 / this.x.x;
  }

  /** How many pixels a metre covers at the near plane, in a view this many pixels wide. */
  get_pixels_per_meter(for_pixel_width: int): int {
    return truncate(Math.fround(for_pixel_width / (2 * this.get_viewport_half_extents().x)));
  }

  /** As Godot prints it. */
  toString(): string {
    return `[X: ${this.x}, Y: ${this.y}, Z: ${this.z}, W: ${this.w}]`;
  }
}

/** The inward normal of each `PLANE_*` in clip space. */
const CLIP_PLANES: readonly [float, float, float][] = [
  [0, 0, 1],
  [0, 0, -1],
  [1, 0, 0],
  [0, -1, 0],
  [-1, 0, 0],
  [0, 1, 0],
];

function scale_and_move(scale: Vector3, move: Vector3): Projection {
  return new Projection(
    new Vector4(scale.x, 0, 0, 0),
    new Vector4(0, scale.y, 0, 0),
    new Vector4(0, 0, scale.z, 0),
    new Vector4(move.x, move.y, move.z, 1),
  );
}

function window_edges(size: float, aspect: float, is_width: boolean, { x, y }: Vector2): [float, float, float, float] {
  const half = (is_width ? size : size * aspect) / 2;
  return [x - half, x + half, y - half / aspect, y + half / aspect];
}

function half_extents({ x, y, z, w }: Projection, distance: float): Vector2 {
  return new Vector2(1 / x.x, 1 / y.y).mul(w.w - distance * z.w);
}

/** The vector whose dot product with any `v` is the determinant of the columns `v`, `a`, `b`, `c`. */
function cross(a: Vector4, b: Vector4, c: Vector4): Vector4 {
  const [p, q, r] = [a, b, c].map(({ x, y, z }) => new Vector3(x, y, z));
  const { x, y, z } = q.cross(r).mul(a.w).add(r.cross(p).mul(b.w)).add(p.cross(q).mul(c.w));
  return new Vector4(x, y, z, -p.dot(q.cross(r)));
}

function from_transform({ basis, origin }: Transform3D): Projection {
  const column = ({ x, y, z }: Vector3, w: float) => new Vector4(x, y, z, w);
  return new Projection(column(basis.x, 0), column(basis.y, 0), column(basis.z, 0), column(origin, 1));
}
