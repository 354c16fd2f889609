import { CLASS_INFO } from '../../engine/object/hooks.ts';
import { children_of, type NodeState, node_extras } from './node-state.ts';

let last_serial = 1;

export function name_of({ name, node }: NodeState): string {
  return typeof name === 'string' ? name : `@${node[CLASS_INFO]?.name}@${name}`;
}

/** The name without the characters that paths give a meaning to. */
export function valid_node_name(name: string): string {
  return name.replace(/[.:@/"%]/g, '_');
}

export function child_named(parent: NodeState, name: string): NodeState | null {
  if (name[0] !== '@') return parent.extras?.named?.get(name) ?? null;
  return children_of(parent).find((child) => name_of(child) === name) ?? null;
}

/** Enters the child's name in its parent's table, first changing it if it is empty or taken. */
export function claim_name(parent: NodeState, child: NodeState, readable: boolean): void {
  if (typeof child.name !== 'string') return;
  if (child.name === '' || parent.extras?.named?.has(child.name)) {
    if (!readable) {
      child.name = ++last_serial;
      return;
    }
    child.name = next_free_name(parent, child.name || child.node[CLASS_INFO].name);
  }
  const extras = node_extras(parent);
  extras.named ??= new Map();
  extras.named.set(child.name, child);
}

export function release_name(parent: NodeState, child: NodeState): void {
  if (typeof child.name === 'string') parent.extras?.named?.delete(child.name);
}

/** Counts up from the number that the name ends in, keeping its leading zeros: `Box`, `Box2`; `Box007`, `Box008`. */
function next_free_name(parent: NodeState, wanted: string): string {
  const digits = /\d{0,15}$/.exec(wanted)?.[0] ?? '';
  const stem = wanted.slice(0, wanted.length - digits.length);
  let number = digits ? Number(digits) : 1;
  let name = wanted;
  while (parent.extras?.named?.has(name)) name = stem + String(++number).padStart(digits.length, '0');
  return name;
}
