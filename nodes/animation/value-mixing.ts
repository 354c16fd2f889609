import { lerpf } from '../../engine/math/interpolation.ts';
import { roundf } from '../../engine/math/scalar.ts';
import type { float, int } from '../../engine/numbers.ts';
import { type_of } from '../../engine/variant/type-of.ts';
import { is_value_type } from '../../engine/variant/value-type.ts';
import {
  TYPE_COLOR,
  TYPE_DICTIONARY,
  TYPE_RECT2I,
  TYPE_STRING,
  TYPE_VECTOR2I,
  TYPE_VECTOR3I,
  TYPE_VECTOR4I,
} from '../../engine/variant/variant-type.ts';

/** The methods that some built-in values have. They are found by name, so that no math class is imported. */
interface Mixable {
  lerp?(to: unknown, weight: float): unknown;
  slerpni?: unknown;
  slerp(to: unknown, weight: float): unknown;
  interpolate_with?(to: unknown, weight: float): unknown;
  affine_inverse?(): Mixable;
  inverse(): Mixable;
  mul(by: unknown): unknown;
}

const INTEGER_TYPES = [TYPE_VECTOR2I, TYPE_RECT2I, TYPE_VECTOR3I, TYPE_VECTOR4I];

/** Applies `combine` to each number of like values. Gives `undefined` for values that are not made of numbers. */
export function by_parts(values: unknown[], combine: (...parts: float[]) => float): unknown {
  const first = values[0];
  if (typeof first === 'number') return combine(...values.map(Number));
  if (typeof first === 'boolean') return combine(...values.map(Number)) >= 0.5;
  const type = type_of(first);
  const is_list = type > TYPE_DICTIONARY;
  if (!is_list && !(type > TYPE_STRING && type <= TYPE_COLOR)) return undefined;
  if (!is_list && values.some((value) => type_of(value) !== type)) return undefined;
  const rounded = INTEGER_TYPES.includes(type) ? (...parts: float[]) => roundf(combine(...parts)) : combine;
  const parts = Object.entries(first as object).map(([key, own]) => {
    const column = values.map((value) => (value as Record<string, unknown> | null)?.[key] ?? own);
    return by_parts(column, rounded) ?? own;
  });
  if (Array.isArray(first)) return parts;
  return Reflect.construct((first as object).constructor, is_list ? [parts] : parts);
}

/** Whether the value is a rotation or a transform, which combine by multiplying. */
function composes(value: unknown): value is Mixable {
  return is_value_type(value) && ('slerpni' in value || 'interpolate_with' in value);
}

/** The value `weight` of the way from one to another. What cannot be mixed switches half-way. */
export function mix_values(from: unknown, to: unknown, weight: float): unknown {
  if (typeof from === 'number' && typeof to === 'number') return from + (to - from) * weight;
  if (typeof from === 'string' && typeof to === 'string') {
    // Text is retyped from the left while its length changes.
    const length = Math.max(roundf(lerpf(from.length, to.length, weight)), 0);
    const letter = (_: unknown, i: int): string => {
      const code = lerpf(
        from.charCodeAt(i) || to.charCodeAt(i) || 32,
        to.charCodeAt(i) || from.charCodeAt(i) || 32,
        weight,
      );
      return String.fromCharCode(roundf(code));
    };
    return Array.from({ length }, letter).join('');
  }
  if (is_value_type(from) && from.constructor === (to as object | null)?.constructor) {
    if (composes(from)) return from.interpolate_with ? from.interpolate_with(to, weight) : from.slerp(to, weight);
    const mixed = (from as Partial<Mixable>).lerp?.(to, weight);
    if (mixed) return mixed;
  }
  return by_parts([from, to], (a, b) => a + (b - a) * weight) ?? (weight < 0.5 ? from : to);
}

/** A value after a change. */
export function add_values(value: unknown, change: unknown): unknown {
  return composes(value) ? value.mul(change) : (by_parts([value, change], (a, b) => a + b) ?? change);
}

/** The change that leads from `base` to `value`. */
export function subtract_values(value: unknown, base: unknown): unknown {
  if (composes(base)) return (base.affine_inverse?.() ?? base.inverse()).mul(value);
  return by_parts([value, base], (a, b) => a - b) ?? value;
}
