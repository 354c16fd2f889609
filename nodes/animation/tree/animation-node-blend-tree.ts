import { push_error } from '../../../engine/log.ts';
import { Vector2 } from '../../../engine/math/vector2.ts';
import type { int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { emit } from '../../../engine/object/connections.ts';
import { DESCRIBE, GET, PROPERTY_LIST, SET } from '../../../engine/object/hooks.ts';
import { check_index } from '../../../engine/object/index-check.ts';
import { type Members, property, signal } from '../../../engine/object/members.ts';
import { type PartialPropertyInfo, storage_property } from '../../../engine/object/property-info.ts';
import { AnimationNode, INPUTS, SOURCES } from './animation-node.ts';
import { NodeGraph, RELINK } from './node-graph.ts';
import { FILTER_IGNORE, type NodeRun, PROCESS_RUN } from './node-run.ts';

const MEMBERS = {
  /** Where Godot's editor has scrolled the graph to. */
  graph_offset: property.value(Vector2.ZERO),
  /** Emitted when a child's inputs are connected or disconnected. */
  node_changed: signal<[node_name: string]>('node_name: StringName'),
};

/** The child of a blend tree, named `output`, whose input is the tree's result. */
export class AnimationNodeOutput extends AnimationNode {
  static {
    bind_class(AnimationNodeOutput, 'AnimationNodeOutput');
  }

  override readonly [INPUTS]: string[] = ['output'];

  override [PROCESS_RUN](run: NodeRun): void {
    run.follow(run.input(0, 1, FILTER_IGNORE, true));
  }
}

export interface AnimationNodeBlendTree extends Members<typeof MEMBERS> {}

/** A graph of nodes, each of which feeds an input of another. */
export class AnimationNodeBlendTree extends NodeGraph {
  static {
    bind_class(AnimationNodeBlendTree, 'AnimationNodeBlendTree', MEMBERS);
  }

  /** The connection can be made. */
  static readonly CONNECTION_OK = 0;
  /** The receiving node is missing. */
  static readonly CONNECTION_ERROR_NO_INPUT = 1;
  /** The receiving node has no such input. */
  static readonly CONNECTION_ERROR_NO_INPUT_INDEX = 2;
  /** The sending node is missing. */
  static readonly CONNECTION_ERROR_NO_OUTPUT = 3;
  /** A node cannot feed itself. */
  static readonly CONNECTION_ERROR_SAME_NODE = 4;
  /** The sending node feeds another already. */
  static readonly CONNECTION_ERROR_CONNECTION_EXISTS = 5;

  #links: [receiver: string, input: int, sender: string][] = [];

  constructor() {
    super('nodes', { output: [new AnimationNodeOutput(), new Vector2(300, 150)] });
  }

  /** Feeds an input of `input_node` from `output_node`. */
  connect_node(input_node: string, input_index: int, output_node: string): void {
    const receiver = this.get_node(input_node);
    if (
      !receiver ||
      !this.get_node(output_node) ||
      !check_index(receiver, 'input', input_index, receiver.get_input_count())
    )
      return;
    // Each node feeds one input at most and `output` feeds none, so no loop can be reached from `output`.
    if (output_node === 'output' || output_node === input_node || this.#links.some((link) => link[2] === output_node)) {
      push_error(
        `Cannot connect "${output_node}" to "${input_node}" in ${this[DESCRIBE]()}. A node feeds one input of another node.`,
      );
      return;
    }
    this.#link(input_node, input_index, output_node);
  }

  /** Leaves an input with nothing feeding it. */
  disconnect_node(input_node: string, input_index: int): void {
    if (this.get_node(input_node)) this.#link(input_node, input_index, '');
  }

  override [SOURCES](name: string): string[] {
    const sources: string[] = [];
    for (const [receiver, input, sender] of this.#links) if (receiver === name) sources[input] = sender;
    return sources;
  }

  override [RELINK](name: string, new_name: string): void {
    for (const link of this.#links) for (const end of [0, 2] as const) if (link[end] === name) link[end] = new_name;
    this.#links = this.#links.filter(([receiver, , sender]) => receiver && sender);
  }

  override [PROCESS_RUN](run: NodeRun): void {
    run.follow(run.blend(run.list[0], 1));
  }

  override [GET](name: string): unknown {
    return name === 'node_connections' ? this.#links.flat() : super[GET](name);
  }

  override [SET](name: string, value: unknown): boolean {
    if (name !== 'node_connections' || !Array.isArray(value)) return super[SET](name, value);
    for (let i = 0; i < value.length; i += 3) this.connect_node(value[i], value[i + 1], value[i + 2]);
    return true;
  }

  override [PROPERTY_LIST](): PartialPropertyInfo[] {
    return [...super[PROPERTY_LIST](), storage_property('node_connections')];
  }

  #link(receiver: string, input: int, sender: string): void {
    this.#links = this.#links.filter((link) => link[0] !== receiver || link[1] !== input);
    if (sender) this.#links.push([receiver, input, sender]);
    emit(this, 'node_changed', receiver);
    emit(this, 'tree_changed');
  }
}
