import type { float, int } from '../numbers.ts';
import { engine_state } from './engine-state.ts';

/** Lets sixty frames of 1/60 s make sixty ticks, whatever the rounding. */
const ROUNDING = 1e-6;

/** Turns the time that frames take into a whole number of fixed physics ticks. */
export class TickCounter {
  /** Time not yet simulated, in ticks. Slightly negative after a tick that ran early. */
  #owed: float = 0;
  #last_count: int = 1;

  /**
   * The ticks to run for a frame of `delta` seconds. Time beyond the catch-up cap is dropped. With `steady`, a frame
   * that is a little early or late gets as many ticks as the one before, so that equal rates do not beat.
   */
  advance(delta: float, steady: boolean): int {
    const owed = this.#owed + delta * engine_state.physics_ticks_per_second;
    let count = Math.max(Math.floor(owed + ROUNDING), 0);
    const slack = steady ? engine_state.physics_jitter_fix / 2 : 0;
    if (owed >= this.#last_count - slack && owed < this.#last_count + 1 + slack && slack > 0) count = this.#last_count;
    this.#owed = owed - count;
    engine_state.interpolation_fraction = Math.min(Math.max(this.#owed, 0), 1);
    this.#last_count = Math.min(count, engine_state.max_physics_steps_per_frame);
    return this.#last_count;
  }
}
