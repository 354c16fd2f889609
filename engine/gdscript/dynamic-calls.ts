import { Callable } from '../object/callable.ts';
import { ALIVE, CLASS_INFO } from '../object/hooks.ts';
import { freed_error } from '../object/lifetime.ts';
import { Signal } from '../object/signal.ts';
import { apply_function, NameMark, SCRIPT_CALL, unmarked } from '../variant/marks.ts';
import * as Arrays from './collections/arrays.ts';
import * as Dictionaries from './collections/dictionaries.ts';
import { widen } from './conversions.ts';
import { from_engine, plain } from './engine-values.ts';
import { function_callable } from './functions.ts';
import { Objects, static_owner } from './members.ts';
import { member_key, script_info } from './script-info.ts';
import { script_method } from './script-methods.ts';
import * as Strings from './strings/index.ts';
import { result, returned, type_name, type Variant } from './variant.ts';

/** The engine's methods that hand their arguments on to a script, and so take them with their marks. */
export const FORWARDING_METHODS =
  /^(call|callv|call_deferred|bind|bindv|emit|emit_signal|new|call_group|call_group_flags|propagate_call)$/;

function table_for(value: Variant, name: string): Variant {
  if (typeof value === 'string' || value instanceof NameMark) return Strings;
  if (Array.isArray(value)) return Arrays;
  if (value instanceof Map) return Dictionaries;
  return value?.[ALIVE] && Object.hasOwn(Objects, name) && is_engine_method(value, name) ? Objects : null;
}

function is_engine_method(object: Variant, key: string): boolean {
  return object[key] === object[CLASS_INFO].type.prototype[key];
}

function call_builtin(table: Variant, self: Variant, name: string, args: Variant[]): Variant {
  if (!Object.hasOwn(table, name)) throw no_method(self, name);
  const given = table === Strings && name !== 'format' ? args.map(unmarked) : args;
  const value = table[name](unmarked(self), ...given) ?? null;
  return /^(to_float|similarity|decode_(half|float|double))$/.test(name) ? widen(value, 'float') : value;
}

function no_method(value: Variant, name: string): Error {
  if (value?.[ALIVE] === false) return freed_error(`call "${name}"`);
  return new TypeError(
    `Cannot call "${name}" on ${value === null ? 'null' : `a ${type_name(value)}, which has no such method`}.`,
  );
}

function invoke(self: Variant, name: string, args: Variant[], engine_type?: string): Variant {
  const table = table_for(self, name);
  if (table) return call_builtin(table, self, name, args);
  const key = member_key(name);
  const is_class = typeof self === 'function';
  const holder = is_class
    ? static_owner(self, key)
    : self?.[ALIVE] && !(key in self)
      ? static_owner(self.constructor, key)
      : self;
  const method = holder?.[key];
  if (typeof method !== 'function') {
    const value = is_class ? script_method(self, name, args) : undefined;
    if (value === undefined) throw no_method(self, name);
    return value;
  }
  const target = is_class || holder === self ? self : self.constructor;
  if (is_class && name === 'new') return construct(self, args);
  if (FORWARDING_METHODS.test(name) && !method[SCRIPT_CALL]) {
    const is_first_a_name = !(self instanceof Callable || self instanceof Signal);
    return returned(method.apply(target, is_first_a_name ? [unmarked(args[0]), ...args.slice(1)] : args));
  }
  const is_scripted =
    typeof holder === 'function' ? script_info(holder) : holder[ALIVE] && !is_engine_method(holder, key);
  if (is_scripted) return returned(apply_function(method, target, args));
  return widen(
    from_engine(
      method.apply(
        target,
        args.map((arg) => plain(arg)),
      ),
    ),
    engine_type,
  );
}

function construct(type: Variant, args: Variant[]): Variant {
  return type.new(...args.map((arg) => (type.prototype._init[SCRIPT_CALL] ? arg : unmarked(arg))));
}

/** `self.name(...args)`, where the type of `self` is known only at run time. */
export function call(self: Variant, name: string, ...args: Variant[]): Variant {
  return invoke(self, name, args);
}

/** Like `call`, for a name that the engine's classes give to methods that return a float. */
export function call_float(self: Variant, name: string, ...args: Variant[]): Variant {
  const is_int = /_squared|area/.test(name) && type_name(self).endsWith('i');
  return invoke(self, name, args, is_int ? 'int' : 'float');
}

/** The named method of any value as a callable, or `undefined`. */
export function method_of(self: Variant, name: string): Callable | undefined {
  const table = table_for(self, name);
  const method = table ? Object.hasOwn(table, name) && table[name] : self?.[member_key(name)];
  if (typeof method !== 'function' || (!table && name in Object.prototype)) return undefined;
  if (self[ALIVE]) return new Callable(self, member_key(name));
  const fn = (...args: Variant[]): Variant => result(call(self, name, ...args));
  Object.defineProperties(fn, { name: { value: name }, length: { value: method.length - (table ? 1 : 0) } });
  const owner = typeof self !== 'function' ? type_name(self) : script_info(self) ? 'GDScript' : 'GDScriptNativeClass';
  if (typeof self !== 'function') return function_callable(fn, `${owner}::${name}`, '');
  // One callable for each static function, so that it can be disconnected again.
  if (!statics.has(self)) statics.set(self, new Map());
  const known = statics.get(self) as Map<string, Callable>;
  if (!known.has(name)) known.set(name, function_callable(fn, `${owner}::${name}`, ''));
  return known.get(name);
}

const statics = new WeakMap<object, Map<string, Callable>>();

/** `Callable.create(self, name)`. */
export function method(self: Variant, name: string): Callable {
  return method_of(self, name) ?? (self?.[ALIVE] ? new Callable(self, name) : new Callable());
}
