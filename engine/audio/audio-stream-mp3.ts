import type { float } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
import { type Members, property } from '../object/members.ts';
import { TYPE_PACKED_BYTE_ARRAY } from '../variant/variant-type.ts';
import { AudioStream } from './audio-stream.ts';
import type { AudioStreamPlayback } from './audio-stream-playback.ts';
import { EncodedSound } from './encoded-clip.ts';
import { ENCODED_MEMBERS, encoded_playback, SOUND, sound_in } from './encoded-stream.ts';
import { mp3_length } from './formats/mp3.ts';

const MEMBERS = {
  /** The bytes of the file. */
  data: property.of<Uint8Array>(TYPE_PACKED_BYTE_ARRAY, () => new Uint8Array()),
  ...ENCODED_MEMBERS,
};

export interface AudioStreamMP3 extends Members<typeof MEMBERS> {}

/** The sound of an MP3 file. */
export class AudioStreamMP3 extends AudioStream {
  static {
    bind_class(AudioStreamMP3, 'AudioStreamMP3', MEMBERS);
  }

  [SOUND]: EncodedSound = new EncodedSound(new Uint8Array(), 0);

  /** The stream in a file's bytes; null, with an error, if they are not MP3. */
  static load_from_buffer(stream_data: ArrayLike<number>): AudioStreamMP3 | null {
    const sound = sound_in(stream_data, mp3_length, 'AudioStreamMP3');
    return sound && Object.assign(new AudioStreamMP3(), { [SOUND]: sound });
  }

  override get_length(): float {
    return this[SOUND].length;
  }

  override is_monophonic(): boolean {
    return false;
  }

  override instantiate_playback(): AudioStreamPlayback {
    return encoded_playback(this);
  }

  get data(): Uint8Array {
    return this[SOUND].bytes;
  }

  set data(bytes: ArrayLike<number>) {
    const sound = bytes.length ? sound_in(bytes, mp3_length, 'AudioStreamMP3') : new EncodedSound(new Uint8Array(), 0);
    this[SOUND] = sound ?? this[SOUND];
    this.emit_changed();
  }
}
