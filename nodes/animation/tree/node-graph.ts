import { push_error } from '../../../engine/log.ts';
import { Vector2 } from '../../../engine/math/vector2.ts';
import { emit } from '../../../engine/object/connections.ts';
import { DESCRIBE, GET, PROPERTY_LIST, SET } from '../../../engine/object/hooks.ts';
import { type PartialPropertyInfo, storage_property } from '../../../engine/object/property-info.ts';
import type { StringName } from '../../../engine/variant/marks.ts';
import { AnimationNode, AnimationRootNode, CHILDREN } from './animation-node.ts';

/** A graph's children, by name. */
export const ENTRIES: unique symbol = Symbol('entries');
/** `[RELINK](name, new_name)`: links to a child must follow its new name, or go when that is empty. */
export const RELINK: unique symbol = Symbol('relink');

const ENTRY_PROPERTY = /^(?:nodes|states)\/([^/]+)\/(node|position)$/;

/** What a blend tree and a state machine share: children with names and places. */
export class NodeGraph extends AnimationRootNode {
  readonly [ENTRIES] = new Map<string, { node: AnimationNode; position: Vector2 }>();
  readonly #prefix: string;
  /** The children that it always has. */
  readonly #fixed: string[];

  constructor(prefix: string, fixed: Record<string, [AnimationNode, Vector2]>) {
    super();
    this.#prefix = prefix;
    this.#fixed = Object.keys(fixed);
    for (const [name, [node, position]] of Object.entries(fixed)) this[ENTRIES].set(name, { node, position });
  }

  /** Adds a child. */
  add_node(name: string, node: AnimationNode, position: Vector2 = Vector2.ZERO): void {
    if (!this.#is_free(name)) return;
    this[ENTRIES].set(name, { node, position });
    emit(this, 'tree_changed');
  }

  /** Removes a child, with its links. */
  remove_node(name: string): void {
    if (!this.#entry(name) || this.#fixed.includes(name)) return;
    this[ENTRIES].delete(name);
    this[RELINK](name, '');
    emit(this, 'animation_node_removed', this.get_instance_id(), name);
    emit(this, 'tree_changed');
  }

  /** Gives a child another name. */
  rename_node(name: string, new_name: string): void {
    const entry = this.#entry(name);
    if (!entry || this.#fixed.includes(name) || !this.#is_free(new_name)) return;
    this[ENTRIES].delete(name);
    this[ENTRIES].set(new_name, entry);
    this[RELINK](name, new_name);
    emit(this, 'animation_node_renamed', this.get_instance_id(), name, new_name);
    emit(this, 'tree_changed');
  }

  /** Whether it has a child of that name. */
  has_node(name: string): boolean {
    return this[ENTRIES].has(name);
  }

  /** The child of that name. Reports an error and returns null when there is none. */
  get_node(name: string): AnimationNode | null {
    return this.#entry(name)?.node ?? null;
  }

  /** The children's names, sorted. */
  get_node_list(): StringName[] {
    return [...this[ENTRIES].keys()].sort();
  }

  /** A child's place in the graph. */
  get_node_position(name: string): Vector2 {
    return this.#entry(name)?.position ?? Vector2.ZERO;
  }

  /** Sets a child's place in the graph. */
  set_node_position(name: string, position: Vector2): void {
    Object.assign(this.#entry(name) ?? {}, { position });
  }

  [RELINK](_name: string, _new_name: string): void {}

  override [CHILDREN](): [string, AnimationNode][] {
    return [...this[ENTRIES]].map(([name, { node }]) => [name, node]);
  }

  override [GET](name: string): unknown {
    const [, child, field] = ENTRY_PROPERTY.exec(name) ?? [];
    return this[ENTRIES].get(child)?.[field as 'node' | 'position'] ?? super[GET](name);
  }

  override [SET](name: string, value: unknown): boolean {
    const [, child, field] = ENTRY_PROPERTY.exec(name) ?? [];
    if (field === 'position' && value instanceof Vector2) this.set_node_position(child, value);
    else if (field !== 'node') return super[SET](name, value);
    else if (value instanceof AnimationNode && !this.#fixed.includes(child)) this.add_node(child, value);
    return true;
  }

  override [PROPERTY_LIST](): PartialPropertyInfo[] {
    const own = this.get_node_list().flatMap((name) =>
      (this.#fixed.includes(name) ? ['position'] : ['node', 'position']).map((field) =>
        storage_property(`${this.#prefix}/${name}/${field}`),
      ),
    );
    return [...super[PROPERTY_LIST](), ...own];
  }

  #entry(name: string): { node: AnimationNode; position: Vector2 } | undefined {
    if (!this.has_node(name))
      push_error(`There is no node "${name}" in ${this[DESCRIBE]()}. It has: ${this.get_node_list().join(', ')}.`);
    return this[ENTRIES].get(name);
  }

  #is_free(name: string): boolean {
    if (name && !name.includes('/') && !this.has_node(name)) return true;
    push_error(`"${name}" cannot name a node of ${this[DESCRIBE]()}. Give a name that no node has, without "/".`);
    return false;
  }
}
