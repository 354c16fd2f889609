import type { float } from '../numbers.ts';
import { engine_state } from './engine-state.ts';

/** Milliseconds by which a frame may come early and still count for `Engine.max_fps`. */
const EARLY = 1.5;

/** Runs frames in real time: on the page's animation frames, on timers in Node, or for whoever has taken it over. */
class FrameClock {
  #frame: ((delta: float) => void) | null = null;
  #external = false;
  #request: number | ReturnType<typeof setTimeout> | null = null;
  #last_time = Number.NaN;
  #due = 0;

  /** False in a tree that is stepped by hand, and when there is no tree. */
  get running(): boolean {
    return this.#frame !== null;
  }

  start(frame: (delta: float) => void): void {
    this.#frame = frame;
    this.#restart();
  }

  stop(): void {
    this.#frame = null;
    this.#external = false;
    this.#restart();
  }

  /** While true, frames run only when `tick` is called. An XR session calls it from its own animation frames. */
  set_external(external: boolean): void {
    this.#external = external;
    this.#restart();
  }

  /** Runs one frame, unless the tree is stepped by hand. `time` is in milliseconds, from any fixed moment. */
  tick(time: float): void {
    const delta = Number.isNaN(this.#last_time) ? 1 / 60 : Math.max(time - this.#last_time, 0) / 1000;
    this.#last_time = time;
    this.#frame?.(delta);
  }

  #restart(): void {
    if (typeof this.#request === 'number') cancelAnimationFrame(this.#request);
    else if (this.#request) clearTimeout(this.#request);
    this.#request = null;
    this.#last_time = Number.NaN;
    this.#due = 0;
    if (this.#frame && !this.#external) this.#ask();
  }

  #ask(): void {
    this.#request =
      typeof requestAnimationFrame === 'function'
        ? requestAnimationFrame(this.#wake)
        : setTimeout(this.#wake, Math.max(this.#due - performance.now(), 1));
  }

  readonly #wake = (animation_time?: float): void => {
    const time = animation_time ?? performance.now();
    const limit = engine_state.max_fps || (animation_time === undefined ? 60 : 0);
    const is_due = time >= this.#due - EARLY;
    if (is_due && limit > 0) this.#due = Math.max(this.#due + 1000 / limit, time);
    this.#ask();
    if (is_due) this.tick(time);
  };
}

export const frame_clock: FrameClock = /* @__PURE__ */ new FrameClock();
