import type { Script } from '../object/class-info.ts';
import type { GodotObject } from '../object/godot-object.ts';
import { is_instance_valid } from '../object/lifetime.ts';
import { sign_function } from './functions.ts';
import { member_key, type ScriptInfo, script_infos } from './script-info.ts';
import type { Variant } from './variant.ts';

const scripts = new Map<string, Script>();
const autoloads = new Map<string, GodotObject>();
/** The static set-up of classes that nothing has used yet, in the order in which they were defined. */
const unprepared = new Set<() => void>();

/** `static [STATIC_INIT]()`: sets the static variables that depend on other classes or on the engine. */
export const STATIC_INIT: unique symbol = Symbol('static_init');

/**
 * A module may be evaluated before the classes that it names, and before the engine runs. So static set-up waits until
 * the script is loaded or one of its static variables is touched.
 */
function defer_static_init(type: Variant): void {
  const steps = [STATIC_INIT, '_static_init'].filter((key) => Object.hasOwn(type, key));
  if (steps.length === 0) return;
  const saved = Object.getOwnPropertyDescriptors(type);
  const variables = Object.keys(type).filter((key) => key !== 'exported');
  const prepare = (): void => {
    if (!unprepared.delete(prepare)) return;
    for (const key of variables) Object.defineProperty(type, key, saved[key]);
    for (const key of steps) type[key]();
  };
  unprepared.add(prepare);
  for (const key of variables) {
    Object.defineProperty(type, key, {
      get() {
        prepare();
        return type[key];
      },
      set(value) {
        prepare();
        type[key] = value;
      },
    });
  }
}

/** Registers a translated class. */
export function script(type: Script, info: ScriptInfo): void {
  script_infos.set(type, info);
  scripts.set(info.path, type);
  Object.defineProperty(type, 'exported', { value: info.exported ?? [] });
  for (const [name, signature] of Object.entries(info.functions ?? {})) {
    const key = member_key(name);
    sign_function(Object.hasOwn(type.prototype, key) ? type.prototype[key] : Reflect.get(type, key), signature);
  }
  // The engine runs the _init of a base class by itself when that takes no arguments. Godot 4 leaves it to super().
  if (Object.hasOwn(type.prototype, '_init') && type.prototype._init.length === 0) {
    Object.defineProperty(type.prototype._init, 'length', { value: 1 });
  }
  defer_static_init(type);
}

/** The class of the script at a `res://` path, or null if its module has not been imported. */
export function script_at(path: string): Script | null {
  for (const prepare of unprepared) prepare();
  return scripts.get(path) ?? null;
}

/** A class that cannot be imported, because it and the class that uses it each need the other. */
export function late<T>(path: string): T {
  const found = scripts.get(path);
  if (!found) throw new Error(`The script ${path} is not loaded. Import its module before the game starts.`);
  return found as T;
}

/** Makes a node the autoload of that name. */
export function register_autoload(name: string, node: GodotObject): void {
  autoloads.set(name, node);
}

/** The autoload of that name. */
export function autoload<T = Variant>(name: string): T {
  const node = autoloads.get(name);
  if (is_instance_valid(node)) return node as T;
  throw new Error(`The autoload ${name} does not exist yet. Move it up the project's list, or use it from _ready on.`);
}

/** The value of a constant that is worked out on first use. It replaces the getter that asked. */
export function settle<T>(type: object, name: string, value: T): T {
  Object.defineProperty(type, name, { value });
  return value;
}

/** Stands where a script uses something that Pozzo lacks. */
export function unsupported(message: string): Variant {
  throw new Error(message);
}
