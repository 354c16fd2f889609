import { push_error } from '../log.ts';
import type { float } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
import { PROPERTY_CHANGED } from '../object/hooks.ts';
import { type Members, property } from '../object/members.ts';
import { TYPE_PACKED_BYTE_ARRAY } from '../variant/variant-type.ts';
import { AudioStream } from './audio-stream.ts';
import { type AudioStreamPlayback, playback_of } from './audio-stream-playback.ts';
import { ClipVoice } from './clip-voice.ts';
import { parse_wav } from './formats/wav.ts';
import { WavClip } from './wav-clip.ts';

const MEMBERS = {
  /** Signed little-endian samples, left before right. Set it again after changing its bytes. */
  data: property.of<Uint8Array>(TYPE_PACKED_BYTE_ARRAY, () => new Uint8Array()),
  /** A `FORMAT_*` constant. */
  format: property.int(0).unsupported('only 8 and 16 bit samples play. Load the .wav file instead.', [1]),
  /** A `LOOP_*` constant. A change takes effect at the next `play`. */
  loop_mode: property.int(0),
  /** The sample frame at which the loop begins. */
  loop_begin: property.int(0),
  /** The sample frame at which the loop ends; 0 for the end of the data. */
  loop_end: property.int(0),
  /** Sample frames per second. */
  mix_rate: property.int(44100),
  /** The data has two channels. */
  stereo: property.bool(false).named('is_stereo'),
};

export interface AudioStreamWAV extends Members<typeof MEMBERS> {}

/** Uncompressed sound, from a .wav file or from a script. */
export class AudioStreamWAV extends AudioStream {
  static {
    bind_class(AudioStreamWAV, 'AudioStreamWAV', MEMBERS);
  }

  static readonly FORMAT_8_BITS = 0;
  static readonly FORMAT_16_BITS = 1;
  static readonly FORMAT_IMA_ADPCM = 2;
  static readonly FORMAT_QOA = 3;
  static readonly LOOP_DISABLED = 0;
  static readonly LOOP_FORWARD = 1;
  static readonly LOOP_PINGPONG = 2;
  static readonly LOOP_BACKWARD = 3;

  #clip: WavClip | null = null;

  /** The stream in a file's bytes; null, with an error, if they are not an uncompressed WAV file. */
  static load_from_buffer(stream_data: ArrayLike<number>): AudioStreamWAV | null {
    try {
      return Object.assign(new AudioStreamWAV(), parse_wav(new Uint8Array(stream_data)));
    } catch (error) {
      push_error(`Cannot make an AudioStreamWAV of the buffer: ${(error as Error).message}.`);
      return null;
    }
  }

  override get_length(): float {
    return new WavClip(this).length();
  }

  override is_monophonic(): boolean {
    return false;
  }

  override instantiate_playback(): AudioStreamPlayback {
    this.#clip ??= new WavClip(this);
    return playback_of(new ClipVoice(this.#clip));
  }

  override [PROPERTY_CHANGED](name: string): void {
    this.#clip = null;
    super[PROPERTY_CHANGED](name);
  }
}
