import type { int } from '../../engine/numbers.ts';
import { NodeGroup } from './node-group.ts';
import type { NodeState } from './node-state.ts';
import { ProcessList } from './process-list.ts';
import type { SceneTree } from './scene-tree.ts';

/** `tree[TREE_STATE]`: the tree's `TreeState`. */
export const TREE_STATE: unique symbol = Symbol('tree_state');

/** What the nodes of a tree keep up to date, so that no frame has to walk them. */
export class TreeState {
  readonly scene_tree: SceneTree;
  readonly processing = new ProcessList(false);
  readonly physics_processing = new ProcessList(true);
  /** Users' groups by name, and the listeners to each kind of input by their flag. */
  readonly groups = new Map<string | int, NodeGroup>();
  /** The bit of `NodeState.mode` that lets a node process: 1, or 2 while paused. */
  mode: int = 1;
  node_count: int = 0;
  current_scene: NodeState | null = null;
  #moves: int = 0;

  constructor(scene_tree: SceneTree) {
    this.scene_tree = scene_tree;
  }

  set_member(name: string | int, state: NodeState, member: boolean): void {
    const group = this.groups.get(name) ?? new NodeGroup();
    group.set(state, member);
    if (group.size > 0) this.groups.set(name, group);
    else this.groups.delete(name);
  }

  /** The group's nodes in tree order. */
  members(name: string | int): readonly NodeState[] {
    return this.groups.get(name)?.in_order(this.#moves) ?? [];
  }

  /** Call when nodes change places or priorities. */
  reorder(): void {
    this.#moves++;
    this.processing.unsorted = this.physics_processing.unsorted = true;
  }
}
