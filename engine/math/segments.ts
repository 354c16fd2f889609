import type { float } from '../numbers.ts';
import { clampf } from './scalar.ts';

/** What these functions need of a `Vector2` or a `Vector3`. */
interface Point<T> {
  sub(other: T): T;
  dot(other: T): float;
  lerp(to: T, weight: float): T;
}

function fraction_along<T extends Point<T>>(point: T, from: T, to: T): float {
  const step = to.sub(from);
  return point.sub(from).dot(step) / step.dot(step) || 0;
}

/** The point of the line through `from` and `to` that is nearest to `point`. */
export function closest_on_line<T extends Point<T>>(point: T, from: T, to: T): T {
  return from.lerp(to, fraction_along(point, from, to));
}

/** The point of a segment that is nearest to `point`. */
export function closest_on_segment<T extends Point<T>>(point: T, from: T, to: T): T {
  return from.lerp(to, clampf(fraction_along(point, from, to), 0, 1));
}

/** The nearest pair of points, one on each segment. */
export function closest_between_segments<T extends Point<T>>(a_from: T, a_to: T, b_from: T, b_to: T): T[] {
  const [a, b, gap] = [a_to.sub(a_from), b_to.sub(b_from), a_from.sub(b_from)];
  const skew = a.dot(a) * b.dot(b) - a.dot(b) ** 2;
  const along = skew > 0 ? clampf((a.dot(b) * b.dot(gap) - b.dot(b) * a.dot(gap)) / skew, 0, 1) : 0;
  const on_b = closest_on_segment(a_from.lerp(a_to, along), b_from, b_to);
  return [closest_on_segment(on_b, a_from, a_to), on_b];
}

/** The two `t` at which `start + t * step` is `radius` from the origin, the lesser first; null if there are none. */
export function sphere_crossings<T extends Point<T>>(start: T, step: T, radius: float): [float, float] | null {
  const middle = -start.dot(step) / step.dot(step);
  const half = Math.sqrt(middle ** 2 - (start.dot(start) - radius ** 2) / step.dot(step));
  return half >= 0 ? [middle - half, middle + half] : null;
}
