import { disconnect_all } from './connections.ts';
import type { GodotObject } from './godot-object.ts';
import { invalidate } from './lifetime.ts';
import { notify } from './notifications.ts';
import { finish_init } from './script-init.ts';

export const NOTIFICATION_PREDELETE = 1;

/** The objects inside `free`, outermost first, and those of them that `cancel_free` has saved. */
const freeing: GodotObject[] = [];
const spared = new Set<GodotObject>();

/** Warns the object, then deletes it unless it was spared meanwhile. */
export function free_object(object: GodotObject): void {
  if (freeing.includes(object)) return;
  finish_init(object);
  freeing.push(object);
  try {
    notify(object, NOTIFICATION_PREDELETE, true);
  } finally {
    freeing.pop();
  }
  if (spared.delete(object)) return;
  disconnect_all(object);
  invalidate(object);
}

/** Saves an object that is inside `free_object`. */
export function spare_object(object: GodotObject): void {
  if (freeing.includes(object)) spared.add(object);
}
