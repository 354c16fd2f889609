import type { float, int } from '../numbers.ts';
import { Voice } from './voice.ts';

/** Seconds between scheduling the first samples and hearing them, so that the audio thread has them in time. */
const LEAD = 0.02;

/**
 * Plays samples as a script pushes them. Each frame's are resampled to the device's rate and scheduled to follow the
 * last exactly, and they count as buffered until they have been heard.
 */
export class GeneratorVoice extends Voice {
  skips: int = 0;
  readonly #mix_rate: float;
  /** Left and right, interleaved. */
  readonly #ring: Float32Array;
  readonly #size: int;
  /** Counts of sample frames: pushed, heard, and handed to the device. */
  #written: int = 0;
  #read: float = 0;
  #sent: float = 0;
  /** The device's sample frame at which the next buffer starts. */
  #next: int = 0;
  /** The `elapsed` that `#read` stands for. */
  #counted: float = 0;
  readonly #sources = new Set<AudioBufferSourceNode>();

  constructor(mix_rate: float, buffer_length: float) {
    super();
    this.#mix_rate = mix_rate;
    this.#size = 2 ** (32 - Math.clz32(Math.max(mix_rate * buffer_length, 1)));
    this.#ring = new Float32Array(this.#size * 2);
  }

  /** How many sample frames fit. */
  get room(): int {
    return this.#size - 1 - (this.#written - Math.floor(this.#read));
  }

  push(left: float, right: float): void {
    const at = (this.#written++ % this.#size) * 2;
    this.#ring[at] = left;
    this.#ring[at + 1] = right;
  }

  clear(): void {
    this.silence();
    this.#read = this.#written;
  }

  override position(): float {
    this.catch_up();
    return this.elapsed;
  }

  override advance(delta: float): void {
    super.advance(delta);
    const read = this.#read + (this.elapsed - this.#counted) * this.#mix_rate;
    this.#counted = this.elapsed;
    if (read > this.#written) this.skips++;
    this.#read = Math.min(read, this.#written);
  }

  override start(_from: float): void {
    super.start(0);
    this.#counted = 0;
  }

  protected override feed(context: AudioContext, outlet: GainNode): void {
    const { sampleRate, currentTime } = context;
    const step = (this.#mix_rate * this.rate) / sampleRate;
    if (this.#next <= currentTime * sampleRate) {
      this.#next = Math.ceil((currentTime + LEAD) * sampleRate);
      this.#sent = Math.max(this.#sent, this.#read);
    }
    const length = Math.floor((this.#written - 1 - this.#sent) / step);
    if (length < 1) return;
    const buffer = new AudioBuffer({ length, sampleRate, numberOfChannels: 2 });
    for (const side of [0, 1]) this.#resample(buffer.getChannelData(side), side, step);
    const source = new AudioBufferSourceNode(context, { buffer });
    source.connect(outlet);
    source.onended = () => this.#sources.delete(source);
    source.start(this.#next / sampleRate);
    this.#sources.add(source);
    this.#sent += length * step;
    this.#next += length;
  }

  protected override end_sources(when: float): void {
    for (const source of this.#sources) source.stop(when);
    this.#sources.clear();
    this.#sent = 0;
    this.#next = 0;
  }

  #resample(out: Float32Array, side: int, step: float): void {
    for (let i = 0; i < out.length; i++) {
      const at = this.#sent + i * step;
      const whole = Math.floor(at);
      const before = this.#ring[(whole % this.#size) * 2 + side];
      out[i] = before + (this.#ring[((whole + 1) % this.#size) * 2 + side] - before) * (at - whole);
    }
  }
}
