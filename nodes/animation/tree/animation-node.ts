import { Resource } from '../../../engine/io/resource.ts';
import type { float, int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { report_exception } from '../../../engine/object/callback-errors.ts';
import { emit } from '../../../engine/object/connections.ts';
import { DESCRIBE, GET, PROPERTY_LIST, SET } from '../../../engine/object/hooks.ts';
import { check_index } from '../../../engine/object/index-check.ts';
import { type Members, property, signal } from '../../../engine/object/members.ts';
import { type PartialPropertyInfo, storage_property } from '../../../engine/object/property-info.ts';
import { dictionary_fields } from '../../../engine/variant/dictionary-fields.ts';
import { NodePath, type NodePathLike } from '../../../engine/variant/node-path.ts';
import { FILTERS, type NodeRun, PROCESS_RUN } from './node-run.ts';

/** `[PARAMETERS]()`: a node's parameters with their defaults, made afresh for each use. */
export const PARAMETERS: unique symbol = Symbol('parameters');
/** `[CHILDREN]()`: the nodes inside a node, by name. */
export const CHILDREN: unique symbol = Symbol('children');
/** `[SOURCES](name)`: for a child of a blend tree, the names of the children that feed its inputs. */
export const SOURCES: unique symbol = Symbol('sources');
/** The names of a node's inputs. */
export const INPUTS: unique symbol = Symbol('inputs');

const MEMBERS = {
  /** Whether its filter applies. */
  filter_enabled: property.bool(false).named('is_filter_enabled'),
  /** Emitted when its children, inputs or parameters change. */
  tree_changed: signal(),
  /** Emitted when a child is renamed. */
  animation_node_renamed: signal<[object_id: int, old_name: string, new_name: string]>(
    'object_id: int',
    'old_name: String',
    'new_name: String',
  ),
  /** Emitted when a child is removed. */
  animation_node_removed: signal<[object_id: int, name: string]>('object_id: int', 'name: String'),
};

export interface AnimationNode extends Members<typeof MEMBERS> {}

/** A step of an `AnimationTree`. Extend it and override `_process` to write your own. */
export class AnimationNode extends Resource {
  static {
    bind_class(AnimationNode, 'AnimationNode', MEMBERS);
  }

  /** The weight applies to every track. */
  static readonly FILTER_IGNORE = 0;
  /** Only the filtered tracks pass. */
  static readonly FILTER_PASS = 1;
  /** Only the other tracks pass. */
  static readonly FILTER_STOP = 2;
  /** The weight applies to the filtered tracks; the others pass whole. */
  static readonly FILTER_BLEND = 3;

  readonly [INPUTS]: string[] = [];
  [FILTERS]: string[] = [];
  /** Set during `_process`. */
  #run: NodeRun | null = null;

  /** Override to blend. `time` is the step, or where to go when `seek` is set. Returns the time that remains. */
  _process(_time: float, _seek: boolean, _is_external_seeking: boolean, _test_only: boolean): float {
    return 0;
  }

  /** Override to list parameters, as `_get_property_list` lists properties. */
  _get_parameter_list(): unknown[] {
    return [];
  }

  /** Override to give a parameter's default. */
  _get_parameter_default_value(_parameter: string): unknown {
    return null;
  }

  /** Override to keep scripts from setting a parameter. */
  _is_parameter_read_only(_parameter: string): boolean {
    return false;
  }

  /** Override to list the nodes that `blend_node` runs, by name. */
  _get_child_nodes(): Map<string, AnimationNode> {
    return new Map();
  }

  /** Adds an input, unless the name has "." or "/". */
  add_input(name: string): boolean {
    if (/[./]/.test(name)) return false;
    this[INPUTS].push(name);
    emit(this, 'tree_changed');
    return true;
  }

  /** Removes an input. */
  remove_input(index: int): void {
    if (check_index(this, 'input', index, this[INPUTS].length)) this[INPUTS].splice(index, 1);
    emit(this, 'tree_changed');
  }

  /** Renames an input, and says whether it could. */
  set_input_name(input: int, name: string): boolean {
    if (!check_index(this, 'input', input, this[INPUTS].length) || /[./]/.test(name)) return false;
    this[INPUTS][input] = name;
    return true;
  }

  /** An input's name. */
  get_input_name(input: int): string {
    return this[INPUTS][input] ?? '';
  }

  /** How many inputs it has. */
  get_input_count(): int {
    return this[INPUTS].length;
  }

  /** The index of the input with that name, or -1. */
  find_input(name: string): int {
    return this[INPUTS].indexOf(name);
  }

  /** Puts a track in the filter, or takes it out. */
  set_filter_path(path: NodePathLike, enable: boolean): void {
    const { text } = NodePath.from(path);
    this[FILTERS] = [...this[FILTERS].filter((other) => other !== text), ...(enable ? [text] : [])];
  }

  /** Whether a track is in the filter. */
  is_path_filtered(path: NodePathLike): boolean {
    return this[FILTERS].includes(NodePath.from(path).text);
  }

  /** During `_process`: one of its parameters in the tree that is running. */
  get_parameter(name: string): unknown {
    return this.#running().values[name] ?? null;
  }

  /** During `_process`: sets one of its parameters. */
  set_parameter(name: string, value: unknown): void {
    this.#running().values[name] = value;
  }

  /** During `_process`: the id of the tree that is running. */
  get_processing_animation_tree_instance_id(): int {
    return this.#running().frame.tree.get_instance_id();
  }

  /** Always false: nodes are never run just to measure them. */
  is_process_testing(): boolean {
    return false;
  }

  /** During `_process`: adds an animation at a time and a weight. */
  blend_animation(
    animation: string,
    time: float,
    delta: float,
    seeked: boolean,
    is_external_seeking: boolean,
    blend: float,
    looped_flag: int = 0,
  ): void {
    const { frame, weight, mask } = this.#running();
    const found = frame.tree.get_animation(animation);
    const settings = {
      time,
      delta,
      seeked,
      external: is_external_seeking,
      weight: weight * blend,
      mask,
      looped: looped_flag,
    };
    if (found) Object.assign(frame.heads.add(found), settings);
  }

  /** During `_process`: blends an input, and returns the time that it has left. */
  blend_input(
    input_index: int,
    time: float,
    seek: boolean,
    is_external_seeking: boolean,
    blend: float,
    filter: int = 0,
    sync: boolean = true,
    test_only: boolean = false,
  ): float {
    const run = this.#ask(time, seek, is_external_seeking);
    return (test_only ? run.inputs[input_index] : run.input(input_index, blend, filter, sync))?.remaining(false) ?? 0;
  }

  /** During `_process`: blends one of `_get_child_nodes`, and returns the time that it has left. */
  blend_node(
    name: string,
    _node: AnimationNode,
    time: float,
    seek: boolean,
    is_external_seeking: boolean,
    blend: float,
    filter: int = 0,
    sync: boolean = true,
    test_only: boolean = false,
  ): float {
    const run = this.#ask(time, seek, is_external_seeking);
    const child = run.children.get(name);
    if (!child) run.complain(`it has no child "${name}". List it in _get_child_nodes.`);
    else if (!test_only) run.blend(child, blend, filter, sync);
    return child?.remaining(false) ?? 0;
  }

  [PARAMETERS](): Record<string, unknown> {
    const names = this._get_parameter_list().map((entry) => String(dictionary_fields<{ name: string }>(entry).name));
    return Object.fromEntries(names.map((name) => [name, this._get_parameter_default_value(name)]));
  }

  [CHILDREN](): Iterable<[string, AnimationNode]> {
    return this._get_child_nodes();
  }

  [SOURCES](_name: string): readonly string[] {
    return [];
  }

  [PROCESS_RUN](run: NodeRun): void {
    const outer = this.#run;
    const seeks = run.seek >= 0;
    this.#run = run;
    run.delta = run.step;
    run.position = seeks ? run.seek : run.position + run.step;
    try {
      run.length = run.position + Number(this._process(seeks ? run.seek : run.step, seeks, run.external, false) ?? 0);
    } catch (error) {
      report_exception(error, this, '_process');
    }
    this.#run = outer;
  }

  override [GET](name: string): unknown {
    return name === 'filters' ? [...this[FILTERS]].sort() : super[GET](name);
  }

  override [SET](name: string, value: unknown): boolean {
    if (name !== 'filters' || !Array.isArray(value)) return super[SET](name, value);
    this[FILTERS] = value.map((path) => NodePath.from(path).text);
    return true;
  }

  override [PROPERTY_LIST](): PartialPropertyInfo[] {
    return [...super[PROPERTY_LIST](), storage_property('filters')];
  }

  #running(): NodeRun {
    if (this.#run) return this.#run;
    throw new Error(
      `${this[DESCRIBE]()} is not being processed. Outside _process, use get and set on the AnimationTree.`,
    );
  }

  #ask(time: float, seek: boolean, external: boolean): NodeRun {
    return Object.assign(this.#running(), seek ? { seek: time, external } : { seek: -1, step: time });
  }
}

/** A node that can be a tree's root, a state, or a point of a blend space. */
export class AnimationRootNode extends AnimationNode {
  static {
    bind_class(AnimationRootNode, 'AnimationRootNode');
  }
}

const SYNC_MEMBERS = {
  /** Keeps inputs playing while their weight is 0. */
  sync: property.bool(false).named('is_using_sync', 'set_use_sync'),
};

export interface AnimationNodeSync extends Members<typeof SYNC_MEMBERS> {}

/** A node that blends several inputs. */
export class AnimationNodeSync extends AnimationNode {
  static {
    bind_class(AnimationNodeSync, 'AnimationNodeSync', SYNC_MEMBERS);
  }
}
