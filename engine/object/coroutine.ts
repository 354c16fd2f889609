import { type_of } from '../variant/type-of.ts';
import { TYPE_SIGNAL } from '../variant/variant-type.ts';
import { report_exception } from './callback-errors.ts';
import { CONNECT_ONE_SHOT } from './connect-flags.ts';
import { is_freed, is_instance_valid } from './lifetime.ts';
import type { Signal } from './signal.ts';

/** What `await` gives for a signal: nothing, its only argument, or an array of its arguments. */
export type SignalResult<A extends unknown[]> = A extends [] ? null : A extends [infer Only] ? Only : A;

export function signal_result<A extends unknown[]>(args: A): SignalResult<A> {
  return (args.length > 1 ? args : (args[0] ?? null)) as SignalResult<A>;
}

/**
 * Looks after what a game's callback returned. A promise has its rejection reported. A generator is run: each
 * `yield signal` resumes inside the `emit` call, as GDScript's `await` does, and never once `owner` is freed.
 */
export function follow_result(result: unknown, owner: object, callback: string): void {
  if (result instanceof Promise) result.catch((error) => report_exception(error, owner, callback));
  else if (is_generator(result)) resume(result, owner, callback, () => result.next());
}

function is_generator(value: unknown): value is Generator {
  return (value as Partial<Record<symbol, string>> | null | undefined)?.[Symbol.toStringTag] === 'Generator';
}

function resume(generator: Generator, owner: object, callback: string, advance: () => IteratorResult<unknown>): void {
  if (is_freed(owner)) return;
  const later = (next: () => IteratorResult<unknown>): void => resume(generator, owner, callback, next);
  try {
    let step = advance();
    for (; !step.done; step = generator.next(step.value)) {
      if (step.value instanceof Promise) {
        step.value.then(
          (value) => later(() => generator.next(value)),
          (error) => later(() => generator.throw(error)),
        );
        return;
      }
      if (type_of(step.value) === TYPE_SIGNAL) {
        const signal = step.value as Signal<unknown[]>;
        const wake = (...args: unknown[]): void => later(() => generator.next(signal_result(args)));
        if (is_instance_valid(owner)) signal.connect(owner, wake, CONNECT_ONE_SHOT);
        else if (!is_freed(owner)) signal.connect(wake, CONNECT_ONE_SHOT);
        return;
      }
    }
  } catch (error) {
    report_exception(error, owner, callback);
  }
}

/** Calls a game's method with at most one argument. What it throws is reported, and the caller carries on. */
export function run_callback<O extends object, A>(
  owner: O,
  method: (this: O, argument: A) => unknown,
  callback: string,
  argument?: A,
): void {
  try {
    const result = argument === undefined ? (method as (this: O) => unknown).call(owner) : method.call(owner, argument);
    if (result !== undefined) follow_result(result, owner, callback);
  } catch (error) {
    report_exception(error, owner, callback);
  }
}
