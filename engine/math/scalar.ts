import type { float, int } from '../numbers.ts';
import { EPSILON } from './comparison.ts';
import { divisor } from './divisor.ts';

/** Half a turn, in radians. */
export const PI: float = Math.PI;
/** A whole turn, in radians. */
export const TAU: float = 2 * Math.PI;
/** Positive infinity. */
export const INF: float = Infinity;
/** Not a number. */
export const NAN: float = NaN;

/** Degrees as radians. */
export function deg_to_rad(degrees: float): float {
  return degrees * (PI / 180);
}

/** Radians as degrees. */
export function rad_to_deg(radians: float): float {
  return radians * (180 / PI);
}

/** An amplitude in decibels. */
export function linear_to_db(linear: float): float {
  return 20 * Math.log10(linear);
}

/** Decibels as an amplitude. */
export function db_to_linear(db: float): float {
  return 10 ** (db / 20);
}

/** Whether two numbers differ by no more than rounding, relative to their size. */
export function is_equal_approx(a: float, b: float): boolean {
  return a === b || Math.abs(a - b) < EPSILON * Math.max(Math.abs(a), 1);
}

/** Whether a number is within 0.00001 of zero. */
export function is_zero_approx(x: float): boolean {
  return Math.abs(x) < EPSILON;
}

/** Whether a number is neither infinite nor NaN. */
export function is_finite(x: float): boolean {
  return Number.isFinite(x);
}

/** Whether a number is infinite, of either sign. */
export function is_inf(x: float): boolean {
  return Math.abs(x) === INF;
}

/** Whether a number is NaN. */
export function is_nan(x: float): boolean {
  return Number.isNaN(x);
}

/** The integer part; never the negative zero that JavaScript would give. */
export function truncate(x: float): int {
  return Math.trunc(x) + 0;
}

/** A float without its sign. */
export function absf(x: float): float {
  return Math.abs(x);
}

/** An integer without its sign. */
export function absi(x: int): int {
  return Math.abs(truncate(x));
}

/** -1, 0 or 1; NaN gives 0. */
export function signf(x: float): float {
  return Math.sign(x) || 0;
}

/** -1, 0 or 1 for an integer. */
export function signi(x: int): int {
  return signf(truncate(x));
}

/** Rounds down. */
export function floorf(x: float): float {
  return Math.floor(x);
}

/** Rounds down to an integer. */
export function floori(x: float): int {
  return truncate(Math.floor(x));
}

/** Rounds up. */
export function ceilf(x: float): float {
  return Math.ceil(x);
}

/** Rounds up to an integer. */
export function ceili(x: float): int {
  return truncate(Math.ceil(x));
}

/** Rounds, halves away from zero. */
export function roundf(x: float): float {
  return x < 0 ? -Math.round(-x) : Math.round(x);
}

/** Rounds to an integer, halves away from zero. */
export function roundi(x: float): int {
  return truncate(roundf(x));
}

/** The lesser of two floats. */
export function minf(a: float, b: float): float {
  return a < b ? a : b;
}

/** The lesser of two integers. */
export function mini(a: int, b: int): int {
  return truncate(minf(a, b));
}

/** The greater of two floats. */
export function maxf(a: float, b: float): float {
  return a > b ? a : b;
}

/** The greater of two integers. */
export function maxi(a: int, b: int): int {
  return truncate(maxf(a, b));
}

/** Keeps a float between `min` and `max`. */
export function clampf(value: float, min: float, max: float): float {
  return value < min ? min : value > max ? max : value;
}

/** Keeps an integer between `min` and `max`. */
export function clampi(value: int, min: int, max: int): int {
  return truncate(clampf(value, min, max));
}

/** The nearest multiple of `step`; a step of 0 changes nothing. */
export function snappedf(x: float, step: float): float {
  return step === 0 ? x : Math.floor(x / step + 0.5) * step;
}

/** The nearest multiple of a whole `step`. */
export function snappedi(x: float, step: int): int {
  return truncate(snappedf(x, truncate(step)));
}

/** The remainder, with the sign of `x`. */
export function fmod(x: float, y: float): float {
  return x % y;
}

/** The remainder, with the sign of `y`. */
export function fposmod(x: float, y: float): float {
  const rest = x % y;
  return rest + (Math.sign(rest) * y < 0 ? y : 0);
}

/** The integer remainder, with the sign of `y`. */
export function posmod(x: int, y: int): int {
  return fposmod(truncate(x), divisor(truncate(y)));
}

/** Wraps a float into the range from `min` up to, but not including, `max`. */
export function wrapf(value: float, min: float, max: float): float {
  if (is_zero_approx(max - min)) return min;
  const wrapped = value - (max - min) * Math.floor((value - min) / (max - min));
  return is_equal_approx(wrapped, max) ? min : wrapped;
}

/** Wraps an integer into the range from `min` up to, but not including, `max`. */
export function wrapi(value: int, min: int, max: int): int {
  const low = truncate(min);
  const range = truncate(max) - low;
  return range === 0 ? low : low + fposmod(truncate(value) - low, range);
}

/** Bounces between 0 and `length` as `value` grows. */
export function pingpong(value: float, length: float): float {
  return length === 0 ? 0 : Math.abs(fposmod(value - length, 2 * length) - length);
}

/** The least power of two that is not below `value`; 0 for 0 or less. */
export function nearest_po2(value: int): int {
  if (value < 1) return 0;
  let power = 1;
  while (power < truncate(value)) power *= 2;
  return power;
}

/** How many decimals come before a step's first non-zero one: 2 for 0.05. */
export function step_decimals(step: float): int {
  const fraction = Math.abs(step) % 1;
  for (let decimals = 0; decimals < 10; decimals++) if (fraction >= 0.9999 / 10 ** decimals) return decimals;
  return 0;
}
