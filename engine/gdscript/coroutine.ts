import { report_exception } from '../object/callback-errors.ts';
import { CONNECT_ONE_SHOT } from '../object/connect-flags.ts';
import { signal_result } from '../object/coroutine.ts';
import { is_freed, is_instance_valid } from '../object/lifetime.ts';
import { Signal } from '../object/signal.ts';
import { unmarked } from '../variant/marks.ts';
import { sign_function } from './functions.ts';
import { result, returned, type Variant } from './variant.ts';

type Steps<R> = Generator<unknown, R, Variant>;

/** What a function with an `await` returns: its result if it never had to wait, and otherwise the running call. */
export type Awaitable<R> = R | Coroutine<R>;

/** A call that is waiting. Scripts resume it inside `emit`, as Godot does; TypeScript can `await` it. */
export class Coroutine<R = Variant> {
  readonly #owner: object;
  readonly #steps: Steps<R>;
  readonly #waiting: ((value: Variant) => void)[] = [];
  #done = false;
  #value: Variant = null;

  private constructor(owner: object, steps: Steps<R>) {
    this.#owner = owner;
    this.#steps = steps;
  }

  /** Runs `steps` up to the first wait. */
  static start<R>(owner: object, steps: Steps<R>): Awaitable<R> {
    const call = new Coroutine(owner, steps);
    call.#resume(null);
    return call.#done ? result(call.#value) : call;
  }

  /** Makes the call awaitable. */
  // biome-ignore lint/suspicious/noThenProperty: TypeScript awaits translated functions.
  then(resolve: (value: R) => unknown): void {
    this.#when_done((value) => resolve(unmarked(value) as R));
  }

  toString(): string {
    return '<GDScriptFunctionState>';
  }

  #when_done(wake: (value: Variant) => void): void {
    if (this.#done) wake(this.#value);
    else this.#waiting.push(wake);
  }

  #resume(value: Variant, failed = false): void {
    if (is_freed(this.#owner)) return;
    try {
      const step = failed ? this.#steps.throw(value) : this.#steps.next(value);
      if (!step.done) {
        this.#wait(step.value);
        return;
      }
      this.#value = returned(step.value);
    } catch (error) {
      report_exception(error, this.#owner, 'a coroutine');
    }
    this.#done = true;
    for (const wake of this.#waiting.splice(0)) wake(this.#value);
  }

  #wait(awaited: unknown): void {
    const wake = (value: Variant): void => this.#resume(value ?? null);
    if (awaited instanceof Coroutine) awaited.#when_done(wake);
    else if (awaited instanceof Signal) {
      const handler = sign_function((...args: Variant[]) => wake(signal_result(args)), '');
      if (is_instance_valid(this.#owner)) awaited.connect(this.#owner, handler, CONNECT_ONE_SHOT);
      else if (!is_freed(this.#owner)) awaited.connect(handler, CONNECT_ONE_SHOT);
    } else (awaited as Promise<unknown>).then(wake, (error) => this.#resume(error, true));
  }
}

/** Runs the body of a function that has an `await`. It never resumes once `owner` is freed. */
export function coroutine<S extends object, R>(owner: S, body: (this: S) => Steps<R>): Awaitable<R> {
  return Coroutine.start(owner, body.call(owner));
}

/** `await value` is `yield* wait(value)`. It waits for a signal, a running call or a promise, and for nothing else. */
export function* wait(value: Variant): Steps<Variant> {
  return value instanceof Signal || value instanceof Coroutine || value instanceof Promise
    ? yield value
    : returned(value);
}
