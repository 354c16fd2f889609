import { push_error } from '../../engine/log.ts';
import type { int } from '../../engine/numbers.ts';
import { emit } from '../../engine/object/connections.ts';
import { ALIVE } from '../../engine/object/hooks.ts';
import { freed_error, is_freed } from '../../engine/object/lifetime.ts';
import { notify } from '../../engine/object/notifications.ts';
import { adopt_shadowing_fields, finish_init } from '../../engine/object/script-init.ts';
import { str } from '../../engine/variant/str.ts';
import type { Node } from './node.ts';
import { enter_branch, exit_branch, finish_exit } from './node-lifecycle.ts';
import { claim_name, release_name } from './node-names.ts';
import * as what from './node-notifications.ts';
import { set_owner } from './node-owner.ts';
import { path_text } from './node-paths.ts';
import {
  children_of,
  DYING,
  INTERNAL_BACK,
  INTERNAL_FRONT,
  NO_CHILDREN,
  type NodeState,
  node_extras,
  STATE,
} from './node-state.ts';

/** The most levels in a tree. Callbacks are sent by recursion, which must fit the JavaScript stack. */
const MAX_LEVELS = 1024;

/** The state of a node that a game passed to `method`. Anything else throws. */
export function state_of(node: Node, method: string): NodeState {
  if (is_freed(node)) throw freed_error(`pass it to ${method}`);
  const state = node?.[STATE];
  if (state) return state;
  const hint = node instanceof Promise ? ' Await the promise first.' : '';
  throw new TypeError(`${method} takes a Node, not ${typeof node === 'function' ? 'a class' : str(node)}.${hint}`);
}

function is_busy(parent: NodeState, method: string): boolean {
  if (parent.busy > 0) {
    push_error(
      `Cannot call ${method} on "${path_text(parent)}" while it is busy with its children. ` +
        `Use call_deferred('${method}', ...) instead.`,
    );
  }
  return parent.busy > 0;
}

function is_stranger(parent: NodeState, child: NodeState, verb: string): boolean {
  if (child.parent === parent) return false;
  push_error(
    `Cannot ${verb} "${path_text(child)}": it is not a child of "${path_text(parent)}". Use its get_parent().`,
  );
  return true;
}

function exact_height(state: NodeState): int {
  state.height = children_of(state).reduce((most, child) => Math.max(most, exact_height(child) + 1), 0);
  return state.height;
}

/** Why `child` cannot go under `parent` wherever it is now; empty when it can. */
export function placement_fault(parent: NodeState, child: NodeState): string {
  if (child.flags & DYING) return 'it is being freed.';
  let levels = 1;
  for (let link: NodeState | null = parent; link; link = link.parent, levels++) {
    if (link === child) return 'a node cannot be its own ancestor.';
  }
  if (levels + child.height <= MAX_LEVELS || levels + exact_height(child) <= MAX_LEVELS) return '';
  return `the tree would be more than ${MAX_LEVELS} levels deep. Make it wider instead.`;
}

/** Says whether the child was added. `internal` is one of `INTERNAL_MODE_*`. */
export function add_child(parent: NodeState, child: NodeState, readable = false, internal: int = 0): boolean {
  adopt_shadowing_fields(child.node);
  finish_init(parent.node);
  finish_init(child.node);
  const placed = child.parent || child.tree;
  const fault = placed ? 'it has a parent already. Use reparent to move it.' : placement_fault(parent, child);
  if (fault) push_error(`Cannot add "${path_text(child)}" to "${path_text(parent)}": ${fault}`);
  if (fault || is_busy(parent, 'add_child')) return false;
  claim_name(parent, child, readable);
  link(parent, child, internal);
  notify(child.node, what.PARENTED);
  if (parent.tree && child.parent === parent && !child.tree) enter_branch(child, parent.tree);
  announce_order(parent);
  return true;
}

