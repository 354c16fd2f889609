import { engine_state } from '../main/engine-state.ts';
import { add_frame_hook } from '../main/frame-hooks.ts';
import { add_project_actions } from './action-table.ts';
import { cursor } from './dom/cursor.ts';
import { gamepads } from './dom/gamepad-source.ts';
import { listen_to_keyboard } from './dom/keyboard-source.ts';
import { motion_sensors } from './dom/motion-sensors.ts';
import { listen_to_mouse } from './dom/mouse-source.ts';
import { listen_to_touch } from './dom/touch-source.ts';
import { event_queue } from './event-queue.ts';

let listeners: AbortController | null = null;

/** Ends when the tree quits; undefined while no page is feeding input. */
export function page_signal(): AbortSignal | undefined {
  return listeners?.signal;
}

function listen_to_page(): void {
  const { canvas } = engine_state;
  if (!canvas || listeners) return;
  listeners = new AbortController();
  const { signal } = listeners;
  listen_to_keyboard(canvas, signal);
  listen_to_mouse(canvas, signal);
  listen_to_touch(canvas, signal);
  gamepads.listen(signal);
  cursor.attach(canvas, signal);
}

function begin_frame(): void {
  gamepads.poll();
  event_queue.flush();
}

function stop(): void {
  cursor.reset();
  motion_sensors.reset();
  listeners?.abort();
  listeners = null;
  event_queue.reset();
}

/** Feeds input to the running tree and to later ones. Calling it again changes nothing. */
export function start_input(): void {
  add_frame_hook('start', add_project_actions);
  add_frame_hook('start', listen_to_page);
  add_frame_hook('frame_start', begin_frame);
  add_frame_hook('quit', stop);
  listen_to_page();
}
