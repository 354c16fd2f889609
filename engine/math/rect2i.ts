import { DEVELOPMENT } from '../build-mode.ts';
import type { int } from '../numbers.ts';
import { VARIANT_TYPE, type ValueType } from '../variant/value-type.ts';
import { TYPE_RECT2I } from '../variant/variant-type.ts';
import { at_most, below } from './corner-order.ts';
import type { Rect2 } from './rect2.ts';
import { SIDE_BOTTOM, SIDE_LEFT, SIDE_RIGHT, SIDE_TOP } from './side.ts';
import { Vector2i } from './vector2i.ts';

/** An immutable rectangle of integers. Most methods expect a size that is not negative; `abs` mends one. */
export class Rect2i implements ValueType {
  /** The top left corner. */
  declare readonly position: Vector2i;
  /** Width and height. */
  declare readonly size: Vector2i;

  /** Empty at the origin, or a copy. */
  constructor(from?: Rect2 | Rect2i);
  /** The given corner and size. */
  constructor(position: Vector2i, size: Vector2i);
  /** The given corner and size, as numbers. */
  constructor(x: int, y: int, width: int, height: int);
  constructor(x: int | Vector2i | Rect2 | Rect2i = 0, y: int | Vector2i = 0, width = 0, height = 0) {
    this.position = typeof x === 'number' ? new Vector2i(x, y as int) : new Vector2i('size' in x ? x.position : x);
    this.size =
      typeof x === 'number' ? new Vector2i(width, height) : new Vector2i('size' in x ? x.size : (y as Vector2i));
    if (DEVELOPMENT) Object.freeze(this);
  }

  get [VARIANT_TYPE](): int {
    return TYPE_RECT2I;
  }

  /** The bottom right corner. */
  get end(): Vector2i {
    return this.position.add(this.size);
  }

  /** A copy moved to another position. */
  with_position(position: Vector2i): Rect2i {
    return new Rect2i(position, this.size);
  }

  /** A copy with another size. */
  with_size(size: Vector2i): Rect2i {
    return new Rect2i(this.position, size);
  }

  /** A copy resized to reach `end`. */
  with_end(end: Vector2i): Rect2i {
    return between(this.position, end);
  }

  /** `this == other`, exactly. */
  equals(other: Rect2i): boolean {
    return this.position.equals(other.position) && this.size.equals(other.size);
  }

  /** The same rectangle with no negative size. */
  abs(): Rect2i {
    return new Rect2i(this.position.add(this.size.min(Vector2i.ZERO)), this.size.abs());
  }

  /** Enlarged to reach a point. */
  expand(to: Vector2i): Rect2i {
    return between(this.position.min(to), this.end.max(to));
  }

  /** Enlarged on every side. */
  grow(amount: int): Rect2i {
    return this.grow_individual(amount, amount, amount, amount);
  }

  /** Enlarged by an amount for each side. */
  grow_individual(left: int, top: int, right: int, bottom: int): Rect2i {
    return between(this.position.sub(new Vector2i(left, top)), this.end.add(new Vector2i(right, bottom)));
  }

  /** Enlarged on one `SIDE_*`. */
  grow_side(side: int, amount: int): Rect2i {
    const on = (edge: int) => (edge === side ? amount : 0);
    return this.grow_individual(on(SIDE_LEFT), on(SIDE_TOP), on(SIDE_RIGHT), on(SIDE_BOTTOM));
  }

  /** The least rectangle around both. */
  merge(other: Rect2i): Rect2i {
    return between(this.position.min(other.position), this.end.max(other.end));
  }

  /** What both rectangles share; an empty one at the origin if they do not overlap. */
  intersection(other: Rect2i): Rect2i {
    return this.intersects(other) ? between(this.position.max(other.position), this.end.min(other.end)) : new Rect2i();
  }

  /** Width times height. */
  get_area(): int {
    return this.size.x * this.size.y;
  }

  /** The middle. */
  get_center(): Vector2i {
    return this.position.add(this.size.div(2));
  }

  /** Whether both sides are longer than 0. */
  has_area(): boolean {
    return below(Vector2i.ZERO, this.size);
  }

  /** Whether a point is inside; the right and bottom edges are not. */
  has_point(point: Vector2i): boolean {
    return at_most(this.position, point) && below(point, this.end);
  }

  /** Whether `other` lies wholly inside. */
  encloses(other: Rect2i): boolean {
    return at_most(this.position, other.position) && at_most(other.end, this.end);
  }

  /** Whether the rectangles overlap; touching is not enough. */
  intersects(other: Rect2i): boolean {
    return below(this.position, other.end) && below(other.position, this.end);
  }

  /** As Godot prints it. */
  toString(): string {
    return `[P: ${this.position}, S: ${this.size}]`;
  }
}

function between(low: Vector2i, high: Vector2i): Rect2i {
  return new Rect2i(low, high.sub(low));
}
