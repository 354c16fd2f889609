import { CONNECT_ONE_SHOT } from './connect-flags.ts';
import { type SignalResult, signal_result } from './coroutine.ts';
import type { GodotObject } from './godot-object.ts';
import { is_instance_valid } from './lifetime.ts';
import type { Signal } from './signal.ts';

const woken: { owner: GodotObject; resume: () => void }[] = [];
let resumed = 0;

/** A promise for the signal's next emission that never settles once `owner` is freed. */
export function await_for<A extends unknown[]>(owner: GodotObject, signal: Signal<A>): Promise<SignalResult<A>> {
  return new Promise((resolve) => {
    const wake = (...args: A): void => {
      if (woken.push({ owner, resume: () => resolve(signal_result(args)) }) === 1) queueMicrotask(resume_next);
    };
    signal.connect(owner, wake, CONNECT_ONE_SHOT);
  });
}

/** One at a time, each after the one before has run, since that one may free the next one's owner. */
function resume_next(): void {
  const { owner, resume } = woken[resumed++];
  if (is_instance_valid(owner)) resume();
  if (resumed < woken.length) queueMicrotask(resume_next);
  else {
    woken.length = 0;
    resumed = 0;
  }
}
