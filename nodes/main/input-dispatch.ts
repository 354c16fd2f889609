import type { InputEvent } from '../../engine/input/input-event.ts';
import { input_hub } from '../../engine/input/input-hub.ts';
import type { int } from '../../engine/numbers.ts';
import { run_callback } from '../../engine/object/coroutine.ts';
import { INPUT, type NodeState, SHORTCUT_INPUT, STATE, UNHANDLED_INPUT, UNHANDLED_KEY_INPUT } from './node-state.ts';
import type { TreeState } from './tree-state.ts';
import type { Viewport } from './viewport.ts';

type InputStage = (viewport: Viewport, event: InputEvent) => void;

/** The stages of input that other features plug in. Each calls `set_input_as_handled` for an event that it takes. */
export const input_stages: {
  /** Sees every event before the nodes do. */
  first: InputStage | null;
  /** Controls, after `_input`. */
  gui: InputStage | null;
  /** Picking of physics objects, after `_unhandled_input`. */
  picking: InputStage | null;
} = { first: null, gui: null, picking: null };

type Callback = '_input' | '_shortcut_input' | '_unhandled_key_input' | '_unhandled_input';

export function listen_for_input(tree: TreeState, state: NodeState, flag: int, listening: boolean): void {
  tree.set_member(flag, state, listening);
  if (listening) input_hub.wake?.();
}

function is_open(viewport: Viewport): boolean {
  return viewport[STATE].tree !== null && !viewport.is_input_handled();
}

/** Offers the event to the viewport's listeners, last in the tree first, until one handles it. */
function offer(viewport: Viewport, event: InputEvent, flag: int, callback: Callback): void {
  const tree = viewport[STATE].tree;
  if (!tree) return;
  const listeners = tree.members(flag);
  for (let i = listeners.length - 1; i >= 0 && is_open(viewport); i--) {
    const { node, viewport: own, mode, flags } = listeners[i];
    if (own === viewport && mode & tree.mode && flags & flag) run_callback(node, node[callback], callback, event);
  }
}

export function dispatch_input(viewport: Viewport, event: InputEvent): void {
  input_stages.first?.(viewport, event);
  offer(viewport, event, INPUT, '_input');
  if (is_open(viewport)) input_stages.gui?.(viewport, event);
  dispatch_unhandled_input(viewport, event);
}

export function dispatch_unhandled_input(viewport: Viewport, event: InputEvent): void {
  const is_key = event.is_class('InputEventKey');
  if (is_key || event.is_class('InputEventJoypadButton') || event.is_class('InputEventShortcut')) {
    offer(viewport, event, SHORTCUT_INPUT, '_shortcut_input');
  }
  if (is_key) offer(viewport, event, UNHANDLED_KEY_INPUT, '_unhandled_key_input');
  offer(viewport, event, UNHANDLED_INPUT, '_unhandled_input');
  if (is_open(viewport)) input_stages.picking?.(viewport, event);
}
