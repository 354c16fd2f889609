import type { InputEvent } from '../../engine/input/input-event.ts';
import { engine_state } from '../../engine/main/engine-state.ts';
import type { float } from '../../engine/numbers.ts';
import { run_callback } from '../../engine/object/coroutine.ts';
import { ALIVE, BEFORE_READY } from '../../engine/object/hooks.ts';
import type { Node } from './node.ts';
import { NodeConstants } from './node-constants.ts';
import { can_process, set_callback } from './node-processing.ts';
import * as states from './node-state.ts';
import { type NodeState, STATE } from './node-state.ts';

/** The callbacks of `Node`, which inherits them, and their switches. This is no engine class either. */
export abstract class NodeCallbacks extends NodeConstants {
  readonly [STATE]: NodeState = new states.NodeState(this as NodeCallbacks as Node);

  /** Override to act when the node enters the tree, before its children do. */
  _enter_tree(): void {}

  /** Override to act when the node and its children are first in the tree. */
  _ready(): void {}

  /** Override to act when the node is about to leave the tree, after its children have. */
  _exit_tree(): void {}

  /** Override to act on every frame. `delta` is in seconds. */
  _process(_delta: float): void {}

  /** Override to act on every physics tick. `delta` is in seconds. */
  _physics_process(_delta: float): void {}

  /** Override to see each input event first. Nodes are asked in reverse tree order. */
  _input(_event: InputEvent): void {}

  /** Override to see the key and gamepad button events that `_input` and the controls left. */
  _shortcut_input(_event: InputEvent): void {}

  /** Override to see the key events left after those. */
  _unhandled_key_input(_event: InputEvent): void {}

  /** Override to see the events that nothing else handled. */
  _unhandled_input(_event: InputEvent): void {}

  [BEFORE_READY](): void {}

  /** Turns `_process` on or off. Overriding it turns it on just before `_ready`, as for each callback below. */
  set_process(enable: boolean): void {
    set_callback(this[STATE], states.PROCESS, enable);
  }

  /** Whether `_process` is on. */
  is_processing(): boolean {
    return (this[STATE].flags & states.PROCESS) !== 0;
  }

  /** Turns `_physics_process` on or off. */
  set_physics_process(enable: boolean): void {
    set_callback(this[STATE], states.PHYSICS, enable);
  }

  /** Whether `_physics_process` is on. */
  is_physics_processing(): boolean {
    return (this[STATE].flags & states.PHYSICS) !== 0;
  }

  /** Turns `NOTIFICATION_INTERNAL_PROCESS` on or off. */
  set_process_internal(enable: boolean): void {
    set_callback(this[STATE], states.PROCESS_INTERNAL, enable);
  }

  /** Whether `NOTIFICATION_INTERNAL_PROCESS` is on. */
  is_processing_internal(): boolean {
    return (this[STATE].flags & states.PROCESS_INTERNAL) !== 0;
  }

  /** Turns `NOTIFICATION_INTERNAL_PHYSICS_PROCESS` on or off. */
  set_physics_process_internal(enable: boolean): void {
    set_callback(this[STATE], states.PHYSICS_INTERNAL, enable);
  }

  /** Whether `NOTIFICATION_INTERNAL_PHYSICS_PROCESS` is on. */
  is_physics_processing_internal(): boolean {
    return (this[STATE].flags & states.PHYSICS_INTERNAL) !== 0;
  }

  /** Turns `_input` on or off. */
  set_process_input(enable: boolean): void {
    set_callback(this[STATE], states.INPUT, enable);
  }

  /** Whether `_input` is on. */
  is_processing_input(): boolean {
    return (this[STATE].flags & states.INPUT) !== 0;
  }

  /** Turns `_shortcut_input` on or off. */
  set_process_shortcut_input(enable: boolean): void {
    set_callback(this[STATE], states.SHORTCUT_INPUT, enable);
  }

  /** Whether `_shortcut_input` is on. */
  is_processing_shortcut_input(): boolean {
    return (this[STATE].flags & states.SHORTCUT_INPUT) !== 0;
  }

  /** Turns `_unhandled_key_input` on or off. */
  set_process_unhandled_key_input(enable: boolean): void {
    set_callback(this[STATE], states.UNHANDLED_KEY_INPUT, enable);
  }

  /** Whether `_unhandled_key_input` is on. */
  is_processing_unhandled_key_input(): boolean {
    return (this[STATE].flags & states.UNHANDLED_KEY_INPUT) !== 0;
  }

  /** Turns `_unhandled_input` on or off. */
  set_process_unhandled_input(enable: boolean): void {
    set_callback(this[STATE], states.UNHANDLED_INPUT, enable);
  }

  /** Whether `_unhandled_input` is on. */
  is_processing_unhandled_input(): boolean {
    return (this[STATE].flags & states.UNHANDLED_INPUT) !== 0;
  }

  /** Whether it is in the tree, and its process mode lets it run now. */
  can_process(): boolean {
    return can_process(this[STATE]);
  }

  /** The seconds that this frame stands for; 0 outside the tree. */
  get_process_delta_time(): float {
    return this[STATE].tree ? engine_state.process_delta : 0;
  }

  /** The seconds that a physics tick stands for; 0 outside the tree. */
  get_physics_process_delta_time(): float {
    return this[STATE].tree ? engine_state.physics_delta : 0;
  }

  /** Whether `_ready` has been called. */
  is_node_ready(): boolean {
    return (this[STATE].flags & states.WAS_READY) !== 0;
  }

  /** Has `_ready` called again the next time that the node enters the tree. */
  request_ready(): void {
    this[STATE].flags &= ~states.WAS_READY;
  }
}

/** Turns on each callback that the node's script has, then calls `_ready`. */
export function call_ready(node: Node): void {
  const base = NodeCallbacks.prototype;
  const state = node[STATE];
  if (node._input !== base._input) set_callback(state, states.INPUT, true);
  if (node._shortcut_input !== base._shortcut_input) set_callback(state, states.SHORTCUT_INPUT, true);
  if (node._unhandled_key_input !== base._unhandled_key_input) set_callback(state, states.UNHANDLED_KEY_INPUT, true);
  if (node._unhandled_input !== base._unhandled_input) set_callback(state, states.UNHANDLED_INPUT, true);
  if (node._process !== base._process) set_callback(state, states.PROCESS, true);
  if (node._physics_process !== base._physics_process) set_callback(state, states.PHYSICS, true);
  run_callback(node, node[BEFORE_READY], '_ready');
  if (node[ALIVE]) run_callback(node, node._ready, '_ready');
}
