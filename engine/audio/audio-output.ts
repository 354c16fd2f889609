import { engine_state } from '../main/engine-state.ts';
import { add_frame_hook } from '../main/frame-hooks.ts';
import type { float } from '../numbers.ts';

/** Milliseconds that a sound waits for the device to start, so that its beginning is not lost. */
const WAKING_TIME = 500;

/** The events that count as the player's consent to sound, in one browser or another. */
const GESTURES = ['pointerdown', 'pointerup', 'touchend', 'keydown', 'click'];

/** The page's `AudioContext`. A browser keeps it suspended until the player's first gesture. */
class AudioOutput {
  #context: AudioContext | null = null;
  #asked_at: float = Number.NEGATIVE_INFINITY;

  /** The context, made on first use; null when headless. */
  open(): AudioContext | null {
    if (this.#context || !engine_state.canvas) return this.#context;
    this.#context = new AudioContext({ latencyHint: 'interactive' });
    if (navigator.userActivation?.hasBeenActive) this.#asked_at = performance.now();
    for (const type of GESTURES) addEventListener(type, this.#unlock, true);
    add_frame_hook('quit', this.#close);
    return this.#context;
  }

  /** The context while it makes sound; else null. */
  get running(): AudioContext | null {
    return this.#context?.state === 'running' ? this.#context : null;
  }

  /** Whether the context runs, or is about to. */
  get is_expected(): boolean {
    return this.running !== null || performance.now() - this.#asked_at < WAKING_TIME;
  }

  // It stays on after the first gesture: a phone call or a sleeping headset suspends the context again.
  readonly #unlock = (): void => {
    if (!this.#context || this.running) return;
    this.#asked_at = performance.now();
    // A refusal leaves the game silent until the next gesture.
    this.#context.resume().catch(() => {});
  };

  readonly #close = (): void => {
    if (!this.#context) return;
    for (const type of GESTURES) removeEventListener(type, this.#unlock, true);
    this.#context.close();
    this.#context = null;
    this.#asked_at = Number.NEGATIVE_INFINITY;
  };
}

export const audio_output: AudioOutput = /* @__PURE__ */ new AudioOutput();
