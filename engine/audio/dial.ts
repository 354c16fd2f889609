import type { float } from '../numbers.ts';

/** The time constant, in seconds, with which a level follows a change. A jump would click. */
export const GLIDE = 0.005;

/** An `AudioParam` that takes its first value at once, glides to later ones, and is left alone while nothing changes. */
export class Dial {
  readonly #parameter: AudioParam;
  readonly #context: BaseAudioContext;
  #value: float = Number.NaN;

  constructor(parameter: AudioParam, context: BaseAudioContext) {
    this.#parameter = parameter;
    this.#context = context;
  }

  set(value: float): void {
    // Web Audio throws on a value that is not finite, as from a node that has flown off to infinity.
    if (value === this.#value || !Number.isFinite(Math.fround(value))) return;
    if (Number.isNaN(this.#value)) this.#parameter.value = value;
    else this.#parameter.setTargetAtTime(value, this.#context.currentTime, GLIDE);
    this.#value = value;
  }
}
