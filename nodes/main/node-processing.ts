import { push_error } from '../../engine/log.ts';
import type { int } from '../../engine/numbers.ts';
import { emit } from '../../engine/object/connections.ts';
import { notify, script_hears_notifications } from '../../engine/object/notifications.ts';
import { listen_for_input } from './input-dispatch.ts';
import * as what from './node-notifications.ts';
import { path_text } from './node-paths.ts';
import {
  HEARS_NOTIFICATIONS,
  INPUT,
  type NodeState,
  node_extras,
  SHORTCUT_INPUT,
  UNHANDLED_INPUT,
  UNHANDLED_KEY_INPUT,
  visit_children,
} from './node-state.ts';
import type { TreeState } from './tree-state.ts';

const INHERIT = 0;
const PAUSABLE = 1;
const DISABLED = 4;
const ANY_INPUT = INPUT | SHORTCUT_INPUT | UNHANDLED_KEY_INPUT | UNHANDLED_INPUT;

/** Turns one kind of callback on or off. `flag` is `PROCESS`, `INPUT` or one of their kin. */
export function set_callback(state: NodeState, flag: int, enabled: boolean): void {
  if (((state.flags & flag) !== 0) === Boolean(enabled)) return;
  state.flags ^= flag;
  if (!state.tree) return;
  if (flag & ANY_INPUT) listen_for_input(state.tree, state, flag, enabled);
  else list_for_processing(state.tree, state);
}

/** Call again when the node's script changes. */
export function list_for_processing(tree: TreeState, state: NodeState): void {
  if (script_hears_notifications(state.node)) state.flags |= HEARS_NOTIFICATIONS;
  else state.flags &= ~HEARS_NOTIFICATIONS;
  tree.processing.update(state);
  tree.physics_processing.update(state);
}

/** Puts a node that enters the tree in the lists that its flags and groups ask for, or takes one that leaves out. */
export function set_listed(tree: TreeState, state: NodeState, listed: boolean): void {
  if (!listed) {
    tree.processing.remove(state);
    tree.physics_processing.remove(state);
  } else if (state.flags & (INPUT - 1)) list_for_processing(tree, state);
  for (let flag = INPUT; flag <= (state.flags & ANY_INPUT); flag *= 2) {
    if (state.flags & flag) listen_for_input(tree, state, flag, listed);
  }
  const groups = state.extras?.groups;
  if (groups) for (const name of groups.keys()) tree.set_member(name, state, listed);
}

export function can_process({ tree, mode }: NodeState): boolean {
  return tree !== null && (mode & tree.mode) !== 0;
}

export function mode_in_force(state: NodeState): int {
  return state.extras?.process_mode || (state.parent?.mode ?? PAUSABLE);
}

export function set_process_mode(state: NodeState, mode: int): void {
  if (!(mode >= INHERIT && mode <= DISABLED)) {
    push_error(`${mode} is no process mode for "${path_text(state)}". Pass one of Node.PROCESS_MODE_*.`);
    return;
  }
  if (mode === (state.extras?.process_mode ?? INHERIT)) return;
  node_extras(state).process_mode = mode;
  const { tree } = state;
  if (!tree) return;
  spread_mode(state);
  emit(tree.scene_tree, 'tree_process_mode_changed');
}

function spread_mode(state: NodeState): void {
  const before = state.mode;
  const could = can_process(state);
  state.mode = mode_in_force(state);
  if (state.mode === before) return;
  if (could !== can_process(state)) notify(state.node, could ? what.PAUSED : what.UNPAUSED);
  if (before === DISABLED) notify(state.node, what.ENABLED);
  else if (state.mode === DISABLED) notify(state.node, what.DISABLED);
  visit_children(state, spread_mode);
}

/** Tells each node that has just stopped or started because the tree's pause changed. */
export function announce_pause(state: NodeState): void {
  if (state.mode === 1 || state.mode === 2) notify(state.node, can_process(state) ? what.UNPAUSED : what.PAUSED);
  visit_children(state, announce_pause);
}

export function set_priority(state: NodeState, key: 'process_priority' | 'physics_priority', priority: int): void {
  if (priority === (state.extras?.[key] ?? 0)) return;
  node_extras(state)[key] = priority;
  state.tree?.reorder();
}
