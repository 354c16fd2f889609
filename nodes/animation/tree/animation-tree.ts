import { push_error, warn_once } from '../../../engine/log.ts';
import type { float, int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { Callable } from '../../../engine/object/callable.ts';
import { emit } from '../../../engine/object/connections.ts';
import { ALIVE, DESCRIBE, GET, NOTIFY, PROPERTY_CHANGED, PROPERTY_LIST, SET } from '../../../engine/object/hooks.ts';
import { type Members, property, signal } from '../../../engine/object/members.ts';
import {
  type PartialPropertyInfo,
  PROPERTY_USAGE_DEFAULT,
  PROPERTY_USAGE_EDITOR,
} from '../../../engine/object/property-info.ts';
import { type_of } from '../../../engine/variant/type-of.ts';
import { ENTER_TREE } from '../../main/node-notifications.ts';
import { AnimationMixer, GATHER, SET_RUNNING } from '../animation-mixer.ts';
import type { Playheads } from '../playhead.ts';
import type { TargetSet } from '../target-set.ts';
import { AnimationNode, type AnimationRootNode, CHILDREN, PARAMETERS, SOURCES } from './animation-node.ts';
import { NodeRun, PROCESS_RUN, type TreeFrame } from './node-run.ts';

const MEMBERS = {
  /** The node whose result is applied. */
  tree_root: property.object<AnimationRootNode>('AnimationRootNode'),
  /** The node whose properties and methods the transitions' expressions use. */
  advance_expression_base_node: property.node_path('.'),
  /** The player whose libraries and root node it uses. */
  anim_player: property.node_path().named('get_animation_player', 'set_animation_player'),
  /** Blends from the `RESET` animation and the rests, instead of sharing each property among its animations. */
  deterministic: property.bool(true).named('is_deterministic'),
  /** How discrete tracks blend: an `ANIMATION_CALLBACK_MODE_DISCRETE_*` constant. */
  callback_mode_discrete: property.int(2),
  /** Emitted when `anim_player` changes. */
  animation_player_changed: signal(),
};

/** What every node reports of its timing, as read-only parameters. */
const TIMING: Record<string, 'length' | 'position' | 'delta' | undefined> = {
  current_length: 'length',
  current_position: 'position',
  current_delta: 'delta',
};

export interface AnimationTree extends Members<typeof MEMBERS> {}

/** Blends animations through a graph of nodes, steered with `set('parameters/...', value)`. */
export class AnimationTree extends AnimationMixer {
  static {
    bind_class(AnimationTree, 'AnimationTree', MEMBERS);
  }

  /** The older name of `ANIMATION_CALLBACK_MODE_PROCESS_PHYSICS`. */
  static readonly ANIMATION_PROCESS_PHYSICS = 0;
  /** The older name of `ANIMATION_CALLBACK_MODE_PROCESS_IDLE`. */
  static readonly ANIMATION_PROCESS_IDLE = 1;
  /** The older name of `ANIMATION_CALLBACK_MODE_PROCESS_MANUAL`. */
  static readonly ANIMATION_PROCESS_MANUAL = 2;

  readonly #on_tree_changed = new Callable(this, () => {
    this.#stale = true;
  });
  readonly #on_player_changed = new Callable(this, () => this.#adopt_player());
  readonly #parameters = new Map<string, [run: NodeRun, name: string]>();
  /** By path. */
  #runs = new Map<string, NodeRun>();
  #root: NodeRun | null = null;
  #frame: TreeFrame | null = null;
  #player: AnimationMixer | null = null;
  #stale = true;
  #starting = true;

  override [GATHER](heads: Playheads, targets: TargetSet, delta: float): boolean {
    this.#build();
    const root = this.#root;
    if (!root) return false;
    this.#frame ??= { tree: this, heads, targets };
    this.#frame.heads = heads;
    this.#frame.targets = targets;
    root.frame = this.#frame;
    root.step = delta;
    root.seek = this.#starting ? 0 : -1;
    root.external = this.#starting = false;
    root.node[PROCESS_RUN](root);
    return true;
  }

  override [GET](name: string): unknown {
    this.#build();
    const parameter = this.#parameters.get(name);
    if (parameter) return parameter[0].values[parameter[1]];
    const split = name.lastIndexOf('/') + 1;
    const field = TIMING[name.slice(split)];
    return field ? this.#runs.get(name.slice(0, split))?.[field] : super[GET](name);
  }

  override [SET](name: string, value: unknown): boolean {
    if (name === 'process_callback') this.callback_mode_process = Number(value);
    if (!name.startsWith('parameters/')) return name === 'process_callback' || super[SET](name, value);
    this.#build();
    const parameter = this.#parameters.get(name);
    if (!parameter) {
      if (this.is_inside_tree())
        warn_once(`There is no "${name}" in ${this[DESCRIBE]()}. See get_property_list for its parameters.`);
      return false;
    }
    const [run, key] = parameter;
    if (run.node._is_parameter_read_only(key) && (key === 'playback' || this.is_inside_tree()))
      return key === 'playback';
    run.values[key] = value;
    return true;
  }

  override [PROPERTY_LIST](): PartialPropertyInfo[] {
    this.#build();
    const own = [...this.#parameters].map(([name, [run, key]]) => ({
      name,
      type: type_of(run.values[key]),
      usage: key === 'playback' ? PROPERTY_USAGE_EDITOR : PROPERTY_USAGE_DEFAULT,
    }));
    return [...super[PROPERTY_LIST](), ...own];
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === 'tree_root') this.#stale = true;
    if (name === 'tree_root' || name === 'active') this.#starting = true;
    if (name !== 'anim_player') return;
    this.#adopt_player();
    emit(this, 'animation_player_changed');
  }

  override [NOTIFY](what: int): void {
    if (what !== ENTER_TREE) return;
    this.#adopt_player();
    this[SET_RUNNING](true);
  }

  #adopt_player(): void {
    if (!this.is_inside_tree()) return;
    const named = String(this.anim_player) !== '';
    const player = named ? this.get_node_or_null(this.anim_player) : null;
    if (!(player instanceof AnimationMixer)) {
      if (named)
        push_error(
          `The anim_player "${this.anim_player}" of ${this[DESCRIBE]()} is no AnimationPlayer. Check the path.`,
        );
      return;
    }
    if (player !== this.#player) {
      if (this.#player?.[ALIVE]) this.#player.animation_list_changed.disconnect(this.#on_player_changed);
      player.animation_list_changed.connect(this.#on_player_changed);
      this.#player = player;
    }
    const root = player.get_node_or_null(player.root_node);
    if (root) this.root_node = this.get_path_to(root, true);
    this.set('libraries', player.get('libraries'));
  }

  /** Makes a run for each use of a node, keeping those that are still in place. */
  #build(): void {
    if (!this.#stale) return;
    this.#stale = false;
    const old = this.#runs;
    for (const { node } of old.values()) {
      if (node.tree_changed.is_connected(this.#on_tree_changed)) node.tree_changed.disconnect(this.#on_tree_changed);
    }
    this.#runs = new Map();
    this.#parameters.clear();
    this.#root = this.tree_root && this.#build_run(this.tree_root, 'parameters/', old, []);
  }

  #build_run(given: AnimationNode, path: string, old: Map<string, NodeRun>, above: AnimationNode[]): NodeRun {
    const node = above.includes(given) ? new AnimationNode() : given;
    if (node !== given)
      push_error(`"${path}" in ${this[DESCRIBE]()} contains itself, so it is left out. Use a duplicate.`);
    const known = old.get(path);
    const run = known?.node === node ? known : new NodeRun(node, path);
    this.#runs.set(path, run);
    if (!node.tree_changed.is_connected(this.#on_tree_changed)) node.tree_changed.connect(this.#on_tree_changed);
    const values = node[PARAMETERS]();
    for (const [key, initial] of Object.entries(values)) {
      const kept = known?.values[key];
      if (typeof kept === typeof initial) values[key] = kept;
      this.#parameters.set(path + key, [run, key]);
    }
    run.values = values;
    run.children.clear();
    for (const [name, child] of node[CHILDREN]())
      run.children.set(name, this.#build_run(child, `${path}${name}/`, old, [...above, node]));
    run.list.splice(0, Infinity, ...run.children.values());
    for (const [name, child] of run.children)
      child.inputs = node[SOURCES](name).map((source) => run.children.get(source));
    return run;
  }
}
