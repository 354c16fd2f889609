import type { float, int } from '../numbers.ts';
import type { Clip, Loop } from './clip-voice.ts';

/** The usual rate of headsets and phones, so that most devices play the samples as they are. */
const DECODE_RATE = 48000;

/** What the Ogg Vorbis and MP3 streams say about their loop. */
export interface LoopSettings {
  readonly loop: boolean;
  readonly loop_offset: float;
  readonly bpm: float;
  readonly beat_count: int;
}

/** A compressed file's samples. The browser decodes them, once; headless, only their length is known. */
export class EncodedSound {
  readonly bytes: Uint8Array;
  readonly length: float;
  #buffer: AudioBuffer | 'pending' | 'mute' = 'mute';
  #decoding: Promise<void> | null = null;

  constructor(bytes: Uint8Array, length: float) {
    this.bytes = bytes;
    this.length = length;
  }

  get buffer(): AudioBuffer | 'pending' | 'mute' {
    return this.#buffer;
  }

  /** Rejects with the reason, the first time only. */
  async decode(): Promise<void> {
    if (this.#decoding || this.length === 0 || typeof OfflineAudioContext === 'undefined') return;
    this.#buffer = 'pending';
    // An offline context needs no gesture. It takes the bytes away, so it gets a copy.
    const decoder = new OfflineAudioContext(1, 1, DECODE_RATE);
    this.#decoding = decoder.decodeAudioData(new Uint8Array(this.bytes).buffer).then(
      (buffer) => {
        this.#buffer = buffer;
      },
      () => {
        this.#buffer = 'mute';
        throw new Error('this browser cannot decode it. Export it again, or in another format');
      },
    );
    await this.#decoding;
  }
}

/** The sound as a clip that follows its stream's loop settings while it plays. */
export function encoded_clip(sound: EncodedSound, settings: LoopSettings): Clip {
  let loop: Loop | null = null;
  return {
    length: () => sound.length,
    buffer: () => sound.buffer,
    loop() {
      const { bpm, beat_count, loop_offset } = settings;
      const end = Math.min(bpm > 0 && beat_count > 0 ? (beat_count * 60) / bpm : sound.length, sound.length);
      const begin = loop_offset > 0 && loop_offset < end ? loop_offset : 0;
      if (!settings.loop || end === 0) return null;
      if (loop?.begin !== begin || loop.end !== end) loop = { begin, end };
      return loop;
    },
  };
}
