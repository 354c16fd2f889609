import { engine_state } from '../../engine/main/engine-state.ts';
import type { float } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { disconnect_listeners, emit } from '../../engine/object/connections.ts';
import { type Members, property, signal } from '../../engine/object/members.ts';
import { RefCounted } from '../../engine/object/ref-counted.ts';

const MEMBERS = {
  /** Seconds until `timeout`. */
  time_left: property.float(0),
  /** Emitted when the time is up. */
  timeout: signal(),
};

export interface SceneTreeTimer extends Members<typeof MEMBERS> {}

/** A countdown that needs no node, made by `SceneTree.create_timer`. */
export class SceneTreeTimer extends RefCounted {
  static {
    bind_class(SceneTreeTimer, 'SceneTreeTimer', MEMBERS, { abstract: true });
  }

  #left: float = 0;

  get time_left(): float {
    return Math.max(this.#left, 0);
  }

  set time_left(seconds: float) {
    this.#left = seconds;
  }
}

interface Countdown {
  readonly timer: SceneTreeTimer;
  readonly while_paused: boolean;
  readonly physics: boolean;
  readonly unscaled: boolean;
}

/** The running timers of a tree. */
export class TimerList {
  readonly #running: Countdown[] = [];

  add(seconds: float, while_paused: boolean, physics: boolean, unscaled: boolean): SceneTreeTimer {
    const timer = new SceneTreeTimer();
    timer.time_left = seconds;
    this.#running.push({ timer, while_paused, physics, unscaled });
    return timer;
  }

  /** Counts one frame or tick. Timers that the handlers make wait for the next. */
  advance(physics: boolean, tree: { readonly paused: boolean }): void {
    const running = this.#running;
    const count = running.length;
    if (count === 0) return;
    const scaled = physics ? engine_state.physics_delta : engine_state.process_delta;
    const unscaled = physics ? engine_state.unscaled_physics_delta : engine_state.unscaled_process_delta;
    let kept = 0;
    for (let i = 0; i < running.length; i++) {
      const countdown = running[i];
      const { timer } = countdown;
      if (i < count && countdown.physics === physics && (countdown.while_paused || !tree.paused)) {
        timer.time_left -= countdown.unscaled ? unscaled : scaled;
        if (timer.time_left <= 0) {
          emit(timer, 'timeout');
          disconnect_listeners(timer);
          continue;
        }
      }
      running[kept++] = countdown;
    }
    running.length = kept;
  }

  clear(): void {
    for (const { timer } of this.#running.splice(0)) disconnect_listeners(timer);
  }
}
