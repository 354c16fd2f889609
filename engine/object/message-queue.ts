import { push_error } from '../log.ts';
import type { Callable } from './callable.ts';
import { INVOKE } from './hooks.ts';

/** The most deferred calls that one flush runs. Reaching it means that calls keep deferring more calls. */
const MAX_CALLS_PER_FLUSH = 1_000_000;

let queue: { callable: Callable; args: readonly unknown[] }[] = [];
let flushing = false;

/** Queues a call for the next flush. */
export function defer(callable: Callable, args: readonly unknown[]): void {
  queue.push({ callable, args });
}

/** Runs the deferred calls in order, with those that they defer in turn. Calls on freed objects are dropped. */
export function flush_deferred_calls(): void {
  if (flushing) return;
  flushing = true;
  let count = 0;
  while (queue.length > 0) {
    const batch = queue;
    queue = [];
    if (count >= MAX_CALLS_PER_FLUSH) {
      push_error(
        `More than ${MAX_CALLS_PER_FLUSH} deferred calls in one frame; the rest were dropped, starting with ` +
          `${batch[0].callable}. A call that defers itself never lets the frame end: wait for process_frame instead.`,
      );
      break;
    }
    count += batch.length;
    for (const { callable, args } of batch) callable[INVOKE](args);
  }
  flushing = false;
}

/** Drops the calls that have not run. */
export function clear_deferred_calls(): void {
  queue = [];
}
