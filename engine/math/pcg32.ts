import type { float, int } from '../numbers.ts';
import { EPSILON } from './comparison.ts';

const WORD = 2 ** 32;
/** PCG's 64-bit multiplier, and the increment of the stream that Godot uses, each as a high and a low word. */
const MULTIPLIER_HIGH = 0x5851f42d;
const MULTIPLIER_LOW = 0x4c957f2d;
const INCREMENT_HIGH = 0x280af6fd;
const INCREMENT_LOW = 0xeecf029f;

/** An unpredictable seed that a number holds exactly. */
export function random_seed(): int {
  return Math.floor(Math.random() * Number.MAX_SAFE_INTEGER);
}

/** The PCG-XSH-RR generator (https://www.pcg-random.org), in 32-bit words so that drawing allocates nothing. */
export class Pcg32 {
  /** The state: its high word, then its low one. */
  readonly #words = new Int32Array(2);

  constructor(seed: int | bigint) {
    this.seed(seed);
  }

  get state(): bigint {
    return (BigInt(this.#words[0]) << 32n) | BigInt(this.#words[1] >>> 0);
  }

  set state(state: bigint) {
    this.#words[0] = Number(BigInt.asIntN(32, state >> 32n));
    this.#words[1] = Number(BigInt.asIntN(32, state));
  }

  seed(seed: int | bigint): void {
    this.state = 0n;
    this.next();
    this.state += typeof seed === 'bigint' ? seed : BigInt(Math.trunc(seed));
    this.next();
  }

  /** 32 random bits. */
  next(): int {
    const words = this.#words;
    const high = words[0];
    const low = words[1];
    const product = Math.imul(low, MULTIPLIER_LOW) >>> 0;
    // A double holds the full product to within 2^11, so rounding recovers its high word exactly.
    const overflow = ((low >>> 0) * MULTIPLIER_LOW - product) / WORD + 0.5;
    const carry = product + INCREMENT_LOW >= WORD ? 1 : 0;
    words[0] =
      Math.imul(high, MULTIPLIER_LOW) + Math.imul(low, MULTIPLIER_HIGH) + (overflow | 0) + INCREMENT_HIGH + carry;
    words[1] = product + INCREMENT_LOW;
    const mixed = ((low ^ ((low >>> 18) | (high << 14))) >>> 27) | ((high ^ (high >>> 18)) << 5);
    const turn = high >>> 27;
    return ((mixed >>> turn) | (mixed << -turn)) >>> 0;
  }

  /** From 0 to 1 in single precision: one draw picks the exponent, and another the digits. */
  single(): float {
    const scale = this.#exponent();
    return scale && Math.fround((this.next() | 0x80000001) >>> 0) * scale;
  }

  /** Like `single`, with two draws for the digits. */
  double(): float {
    const scale = this.#exponent();
    return scale && (((this.next() | 0x80000000) >>> 0) + ((this.next() | 1) >>> 0) / WORD) * scale;
  }

  /** A 32-bit integer between two others, both included, in either order. */
  between(from: int, to: int): int {
    const least = Math.min(from | 0, to | 0);
    const count = Math.abs((from | 0) - (to | 0)) + 1;
    if (count === 1) return least;
    let bits = this.next();
    // The lowest draws would make some results likelier than others.
    while (bits < count && bits < WORD % count) bits = this.next();
    return least + (bits - Math.floor(bits / count) * count);
  }

  #exponent(): float {
    const bits = this.next();
    return bits && 1 / WORD / ((1 << Math.clz32(bits)) >>> 0);
  }
}

/** A normally distributed number from two uniform ones (Box-Muller). */
export function gaussian(radius: float, angle: float): float {
  return Math.cos(2 * Math.PI * angle) * Math.sqrt(-2 * Math.log(radius < EPSILON ? radius + EPSILON : radius));
}
