import { push_error } from '../../engine/log.ts';
import { CONNECT_PERSIST } from '../../engine/object/connect-flags.ts';
import { emit } from '../../engine/object/connections.ts';
import { ALIVE } from '../../engine/object/hooks.ts';
import { add_child, move_child, placement_fault, remove_child } from './node-children.ts';
import { propagate_notification } from './node-lifecycle.ts';
import { claim_name, release_name, valid_node_name } from './node-names.ts';
import { PATH_RENAMED } from './node-notifications.ts';
import { claim_unique_name, owned_within, release_unique_name, set_owner } from './node-owner.ts';
import { path_text } from './node-paths.ts';
import { INTERNAL_BACK, INTERNAL_FRONT, is_ancestor, type NodeState, ordinary_children } from './node-state.ts';

// The edits that are made of several simpler ones.

function internal_mode({ flags }: NodeState): number {
  return flags & INTERNAL_FRONT ? 1 : flags & INTERNAL_BACK ? 2 : 0;
}

/** Its index among the ordinary children, or among the internal ones that it is with. */
function place_of(state: NodeState): number {
  const extras = state.parent?.extras;
  const siblings = state.parent?.node.get_child_count(true) ?? 0;
  const starts = [extras?.front ?? 0, 0, siblings - (extras?.back ?? 0)];
  return state.node.get_index(true) - starts[internal_mode(state)];
}

export function rename(state: NodeState, given: string): void {
  const name = valid_node_name(String(given));
  if (name === '') push_error(`Cannot give "${path_text(state)}" an empty name.`);
  if (name === '' || name === state.name) return;
  release_unique_name(state);
  if (state.parent) release_name(state.parent, state);
  state.name = name;
  if (state.parent) claim_name(state.parent, state, true);
  claim_unique_name(state);
  propagate_notification(state, PATH_RENAMED);
  const tree = state.tree?.scene_tree;
  if (!tree) return;
  emit(state.node, 'renamed');
  emit(tree, 'node_renamed', state.node);
  emit(tree, 'tree_changed');
}

export function add_sibling(state: NodeState, sibling: NodeState, readable: boolean): void {
  const { parent } = state;
  if (!parent) push_error(`Cannot give "${path_text(state)}" a sibling: add it to a parent first.`);
  else if (add_child(parent, sibling, readable, internal_mode(state))) {
    if (state.parent === parent && sibling.parent === parent) move_child(parent, sibling, place_of(state) + 1);
  }
}

export function reparent(state: NodeState, new_parent: NodeState): void {
  const { parent, owner } = state;
  if (parent === new_parent) return;
  const fault = parent ? placement_fault(new_parent, state) : 'it has no parent. Use add_child.';
  const refusal = new_parent.busy > 0 ? "that node is busy with its children. Use call_deferred('reparent', ...)." : '';
  if (!parent || fault || refusal) {
    push_error(`Cannot move "${path_text(state)}" to "${path_text(new_parent)}": ${fault || refusal}`);
    return;
  }
  const owned = owner ? owned_within(state, owner) : [];
  if (!remove_child(parent, state) || !state.node[ALIVE] || !new_parent.node[ALIVE]) return;
  add_child(new_parent, state);
  for (const kept of owned) set_owner(kept, owner && is_ancestor(owner, kept) ? owner : null);
}

export function replace_by(state: NodeState, other: NodeState, keep_groups: boolean): void {
  const { node, parent, owner } = state;
  if (other.parent || other === state) {
    push_error(`Cannot replace "${path_text(state)}" by "${path_text(other)}": remove that from its parent first.`);
    return;
  }
  const owned = [...(state.extras?.owned ?? [])];
  const with_owner = owner ? owned_within(state, owner).slice(1) : [];
  if (keep_groups) for (const [name, kept] of state.extras?.groups ?? []) other.node.add_to_group(name, kept);
  for (const { signal, callable, flags } of node.get_incoming_connections()) {
    if (!(flags & CONNECT_PERSIST)) continue;
    signal.disconnect(callable);
    signal.connect(other.node, callable.get_method(), flags);
  }
  if (parent) {
    const place = place_of(state);
    const mode = internal_mode(state);
    if (!remove_child(parent, state)) return;
    set_owner(state, null);
    if (add_child(parent, other, false, mode)) move_child(parent, other, place);
  }
  emit(node, 'replacing_by', other.node);
  for (const child of ordinary_children(state)) if (remove_child(state, child)) add_child(other, child);
  for (const kept of [other, ...with_owner]) if (owner && is_ancestor(owner, kept)) set_owner(kept, owner);
  for (const kept of owned) if (is_ancestor(other, kept)) set_owner(kept, other);
  other.node.scene_file_path = node.scene_file_path;
}
