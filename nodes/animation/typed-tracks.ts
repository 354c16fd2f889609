import type { Resource } from '../../engine/io/resource.ts';
import { Quaternion } from '../../engine/math/quaternion.ts';
import { Vector2 } from '../../engine/math/vector2.ts';
import { Vector3 } from '../../engine/math/vector3.ts';
import type { float, int } from '../../engine/numbers.ts';
import { KeyCursor } from './key-cursor.ts';
import {
  ANIMATION_TRACK,
  AUDIO_TRACK,
  type AudioKey,
  BEZIER_TRACK,
  BLEND_SHAPE_TRACK,
  METHOD_TRACK,
  type MethodKey,
  POSITION_TRACK,
  ROTATION_TRACK,
  SCALE_TRACK,
  VALUE_TRACK,
} from './track.ts';
import { EDIT, TRACK, TrackList } from './track-list.ts';

/** The part of `Animation` that differs with the type of track. */
export abstract class TypedTracks extends TrackList {
  /** Adds a key to a position track, and returns its index. */
  position_track_insert_key(track_idx: int, time: float, position: Vector3): int {
    return this.#insert(track_idx, POSITION_TRACK, time, position);
  }

  /** A position track's value at a time. */
  position_track_interpolate(track_idx: int, time_sec: float, backward: boolean = false): Vector3 {
    return this.#sample(track_idx, POSITION_TRACK, time_sec, backward, Vector3.ZERO);
  }

  /** Adds a key to a rotation track, and returns its index. */
  rotation_track_insert_key(track_idx: int, time: float, rotation: Quaternion): int {
    return this.#insert(track_idx, ROTATION_TRACK, time, rotation);
  }

  /** A rotation track's value at a time. */
  rotation_track_interpolate(track_idx: int, time_sec: float, backward: boolean = false): Quaternion {
    return this.#sample(track_idx, ROTATION_TRACK, time_sec, backward, Quaternion.IDENTITY);
  }

  /** Adds a key to a scale track, and returns its index. */
  scale_track_insert_key(track_idx: int, time: float, scale: Vector3): int {
    return this.#insert(track_idx, SCALE_TRACK, time, scale);
  }

  /** A scale track's value at a time. */
  scale_track_interpolate(track_idx: int, time_sec: float, backward: boolean = false): Vector3 {
    return this.#sample(track_idx, SCALE_TRACK, time_sec, backward, Vector3.ONE);
  }

  /** Adds a key to a blend shape track, and returns its index. */
  blend_shape_track_insert_key(track_idx: int, time: float, amount: float): int {
    return this.#insert(track_idx, BLEND_SHAPE_TRACK, time, amount);
  }

  /** A blend shape track's value at a time. */
  blend_shape_track_interpolate(track_idx: int, time_sec: float, backward: boolean = false): float {
    return this.#sample(track_idx, BLEND_SHAPE_TRACK, time_sec, backward, 0);
  }

  /** A value track's value at a time. */
  value_track_interpolate(track_idx: int, time_sec: float, backward: boolean = false): unknown {
    return this.#sample(track_idx, VALUE_TRACK, time_sec, backward, null);
  }

  /** A value track's `UPDATE_*` mode. */
  value_track_get_update_mode(track_idx: int): int {
    return this[TRACK](track_idx, VALUE_TRACK)?.update_mode ?? 0;
  }

  /** Sets a value track's `UPDATE_*` mode. */
  value_track_set_update_mode(track_idx: int, mode: int): void {
    this[EDIT](this[TRACK](track_idx, VALUE_TRACK), { update_mode: mode });
  }

  /** The method that a key calls. */
  method_track_get_name(track_idx: int, key_idx: int): string {
    return this.#key<MethodKey>(track_idx, METHOD_TRACK, key_idx)?.method ?? '';
  }

