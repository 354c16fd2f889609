import type { float, int } from '../../engine/numbers.ts';
import { report_exception } from '../../engine/object/callback-errors.ts';
import { follow_result } from '../../engine/object/coroutine.ts';
import { notify } from '../../engine/object/notifications.ts';
import * as what from './node-notifications.ts';
import {
  compare_tree_order,
  HEARS_NOTIFICATIONS,
  type NodeState,
  PHYSICS,
  PHYSICS_INTERNAL,
  PROCESS,
  PROCESS_INTERNAL,
} from './node-state.ts';

/** The nodes that process on each frame, or on each physics tick: by priority, then in tree order. */
export class ProcessList {
  /** Set when the order may be wrong. */
  unsorted = false;
  readonly #physics: boolean;
  readonly #wanted: int;
  readonly #states: (NodeState | null)[] = [];
  #last: NodeState | null = null;
  /** Whether some entries are null, or have stopped processing. */
  #sparse = false;

  constructor(physics: boolean) {
    this.#physics = physics;
    this.#wanted = physics ? PHYSICS | PHYSICS_INTERNAL : PROCESS | PROCESS_INTERNAL;
  }

  /** Call when the node enters the tree or its flags change. One that stops keeps its turn until the next run. */
  update(state: NodeState): void {
    const listed = this.#slot(state) >= 0;
    if (!(state.flags & this.#wanted)) this.#sparse ||= listed;
    else if (!listed) {
      this.unsorted ||= this.#states.length > 0 && (!this.#last || this.#compare(this.#last, state) > 0);
      this.#place(state, this.#states.push(state) - 1);
      this.#last = state;
    }
  }

  remove(state: NodeState): void {
    const slot = this.#slot(state);
    if (slot < 0) return;
    this.#states[slot] = null;
    this.#place(state, -1);
    this.#sparse = true;
    if (this.#last === state) this.#last = null;
  }

  /** Calls the nodes whose mode has a bit of `tree.mode`, which a callback may change. New nodes wait for the next run. */
  run(tree: { readonly mode: int }, delta: float): void {
    if (this.#sparse || this.unsorted) this.#tidy();
    const states = this.#states;
    const physics = this.#physics;
    const own = physics ? PHYSICS : PROCESS;
    const relevant = this.#wanted | HEARS_NOTIFICATIONS;
    for (let i = 0, count = states.length; i < count; i++) {
      const state = states[i];
      if (state === null || (state.mode & tree.mode) === 0) continue;
      if ((state.flags & relevant) !== own) {
        this.#notify(state, own);
        continue;
      }
      const { node } = state;
      try {
        const result: unknown = physics ? node._physics_process(delta) : node._process(delta);
        if (result !== undefined) follow_result(result, node, physics ? '_physics_process' : '_process');
      } catch (error) {
        report_exception(error, node, physics ? '_physics_process' : '_process');
      }
    }
  }

  #notify(state: NodeState, own: int): void {
    const physics = this.#physics;
    if (state.flags & this.#wanted & ~own) {
      notify(state.node, physics ? what.INTERNAL_PHYSICS_PROCESS : what.INTERNAL_PROCESS);
    }
    if (state.flags & own && state.tree) notify(state.node, physics ? what.PHYSICS_PROCESS : what.PROCESS);
  }

  #tidy(): void {
    const states = this.#states;
    let count = 0;
    for (let i = 0; i < states.length; i++) {
      const state = states[i];
      if (!state) continue;
      const stays = (state.flags & this.#wanted) !== 0;
      this.#place(state, stays ? count : -1);
      if (stays) states[count++] = state;
    }
    states.length = count;
    if (this.unsorted) {
      const sorted = (states as NodeState[]).sort(this.#compare);
      for (let i = 0; i < count; i++) this.#place(sorted[i], i);
    }
    this.#last = count > 0 ? states[count - 1] : null;
    this.#sparse = this.unsorted = false;
  }

  readonly #compare = (a: NodeState, b: NodeState): int =>
    this.#priority(a) - this.#priority(b) || compare_tree_order(a, b);

  #priority({ extras }: NodeState): int {
    if (!extras) return 0;
    return this.#physics ? extras.physics_priority : extras.process_priority;
  }

  #slot(state: NodeState): int {
    return this.#physics ? state.physics_slot : state.process_slot;
  }

  #place(state: NodeState, slot: int): void {
    if (this.#physics) state.physics_slot = slot;
    else state.process_slot = slot;
  }
}
