import * as generic from '../math/generic.ts';
import { wrapf, wrapi } from '../math/scalar.ts';
import { unmarked } from '../variant/marks.ts';
import { compare, is_number } from './comparison.ts';
import { as_float, to_float, type Variant } from './variant.ts';

// The global functions that give an int for ints and a float for floats, where the types are not known.

/** `value` as the type that `model` has. */
function like(model: Variant, value: Variant): Variant {
  if (!is_number(model)) return value;
  return Number.isInteger(model) ? value + 0 : as_float(value);
}

function bare(value: Variant): Variant {
  return unmarked(value);
}

/** The size of a number, or of each part of a vector. */
export function abs(x: Variant): Variant {
  return like(x, generic.abs(bare(x)));
}

/** -1, 0 or 1. */
export function sign(x: Variant): Variant {
  return like(x, generic.sign(bare(x)));
}

/** Rounded down. */
export function floor(x: Variant): Variant {
  return like(x, generic.floor(bare(x)));
}

/** Rounded up. */
export function ceil(x: Variant): Variant {
  return like(x, generic.ceil(bare(x)));
}

/** Rounded to the nearest whole number. */
export function round(x: Variant): Variant {
  return like(x, generic.round(bare(x)));
}

/** The nearest multiple of `step`. */
export function snapped(x: Variant, step: Variant): Variant {
  return like(step, generic.snapped(bare(x), bare(step)));
}

/** The value that lies `weight` of the way between two. */
export function lerp(from: Variant, to: Variant, weight: Variant): Variant {
  const value = generic.lerp(bare(from), bare(to), to_float(weight));
  return is_number(from) ? as_float(value) : value;
}

/** The value, or the limit that it passes. */
export function clamp(value: Variant, low: Variant, high: Variant): Variant {
  const raised = compare(value, low) < 0 ? low : value;
  return compare(raised, high) > 0 ? high : raised;
}

/** The smallest. */
export function min(...values: Variant[]): Variant {
  return values.reduce((best, value) => (compare(value, best) < 0 ? value : best));
}

/** The largest. */
export function max(...values: Variant[]): Variant {
  return values.reduce((best, value) => (compare(value, best) > 0 ? value : best));
}

/** The value brought into a range by going round. */
export function wrap(value: Variant, low: Variant, high: Variant): Variant {
  if ([value, low, high].every(Number.isInteger)) return wrapi(value, low, high);
  return as_float(wrapf(to_float(value), to_float(low), to_float(high)));
}
