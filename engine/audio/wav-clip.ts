import type { float, int } from '../numbers.ts';
import type { Clip, Loop } from './clip-voice.ts';
import type { WavContent } from './formats/wav.ts';

const LOOP_PINGPONG = 2;
const LOOP_BACKWARD = 3;

/** The sample rates that every browser's `AudioBuffer` takes. */
const [LOWEST_RATE, HIGHEST_RATE] = [8000, 96000];

/** Raw samples as a clip. Web Audio only loops forwards, so a reversed stretch is written out in the buffer. */
export class WavClip implements Clip {
  readonly #content: WavContent;
  readonly #frames: int;
  readonly #begin: int;
  readonly #end: int;
  readonly #loop: Loop | null;
  #buffer: AudioBuffer | null = null;

  constructor(content: WavContent) {
    const { data, format, stereo, mix_rate, loop_mode, loop_begin, loop_end } = content;
    this.#content = { data, format, stereo, mix_rate, loop_mode, loop_begin, loop_end };
    this.#frames = format > 1 || mix_rate <= 0 ? 0 : Math.floor(data.length / (format + 1) / (stereo ? 2 : 1));
    this.#end = loop_end > 0 ? Math.min(loop_end, this.#frames) : this.#frames;
    this.#begin = Math.max(loop_begin, 0);
    const span = (this.#end - this.#begin) * (loop_mode === LOOP_PINGPONG ? 2 : 1);
    this.#loop = loop_mode && span > 0 ? { begin: this.#begin / mix_rate, end: (this.#begin + span) / mix_rate } : null;
  }

  length(): float {
    return this.#frames && this.#frames / this.#content.mix_rate;
  }

  loop(): Loop | null {
    return this.#loop;
  }

  place(seconds: float): float {
    return this.#frames && this.#frame_at(seconds * this.#content.mix_rate) / this.#content.mix_rate;
  }

  buffer(): AudioBuffer | 'mute' {
    if (this.#frames === 0) return 'mute';
    this.#buffer ??= this.#render();
    return this.#buffer;
  }

  /** The place in the data for a place in the buffer, both in sample frames. */
  #frame_at(frame: float): float {
    const mode = this.#loop ? this.#content.loop_mode : 0;
    if (mode === LOOP_PINGPONG && frame > this.#end) return 2 * this.#end - frame;
    return mode === LOOP_BACKWARD && frame > this.#begin ? this.#begin + this.#end - frame : frame;
  }

  #render(): AudioBuffer {
    const { data, format, stereo, mix_rate } = this.#content;
    const bytes = Uint8Array.from(data).buffer;
    const [samples, scale] = format
      ? [new Int16Array(bytes, 0, data.length >> 1), 2 ** -15]
      : [new Int8Array(bytes), 2 ** -7];
    const sampleRate = Math.max(LOWEST_RATE, Math.min(mix_rate, HIGHEST_RATE));
    const length = Math.max(Math.round((this.#loop?.end ?? this.length()) * sampleRate), 1);
    const numberOfChannels = stereo ? 2 : 1;
    const buffer = new AudioBuffer({ length, sampleRate, numberOfChannels });
    for (let side = 0; side < numberOfChannels; side++) {
      const out = buffer.getChannelData(side);
      for (let i = 0; i < length; i++) {
        const frame = Math.floor(this.#frame_at(((i + 0.5) * mix_rate) / sampleRate));
        out[i] = (samples[frame * numberOfChannels + side] ?? 0) * scale;
      }
    }
    return buffer;
  }
}
