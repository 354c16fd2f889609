import { push_error, push_warning } from '../../engine/log.ts';
import { name_of } from './node-names.ts';
import { path_text } from './node-paths.ts';
import { children_of, is_ancestor, type NodeState, node_extras, UNIQUE_NAME } from './node-state.ts';

export function set_owner(state: NodeState, owner: NodeState | null): void {
  if (state.owner) {
    release_unique_name(state);
    state.owner.extras?.owned?.delete(state);
    state.owner = null;
  }
  if (!owner) return;
  if (!is_ancestor(owner, state)) {
    push_error(`Cannot make "${path_text(owner)}" the owner of "${path_text(state)}": an owner must be an ancestor.`);
    return;
  }
  state.owner = owner;
  const extras = node_extras(owner);
  extras.owned ??= new Set();
  extras.owned.add(state);
  claim_unique_name(state);
}

/** Lets `%Name` find the node, if it asks for that and has an owner. */
export function claim_unique_name(state: NodeState): void {
  if (!state.owner || !(state.flags & UNIQUE_NAME)) return;
  const extras = node_extras(state.owner);
  extras.unique ??= new Map();
  const holder = extras.unique.get(name_of(state));
  if (holder && holder !== state) {
    push_warning(`"${path_text(state)}" is no longer unique: "${path_text(holder)}" has its name. Rename one of them.`);
    state.flags &= ~UNIQUE_NAME;
  } else extras.unique.set(name_of(state), state);
}

export function release_unique_name(state: NodeState): void {
  const unique = state.owner?.extras?.unique;
  if (unique?.get(name_of(state)) === state) unique.delete(name_of(state));
}

/** The node and its descendants that `owner` owns. */
export function owned_within(state: NodeState, owner: NodeState, found: NodeState[] = []): NodeState[] {
  if (state.owner === owner) found.push(state);
  for (const child of children_of(state)) owned_within(child, owner, found);
  return found;
}
