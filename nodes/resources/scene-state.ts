import type { int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { RefCounted } from '../../engine/object/ref-counted.ts';
import { NodePath } from '../../engine/variant/node-path.ts';
import type { PackedScene } from './packed-scene.ts';
import {
  type ConnectionRecord,
  type NodeRecord,
  NodeReference,
  path_of_record,
  type SceneRecords,
} from './scene-records.ts';

/** `state[STATE_RECORDS]`: what it shows. */
export const STATE_RECORDS: unique symbol = Symbol('state_records');

/** The contents of a `PackedScene`, for reading. An index that is out of range throws. */
export class SceneState extends RefCounted {
  static {
    bind_class(SceneState, 'SceneState', {}, { abstract: true });
  }

  [STATE_RECORDS]: SceneRecords & { readonly path: string } = { nodes: [], connections: [], path: '' };

  /** The path of the scene. */
  get_path(): string {
    return this[STATE_RECORDS].path;
  }

  /** The state of the scene that this one inherits, or null. */
  get_base_scene_state(): SceneState | null {
    return this[STATE_RECORDS].nodes[0]?.instance?.get_state() ?? null;
  }

  /** How many nodes it lists. The root is the first. */
  get_node_count(): int {
    return this[STATE_RECORDS].nodes.length;
  }

  /** A node's class; empty for an instance of another scene. */
  get_node_type(idx: int): string {
    return this.#node(idx).type?.name ?? '';
  }

  /** A node's name. */
  get_node_name(idx: int): string {
    return this.#node(idx).name;
  }

  /** The path from the root to a node, or to its parent. */
  get_node_path(idx: int, for_parent: boolean = false): NodePath {
    return new NodePath(from_root(for_parent ? this.#node(idx).parent : path_of_record(this.#node(idx))));
  }

  /** The path to a node's owner; empty for the root. */
  get_node_owner_path(idx: int): NodePath {
    return new NodePath(this.#node(idx).parent === null ? '' : '.');
  }

  /** The scene that a node is an instance of, or null. */
  get_node_instance(idx: int): PackedScene | null {
    return this.#node(idx).instance;
  }

  /** A node's groups. */
  get_node_groups(idx: int): string[] {
    return [...this.#node(idx).groups];
  }

  /** A node's place among its siblings, or -1 where the order of the list decides. */
  get_node_index(idx: int): int {
    return this.#node(idx).index;
  }

  /** How many of a node's properties are stored. */
  get_node_property_count(idx: int): int {
    return this.#properties(idx).length;
  }

  /** The name of one of them. */
  get_node_property_name(idx: int, prop_idx: int): string {
    return item(this.#properties(idx), prop_idx, 'property')[0];
  }

  /** Its value. A reference to a node is given as the path from the root. */
  get_node_property_value(idx: int, prop_idx: int): unknown {
    return shown(item(this.#properties(idx), prop_idx, 'property')[1]);
  }

  /** How many connections it lists. */
  get_connection_count(): int {
    return this[STATE_RECORDS].connections.length;
  }

  /** The path to the node that emits. */
  get_connection_source(idx: int): NodePath {
    return new NodePath(this.#connection(idx).source);
  }

  /** The signal's name. */
  get_connection_signal(idx: int): string {
    return this.#connection(idx).signal;
  }

  /** The path to the node that is called. */
  get_connection_target(idx: int): NodePath {
    return new NodePath(this.#connection(idx).target);
  }

  /** The method's name. */
  get_connection_method(idx: int): string {
    return this.#connection(idx).method;
  }

  /** The `CONNECT_*` flags. */
  get_connection_flags(idx: int): int {
    return this.#connection(idx).flags;
  }

  /** The bound arguments. */
  get_connection_binds(idx: int): unknown[] {
    return this.#connection(idx).binds.map(shown);
  }

  /** How many of the signal's arguments are dropped. */
  get_connection_unbinds(idx: int): int {
    return this.#connection(idx).unbinds;
  }

  #node(index: int): NodeRecord {
    return item(this[STATE_RECORDS].nodes, index, 'node');
  }

  #properties(index: int): NodeRecord['properties'] {
    const { script, properties } = this.#node(index);
    return script ? [['script', script], ...properties] : properties;
  }

  #connection(index: int): ConnectionRecord {
    return item(this[STATE_RECORDS].connections, index, 'connection');
  }
}

function item<T>(list: readonly T[], index: int, kind: string): T {
  if (index in list) return list[index];
  throw new RangeError(`The scene has no ${kind} ${index}: there are ${list.length}.`);
}

function from_root(path: string | null): string {
  return path === null || path === '.' ? (path ?? '') : `./${path}`;
}

function shown(value: unknown): unknown {
  return value instanceof NodeReference ? new NodePath(value.path) : value;
}
