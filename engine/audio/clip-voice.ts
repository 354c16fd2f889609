import type { float, int } from '../numbers.ts';
import { Voice } from './voice.ts';

/** A stretch of a clip, in seconds. */
export interface Loop {
  readonly begin: float;
  readonly end: float;
}

/** A sound of known length, as a stream describes it to its voices. */
export interface Clip {
  length(): float;
  loop(): Loop | null;
  /** The samples; `pending` while they are being decoded, `mute` if there are none. */
  buffer(): AudioBuffer | 'pending' | 'mute';
  /** The place in the stream for a place in the buffer, where they differ. */
  place?(seconds: float): float;
}

/** Plays a clip from an `AudioBuffer`. */
export class ClipVoice extends Voice {
  readonly #clip: Clip;
  #source: AudioBufferSourceNode | null = null;
  #loop: Loop | null = null;
  #loops: int = 0;
  #source_rate: float = 1;

  constructor(clip: Clip) {
    super();
    this.#clip = clip;
  }

  override start(from: float): void {
    super.start(from);
    this.#loops = 0;
  }

  override position(): float {
    this.catch_up();
    this.#wrap();
    const seconds = this.#clip.loop() ? this.elapsed : Math.min(this.elapsed, this.#clip.length());
    return this.#clip.place?.(seconds) ?? seconds;
  }

  override loop_count(): int {
    return this.#loops;
  }

  override advance(delta: float): void {
    super.advance(delta);
    this.#wrap();
    // The margin absorbs the rounding of a sum of frame times.
    if (this.#clip.loop() || this.elapsed < this.#clip.length() - 1e-9) return;
    // The source ends by itself, so its tail is not cut.
    this.playing = false;
    this.outlet = null;
    this.#source = null;
  }

  protected override readiness(): 'ready' | 'pending' | 'mute' {
    const buffer = this.#clip.buffer();
    return typeof buffer === 'string' ? buffer : 'ready';
  }

  protected override feed(context: AudioContext, outlet: GainNode): void {
    const fresh = this.#source === null;
    const loop = this.#clip.loop();
    const source = this.#source ?? new AudioBufferSourceNode(context, { buffer: this.#clip.buffer() as AudioBuffer });
    if (fresh || loop !== this.#loop) {
      Object.assign(source, { loop: loop !== null, loopStart: loop?.begin ?? 0, loopEnd: loop?.end ?? 0 });
    }
    if (fresh || this.rate !== this.#source_rate) source.playbackRate.value = this.rate;
    this.#loop = loop;
    this.#source_rate = this.rate;
    if (!fresh) return;
    this.#wrap();
    this.#source = source;
    source.connect(outlet);
    source.onended = () => outlet.disconnect();
    source.start(0, this.elapsed);
  }

  protected override end_sources(when: float): void {
    this.#source?.stop(when);
    this.#source = null;
  }

  #wrap(): void {
    const loop = this.#clip.loop();
    if (!loop || this.elapsed < loop.end) return;
    const turns = Math.floor((this.elapsed - loop.begin) / (loop.end - loop.begin));
    this.#loops += turns;
    this.elapsed -= turns * (loop.end - loop.begin);
  }
}
