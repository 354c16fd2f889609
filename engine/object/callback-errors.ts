import { push_error } from '../log.ts';
import type { GodotObject } from './godot-object.ts';
import { DESCRIBE } from './hooks.ts';
import { is_instance_valid } from './lifetime.ts';

const reported = new WeakMap<object, Set<string>>();

/** The place that threw, without the message, which may differ on every frame. */
function origin_of(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.stack?.replace(String(error), '').trimStart().split('\n', 2).join() || error.message;
}

/**
 * Reports what a game's callback threw. A callback that keeps throwing from the same place is reported once.
 * `owner` is the object whose callback it is, or the function itself.
 */
export function report_exception(error: unknown, owner: GodotObject | object, callback: string): void {
  const seen = reported.get(owner) ?? new Set();
  const key = callback + origin_of(error);
  if (seen.has(key)) return;
  reported.set(owner, seen.add(key));
  const place = is_instance_valid(owner) ? `${callback} of ${owner[DESCRIBE]()}` : callback;
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  // V8 starts a stack with the message; other engines do not.
  const detail = stack.startsWith(String(error)) ? stack : `${String(error)}\n${stack}`.trimEnd();
  push_error(`Exception in ${place}: ${detail}`);
}
