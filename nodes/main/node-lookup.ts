import { Resource } from '../../engine/io/resource.ts';
import { push_error } from '../../engine/log.ts';
import type { int } from '../../engine/numbers.ts';
import type { ObjectClass } from '../../engine/object/class-info.ts';
import { CLASS_INFO } from '../../engine/object/hooks.ts';
import { NodePath, type NodePathLike } from '../../engine/variant/node-path.ts';
import type { Node } from './node.ts';
import { range_of } from './node-children.ts';
import { explain_missing, kind_of, path_text, resolve_path } from './node-paths.ts';
import { children_of, INTERNAL_BACK, INTERNAL_FRONT, type NodeState } from './node-state.ts';

// The questions that a game asks of a node, with what it is told when there is no answer.

export function get_node(from: NodeState, path: NodePathLike, type?: ObjectClass<Node>): Node | null {
  const found = resolve_path(from, path);
  if (!type) {
    if (!found) push_error(explain_missing(from, path));
    return found?.node ?? null;
  }
  if (!found) throw new Error(explain_missing(from, path));
  if (found.node instanceof type) return found.node;
  const info = type.prototype[CLASS_INFO];
  const wanted = info?.type === type ? info.name : type.name;
  throw new TypeError(`The node "${path_text(found)}" is of type ${kind_of(found)}, not ${wanted}. Check the path.`);
}

export function get_child(parent: NodeState, index: int, include_internal: boolean): Node | null {
  const children = children_of(parent);
  const [start, end] = include_internal ? [0, children.length] : range_of(parent, null);
  const at = index < 0 ? end + index : start + index;
  if (at >= start && at < end) return children[Math.trunc(at)].node;
  push_error(`"${path_text(parent)}" has no child ${index}: it has ${end - start}. Check get_child_count first.`);
  return null;
}

export function get_index(state: NodeState, include_internal: boolean): int {
  if (!state.parent) return -1;
  children_of(state.parent);
  if (include_internal) return state.index;
  if (!(state.flags & (INTERNAL_FRONT | INTERNAL_BACK))) return state.index - (state.parent.extras?.front ?? 0);
  push_error(`"${path_text(state)}" is an internal child. Pass true to get_index.`);
  return -1;
}

/** The node, the last resource that the subnames lead through, and the subnames after it. */
export function get_node_and_resource(from: NodeState, given: NodePathLike): [Node | null, Resource | null, NodePath] {
  const path = NodePath.from(given);
  const node = resolve_path(from, path)?.node ?? null;
  let resource: Resource | null = null;
  let used = 0;
  for (; node && used < path.get_subname_count(); used++) {
    const value: unknown = (resource ?? node).get(path.get_subname(used));
    if (value === null) return [null, null, new NodePath()];
    if (!(value instanceof Resource)) break;
    resource = value;
  }
  return [node, resource, node ? path.slice(path.get_name_count() + used) : new NodePath()];
}

/** Whether the node is in the tree. If not, reports that `method` needs that. */
export function require_tree(state: NodeState, method: string): boolean {
  if (!state.tree) push_error(`${method} needs "${path_text(state)}" to be in the tree. Call add_child first.`);
  return state.tree !== null;
}

/** The first mode that is not "inherit", going up from the node: true for 1, false for 2, true when none is set. */
export function inherited_switch(
  state: NodeState,
  name: 'physics_interpolation_mode' | 'auto_translate_mode',
): boolean {
  let current: NodeState | null = state;
  while (current && current.node[name] === 0) current = current.parent;
  return current?.node[name] !== 2;
}
