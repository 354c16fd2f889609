import type { int } from '../../engine/numbers.ts';
import { run_callback } from '../../engine/object/coroutine.ts';
import type { Node } from './node.ts';
import type { TreeState } from './tree-state.ts';

const REVERSE = 1;
const DEFERRED = 2;
const UNIQUE = 4;

/** Does things to every node of a group. */
export class GroupCalls {
  readonly #tree: TreeState;
  /** The calls made with `GROUP_CALL_UNIQUE`, by group and method, until the process callbacks have run. */
  readonly #unique = new Map<string, () => void>();

  constructor(tree: TreeState) {
    this.#tree = tree;
  }

  /** Runs `act` on each member that is still in the tree when its turn comes. `flags` are `GROUP_CALL_*`. */
  each(flags: int, group: string, label: string, act: (this: Node) => unknown): void {
    const members = this.#tree.members(group);
    for (const { node, tree } of flags & REVERSE ? members.toReversed() : members) {
      if (!tree) continue;
      if (flags & DEFERRED) node.call_deferred(act);
      else run_callback(node, act, label);
    }
  }

  call(flags: int, group: string, method: string, args: readonly unknown[]): void {
    if (!(flags & UNIQUE && flags & DEFERRED)) {
      this.each(flags, group, method, function () {
        return this.has_method(method) ? this.callv(method, args) : undefined;
      });
    } else if (!this.#unique.has(`${group}:${method}`)) {
      this.#unique.set(`${group}:${method}`, () => this.call(flags & REVERSE, group, method, args));
    }
  }

  flush_unique(): void {
    if (this.#unique.size === 0) return;
    const calls = [...this.#unique.values()];
    this.#unique.clear();
    for (const call of calls) call();
  }
}
