import { Resource } from '../../engine/io/resource.ts';
import { push_error } from '../../engine/log.ts';
import { EPSILON } from '../../engine/math/comparison.ts';
import { is_equal_approx } from '../../engine/math/scalar.ts';
import type { float, int } from '../../engine/numbers.ts';
import { DESCRIBE, GET, PROPERTY_CHANGED, PROPERTY_LIST, SET } from '../../engine/object/hooks.ts';
import { check_index } from '../../engine/object/index-check.ts';
import { type PartialPropertyInfo, storage_property } from '../../engine/object/property-info.ts';
import { NodePath, type NodePathLike } from '../../engine/variant/node-path.ts';
import { str } from '../../engine/variant/str.ts';
import { TRACK_NAMES, Track } from './track.ts';
import { read_track, track_fields, write_track } from './track-storage.ts';

/** An animation's tracks. */
export const TRACKS: unique symbol = Symbol('tracks');
/** `[TRACK](index, type?, key?)`: the track, or null with an error when it is missing, of another type, or lacks the key. */
export const TRACK: unique symbol = Symbol('track');
/** `[EDIT](target, changes)`: assigns to a track or a key, if there is one, and announces the change. */
export const EDIT: unique symbol = Symbol('edit');
/** A number that grows whenever an animation is edited. */
export const EDITS: unique symbol = Symbol('edits');

const TRACK_PROPERTY = /^tracks\/(\d+)\/(\w+)$/;

/** The part of `Animation` that is the same for every type of track. */
export class TrackList extends Resource {
  readonly [TRACKS]: Track[] = [];
  [EDITS]: int = 0;

  /** Adds a track of a `TYPE_*`, at the end unless a place is given, and returns its index. */
  add_track(type: int, at_position: int = -1): int {
    if (!check_index(this, 'track type', type, TRACK_NAMES.length)) return -1;
    const tracks = this[TRACKS];
    const index = at_position < 0 ? tracks.length : Math.min(at_position, tracks.length);
    tracks.splice(index, 0, new Track(type));
    this.emit_changed();
    return index;
  }

  /** Removes a track. */
  remove_track(track_idx: int): void {
    if (this[TRACK](track_idx)) this[TRACKS].splice(track_idx, 1);
    this.emit_changed();
  }

  /** How many tracks it has. */
  get_track_count(): int {
    return this[TRACKS].length;
  }

  /** The index of the track with that path and type, or -1. */
  find_track(path: NodePathLike, type: int): int {
    return this[TRACKS].findIndex((track) => track.type === type && track.path.equals(path));
  }

  /** Adds a copy of a track to another animation. */
  copy_track(track_idx: int, to_animation: TrackList): void {
    const track = this[TRACK](track_idx);
    if (track) to_animation[TRACKS].push(track.copy());
    to_animation.emit_changed();
  }

  /** A track's `TYPE_*`. */
  track_get_type(track_idx: int): int {
    return this[TRACK](track_idx)?.type ?? 0;
  }

  /** What a track animates, from the mixer's root node. */
  track_get_path(track_idx: int): NodePath {
    return this[TRACK](track_idx)?.path ?? new NodePath();
  }

  /** Sets what a track animates: `Door:position:y`, `Skeleton3D:Hips`. */
  track_set_path(track_idx: int, path: NodePathLike): void {
    this[EDIT](this[TRACK](track_idx), { path: NodePath.from(path) });
  }

  /** Whether a track plays. */
  track_is_enabled(track_idx: int): boolean {
    return this[TRACK](track_idx)?.enabled ?? false;
  }

  /** Sets whether a track plays. */
  track_set_enabled(track_idx: int, enabled: boolean): void {
    this[EDIT](this[TRACK](track_idx), { enabled });
  }

  /** Whether a track is marked as coming from a model file. */
  track_is_imported(track_idx: int): boolean {
    return this[TRACK](track_idx)?.imported ?? false;
  }

  /** Sets whether a track is marked as coming from a model file. */
  track_set_imported(track_idx: int, imported: boolean): void {
    this[EDIT](this[TRACK](track_idx), { imported });
  }

  /** A track's `INTERPOLATION_*` mode. */
  track_get_interpolation_type(track_idx: int): int {
    return this[TRACK](track_idx)?.interpolation ?? 0;
  }

  /** Sets a track's `INTERPOLATION_*` mode. */
  track_set_interpolation_type(track_idx: int, interpolation: int): void {
    this[EDIT](this[TRACK](track_idx), { interpolation });
  }

  /** Whether a looping track leads from its last key to its first. */
  track_get_interpolation_loop_wrap(track_idx: int): boolean {
    return this[TRACK](track_idx)?.loop_wrap ?? false;
  }

  /** Sets whether a looping track leads from its last key to its first. */
  track_set_interpolation_loop_wrap(track_idx: int, loop_wrap: boolean): void {
    this[EDIT](this[TRACK](track_idx), { loop_wrap });
  }

  /** Always false: tracks are never compressed. */
  track_is_compressed(_track_idx: int): boolean {
    return false;
  }

  /** Swaps two tracks. */
  track_swap(track_idx: int, with_idx: int): void {
    const [first, second] = [this[TRACK](track_idx), this[TRACK](with_idx)];
    if (first && second) this[EDIT](this[TRACKS], { [track_idx]: second, [with_idx]: first });
  }

  /** Swaps a track with the next one. */
  track_move_up(track_idx: int): void {
    if (track_idx + 1 < this[TRACKS].length) this.track_swap(track_idx, track_idx + 1);
  }

  /** Swaps a track with the one before it. */
  track_move_down(track_idx: int): void {
    if (track_idx > 0) this.track_swap(track_idx, track_idx - 1);
  }

