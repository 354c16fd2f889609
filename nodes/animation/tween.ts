import { push_error } from '../../engine/log.ts';
import type { float, int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { type CallableLike, to_callable } from '../../engine/object/callable.ts';
import { emit } from '../../engine/object/connections.ts';
import type { GodotObject } from '../../engine/object/godot-object.ts';
import { ALIVE, DESCRIBE } from '../../engine/object/hooks.ts';
import { type Members, signal } from '../../engine/object/members.ts';
import { get_indexed } from '../../engine/object/property-access.ts';
import { RefCounted } from '../../engine/object/ref-counted.ts';
import type { NodePathLike } from '../../engine/variant/node-path.ts';
import type { Node } from '../main/node.ts';
import { eased } from './easing.ts';
import { CallbackTweener, DELAY, IntervalTweener, START, STEP, SubtweenTweener, type Tweener } from './tweener.ts';
import { add_values, mix_values } from './value-mixing.ts';
import { can_mix, MethodTweener, PropertyTweener, type Timing } from './value-tweeners.ts';
/** `[TICK](physics, paused, delta, unscaled_delta)`: advances a tween if it is its turn. False once it is spent. */
export const TICK: unique symbol = Symbol('tick');

const MEMBERS = {
  /** Emitted when every tweener of a step is done. */
  step_finished: signal<[idx: int]>('idx: int'),
  /** Emitted after each loop but the last. */
  loop_finished: signal<[loop_count: int]>('loop_count: int'),
  /** Emitted after the last step of the last loop. */
  finished: signal(),
};

export interface Tween extends Members<typeof MEMBERS> {}

/** A sequence of timed changes, made by `create_tween` of a node or of the tree. */
export class Tween extends RefCounted {
  static {
    bind_class(Tween, 'Tween', MEMBERS);
  }

  /** Advances after each physics tick. */
  static readonly TWEEN_PROCESS_PHYSICS = 0;
  /** Advances after each frame. */
  static readonly TWEEN_PROCESS_IDLE = 1;
  /** Runs when its node can process. */
  static readonly TWEEN_PAUSE_BOUND = 0;
  /** Waits while the tree is paused. */
  static readonly TWEEN_PAUSE_STOP = 1;
  /** Runs even while the tree is paused. */
  static readonly TWEEN_PAUSE_PROCESS = 2;
  /** At a steady speed. */
  static readonly TRANS_LINEAR = 0;
  /** Along a sine wave. */
  static readonly TRANS_SINE = 1;
  /** As the fifth power of time. */
  static readonly TRANS_QUINT = 2;
  /** As the fourth power of time. */
  static readonly TRANS_QUART = 3;
  /** As the square of time. */
  static readonly TRANS_QUAD = 4;
  /** Exponentially. */
  static readonly TRANS_EXPO = 5;
  /** With a wobble. */
  static readonly TRANS_ELASTIC = 6;
  /** As the cube of time. */
  static readonly TRANS_CUBIC = 7;
  /** Along a quarter circle. */
  static readonly TRANS_CIRC = 8;
  /** With bounces. */
  static readonly TRANS_BOUNCE = 9;
  /** Backing up a little. */
  static readonly TRANS_BACK = 10;
  /** Like a spring that settles. */
  static readonly TRANS_SPRING = 11;
  /** Slow at the start. */
  static readonly EASE_IN = 0;
  /** Slow at the end. */
  static readonly EASE_OUT = 1;
  /** Slow at both ends. */
  static readonly EASE_IN_OUT = 2;
  /** Slow in the middle. */
  static readonly EASE_OUT_IN = 3;

  /** The tree's tweens, while it is one of them. */
  readonly #list: Set<Tween> | undefined;
  #steps: Tweener[][] = [];
  #step: int = 0;
  #node: Node | null = null;
  #valid: boolean;
  #running = true;
  #started = false;
  #ended = false;
  #parallel = false;
  #joins_step = false;
  #loops: int = 1;
  #loops_done: int = 0;
  #elapsed: float = 0;
  #speed: float = 1;
  #transition: int = 0;
  #ease: int = 2;
  #process_mode: int = 1;
  #pause_mode: int = 0;
  #unscaled = false;

  /** Use `create_tween`: a tween that is made any other way is not valid. */
  constructor(list?: Set<Tween>) {
    super();
    this.#list = list?.add(this);
    this.#valid = !!list;
  }

  /** The value that a change of `delta_value` has reached after `elapsed_time`. */
  static interpolate_value<T>(
    initial_value: T,
    delta_value: T,
    elapsed_time: float,
    duration: float,
    trans_type: int,
    ease_type: int,
  ): T {
    const weight = duration === 0 ? 1 : eased(elapsed_time / duration, trans_type, ease_type);
    return mix_values(initial_value, add_values(initial_value, delta_value), weight) as T;
  }

  /** Adds a change of a property, or of a part such as `position:x`. */
  tween_property(object: GodotObject, property: NodePathLike, final_val: unknown, duration: float): PropertyTweener {
    const from = get_indexed(object, property);
    const tweener = new PropertyTweener(object, property, from, final_val, this.#timing(duration));
    if (from === undefined) push_error(`Cannot tween "${property}": ${object[DESCRIBE]()} has no such property.`);
    return from !== undefined && can_mix(from, final_val) ? this.#add(tweener) : tweener;
  }

  /** Adds calls of a function with a value that changes. */
  tween_method(method: CallableLike, from: unknown, to: unknown, duration: float): MethodTweener {
    const tweener = new MethodTweener(to_callable(method), from, to, this.#timing(duration));
    return can_mix(from, to) ? this.#add(tweener) : tweener;
  }

  /** Adds one call of a function. */
  tween_callback(callback: CallableLike): CallbackTweener {
    return this.#add(new CallbackTweener(to_callable(callback)));
  }

  /** Adds a wait. */
  tween_interval(time: float): IntervalTweener {
    const tweener = new IntervalTweener();
    tweener[DELAY] = time;
    return this.#add(tweener);
  }

  /** Adds another tween, which no longer runs by itself. */
  tween_subtween(subtween: Tween): SubtweenTweener {
    subtween.#list?.delete(subtween);
    return this.#add(new SubtweenTweener(subtween));
  }

  /** Makes it wait while the node is outside the tree, and end when the node is freed. */
  bind_node(node: Node): this {
    this.#node = node;
    return this;
  }

  /** Makes the next tweener run along with the one before it. */
  parallel(): this {
    this.#joins_step = true;
    return this;
  }

  /** Makes the next tweener wait for the ones before it. */
  chain(): this {
    this.#joins_step = false;
    return this;
  }

  /** Makes tweeners run together unless `chain` parts them. */
  set_parallel(parallel: boolean = true): this {
    this.#parallel = this.#joins_step = parallel;
    return this;
  }

  /** Sets how many times it runs; 0 is for ever. */
  set_loops(loops: int = 0): this {
    this.#loops = loops;
    return this;
  }

  /** Multiplies its speed. */
  set_speed_scale(speed: float): this {
    this.#speed = speed;
    return this;
  }

  /** Sets the `TRANS_*` of the tweeners that are added later. */
  set_trans(trans: int): this {
    this.#transition = trans;
    return this;
  }

  /** Sets the `EASE_*` of the tweeners that are added later. */
  set_ease(ease: int): this {
    this.#ease = ease;
    return this;
  }

  /** Sets when it advances: a `TWEEN_PROCESS_*` constant. */
  set_process_mode(mode: int): this {
    this.#process_mode = mode;
    return this;
  }

  /** Sets what a pause does to it: a `TWEEN_PAUSE_*` constant. */
  set_pause_mode(mode: int): this {
    this.#pause_mode = mode;
    return this;
  }

  /** Makes it ignore `Engine.time_scale`. */
  set_ignore_time_scale(ignore: boolean = true): this {
    this.#unscaled = ignore;
    return this;
  }

  /** Carries on after `pause` or `stop`. */
  play(): void {
    if (this.#valid && !this.#ended) this.#running = true;
    else push_error('Cannot play a Tween that has finished or was killed. Call stop first, or create another.');
  }

  /** Holds it where it is. */
  pause(): void {
    this.#running = false;
  }

  /** Holds it, and takes it back to its start. */
  stop(): void {
    this.#running = this.#started = this.#ended = false;
    this.#elapsed = 0;
  }

  /** Ends it for good. */
  kill(): void {
    this.#running = this.#valid = false;
    this.#ended = true;
  }

  /** Advances it by hand, even when paused. False once it has finished. */
  custom_step(delta: float): boolean {
    const was_running = this.#running;
    this.#running = true;
    const alive = this[STEP](delta);
    this.#running &&= was_running;
    return alive;
  }

  /** Whether it is neither paused nor finished. */
  is_running(): boolean {
    return this.#running;
  }

  /** Whether the tree still has it. */
  is_valid(): boolean {
    return this.#valid;
  }

  /** How many loops remain, or -1 when there is no end. */
  get_loops_left(): int {
    return this.#loops > 0 ? this.#loops - this.#loops_done : -1;
  }

  /** How long it has run, with its speed scale applied. */
  get_total_elapsed_time(): float {
    return this.#elapsed;
  }

  [TICK](physics: boolean, paused: boolean, delta: float, unscaled_delta: float): boolean {
    const follows_node = this.#pause_mode === 0 && this.#node?.[ALIVE];
    const runs = follows_node ? this.#node?.can_process() : !paused || this.#pause_mode === 2;
    if (!runs || physics !== (this.#process_mode === 0) || this[STEP](this.#unscaled ? unscaled_delta : delta))
      return true;
    this.#valid = false;
    this.#steps = [];
    return false;
  }

  [STEP](delta: float): boolean {
    if (this.#ended || (this.#node && !this.#node[ALIVE])) return false;
    if (!this.#running || (this.#node && !this.#node.is_inside_tree())) return true;
    if (!this.#started) {
      if (this.#steps.length === 0) return this.#fail('has nothing to do. Add a tweener in the frame that creates it.');
      this.#started = true;
      this.#loops_done = this.#elapsed = 0;
      this.#begin(0);
    }
    let left = delta * this.#speed;
    let left_at_loop = Infinity;
    let idle_loops = 0;
    this.#elapsed += left;
    while (left > 0 && this.#running) {
      const given = left;
      for (const tweener of this.#steps[this.#step]) left = Math.min(left, tweener[STEP](given));
      if (left < 0) break;
      emit(this, 'step_finished', this.#step);
      if (this.#step + 1 < this.#steps.length) this.#begin(this.#step + 1);
      else if (++this.#loops_done === this.#loops) {
        this.#running = false;
        this.#ended = true;
        emit(this, 'finished');
      } else {
        emit(this, 'loop_finished', this.#loops_done);
        idle_loops = left < left_at_loop ? 0 : idle_loops + 1;
        if (this.#loops <= 0 && idle_loops > 1)
          return this.#fail('loops for ever and takes no time. Give it a duration.');
        left_at_loop = left;
        this.#begin(0);
      }
    }
    return true;
  }

  #begin(step: int): void {
    this.#step = step;
    for (const tweener of this.#steps[step]) tweener[START]();
  }

  #timing(duration: float): Timing {
    return { duration, transition: this.#transition, ease: this.#ease };
  }

  #add<T extends Tweener>(tweener: T): T {
    if (!this.#valid || this.#started)
      this.#fail('has started or ended, so nothing can be added. Call create_tween again.');
    else if (this.#joins_step && this.#steps.length > 0) this.#steps.at(-1)?.push(tweener);
    else this.#steps.push([tweener]);
    this.#joins_step = this.#parallel;
    return tweener;
  }

  #fail(problem: string): false {
    push_error(`A Tween${this.#node?.[ALIVE] ? ` of ${this.#node[DESCRIBE]()}` : ''} ${problem}`);
    return false;
  }
}
