import type { float } from '../numbers.ts';

/** The sine of an angle in radians. */
export function sin(x: float): float {
  return Math.sin(x);
}

/** The cosine of an angle in radians. */
export function cos(x: float): float {
  return Math.cos(x);
}

/** The tangent of an angle in radians. */
export function tan(x: float): float {
  return Math.tan(x);
}

/** The angle with this sine; `x` is first kept within -1..1. */
export function asin(x: float): float {
  return Math.asin(Math.min(Math.max(x, -1), 1));
}

/** The angle with this cosine; `x` is first kept within -1..1. */
export function acos(x: float): float {
  return Math.acos(Math.min(Math.max(x, -1), 1));
}

/** The angle with this tangent. */
export function atan(x: float): float {
  return Math.atan(x);
}

/** The hyperbolic sine. */
export function sinh(x: float): float {
  return Math.sinh(x);
}

/** The hyperbolic cosine. */
export function cosh(x: float): float {
  return Math.cosh(x);
}

/** The hyperbolic tangent. */
export function tanh(x: float): float {
  return Math.tanh(x);
}

/** Undoes `sinh`. */
export function asinh(x: float): float {
  return Math.asinh(x);
}

/** Undoes `cosh`; 0 below 1. */
export function acosh(x: float): float {
  return Math.acosh(Math.max(x, 1));
}

/** Undoes `tanh`; infinite outside -1..1. */
export function atanh(x: float): float {
  return Math.atanh(Math.min(Math.max(x, -1), 1));
}

/** The square root. */
export function sqrt(x: float): float {
  return Math.sqrt(x);
}

/** e to the power `x`. */
export function exp(x: float): float {
  return Math.exp(x);
}

/** The natural logarithm. */
export function log(x: float): float {
  return Math.log(x);
}

/** The angle of the point (x, y), from -PI to PI. */
export function atan2(y: float, x: float): float {
  return Math.atan2(y, x);
}

/** `base` to the power `exponent`. */
export function pow(base: float, exponent: float): float {
  return base === 1 ? 1 : base ** exponent;
}
