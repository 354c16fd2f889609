import { angle_difference } from '../../engine/math/interpolation.ts';
import type { float, int } from '../../engine/numbers.ts';
import { ALIVE } from '../../engine/object/hooks.ts';
import { is_value_type } from '../../engine/variant/value-type.ts';
import type { Node } from '../main/node.ts';
import { Target } from './target.ts';
import { add_values, by_parts, mix_values, subtract_values } from './value-mixing.ts';

/** A property or a blend shape. */
export class ValueTarget extends Target {
  readonly write: (value: unknown) => void;
  /** Whether a continuous track has given it a value in this frame. */
  blended = false;
  /** Whether a discrete key has set it in this frame. */
  stepped = false;
  is_angle = false;
  /** What blending starts from: the key of the `RESET` animation, or nothing at all. */
  #initial: unknown;
  #is_flag = false;
  #no_change: unknown;
  #value: unknown;
  #heaviest: float = 0;
  /** Whether the initial value has been written since it was last animated. */
  #resting = false;

  constructor(node: Node, path_index: int, write: (value: unknown) => void) {
    super(node, path_index);
    this.write = write;
  }

  /** Learns the type from a key. A key of the `RESET` animation is the initial value too. */
  learn(key: unknown, is_reset: boolean): void {
    if (key === undefined || (this.#initial !== undefined && !is_reset)) return;
    this.#is_flag = typeof key === 'boolean';
    const value = this.#is_flag ? Number(key) : key;
    const mixes = by_parts([value], () => 0) !== undefined || (is_value_type(value) && 'interpolate_with' in value);
    this.#no_change = mixes ? subtract_values(value, value) : undefined;
    this.#initial = is_reset ? value : (this.#no_change ?? (typeof value === 'string' ? '' : null));
  }

  /** Adds a share of the way from the initial value to `given`. What cannot be mixed follows the heaviest track. */
  blend(given: unknown, weight: float, alone: boolean): void {
    const value = this.#is_flag ? Number(given) : given;
    const sum = this.blended ? this.#value : this.#initial;
    if (alone || this.#no_change === undefined) {
      if (!this.blended || weight >= this.#heaviest) {
        this.#value = value;
        this.#heaviest = weight;
      }
    } else if (typeof value === 'number' && typeof sum === 'number') {
      const initial = this.#initial as float;
      this.#value = this.is_angle ? sum + angle_difference(initial, value) * weight : sum + (value - initial) * weight;
    } else this.#value = add_values(sum, mix_values(this.#no_change, subtract_values(value, this.#initial), weight));
    this.blended = true;
  }

  /** Writes the frame's result. `discrete_mode` is the mixer's `callback_mode_discrete`. */
  apply(deterministic: boolean, discrete_mode: int): void {
    const { blended, stepped } = this;
    this.blended = this.stepped = false;
    if (stepped && (!blended || discrete_mode === 0)) this.#resting = true;
    else if (blended || (deterministic && (!this.#resting || discrete_mode === 2) && this.#initial !== undefined)) {
      const value = blended ? this.#value : this.#initial;
      this.#resting = !blended;
      if (this.node[ALIVE]) this.write(this.#is_flag ? (value as float) >= 0.5 : value);
    }
  }
}
