import type { ClassInfo } from '../../engine/object/class-info.ts';
import { CLASS_INFO } from '../../engine/object/hooks.ts';
import { is_instance_valid } from '../../engine/object/lifetime.ts';
import { copy_value, NOT_COPIED, saved_properties } from '../../engine/object/saved-state.ts';
import { instantiate_with_script } from '../../engine/object/script-attachment.ts';
import { variant_equals } from '../../engine/variant/variant-equals.ts';
import { Node } from '../main/node.ts';
import { persistent_connections } from '../main/node-duplicate.ts';
import { valid_node_name } from '../main/node-names.ts';
import { type NodeState, ordinary_children, STATE } from '../main/node-state.ts';
import type { PackedScene } from './packed-scene.ts';
import { type ConnectionRecord, type NodeRecord, NodeReference, type SceneRecords } from './scene-records.ts';

const defaults = new WeakMap<ClassInfo, ReadonlyMap<string, unknown>>();

/** The saved properties of a new node of that class. */
function defaults_of(type: ClassInfo): ReadonlyMap<string, unknown> {
  let values = defaults.get(type);
  if (!values) {
    const sample = instantiate_with_script(type, null);
    values = new Map(saved_properties(sample));
    sample.free();
    defaults.set(type, values);
  }
  return values;
}

/** The path that a node below `root` has in an instance, where generated names have become ordinary ones. */
function path_from(root: NodeState, state: NodeState): string | null {
  if (state === root) return '.';
  const above = state.parent && path_from(root, state.parent);
  return above && (above === '.' ? '' : `${above}/`) + valid_node_name(state.node.name);
}

/** Records `root` and the nodes that it owns. `records_of` opens the scenes that some of them are instances of. */
export function pack_scene(root: NodeState, records_of: (scene: PackedScene) => SceneRecords): SceneRecords {
  const nodes: NodeRecord[] = [];
  const connections: ConnectionRecord[] = [];

  const is_saved = (state: NodeState): boolean => state === root || (state.owner !== null && is_saved(state.owner));

  const replace = (object: object): unknown => {
    if (object instanceof Node) {
      const path = is_saved(object[STATE]) ? path_from(root, object[STATE]) : null;
      return path === null ? NOT_COPIED : new NodeReference(path);
    }
    // Anything else that belongs to one running node, such as a tween, is left to the new node to make.
    return is_instance_valid(object) && object.is_class('Resource') ? object : NOT_COPIED;
  };

  const inherited = (scene: PackedScene | null): (readonly [string, unknown])[] => {
    const top = scene && records_of(scene).nodes[0];
    return top ? [...inherited(top.instance), ...top.properties] : [];
  };

  const visit = (state: NodeState): void => {
    const { node, extras } = state;
    const instance = state !== root && node.scene_file_path ? (extras?.source ?? null) : null;
    const base = new Map([...defaults_of(node[CLASS_INFO]), ...inherited(instance)]);
    nodes.push({
      name: valid_node_name(node.name),
      parent: state === root || !state.parent ? null : path_from(root, state.parent),
      type: instance ? null : node[CLASS_INFO],
      instance,
      script: node.get_script(),
      index: -1,
      groups: [...(extras?.groups ?? [])].filter(([, kept]) => kept).map(([name]) => name),
      properties: saved_properties(node)
        .filter(([name, value]) => !variant_equals(value, base.get(name)))
        .map(([name, value]) => [name, copy_value(value, replace)] as const)
        .filter(([, value]) => value !== NOT_COPIED),
    });
    for (const { slot, callable, target, flags } of persistent_connections(node)) {
      const method = callable.get_method();
      const to = target?.has_method(method) ? replace(target) : null;
      if (!(to instanceof NodeReference)) continue;
      const binds = callable.get_bound_arguments().map((value) => copy_value(value, replace));
      const unbinds = callable.get_unbound_arguments_count();
      const source = path_from(root, state) ?? '.';
      connections.push({ source, signal: slot.name, target: to.path, method, flags, binds, unbinds });
    }
    for (const child of ordinary_children(state)) if (child.owner === root) visit(child);
  };

  visit(root);
  return { nodes, connections };
}
