import { push_error } from '../../../engine/log.ts';
import { EPSILON } from '../../../engine/math/comparison.ts';
import type { float, int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { GET, PROPERTY_LIST, SET } from '../../../engine/object/hooks.ts';
import { check_index } from '../../../engine/object/index-check.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { type PartialPropertyInfo, storage_property } from '../../../engine/object/property-info.ts';
import type { Curve } from '../../resources/curve.ts';
import { AnimationNodeSync, INPUTS, PARAMETERS } from './animation-node.ts';
import { FILTER_IGNORE, type NodeRun, PROCESS_RUN } from './node-run.ts';

const MEMBERS = {
  /** The seconds of cross-fade between inputs. */
  xfade_time: property.float(0),
  /** The shape of the fade; null is a straight line. */
  xfade_curve: property.object<Curve>('Curve'),
  /** Lets a request for the present input restart it. */
  allow_transition_to_self: property.bool(false).named('is_allow_transition_to_self'),
  /** How many inputs it has. */
  input_count: property.int(0).named(null).transient(),
};

const INPUT_PROPERTY = /^input_(\d+)\/(name|auto_advance|break_loop_at_end|reset)$/;

interface InputSettings {
  auto_advance: boolean;
  break_loop_at_end: boolean;
  reset: boolean;
}

/** The node's parameters. */
type Switch = {
  current_state: string;
  transition_request: string;
  current_index: int;
  prev_index: int;
  prev_xfading: float;
};

export interface AnimationNodeTransition extends Members<typeof MEMBERS> {}

/** Plays one of its inputs, and cross-fades to the one that `transition_request` names. */
export class AnimationNodeTransition extends AnimationNodeSync {
  static {
    bind_class(AnimationNodeTransition, 'AnimationNodeTransition', MEMBERS);
  }

  readonly #settings: InputSettings[] = [];
  /** As in Godot, a node that was built with `add_input` alone plays nothing until its first request. */
  #starts_itself = false;

  get input_count(): int {
    return this.get_input_count();
  }

  set input_count(count: int) {
    this.#starts_itself = true;
    while (this.input_count < count) this.add_input(`state_${this.input_count}`);
    while (this.input_count > Math.max(count, 0)) this.remove_input(this.input_count - 1);
  }

  override set_input_name(input: int, name: string): boolean {
    this.#starts_itself = true;
    return super.set_input_name(input, name);
  }

  override remove_input(index: int): void {
    if (this.#input(index)) this.#settings.splice(index, 1);
    super.remove_input(index);
  }

  /** Whether the next input takes over when this one ends. */
  is_input_set_as_auto_advance(input: int): boolean {
    return this.#input(input)?.auto_advance ?? false;
  }

  /** Sets whether the next input takes over when this one ends. */
  set_input_as_auto_advance(input: int, enable: boolean): void {
    Object.assign(this.#input(input) ?? {}, { auto_advance: enable });
  }

  /** Whether a looping input ends after one round. */
  is_input_loop_broken_at_end(input: int): boolean {
    return this.#input(input)?.break_loop_at_end ?? false;
  }

  /** Sets whether a looping input ends after one round. */
  set_input_break_loop_at_end(input: int, enable: boolean): void {
    Object.assign(this.#input(input) ?? {}, { break_loop_at_end: enable });
  }

  /** Whether an input restarts when it is switched to. */
  is_input_reset(input: int): boolean {
    return this.#input(input)?.reset ?? false;
  }

  /** Sets whether an input restarts when it is switched to. */
  set_input_reset(input: int, enable: boolean): void {
    Object.assign(this.#input(input) ?? {}, { reset: enable });
  }

  override _is_parameter_read_only(parameter: string): boolean {
    return parameter.startsWith('current_');
  }

  override [PARAMETERS](): Switch {
    return { current_state: '', transition_request: '', current_index: -1, prev_index: -1, prev_xfading: 0 };
  }

  override [PROCESS_RUN](run: NodeRun): void {
    const state = run.values as Switch;
    const count = this.input_count;
    if (count === 0) return;
    if (state.current_index < 0 || state.current_index >= count)
      state.current_index = Math.max(this.find_input(state.current_state), this.#starts_itself ? 0 : -1);
    if (run.restarts) state.prev_index = -1;
    const was_idle = state.current_index < 0;
    const entered = this.#take_request(run, state) && !was_idle;
    const { current_index, prev_index } = state;
    if (current_index < 0) return;
    const settings = this.#input(current_index) as InputSettings;
    state.current_state = this.get_input_name(current_index);
    for (let i = 0; this.sync && i < count; i++)
      if (i !== current_index && i !== prev_index) run.input(i, 0, FILTER_IGNORE, true);
    const share = prev_index >= 0 && this.xfade_time > 0 ? Math.max(state.prev_xfading, 0) / this.xfade_time : 0;
    const old_weight = share > 0 ? (this.xfade_curve?.sample(share) ?? share) : 0;
    const seek = entered && settings.reset && run.seek < 0 ? 0 : run.seek;
    run.follow(run.input(current_index, Math.max(1 - old_weight, EPSILON), FILTER_IGNORE, true, seek));
    if (prev_index >= 0) {
      run.input(prev_index, old_weight, FILTER_IGNORE, true);
      if (state.prev_xfading < EPSILON) state.prev_index = -1;
      if (run.seek < 0) state.prev_xfading -= Math.abs(run.step);
    } else if (settings.auto_advance && run.remaining(settings.break_loop_at_end) <= this.xfade_time + EPSILON) {
      state.transition_request = this.get_input_name((current_index + 1) % count);
    }
  }

  override [GET](name: string): unknown {
    const [, index, field] = INPUT_PROPERTY.exec(name) ?? [];
    if (!(Number(index) < this.input_count)) return super[GET](name);
    return field === 'name'
      ? this.get_input_name(Number(index))
      : this.#input(Number(index))?.[field as keyof InputSettings];
  }

  override [SET](name: string, value: unknown): boolean {
    const [, index, field] = INPUT_PROPERTY.exec(name) ?? [];
    if (!field) return super[SET](name, value);
    if (Number(index) === this.input_count) {
      this.add_input(field === 'name' ? String(value) : `state_${index}`);
      if (field === 'name') return true;
    }
    if (field === 'name') return this.set_input_name(Number(index), String(value));
    return Reflect.set(this.#input(Number(index)) ?? {}, field, Boolean(value));
  }

  override [PROPERTY_LIST](): PartialPropertyInfo[] {
    const fields = ['name', 'auto_advance', 'break_loop_at_end', 'reset'];
    return [
      ...super[PROPERTY_LIST](),
      ...this[INPUTS].flatMap((_, i) => fields.map((field) => storage_property(`input_${i}/${field}`))),
    ];
  }

  /** Says whether an input is entered in this frame. */
  #take_request(run: NodeRun, state: Switch): boolean {
    const request = String(state.transition_request);
    if (!request) return false;
    state.transition_request = '';
    const index = this.find_input(request);
    const same = index === state.current_index;
    if (index < 0) push_error(`"${run.path}" has no input "${request}". It has: ${this[INPUTS].join(', ')}.`);
    if (index < 0 || (same && !this.allow_transition_to_self)) return false;
    Object.assign(state, {
      prev_index: same ? -1 : state.current_index,
      current_index: index,
      prev_xfading: this.xfade_time,
    });
    return true;
  }

  #input(index: int): InputSettings | null {
    if (!check_index(this, 'input', index, this.input_count)) return null;
    this.#settings[index] ??= { auto_advance: false, break_loop_at_end: false, reset: true };
    return this.#settings[index];
  }
}
