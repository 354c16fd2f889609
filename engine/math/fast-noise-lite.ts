import type { float } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
import { PROPERTY_CHANGED } from '../object/hooks.ts';
import { type Members, property } from '../object/members.ts';
import { Noise } from './noise.ts';
import { make_sampler, type NoiseSampler, type WarpedPoint } from './noise-library.ts';
import { Vector3 } from './vector3.ts';

const MEMBERS = {
  /** The algorithm: a `TYPE_*` constant. */
  noise_type: property.int(1),
  /** Each seed gives another pattern. */
  seed: property.int(0),
  /** Higher values give smaller features. */
  frequency: property.float(0.01),
  /** Added to every point before sampling. */
  offset: property.value(Vector3.ZERO),
  /** How octaves are combined: a `FRACTAL_*` constant. */
  fractal_type: property.int(1),
  /** How many layers are combined. */
  fractal_octaves: property.int(5),
  /** The frequency of each octave over that of the one before. */
  fractal_lacunarity: property.float(2),
  /** The strength of each octave over that of the one before. */
  fractal_gain: property.float(0.5),
  /** How much a low octave damps the ones after it. */
  fractal_weighted_strength: property.float(0),
  /** How often `FRACTAL_PING_PONG` folds the values. */
  fractal_ping_pong_strength: property.float(2),
  /** How cells measure distance: a `DISTANCE_*` constant. */
  cellular_distance_function: property.int(0),
  /** How far a cell's point strays from the grid. */
  cellular_jitter: property.float(1),
  /** What cellular noise gives: a `RETURN_*` constant. */
  cellular_return_type: property.int(1),
  /** Whether a second noise moves each point before sampling. */
  domain_warp_enabled: property.bool(false).named('is_domain_warp_enabled'),
  /** The algorithm that moves the points. */
  domain_warp_type: property.int(0).unsupported('the basic grid is missing, so simplex warping is used', [1]),
  /** How far points move at most. */
  domain_warp_amplitude: property.float(30),
  /** The frequency of the noise that moves the points. */
  domain_warp_frequency: property.float(0.05),
  /** How the warp's octaves are combined: a `DOMAIN_WARP_FRACTAL_*` constant. */
  domain_warp_fractal_type: property.int(1),
  /** How many layers the warp has. */
  domain_warp_fractal_octaves: property.int(5),
  /** Like `fractal_lacunarity`, for the warp. */
  domain_warp_fractal_lacunarity: property.float(6),
  /** Like `fractal_gain`, for the warp. */
  domain_warp_fractal_gain: property.float(0.5),
};

/** What scales one octave of warp to a reach of 1, in a plane and in space: the full kind, then the reduced one. */
const WARP_SCALES = { 2: [38.283688, 16], 3: [32.694283, 7.716049] };

export interface FastNoiseLite extends Members<typeof MEMBERS> {}

/** Simplex, Perlin, cellular and value noise, with the values that Godot gives. */
export class FastNoiseLite extends Noise {
  static {
    bind_class(FastNoiseLite, 'FastNoiseLite', MEMBERS);
  }

  /** OpenSimplex2 noise. */
  static readonly TYPE_SIMPLEX = 0;
  /** OpenSimplex2S noise. */
  static readonly TYPE_SIMPLEX_SMOOTH = 1;
  /** Worley noise. */
  static readonly TYPE_CELLULAR = 2;
  /** Gradients on a grid. */
  static readonly TYPE_PERLIN = 3;
  /** Values on a grid, blended by cubics. */
  static readonly TYPE_VALUE_CUBIC = 4;
  /** Values on a grid. */
  static readonly TYPE_VALUE = 5;
  /** One octave. */
  static readonly FRACTAL_NONE = 0;
  /** Octaves are summed. */
  static readonly FRACTAL_FBM = 1;
  /** Octaves are folded into ridges. */
  static readonly FRACTAL_RIDGED = 2;
  /** Octaves are folded back and forth. */
  static readonly FRACTAL_PING_PONG = 3;
  /** The straight distance. */
  static readonly DISTANCE_EUCLIDEAN = 0;
  /** The straight distance, squared. */
  static readonly DISTANCE_EUCLIDEAN_SQUARED = 1;
  /** The distance along the axes. */
  static readonly DISTANCE_MANHATTAN = 2;
  /** The squared and Manhattan distances together. */
  static readonly DISTANCE_HYBRID = 3;
  /** One value for each cell. */
  static readonly RETURN_CELL_VALUE = 0;
  /** The distance to the nearest point. */
  static readonly RETURN_DISTANCE = 1;
  /** The distance to the second nearest point. */
  static readonly RETURN_DISTANCE2 = 2;
  /** The mean of the two distances. */
  static readonly RETURN_DISTANCE2_ADD = 3;
  /** The difference of the two distances. */
  static readonly RETURN_DISTANCE2_SUB = 4;
  /** The product of the two distances. */
  static readonly RETURN_DISTANCE2_MUL = 5;
  /** The ratio of the two distances. */
  static readonly RETURN_DISTANCE2_DIV = 6;
  /** Warps by simplex noise. */
  static readonly DOMAIN_WARP_SIMPLEX = 0;
  /** Warps by a cheaper simplex noise. */
  static readonly DOMAIN_WARP_SIMPLEX_REDUCED = 1;
  /** Warps by a grid. Not supported. */
  static readonly DOMAIN_WARP_BASIC_GRID = 2;
  /** One octave of warp. */
  static readonly DOMAIN_WARP_FRACTAL_NONE = 0;
  /** Each octave warps the result of the one before. */
  static readonly DOMAIN_WARP_FRACTAL_PROGRESSIVE = 1;
  /** Each octave warps the original point. */
  static readonly DOMAIN_WARP_FRACTAL_INDEPENDENT = 2;

