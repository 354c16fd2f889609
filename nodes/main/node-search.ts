import { push_error } from '../../engine/log.ts';
import { inherits, type ObjectClass, script_prototypes } from '../../engine/object/class-info.ts';
import { CLASS_INFO } from '../../engine/object/hooks.ts';
import { matches_wildcard } from '../../engine/variant/wildcard.ts';
import type { Node } from './node.ts';
import { name_of } from './node-names.ts';
import { children_of, type NodeState } from './node-state.ts';

export interface Search {
  readonly pattern: string;
  readonly type: string | ObjectClass<Node>;
  readonly recursive: boolean;
  /** Leaves out nodes that have no owner, and all below them. */
  readonly owned: boolean;
  readonly limit: number;
}

function is_of_type(node: Node, type: Search['type']): boolean {
  if (typeof type !== 'string') return node instanceof type;
  if (type === '' || inherits(node[CLASS_INFO], type)) return true;
  return script_prototypes(Object.getPrototypeOf(node)).some((prototype) => prototype.constructor.name === type);
}

/** The descendants that fit, in tree order. */
export function search_below(state: NodeState, search: Search, found: Node[] = []): Node[] {
  const { pattern, type, recursive, owned, limit } = search;
  if (!pattern && !type) {
    push_error('Cannot search for nodes with an empty pattern. Pass "*" to find them all.');
    return found;
  }
  for (const child of children_of(state)) {
    if (found.length >= limit) break;
    if (owned && !child.owner) continue;
    if ((!pattern || matches_wildcard(name_of(child), pattern)) && is_of_type(child.node, type)) found.push(child.node);
    if (recursive) search_below(child, search, found);
  }
  return found;
}

/** The nearest ancestor whose name fits. */
export function search_above(state: NodeState, pattern: string): Node | null {
  let current = state.parent;
  while (current && !matches_wildcard(name_of(current), pattern)) current = current.parent;
  return current?.node ?? null;
}

/** A line for the node and each descendant, with its path from the node. */
export function list_paths(state: NodeState, path = '.'): string {
  const prefix = path === '.' ? '' : `${path}/`;
  return children_of(state).reduce((text, child) => text + list_paths(child, prefix + name_of(child)), `${path}\n`);
}

/** The same as a drawing of the branches. */
export function draw_branches(state: NodeState, indent = '', last = true): string {
  const below = children_of(state).map((child, index, all) =>
    draw_branches(child, indent + (last ? '   ' : ' ┃ '), index === all.length - 1),
  );
  return `${indent}${last ? ' ┖╴' : ' ┠╴'}${name_of(state)}\n${below.join('')}`;
}
