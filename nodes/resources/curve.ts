import { Resource } from '../../engine/io/resource.ts';
import { EPSILON } from '../../engine/math/comparison.ts';
import { bezier_interpolate, inverse_lerp, lerpf } from '../../engine/math/interpolation.ts';
import { clampf } from '../../engine/math/scalar.ts';
import { Vector2 } from '../../engine/math/vector2.ts';
import type { float, int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { emit } from '../../engine/object/connections.ts';
import { GET, PROPERTY_CHANGED, PROPERTY_LIST, SET } from '../../engine/object/hooks.ts';
import { check_index } from '../../engine/object/index-check.ts';
import { type Members, property, signal } from '../../engine/object/members.ts';
import { type PartialPropertyInfo, storage_property } from '../../engine/object/property-info.ts';

const MEMBERS = {
  /** The lowest x that a point may have. */
  min_domain: property.float(0).transient(),
  /** The highest x that a point may have. */
  max_domain: property.float(1).transient(),
  /** The lowest y that a point may have. */
  min_value: property.float(0).transient(),
  /** The highest y that a point may have. */
  max_value: property.float(1).transient(),
  /** How many samples `sample_baked` reads between. */
  bake_resolution: property.int(100),
  /** How many points it has. */
  point_count: property.int(0).transient(),
  /** Emitted when `min_value` or `max_value` is set. */
  range_changed: signal(),
  /** Emitted when `min_domain` or `max_domain` is set. */
  domain_changed: signal(),
};

interface Point {
  position: Vector2;
  left_tangent: float;
  right_tangent: float;
  left_mode: int;
  right_mode: int;
}

/** A point's entries in `_data`, in order. */
const FIELDS = ['position', 'left_tangent', 'right_tangent', 'left_mode', 'right_mode'] as const;
const POINT_PROPERTY = /^point_(\d+)\/(position|(?:left|right)_(?:tangent|mode))$/;
/** The least distance between a lower limit and its upper one. */
const LEAST_SPAN = 0.01;

export interface Curve extends Members<typeof MEMBERS> {}

/** A function of one number, drawn through points with tangents. */
export class Curve extends Resource {
  static {
    bind_class(Curve, 'Curve', MEMBERS);
  }

  /** The tangent stays as it is set. */
  static readonly TANGENT_FREE = 0;
  /** The tangent points at the neighbouring point. */
  static readonly TANGENT_LINEAR = 1;
  /** How many tangent modes there are. */
  static readonly TANGENT_MODE_COUNT = 2;

  #points: Point[] = [];
  /** Lowest and highest value, then lowest and highest x. */
  #limits = [0, 1, 0, 1];
  #baked: float[] | null = null;

  get min_value(): float {
    return this.#limits[0];
  }

  set min_value(value: float) {
    this.#set_limit(0, Math.min(value, this.max_value - LEAST_SPAN, ...this.#parts('y')));
  }

  get max_value(): float {
    return this.#limits[1];
  }

  set max_value(value: float) {
    this.#set_limit(1, Math.max(value, this.min_value + LEAST_SPAN, ...this.#parts('y')));
  }

  get min_domain(): float {
    return this.#limits[2];
  }

  set min_domain(value: float) {
    this.#set_limit(2, Math.min(value, this.max_domain - LEAST_SPAN, ...this.#parts('x')));
  }

  get max_domain(): float {
    return this.#limits[3];
  }

  set max_domain(value: float) {
    this.#set_limit(3, Math.max(value, this.min_domain + LEAST_SPAN, ...this.#parts('x')));
  }

  get point_count(): int {
    return this.#points.length;
  }

  set point_count(count: int) {
    this.#points.splice(Math.max(count, 0));
    while (this.#points.length < count) this.add_point(Vector2.ZERO);
    this.#changed();
  }

  /** `max_value` less `min_value`. */
  get_value_range(): float {
    return this.max_value - this.min_value;
  }

  /** `max_domain` less `min_domain`. */
  get_domain_range(): float {
    return this.max_domain - this.min_domain;
  }

  /** Adds a point, kept within the limits, and returns its index. */
  add_point(
    position: Vector2,
    left_tangent: float = 0,
    right_tangent: float = 0,
    left_mode: int = 0,
    right_mode: int = 0,
  ): int {
    const x = clampf(position.x, this.min_domain, this.max_domain);
    const y = clampf(position.y, this.min_value, this.max_value);
    const index = this.#points.findLastIndex((point) => point.position.x <= x) + 1;
    this.#points.splice(index, 0, { position: new Vector2(x, y), left_tangent, right_tangent, left_mode, right_mode });
    this.#edit(index, {});
    return index;
  }

  /** Removes a point. */
  remove_point(index: int): void {
    if (this.#point(index)) this.#points.splice(index, 1);
    this.#changed();
  }

  /** Removes every point. */
  clear_points(): void {
    this.point_count = 0;
  }

  /** Removes each point that has the x of the one before it. */
  clean_dupes(): void {
    this.#points = this.#points.filter((point, i, all) => !i || point.position.x - all[i - 1].position.x > EPSILON);
    this.#changed();
  }

  /** Where a point is. */
  get_point_position(index: int): Vector2 {
    return this.#point(index)?.position ?? Vector2.ZERO;
  }

  /** Changes a point's y. */
  set_point_value(index: int, y: float): void {
    const point = this.#point(index);
    if (point) this.#edit(index, { position: point.position.with_y(y) });
  }

  /** Changes a point's x, and returns its new index. */
  set_point_offset(index: int, offset: float): int {
    const point = this.#point(index);
    if (!point) return -1;
    this.#points.splice(index, 1);
    const { position, left_tangent, right_tangent, left_mode, right_mode } = point;
    return this.add_point(position.with_x(offset), left_tangent, right_tangent, left_mode, right_mode);
  }

  /** The slope before a point. */
  get_point_left_tangent(index: int): float {
    return this.#point(index)?.left_tangent ?? 0;
  }

  /** The slope after a point. */
  get_point_right_tangent(index: int): float {
    return this.#point(index)?.right_tangent ?? 0;
  }

  /** The `TANGENT_*` mode before a point. */
  get_point_left_mode(index: int): int {
    return this.#point(index)?.left_mode ?? 0;
  }

  /** The `TANGENT_*` mode after a point. */
  get_point_right_mode(index: int): int {
    return this.#point(index)?.right_mode ?? 0;
  }

  /** Sets the slope before a point, and frees it. */
  set_point_left_tangent(index: int, tangent: float): void {
    this.#edit(index, { left_tangent: tangent, left_mode: 0 });
  }

  /** Sets the slope after a point, and frees it. */
  set_point_right_tangent(index: int, tangent: float): void {
    this.#edit(index, { right_tangent: tangent, right_mode: 0 });
  }

  /** Sets the `TANGENT_*` mode before a point. */
  set_point_left_mode(index: int, mode: int): void {
    this.#edit(index, { left_mode: mode });
  }

  /** Sets the `TANGENT_*` mode after a point. */
  set_point_right_mode(index: int, mode: int): void {
    this.#edit(index, { right_mode: mode });
  }

  /** The y at an x. */
  sample(offset: float): float {
    const points = this.#points;
    if (points.length === 0) return 0;
    let index = 0;
    while (index + 1 < points.length && points[index + 1].position.x <= offset) index++;
    const from = points[index];
    const to = points[index + 1];
    if (!to || offset <= from.position.x) return from.position.y;
    const width = to.position.x - from.position.x;
    const start = from.position.y;
    const end = to.position.y;
    const t = (offset - from.position.x) / width;
    return bezier_interpolate(
      start,
      start + (width / 3) * from.right_tangent,
      end - (width / 3) * to.left_tangent,
      end,
      t,
    );
  }

  /** Works out the samples for `sample_baked` now instead of on first use. */
  bake(): void {
    const last = Math.max(this.bake_resolution - 1, 1);
    this.#baked = Array.from({ length: last + 1 }, (_, i) =>
      this.sample(lerpf(this.min_domain, this.max_domain, i / last)),
    );
  }

  /** Like `sample`, from a table of `bake_resolution` samples. */
  sample_baked(offset: float): float {
    if (!this.#baked) this.bake();
    const baked = this.#baked as float[];
    const place = clampf(inverse_lerp(this.min_domain, this.max_domain, offset), 0, 1) * (baked.length - 1);
    const index = Math.min(Math.floor(place), baked.length - 2);
    return lerpf(baked[index], baked[index + 1], place - index);
  }

  override [PROPERTY_CHANGED](): void {
    this.#changed();
  }

  override [GET](name: string): unknown {
    if (name === '_limits') return [...this.#limits];
    if (name === '_data') return this.#points.flatMap((point) => FIELDS.map((field) => point[field]));
    const match = POINT_PROPERTY.exec(name);
    return match ? this.#points[Number(match[1])]?.[match[2] as keyof Point] : super[GET](name);
  }

  override [SET](name: string, value: unknown): boolean {
    const match = POINT_PROPERTY.exec(name);
    if (match?.[2] === 'position' && value instanceof Vector2) {
      this.set_point_value(this.set_point_offset(Number(match[1]), value.x), value.y);
    } else if (match) this.#edit(Number(match[1]), { [match[2]]: value });
    else if (name === '_limits' && Array.isArray(value) && value.length === 4) this.#limits = value.map(Number);
    else if (name === '_data' && Array.isArray(value) && value.length % FIELDS.length === 0) {
      this.#points = [];
      for (let i = 0; i < value.length; i += FIELDS.length) {
        const [left_tangent, right_tangent, left_mode, right_mode] = value.slice(i + 1, i + 5).map(Number);
        this.#points.push({ position: value[i], left_tangent, right_tangent, left_mode, right_mode });
      }
    } else return super[SET](name, value);
    this.#changed();
    return true;
  }

  override [PROPERTY_LIST](): PartialPropertyInfo[] {
    return [...super[PROPERTY_LIST](), storage_property('_limits'), storage_property('_data')];
  }

  #parts(axis: 'x' | 'y'): float[] {
    return this.#points.map((point) => point.position[axis]);
  }

  #set_limit(index: int, value: float): void {
    this.#limits[index] = value;
    if (index > 1) this.#changed();
    emit(this, index > 1 ? 'domain_changed' : 'range_changed');
  }

  #point(index: int): Point | null {
    return check_index(this, 'point', index, this.#points.length) ? this.#points[index] : null;
  }

  #edit(index: int, changes: Partial<Point>): void {
    Object.assign(this.#point(index) ?? {}, changes);
    for (const first of [index - 1, index]) {
      const [from, to] = [this.#points[first], this.#points[first + 1]];
      if (!from || !to) continue;
      const slope = (to.position.y - from.position.y) / (to.position.x - from.position.x);
      if (from.right_mode === Curve.TANGENT_LINEAR) from.right_tangent = slope;
      if (to.left_mode === Curve.TANGENT_LINEAR) to.left_tangent = slope;
    }
    this.#changed();
  }

  #changed(): void {
    this.#baked = null;
    this.emit_changed();
  }
}
