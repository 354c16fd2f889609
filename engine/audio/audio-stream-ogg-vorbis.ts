import { COPY_TO, type Resource } from '../io/resource.ts';
import type { float } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
import type { Members } from '../object/members.ts';
import { AudioStream } from './audio-stream.ts';
import type { AudioStreamPlayback } from './audio-stream-playback.ts';
import { EncodedSound } from './encoded-clip.ts';
import { ENCODED_MEMBERS, encoded_playback, SOUND, sound_in } from './encoded-stream.ts';
import { ogg_length } from './formats/ogg.ts';

export interface AudioStreamOggVorbis extends Members<typeof ENCODED_MEMBERS> {}

/** The sound of an Ogg Vorbis file. */
export class AudioStreamOggVorbis extends AudioStream {
  static {
    bind_class(AudioStreamOggVorbis, 'AudioStreamOggVorbis', ENCODED_MEMBERS);
  }

  [SOUND]: EncodedSound = new EncodedSound(new Uint8Array(), 0);

  /** The stream in a file's bytes; null, with an error, if they are not Ogg Vorbis. */
  static load_from_buffer(stream_data: ArrayLike<number>): AudioStreamOggVorbis | null {
    const sound = sound_in(stream_data, ogg_length, 'AudioStreamOggVorbis');
    return sound && Object.assign(new AudioStreamOggVorbis(), { [SOUND]: sound });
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

  override [COPY_TO](copy: Resource): void {
    super[COPY_TO](copy);
    (copy as AudioStreamOggVorbis)[SOUND] = this[SOUND];
  }
}
