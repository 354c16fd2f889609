import { EPSILON } from '../../engine/math/comparison.ts';
import {
  bezier_interpolate,
  cubic_interpolate_angle_in_time,
  cubic_interpolate_in_time,
  ease,
  lerp_angle,
} from '../../engine/math/interpolation.ts';
import { Quaternion } from '../../engine/math/quaternion.ts';
import { clampi, fposmod, posmod, TAU } from '../../engine/math/scalar.ts';
import type { float, int } from '../../engine/numbers.ts';
import { slerp_into } from './rotation-mixing.ts';
import { type Track, VALUE_TRACK } from './track.ts';
import { by_parts, mix_values } from './value-mixing.ts';

const NEAREST = 0;
const CUBIC = 2;
const LINEAR_ANGLE = 3;
const CUBIC_ANGLE = 4;

/** A place in an animation. `locate` finds the keys of a track around it, and the other methods read between them. */
export class KeyCursor {
  time: float = 0;
  length: float = 0;
  /** The `Animation.LOOP_*` that says what lies beyond the first and last keys. */
  loop_mode: int = 0;
  backward = false;
  from: int = 0;
  to: int = 0;
  weight: float = 0;
  /** How many keys lie within the animation's length. */
  #count: int = 0;
  /** `from`, counted on past the ends instead of wrapping. */
  #step: int = 0;

  /** Says whether the track has a value here. */
  locate(track: Track): boolean {
    const { times } = track;
    const { time, length } = this;
    let count = times.length;
    while (count > 0 && times[count - 1] > length + EPSILON) count--;
    this.#count = count;
    if (count === 0) return false;
    let from = -1;
    let to = count;
    while (to - from > 1) {
      const middle = (from + to) >> 1;
      if (times[middle] <= time + EPSILON) from = middle;
      else to = middle;
    }
    let weight = 0;
    this.#step = from;
    if (from >= 0 && to < count) weight = Math.max(time - times[from], 0) / (times[to] - times[from]);
    else if (this.loop_mode === 1 && track.loop_wrap) {
      const gap = length - times[count - 1] + times[0];
      if (gap > EPSILON) weight = (time - times[count - 1] + (from < 0 ? length : 0)) / gap;
      from = count - 1;
      to = 0;
    } else {
      // Playing to and fro, the key at an end faces its own mirror image.
      const edge = from < 0 ? times[0] : length - times[from];
      if (this.loop_mode === 2 && track.loop_wrap && edge > EPSILON)
        weight = (from < 0 ? time + edge : time - times[from]) / (2 * edge);
      from = to = Math.max(from, 0);
    }
    const reversed = this.backward && weight > EPSILON;
    if (reversed) this.#step++;
    this.from = reversed ? to : from;
    this.to = reversed ? from : to;
    this.weight = reversed ? 1 - weight : weight;
    const transition = track.transitions[this.from];
    if (track.interpolation === NEAREST || track.update_mode === 1 || transition === 0) this.weight = 0;
    else if (transition !== 1) this.weight = ease(this.weight, transition);
    return true;
  }

  /** Writes the located position, rotation, scale or blend shape amount. */
  read_numbers(track: Track, out: Float64Array, at: int): void {
    const { numbers, stride } = track;
    const a = this.from * stride;
    const b = this.to * stride;
    const weight = this.weight;
    if (weight === 0) for (let i = 0; i < stride; i++) out[at + i] = numbers[a + i];
    else if (track.interpolation === CUBIC || track.interpolation === CUBIC_ANGLE) {
      const value = this.#cubic(track);
      out.set(typeof value === 'number' ? [value] : Object.values(value as object), at);
    } else if (stride === 4) slerp_into(out, at, numbers, a, numbers, b, this);
    else for (let i = 0; i < stride; i++) out[at + i] = numbers[a + i] + (numbers[b + i] - numbers[a + i]) * weight;
  }

  /** The located value of a value track. */
  read_value(track: Track): unknown {
    const from = track.values[this.from];
    const to = track.values[this.to];
    if (this.weight === 0) return from;
    if (track.interpolation === CUBIC || track.interpolation === CUBIC_ANGLE) return this.#cubic(track);
    if (track.interpolation === LINEAR_ANGLE && typeof from === 'number' && typeof to === 'number') {
      return fposmod(lerp_angle(from, to, this.weight), TAU);
    }
    return mix_values(from, to, this.weight);
  }

  /** The value of a Bézier track. It needs no `locate`. */
  read_bezier(track: Track): float {
    const { times, numbers } = track;
    const last = track.key_before(this.length);
    const key = track.key_before(this.time);
    if (last < 0) return 0;
    if (key < 0 || key >= last) return numbers[5 * Math.max(Math.min(key, last), 0)];
    const a = 5 * key;
    const width = times[key + 1] - times[key];
    let low = 0;
    let high = 1;
    for (let i = 0; i < 24; i++) {
      const middle = (low + high) / 2;
      if (bezier_interpolate(0, numbers[a + 3], width + numbers[a + 6], width, middle) < this.time - times[key])
        low = middle;
      else high = middle;
    }
    const end = numbers[a + 5];
    return bezier_interpolate(numbers[a], numbers[a] + numbers[a + 4], end + numbers[a + 7], end, low);
  }

  #cubic(track: Track): unknown {
    const count = this.#count;
    const mode = track.loop_wrap ? this.loop_mode : 0;
    const sign = this.backward ? -1 : 1;
    const keys: int[] = [];
    const times = [0, 1, -1, 2].map((offset) => {
      const step = this.#step + sign * offset;
      const lap = mode === 0 ? 0 : Math.floor(step / count);
      const mirrored = mode === 2 && lap % 2 !== 0;
      const key = mode === 0 ? clampi(step, 0, count - 1) : posmod(mirrored ? -1 - step : step, count);
      keys.push(key);
      return lap * this.length + (mirrored ? this.length - track.times[key] : track.times[key]);
    });
    const [, to_t, pre_t, post_t] = times.map((time) => sign * (time - times[0]));
    const values = keys.map((key) => track.value(key));
    const weight = this.weight;
    if (values.every((value) => value instanceof Quaternion)) {
      return values[0].spherical_cubic_interpolate_in_time(
        values[1],
        values[2],
        values[3],
        weight,
        to_t,
        pre_t,
        post_t,
      );
    }
    const is_angle = track.interpolation === CUBIC_ANGLE && track.type === VALUE_TRACK && typeof values[0] === 'number';
    const curve = (a: float, b: float, pre: float, post: float): float =>
      is_angle
        ? fposmod(cubic_interpolate_angle_in_time(a, b, pre, post, weight, to_t, pre_t, post_t), TAU)
        : cubic_interpolate_in_time(a, b, pre, post, weight, to_t, pre_t, post_t);
    return by_parts(values, curve) ?? mix_values(values[0], values[1], weight);
  }
}
