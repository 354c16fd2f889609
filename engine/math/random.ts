import type { float, int } from '../numbers.ts';
import { gaussian, Pcg32, random_seed } from './pcg32.ts';

const shared = /* @__PURE__ */ new Pcg32(/* @__PURE__ */ random_seed());

/** Restarts the global random functions on the sequence that Godot gives for this seed. */
export function seed(base: int | bigint): void {
  shared.seed(base);
}

/** Gives the global random functions an unpredictable seed, as they have at the start. */
export function randomize(): void {
  shared.seed(random_seed());
}

/** A random integer from 0 to 2^32 - 1. */
export function randi(): int {
  return shared.next();
}

/** A random float from 0 to 1, both included. */
export function randf(): float {
  return Math.fround(shared.next()) / 2 ** 32;
}

/** A random integer from `from` to `to`, both included. */
export function randi_range(from: int, to: int): int {
  return shared.between(from, to);
}

/** A random float from `from` to `to`. */
export function randf_range(from: float, to: float): float {
  return shared.double() * (to - from) + from;
}

/** A normally distributed random float. */
export function randfn(mean: float, deviation: float): float {
  return mean + deviation * gaussian(shared.double(), shared.double());
}

/** The first integer of a seed's sequence, and the seed that Godot hands back with it. */
export function rand_from_seed(seed: int): [value: int, seed: int] {
  return [new Pcg32(seed).next(), seed];
}
