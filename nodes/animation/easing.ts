import type { float, int } from '../../engine/numbers.ts';

// Robert Penner's easing equations. Each is given as its ease-in; the other three forms are mirrored from that.

function bounce_out(t: float): float {
  const x = t * 2.75;
  const [middle, floor] = x < 1 ? [0, 0] : x < 2 ? [1.5, 0.75] : x < 2.5 ? [2.25, 0.9375] : [2.625, 0.984375];
  return (x - middle) ** 2 + floor;
}

function spring_out(t: float): float {
  return (Math.sin(t * Math.PI * (0.2 + 2.5 * t ** 3)) * (1 - t) ** 2.2 + t) * (2.2 - 1.2 * t);
}

/** By `Tween.TRANS_*`. Elastic and back swing wider in the in-out form, which sets `wide`. */
const EASE_INS: ((t: float, wide?: boolean) => float)[] = [
  (t) => t,
  (t) => 1 - Math.cos((t * Math.PI) / 2),
  (t) => t ** 5,
  (t) => t ** 4,
  (t) => t * t,
  (t) => t && 2 ** (10 * (t - 1)) - 0.001,
  (t, wide) => t && 2 ** (10 * (t - 1)) * Math.cos(((t - 1) * 2 * Math.PI) / (wide ? 0.45 : 0.3)),
  (t) => t ** 3,
  (t) => 1 - Math.sqrt(1 - t * t),
  (t) => 1 - bounce_out(1 - t),
  (t, wide) => t * t * (t + (t - 1) * (wide ? 2.5949095 : 1.70158)),
  (t) => 1 - spring_out(1 - t),
];

function eased_out(t: float, transition: int): float {
  // The exponential is stretched to reach 1, where its ease-in is lowered to start from 0.
  return transition === 5 && t < 1 ? 1.001 * (1 - 2 ** (-10 * t)) : 1 - (EASE_INS[transition] ?? EASE_INS[0])(1 - t);
}

/** How far a value has got after the share `t` of its time, for a `Tween.TRANS_*` and a `Tween.EASE_*`. */
export function eased(t: float, transition: int, kind: int): float {
  const ease_in = EASE_INS[transition] ?? EASE_INS[0];
  if (kind === 0) return ease_in(t);
  if (kind === 1) return eased_out(t, transition);
  if (kind === 2) return t < 0.5 ? ease_in(2 * t, true) / 2 : 1 - ease_in(2 - 2 * t, true) / 2;
  return t < 0.5 ? eased_out(2 * t, transition) / 2 : (1 + ease_in(2 * t - 1)) / 2;
}
