import { push_error } from '../../engine/log.ts';
import { has_script } from '../../engine/object/class-info.ts';
import { CLASS_INFO } from '../../engine/object/hooks.ts';
import { NodePath, type NodePathLike } from '../../engine/variant/node-path.ts';
import { child_named, name_of } from './node-names.ts';
import { children_of, type NodeState, UNIQUE_NAME } from './node-state.ts';

/** How many names an error message lists. */
const LISTED = 12;

function names_in(path: NodePathLike): string[] {
  const text = String(path);
  const colon = text.indexOf(':');
  return (colon < 0 ? text : text.slice(0, colon)).split('/');
}

function step(from: NodeState, name: string): NodeState | null {
  if (name === '' || name === '.') return from;
  if (name === '..') return from.parent;
  if (name[0] !== '%') return child_named(from, name);
  return from.extras?.unique?.get(name.slice(1)) ?? from.owner?.extras?.unique?.get(name.slice(1)) ?? null;
}

/** The node and its ancestors, topmost first. */
function lineage(state: NodeState): NodeState[] {
  const line: NodeState[] = [];
  for (let link: NodeState | null = state; link; link = link.parent) line.push(link);
  return line.reverse();
}

/** The node that a path leads to, or null. Subnames are ignored. `on_miss` hears where the path went wrong. */
export function resolve_path(
  from: NodeState,
  path: NodePathLike,
  on_miss?: (reached: NodeState, name: string) => void,
): NodeState | null {
  const text = String(path);
  if (text === '') return null;
  const names = names_in(text);
  let current = from;
  let first = 0;
  if (text[0] === '/') {
    if (!from.tree) return null;
    current = lineage(from)[0];
    if (names[1] !== name_of(current)) return null;
    first = 2;
  }
  for (let i = first; i < names.length; i++) {
    const next = step(current, names[i]);
    if (!next) {
      on_miss?.(current, names[i]);
      return null;
    }
    current = next;
  }
  return current;
}

/** The absolute path; outside the tree, the names from its topmost ancestor down. */
export function path_text(state: NodeState): string {
  const names = lineage(state).map((link) => name_of(link) || `<${kind_of(link)}>`);
  return (state.tree ? '/' : '') + names.join('/');
}

/** The name of the node's script, or else of its class. */
export function kind_of({ node }: NodeState): string {
  return (has_script(node) && node.constructor.name) || node[CLASS_INFO]?.name || 'freed';
}

/** Says why a path leads nowhere, and what is there instead. */
export function explain_missing(from: NodeState, path: NodePathLike): string {
  let reason = 'The path is empty.';
  if (String(path)[0] === '/') {
    reason = from.tree ? 'An absolute path starts with /root.' : 'An absolute path works only inside the tree.';
  }
  resolve_path(from, path, (reached, name) => {
    const children = children_of(reached);
    const listed = children.slice(0, LISTED).map((child) => `${name_of(child)} (${kind_of(child)})`);
    if (children.length > LISTED) listed.push(`${children.length - LISTED} more`);
    if (name === '..') reason = `"${path_text(reached)}" has no parent.`;
    else if (name[0] === '%') reason = `No node of its scene is called ${name}: set owner and unique_name_in_owner.`;
    else if (listed.length === 0) reason = `"${path_text(reached)}" has no children.`;
    else reason = `"${path_text(reached)}" has these children: ${listed.join(', ')}.`;
  });
  return `Node not found: "${path}" (relative to "${path_text(from)}"). ${reason}`;
}

/** The relative path from one node to another. With `use_unique`, a `%Name` on the way stands for what precedes it. */
export function path_between(from: NodeState, to: NodeState, use_unique = false): NodePath {
  const up = lineage(from);
  const down = lineage(to);
  if (up[0] !== down[0]) {
    push_error(`There is no path from "${path_text(from)}" to "${path_text(to)}": put them in one tree first.`);
    return new NodePath();
  }
  let shared = 1;
  while (shared < up.length && up[shared] === down[shared]) shared++;
  let names = [...up.slice(shared).map(() => '..'), ...down.slice(shared).map(name_of)];
  if (use_unique) {
    const found = down.findLastIndex((link) => link.flags & UNIQUE_NAME && step(from, `%${name_of(link)}`) === link);
    if (found >= shared) names = [`%${name_of(down[found])}`, ...down.slice(found + 1).map(name_of)];
  }
  return new NodePath(names.join('/') || '.');
}