  /** Moves a track to just before the one now at `to_idx`. */
  track_move_to(track_idx: int, to_idx: int): void {
    if (!this[TRACK](track_idx)) return;
    this[TRACKS].splice(to_idx > track_idx ? to_idx - 1 : to_idx, 0, ...this[TRACKS].splice(track_idx, 1));
    this.emit_changed();
  }

  /** Adds a key, or changes the one at that time, and returns its index. */
  track_insert_key(track_idx: int, time: float, key: unknown, transition: float = 1): int {
    const track = this[TRACK](track_idx);
    if (!track) return -1;
    const index = track.insert(time, key, transition);
    this.#keyed(track, key, index >= 0);
    return index;
  }

  /** Removes a key. */
  track_remove_key(track_idx: int, key_idx: int): void {
    this[TRACK](track_idx, -1, key_idx)?.remove(key_idx);
    this.emit_changed();
  }

  /** Removes the key at a time. */
  track_remove_key_at_time(track_idx: int, time: float): void {
    this.track_remove_key(track_idx, this.track_find_key(track_idx, time, 1));
  }

  /** The key at or before a time (at or after, with `backward`), or -1. `limit` skips keys outside the animation. */
  track_find_key(
    track_idx: int,
    time: float,
    find_mode: int = 0,
    limit: boolean = false,
    backward: boolean = false,
  ): int {
    const track = this[TRACK](track_idx);
    const key = (backward ? track?.key_after(time) : track?.key_before(time)) ?? -1;
    const found = track?.times[key];
    if (found === undefined || (limit && (found < 0 || found > Number(this.get('length')) + EPSILON))) return -1;
    return find_mode === 0 || found === time || (find_mode === 1 && is_equal_approx(found, time)) ? key : -1;
  }

  /** How many keys a track has. */
  track_get_key_count(track_idx: int): int {
    return this[TRACK](track_idx)?.times.length ?? -1;
  }

  /** A key's value. */
  track_get_key_value(track_idx: int, key_idx: int): unknown {
    return this[TRACK](track_idx, -1, key_idx)?.value(key_idx) ?? null;
  }

  /** Changes a key's value. */
  track_set_key_value(track_idx: int, key: int, value: unknown): void {
    const track = this[TRACK](track_idx, -1, key);
    if (track) this.#keyed(track, value, track.set_value(key, value));
  }

  /** A key's time. */
  track_get_key_time(track_idx: int, key_idx: int): float {
    return this[TRACK](track_idx, -1, key_idx)?.times[key_idx] ?? -1;
  }

  /** Moves a key, which may change its index. */
  track_set_key_time(track_idx: int, key_idx: int, time: float): void {
    const track = this[TRACK](track_idx, -1, key_idx);
    if (!track) return;
    const [value, transition] = [track.value(key_idx), track.transitions[key_idx]];
    track.remove(key_idx);
    this.track_insert_key(track_idx, time, value, transition);
  }

  /** The `ease` curve from a key to the next. */
  track_get_key_transition(track_idx: int, key_idx: int): float {
    return this[TRACK](track_idx, -1, key_idx)?.transitions[key_idx] ?? -1;
  }

  /** Sets the `ease` curve from a key to the next. */
  track_set_key_transition(track_idx: int, key_idx: int, transition: float): void {
    this[EDIT](this[TRACK](track_idx, -1, key_idx)?.transitions, { [key_idx]: transition });
  }

  override emit_changed(): void {
    this[EDITS]++;
    super.emit_changed();
  }

  [TRACK](index: int, type: int = -1, key?: int): Track | null {
    if (!check_index(this, 'track', index, this[TRACKS].length)) return null;
    const track = this[TRACKS][index];
    if (type < 0 || track.type === type)
      return key === undefined || check_index(this, 'key', key, track.times.length) ? track : null;
    push_error(
      `Track ${index} of ${this[DESCRIBE]()} is a ${TRACK_NAMES[track.type]} track. Use a ${TRACK_NAMES[type]} track.`,
    );
    return null;
  }

  [EDIT](target: unknown, changes: object): void {
    if (!target) return;
    Object.assign(target, changes);
    this.emit_changed();
  }

  override [PROPERTY_CHANGED](): void {
    this.emit_changed();
  }

  override [GET](name: string): unknown {
    const match = TRACK_PROPERTY.exec(name);
    const track = match && this[TRACKS][Number(match[1])];
    return track ? read_track(track, match[2]) : super[GET](name);
  }

  override [SET](name: string, value: unknown): boolean {
    const match = TRACK_PROPERTY.exec(name);
    if (!match) return super[SET](name, value);
    const index = Number(match[1]);
    if (match[2] === 'type')
      return index === this[TRACKS].length && this.add_track(TRACK_NAMES.indexOf(String(value))) >= 0;
    const track = this[TRACK](index);
    if (track && write_track(track, match[2], value)) this.emit_changed();
    else if (match[2] === 'compressed_track')
      push_error(
        `Track ${index} of ${this[DESCRIBE]()} is compressed, which is not supported. Import it without compression.`,
      );
    else if (track)
      push_error(
        `"${name}" of ${this[DESCRIBE]()} does not fit a ${TRACK_NAMES[track.type]} track. Save it again from Godot.`,
      );
    return true;
  }

  override [PROPERTY_LIST](): PartialPropertyInfo[] {
    const own = this[TRACKS].flatMap((track, i) =>
      track_fields(track).map((field) => storage_property(`tracks/${i}/${field}`)),
    );
    return [...super[PROPERTY_LIST](), ...own];
  }

  #keyed(track: Track, value: unknown, taken: boolean): void {
    if (taken) this.emit_changed();
    else
      push_error(
        `${str(value)} cannot be a key of the ${TRACK_NAMES[track.type]} track "${track.path}". Give a value of the track's type.`,
      );
  }
}
