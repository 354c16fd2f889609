import type { int } from '../../engine/numbers.ts';
import type { Spatial } from '../3d/transform-store.ts';
import type { PackedScene } from '../resources/packed-scene.ts';
import type { Node } from './node.ts';
import type { TreeState } from './tree-state.ts';
import type { Viewport } from './viewport.ts';

/** `node[STATE]`: the node's `NodeState`. It can still be read after the node is freed. */
export const STATE: unique symbol = Symbol('state');

// The bits of `NodeState.flags`.
export const PROCESS = 1;
export const PROCESS_INTERNAL = 1 << 1;
export const PHYSICS = 1 << 2;
export const PHYSICS_INTERNAL = 1 << 3;
export const INPUT = 1 << 4;
export const SHORTCUT_INPUT = 1 << 5;
export const UNHANDLED_KEY_INPUT = 1 << 6;
export const UNHANDLED_INPUT = 1 << 7;
/** Its script has `_notification`, so process callbacks take the long way round. */
export const HEARS_NOTIFICATIONS = 1 << 8;
/** `_ready` has run, and `request_ready` has not been called since. */
export const WAS_READY = 1 << 9;
/** The wave of `_ready` calls has reached it since it entered the tree. */
export const READY_REACHED = 1 << 10;
/** How far it has got with leaving the tree. A callback may free it half way, and no step may run twice. */
export const EXIT_CALLED = 1 << 11;
export const EXIT_NOTIFIED = 1 << 12;
export const IS_VIEWPORT = 1 << 13;
export const UNIQUE_NAME = 1 << 14;
export const INTERNAL_FRONT = 1 << 15;
export const INTERNAL_BACK = 1 << 16;
/** It is being taken apart by `free`, and may not be given a new parent. */
export const DYING = 1 << 17;

/** Shared by every node that has never had a child. */
export const NO_CHILDREN: (NodeState | null)[] = [];

/** What few nodes have, kept apart so that the rest stay small. */
export class NodeExtras {
  /** The children that have a name of their own. */
  named: Map<string, NodeState> | null = null;
  /** How many internal children come before, and after, the ordinary ones. */
  front: int = 0;
  back: int = 0;
  /** Each group that it is in, and whether `pack` keeps that. */
  groups: Map<string, boolean> | null = null;
  owned: Set<NodeState> | null = null;
  /** The owned nodes that `%Name` finds. */
  unique: Map<string, NodeState> | null = null;
  process_mode: int = 0;
  process_priority: int = 0;
  physics_priority: int = 0;
  /** The scene file that it is the root of an instance of. */
  source: PackedScene | null = null;
}

/**
 * A node's place in the tree. Nodes come in many shapes, but this has one, so the code that walks the tree stays fast.
 * Each `node-*.ts` file beside this one keeps a part of it.
 */
export class NodeState {
  readonly node: Node;
  flags: int = 0;
  parent: NodeState | null = null;
  /** Removing a child leaves a null, so that it costs nothing. Read them through `children_of`. */
  children = NO_CHILDREN;
  holes: int = 0;
  /** Its place in the parent's `children`, holes included. */
  index: int = -1;
  /** At least the number of levels below it. */
  height: int = 0;
  /** Above zero while its children are being visited, when they may not be added, moved or removed. */
  busy: int = 0;
  /** A name, or the serial number in a generated one. */
  name: string | int = '';
  owner: NodeState | null = null;
  /** Null outside the tree, as `viewport` is. */
  tree: TreeState | null = null;
  viewport: Viewport | null = null;
  depth: int = 0;
  /** The process mode in force, read as bits: 1 runs while the tree is not paused, 2 while it is. */
  mode: int = 0;
  process_slot: int = -1;
  physics_slot: int = -1;
  /** Set for a `Node3D`. */
  spatial: Spatial | null = null;
  extras: NodeExtras | null = null;

  constructor(node: Node) {
    this.node = node;
  }
}

export function node_extras(state: NodeState): NodeExtras {
  state.extras ??= new NodeExtras();
  return state.extras;
}

/** The children in order, internal ones included. This is the live list: copy it before running any callback. */
export function children_of(state: NodeState): NodeState[] {
  const { children } = state;
  if (state.holes > 0) {
    let count = 0;
    for (let i = 0; i < children.length; i++) {
      const child = children[i];
      if (!child) continue;
      child.index = count;
      children[count++] = child;
    }
    children.length = count;
    state.holes = 0;
  }
  return children as NodeState[];
}

/** A copy of the children, without the internal ones. */
export function ordinary_children(state: NodeState): NodeState[] {
  const all = children_of(state);
  return all.slice(state.extras?.front ?? 0, all.length - (state.extras?.back ?? 0));
}

/** Visits the children, which may only be freed meanwhile. Last to first when `reversed`. */
export function visit_children(state: NodeState, visit: (child: NodeState) => void, reversed = false): void {
  if (state.children.length === state.holes) return;
  const children = children_of(state).slice();
  if (reversed) children.reverse();
  state.busy++;
  try {
    for (const child of children) if (child.parent === state) visit(child);
  } finally {
    state.busy--;
  }
}

export function is_ancestor(ancestor: NodeState, state: NodeState): boolean {
  let current = state.parent;
  while (current && current !== ancestor) current = current.parent;
  return current !== null;
}

/** Negative when `a` comes before `b` in the tree that both are in. A parent comes before its children. */
export function compare_tree_order(a: NodeState, b: NodeState): int {
  let left = a;
  let right = b;
  while (left.depth > right.depth) left = left.parent as NodeState;
  while (right.depth > left.depth) right = right.parent as NodeState;
  if (left === right) return a.depth - b.depth;
  while (left.parent !== right.parent) {
    left = left.parent as NodeState;
    right = right.parent as NodeState;
  }
  return left.index - right.index;
}
