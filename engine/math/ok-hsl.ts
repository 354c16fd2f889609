import type { float } from '../numbers.ts';

/* Björn Ottosson's Okhsl (https://bottosson.github.io/posts/colorpicker/), with the gamut's edge found by bisection. */

type Triple = [float, float, float];

const TOE = 1.206 / 1.03;

function oklab_to_linear(lightness: float, a: float, b: float): Triple {
  const l = (lightness + 0.39633778 * a + 0.21580376 * b) ** 3;
  const m = (lightness - 0.10556135 * a - 0.06385417 * b) ** 3;
  const s = (lightness - 0.08948418 * a - 1.29148555 * b) ** 3;
  return [
    4.0767417 * l - 3.3077116 * m + 0.2309699 * s,
    -1.268438 * l + 2.6097574 * m - 0.3413194 * s,
    -0.0041961 * l - 0.7034186 * m + 1.7076147 * s,
  ];
}

/** The greatest number in 0..1 that `fits`. */
function greatest(fits: (x: float) => boolean): float {
  let x = 0;
  for (let step = 0.5; step > 1e-8; step /= 2) if (fits(x + step)) x += step;
  return x;
}

/** The chroma for each saturation, at one lightness and hue. It passes through a smooth middle value at 0.8. */
function chroma_curve(lightness: float, turn: float): (saturation: float) => float {
  const a = Math.cos(turn);
  const b = Math.sin(turn);
  const slope = greatest((c) => Math.min(...oklab_to_linear(1, c * a, c * b)) >= 0);
  const cusp = Math.cbrt(1 / Math.max(...oklab_to_linear(1, slope * a, slope * b)));
  const dark = 1 - lightness;
  const most =
    lightness <= cusp
      ? slope * lightness
      : slope *
        cusp *
        greatest((t) => Math.max(...oklab_to_linear(lightness, t * slope * cusp * a, t * slope * cusp * b)) <= 1);
  const rise =
    0.11517 +
    1 /
      (7.44779 +
        4.15901 * b +
        a * (-2.19557 + 1.75198 * b + a * (-2.13705 - 10.02301 * b + a * (-4.24895 + 5.38771 * b + 4.69891 * a))));
  const fall =
    0.112396 +
    1 /
      (1.6132 -
        0.68124 * b +
        a * (0.40371 + 0.90148 * b + a * (-0.27088 + 0.61224 * b + a * (0.00299 - 0.454 * b - 0.14662 * a))));
  const triangle = slope * Math.min(lightness, (dark * cusp) / (1 - cusp));
  const middle = ((0.9 * most) / triangle) * ((lightness * rise) ** -4 + (dark * fall) ** -4) ** -0.25;
  const start = ((lightness * 0.4) ** -2 + (dark * 0.8) ** -2) ** -0.5;
  const arc = (t: float, pace: float, span: float) => (t * pace) / (1 - (1 - pace / span) * t);
  return (s) =>
    s < 0.8
      ? arc(s / 0.8, 0.8 * start, middle)
      : middle + arc(5 * s - 4, (0.3125 * middle ** 2) / start, most - middle);
}

/** Linear red, green and blue for an Okhsl hue, saturation and lightness. */
export function ok_hsl_to_linear(h: float, s: float, l: float): Triple {
  if (l <= 0 || l >= 1) return [l, l, l];
  const lightness = (l * (l + 0.206)) / (TOE * (l + 0.03));
  const turn = 2 * Math.PI * h;
  const chroma = chroma_curve(lightness, turn)(s);
  return oklab_to_linear(lightness, chroma * Math.cos(turn), chroma * Math.sin(turn));
}

/** Undoes `ok_hsl_to_linear`. Greys have hue 0. */
export function linear_to_ok_hsl({ r, g, b }: Readonly<Record<'r' | 'g' | 'b', float>>): Triple {
  const l = Math.cbrt(0.41222147 * r + 0.53633254 * g + 0.05144599 * b);
  const m = Math.cbrt(0.2119035 * r + 0.68069955 * g + 0.10739695 * b);
  const s = Math.cbrt(0.08830246 * r + 0.28171884 * g + 0.6299787 * b);
  const lightness = 0.21045426 * l + 0.79361779 * m - 0.00407205 * s;
  const x = 1.9779985 * l - 2.42859221 * m + 0.45059371 * s;
  const y = 0.02590404 * l + 0.78277177 * m - 0.80867581 * s;
  const toe = TOE * lightness - 0.206;
  const light = Math.min((toe + Math.sqrt(toe * toe + 0.12 * TOE * lightness)) / 2, 1);
  if (r === g && g === b) return [0, 0, light];
  const turn = Math.atan2(-y, -x) + Math.PI;
  const curve = chroma_curve(lightness, turn);
  return [turn / (2 * Math.PI), greatest((saturation) => curve(saturation) <= Math.hypot(x, y)), light];
}
