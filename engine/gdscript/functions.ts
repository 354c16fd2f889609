import { Callable } from '../object/callable.ts';
import type { GodotObject } from '../object/godot-object.ts';
import type { AnyFunction } from '../object/method-lookup.ts';
import { SCRIPT_CALL } from '../variant/marks.ts';
import { convert_to, widen } from './conversions.ts';
import { callable_labels } from './script-info.ts';
import { result, type Variant } from './variant.ts';

type Caller = (target: unknown, args: readonly Variant[]) => Variant;

const signatures = new Map<string, { parameters: string[]; returns: string; converts: boolean }>();

function read_signature(signature: string): { parameters: string[]; returns: string; converts: boolean } {
  let found = signatures.get(signature);
  if (!found) {
    const [list, returns = 'Variant'] = signature.split('->').map((part) => part.trim());
    const parameters = list ? list.split(', ') : [];
    found = { parameters, returns, converts: parameters.some((type) => type !== 'Variant') };
    signatures.set(signature, found);
  }
  return found;
}

/** Has callables convert the arguments of `fn` to its parameter types, and keep the type of its result. */
export function sign_function<F extends AnyFunction>(fn: F, signature: string): F {
  const { parameters, returns, converts } = read_signature(signature);
  const call: Caller = (target, args) => {
    let given = args;
    if (converts) {
      for (let index = 0; index < args.length && index < parameters.length; index++) {
        const value = convert_to(args[index], parameters[index]);
        if (value !== args[index]) given = given.with(index, value);
      }
    }
    const value = Reflect.apply(fn, target, given);
    return returns === 'Variant' ? value : result(widen(value, returns));
  };
  return Object.assign(fn, { [SCRIPT_CALL]: call });
}

/**
 * A lambda. One that uses `self` has it as its `owner`, and so ends its connections with it. `signature` lists its
 * types where it has any: `'int, Variant -> float'`.
 */
export function lambda(owner: GodotObject | null, fn: AnyFunction, signature = '', name = ''): Callable {
  sign_function(name ? Object.defineProperty(fn, 'name', { value: name }) : fn, signature);
  return owner ? new Callable(owner, fn) : new Callable(fn);
}

/** A global or static function as a callable, which prints as `label`. */
export function function_callable(fn: AnyFunction, label: string, signature?: string): Callable {
  const callable = new Callable(signature === undefined ? fn : sign_function(fn, signature));
  callable_labels.set(callable, label);
  return callable;
}
