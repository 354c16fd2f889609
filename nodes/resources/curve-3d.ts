import { Resource } from '../../engine/io/resource.ts';
import { clampf, deg_to_rad } from '../../engine/math/scalar.ts';
import { Transform3D } from '../../engine/math/transform-3d.ts';
import { Vector3 } from '../../engine/math/vector3.ts';
import type { float, int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { GET, PROPERTY_CHANGED, PROPERTY_LIST, SET } from '../../engine/object/hooks.ts';
import { check_index } from '../../engine/object/index-check.ts';
import { type Members, property } from '../../engine/object/members.ts';
import { type PartialPropertyInfo, storage_property } from '../../engine/object/property-info.ts';
import { dictionary_fields, to_dictionary } from '../../engine/variant/dictionary-fields.ts';
import { BakedCurve } from './baked-curve.ts';
import { BezierSegment, type CurvePoint } from './bezier-segment.ts';

const MEMBERS = {
  /** Whether a segment joins the last point to the first. */
  closed: property.bool(false).named('is_closed'),
  /** The greatest distance between baked points, in metres. */
  bake_interval: property.float(0.2),
  /** How many points it has. */
  point_count: property.int(0).transient(),
  /** Whether an up vector is carried along the curve. */
  up_vector_enabled: property.bool(true).named('is_up_vector_enabled'),
};

const POINT_PROPERTY = /^point_(\d+)\/(position|in|out|tilt)$/;

export interface Curve3D extends Members<typeof MEMBERS> {}

/** A Bézier path through space. */
export class Curve3D extends Resource {
  static {
    bind_class(Curve3D, 'Curve3D', MEMBERS);
  }

  #points: CurvePoint[] = [];
  #cache: BakedCurve | null = null;

  get point_count(): int {
    return this.#points.length;
  }

  set point_count(count: int) {
    this.#points.splice(Math.max(count, 0));
    while (this.#points.length < count) this.add_point(Vector3.ZERO);
    this.#changed();
  }

  /** Adds a point before `index`, or at the end. */
  add_point(
    position: Vector3,
    handle_in: Vector3 = Vector3.ZERO,
    handle_out: Vector3 = Vector3.ZERO,
    index: int = -1,
  ): void {
    this.#points.splice(index < 0 ? Infinity : index, 0, { position, in: handle_in, out: handle_out, tilt: 0 });
    this.#changed();
  }

  /** Removes a point. */
  remove_point(idx: int): void {
    if (this.#point(idx)) this.#points.splice(idx, 1);
    this.#changed();
  }

  /** Removes every point. */
  clear_points(): void {
    this.point_count = 0;
  }

  /** A point's position. */
  get_point_position(idx: int): Vector3 {
    return this.#point(idx)?.position ?? Vector3.ZERO;
  }

  /** Sets a point's position. */
  set_point_position(idx: int, position: Vector3): void {
    this.#edit(idx, { position });
  }

  /** A point's arriving handle, relative to the point. */
  get_point_in(idx: int): Vector3 {
    return this.#point(idx)?.in ?? Vector3.ZERO;
  }

  /** Sets a point's arriving handle, relative to the point. */
  set_point_in(idx: int, position: Vector3): void {
    this.#edit(idx, { in: position });
  }

  /** A point's leaving handle, relative to the point. */
  get_point_out(idx: int): Vector3 {
    return this.#point(idx)?.out ?? Vector3.ZERO;
  }

  /** Sets a point's leaving handle, relative to the point. */
  set_point_out(idx: int, position: Vector3): void {
    this.#edit(idx, { out: position });
  }

  /** A point's roll about the curve, in radians. */
  get_point_tilt(idx: int): float {
    return this.#point(idx)?.tilt ?? 0;
  }

  /** Sets a point's roll about the curve, in radians. */
  set_point_tilt(idx: int, tilt: float): void {
    this.#edit(idx, { tilt });
  }

  /** The position at `t`, from 0 to 1, on the segment that starts at point `idx`. */
  sample(idx: int, t: float): Vector3 {
    const last = this.#points.length - 1;
    const from = this.#point(Math.max(Math.min(idx, last), 0));
    if (!from || idx < 0 || (idx >= last && !this.closed)) return from?.position ?? Vector3.ZERO;
    return new BezierSegment(from, this.#points[idx + 1] ?? this.#points[0]).at(t);
  }

  /** Like `sample`, with the point as the whole part and `t` as the fraction. */
  samplef(fofs: float): Vector3 {
    const place = clampf(fofs, 0, this.#points.length);
    return this.sample(Math.floor(place), place % 1);
  }

  /** The length along the baked points. */
  get_baked_length(): float {
    return this.#baked().length;
  }

  /** Points along the curve, no further apart than `bake_interval`. */
  get_baked_points(): Vector3[] {
    return [...this.#baked().points];
  }

  /** The tilt at each baked point. */
  get_baked_tilts(): Float32Array {
    return Float32Array.from(this.#baked().tilts);
  }

  /** The up vector at each baked point; empty without `up_vector_enabled`. */
  get_baked_up_vectors(): Vector3[] {
    return [...this.#baked().ups];
  }

  /** The position at a distance along the curve. */
  sample_baked(offset: float = 0, cubic: boolean = false): Vector3 {
    return this.#point(0) ? this.#baked().position(offset, cubic) : Vector3.ZERO;
  }

  /** The position at a distance along the curve, turned so that -Z runs along it. */
  sample_baked_with_rotation(offset: float = 0, cubic: boolean = false, apply_tilt: boolean = false): Transform3D {
    if (!this.#point(0)) return Transform3D.IDENTITY;
    return new Transform3D(this.#baked().frame(offset, apply_tilt), this.#baked().position(offset, cubic));
  }

  /** The up vector at a distance along the curve. */
  sample_baked_up_vector(offset: float, apply_tilt: boolean = false): Vector3 {
    return this.#point(0) && this.up_vector_enabled ? this.#baked().frame(offset, apply_tilt).y : Vector3.UP;
  }

  /** The distance along the curve at which it is nearest to a point. */
  get_closest_offset(to_point: Vector3): float {
    return this.#baked().closest_offset(to_point);
  }

  /** The place on the curve that is nearest to a point. */
  get_closest_point(to_point: Vector3): Vector3 {
    return this.sample_baked(this.get_closest_offset(to_point));
  }

  /** Points along the curve, denser where it bends. */
  tessellate(max_stages: int = 5, tolerance_degrees: float = 4): Vector3[] {
    return this.#trace((segment) => [...segment.cuts_by_angle(max_stages, deg_to_rad(tolerance_degrees)), 1]);
  }

  /** Points along the curve, about evenly spaced. */
  tessellate_even_length(max_stages: int = 5, tolerance_length: float = 0.2): Vector3[] {
    return this.#trace((segment) => segment.cuts_by_length(max_stages, tolerance_length));
  }

  override [PROPERTY_CHANGED](): void {
    this.#changed();
  }

  override [GET](name: string): unknown {
    if (name === '_data') {
      const points = this.#points.flatMap((point) => [point.in, point.out, point.position]);
      return to_dictionary({ points, tilts: this.#points.map((point) => point.tilt) });
    }
    const match = POINT_PROPERTY.exec(name);
    return match ? this.#points[Number(match[1])]?.[match[2] as keyof CurvePoint] : super[GET](name);
  }

  override [SET](name: string, value: unknown): boolean {
    const match = POINT_PROPERTY.exec(name);
    if (match) this.#edit(Number(match[1]), { [match[2]]: value });
    else if (name === '_data') {
      const { points, tilts } = dictionary_fields<{ points: Vector3[]; tilts: ArrayLike<float> }>(value);
      if (!points || points.length % 3 !== 0) return false;
      this.#points = Array.from({ length: points.length / 3 }, (_, i) => ({
        in: points[3 * i],
        out: points[3 * i + 1],
        position: points[3 * i + 2],
        tilt: tilts?.[i] ?? 0,
      }));
      this.#changed();
    } else return super[SET](name, value);
    return true;
  }

  override [PROPERTY_LIST](): PartialPropertyInfo[] {
    return [...super[PROPERTY_LIST](), storage_property('_data')];
  }

  #segments(): BezierSegment[] {
    const points = this.#points;
    const starts = this.closed && points.length > 1 ? points : points.slice(0, -1);
    return starts.map((from, i) => new BezierSegment(from, points[i + 1] ?? points[0]));
  }

  #trace(cuts: (segment: BezierSegment) => float[]): Vector3[] {
    const rest = this.#segments().flatMap((segment) => cuts(segment).map((t) => segment.at(t)));
    return this.#points.length > 0 ? [this.#points[0].position, ...rest] : [];
  }

  #baked(): BakedCurve {
    this.#cache ??= new BakedCurve(this.#points[0], this.#segments(), this.bake_interval, this.up_vector_enabled);
    return this.#cache;
  }

  #point(index: int): CurvePoint | null {
    return check_index(this, 'point', index, this.#points.length) ? this.#points[index] : null;
  }

  #edit(index: int, changes: Partial<CurvePoint>): void {
    Object.assign(this.#point(index) ?? {}, changes);
    this.#changed();
  }

  #changed(): void {
    this.#cache = null;
    this.emit_changed();
  }
}
