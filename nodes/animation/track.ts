import type { Resource } from '../../engine/io/resource.ts';
import { EPSILON } from '../../engine/math/comparison.ts';
import { Quaternion } from '../../engine/math/quaternion.ts';
import { Vector3 } from '../../engine/math/vector3.ts';
import type { float, int } from '../../engine/numbers.ts';
import { dictionary_fields, to_dictionary } from '../../engine/variant/dictionary-fields.ts';
import { NodePath } from '../../engine/variant/node-path.ts';

export const VALUE_TRACK = 0;
export const POSITION_TRACK = 1;
export const ROTATION_TRACK = 2;
export const SCALE_TRACK = 3;
export const BLEND_SHAPE_TRACK = 4;
export const METHOD_TRACK = 5;
export const BEZIER_TRACK = 6;
export const AUDIO_TRACK = 7;
export const ANIMATION_TRACK = 8;

/** The names that scene files give the types. */
export const TRACK_NAMES = [
  'value',
  'position_3d',
  'rotation_3d',
  'scale_3d',
  'blend_shape',
  'method',
  'bezier',
  'audio',
  'animation',
];

/** How many numbers a key of each type has. A Bézier key is its value, then its two handles. */
const STRIDES = [0, 3, 4, 3, 1, 0, 5, 0, 0];

export interface MethodKey {
  method: string;
  args: unknown[];
}

export interface AudioKey {
  stream: Resource | null;
  start_offset: float;
  end_offset: float;
}

/** One track's settings and keys, in order of time. */
export class Track {
  readonly type: int;
  readonly stride: int;
  path = new NodePath();
  enabled = true;
  imported = false;
  interpolation: int = 1;
  loop_wrap = true;
  update_mode: int = 0;
  use_blend = true;
  times: float[] = [];
  transitions: float[] = [];
  /** The keys of a track with a stride, end to end. */
  numbers: float[] = [];
  /** The keys of a track with none. */
  values: unknown[] = [];

  constructor(type: int) {
    this.type = type;
    this.stride = STRIDES[type];
  }

  /** The last key at or before `time`, or -1. */
  key_before(time: float): int {
    let low = -1;
    let high = this.times.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.times[middle] <= time + EPSILON) low = middle;
      else high = middle;
    }
    return low;
  }

  /** The first key at or after `time`, or the number of keys. */
  key_after(time: float): int {
    const key = this.key_before(time);
    return key >= 0 && this.times[key] >= time - EPSILON ? key : key + 1;
  }

  /** A key as scripts see it. */
  value(key: int): unknown {
    if (this.type === METHOD_TRACK || this.type === AUDIO_TRACK) return to_dictionary(this.values[key] as object);
    return this.stride ? this.wrap(this.numbers, key * this.stride) : this.values[key];
  }

  /** The value that the numbers at `at` stand for. */
  wrap(numbers: ArrayLike<float>, at: int): unknown {
    if (this.stride === 1) return numbers[at];
    if (this.stride === 3) return new Vector3(numbers[at], numbers[at + 1], numbers[at + 2]);
    if (this.stride === 4) return new Quaternion(numbers[at], numbers[at + 1], numbers[at + 2], numbers[at + 3]);
    return Array.from({ length: this.stride }, (_, i) => numbers[at + i]);
  }

  /** Changes a key's value, and says whether the track takes such a value. */
  set_value(key: int, value: unknown): boolean {
    const parts = this.#unwrap(value);
    if (parts && this.stride) this.numbers.splice(key * this.stride, this.stride, ...(parts as float[]));
    else if (parts) this.values[key] = parts[0];
    return parts !== null;
  }

  /** Adds a key, or changes the one at that time. Returns its index, or -1 if the track takes no such value. */
  insert(time: float, value: unknown, transition: float): int {
    const parts = this.#unwrap(value);
    if (!parts) return -1;
    const key = this.key_after(time);
    if (key === this.key_before(time)) this.set_value(key, value);
    else {
      this.times.splice(key, 0, time);
      this.transitions.splice(key, 0, transition);
      if (this.stride) this.numbers.splice(key * this.stride, 0, ...(parts as float[]));
      else this.values.splice(key, 0, parts[0]);
    }
    return key;
  }

  remove(key: int): void {
    this.times.splice(key, 1);
    this.transitions.splice(key, 1);
    this.numbers.splice(key * this.stride, this.stride);
    this.values.splice(key, 1);
  }

  copy(): Track {
    const { times, transitions, numbers, values } = this;
    const keys = { times: [...times], transitions: [...transitions], numbers: [...numbers], values: [...values] };
    return Object.assign(new Track(this.type), this, keys);
  }

  #unwrap(value: unknown): unknown[] | null {
    switch (this.type) {
      case POSITION_TRACK:
      case SCALE_TRACK:
        return value instanceof Vector3 ? [value.x, value.y, value.z] : null;
      case ROTATION_TRACK:
        return value instanceof Quaternion ? [value.x, value.y, value.z, value.w] : null;
      case BLEND_SHAPE_TRACK:
        return typeof value === 'number' ? [value] : null;
      case BEZIER_TRACK:
        return Array.isArray(value) && value.length >= 5 ? value.slice(0, 5) : null;
      case METHOD_TRACK: {
        const { method, args = [] } = dictionary_fields<MethodKey>(value);
        return method ? [{ method, args }] : null;
      }
      case AUDIO_TRACK: {
        const { stream, start_offset = 0, end_offset = 0 } = dictionary_fields<AudioKey>(value);
        return stream === undefined ? null : [{ stream, start_offset, end_offset }];
      }
      default:
        return [value ?? null];
    }
  }
}