function link(parent: NodeState, child: NodeState, internal: int): void {
  if (parent.children === NO_CHILDREN) parent.children = [];
  else if (parent.holes * 2 > parent.children.length) children_of(parent);
  child.parent = parent;
  child.index = parent.children.push(child) - 1;
  if (internal === 1) {
    child.flags |= INTERNAL_FRONT;
    shift(parent, child, node_extras(parent).front++);
  } else if (internal === 2) {
    child.flags |= INTERNAL_BACK;
    node_extras(parent).back++;
  } else if (parent.extras?.back) shift(parent, child, children_of(parent).length - 1 - parent.extras.back);
  for (let below = child; below.parent && below.parent.height <= below.height; below = below.parent) {
    below.parent.height = below.height + 1;
  }
}

function shift(parent: NodeState, child: NodeState, to: int): void {
  const children = children_of(parent);
  const step = to > child.index ? 1 : -1;
  for (let i = child.index; i !== to; i += step) {
    children[i] = children[i + step];
    children[i].index = i;
  }
  children[to] = child;
  child.index = to;
}

function announce_order({ node }: NodeState): void {
  notify(node, what.CHILD_ORDER_CHANGED);
  emit(node, 'child_order_changed');
}

/** Says whether the child was removed. */
export function remove_child(parent: NodeState, child: NodeState): boolean {
  if (is_stranger(parent, child, 'remove') || is_busy(parent, 'remove_child')) return false;
  detach(parent, child);
  return true;
}

function detach(parent: NodeState, child: NodeState): void {
  const was_inside = child.tree !== null;
  parent.busy++;
  exit_branch(child);
  if (child.parent === parent) notify(child.node, what.UNPARENTED);
  parent.busy--;
  // A callback that freed the child has done the rest.
  if (child.parent !== parent) return;
  release_name(parent, child);
  if (child.index === parent.children.length - 1) parent.children.pop();
  else {
    parent.children[child.index] = null;
    parent.holes++;
  }
  if (child.flags & INTERNAL_FRONT) node_extras(parent).front--;
  if (child.flags & INTERNAL_BACK) node_extras(parent).back--;
  child.flags &= ~(INTERNAL_FRONT | INTERNAL_BACK);
  child.parent = null;
  child.index = -1;
  announce_order(parent);
  if (was_inside && !child.tree) finish_exit(child);
}

/** Where the part of the children that holds `child` begins and ends: the internal ones are kept apart. */
export function range_of(parent: NodeState, child: NodeState | null): [start: int, end: int] {
  const count = children_of(parent).length;
  const { front = 0, back = 0 } = parent.extras ?? {};
  if (child && child.flags & INTERNAL_FRONT) return [0, front];
  return child && child.flags & INTERNAL_BACK ? [count - back, count] : [front, count - back];
}

export function move_child(parent: NodeState, child: NodeState, to_index: int): void {
  if (is_stranger(parent, child, 'move') || is_busy(parent, 'move_child')) return;
  const [start, end] = range_of(parent, child);
  const wanted = Math.trunc(to_index < 0 ? end + to_index : start + to_index);
  if (!(wanted >= start && wanted <= end)) {
    push_error(`Cannot move "${path_text(child)}" to ${to_index}: pass an index below ${end - start}.`);
    return;
  }
  const to = Math.min(wanted, end - 1);
  if (to === child.index) return;
  shift(parent, child, to);
  if (parent.tree) {
    parent.tree.reorder();
    emit(parent.tree.scene_tree, 'tree_changed');
  }
  announce_order(parent);
}

/** Unties a node that is being freed, and frees its children. This is allowed at any moment, even inside a callback. */
export function dismantle(state: NodeState): void {
  state.flags |= DYING;
  end_ownership(state);
  if (state.parent) detach(state.parent, state);
  else exit_branch(state);
  while (state.children.length > state.holes) {
    const last = children_of(state).at(-1) as NodeState;
    if (last.node[ALIVE]) last.node.free();
    // It may have cancelled that, or be in the middle of its own `free`.
    if (last.parent === state) detach(state, last);
  }
  end_ownership(state);
  state.flags &= ~DYING;
}

function end_ownership(state: NodeState): void {
  set_owner(state, null);
  if (state.extras?.owned) for (const owned of state.extras.owned) set_owner(owned, null);
}
