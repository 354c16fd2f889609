import type { GodotObject } from '../../engine/object/godot-object.ts';
import { ALIVE } from '../../engine/object/hooks.ts';
import { extras_of } from '../../engine/object/object-extras.ts';

const queue: GodotObject[] = [];

/** Has the object freed at the end of the current physics tick or frame. */
export function queue_delete(object: GodotObject): void {
  extras_of(object).queued_for_deletion = true;
  queue.push(object);
}

/** Frees the queued objects, with those that they queue in turn. */
export function flush_delete_queue(): void {
  if (queue.length === 0) return;
  for (const object of queue) if (object[ALIVE]) object.free();
  queue.length = 0;
}
