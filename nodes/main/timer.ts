import { push_error } from '../../engine/log.ts';
import { engine_state } from '../../engine/main/engine-state.ts';
import type { float, int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { emit } from '../../engine/object/connections.ts';
import { DESCRIBE, NOTIFY, PROPERTY_CHANGED } from '../../engine/object/hooks.ts';
import { type Members, property, signal } from '../../engine/object/members.ts';
import { Node } from './node.ts';
import { require_tree } from './node-lookup.ts';
import { STATE } from './node-state.ts';

const MEMBERS = {
  /** Whether it counts physics ticks or frames: one of `TIMER_PROCESS_*`. */
  process_callback: property.int(1).named('get_timer_process_callback', 'set_timer_process_callback'),
  /** Seconds from `start` to `timeout`. */
  wait_time: property.float(1),
  /** While true, it stops at `timeout` instead of starting again. */
  one_shot: property.bool(false).named('is_one_shot'),
  /** While true, it starts when it is ready. */
  autostart: property.bool(false).named('has_autostart'),
  /** While true, it does not count. */
  paused: property.bool(false).named('is_paused').transient(),
  /** While true, `Engine.time_scale` does not affect it. */
  ignore_time_scale: property.bool(false).named('is_ignoring_time_scale'),
  /** Seconds until `timeout`; 0 when it is stopped. */
  time_left: property.float(0).read_only(),
  /** Emitted when the time is up. */
  timeout: signal(),
};

export interface Timer extends Members<typeof MEMBERS> {}

/** A countdown that emits `timeout`, once or over and over. */
export class Timer extends Node {
  static {
    bind_class(Timer, 'Timer', MEMBERS);
  }

  /** Counts on physics ticks. */
  static readonly TIMER_PROCESS_PHYSICS = 0;
  /** Counts on frames. */
  static readonly TIMER_PROCESS_IDLE = 1;

  #wait_time: float = 1;
  #left: float = -1;
  #running = false;

  get wait_time(): float {
    return this.#wait_time;
  }

  set wait_time(seconds: float) {
    if (seconds > 0) this.#wait_time = seconds;
    else push_error(`Cannot set wait_time of ${this[DESCRIBE]()} to ${seconds}: it must be above zero.`);
  }

  get time_left(): float {
    return Math.max(this.#left, 0);
  }

  /** Starts the countdown afresh. A `time_sec` above zero becomes the `wait_time`. */
  start(time_sec: float = -1): void {
    if (!require_tree(this[STATE], 'Timer.start')) return;
    if (time_sec > 0) this.#wait_time = time_sec;
    this.#left = this.#wait_time;
    this.#run(true);
  }

  /** Stops it without emitting `timeout`. */
  stop(): void {
    this.#left = -1;
    this.autostart = false;
    this.#run(false);
  }

  /** Whether no time is left. */
  is_stopped(): boolean {
    return this.#left <= 0;
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    this.#run(this.#running);
  }

  override [NOTIFY](what: int): void {
    if (what === Node.NOTIFICATION_READY && this.autostart) {
      this.start();
      this.autostart = false;
    } else if (what === Node.NOTIFICATION_INTERNAL_PROCESS) {
      this.#count(this.ignore_time_scale ? engine_state.unscaled_process_delta : engine_state.process_delta);
    } else if (what === Node.NOTIFICATION_INTERNAL_PHYSICS_PROCESS) {
      this.#count(this.ignore_time_scale ? engine_state.unscaled_physics_delta : engine_state.physics_delta);
    }
  }

  #run(running: boolean): void {
    this.#running = running;
    const counts = running && !this.paused;
    this.set_process_internal(counts && this.process_callback === Timer.TIMER_PROCESS_IDLE);
    this.set_physics_process_internal(counts && this.process_callback === Timer.TIMER_PROCESS_PHYSICS);
  }

  #count(delta: float): void {
    this.#left -= delta;
    if (this.#left >= 0) return;
    if (this.one_shot) this.stop();
    else this.#left += this.#wait_time;
    emit(this, 'timeout');
  }
}