  /** The arguments that a key passes. */
  method_track_get_params(track_idx: int, key_idx: int): unknown[] {
    return [...(this.#key<MethodKey>(track_idx, METHOD_TRACK, key_idx)?.args ?? [])];
  }

  /** Adds a key to a Bézier track, and returns its index. A handle is a time and a value, relative to the key. */
  bezier_track_insert_key(
    track_idx: int,
    time: float,
    value: float,
    in_handle: Vector2 = Vector2.ZERO,
    out_handle: Vector2 = Vector2.ZERO,
  ): int {
    const key = [value, Math.min(in_handle.x, 0), in_handle.y, Math.max(out_handle.x, 0), out_handle.y];
    return this.#insert(track_idx, BEZIER_TRACK, time, key);
  }

  /** A Bézier track's value at a time. */
  bezier_track_interpolate(track_idx: int, time: float): float {
    const track = this[TRACK](track_idx, BEZIER_TRACK);
    return track ? this.#cursor(time, false).read_bezier(track) : 0;
  }

  /** A Bézier key's value. */
  bezier_track_get_key_value(track_idx: int, key_idx: int): float {
    return this.#bezier(track_idx, key_idx)?.[5 * key_idx] ?? 0;
  }

  /** Changes a Bézier key's value. */
  bezier_track_set_key_value(track_idx: int, key_idx: int, value: float): void {
    this[EDIT](this.#bezier(track_idx, key_idx), { [5 * key_idx]: value });
  }

  /** A Bézier key's arriving handle. */
  bezier_track_get_key_in_handle(track_idx: int, key_idx: int): Vector2 {
    const numbers = this.#bezier(track_idx, key_idx);
    return numbers ? new Vector2(numbers[5 * key_idx + 1], numbers[5 * key_idx + 2]) : Vector2.ZERO;
  }

  /** Sets a Bézier key's arriving handle. The ratio only matters in Godot's editor. */
  bezier_track_set_key_in_handle(track_idx: int, key_idx: int, { x, y }: Vector2, _ratio: float = 1): void {
    this[EDIT](this.#bezier(track_idx, key_idx), { [5 * key_idx + 1]: Math.min(x, 0), [5 * key_idx + 2]: y });
  }

  /** A Bézier key's leaving handle. */
  bezier_track_get_key_out_handle(track_idx: int, key_idx: int): Vector2 {
    const numbers = this.#bezier(track_idx, key_idx);
    return numbers ? new Vector2(numbers[5 * key_idx + 3], numbers[5 * key_idx + 4]) : Vector2.ZERO;
  }

  /** Sets a Bézier key's leaving handle. The ratio only matters in Godot's editor. */
  bezier_track_set_key_out_handle(track_idx: int, key_idx: int, { x, y }: Vector2, _ratio: float = 1): void {
    this[EDIT](this.#bezier(track_idx, key_idx), { [5 * key_idx + 3]: Math.max(x, 0), [5 * key_idx + 4]: y });
  }

  /** Adds a sound to an audio track, and returns its index. The offsets are seconds cut from each end. */
  audio_track_insert_key(
    track_idx: int,
    time: float,
    stream: Resource | null,
    start_offset: float = 0,
    end_offset: float = 0,
  ): int {
    return this.#insert(track_idx, AUDIO_TRACK, time, { stream, start_offset, end_offset });
  }

  /** The sound of an audio key. */
  audio_track_get_key_stream(track_idx: int, key_idx: int): Resource | null {
    return this.#key<AudioKey>(track_idx, AUDIO_TRACK, key_idx)?.stream ?? null;
  }

  /** Sets the sound of an audio key. */
  audio_track_set_key_stream(track_idx: int, key_idx: int, stream: Resource | null): void {
    this.#edit_audio(track_idx, key_idx, { stream });
  }

  /** The seconds cut from the start of a key's sound. */
  audio_track_get_key_start_offset(track_idx: int, key_idx: int): float {
    return this.#key<AudioKey>(track_idx, AUDIO_TRACK, key_idx)?.start_offset ?? 0;
  }

  /** Sets the seconds cut from the start of a key's sound. */
  audio_track_set_key_start_offset(track_idx: int, key_idx: int, start_offset: float): void {
    this.#edit_audio(track_idx, key_idx, { start_offset });
  }

  /** The seconds cut from the end of a key's sound. */
  audio_track_get_key_end_offset(track_idx: int, key_idx: int): float {
    return this.#key<AudioKey>(track_idx, AUDIO_TRACK, key_idx)?.end_offset ?? 0;
  }

  /** Sets the seconds cut from the end of a key's sound. */
  audio_track_set_key_end_offset(track_idx: int, key_idx: int, end_offset: float): void {
    this.#edit_audio(track_idx, key_idx, { end_offset });
  }

  /** Whether an audio track's volume follows its blend weight. */
  audio_track_is_use_blend(track_idx: int): boolean {
    return this[TRACK](track_idx, AUDIO_TRACK)?.use_blend ?? false;
  }

  /** Sets whether an audio track's volume follows its blend weight. */
  audio_track_set_use_blend(track_idx: int, enable: boolean): void {
    this[EDIT](this[TRACK](track_idx, AUDIO_TRACK), { use_blend: enable });
  }

  /** Adds a key that starts another player's animation, and returns its index. */
  animation_track_insert_key(track_idx: int, time: float, animation: string): int {
    return this.#insert(track_idx, ANIMATION_TRACK, time, animation);
  }

  /** The animation that a key starts. */
  animation_track_get_key_animation(track_idx: int, key_idx: int): string {
    return this.#key<string>(track_idx, ANIMATION_TRACK, key_idx) ?? '';
  }

  /** Sets the animation that a key starts. */
  animation_track_set_key_animation(track_idx: int, key_idx: int, animation: string): void {
    if (this[TRACK](track_idx, ANIMATION_TRACK)) this.track_set_key_value(track_idx, key_idx, animation);
  }

  #insert(index: int, type: int, time: float, key: unknown): int {
    return this[TRACK](index, type) ? this.track_insert_key(index, time, key) : -1;
  }

  #key<T>(index: int, type: int, key: int): T | undefined {
    return this[TRACK](index, type, key)?.values[key] as T | undefined;
  }

  #bezier(index: int, key: int): float[] | undefined {
    return this[TRACK](index, BEZIER_TRACK, key)?.numbers;
  }

  #edit_audio(index: int, key: int, changes: Partial<AudioKey>): void {
    const old = this.#key<AudioKey>(index, AUDIO_TRACK, key);
    if (old) this.track_set_key_value(index, key, { ...old, ...changes });
  }

  #cursor(time: float, backward: boolean): KeyCursor {
    return Object.assign(new KeyCursor(), {
      time,
      backward,
      length: this.get('length'),
      loop_mode: this.get('loop_mode'),
    });
  }

  #sample<T>(index: int, type: int, time: float, backward: boolean, fallback: T): T {
    const track = this[TRACK](index, type);
    const cursor = this.#cursor(time, backward);
    if (!track || !cursor.locate(track)) return fallback;
    if (!track.stride) return cursor.read_value(track) as T;
    const numbers = new Float64Array(track.stride);
    cursor.read_numbers(track, numbers, 0);
    return track.wrap(numbers, 0) as T;
  }
}
