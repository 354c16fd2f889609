import type { int } from '../../engine/numbers.ts';
import { emit } from '../../engine/object/connections.ts';
import { run_callback } from '../../engine/object/coroutine.ts';
import { ALIVE, EXTRAS } from '../../engine/object/hooks.ts';
import { notify } from '../../engine/object/notifications.ts';
import * as what from './node-notifications.ts';
import { set_owner } from './node-owner.ts';
import { mode_in_force, set_listed } from './node-processing.ts';
import {
  EXIT_CALLED,
  EXIT_NOTIFIED,
  IS_VIEWPORT,
  is_ancestor,
  type NodeState,
  READY_REACHED,
  visit_children,
  WAS_READY,
} from './node-state.ts';
import type { TreeState } from './tree-state.ts';
import type { Viewport } from './viewport.ts';

// Any callback below may remove or free the node, so each step first checks that it is still in the tree.

/** Brings a branch into the tree: `_enter_tree` parents first, then `_ready` children first. */
export function enter_branch(state: NodeState, tree: TreeState): void {
  enter(state, tree);
  if (!state.parent || state.parent.flags & READY_REACHED) become_ready(state);
  emit(tree.scene_tree, 'tree_changed');
}

function enter(state: NodeState, tree: TreeState): void {
  const { node, parent } = state;
  state.tree = tree;
  state.depth = parent ? parent.depth + 1 : 0;
  state.viewport = state.flags & IS_VIEWPORT ? (node as Viewport) : (parent?.viewport ?? null);
  state.mode = mode_in_force(state);
  tree.node_count++;
  set_listed(tree, state, true);
  notify(node, what.ENTER_TREE);
  if (state.tree) run_callback(node, node._enter_tree, '_enter_tree');
  if (state.tree) emit(node, 'tree_entered');
  if (state.tree && tree.scene_tree[EXTRAS]) emit(tree.scene_tree, 'node_added', node);
  if (state.tree && parent?.node[EXTRAS]) emit(parent.node, 'child_entered_tree', node);
  visit_children(state, enter_child);
}

function enter_child(child: NodeState): void {
  const tree = child.parent?.tree;
  if (tree && !child.tree) enter(child, tree);
}

function become_ready(state: NodeState): void {
  if (!state.tree || state.flags & READY_REACHED) return;
  state.flags |= READY_REACHED;
  visit_children(state, become_ready);
  if (state.tree) notify(state.node, what.POST_ENTER_TREE);
  if (!state.tree || state.flags & WAS_READY) return;
  state.flags |= WAS_READY;
  notify(state.node, what.READY);
  emit(state.node, 'ready');
}

/** Takes a branch out of the tree, last child first and parents last. */
export function exit_branch(state: NodeState): void {
  const { node } = state;
  // Each turn takes the next step. A callback may add children, which must leave too, or take steps itself.
  while (state.tree) {
    visit_children(state, exit_branch, true);
    const { tree, parent, flags } = state;
    if (!tree) return;
    if (!(flags & EXIT_CALLED)) {
      state.flags |= EXIT_CALLED;
      run_callback(node, node._exit_tree, '_exit_tree');
      if (state.tree) emit(node, 'tree_exiting');
    } else if (!(flags & EXIT_NOTIFIED)) {
      state.flags |= EXIT_NOTIFIED;
      notify(node, what.EXIT_TREE, true);
      if (tree.current_scene === state) tree.current_scene = null;
      if (state.tree && tree.scene_tree[EXTRAS]) emit(tree.scene_tree, 'node_removed', node);
      if (state.tree && parent?.node[EXTRAS]) emit(parent.node, 'child_exiting_tree', node);
    } else {
      set_listed(tree, state, false);
      tree.node_count--;
      state.tree = state.viewport = null;
      state.flags &= ~(READY_REACHED | EXIT_CALLED | EXIT_NOTIFIED);
      emit(tree.scene_tree, 'tree_changed');
    }
  }
}

/** Once a branch is cut off: drops the owners that were left behind, and emits `tree_exited`. */
export function finish_exit(state: NodeState): void {
  if (state.owner && !is_ancestor(state.owner, state)) set_owner(state, null);
  visit_children(state, finish_exit, true);
  emit(state.node, 'tree_exited');
}

/** Visits the node and all below it. */
export function propagate(state: NodeState, visit: (state: NodeState) => void, parent_first = true): void {
  if (parent_first) visit(state);
  visit_children(state, (child) => propagate(child, visit, parent_first));
  if (!parent_first && state.node[ALIVE]) visit(state);
}

export function propagate_notification(state: NodeState, notification: int): void {
  propagate(state, ({ node }) => notify(node, notification));
}