  #sampler: NoiseSampler | null = null;

  /** The value at a point of a line. As in Godot, the offset and the warp apply twice. */
  get_noise_1d(x: float): float {
    const point = { x: x + this.offset.x, y: 0, z: 0 };
    if (this.domain_warp_enabled) this.#warp(point, 2);
    return this.get_noise_2d(point.x, 0);
  }

  /** The value at a point of a plane. */
  get_noise_2d(x: float, y: float): float {
    const point = { x: x + this.offset.x, y: y + this.offset.y, z: 0 };
    if (this.domain_warp_enabled) this.#warp(point, 2);
    return this.#configured().GetNoise(point.x, point.y);
  }

  /** The value at a point in space. */
  get_noise_3d(x: float, y: float, z: float): float {
    const point = { x: x + this.offset.x, y: y + this.offset.y, z: z + this.offset.z };
    if (this.domain_warp_enabled) this.#warp(point, 3);
    return this.#configured().GetNoise(point.x, point.y, point.z);
  }

  override [PROPERTY_CHANGED](name: string): void {
    this.#sampler = null;
    super[PROPERTY_CHANGED](name);
  }

  #configured(): NoiseSampler {
    if (this.#sampler) return this.#sampler;
    const sampler = make_sampler({
      NoiseType: this.noise_type,
      FractalType: this.fractal_type,
      CellularDistanceFunction: this.cellular_distance_function,
      CellularReturnType: this.cellular_return_type,
    });
    sampler.SetSeed(this.seed | 0);
    sampler.SetFrequency(this.frequency);
    sampler.SetFractalOctaves(this.fractal_octaves);
    sampler.SetFractalLacunarity(this.fractal_lacunarity);
    sampler.SetFractalGain(this.fractal_gain);
    sampler.SetFractalWeightedStrength(this.fractal_weighted_strength);
    sampler.SetFractalPingPongStrength(this.fractal_ping_pong_strength);
    sampler.SetCellularJitter(this.cellular_jitter);
    this.#sampler = sampler;
    return sampler;
  }

  #warp(point: WarpedPoint, dimensions: 2 | 3): void {
    const {
      domain_warp_fractal_type: type,
      domain_warp_fractal_gain: gain,
      domain_warp_fractal_octaves: octaves,
    } = this;
    const reduced = this.domain_warp_type === FastNoiseLite.DOMAIN_WARP_SIMPLEX_REDUCED;
    let total = 1;
    for (let octave = 1; octave < octaves; octave++) total += Math.abs(gain) ** octave;
    const amplitude = (this.domain_warp_amplitude * WARP_SCALES[dimensions][reduced ? 1 : 0]) / total;
    const source = type === FastNoiseLite.DOMAIN_WARP_FRACTAL_INDEPENDENT ? { ...point } : point;
    for (let octave = 0; octave < (type === FastNoiseLite.DOMAIN_WARP_FRACTAL_NONE ? 1 : octaves); octave++)
      this.#configured()._SingleDomainWarpOpenSimplex2Gradient(
        (this.seed + octave) | 0,
        amplitude * gain ** octave,
        this.domain_warp_frequency * this.domain_warp_fractal_lacunarity ** octave,
        point,
        reduced,
        ...simplex_lattice(source, dimensions),
      );
  }
}

/** A point in the coordinates of the simplex grid: skewed in a plane, turned in space. */
function simplex_lattice({ x, y, z }: WarpedPoint, dimensions: 2 | 3): float[] {
  const shift = dimensions === 2 ? ((x + y) * (Math.sqrt(3) - 1)) / 2 : ((x + y + z) * 2) / 3;
  return dimensions === 2 ? [x + shift, y + shift] : [shift - x, shift - y, shift - z];
}
