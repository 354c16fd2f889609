import { DEVELOPMENT } from '../build-mode.ts';
import { push_error } from '../log.ts';
import type { float, int } from '../numbers.ts';
import { VARIANT_TYPE, type ValueType } from '../variant/value-type.ts';
import { TYPE_AABB } from '../variant/variant-type.ts';
import type { Plane } from './plane.ts';
import type { Transform3D } from './transform-3d.ts';
import { Vector3 } from './vector3.ts';

/** An immutable box along the axes. Most methods expect a size that is not negative; `abs` mends one. */
export class AABB implements ValueType {
  /** The lowest corner. */
  declare readonly position: Vector3;
  /** Width, height and depth. */
  declare readonly size: Vector3;

  /** Empty at the origin, or a copy. */
  constructor(from?: AABB);
  /** The given corner and size. */
  constructor(position: Vector3, size: Vector3);
  constructor(position: Vector3 | AABB = Vector3.ZERO, size = Vector3.ZERO) {
    if (position instanceof AABB) ({ position, size } = position);
    this.position = position;
    this.size = size;
    if (DEVELOPMENT) Object.freeze(this);
  }

  get [VARIANT_TYPE](): int {
    return TYPE_AABB;
  }

  /** The highest corner. */
  get end(): Vector3 {
    return this.position.add(this.size);
  }

  /** A copy moved to another position. */
  with_position(position: Vector3): AABB {
    return new AABB(position, this.size);
  }

  /** A copy with another size. */
  with_size(size: Vector3): AABB {
    return new AABB(this.position, size);
  }

  /** A copy resized to reach `end`. */
  with_end(end: Vector3): AABB {
    return between(this.position, end);
  }

  /** `this * transform`: the bounds of this box as seen from an unscaled transform's space. */
  mul(transform: Transform3D): AABB {
    return transform.xform_inv(this);
  }

  /** `this == other`, exactly. */
  equals(other: AABB): boolean {
    return this.position.equals(other.position) && this.size.equals(other.size);
  }

  /** The same box with no negative size. */
  abs(): AABB {
    return new AABB(this.position.add(this.size.minf(0)), this.size.abs());
  }

  /** Enlarged to reach a point. */
  expand(to_point: Vector3): AABB {
    return between(this.position.min(to_point), this.end.max(to_point));
  }

  /** Enlarged by `by` on every side. */
  grow(by: float): AABB {
    const margin = new Vector3(by, by, by);
    return new AABB(this.position.sub(margin), this.size.add(margin.mul(2)));
  }

  /** The least box around both. */
  merge(other: AABB): AABB {
    return between(this.position.min(other.position), this.end.max(other.end));
  }

  /** What both boxes share; an empty box at the origin if they are apart. */
  intersection(other: AABB): AABB {
    const low = this.position.max(other.position);
    const high = this.end.min(other.end);
    return at_most(low, high) ? between(low, high) : new AABB();
  }

  /** The middle. */
  get_center(): Vector3 {
    return this.position.add(this.size.div(2));
  }

  /** One of the eight corners; bits 4, 2 and 1 of `index` choose the far side in X, Y and Z. */
  get_endpoint(index: int): Vector3 {
    if (index >= 0 && index < 8)
      return this.position.add(this.size.mul(new Vector3(index >> 2, (index >> 1) & 1, index & 1)));
    push_error(`AABB.get_endpoint(${index}): a box has no such corner. Pass 0 to 7.`);
    return Vector3.ZERO;
  }

  /** The corner farthest along a direction. */
  get_support({ x, y, z }: Vector3): Vector3 {
    return this.get_endpoint((x > 0 ? 4 : 0) + (y > 0 ? 2 : 0) + (z > 0 ? 1 : 0));
  }

  /** The unit vector along the longest side. */
  get_longest_axis(): Vector3 {
    return unit(this.get_longest_axis_index());
  }

  /** The axis of the longest side. */
  get_longest_axis_index(): int {
    return this.size.max_axis_index();
  }

