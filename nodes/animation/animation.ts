import { push_error, warn_once } from '../../engine/log.ts';
import { Color } from '../../engine/math/color.ts';
import { EPSILON } from '../../engine/math/comparison.ts';
import { is_equal_approx } from '../../engine/math/scalar.ts';
import type { float, int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { DESCRIBE, GET, PROPERTY_LIST, SET } from '../../engine/object/hooks.ts';
import { type Members, property } from '../../engine/object/members.ts';
import { type PartialPropertyInfo, storage_property } from '../../engine/object/property-info.ts';
import { dictionary_fields, to_dictionary } from '../../engine/variant/dictionary-fields.ts';
import { EDIT, TRACKS } from './track-list.ts';
import { thin_track } from './track-thinning.ts';
import { TypedTracks } from './typed-tracks.ts';

const MEMBERS = {
  /** How long it lasts, in seconds. Keys after that are not played. */
  length: property.float(1),
  /** What happens at the end: a `LOOP_*` constant. */
  loop_mode: property.int(0),
  /** The spacing that Godot's editor snaps keys to. */
  step: property.float(0.033333335),
  /** Whether any value track has `UPDATE_CAPTURE`. */
  capture_included: property.bool(false).named('is_capture_included').read_only(),
};

interface Marker {
  name: string;
  time: float;
  color: Color;
}

export interface Animation extends Members<typeof MEMBERS> {}

/** Tracks of keys, each of which changes something over time. */
export class Animation extends TypedTracks {
  static {
    bind_class(Animation, 'Animation', MEMBERS);
  }

  /** Sets any property. */
  static readonly TYPE_VALUE = 0;
  /** Moves a node or a bone. */
  static readonly TYPE_POSITION_3D = 1;
  /** Turns a node or a bone. */
  static readonly TYPE_ROTATION_3D = 2;
  /** Scales a node or a bone. */
  static readonly TYPE_SCALE_3D = 3;
  /** Sets one of a mesh's blend shapes. */
  static readonly TYPE_BLEND_SHAPE = 4;
  /** Calls methods. */
  static readonly TYPE_METHOD = 5;
  /** Sets a number along a curve with handles. */
  static readonly TYPE_BEZIER = 6;
  /** Plays sounds on an audio player. */
  static readonly TYPE_AUDIO = 7;
  /** Starts animations on another player. */
  static readonly TYPE_ANIMATION = 8;
  /** Each key holds until the next. */
  static readonly INTERPOLATION_NEAREST = 0;
  /** Straight from key to key. */
  static readonly INTERPOLATION_LINEAR = 1;
  /** A smooth curve through the keys. */
  static readonly INTERPOLATION_CUBIC = 2;
  /** Linear, the shorter way round. */
  static readonly INTERPOLATION_LINEAR_ANGLE = 3;
  /** Cubic, the shorter way round. */
  static readonly INTERPOLATION_CUBIC_ANGLE = 4;
  /** The property is set every frame. */
  static readonly UPDATE_CONTINUOUS = 0;
  /** The property is set when a key is passed. */
  static readonly UPDATE_DISCRETE = 1;
  /** Continuous, starting from the property's present value. */
  static readonly UPDATE_CAPTURE = 2;
  /** Stops at the end. */
  static readonly LOOP_NONE = 0;
  /** Starts again at the end. */
  static readonly LOOP_LINEAR = 1;
  /** Turns back at each end. */
  static readonly LOOP_PINGPONG = 2;
  /** A step that passed neither end. */
  static readonly LOOPED_FLAG_NONE = 0;
  /** A step that passed the end. */
  static readonly LOOPED_FLAG_END = 1;
  /** A step that passed the start. */
  static readonly LOOPED_FLAG_START = 2;
  /** Finds the key in force at the time. */
  static readonly FIND_MODE_NEAREST = 0;
  /** Finds a key at about the time. */
  static readonly FIND_MODE_APPROX = 1;
  /** Finds a key at exactly the time. */
  static readonly FIND_MODE_EXACT = 2;

  #length: float = 1;
  #loop_mode: int = 0;
  /** In order of time. */
  #markers: Marker[] = [];

  get length(): float {
    return this.#length;
  }

  set length(seconds: float) {
    this.#length = Math.max(seconds, 0.001);
    this.emit_changed();
  }

  get loop_mode(): int {
    return this.#loop_mode;
  }

  set loop_mode(mode: int) {
    this.#loop_mode = mode;
    this.emit_changed();
  }

  get capture_included(): boolean {
    return this[TRACKS].some((track) => track.update_mode === Animation.UPDATE_CAPTURE);
  }

  /** Removes every track, and resets the length and the loop mode. */
  clear(): void {
    this[TRACKS].length = 0;
    this.#loop_mode = 0;
    this.length = 1;
  }

  /** Removes the keys that change the motion by less than the given shares. `precision` counts decimals. */
  optimize(allowed_velocity_err: float = 0.01, allowed_angular_err: float = 0.01, precision: int = 3): void {
    for (const track of this[TRACKS]) thin_track(track, allowed_velocity_err, allowed_angular_err, 0.1 ** precision);
    this.emit_changed();
  }

  /** Not supported: warns, and leaves the keys as they are. */
  compress(_page_size: int = 8192, _fps: int = 120, _split_tolerance: float = 4): void {
    warn_once('Animation.compress is not supported: the animation plays uncompressed. Use optimize to drop keys.');
  }

  /** Names a time, in place of any marker with that name or time. */
  add_marker(name: string, time: float): void {
    const others = this.#markers.filter((marker) => marker.name !== name && !is_equal_approx(marker.time, time));
    this.#markers = [...others, { name, time, color: Color.WHITE }].sort((a, b) => a.time - b.time);
  }

  /** Removes a marker. */
  remove_marker(name: string): void {
    this.#markers = this.#markers.filter((marker) => marker.name !== name);
  }

  /** Whether it has a marker of that name. */
  has_marker(name: string): boolean {
    return this.#markers.some((marker) => marker.name === name);
  }

  /** The markers' names, in order of time. */
  get_marker_names(): string[] {
    return this.#markers.map((marker) => marker.name);
  }

  /** The marker at a time, or an empty string. */
  get_marker_at_time(time: float): string {
    return this.#markers.find((marker) => is_equal_approx(marker.time, time))?.name ?? '';
  }

  /** The first marker after a time, or an empty string. */
  get_next_marker(time: float): string {
    return this.#markers.find((marker) => marker.time > time + EPSILON)?.name ?? '';
  }

  /** The last marker at or before a time, or an empty string. */
  get_prev_marker(time: float): string {
    return this.#markers.findLast((marker) => marker.time <= time + EPSILON)?.name ?? '';
  }

  /** A marker's time. */
  get_marker_time(name: string): float {
    return this.#marker(name)?.time ?? -1;
  }

  /** A marker's colour. */
  get_marker_color(name: string): Color {
    return this.#marker(name)?.color ?? Color.BLACK;
  }

  /** Sets a marker's colour. */
  set_marker_color(name: string, color: Color): void {
    this[EDIT](this.#marker(name), { color });
  }

  override [GET](name: string): unknown {
    return name === 'markers' ? this.#markers.map(to_dictionary) : super[GET](name);
  }

  override [SET](name: string, value: unknown): boolean {
    if (name !== 'markers' || !Array.isArray(value)) return super[SET](name, value);
    this.#markers = value.map((saved) => ({
      name: '',
      time: 0,
      color: Color.WHITE,
      ...dictionary_fields<Marker>(saved),
    }));
    this.#markers.sort((a, b) => a.time - b.time);
    return true;
  }

  override [PROPERTY_LIST](): PartialPropertyInfo[] {
    return [storage_property('markers'), ...super[PROPERTY_LIST]()];
  }

  #marker(name: string): Marker | undefined {
    const marker = this.#markers.find((other) => other.name === name);
    if (!marker) push_error(`There is no marker "${name}" in ${this[DESCRIBE]()}. Check has_marker first.`);
    return marker;
  }
}
