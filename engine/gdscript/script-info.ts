import type { Callable } from '../object/callable.ts';

/** What a translated class says about itself, for the code that meets it without knowing its type. */
export interface ScriptInfo {
  /** Its `res://` path; an inner class adds `::Name`. */
  path: string;
  /** Its `class_name`. */
  name?: string;
  /** Its `@export` variables. */
  exported?: string[];
  /** The types of the variables that need a mark or a conversion: `speed: 'float'`. */
  variables?: Record<string, string>;
  /** The same for functions: `hit: 'int, Variant -> float'`. */
  functions?: Record<string, string>;
  /** Its inner classes. */
  classes?: Record<string, unknown>;
}

export const script_infos: WeakMap<object, ScriptInfo> = new WeakMap();
export const callable_labels: WeakMap<Callable, string> = new WeakMap();

export function script_info(script: object): ScriptInfo | undefined {
  return script_infos.get(script);
}

/** How a callable prints, where it stands for a global or static function. */
export function callable_label(callable: Callable): string | undefined {
  return callable_labels.get(callable);
}

/** The declared type of a script's variable, if its class lists one. */
export function variable_type(script: object | null, name: string): string | undefined {
  for (let link = script; link; link = Object.getPrototypeOf(link)) {
    const variables = script_infos.get(link)?.variables;
    if (variables && Object.hasOwn(variables, name)) return variables[name];
  }
  return undefined;
}

/** Names that JavaScript gives a meaning on every object or class. */
const TAKEN = /^(__proto__|constructor|prototype|then|toString|toJSON|valueOf|hasOwnProperty|to_signal|exported)$/;

/** The JavaScript property for a member of a script. */
export function member_key(name: string): string {
  return TAKEN.test(name) ? `${name}$` : name;
}
