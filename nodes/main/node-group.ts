import { compare_tree_order, type NodeState } from './node-state.ts';

/** A set of nodes of one tree that can be listed in tree order. */
export class NodeGroup {
  readonly #members = new Set<NodeState>();
  #sorted: readonly NodeState[] | null = null;
  #sorted_at = 0;

  get size(): number {
    return this.#members.size;
  }

  has(state: NodeState): boolean {
    return this.#members.has(state);
  }

  set(state: NodeState, member: boolean): void {
    if (member) this.#members.add(state);
    else this.#members.delete(state);
    this.#sorted = null;
  }

  /** The members now; later changes do not touch the list. `moves` counts the times that the tree was reordered. */
  in_order(moves: number): readonly NodeState[] {
    if (!this.#sorted || this.#sorted_at !== moves) this.#sorted = [...this.#members].sort(compare_tree_order);
    this.#sorted_at = moves;
    return this.#sorted;
  }
}