  /** The length of the longest side. */
  get_longest_axis_size(): float {
    return Math.max(this.size.x, this.size.y, this.size.z);
  }

  /** The unit vector along the shortest side. */
  get_shortest_axis(): Vector3 {
    return unit(this.get_shortest_axis_index());
  }

  /** The axis of the shortest side. */
  get_shortest_axis_index(): int {
    return this.size.neg().max_axis_index();
  }

  /** The length of the shortest side. */
  get_shortest_axis_size(): float {
    return Math.min(this.size.x, this.size.y, this.size.z);
  }

  /** Width times height times depth. */
  get_volume(): float {
    return this.size.x * this.size.y * this.size.z;
  }

  /** Whether every side is longer than 0. */
  has_volume(): boolean {
    return this.get_shortest_axis_size() > 0;
  }

  /** Whether any side is longer than 0. */
  has_surface(): boolean {
    return this.get_longest_axis_size() > 0;
  }

  /** Whether a point is inside or on a face. */
  has_point(point: Vector3): boolean {
    return at_most(this.position, point) && at_most(point, this.end);
  }

  /** Whether `other` lies wholly inside. */
  encloses(other: AABB): boolean {
    return at_most(this.position, other.position) && at_most(other.end, this.end);
  }

  /** Whether the boxes overlap; touching is not enough. */
  intersects(other: AABB): boolean {
    return below(this.position, other.end) && below(other.position, this.end);
  }

  /** Whether there are corners on both sides of a plane. */
  intersects_plane(plane: Plane): boolean {
    const box = this.abs();
    return (
      plane.is_point_over(box.get_support(plane.normal)) && !plane.is_point_over(box.get_support(plane.normal.neg()))
    );
  }

  /** The first point of a ray that is in the box, or null. */
  intersects_ray(from: Vector3, direction: Vector3): Vector3 | null {
    const [enter, leave] = crossing(this, from, direction);
    return enter > leave || leave < 0 ? null : from.add(direction.mul(Math.max(enter, 0)));
  }

  /** The first point of a segment that is in the box, or null. */
  intersects_segment(from: Vector3, to: Vector3): Vector3 | null {
    const [enter, leave] = crossing(this, from, to.sub(from));
    const first = Math.max(enter, 0);
    return first > Math.min(leave, 1) ? null : from.lerp(to, first);
  }

  /** Whether the parts differ by no more than rounding. */
  is_equal_approx(to: AABB): boolean {
    return this.position.is_equal_approx(to.position) && this.size.is_equal_approx(to.size);
  }

  /** Whether no part is infinite or NaN. */
  is_finite(): boolean {
    return this.position.is_finite() && this.size.is_finite();
  }

  /** As Godot prints it. */
  toString(): string {
    return `[P: ${this.position}, S: ${this.size}]`;
  }
}

function between(low: Vector3, high: Vector3): AABB {
  return new AABB(low, high.sub(low));
}

function at_most(a: Vector3, b: Vector3): boolean {
  return a.x <= b.x && a.y <= b.y && a.z <= b.z;
}

function below(a: Vector3, b: Vector3): boolean {
  return a.x < b.x && a.y < b.y && a.z < b.z;
}

function unit(axis: int): Vector3 {
  return [Vector3.RIGHT, Vector3.UP, Vector3.BACK][axis];
}

/** The multiples of `direction` at which a line enters and leaves the box; for a miss, it leaves first. */
function crossing(box: AABB, from: Vector3, direction: Vector3): [enter: float, leave: float] {
  let enter = -Number.MAX_VALUE;
  let leave = Number.MAX_VALUE;
  for (const axis of ['x', 'y', 'z'] as const) {
    const low = box.position[axis] - from[axis];
    const high = low + box.size[axis];
    const speed = direction[axis];
    if (speed !== 0) {
      enter = Math.max(enter, Math.min(low / speed, high / speed));
      leave = Math.min(leave, Math.max(low / speed, high / speed));
    } else if (low > 0 || high < 0) return [1, 0];
  }
  return [enter, leave];
}
