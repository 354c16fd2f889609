import { DEVELOPMENT } from '../build-mode.ts';
import type { float, int } from '../numbers.ts';
import { VARIANT_TYPE, type ValueType } from '../variant/value-type.ts';
import { TYPE_RECT2 } from '../variant/variant-type.ts';
import { at_most, below } from './corner-order.ts';
import type { Rect2i } from './rect2i.ts';
import { SIDE_BOTTOM, SIDE_LEFT, SIDE_RIGHT, SIDE_TOP } from './side.ts';
import type { Transform2D } from './transform-2d.ts';
import { Vector2 } from './vector2.ts';

/** An immutable rectangle. Most methods expect a size that is not negative; `abs` mends one. */
export class Rect2 implements ValueType {
  /** The top left corner. */
  declare readonly position: Vector2;
  /** Width and height. */
  declare readonly size: Vector2;

  /** Empty at the origin, or a copy. */
  constructor(from?: Rect2 | Rect2i);
  /** The given corner and size. */
  constructor(position: Vector2, size: Vector2);
  /** The given corner and size, as numbers. */
  constructor(x: float, y: float, width: float, height: float);
  constructor(x: float | Vector2 | Rect2 | Rect2i = 0, y: float | Vector2 = 0, width = 0, height = 0) {
    this.position = typeof x === 'number' ? new Vector2(x, y as float) : new Vector2('size' in x ? x.position : x);
    this.size = typeof x === 'number' ? new Vector2(width, height) : new Vector2('size' in x ? x.size : (y as Vector2));
    if (DEVELOPMENT) Object.freeze(this);
  }

  get [VARIANT_TYPE](): int {
    return TYPE_RECT2;
  }

  /** The bottom right corner. */
  get end(): Vector2 {
    return this.position.add(this.size);
  }

  /** A copy moved to another position. */
  with_position(position: Vector2): Rect2 {
    return new Rect2(position, this.size);
  }

  /** A copy with another size. */
  with_size(size: Vector2): Rect2 {
    return new Rect2(this.position, size);
  }

  /** A copy resized to reach `end`. */
  with_end(end: Vector2): Rect2 {
    return between(this.position, end);
  }

  /** `this == other`, exactly. */
  equals(other: Rect2): boolean {
    return this.position.equals(other.position) && this.size.equals(other.size);
  }

  /** The same rectangle with no negative size. */
  abs(): Rect2 {
    return new Rect2(this.position.add(this.size.min(Vector2.ZERO)), this.size.abs());
  }

  /** Enlarged to reach a point. */
  expand(to: Vector2): Rect2 {
    return between(this.position.min(to), this.end.max(to));
  }

  /** Enlarged on every side. */
  grow(amount: float): Rect2 {
    return this.grow_individual(amount, amount, amount, amount);
  }

  /** Enlarged by an amount for each side. */
  grow_individual(left: float, top: float, right: float, bottom: float): Rect2 {
    return between(this.position.sub(new Vector2(left, top)), this.end.add(new Vector2(right, bottom)));
  }

  /** Enlarged on one `SIDE_*`. */
  grow_side(side: int, amount: float): Rect2 {
    const on = (edge: int) => (edge === side ? amount : 0);
    return this.grow_individual(on(SIDE_LEFT), on(SIDE_TOP), on(SIDE_RIGHT), on(SIDE_BOTTOM));
  }

  /** The least rectangle around both. */
  merge(other: Rect2): Rect2 {
    return between(this.position.min(other.position), this.end.max(other.end));
  }

  /** What both rectangles share; an empty one at the origin if they do not overlap. */
  intersection(other: Rect2): Rect2 {
    return this.intersects(other) ? between(this.position.max(other.position), this.end.min(other.end)) : new Rect2();
  }

  /** Width times height. */
  get_area(): float {
    return this.size.x * this.size.y;
  }

  /** The middle. */
  get_center(): Vector2 {
    return this.position.add(this.size.div(2));
  }

  /** Whether both sides are longer than 0. */
  has_area(): boolean {
    return below(Vector2.ZERO, this.size);
  }

  /** Whether a point is inside; the right and bottom edges are not. */
  has_point(point: Vector2): boolean {
    return at_most(this.position, point) && below(point, this.end);
  }

  /** Whether `other` lies wholly inside. */
  encloses(other: Rect2): boolean {
    return at_most(this.position, other.position) && at_most(other.end, this.end);
  }

  /** Whether the rectangles overlap or, with `include_borders`, touch. */
  intersects(other: Rect2, include_borders: boolean = false): boolean {
    const before = include_borders ? at_most : below;
    return before(this.position, other.end) && before(other.position, this.end);
  }

  /** The corner farthest along a direction. */
  get_support(direction: Vector2): Vector2 {
    return this.position.add(this.size.mul(direction.sign().maxf(0)));
  }

  /** `this * transform`: the bounds of this rectangle as seen from an unscaled transform's space. */
  mul(transform: Transform2D): Rect2 {
    return transform.xform_inv(this);
  }

  /** Whether the parts differ by no more than rounding. */
  is_equal_approx(to: Rect2): boolean {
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

function between(low: Vector2, high: Vector2): Rect2 {
  return new Rect2(low, high.sub(low));
}
