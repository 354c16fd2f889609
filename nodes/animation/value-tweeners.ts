import { push_error } from '../../engine/log.ts';
import type { float, int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { type Callable, to_callable } from '../../engine/object/callable.ts';
import type { GodotObject } from '../../engine/object/godot-object.ts';
import { ALIVE, INVOKE } from '../../engine/object/hooks.ts';
import { get_indexed } from '../../engine/object/property-access.ts';
import type { NodePathLike } from '../../engine/variant/node-path.ts';
import { str } from '../../engine/variant/str.ts';
import { type_of } from '../../engine/variant/type-of.ts';
import { eased } from './easing.ts';
import { property_writer } from './property-writer.ts';
import { DELAY, DelayedTweener, RUN, START } from './tweener.ts';
import { add_values, mix_values } from './value-mixing.ts';

const TIMING: unique symbol = Symbol('timing');

/** How long a change takes, and its `Tween.TRANS_*` and `Tween.EASE_*`. */
export interface Timing {
  duration: float;
  transition: int;
  ease: int;
}

/** A tweener that takes a value from one state to another. */
export class EasedTweener extends DelayedTweener {
  readonly [TIMING]: Timing;

  constructor(timing: Timing) {
    super();
    this[TIMING] = timing;
  }

  /** Sets the shape of the change: a `Tween.TRANS_*` constant. */
  set_trans(trans: int): this {
    this[TIMING].transition = trans;
    return this;
  }

  /** Sets which end the shape applies to: a `Tween.EASE_*` constant. */
  set_ease(ease: int): this {
    this[TIMING].ease = ease;
    return this;
  }
}

/** Calls a function on each frame with a changing value. */
export class MethodTweener extends EasedTweener {
  static {
    bind_class(MethodTweener, 'MethodTweener');
  }

  readonly #method: Callable;
  readonly #from: unknown;
  readonly #to: unknown;

  constructor(method: Callable, from: unknown, to: unknown, timing: Timing) {
    super(timing);
    this.#method = method;
    this.#from = from;
    this.#to = to;
  }

  override [RUN](time: float, delta: float): float {
    if (!this.#method.is_valid()) return delta;
    const { duration, transition, ease } = this[TIMING];
    const running = time < duration;
    this.#method[INVOKE]([
      running ? mix_values(this.#from, this.#to, eased(time / duration, transition, ease)) : this.#to,
    ]);
    return running ? -1 : time - duration;
  }
}

/** Changes a property over time. */
export class PropertyTweener extends EasedTweener {
  static {
    bind_class(PropertyTweener, 'PropertyTweener');
  }

  readonly #target: GodotObject;
  #write: ((value: unknown) => void) | null = null;
  readonly #path: NodePathLike;
  readonly #given: unknown;
  #from: unknown;
  #to: unknown;
  #relative = false;
  /** Whether it starts from the value that the property has by then. */
  #continues = true;
  #waiting = false;
  #interpolator: Callable | null = null;

  constructor(target: GodotObject, path: NodePathLike, from: unknown, to: unknown, timing: Timing) {
    super(timing);
    this.#target = target;
    this.#path = path;

    this.#from = from;
    this.#given = to;
  }

  /** Starts from this value. */
  from(value: unknown): this {
    if (can_mix(value, this.#given)) this.#from = value;
    return this.from_current();
  }

  /** Starts from the value that the property had when the tweener was made. */
  from_current(): this {
    this.#continues = false;
    return this;
  }

  /** Makes the final value an amount to add. */
  as_relative(): this {
    this.#relative = true;
    return this;
  }

  /** Passes the eased share of the time, from 0 to 1, through a function. */
  set_custom_interpolator(interpolator_method: Callable | ((weight: float) => float)): this {
    this.#interpolator = to_callable(interpolator_method);
    return this;
  }

  override [START](): void {
    super[START]();
    this.#waiting = this.#continues && this[DELAY] > 0;
    if (this.#continues && !this.#waiting && this.#target[ALIVE]) this.#from = get_indexed(this.#target, this.#path);
    this.#to = this.#relative ? add_values(this.#from, this.#given) : this.#given;
  }

  override [RUN](time: float, delta: float): float {
    if (!this.#target[ALIVE]) return delta;
    if (this.#waiting) this.#from = get_indexed(this.#target, this.#path);
    this.#waiting = false;
    const { duration, transition, ease } = this[TIMING];
    const running = time < duration;
    let weight = running ? eased(time / duration, transition, ease) : 1;
    if (this.#interpolator) weight = Number(this.#interpolator.call(weight));
    this.#write ??= property_writer(this.#target, this.#path);
    this.#write(weight === 1 ? this.#to : mix_values(this.#from, this.#to, weight));
    return running ? -1 : time - duration;
  }
}

/** Whether a tween can lead from one value to the other. Reports an error when it cannot. */
export function can_mix(from: unknown, to: unknown): boolean {
  if (typeof from === typeof to && (typeof from === 'number' || type_of(from) === type_of(to))) return true;
  if (from === null || to === null) return true;
  push_error(`Cannot tween from ${str(from)} to ${str(to)}. Give both ends the same type.`);
  return false;
}
