// @ts-expect-error The package ships no types.
import Library from 'fastnoise-lite';
import type { float, int } from '../numbers.ts';

/** A point that domain warping moves in place. */
export type WarpedPoint = Record<'x' | 'y' | 'z', float>;

type NumberSetting =
  | 'Seed'
  | 'Frequency'
  | 'CellularJitter'
  | `Fractal${'Octaves' | 'Lacunarity' | 'Gain' | 'WeightedStrength' | 'PingPongStrength'}`;
type Choice = 'NoiseType' | 'FractalType' | 'CellularDistanceFunction' | 'CellularReturnType';

/** The part of the `fastnoise-lite` package that Pozzo uses. */
export interface NoiseSampler
  extends Record<`Set${NumberSetting}`, (value: float) => void>,
    Record<`Set${Choice}`, (name: string) => void> {
  GetNoise(x: float, y: float, z?: float): float;
  /** One octave of warp. The package's public way in accepts only a vector class that it does not export. */
  _SingleDomainWarpOpenSimplex2Gradient(
    seed: int,
    amplitude: float,
    frequency: float,
    point: WarpedPoint,
    reduced: boolean,
    ...lattice: float[]
  ): void;
}

/** A sampler with the given choices, which the package lists in the order of Godot's constants. */
export function make_sampler(choices: Record<Choice, int>): NoiseSampler {
  const sampler: NoiseSampler = new Library();
  for (const name of Object.keys(choices) as Choice[]) sampler[`Set${name}`](Object.keys(Library[name])[choices[name]]);
  return sampler;
}
