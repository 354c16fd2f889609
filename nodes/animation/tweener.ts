import type { float } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import type { Callable } from '../../engine/object/callable.ts';
import { emit } from '../../engine/object/connections.ts';
import { INVOKE } from '../../engine/object/hooks.ts';
import { type Members, signal } from '../../engine/object/members.ts';
import { RefCounted } from '../../engine/object/ref-counted.ts';
import type { Tween } from './tween.ts';
/** `[START]()`: a tweener's step begins, on each loop. */
export const START: unique symbol = Symbol('start');
/** `[STEP](delta)`: advances a tweener or a tween. A tweener gives the time that it did not use, or -1 while it runs. */
export const STEP: unique symbol = Symbol('step');
/** `[RUN](time, delta)`: does a tweener's work for `time` seconds after its delay, and gives what `[STEP]` gives. */
export const RUN: unique symbol = Symbol('run');
/** The seconds that a tweener waits. */
export const DELAY: unique symbol = Symbol('delay');

const MEMBERS = {
  /** Emitted when it has done its work, or its target is gone. */
  finished: signal(),
};

export interface Tweener extends Members<typeof MEMBERS> {}

/** One action of a `Tween`. */
export class Tweener extends RefCounted {
  static {
    bind_class(Tweener, 'Tweener', MEMBERS, { abstract: true });
  }

  [DELAY]: float = 0;
  #elapsed: float = 0;
  #done = false;

  [START](): void {
    this.#elapsed = 0;
    this.#done = false;
  }

  [STEP](delta: float): float {
    if (this.#done) return delta;
    this.#elapsed += delta;
    const left = this.#elapsed < this[DELAY] ? -1 : this[RUN](this.#elapsed - this[DELAY], delta);
    this.#done = left >= 0;
    if (this.#done) emit(this, 'finished');
    return left;
  }

  [RUN](time: float, _delta: float): float {
    return time;
  }
}

/** Waits. */
export class IntervalTweener extends Tweener {
  static {
    bind_class(IntervalTweener, 'IntervalTweener');
  }
}

/** A tweener that can wait before it starts. */
export class DelayedTweener extends Tweener {
  /** Waits this many seconds first. */
  set_delay(delay: float): this {
    this[DELAY] = delay;
    return this;
  }
}

/** Calls a function once. */
export class CallbackTweener extends DelayedTweener {
  static {
    bind_class(CallbackTweener, 'CallbackTweener');
  }

  readonly #callback: Callable;

  constructor(callback: Callable) {
    super();
    this.#callback = callback;
  }

  override [RUN](time: float): float {
    this.#callback[INVOKE]([]);
    return time;
  }
}

/** Runs another tween. */
export class SubtweenTweener extends DelayedTweener {
  static {
    bind_class(SubtweenTweener, 'SubtweenTweener');
  }

  readonly #tween: Tween;

  constructor(tween: Tween) {
    super();
    this.#tween = tween;
  }

  override [START](): void {
    super[START]();
    this.#tween.stop();
    if (this.#tween.is_valid()) this.#tween.play();
  }

  override [RUN](time: float, delta: float): float {
    return this.#tween[STEP](delta) ? -1 : Math.max(time - this.#tween.get_total_elapsed_time(), 0);
  }
}
