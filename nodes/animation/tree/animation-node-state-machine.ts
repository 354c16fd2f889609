import { push_error } from '../../../engine/log.ts';
import { Vector2 } from '../../../engine/math/vector2.ts';
import type { int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { Callable } from '../../../engine/object/callable.ts';
import { emit } from '../../../engine/object/connections.ts';
import { DESCRIBE, GET, PROPERTY_LIST, SET } from '../../../engine/object/hooks.ts';
import { check_index } from '../../../engine/object/index-check.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { type PartialPropertyInfo, storage_property } from '../../../engine/object/property-info.ts';
import type { StringName } from '../../../engine/variant/marks.ts';
import { type AnimationNode, AnimationRootNode, CHILDREN, PARAMETERS } from './animation-node.ts';
import { AnimationNodeStateMachinePlayback, RUN_STATES } from './animation-node-state-machine-playback.ts';
import type { AnimationNodeStateMachineTransition } from './animation-node-state-machine-transition.ts';
import { ENTRIES, NodeGraph, RELINK } from './node-graph.ts';
import { type NodeRun, PROCESS_RUN } from './node-run.ts';
import { END_STATE, START_STATE, type StateLink } from './state-route.ts';

const MEMBERS = {
  /** What a restart and the end mean for it: a `STATE_MACHINE_TYPE_*` constant. */
  state_machine_type: property
    .int(0)
    .unsupported('it runs as a machine of its own, so travel with its own playback.', [1]),
  /** Lets `travel` to the present state restart it. */
  allow_transition_to_self: property.bool(false).named('is_allow_transition_to_self'),
  /** Fades from `Start` and to `End` as if they played the `RESET` animation. */
  reset_ends: property.bool(false).named('are_ends_reset'),
  /** Where Godot's editor has scrolled the graph to. */
  graph_offset: property.value(Vector2.ZERO),
};

export interface AnimationNodeStateMachine extends Members<typeof MEMBERS> {}

/** States joined by transitions. One state plays at a time, under the control of `parameters/playback`. */
export class AnimationNodeStateMachine extends NodeGraph {
  static {
    bind_class(AnimationNodeStateMachine, 'AnimationNodeStateMachine', MEMBERS);
  }

  /** A restart goes back to `Start`, and only `End` ends it. */
  static readonly STATE_MACHINE_TYPE_ROOT = 0;
  /** A restart replays the present state, and any state with no way on ends it. */
  static readonly STATE_MACHINE_TYPE_NESTED = 1;
  /** Its states belong to the machine around it. Not supported. */
  static readonly STATE_MACHINE_TYPE_GROUPED = 2;

  #links: StateLink[] = [];
  readonly #on_condition = new Callable(this, () => emit(this, 'tree_changed'));

  constructor() {
    super('states', {
      [START_STATE]: [new AnimationRootNode(), new Vector2(200, 100)],
      [END_STATE]: [new AnimationRootNode(), new Vector2(900, 100)],
    });
  }

  /** Puts another node in a state's place, keeping its transitions. */
  replace_node(name: string, node: AnimationNode): void {
    if (this.get_node(name)) Object.assign(this[ENTRIES].get(name) ?? {}, { node });
    emit(this, 'tree_changed');
  }

  /** The name of the state that a node is, or an empty string. */
  get_node_name(node: AnimationNode): StringName {
    return this[CHILDREN]().find(([, child]) => child === node)?.[0] ?? '';
  }

  /** Adds a way from one state to another. */
  add_transition(from: string, to: string, transition: AnimationNodeStateMachineTransition): void {
    if (!this.get_node(from) || !this.get_node(to)) return;
    if (from === to || from === END_STATE || to === START_STATE || this.has_transition(from, to)) {
      push_error(
        `Cannot add a transition from "${from}" to "${to}" in ${this[DESCRIBE]()}. Join two states once, not from End or to Start.`,
      );
      return;
    }
    this.#links.push({ from, to, transition });
    const changed = transition.advance_condition_changed;
    if (!changed.is_connected(this.#on_condition)) changed.connect(this.#on_condition);
    emit(this, 'tree_changed');
  }

  /** Whether a transition leads from one state to the other. */
  has_transition(from: string, to: string): boolean {
    return this.#index(from, to) >= 0;
  }

  /** Removes the transition from one state to the other. */
  remove_transition(from: string, to: string): void {
    this.remove_transition_by_index(this.#index(from, to));
  }

  /** Removes a transition. */
  remove_transition_by_index(idx: int): void {
    if (this.#link(idx)) this.#links.splice(idx, 1);
  }

  /** How many transitions it has. */
  get_transition_count(): int {
    return this.#links.length;
  }

  /** A transition. */
  get_transition(idx: int): AnimationNodeStateMachineTransition | null {
    return this.#link(idx)?.transition ?? null;
  }

  /** The state that a transition leaves. */
  get_transition_from(idx: int): StringName {
    return this.#link(idx)?.from ?? '';
  }

  /** The state that a transition enters. */
  get_transition_to(idx: int): StringName {
    return this.#link(idx)?.to ?? '';
  }

  override _is_parameter_read_only(parameter: string): boolean {
    return parameter === 'playback';
  }

  override [PARAMETERS](): Record<string, unknown> {
    const names = this.#links.map((link) => link.transition.advance_condition).filter(Boolean);
    const conditions = Object.fromEntries(names.map((name) => [`conditions/${name}`, false]));
    return { playback: new AnimationNodeStateMachinePlayback(), ...conditions };
  }

  override [RELINK](name: string, new_name: string): void {
    for (const link of this.#links)
      for (const end of ['from', 'to'] as const) if (link[end] === name) link[end] = new_name;
    this.#links = this.#links.filter(({ from, to }) => from && to);
  }

  override [PROCESS_RUN](run: NodeRun): void {
    (run.values.playback as AnimationNodeStateMachinePlayback)[RUN_STATES](this, this.#links, run);
  }

  override [GET](name: string): unknown {
    return name === 'transitions'
      ? this.#links.flatMap(({ from, to, transition }) => [from, to, transition])
      : super[GET](name);
  }

  override [SET](name: string, value: unknown): boolean {
    if (name !== 'transitions' || !Array.isArray(value)) return super[SET](name, value);
    for (let i = 0; i < value.length; i += 3) this.add_transition(value[i], value[i + 1], value[i + 2]);
    return true;
  }

  override [PROPERTY_LIST](): PartialPropertyInfo[] {
    return [...super[PROPERTY_LIST](), storage_property('transitions')];
  }

  #index(from: string, to: string): int {
    return this.#links.findIndex((link) => link.from === from && link.to === to);
  }

  #link(index: int): StateLink | null {
    return check_index(this, 'transition', index, this.#links.length) ? this.#links[index] : null;
  }
}
