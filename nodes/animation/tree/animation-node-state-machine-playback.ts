import { Resource } from '../../../engine/io/resource.ts';
import { EPSILON } from '../../../engine/math/comparison.ts';
import type { float } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { emit } from '../../../engine/object/connections.ts';
import { type Members, signal } from '../../../engine/object/members.ts';
import type { StringName } from '../../../engine/variant/marks.ts';
import { ANIMATIONS } from '../library-holder.ts';
import { AnimationNodeAnimation } from './animation-node-animation.ts';
import type { AnimationNodeStateMachine } from './animation-node-state-machine.ts';
import { type AnimationNodeStateMachineTransition, IS_DUE } from './animation-node-state-machine-transition.ts';
import { FILTER_IGNORE, type NodeRun } from './node-run.ts';
import { END_STATE, find_route, START_STATE, type StateLink } from './state-route.ts';

/** `[RUN_STATES](machine, links, run)`: does a state machine's work for one frame. */
export const RUN_STATES: unique symbol = Symbol('run_states');

const MEMBERS = {
  /** Emitted when a state starts. */
  state_started: signal<[state: string]>('state: StringName'),
  /** Emitted when a state has been left and has faded out. */
  state_finished: signal<[state: string]>('state: StringName'),
};

const NESTED = 1;

export interface AnimationNodeStateMachinePlayback extends Members<typeof MEMBERS> {}

/** Controls a state machine in one tree. It is the tree's `parameters/playback`. Requests take effect in the next frame. */
export class AnimationNodeStateMachinePlayback extends Resource {
  static {
    bind_class(AnimationNodeStateMachinePlayback, 'AnimationNodeStateMachinePlayback', MEMBERS);
  }

  #run: NodeRun | null = null;
  #playing = false;
  #current = '';
  #route: string[] = [];
  /** Where the present state is to jump when it next plays, or -1. */
  #seek: float = -1;
  /** `End` has no time of its own: in the frame that enters it, it reports that of the state before. */
  #end_position: float = 0;
  #fading = '';
  #fade: AnimationNodeStateMachineTransition | null = null;
  #faded: float = 0;
  #start: { state: string; reset: boolean } | null = null;
  #travel: { state: string; reset: boolean } | null = null;
  #stops = false;
  #skips = false;

  constructor() {
    super();
    this.resource_local_to_scene = true;
  }

  /** Jumps to a state. */
  start(node: string, reset: boolean = true): void {
    this.#start = { state: node, reset };
    this.#travel = null;
    this.#route = [];
    this.#stops = false;
  }

  /** Follows transitions to a state, or jumps there when none lead to it. */
  travel(to_node: string, reset_on_teleport: boolean = true): void {
    this.#travel = { state: to_node, reset: reset_on_teleport };
    this.#stops = false;
  }

  /** Takes the next transition without waiting for a fade or for the state's end. */
  next(): void {
    this.#skips = true;
  }

  /** Stops playing. */
  stop(): void {
    this.#stops = true;
  }

  /** Whether a state is playing. */
  is_playing(): boolean {
    return this.#playing;
  }

  /** The state that is playing. It changes when a fade starts. */
  get_current_node(): StringName {
    return this.#current;
  }

