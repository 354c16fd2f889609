import { report_exception } from './callback-errors.ts';
import { has_script, script_overrides } from './class-info.ts';
import { follow_result } from './coroutine.ts';
import type { GodotObject } from './godot-object.ts';
import { CLASS_INFO } from './hooks.ts';
import { is_instance_valid } from './lifetime.ts';

/**
 * Objects whose `_init` has yet to run. A base constructor cannot call it: the script's fields are set up later and
 * would undo its work. So it runs when the engine next handles the object, or in a microtask at the latest.
 */
const waiting = new Set<GodotObject>();

export function schedule_init(object: GodotObject): void {
  if (waiting.size === 0) {
    queueMicrotask(() => {
      for (const late of waiting) finish_init(late);
    });
  }
  waiting.add(object);
}

/** Runs the script's `_init` unless it has run. Those of base scripts go first, when they need no arguments. */
export function finish_init(object: GodotObject, args: readonly unknown[] = []): void {
  if (waiting.size === 0 || !waiting.delete(object) || !is_instance_valid(object)) return;
  const [own, ...inherited] = script_overrides(object, '_init');
  try {
    for (const init of inherited.reverse()) if (init.length === 0) init.call(object);
    follow_result(Reflect.apply(own, object, args), object, '_init');
  } catch (error) {
    report_exception(error, object, '_init');
  }
}

/**
 * A class field such as `name = 'Player'` hides the engine's accessor instead of calling it. This hands each such
 * value to the engine, which is what its author meant.
 */
export function adopt_shadowing_fields(object: GodotObject): void {
  if (!has_script(object)) return;
  for (const [key, value] of Object.entries(object)) {
    if (!object[CLASS_INFO].properties.has(key)) continue;
    Reflect.deleteProperty(object, key);
    if (value !== undefined) Reflect.set(object, key, value);
  }
}
