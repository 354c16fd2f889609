import type { float, int } from '../numbers.ts';
import { audio_output } from './audio-output.ts';
import { GLIDE } from './dial.ts';

/** Seconds after which a faded sound is inaudible. */
export const FADE_TIME = 8 * GLIDE;

/**
 * One playing of a stream. It keeps its place with or without a device: by the audio clock while it sounds, and by
 * the frames while it cannot (headless, or before the first gesture). Unlocked late, it joins in where it has got to.
 */
export abstract class Voice {
  playing = false;
  /** Seconds from the start of the sound. */
  elapsed: float = 0;
  /** What a randomizer adds to the player's own settings. */
  pitch: float = 1;
  volume: float = 1;
  protected rate: float = 1;
  /** What the sources feed; null while silent. */
  protected outlet: GainNode | null = null;
  #clock: float = 0;

  /** Seconds into the stream. */
  abstract position(): float;

  /** Starts or goes on feeding `outlet`. */
  protected abstract feed(context: AudioContext, outlet: GainNode): void;

  /** Ends the sources at that time of the audio clock. */
  protected abstract end_sources(when: float): void;

  /** Whether the sound can start now, will be able to, or never will. */
  protected readiness(): 'ready' | 'pending' | 'mute' {
    return 'ready';
  }

  loop_count(): int {
    return 0;
  }

  start(from: float): void {
    this.silence();
    this.elapsed = Math.max(from, 0) || 0;
    this.playing = true;
  }

  stop(): void {
    this.silence();
    this.playing = false;
  }

  /** Moves on by one frame of `delta` seconds. */
  advance(delta: float): void {
    if (this.outlet && !audio_output.running) this.silence();
    if (this.outlet) this.catch_up();
    else if (!audio_output.is_expected || this.readiness() === 'mute') this.elapsed += delta * this.rate;
  }

  /** Brings `elapsed` up to the audio clock. */
  catch_up(): void {
    if (!this.outlet) return;
    const now = this.outlet.context.currentTime;
    this.elapsed += (now - this.#clock) * this.rate;
    this.#clock = now;
  }

  set_speed(speed: float): void {
    this.catch_up();
    this.rate = speed * this.pitch;
  }

  /** Makes sure that the voice is heard through `target`. */
  sound(context: AudioContext, target: AudioNode): void {
    if (!this.playing) return;
    if (!this.outlet) {
      if (this.readiness() !== 'ready') return;
      this.outlet = new GainNode(context, { gain: this.volume });
      this.outlet.connect(target);
      this.#clock = context.currentTime;
    }
    this.feed(context, this.outlet);
  }

  /** Fades out, and keeps its place. */
  silence(): void {
    if (!this.outlet) return;
    this.catch_up();
    this.outlet.gain.setTargetAtTime(0, this.#clock, GLIDE);
    this.end_sources(this.#clock + FADE_TIME);
    this.outlet = null;
  }
}
