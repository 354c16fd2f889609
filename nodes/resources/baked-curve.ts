import { Basis } from '../../engine/math/basis.ts';
import { EPSILON } from '../../engine/math/comparison.ts';
import { lerpf } from '../../engine/math/interpolation.ts';
import { clampf } from '../../engine/math/scalar.ts';
import { Vector3 } from '../../engine/math/vector3.ts';
import type { float, int } from '../../engine/numbers.ts';
import type { BezierSegment, CurvePoint } from './bezier-segment.ts';

/** How many times a segment may be halved. */
const STAGES = 10;

/** A `Curve3D` as short straight pieces, which can be measured and sampled by distance. */
export class BakedCurve {
  readonly points: Vector3[] = [];
  readonly tilts: float[] = [];
  readonly ups: Vector3[] = [];
  readonly #forwards: Vector3[] = [];
  readonly #distances: float[] = [];
  length: float = 0;

  constructor(first: CurvePoint | undefined, segments: BezierSegment[], interval: float, with_ups: boolean) {
    if (!first) return;
    this.#add(first.position, segments[0]?.direction(0) ?? Vector3.BACK, first.tilt);
    for (const segment of segments) {
      for (const t of segment.cuts_by_length(STAGES, interval)) {
        this.#add(segment.at(t), segment.direction(t), lerpf(segment.from.tilt, segment.to.tilt, t));
      }
    }
    if (with_ups) this.#carry_up_vector();
  }

  position(offset: float, cubic: boolean): Vector3 {
    const points = this.points;
    if (points.length === 1) return points[0];
    const i = this.#piece(offset);
    const weight = this.#weight(i, offset);
    if (!cubic) return points[i].lerp(points[i + 1], weight);
    return points[i].cubic_interpolate(
      points[i + 1],
      points[i - 1] ?? points[i],
      points[i + 2] ?? points[i + 1],
      weight,
    );
  }

  /** The frame whose -Z runs along the curve. */
  frame(offset: float, with_tilt: boolean): Basis {
    if (this.points.length === 1) return Basis.IDENTITY;
    const i = this.#piece(offset);
    const weight = this.#weight(i, offset);
    const frame = this.#frame_at(i)
      .slerp(this.#frame_at(i + 1), weight)
      .orthonormalized();
    return with_tilt ? frame.rotated(frame.z.neg(), lerpf(this.tilts[i], this.tilts[i + 1], weight)) : frame;
  }

  closest_offset(to: Vector3): float {
    let best = 0;
    let least = Infinity;
    for (let i = 0; i + 1 < this.points.length; i++) {
      const start = this.points[i];
      const direction = start.direction_to(this.points[i + 1]);
      const along = clampf(to.sub(start).dot(direction), 0, this.#distances[i + 1] - this.#distances[i]);
      const distance = start.add(direction.mul(along)).distance_squared_to(to);
      if (distance < least) {
        least = distance;
        best = this.#distances[i] + along;
      }
    }
    return best;
  }

  #add(point: Vector3, forward: Vector3, tilt: float): void {
    this.length += this.points.at(-1)?.distance_to(point) ?? 0;
    this.points.push(point);
    this.#forwards.push(forward.is_zero_approx() ? (this.#forwards.at(-1) ?? Vector3.FORWARD) : forward);
    this.tilts.push(tilt);
    this.#distances.push(this.length);
  }

  /** Parallel transport: the up vector turns only as much as the curve does. */
  #carry_up_vector(): void {
    const forwards = this.#forwards;
    const ups = this.ups;
    const hint = Math.abs(forwards[0].y) > 0.999 ? Vector3.RIGHT : Vector3.UP;
    ups.push(hint.slide(forwards[0]).normalized());
    for (let i = 1; i < forwards.length; i++) {
      const axis = forwards[i - 1].cross(forwards[i]);
      const turned = axis.is_zero_approx()
        ? ups[i - 1]
        : ups[i - 1].rotated(axis.normalized(), forwards[i - 1].angle_to(forwards[i]));
      ups.push(turned.slide(forwards[i]).normalized());
    }
    const last = ups.length - 1;
    if (!this.length || !this.points[0].is_equal_approx(this.points[last]) || forwards[0].dot(forwards[last]) < 0.999)
      return;
    // A smooth loop must meet itself the same way up, so the twist that is left over is spread along it.
    const twist = ups[last].signed_angle_to(ups[0], forwards[0]);
    for (let i = 1; i <= last; i++) ups[i] = ups[i].rotated(forwards[i], (twist * this.#distances[i]) / this.length);
  }

  #frame_at(index: int): Basis {
    const forward = this.#forwards[index];
    return Basis.looking_at(
      forward,
      this.ups[index] ?? (Math.abs(forward.y) > 1 - EPSILON ? Vector3.RIGHT : Vector3.UP),
    );
  }

  #piece(offset: float): int {
    let low = 0;
    let high = this.points.length - 1;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.#distances[middle] < offset) low = middle;
      else high = middle;
    }
    return low;
  }

  #weight(piece: int, offset: float): float {
    const length = this.#distances[piece + 1] - this.#distances[piece];
    return length > 1e-7 ? clampf((offset - this.#distances[piece]) / length, 0, 1) : 0.5;
  }
}
