import type { int } from '../numbers.ts';
import { run_callback } from './coroutine.ts';
import type { GodotObject } from './godot-object.ts';
import { ALIVE, CLASS_INFO, NOTIFY } from './hooks.ts';

type Handler = (this: GodotObject, what: int) => unknown;

/** The notification handlers of a class, base class first. */
interface Handlers {
  readonly all: Handler[];
  readonly has_script_handler: boolean;
}

const by_prototype = new WeakMap<object, Handlers>();

function handlers_of(object: GodotObject): Handlers {
  const prototype = Object.getPrototypeOf(object);
  let handlers = by_prototype.get(prototype);
  if (!handlers) {
    const all: Handler[] = [];
    let has_script_handler = false;
    for (let link = prototype; link !== Object.prototype; link = Object.getPrototypeOf(link)) {
      const key = Object.hasOwn(link, CLASS_INFO) ? NOTIFY : '_notification';
      if (!Object.hasOwn(link, key)) continue;
      all.unshift(link[key]);
      has_script_handler ||= key !== NOTIFY;
    }
    handlers = { all, has_script_handler };
    by_prototype.set(prototype, handlers);
  }
  return handlers;
}

/** Whether the object's script implements `_notification`. */
export function script_hears_notifications(object: GodotObject): boolean {
  return handlers_of(object).has_script_handler;
}

/** Sends a notification to every class in the object's chain: base class first, or last when `reversed`. */
export function notify(object: GodotObject, what: int, reversed = false): void {
  if (!object[ALIVE]) return;
  const { all } = handlers_of(object);
  const last = all.length - 1;
  for (let i = 0; i <= last && object[ALIVE]; i++) {
    run_callback(object, all[reversed ? last - i : i], '_notification', what);
  }
}
