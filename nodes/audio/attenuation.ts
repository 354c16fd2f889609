import { db_to_linear } from '../../engine/math/index.ts';
import type { float, int } from '../../engine/numbers.ts';

export interface Falloff {
  readonly attenuation_model: int;
  readonly unit_size: float;
  readonly volume_db: float;
  readonly max_db: float;
  readonly max_distance: float;
}

/** Decibels lost for each e-fold of distance, by `attenuation_model`: 1/d, 1/d², Godot's "logarithmic", and none. */
const SLOPES = [20 / Math.LN10, 40 / Math.LN10, 20, 0];

/** Keeps the logarithm finite at the source itself. */
const NEAREST = 1e-5;

/** The factor by which a source is heard at that distance. At `unit_size`, it is the source's own volume. */
export function loudness(source: Falloff, distance: float): float {
  const loss = (SLOPES[source.attenuation_model] ?? 0) * Math.log(distance / source.unit_size + NEAREST);
  const fade = source.max_distance > 0 ? Math.max(1 - distance / source.max_distance, 0) : 1;
  return db_to_linear(Math.min(source.volume_db - loss, source.max_db)) * fade;
}

/** Metres per second, in air. */
const SPEED_OF_SOUND = 343;

/** The factor on the pitch of a source that moves away at `receding` metres per second; three octaves at most. */
export function doppler_factor(receding: float): float {
  return Math.max(1 / 8, SPEED_OF_SOUND / Math.max(SPEED_OF_SOUND + receding, SPEED_OF_SOUND / 8));
}
