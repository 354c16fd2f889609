import type { float } from '../numbers.ts';

/** k1, k3, k5, k7 and k9 of the odd polynomial that turns millimetres from the lens centre into the tangent of an angle. */
export type LensCoefficients = readonly [k1: float, k3: float, k5: float, k7: float, k9: float];

/** The optics of a viewer. It is plain data, so `JSON.stringify` saves it and `read_lens_profile` loads it. */
export interface LensProfile {
  /** The version of this format. */
  readonly version: 1;
  /** The width and height of one eye's part of the display. */
  readonly display_size_mm: readonly [width: float, height: float];
  /** The width of the image that is drawn for each eye. */
  readonly horizontal_fov_degrees: float;
  /** That image's width over its height. */
  readonly aspect: float;
  /** A polynomial for each colour. Where they differ, they cancel the lens's chromatic aberration. */
  readonly coefficients: Readonly<Record<'red' | 'green' | 'blue', LensCoefficients>>;
  /** Each lens's centre, to the right of and above the middle of its part of the display. */
  readonly lens_center_mm: Readonly<Record<'left' | 'right', readonly [x: float, y: float]>>;
}

/**
 * A checked, frozen copy of a profile, given as an object or as JSON text.
 * Throws an error that names `source` and the field at fault.
 */
export function read_lens_profile(input: unknown, source = 'the lens profile'): LensProfile {
  const refuse = (problem: string): never => {
    throw new Error(`Cannot use ${source}: ${problem}`);
  };
  let data = input;
  try {
    if (typeof input === 'string') data = JSON.parse(input.replace(/^\uFEFF/, ''));
  } catch (error) {
    refuse(`it is not JSON (${(error as Error).message}). Mend the text, or save the profile again as UTF-8.`);
  }
  const field = (path: string): unknown =>
    path.split('.').reduce((value, key) => (value as Record<string, unknown> | null)?.[key], data);
  const number = (path: string, above: float, below: float): float => {
    const value = field(path);
    if (typeof value === 'number' && value > above && value < below) return value;
    const range = above === -Infinity ? '' : ` above ${above}${below === Infinity ? '' : ` and below ${below}`}`;
    return refuse(`${path} is ${JSON.stringify(value) ?? 'missing'}. Give it a number${range}.`);
  };
  const list = <List extends readonly float[]>(path: string, length: List['length'], above = -Infinity): List => {
    const value = field(path);
    if (!Array.isArray(value) || value.length !== length) refuse(`${path} must be a list of ${length} numbers.`);
    return Object.freeze(Array.from({ length }, (_, i) => number(`${path}.${i}`, above, Infinity))) as List;
  };
  const version = field('version');
  if (typeof version === 'number' && version > 1) refuse(`it has format version ${version}. Upgrade Pozzo to read it.`);
  if (version !== 1) refuse('it has no "version": 1. Check that it is a lens profile.');
  const polynomial = (color: string): LensCoefficients => list<LensCoefficients>(`coefficients.${color}`, 5);
  const center = (eye: string): readonly [float, float] => list<readonly [float, float]>(`lens_center_mm.${eye}`, 2);
  return Object.freeze({
    version: 1,
    display_size_mm: list<readonly [float, float]>('display_size_mm', 2, 0),
    horizontal_fov_degrees: number('horizontal_fov_degrees', 0, 180),
    aspect: number('aspect', 0, Infinity),
    coefficients: Object.freeze({ red: polynomial('red'), green: polynomial('green'), blue: polynomial('blue') }),
    lens_center_mm: Object.freeze({ left: center('left'), right: center('right') }),
  });
}
