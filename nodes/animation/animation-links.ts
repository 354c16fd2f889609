import type { float, int } from '../../engine/numbers.ts';
import { GET, PROPERTY_LIST, SET } from '../../engine/object/hooks.ts';
import { type PartialPropertyInfo, storage_property } from '../../engine/object/property-info.ts';
import type { StringName } from '../../engine/variant/marks.ts';
import { NodePath, type NodePathLike } from '../../engine/variant/node-path.ts';
import { AnimationMixer } from './animation-mixer.ts';

const NEXT_PREFIX = 'next/';

/** The names that Godot 4.1 and earlier saved some properties under. */
const OLDER_NAMES: Record<string, string | undefined> = {
  playback_active: 'active',
  playback_speed: 'speed_scale',
  playback_process_mode: 'callback_mode_process',
  method_call_mode: 'callback_mode_method',
};

/** The part of `AnimationPlayer` that knows how one animation leads to another. */
export class AnimationLinks extends AnimationMixer {
  readonly #next = new Map<string, string>();
  /** By both names, joined by a colon, which no name has. */
  readonly #blend_times = new Map<string, float>();

  /** Queues `animation_to` whenever `animation_from` is played. */
  animation_set_next(animation_from: string, animation_to: string): void {
    this.#next.set(animation_from, animation_to);
  }

  /** The animation that is queued whenever this one is played, or an empty string. */
  animation_get_next(animation_from: string): StringName {
    return this.#next.get(animation_from) ?? '';
  }

  /** Sets the seconds of cross-fade from one animation to another. */
  set_blend_time(animation_from: string, animation_to: string, sec: float): void {
    if (sec > 0) this.#blend_times.set(`${animation_from}:${animation_to}`, sec);
    else this.#blend_times.delete(`${animation_from}:${animation_to}`);
  }

  /** The seconds of cross-fade that were set from one animation to another, or 0. */
  get_blend_time(animation_from: string, animation_to: string): float {
    return this.#blend_times.get(`${animation_from}:${animation_to}`) ?? 0;
  }

  /** The older name of `get_callback_mode_method`. */
  get_method_call_mode(): int {
    return this.callback_mode_method;
  }

  /** The older name of `set_callback_mode_method`. */
  set_method_call_mode(mode: int): void {
    this.callback_mode_method = mode;
  }

  /** The older name of `get_root_node`. */
  get_root(): NodePath {
    return NodePath.from(this.root_node);
  }

  /** The older name of `set_root_node`. */
  set_root(path: NodePathLike): void {
    this.root_node = path;
  }

  override [GET](name: string): unknown {
    if (name === 'blend_times') return [...this.#blend_times].flatMap(([names, time]) => [...names.split(':'), time]);
    return name.startsWith(NEXT_PREFIX) ? this.animation_get_next(name.slice(NEXT_PREFIX.length)) : super[GET](name);
  }

  override [SET](name: string, value: unknown): boolean {
    const current_name = OLDER_NAMES[name];
    if (current_name) this.set(current_name, value);
    else if (name.startsWith(NEXT_PREFIX)) this.animation_set_next(name.slice(NEXT_PREFIX.length), String(value));
    else if (name === 'blend_times' && Array.isArray(value)) {
      for (let i = 0; i < value.length; i += 3) this.set_blend_time(value[i], value[i + 1], value[i + 2]);
    } else return super[SET](name, value);
    return true;
  }

  override [PROPERTY_LIST](): PartialPropertyInfo[] {
    const names = [...[...this.#next.keys()].map((name) => NEXT_PREFIX + name), 'blend_times'];
    return [...super[PROPERTY_LIST](), ...names.map((name) => storage_property(name))];
  }
}
