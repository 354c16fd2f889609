import type { Vector3 } from '../../engine/math/vector3.ts';
import type { float, int } from '../../engine/numbers.ts';

/** One of a `Curve3D`'s points. The handles are relative to its position. */
export interface CurvePoint {
  position: Vector3;
  in: Vector3;
  out: Vector3;
  tilt: float;
}

/** The cubic between two neighbouring points of a `Curve3D`. */
export class BezierSegment {
  readonly from: CurvePoint;
  readonly to: CurvePoint;
  readonly #leaving: Vector3;
  readonly #arriving: Vector3;

  constructor(from: CurvePoint, to: CurvePoint) {
    this.from = from;
    this.to = to;
    this.#leaving = from.position.add(from.out);
    this.#arriving = to.position.add(to.in);
  }

  at(t: float): Vector3 {
    return this.from.position.bezier_interpolate(this.#leaving, this.#arriving, this.to.position, t);
  }

  direction(t: float): Vector3 {
    const start = this.from.position;
    const end = this.to.position;
    // An end with no handle has no derivative: the first control point that is elsewhere gives the direction.
    if (t === 0 && this.from.out.is_zero_approx()) {
      return start.direction_to(this.#arriving.is_equal_approx(start) ? end : this.#arriving);
    }
    if (t === 1 && this.to.in.is_zero_approx()) {
      return (this.#leaving.is_equal_approx(end) ? start : this.#leaving).direction_to(end);
    }
    return start.bezier_derivative(this.#leaving, this.#arriving, end, t).normalized();
  }

  /** The rising values of t, ending with 1, that halving gives until no chord is longer than `length`. */
  cuts_by_length(stages: int, length: float, low = 0, high = 1): float[] {
    if (stages <= 0 || !(this.at(low).distance_to(this.at(high)) > length)) return [high];
    const middle = (low + high) / 2;
    return [
      ...this.cuts_by_length(stages - 1, length, low, middle),
      ...this.cuts_by_length(stages - 1, length, middle, high),
    ];
  }

  /** The rising values of t, strictly between the ends, where the curve turns by more than `angle`. */
  cuts_by_angle(stages: int, angle: float, low = 0, high = 1): float[] {
    const middle = (low + high) / 2;
    const corner = this.at(middle);
    const straightness = this.at(low)
      .direction_to(corner)
      .dot(corner.direction_to(this.at(high)));
    const own = straightness < Math.cos(angle) ? [middle] : [];
    if (stages <= 0) return own;
    return [
      ...this.cuts_by_angle(stages - 1, angle, low, middle),
      ...own,
      ...this.cuts_by_angle(stages - 1, angle, middle, high),
    ];
  }
}
