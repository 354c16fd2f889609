import { EPSILON } from '../../engine/math/comparison.ts';
import { fposmod, pingpong } from '../../engine/math/scalar.ts';
import type { float } from '../../engine/numbers.ts';
import type { Animation } from './animation.ts';
import { LOOP_LINEAR, LOOP_PINGPONG, PASSED_END, PASSED_START, type Playhead } from './playhead.ts';

/** An animation that an `AnimationPlayer` is playing, or fading out. */
export class Playback {
  readonly name: string;
  animation: Animation;
  position: float = 0;
  speed: float = 1;
  /** The ends of the section; a negative one stands for the animation's own. */
  section_start: float = -1;
  section_end: float = -1;
  /** While it fades out: its weight, and the seconds that a fade from full weight takes. */
  weight: float = 1;
  fade_time: float = 0;
  /** Whether the last `advance` left it at the end of an animation that does not loop, and whether it moved there. */
  at_end = false;
  arrived = false;

  constructor(name: string, animation: Animation) {
    this.name = name;
    this.animation = animation;
  }

  get start(): float {
    return this.section_start < 0 || this.section_start > this.animation.length ? 0 : this.section_start;
  }

  get end(): float {
    return this.section_end < 0 ? this.animation.length : Math.min(this.section_end, this.animation.length);
  }

  /** Moves on by `head.delta` seconds at its own speed, and describes the move in `head`. */
  advance(head: Playhead, speed_scale: float): void {
    const { start, end, position } = this;
    const mode = this.animation.loop_mode;
    const backward = speed_scale * this.speed < 0;
    let delta = head.delta * speed_scale * this.speed;
    let next = position + delta;
    this.at_end = this.arrived = false;
    if (mode === 0) {
      next =
        next < start + EPSILON && delta < 0
          ? start
          : next > end - EPSILON && delta > 0
            ? end
            : Math.min(Math.max(next, start), end);
      if (delta !== 0) delta = next - position;
      this.at_end = next === (backward ? start : end);
      this.arrived = this.at_end && position !== next;
    } else if (next < start || next > end || (next === end && mode === LOOP_LINEAR)) {
      head.looped = next < start ? PASSED_START : PASSED_END;
      if (mode === LOOP_PINGPONG) this.speed = -this.speed;
      next =
        start + (mode === LOOP_PINGPONG ? pingpong(next - start, end - start) : fposmod(next - start, end - start));
      if (mode === LOOP_PINGPONG) delta = -delta;
    }
    this.position = head.time = next;
    head.delta = delta === 0 && backward ? -0 : delta;
    head.start = start;
    head.end = end;
  }
}
