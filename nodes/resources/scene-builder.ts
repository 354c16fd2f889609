import { copy_for_scene, Resource } from '../../engine/io/resource.ts';
import { push_warning } from '../../engine/log.ts';
import { Callable } from '../../engine/object/callable.ts';
import { CONNECT_PERSIST } from '../../engine/object/connect-flags.ts';
import { set_property } from '../../engine/object/property-access.ts';
import { copy_value } from '../../engine/object/saved-state.ts';
import { instantiate_with_script } from '../../engine/object/script-attachment.ts';
import { report_skipped } from '../../engine/serial/skipped-properties.ts';
import type { Node } from '../main/node.ts';
import { add_child } from '../main/node-children.ts';
import { restore_connection } from '../main/node-duplicate.ts';
import { set_owner } from '../main/node-owner.ts';
import { STATE } from '../main/node-state.ts';
import { type NodeRecord, NodeReference, path_of_record, type SceneRecords } from './scene-records.ts';

/** Builds one instance of a scene. */
export class SceneBuilder {
  readonly #label: string;
  readonly #made = new Map<string, Node>();
  readonly #local_copies = new Map<Resource, Resource>();
  /** Properties that refer to nodes, which are set once every node exists. */
  readonly #late: [node: Node, name: string, value: unknown][] = [];
  readonly #stand_ins = new Set<Node>();
  #root: Node | null = null;
  #met_reference = false;

  /** `label` names the scene in messages. */
  constructor(label: string) {
    this.#label = label;
  }

  build({ nodes, connections }: SceneRecords): Node | null {
    for (const record of nodes) this.#add(record);
    for (const [node, name, value] of this.#late) set_property(node, name, copy_value(value, this.#resolve));
    for (const copy of this.#local_copies.values()) copy.setup_local_to_scene();
    for (const { source, signal, target, method, flags, binds, unbinds } of connections) {
      const [from, to] = [this.#find(source), this.#find(target)];
      const how = { binds: copy_value(binds, this.#resolve) as unknown[], unbinds, flags: flags | CONNECT_PERSIST };
      if (from && to) restore_connection(from, signal, new Callable(to, method), how);
    }
    return this.#root;
  }

  #add(record: NodeRecord): void {
    const path = path_of_record(record);
    const parent = record.parent === null ? null : this.#find(record.parent);
    const node = parent || record.parent === null ? this.#obtain(record, path) : null;
    if (!node) {
      push_warning(`Skipped the node "${path}" of ${this.#label}: the scene that it belongs to no longer has it.`);
      return;
    }
    this.#root ??= node;
    if (record.stand_in) this.#stand_ins.add(node);
    if (record.script !== undefined && !record.type) node.set_script(record.script);
    for (const [name, value] of record.properties) this.#set(node, name, value);
    for (const group of record.groups) node.add_to_group(group, true);
    if (record.type || record.instance) {
      this.#made.set(path, node);
      if (record.name) node.name = record.name;
      if (parent && add_child(parent[STATE], node[STATE])) set_owner(node[STATE], this.#root[STATE]);
    }
    if (parent && record.index >= 0 && record.index < parent.get_child_count()) parent.move_child(node, record.index);
  }

  #obtain({ type, script, instance }: NodeRecord, path: string): Node | null {
    if (type) return instantiate_with_script(type, script ?? null) as Node;
    return instance ? instance.instantiate() : this.#find(path);
  }

  #find(path: string): Node | null {
    return this.#made.get(path) ?? this.#root?.get_node_or_null(path) ?? null;
  }

  #set(node: Node, name: string, value: unknown): void {
    this.#met_reference = false;
    const copy = copy_value(value, this.#localise);
    if (this.#met_reference) this.#late.push([node, name, value]);
    else if (!set_property(node, name, copy) && !this.#stand_ins.has(node)) report_skipped(node, name, this.#label);
  }

  readonly #localise = (object: object): unknown => {
    this.#met_reference ||= object instanceof NodeReference;
    const is_local = object instanceof Resource && object.resource_local_to_scene;
    return is_local && this.#root ? copy_for_scene(object, this.#root, this.#local_copies) : object;
  };

  readonly #resolve = (object: object): unknown =>
    object instanceof NodeReference ? this.#find(object.path) : this.#localise(object);
}
