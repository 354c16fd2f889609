import type { int } from '../../engine/numbers.ts';
import { Callable } from '../../engine/object/callable.ts';
import { CONNECT_PERSIST } from '../../engine/object/connect-flags.ts';
import type { Connection } from '../../engine/object/connections.ts';
import type { GodotObject } from '../../engine/object/godot-object.ts';
import { CLASS_INFO, EXTRAS } from '../../engine/object/hooks.ts';
import { copy_value, restore_property, saved_properties } from '../../engine/object/saved-state.ts';
import { instantiate_with_script } from '../../engine/object/script-attachment.ts';
import { Signal } from '../../engine/object/signal.ts';
import type { Node } from './node.ts';
import { add_child } from './node-children.ts';
import { set_owner } from './node-owner.ts';
import { type NodeState, node_extras, ordinary_children, STATE } from './node-state.ts';

const SIGNALS = 1;
const GROUPS = 2;
const SCRIPTS = 4;
const USE_INSTANTIATION = 8;
const INTERNAL_STATE = 16;

/** The connections from the object's signals that were made with `CONNECT_PERSIST`. */
export function persistent_connections(object: GodotObject): Connection[] {
  const slots = [...(object[EXTRAS]?.signals?.values() ?? [])];
  return slots.flatMap((slot) => [...slot.connections].filter(({ flags }) => flags & CONNECT_PERSIST));
}

/** Connects a named method as a stored connection describes it, unless the script has done so already. */
export function restore_connection(
  source: GodotObject,
  signal: string,
  method: Callable,
  { binds, unbinds, flags }: { binds: readonly unknown[]; unbinds: int; flags: int },
): void {
  const callable = unbinds > 0 ? method.bindv(binds).unbind(unbinds) : method.bindv(binds);
  if (!source.has_signal(signal) || !source.is_connected(signal, callable)) source.connect(signal, callable, flags);
}

export function duplicate_branch(root: NodeState, flags: int): Node {
  const copies = new Map<object, Node>();
  const top = copy_structure(root, flags, copies);
  // A reference to a node of the branch becomes one to its copy.
  const replace = (object: object): unknown => copies.get(object) ?? object;
  for (const [key, copy] of copies) {
    const original = key as Node;
    const values = saved_properties(original);
    if (flags & INTERNAL_STATE)
      values.push(...Object.entries(original).filter(([, value]) => !(value instanceof Signal)));
    for (const [name, value] of values) restore_property(copy, name, copy_value(value, replace));
    if (flags & SIGNALS) copy_connections(original, copy, copies);
  }
  return top;
}

function copy_structure(state: NodeState, flags: int, copies: Map<object, Node>): Node {
  const { node, extras } = state;
  const copy = instantiate_with_script(node[CLASS_INFO], flags & SCRIPTS ? node.get_script() : null) as Node;
  copies.set(node, copy);
  if (node.name) copy.name = node.name;
  copy.scene_file_path = node.scene_file_path;
  if (extras?.source) node_extras(copy[STATE]).source = extras.source;
  if (flags & GROUPS) for (const [name, kept] of extras?.groups ?? []) copy.add_to_group(name, kept);
  for (const child of ordinary_children(state)) add_child(copy[STATE], copy_structure(child, flags, copies)[STATE]);
  if (flags & USE_INSTANTIATION && node.scene_file_path) {
    for (const owned of extras?.owned ?? []) {
      const owned_copy = copies.get(owned.node);
      if (owned_copy) set_owner(owned_copy[STATE], copy[STATE]);
    }
  }
  return copy;
}

function copy_connections(original: Node, copy: Node, copies: Map<object, Node>): void {
  for (const { slot, callable, target, flags } of persistent_connections(original)) {
    if (!target?.has_method(callable.get_method())) continue;
    restore_connection(copy, slot.name, new Callable(copies.get(target) ?? target, callable.get_method()), {
      binds: callable.get_bound_arguments(),
      unbinds: callable.get_unbound_arguments_count(),
      flags,
    });
  }
}
