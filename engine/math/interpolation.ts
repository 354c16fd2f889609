import type { float } from '../numbers.ts';
import { clampf, is_equal_approx, PI, signf, TAU } from './scalar.ts';

/** The number a fraction `weight` of the way from `from` to `to`. */
export function lerpf(from: float, to: float, weight: float): float {
  return from + (to - from) * weight;
}

/** How far along from `from` to `to` a value lies, as a fraction. */
export function inverse_lerp(from: float, to: float, value: float): float {
  return (value - from) / (to - from);
}

/** Carries a value from one range into another, without clamping. */
export function remap(value: float, istart: float, istop: float, ostart: float, ostop: float): float {
  return lerpf(ostart, ostop, inverse_lerp(istart, istop, value));
}

/** A step of `delta` toward `to`, never past it. */
export function move_toward(from: float, to: float, delta: float): float {
  return Math.abs(to - from) <= delta ? to : from + signf(to - from) * delta;
}

/** The shortest signed turn between two angles, in radians. */
export function angle_difference(from: float, to: float): float {
  const turn = (to - from) % TAU;
  return ((2 * turn) % TAU) - turn;
}

/** Like `lerpf` for angles, the short way round. */
export function lerp_angle(from: float, to: float, weight: float): float {
  return from + angle_difference(from, to) * weight;
}

/** Like `move_toward` for angles; a negative `delta` stops at the opposite angle. */
export function rotate_toward(from: float, to: float, delta: float): float {
  const turn = angle_difference(from, to);
  return from + clampf(delta, Math.abs(turn) - PI, Math.abs(turn)) * (turn >= 0 ? 1 : -1);
}

/** An S-curve from 0 at `from` to 1 at `to`. */
export function smoothstep(from: float, to: float, x: float): float {
  if (is_equal_approx(from, to)) return (from <= to ? x <= from : x > to) ? 0 : 1;
  const t = clampf(inverse_lerp(from, to, x), 0, 1);
  return t * t * (3 - 2 * t);
}

/** Eases `x` in 0..1: in for a curve above 1, out below 1, in-out below -1, out-in between -1 and 0. */
export function ease(x: float, curve: float): float {
  const t = clampf(x, 0, 1);
  if (curve >= 1) return t ** curve;
  if (curve > 0) return 1 - (1 - t) ** (1 / curve);
  if (curve === 0) return 0;
  return t < 0.5 ? (2 * t) ** -curve / 2 : 1 - (2 - 2 * t) ** -curve / 2;
}

/** A point of the Catmull-Rom curve between `from` and `to`, whose neighbours are `pre` and `post`. */
export function cubic_interpolate(from: float, to: float, pre: float, post: float, weight: float): float {
  return bezier_interpolate(from, from + (to - pre) / 6, to - (post - from) / 6, to, weight);
}

/** Like `cubic_interpolate` for points unevenly spaced in time, `from` being at 0 (the Barry-Goldman pyramid). */
export function cubic_interpolate_in_time(
  from: float,
  to: float,
  pre: float,
  post: float,
  weight: float,
  to_t: float,
  pre_t: float,
  post_t: float,
): float {
  const blend = (a: float, b: float, start: float, end: float, if_no_span: float) =>
    lerpf(a, b, start === end ? if_no_span : inverse_lerp(start, end, to_t * weight));
  const middle = blend(from, to, 0, to_t, 0.5);
  const early = blend(blend(pre, from, pre_t, 0, 0), middle, pre_t, to_t, 0);
  const late = blend(middle, blend(to, post, to_t, post_t, 1), 0, post_t, 1);
  return blend(early, late, 0, to_t, 0.5);
}

function unwind(from: float, to: float, pre: float, post: float): [float, float, float, float] {
  const start = from % TAU;
  const end = lerp_angle(start, to, 1);
  return [start, end, lerp_angle(start, pre, 1), lerp_angle(end, post, 1)];
}

/** Like `cubic_interpolate` for angles, the short way round. */
export function cubic_interpolate_angle(from: float, to: float, pre: float, post: float, weight: float): float {
  return cubic_interpolate(...unwind(from, to, pre, post), weight);
}

/** Like `cubic_interpolate_in_time` for angles, the short way round. */
export function cubic_interpolate_angle_in_time(
  from: float,
  to: float,
  pre: float,
  post: float,
  weight: float,
  to_t: float,
  pre_t: float,
  post_t: float,
): float {
  return cubic_interpolate_in_time(...unwind(from, to, pre, post), weight, to_t, pre_t, post_t);
}

/** A point of a cubic Bézier curve. */
export function bezier_interpolate(start: float, control_1: float, control_2: float, end: float, t: float): float {
  const u = 1 - t;
  return u * u * (u * start + 3 * t * control_1) + t * t * (3 * u * control_2 + t * end);
}

/** The slope of a cubic Bézier curve. */
export function bezier_derivative(start: float, control_1: float, control_2: float, end: float, t: float): float {
  const u = 1 - t;
  return 3 * (u * u * (control_1 - start) + 2 * u * t * (control_2 - control_1) + t * t * (end - control_2));
}
