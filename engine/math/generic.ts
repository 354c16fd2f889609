import type { float } from '../numbers.ts';
import { lerpf } from './interpolation.ts';
import { clampf, roundf, signf, snappedf, wrapf, wrapi } from './scalar.ts';

/* The global functions that take a number or a math value. A value brings its own method, so no class is imported. */

/** A number, or each part of a vector, without its sign. */
export function abs(x: float): float;
export function abs<T extends { abs(): T }>(x: T): T;
export function abs(x: float | { abs(): unknown }): unknown {
  return typeof x === 'number' ? Math.abs(x) : x.abs();
}

/** -1, 0 or 1 for a number, or for each part of a vector. */
export function sign(x: float): float;
export function sign<T extends { abs(): T }>(x: T): T;
export function sign(x: float | { sign(): unknown }): unknown {
  return typeof x === 'number' ? signf(x) : x.sign();
}

/** Rounds a number, or each part of a vector, down. */
export function floor(x: float): float;
export function floor<T extends { abs(): T }>(x: T): T;
export function floor(x: float | { floor?(): unknown }): unknown {
  return typeof x === 'number' ? Math.floor(x) : (x.floor?.() ?? x);
}

/** Rounds a number, or each part of a vector, up. */
export function ceil(x: float): float;
export function ceil<T extends { abs(): T }>(x: T): T;
export function ceil(x: float | { ceil?(): unknown }): unknown {
  return typeof x === 'number' ? Math.ceil(x) : (x.ceil?.() ?? x);
}

/** Rounds a number, or each part of a vector, halves away from zero. */
export function round(x: float): float;
export function round<T extends { abs(): T }>(x: T): T;
export function round(x: float | { round?(): unknown }): unknown {
  return typeof x === 'number' ? roundf(x) : (x.round?.() ?? x);
}

/** The nearest multiple of `step`, for a number or each part of a vector. */
export function snapped(x: float, step: float): float;
export function snapped<T extends { snapped(step: T): T }>(x: T, step: T): T;
export function snapped(x: float | { snapped(step: unknown): unknown }, step: unknown): unknown {
  return typeof x === 'number' ? snappedf(x, step as float) : x.snapped(step);
}

type Blend<T> = (to: T, weight: float) => T;
type Blendable<T> = { lerp: Blend<T> } | { slerp: Blend<T> } | { interpolate_with: Blend<T> };

/** The number, vector, colour, rotation or transform a fraction `weight` of the way from `from` to `to`. */
export function lerp(from: float, to: float, weight: float): float;
export function lerp<T extends Blendable<T>>(from: T, to: T, weight: float): T;
export function lerp(from: float | Blendable<unknown>, to: unknown, weight: float): unknown {
  if (typeof from === 'number') return lerpf(from, to as float, weight);
  if ('lerp' in from) return from.lerp(to, weight);
  return 'slerp' in from ? from.slerp(to, weight) : from.interpolate_with(to, weight);
}

/** Keeps a value between `min` and `max`. Vectors are compared whole; their `clamp` method works part by part. */
export function clamp(value: float, min: float, max: float): float;
export function clamp<T extends { compare(other: T): number }>(value: T, min: T, max: T): T;
export function clamp(value: float | { compare(other: unknown): number }, min: unknown, max: unknown): unknown {
  if (typeof value === 'number')
    return clampf(value < (min as float) ? (min as float) : value, -Infinity, max as float);
  const raised = value.compare(min) < 0 ? (min as typeof value) : value;
  return raised.compare(max) > 0 ? max : raised;
}

/** The least of the numbers. */
export const min: (...values: float[]) => float = Math.min;

/** The greatest of the numbers. */
export const max: (...values: float[]) => float = Math.max;

/** Wraps a number into the range from `min` up to, but not including, `max`. */
export function wrap(value: float, min: float, max: float): float {
  return Number.isInteger(value) && Number.isInteger(min) && Number.isInteger(max)
    ? wrapi(value, min, max)
    : wrapf(value, min, max);
}
