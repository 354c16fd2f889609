import { push_error } from '../../engine/log.ts';
import { EPSILON } from '../../engine/math/comparison.ts';
import { clampf } from '../../engine/math/scalar.ts';
import type { float, int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { emit } from '../../engine/object/connections.ts';
import { DESCRIBE, NOTIFY } from '../../engine/object/hooks.ts';
import type { Members } from '../../engine/object/members.ts';
import type { StringName } from '../../engine/variant/marks.ts';
import { READY } from '../main/node-notifications.ts';
import { AnimationLinks } from './animation-links.ts';
import { APPLIED, GATHER, MIX, RELEASE, SET_RUNNING } from './animation-mixer.ts';
import { PLAYER_MEMBERS } from './animation-player-members.ts';
import { ANIMATIONS, ANIMATIONS_CHANGED } from './library-holder.ts';
import { Playback } from './playback.ts';
import type { Playheads } from './playhead.ts';
import type { TargetSet } from './target-set.ts';
import { TRACKS } from './track-list.ts';

export interface AnimationPlayer extends Members<typeof PLAYER_MEMBERS> {}

/** Plays animations by name, one after another, with cross-fades. */
export class AnimationPlayer extends AnimationLinks {
  static {
    bind_class(AnimationPlayer, 'AnimationPlayer', PLAYER_MEMBERS);
  }

  /** The older name of `ANIMATION_CALLBACK_MODE_PROCESS_PHYSICS`. */
  static readonly ANIMATION_PROCESS_PHYSICS = 0;
  /** The older name of `ANIMATION_CALLBACK_MODE_PROCESS_IDLE`. */
  static readonly ANIMATION_PROCESS_IDLE = 1;
  /** The older name of `ANIMATION_CALLBACK_MODE_PROCESS_MANUAL`. */
  static readonly ANIMATION_PROCESS_MANUAL = 2;
  /** The older name of `ANIMATION_CALLBACK_MODE_METHOD_DEFERRED`. */
  static readonly ANIMATION_METHOD_CALL_DEFERRED = 0;
  /** The older name of `ANIMATION_CALLBACK_MODE_METHOD_IMMEDIATE`. */
  static readonly ANIMATION_METHOD_CALL_IMMEDIATE = 1;

  /** The assigned animation. After `stop` it is kept but not `#loaded`, so nothing fades out of it. */
  #current: Playback | null = null;
  #loaded = false;
  #playing = false;
  /** Whether the next frame is the first since `play`, which applies the starting time without moving. */
  #starting = false;
  #seek: 'none' | 'internal' | 'external' = 'none';
  /** The playback that reached its end in the frame in hand. */
  #ended: Playback | null = null;
  readonly #fading: Playback[] = [];
  #queue: string[] = [];

  get current_animation(): StringName {
    return this.#playing ? this.assigned_animation : '';
  }

  set current_animation(name: StringName) {
    if (name === '' || name === '[stop]') this.stop();
    else if (!this.#playing) this.play(name);
    else if (name !== this.assigned_animation) this.assigned_animation = name;
  }

  get assigned_animation(): StringName {
    return this.#current?.name ?? '';
  }

  set assigned_animation(name: StringName) {
    const speed = this.#current?.speed ?? 1;
    const animation = this.get_animation(name);
    if (animation && this.#playing) this.play(name, -1, speed, speed < 0);
    else if (animation) {
      this.#current = new Playback(name, animation);
      this.#loaded = true;
      emit(this, 'current_animation_changed', name);
    }
  }

  get current_animation_length(): float {
    return this.#current?.animation.length ?? 0;
  }

  get current_animation_position(): float {
    return this.#current?.position ?? 0;
  }

  /** Plays an animation, or resumes the assigned one. A negative `custom_blend` uses the blend times. */
  play(name: string = '', custom_blend: float = -1, custom_speed: float = 1, from_end: boolean = false): void {
    if (this.playback_auto_capture) {
      const { playback_auto_capture_transition_type: transition, playback_auto_capture_ease_type: ease_type } = this;
      this.play_with_capture(
        name,
        this.playback_auto_capture_duration,
        custom_blend,
        custom_speed,
        from_end,
        transition,
        ease_type,
      );
    } else this.play_section(name, -1, -1, custom_blend, custom_speed, from_end);
  }

  /** Plays an animation from its end to its start. */
  play_backwards(name: string = '', custom_blend: float = -1): void {
    this.play(name, custom_blend, -1, true);
  }

  /** Like `capture`, then `play`. A negative `duration` is the time up to the first captured key. */
  play_with_capture(
    name: string = '',
    duration: float = -1,
    custom_blend: float = -1,
    custom_speed: float = 1,
    from_end: boolean = false,
    trans_type: int = 0,
    ease_type: int = 0,
  ): void {
    const was_playing = this.#playing && (!name || name === this.assigned_animation);
    this.play_section(name, -1, -1, custom_blend, custom_speed, from_end);
    const current = this.#current;
    if (was_playing || !current?.animation.capture_included || (name && current.name !== name)) return;
    const waits = current.animation[TRACKS]
      .filter((track) => track.update_mode === 2 && track.times.length > 0)
      .map(({ times }) => (from_end ? current.position - times[times.length - 1] : times[0] - current.position));
    const time = duration < 0 ? Math.max(0, ...waits) : duration;
    if (time > 0) this.capture(current.name, time, trans_type, ease_type);
  }

  /** Plays the part of an animation between two times. A negative time stands for the animation's own start or end. */
  play_section(
    name: string = '',
    start_time: float = -1,
    end_time: float = -1,
    custom_blend: float = -1,
    custom_speed: float = 1,
    from_end: boolean = false,
  ): void {
    const animation = this.get_animation(name || this.assigned_animation);
    if (!animation || !this.#check_section(start_time, end_time)) return;
    const old = this.#current;
    const next = new Playback(name || this.assigned_animation, animation);
    const same = old?.name === next.name;
    Object.assign(next, { speed: custom_speed, section_start: start_time, section_end: end_time });
    const spent = !same || (from_end ? old.position <= next.start : old.position >= next.end);
    next.position = spent ? (from_end ? next.end : next.start) : old.position;
    if (!this.#ended) this.#queue = [];
    this.#current = next;
    if (!spent && this.#playing) return;
    if (old && this.#loaded) this.#fade_out(old, next.name, custom_blend);
    if (!same || !this.#playing) this[RELEASE](false);
    this.#loaded = true;
    if (!same) emit(this, 'current_animation_changed', next.name);
    else if (spent) this.#jump(next.position, true, true, 'internal');
    this.#seek = 'none';
    this.#starting = this.#playing = true;
    this[SET_RUNNING](true);
    emit(this, 'animation_started', next.name);
    const following = this.animation_get_next(next.name);
    if (this.has_animation(following)) this.queue(following);
  }

  /** Plays a section from its end to its start. */
  play_section_backwards(
    name: string = '',
    start_time: float = -1,
    end_time: float = -1,
    custom_blend: float = -1,
  ): void {
    this.play_section(name, start_time, end_time, custom_blend, -1, true);
  }

  /** Plays the part of an animation between two of its markers. */
  play_section_with_markers(
    name: string = '',
    start_marker: string = '',
    end_marker: string = '',
    custom_blend: float = -1,
    custom_speed: float = 1,
    from_end: boolean = false,
  ): void {
    this.play_section(
      name,
      this.#marker_time(name, start_marker),
      this.#marker_time(name, end_marker),
      custom_blend,
      custom_speed,
      from_end,
    );
  }

  /** Plays the part between two markers from its end to its start. */
  play_section_with_markers_backwards(
    name: string = '',
    start_marker: string = '',
    end_marker: string = '',
    custom_blend: float = -1,
  ): void {
    this.play_section_with_markers(name, start_marker, end_marker, custom_blend, -1, true);
  }

  /** Keeps the assigned animation between two times. */
  set_section(start_time: float = -1, end_time: float = -1): void {
    const current = this.#current;
    if (!current || !this.#check_section(start_time, end_time)) return;
    Object.assign(current, { section_start: start_time, section_end: end_time });
    current.position = clampf(current.position, current.start, current.end);
  }

  /** Keeps the assigned animation between two of its markers. */
  set_section_with_markers(start_marker: string = '', end_marker: string = ''): void {
    this.set_section(this.#marker_time('', start_marker), this.#marker_time('', end_marker));
  }

  /** Lets the whole animation play again. */
  reset_section(): void {
    this.set_section();
  }

  /** Whether only a part of the animation plays. */
  has_section(): boolean {
    return !!this.#current && (this.#current.section_start >= 0 || this.#current.section_end >= 0);
  }

  /** Where the part that plays starts. */
  get_section_start_time(): float {
    return this.#current?.start ?? -1;
  }

  /** Where the part that plays ends. */
  get_section_end_time(): float {
    return this.#current?.end ?? -1;
  }

  /** Plays an animation after those that are playing or waiting. */
  queue(name: string): void {
    if (this.#playing) this.#queue.push(name);
    else this.play(name);
  }

  /** The animations that are waiting. */
  get_queue(): string[] {
    return [...this.#queue];
  }

  /** Forgets the animations that are waiting. */
  clear_queue(): void {
    this.#queue = [];
  }

  /** Whether an animation is playing, even at speed 0. */
  is_playing(): boolean {
    return this.#playing;
  }

  /** `speed_scale` times the speed that `play` was given; 0 when not playing. */
  get_playing_speed(): float {
    return this.#playing ? this.speed_scale * (this.#current?.speed ?? 1) : 0;
  }

  /** Holds the animation where it is. */
  pause(): void {
    this[RELEASE](true);
    this.#fading.length = 0;
    this.#halt();
  }

  /** Stops and goes back to the start, which is applied unless `keep_state` is set. */
  stop(keep_state: boolean = false): void {
    this.#fading.length = 0;
    if (this.#loaded) this.#jump(this.#current?.start ?? 0, !keep_state, true, 'internal');
    if (this.#current) this.#current.speed = 1;
    this.#loaded = false;
    emit(this, 'current_animation_changed', '');
    this.pause();
  }

  /** Jumps to a time. `update` applies it now; `update_only` then calls no method and starts no sound. */
  seek(seconds: float, update: boolean = false, update_only: boolean = false): void {
    this.#jump(seconds, update, update_only, 'external');
  }

  override advance(delta: float): void {
    if (this.#starting) this[MIX](0);
    this[MIX](delta);
  }

  override [GATHER](heads: Playheads, _targets: TargetSet, delta: float): boolean {
    const current = this.#current;
    if (!current || !this.#loaded) return false;
    const { speed_scale } = this;
    const head = heads.add(current.animation);
    head.delta = this.#starting ? 0 : delta;
    head.seeked = this.#starting || this.#seek !== 'none';
    head.external = this.#seek === 'external';
    head.weight = this.#own_weight();
    current.advance(head, speed_scale);
    if (delta !== 0) this.#seek = 'none';
    this.#starting = false;
    this.#ended = current.at_end ? current : null;
    const fading = this.#fading;
    let kept = 0;
    if (current.at_end) head.weight = 1;
    for (let i = 0; !current.at_end && i < fading.length; i++) {
      const old = fading[i];
      old.weight -= Math.abs(speed_scale * delta) / old.fade_time;
      const fade = heads.add(old.animation);
      fade.delta = delta;
      fade.weight = Math.max(old.weight, EPSILON);
      old.advance(fade, speed_scale);
      if (old.weight > EPSILON) fading[kept++] = old;
    }
    if (fading.length !== kept) fading.length = kept;
    return true;
  }

  override [APPLIED](): void {
    const ended = this.#ended;
    if (!ended) return;
    const hands_over = ended === this.#current && this.#queue.length > 0;
    if (hands_over && ended.arrived) emit(this, 'animation_finished', ended.name);
    const following = ended === this.#current ? this.#queue.shift() : null;
    if (following) this.play(following);
    this.#ended = null;
    if (following && ended.arrived) emit(this, 'animation_changed', ended.name, following);
    if (following !== undefined) return;
    this.#halt();
    if (!ended.arrived) return;
    if (!hands_over) emit(this, 'animation_finished', ended.name);
    emit(this, 'current_animation_changed', '');
  }

  override [ANIMATIONS_CHANGED](): void {
    super[ANIMATIONS_CHANGED]();
    const animation = this[ANIMATIONS].get(this.assigned_animation);
    if (this.#current && animation) this.#current.animation = animation;
    else if (this.#current) {
      this.#current = null;
      this.pause();
    }
  }

  override [NOTIFY](what: int): void {
    if (what !== READY || !this.has_animation(this.autoplay)) return;
    this.play(this.autoplay);
    if (this.active) this[MIX](0);
  }

  #halt(): void {
    this.#playing = this.#starting = false;
    this.#queue = [];
    this[SET_RUNNING](false);
  }

  #own_weight(): float {
    let weight = 1;
    for (let i = 0; i < this.#fading.length; i++) weight -= this.#fading[i].weight;
    return Math.max(weight, 0);
  }

  #fade_out(old: Playback, to: string, custom_blend: float): void {
    const usual =
      this.get_blend_time(old.name, to) || this.get_blend_time('*', to) || this.get_blend_time(old.name, '*');
    old.fade_time = custom_blend >= 0 ? custom_blend : usual || this.playback_default_blend_time;
    old.weight = this.#own_weight();
    if (old.fade_time > 0) this.#fading.push(old);
    else this.#fading.length = 0;
  }

  #jump(time: float, update: boolean, update_only: boolean, kind: 'internal' | 'external'): void {
    if (!this.active) return;
    if (this.#starting) this[MIX](0);
    const current = this.#current;
    if (!current) return;
    const backward = time < current.position;
    current.position = time;
    this.#loaded = true;
    this.#seek = kind;
    if (!update) return;
    this[MIX](backward ? -0 : 0, update_only);
    this.#seek = 'none';
  }

  #marker_time(name: string, marker: string): float {
    return marker ? (this.get_animation(name || this.assigned_animation)?.get_marker_time(marker) ?? -1) : -1;
  }

  #check_section(start: float, end: float): boolean {
    if (start < 0 || end < 0 || start < end) return true;
    push_error(`A section of ${this[DESCRIBE]()} cannot run from ${start} to ${end}. Give a start before the end.`);
    return false;
  }
}
