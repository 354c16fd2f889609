import { push_error } from '../../engine/log.ts';
import { engine_state } from '../../engine/main/engine-state.ts';
import { MainLoop } from '../../engine/main/main-loop.ts';
import type { float, int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import type { GodotObject } from '../../engine/object/godot-object.ts';
import { ALIVE, NOTIFY } from '../../engine/object/hooks.ts';
import { type Members, property, signal } from '../../engine/object/members.ts';
import { set_interpolating } from '../3d/physics-interpolation.ts';
import { interpolation } from '../3d/transform-queues.ts';
import { running_tweens, start_tween } from '../animation/running-tweens.ts';
import type { Tween } from '../animation/tween.ts';
import type { PackedScene } from '../resources/packed-scene.ts';
import { queue_delete } from './delete-queue.ts';
import { FrameRunner } from './frame-runner.ts';
import type { Node } from './node.ts';
import { state_of } from './node-children.ts';
import { announce_pause } from './node-processing.ts';
import { STATE } from './node-state.ts';
import type { SceneTreeTimer } from './scene-tree-timer.ts';
import { TREE_STATE, TreeState } from './tree-state.ts';
import { Window } from './window.ts';

/** `tree[FRAME_RUNNER]`: what runs its frames. */
export const FRAME_RUNNER: unique symbol = Symbol('frame_runner');

/** `tree[EXIT_CODE]`: what `quit` was given. */
export const EXIT_CODE: unique symbol = Symbol('exit_code');

const MEMBERS = {
  /** Whether Godot quits when its window is closed. A page closes whatever this says. */
  auto_accept_quit: property.bool(true).named('is_auto_accept_quit').unsupported('a page cannot refuse to close.'),
  /** While true, collision shapes are drawn. */
  debug_collisions_hint: property.bool(false).named('is_debugging_collisions_hint'),
  /** While true, only the nodes whose process mode allows it process, and physics stands still. */
  paused: property.bool(false).named('is_paused', 'set_pause'),
  /** The scene that the `change_scene_*` methods replace. It must be a child of `root`. */
  current_scene: property.object<Node>('Node'),
  /** The topmost node, which stands for the canvas. */
  root: property.object<Window>('Node').read_only(),
  /** While true, moving nodes are drawn between their last two physics ticks. */
  physics_interpolation: property
    .bool(false)
    .named('is_physics_interpolation_enabled', 'set_physics_interpolation_enabled'),
  /** Emitted when a node is added, moved, renamed or removed. */
  tree_changed: signal(),
  /** Emitted when a new current scene is ready. */
  scene_changed: signal(),
  /** Emitted when a node's process mode changes. */
  tree_process_mode_changed: signal(),
  /** Emitted when a node enters the tree. */
  node_added: signal<[node: Node]>('node: Node'),
  /** Emitted when a node leaves the tree. */
  node_removed: signal<[node: Node]>('node: Node'),
  /** Emitted when a node in the tree is renamed. */
  node_renamed: signal<[node: Node]>('node: Node'),
  /** Emitted on each frame, before `_process`. */
  process_frame: signal(),
  /** Emitted on each physics tick, before `_physics_process`. */
  physics_frame: signal(),
};

export interface SceneTree extends Members<typeof MEMBERS> {
  /** The same as `root`. */
  get_root: () => Window;
}

/** The running game: its nodes, groups, timers and frames. `start` makes it. */
export class SceneTree extends MainLoop {
  static {
    bind_class(SceneTree, 'SceneTree', MEMBERS);
  }

  /** A group's nodes are reached at once, in tree order. */
  static readonly GROUP_CALL_DEFAULT = 0;
  /** They are reached in reverse tree order. */
  static readonly GROUP_CALL_REVERSE = 1;
  /** They are reached with the deferred calls. */
  static readonly GROUP_CALL_DEFERRED = 2;
  /** With `GROUP_CALL_DEFERRED`, the method is called once however often it is asked for in a frame. */
  static readonly GROUP_CALL_UNIQUE = 4;

  readonly [TREE_STATE]: TreeState = new TreeState(this);
  readonly [FRAME_RUNNER]: FrameRunner = new FrameRunner(this[TREE_STATE]);
  [EXIT_CODE]: int = 0;
  readonly #root = new Window();

  /** The topmost node, which stands for the canvas. */
  get root(): Window {
    return this.#root;
  }

  get physics_interpolation(): boolean {
    return interpolation.active !== null;
  }

  set physics_interpolation(enabled: boolean) {
    set_interpolating(this.#root[STATE], Boolean(enabled));
  }

  get paused(): boolean {
    return this[TREE_STATE].mode === 2;
  }

  set paused(paused: boolean) {
    if (Boolean(paused) === this.paused) return;
    this[TREE_STATE].mode = paused ? 2 : 1;
    announce_pause(this.#root[STATE]);
  }

  get current_scene(): Node | null {
    return this[TREE_STATE].current_scene?.node ?? null;
  }

  set current_scene(scene: Node | null) {
    const state = scene ? state_of(scene, 'current_scene') : null;
    if (state && state.parent?.node !== this.#root) push_error('The current scene must be a child of the root.');
    else this[TREE_STATE].current_scene = state;
  }

  /** Runs one whole frame of `delta` seconds, drawing included. For a tree started with `manual: true`. */
  step(delta: float = 1 / 60): void {
    if (!(delta >= 0 && delta < Infinity)) throw new RangeError(`step takes the seconds that passed, not ${delta}.`);
    this[FRAME_RUNNER].run(delta, false);
  }

  /** Frees every node and releases everything: at once, or if a frame is running, when it ends. */
  quit(exit_code: int = 0): void {
    this[EXIT_CODE] = exit_code;
    this[FRAME_RUNNER].quit();
  }

  /** A new tween that belongs to no node. */
  create_tween(): Tween {
    return start_tween();
  }

  /** The tweens that are running or paused. */
  get_processed_tweens(): Tween[] {
    return running_tweens();
  }

  /** A timer that emits `timeout` once. Unless told otherwise it counts frames, and goes on during a pause. */
  create_timer(
    time_sec: float,
    process_always: boolean = true,
    process_in_physics: boolean = false,
    ignore_time_scale: boolean = false,
  ): SceneTreeTimer {
    return this[FRAME_RUNNER].timers.add(time_sec, process_always, process_in_physics, ignore_time_scale);
  }

  /** How many nodes are in the tree. */
  get_node_count(): int {
    return this[TREE_STATE].node_count;
  }

  /** How many physics ticks have begun. */
  get_frame(): int {
    return engine_state.physics_frames;
  }

  /** Frees any object at the end of the current physics tick or frame. */
  queue_delete(obj: GodotObject): void {
    queue_delete(obj);
  }

  /** Whether any node in the tree is in the group. */
  has_group(name: string): boolean {
    return this[TREE_STATE].groups.has(name);
  }

  /** The group's nodes, in tree order. */
  get_nodes_in_group(group: string): Node[] {
    return this[TREE_STATE].members(group).map(({ node }) => node);
  }

  /** The first of them, or null. */
  get_first_node_in_group(group: string): Node | null {
    return this[TREE_STATE].members(group)[0]?.node ?? null;
  }

  /** How many of them there are. */
  get_node_count_in_group(group: string): int {
    return this[TREE_STATE].groups.get(group)?.size ?? 0;
  }

  /** Calls a method on each node of the group that has it. */
  call_group(group: string, method: string, ...args: unknown[]): void {
    this.call_group_flags(0, group, method, ...args);
  }

  /** Like `call_group`, with `GROUP_CALL_*` flags. */
  call_group_flags(flags: int, group: string, method: string, ...args: unknown[]): void {
    this[FRAME_RUNNER].group_calls.call(flags, group, method, args);
  }

  /** Sends a notification to each node of the group. */
  notify_group(group: string, notification: int): void {
    this.notify_group_flags(0, group, notification);
  }

  /** Like `notify_group`, with `GROUP_CALL_*` flags. */
  notify_group_flags(call_flags: int, group: string, notification: int): void {
    this[FRAME_RUNNER].group_calls.each(call_flags, group, '_notification', function () {
      this.notification(notification, (call_flags & SceneTree.GROUP_CALL_REVERSE) !== 0);
    });
  }

  /** Sets a property on each node of the group that has it. */
  set_group(group: string, property: string, value: unknown): void {
    this.set_group_flags(0, group, property, value);
  }

  /** Like `set_group`, with `GROUP_CALL_*` flags. */
  set_group_flags(call_flags: int, group: string, property: string, value: unknown): void {
    this[FRAME_RUNNER].group_calls.each(call_flags, group, property, function () {
      this.set(property, value);
    });
  }

  /** Takes the current scene out now. At the end of the frame, frees it and puts `node` in. Returns `OK` or an error. */
  change_scene_to_node(node: Node): int {
    return this[FRAME_RUNNER].scenes.to_node(node);
  }

  /** Like `change_scene_to_node`, with a new instance of a scene. */
  change_scene_to_packed(packed_scene: PackedScene): int {
    return this[FRAME_RUNNER].scenes.to_packed(packed_scene);
  }

  /** Like `change_scene_to_packed`, with the scene that was loaded from a path. */
  change_scene_to_file(path: string): int {
    return this[FRAME_RUNNER].scenes.to_file(path);
  }

  /** Changes to a new instance of the current scene's `PackedScene`, or else of its class. */
  reload_current_scene(): int {
    return this[FRAME_RUNNER].scenes.reload();
  }

  /** Frees the current scene now. */
  unload_current_scene(): void {
    this.current_scene?.free();
  }

  override [NOTIFY](what: int): void {
    const for_nodes = what >= MainLoop.NOTIFICATION_TRANSLATION_CHANGED;
    if (for_nodes && this.#root[ALIVE]) this.#root.propagate_notification(what);
  }
}
