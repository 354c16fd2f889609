import { EPSILON } from '../../engine/math/comparison.ts';
import { fposmod, pingpong } from '../../engine/math/scalar.ts';
import type { float, int } from '../../engine/numbers.ts';
import type { Animation } from './animation.ts';
import type { Track } from './track.ts';

export const LOOP_LINEAR = 1;
export const LOOP_PINGPONG = 2;
export const PASSED_END = 1;
export const PASSED_START = 2;

/** One animation's share of a frame: where it has got to, how it got there and how much it counts. */
export class Playhead {
  animation!: Animation;
  time: float = 0;
  /** How far it moved. -0 is a seek backwards. */
  delta: float = 0;
  start: float = 0;
  end: float = 0;
  /** Whether it jumped to `time` instead of playing up to it. */
  seeked = false;
  /** Whether a script asked for the jump, so that the keys in force apply, not only those at `time`. */
  external = false;
  /** An `Animation.LOOPED_FLAG_*`. */
  looped: int = 0;
  weight: float = 1;
  /** A further weight for each animated path, by its index in the mixer; null for all ones. */
  mask: Float64Array | null = null;

  get backward(): boolean {
    return this.delta < 0 || Object.is(this.delta, -0);
  }

  /** Writes the stretches that were played as pairs of times, in order, and returns how many numbers that took. */
  stretches(out: Float64Array): int {
    const { time, start, end } = this;
    const mode = this.animation.loop_mode;
    let from = time - this.delta;
    out[1] = time;
    if (mode === LOOP_PINGPONG && this.looped !== 0) {
      const edge = this.looped === PASSED_END ? end : start;
      out[0] = start + pingpong(from - start, end - start);
      out[1] = out[2] = edge;
      out[3] = time;
      return 4;
    }
    if (mode === LOOP_LINEAR && (from < start - EPSILON || from > end + EPSILON)) {
      from = start + fposmod(from - start, end - start);
      // The stretch after the wrap starts just outside the animation, so that a key on its edge is passed.
      out[0] = from;
      out[1] = this.delta > 0 ? end : start;
      out[2] = this.delta > 0 ? start - 2 * EPSILON : end + 2 * EPSILON;
      out[3] = time;
      return 4;
    }
    out[0] = Math.min(Math.max(from, start), end);
    return 2;
  }

  /** Writes the keys that this frame reaches to `keys`, in order, and returns how many there are. */
  reached_keys(track: Track, keys: int[]): int {
    const { times } = track;
    if (this.seeked) {
      const key = this.backward ? track.key_after(this.time) : track.key_before(this.time);
      keys[0] = key;
      return Number(key >= 0 && key < times.length && (this.external || Math.abs(times[key] - this.time) < EPSILON));
    }
    let count = 0;
    for (let i = 0, size = this.#key_stretches(STRETCHES); i < size; i += 2) {
      const from = STRETCHES[i];
      const to = STRETCHES[i + 1];
      for (let step = 0; step < times.length; step++) {
        const key = from < to ? step : times.length - 1 - step;
        const time = times[key];
        if (from < to ? time > from + EPSILON && time <= to + EPSILON : time < from - EPSILON && time >= to - EPSILON)
          keys[count++] = key;
      }
    }
    return count;
  }

  /**
   * The stretches in which Godot looks for keys. In a frame that loops they are not quite those that were played: it
   * counts back from `time` over the whole animation, whatever the section, and as if there had been no turn.
   */
  #key_stretches(out: Float64Array): int {
    if (this.looped === 0) return this.stretches(out);
    const { time, delta } = this;
    const { length, loop_mode } = this.animation;
    if (loop_mode === LOOP_PINGPONG) {
      out[0] = pingpong(Math.min(time, time + delta), length);
      out[1] = out[2] = this.looped === PASSED_END ? length : 0;
      out[3] = pingpong(Math.max(time, time + delta), length);
      return 4;
    }
    const from = time - delta;
    const outside = delta > 0 ? -2 * EPSILON : length + 2 * EPSILON;
    if (from >= -EPSILON && from <= length + EPSILON) {
      out[0] = Math.abs(from - (delta > 0 ? 0 : length)) <= EPSILON ? outside : from;
      out[1] = time;
      return 2;
    }
    out[0] = fposmod(from, length);
    out[1] = delta > 0 ? length : 0;
    out[2] = outside;
    out[3] = time;
    return 4;
  }
}

const STRETCHES = /* @__PURE__ */ new Float64Array(4);

/** The playheads of one frame. They are reused, so a steady frame makes none. */
export class Playheads {
  readonly all: Playhead[] = [];
  count: int = 0;

  /** A playhead at rest over the whole animation, at full weight, for the caller to fill in. */
  add(animation: Animation): Playhead {
    if (this.count === this.all.length) this.all.push(new Playhead());
    const head = this.all[this.count++];
    head.animation = animation;
    head.time = head.delta = head.start = head.looped = 0;
    head.end = animation.length;
    head.seeked = head.external = false;
    head.weight = 1;
    head.mask = null;
    return head;
  }
}
