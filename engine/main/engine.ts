import { log_settings, push_error } from '../log.ts';
import type { float, int } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
import { GodotObject } from '../object/godot-object.ts';
import { type Members, property } from '../object/members.ts';
import { engine_state } from './engine-state.ts';
import type { MainLoop } from './main-loop.ts';

const MEMBERS = {
  /** While false, errors and warnings are not written to the console. */
  print_error_messages: property.bool(true).named('is_printing_error_messages'),
  /** While false, `print` writes nothing. */
  print_to_stdout: property.bool(true).named('is_printing_to_stdout'),
  /** How many physics ticks make a second. */
  physics_ticks_per_second: property.int(60),
  /** The most ticks that one frame runs to catch up. Past it, the game slows down. */
  max_physics_steps_per_frame: property.int(8),
  /** How far, in half ticks, physics may stray from real time to keep the ticks per frame steady. */
  physics_jitter_fix: property.float(0.5),
  /** The most frames in a second on a flat page; 0 for the display's rate. A headset sets its own. */
  max_fps: property.int(0),
  /** Multiplies the `delta` of every callback. */
  time_scale: property.float(1),
};

/** The version of Godot whose behaviour Pozzo follows. */
export interface VersionInfo {
  major: int;
  minor: int;
  patch: int;
  hex: int;
  status: string;
  build: string;
  hash: string;
  timestamp: int;
  string: string;
}

export interface EngineSingleton extends Members<typeof MEMBERS> {}

/** The type of `Engine`. */
export class EngineSingleton extends GodotObject {
  static {
    bind_class(EngineSingleton, 'Engine', MEMBERS);
  }

  readonly #singletons = new Map<string, GodotObject>();

  get print_error_messages(): boolean {
    return log_settings.errors;
  }

  set print_error_messages(enabled: boolean) {
    log_settings.errors = enabled;
  }

  get print_to_stdout(): boolean {
    return log_settings.output;
  }

  set print_to_stdout(enabled: boolean) {
    log_settings.output = enabled;
  }

  get physics_ticks_per_second(): int {
    return engine_state.physics_ticks_per_second;
  }

  set physics_ticks_per_second(rate: int) {
    set_count('physics_ticks_per_second', rate);
  }

  get max_physics_steps_per_frame(): int {
    return engine_state.max_physics_steps_per_frame;
  }

  set max_physics_steps_per_frame(count: int) {
    set_count('max_physics_steps_per_frame', count);
  }

  get physics_jitter_fix(): float {
    return engine_state.physics_jitter_fix;
  }

  set physics_jitter_fix(amount: float) {
    engine_state.physics_jitter_fix = Math.max(amount, 0);
  }

  get max_fps(): int {
    return engine_state.max_fps;
  }

  set max_fps(rate: int) {
    engine_state.max_fps = Math.max(Math.trunc(rate), 0);
  }

  get time_scale(): float {
    return engine_state.time_scale;
  }

  set time_scale(scale: float) {
    engine_state.time_scale = scale;
  }

  /** The running `SceneTree`, or null. */
  get_main_loop(): MainLoop | null {
    return engine_state.main_loop;
  }

  /** How many frames have ended since `start`. */
  get_process_frames(): int {
    return engine_state.process_frames;
  }

  /** How many physics ticks have begun since `start`. */
  get_physics_frames(): int {
    return engine_state.physics_frames;
  }

  /** How many frames have been drawn; 0 when headless. */
  get_frames_drawn(): int {
    return engine_state.frames_drawn;
  }

  /** How many frames ran in the last whole second. */
  get_frames_per_second(): float {
    return engine_state.frames_per_second;
  }

  /** How far this frame is from the last physics tick to the next, from 0 to 1. */
  get_physics_interpolation_fraction(): float {
    return engine_state.interpolation_fraction;
  }

  /** Whether a physics tick is running. */
  is_in_physics_frame(): boolean {
    return engine_state.in_physics_frame;
  }

  /** False: there is no editor. */
  is_editor_hint(): boolean {
    return false;
  }

  /** False: there is no editor. */
  is_embedded_in_editor(): boolean {
    return false;
  }

  /** `wasm32`, which is what scripts written for Godot's web export expect. */
  get_architecture_name(): string {
    return 'wasm32';
  }

  /** The version of Godot whose behaviour Pozzo follows. */
  get_version_info(): VersionInfo {
    const numbers = { major: 4, minor: 6, patch: 0, hex: 0x040600 };
    return { ...numbers, status: 'stable', build: 'pozzo', hash: '', timestamp: 0, string: '4.6-stable (pozzo)' };
  }

  /** Makes an object available to `get_singleton` under a name. */
  register_singleton(name: string, instance: GodotObject): void {
    if (this.#singletons.has(name)) push_error(`A singleton is named "${name}" already. Unregister it first.`);
    else this.#singletons.set(name, instance);
  }

  /** Undoes `register_singleton`. */
  unregister_singleton(name: string): void {
    if (this.get_singleton(name)) this.#singletons.delete(name);
  }

  /** Whether `register_singleton` was given that name. The engine's own singletons are imported instead. */
  has_singleton(name: string): boolean {
    return this.#singletons.has(name);
  }

  /** The object registered under that name. A missing one is reported. */
  get_singleton(name: string): GodotObject | null {
    const found = this.#singletons.get(name) ?? null;
    if (!found) push_error(`No singleton "${name}" is registered. Import the engine's own from 'pozzo'.`);
    return found;
  }

  /** The registered names. */
  get_singleton_list(): string[] {
    return [...this.#singletons.keys()];
  }
}

function set_count(name: 'physics_ticks_per_second' | 'max_physics_steps_per_frame', value: int): void {
  if (value >= 1 && Number.isFinite(value)) engine_state[name] = Math.trunc(value);
  else push_error(`Cannot set Engine.${name} to ${value}: it must be 1 or more.`);
}

/** Frame rates, frame counts and the speed of time. `quit` puts its settings back to their defaults. */
export const Engine: EngineSingleton = /* @__PURE__ */ new EngineSingleton();
