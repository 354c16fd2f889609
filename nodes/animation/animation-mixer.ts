import { warn_once } from '../../engine/log.ts';
import { Quaternion } from '../../engine/math/quaternion.ts';
import { Vector3 } from '../../engine/math/vector3.ts';
import type { float, int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { emit } from '../../engine/object/connections.ts';
import { ALIVE, DESCRIBE, NOTIFY, PROPERTY_CHANGED } from '../../engine/object/hooks.ts';
import { type Members, property, signal } from '../../engine/object/members.ts';
import { IDENTITY_POSE, ROTATION_AT, SCALE_AT } from '../3d/bone-rig.ts';
import { ENTER_TREE, EXIT_TREE, INTERNAL_PHYSICS_PROCESS, INTERNAL_PROCESS } from '../main/node-notifications.ts';
import type { Animation } from './animation.ts';
import { Blender } from './blender.ts';
import { Capture } from './capture.ts';
import { ANIMATIONS, ANIMATIONS_CHANGED, LibraryHolder } from './library-holder.ts';
import { PlayerTarget } from './playback-targets.ts';
import { Playheads } from './playhead.ts';
import { TargetSet } from './target-set.ts';

/** `[GATHER](heads, targets, delta)`: advances, adds the frame's playheads, and says whether there is anything to apply. */
export const GATHER: unique symbol = Symbol('gather');
/** `[APPLIED]()`: the frame's result has been written. */
export const APPLIED: unique symbol = Symbol('applied');
/** `[MIX](delta, update_only?)`: runs one frame. */
export const MIX: unique symbol = Symbol('mix');
/** `[SET_RUNNING](running)`: starts or stops mixing on each frame or tick. */
export const SET_RUNNING: unique symbol = Symbol('set_running');
/** `[RELEASE](sounds_too)`: stops what animation tracks started, and forgets the targets if the nodes have changed. */
export const RELEASE: unique symbol = Symbol('release');

const MEMBERS = {
  /** Whether it animates at all. */
  active: property.bool(true).named('is_active'),
  /** Blends from the `RESET` animation and the rests, instead of sharing each property among its animations. */
  deterministic: property.bool(false).named('is_deterministic'),
  /** Whether Godot's editor saves the scene with `RESET` applied. */
  reset_on_save: property.bool(true).named('is_reset_on_save_enabled', 'set_reset_on_save_enabled'),
  /** The node that track paths start from. */
  root_node: property.node_path('..'),
  /** The track whose movement is reported by `get_root_motion_*` instead of being applied. */
  root_motion_track: property.node_path(),
  /** Reports root motion in the direction that the track faces. */
  root_motion_local: property.bool(false).named('is_root_motion_local'),
  /** How many sounds each audio player may have at once. */
  audio_max_polyphony: property.int(32),
  /** When it advances: an `ANIMATION_CALLBACK_MODE_PROCESS_*` constant. */
  callback_mode_process: property.int(1),
  /** When method tracks call: an `ANIMATION_CALLBACK_MODE_METHOD_*` constant. */
  callback_mode_method: property.int(0),
  /** How discrete tracks blend: an `ANIMATION_CALLBACK_MODE_DISCRETE_*` constant. */
  callback_mode_discrete: property.int(1),
  /** Emitted when animations are added, removed or renamed. */
  animation_list_changed: signal(),
  /** Emitted when the libraries are replaced. */
  animation_libraries_updated: signal(),
  /** Emitted when an animation that does not loop reaches its end. */
  animation_finished: signal<[anim_name: string]>('anim_name: StringName'),
  /** Emitted when an animation starts. */
  animation_started: signal<[anim_name: string]>('anim_name: StringName'),
  /** Emitted when it forgets which nodes it animates. */
  caches_cleared: signal(),
  /** Emitted after each frame's result is written. */
  mixer_applied: signal(),
  /** Emitted by Godot's editor only. */
  mixer_updated: signal(),
};

export interface AnimationMixer extends Members<typeof MEMBERS> {}

/** What `AnimationPlayer` and `AnimationTree` share: it blends animations and writes the result to nodes. */
export class AnimationMixer extends LibraryHolder {
  static {
    bind_class(AnimationMixer, 'AnimationMixer', MEMBERS, { abstract: true });
  }

  /** Advances on each physics tick. */
  static readonly ANIMATION_CALLBACK_MODE_PROCESS_PHYSICS = 0;
  /** Advances on each frame. */
  static readonly ANIMATION_CALLBACK_MODE_PROCESS_IDLE = 1;
  /** Advances only by `advance`. */
  static readonly ANIMATION_CALLBACK_MODE_PROCESS_MANUAL = 2;
  /** Methods are called at the end of the frame step. */
  static readonly ANIMATION_CALLBACK_MODE_METHOD_DEFERRED = 0;
  /** Methods are called when their key is reached. */
  static readonly ANIMATION_CALLBACK_MODE_METHOD_IMMEDIATE = 1;
  /** A discrete track wins over a continuous one. */
  static readonly ANIMATION_CALLBACK_MODE_DISCRETE_DOMINANT = 0;
  /** A continuous track wins over a discrete one. */
  static readonly ANIMATION_CALLBACK_MODE_DISCRETE_RECESSIVE = 1;
  /** Discrete tracks blend like continuous ones that hold each key. */
  static readonly ANIMATION_CALLBACK_MODE_DISCRETE_FORCE_CONTINUOUS = 2;

  readonly #blender = new Blender(this);
  /** Null while a frame is using them: a key may call a method that seeks. */
  #heads: Playheads | null = null;
  #targets: TargetSet | null = null;
  #capture: Capture | null = null;
  #running = false;

  /** Override to change each sampled value before it is blended. `object_sub_idx` is the bone, or -1. */
  _post_process_key_value(
    _animation: Animation,
    _track: int,
    value: unknown,
    _object_id: int,
    _object_sub_idx: int,
  ): unknown {
    return value;
  }

  /** Moves on by `delta` seconds and applies the result now. */
  advance(delta: float): void {
    this[MIX](delta);
  }

  /** Fades from the present values of the animation's `UPDATE_CAPTURE` tracks to whatever plays. */
  capture(name: string, duration: float, trans_type: int = 0, ease_type: int = 0): void {
    const animation = this.get_animation(name);
    const root = this.get_node_or_null(this.root_node);
    this.#capture = animation && root && new Capture(animation, root, duration, trans_type, ease_type);
  }

  /** Looks the animated nodes up again on the next frame. */
  clear_caches(): void {
    for (const playback of this.#targets?.playbacks ?? []) playback.stop();
    this.#targets = this.#capture = null;
    this.#blender.motion.clear();
    emit(this, 'caches_cleared');
  }

  /** How far the root motion track moved in the last frame. */
  get_root_motion_position(): Vector3 {
    return this.#blender.motion.position;
  }

  /** How far the root motion track turned in the last frame. */
  get_root_motion_rotation(): Quaternion {
    return this.#blender.motion.rotation;
  }

  /** How much the root motion track's scale grew in the last frame. */
  get_root_motion_scale(): Vector3 {
    return this.#blender.motion.scale;
  }

  /** The root motion track's blended position. */
  get_root_motion_position_accumulator(): Vector3 {
    const [x, y, z] = this.#root_pose();
    return new Vector3(x, y, z);
  }

  /** The root motion track's blended rotation. */
  get_root_motion_rotation_accumulator(): Quaternion {
    const [x, y, z, w] = this.#root_pose().slice(ROTATION_AT);
    return new Quaternion(x, y, z, w);
  }

  /** The root motion track's blended scale. */
  get_root_motion_scale_accumulator(): Vector3 {
    const [x, y, z] = this.#root_pose().slice(SCALE_AT);
    return new Vector3(x, y, z);
  }

  /** The older name of `get_callback_mode_process`. */
  get_process_callback(): int {
    return this.callback_mode_process;
  }

  /** The older name of `set_callback_mode_process`. */
  set_process_callback(mode: int): void {
    this.callback_mode_process = mode;
  }

  [GATHER](_heads: Playheads, _targets: TargetSet, _delta: float): boolean {
    return false;
  }

  [APPLIED](): void {}

  [MIX](delta: float, update_only = false): void {
    const targets = this.#targets?.bones_match() ? this.#targets : this.#find_targets();
    if (!targets) return;
    const heads = this.#heads ?? new Playheads();
    this.#heads = null;
    heads.count = 0;
    const plays = this[GATHER](heads, targets, delta);
    if (plays) {
      if (this.#capture && !this.#capture.fade(heads, delta)) this.#capture = null;
      this.#blender.run(targets, heads, update_only);
    } else this.#blender.motion.clear();
    this.#heads = heads;
    if (plays && this[ALIVE]) emit(this, 'mixer_applied');
    if (plays && this[ALIVE]) this[APPLIED]();
  }

  [SET_RUNNING](running: boolean): void {
    this.#running = running;
    const mode = running && this.active ? this.callback_mode_process : -1;
    this.set_physics_process_internal(mode === AnimationMixer.ANIMATION_CALLBACK_MODE_PROCESS_PHYSICS);
    this.set_process_internal(mode === AnimationMixer.ANIMATION_CALLBACK_MODE_PROCESS_IDLE);
  }

  [RELEASE](sounds_too: boolean): void {
    const targets = this.#targets;
    if (!targets) return;
    for (const playback of targets.playbacks) if (sounds_too || playback instanceof PlayerTarget) playback.stop();
    if (sounds_too) this.#capture = null;
    if (!targets.nodes_match(this.get_node_or_null(this.root_node))) this.clear_caches();
  }

  override [ANIMATIONS_CHANGED](): void {
    if (this.#targets) this.clear_caches();
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === 'active' || name === 'callback_mode_process') this[SET_RUNNING](this.#running);
    if (['active', 'deterministic', 'root_node', 'root_motion_track'].includes(name)) this[ANIMATIONS_CHANGED]();
  }

  override [NOTIFY](what: int): void {
    if (what === INTERNAL_PROCESS) this[MIX](this.get_process_delta_time());
    else if (what === INTERNAL_PHYSICS_PROCESS) this[MIX](this.get_physics_process_delta_time());
    else if (what === ENTER_TREE || what === EXIT_TREE) this[ANIMATIONS_CHANGED]();
  }

  #root_pose(): Float64Array | readonly float[] {
    return this.#targets?.root_motion?.pose ?? IDENTITY_POSE;
  }

  #find_targets(): TargetSet | null {
    const root = this.get_node_or_null(this.root_node);
    if (!root)
      warn_once(
        `The root_node "${this.root_node}" of ${this[DESCRIBE]()} leads nowhere. Add it to a parent, or set the path.`,
      );
    this.#blender.deterministic = this.deterministic;
    this.#blender.post_processes = this._post_process_key_value !== AnimationMixer.prototype._post_process_key_value;
    this.#targets = root && new TargetSet(this, root, this[ANIMATIONS], String(this.root_motion_track));
    return this.#targets;
  }
}