  /** How far that state has got, in seconds. */
  get_current_play_position(): float {
    if (this.#current === END_STATE) return this.#end_position;
    return this.#seek >= 0 ? this.#seek : (this.#run?.children.get(this.#current)?.position ?? 0);
  }

  /** How long that state lasts. */
  get_current_length(): float {
    const state = this.#run?.children.get(this.#current);
    if (!this.#run || !(state?.node instanceof AnimationNodeAnimation)) return state?.length ?? 0;
    const { use_custom_timeline, timeline_length, animation } = state.node;
    return use_custom_timeline ? timeline_length : (this.#run.frame.tree[ANIMATIONS].get(animation)?.length ?? 0);
  }

  /** The state that is fading out, or an empty string. */
  get_fading_from_node(): StringName {
    return this.#fading;
  }

  /** How far that state has got, in seconds. */
  get_fading_from_play_position(): float {
    return this.#run?.children.get(this.#fading)?.position ?? 0;
  }

  /** How long that state lasts. */
  get_fading_from_length(): float {
    return this.#run?.children.get(this.#fading)?.length ?? 0;
  }

  /** How many seconds of the fade have passed. */
  get_fading_position(): float {
    return this.#fading ? this.#faded : 0;
  }

  /** How many seconds the fade lasts. */
  get_fading_length(): float {
    return this.#fading ? (this.#fade?.xfade_time ?? 0) : 0;
  }

  /** The states that `travel` has still to enter. */
  get_travel_path(): StringName[] {
    return [...this.#route];
  }

  [RUN_STATES](machine: AnimationNodeStateMachine, links: readonly StateLink[], run: NodeRun): void {
    this.#run = run;
    this.#end_position = 0;
    if (this.#take_requests(machine, links, run)) this.#move_on(links, run);
    const current = run.children.get(this.#current);
    if (!current) this.#playing = false;
    if (!current || !this.#playing) {
      run.follow(undefined);
      return;
    }
    this.#blend(run, current, machine.reset_ends);
    run.follow(current);
    this.#move_on(links, run);
    const dead_end = machine.state_machine_type >= NESTED && !links.some((link) => link.from === this.#current);
    run.endless ||= !dead_end && this.#current !== END_STATE && this.#next_link(links, run)?.to !== END_STATE;
  }

  /** Says whether it jumped to a state. */
  #take_requests(machine: AnimationNodeStateMachine, links: readonly StateLink[], run: NodeRun): boolean {
    const resumes = machine.state_machine_type === NESTED && this.#playing && this.#current !== END_STATE;
    const travel = this.#travel;
    let start = this.#start;
    if (run.restarts || (travel && !this.#playing))
      start ??= { state: resumes ? this.#current : START_STATE, reset: true };
    this.#start = this.#travel = null;
    if (this.#stops) {
      this.#stops = this.#playing = false;
      this.#route = [];
      return false;
    }
    const jumped = !!start && !!machine.get_node(start.state);
    if (start && jumped) this.#jump(start.state, start.reset);
    if (!travel || !machine.get_node(travel.state)) return jumped;
    const repeats = travel.state === this.#current && machine.allow_transition_to_self;
    const route = repeats ? null : find_route(machine, links, this.#current, travel.state);
    if (route) this.#route = route;
    else this.#jump(travel.state, travel.reset);
    return jumped || !route;
  }

  #jump(state: string, reset: boolean): void {
    this.#playing = true;
    this.#route = [];
    // Godot reports no finish for a state that is left by a jump.
    this.#current = '';
    this.#enter(state, null);
    this.#seek = reset ? 0 : -1;
  }

  #enter(state: string, fade: AnimationNodeStateMachineTransition | null): void {
    const old = this.#current;
    this.#end_fade();
    this.#current = state;
    this.#fade = fade;
    this.#faded = 0;
    if (fade) this.#fading = old;
    else if (old) emit(this, 'state_finished', old);
    emit(this, 'state_started', state);
  }

  #end_fade(): void {
    const old = this.#fading;
    this.#fading = '';
    if (old) emit(this, 'state_finished', old);
  }

  #blend(run: NodeRun, current: NodeRun, reset_ends: boolean): void {
    const old = run.children.get(this.#fading);
    const fade = this.#fade;
    let weight = 1;
    if (old && fade) {
      if (run.seek < 0) this.#faded += Math.abs(run.step);
      const share = Math.min(this.#faded / fade.xfade_time, 1);
      weight = Math.max(fade.xfade_curve?.sample(share) ?? share, EPSILON);
      if (!reset_ends && (this.#fading === START_STATE || this.#current === END_STATE))
        weight = Number(this.#current !== END_STATE);
    }
    const seek = this.#seek;
    this.#seek = -1;
    run.blend(current, weight, FILTER_IGNORE, true, seek >= 0 ? seek : run.seek);
    if (old) run.blend(old, Math.max(1 - weight, EPSILON));
    if (!old || !fade || this.#faded >= fade.xfade_time - EPSILON) this.#end_fade();
  }

  /** Takes every transition that is ready, up to the first that fades. No state is entered twice in a frame. */
  #move_on(links: readonly StateLink[], run: NodeRun): void {
    let visited: string[] | undefined;
    for (
      let link = this.#next_link(links, run);
      link && this.#may_take(link, run);
      link = this.#next_link(links, run)
    ) {
      visited ??= [this.#current];
      if (visited.includes(link.to)) return;
      visited.push(link.to);
      const { transition } = link;
      const position = this.get_current_play_position();
      this.#end_position = position;
      this.#route.shift();
      this.#enter(link.to, transition.xfade_time > 0 ? transition : null);
      if (transition.switch_mode === 1)
        run.blend(run.children.get(link.to) as NodeRun, 0, FILTER_IGNORE, true, position);
      this.#seek = transition.reset ? 0 : -1;
    }
  }

  #next_link(links: readonly StateLink[], run: NodeRun): StateLink | undefined {
    let best: StateLink | undefined;
    for (let i = 0; i < links.length; i++) {
      const { from, to, transition } = links[i];
      if (
        from !== this.#current ||
        transition.advance_mode === 0 ||
        (best && transition.priority > best.transition.priority)
      )
        continue;
      if (this.#route.length > 0 ? to === this.#route[0] : transition[IS_DUE](run)) best = links[i];
    }
    return best;
  }

  #may_take({ from, transition }: StateLink, run: NodeRun): boolean {
    const skips = this.#skips;
    this.#skips = false;
    if (skips || this.#fading) return skips;
    if (transition.switch_mode !== 2 || from === START_STATE) return true;
    const left = run.children.get(from)?.remaining(transition.break_loop_at_end) ?? 0;
    return this.#seek < 0 && left <= transition.xfade_time + EPSILON;
  }
}
