import { push_error } from '../log.ts';
import type { float, int } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
import { type Members, property } from '../object/members.ts';
import { RefCounted } from '../object/ref-counted.ts';
import { TYPE_INT } from '../variant/variant-type.ts';
import { gaussian, Pcg32, random_seed } from './pcg32.ts';

const MEMBERS = {
  /** Setting it restarts the sequence. A new generator has an unpredictable one. */
  seed: property.int(0),
  /** The place in the sequence, to save and restore. A bigint, since it has 64 bits. */
  state: property.of<bigint>(TYPE_INT, () => 0n),
};

export interface RandomNumberGenerator extends Members<typeof MEMBERS> {}

/** A sequence of random numbers of its own, the same as Godot's for the same seed. */
export class RandomNumberGenerator extends RefCounted {
  static {
    bind_class(RandomNumberGenerator, 'RandomNumberGenerator', MEMBERS);
  }

  #seed = random_seed();
  readonly #source = new Pcg32(this.#seed);

  get seed(): int {
    return this.#seed;
  }

  set seed(seed: int | bigint) {
    this.#source.seed(seed);
    this.#seed = Math.trunc(Number(seed));
  }

  get state(): bigint {
    return this.#source.state;
  }

  set state(state: bigint | int) {
    this.#source.state = BigInt(state);
  }

  /** Picks an unpredictable seed. */
  randomize(): void {
    this.seed = random_seed();
  }

  /** An integer from 0 to 2^32 - 1. */
  randi(): int {
    return this.#source.next();
  }

  /** A float from 0 to 1, both included. */
  randf(): float {
    return this.#source.single();
  }

  /** An integer from `from` to `to`, both included. */
  randi_range(from: int, to: int): int {
    return this.#source.between(from, to);
  }

  /** A float from `from` to `to`. */
  randf_range(from: float, to: float): float {
    return this.#source.single() * (to - from) + from;
  }

  /** A normally distributed float. */
  randfn(mean: float = 0, deviation: float = 1): float {
    return mean + deviation * gaussian(this.#source.single(), this.#source.single());
  }

  /** An index into `weights`, each as likely as its weight is great; -1 if none is above 0. */
  rand_weighted(weights: readonly float[] | Float32Array): int {
    if (weights.length === 0) {
      push_error('rand_weighted() was given no weights. Pass at least one.');
      return -1;
    }
    let total = 0;
    for (const weight of weights) total += weight;
    let left = this.#source.single() * total;
    let chosen = -1;
    for (let index = 0; index < weights.length && left >= 0; index++) {
      if (weights[index] > 0) chosen = index;
      left -= weights[index];
    }
    return chosen;
  }
}
