import type { AudioStream } from './audio-stream.ts';
import { AudioStreamMP3 } from './audio-stream-mp3.ts';
import { AudioStreamOggVorbis } from './audio-stream-ogg-vorbis.ts';
import { AudioStreamWAV } from './audio-stream-wav.ts';
import { EncodedSound } from './encoded-clip.ts';
import { type EncodedStream, SOUND } from './encoded-stream.ts';
import { mp3_length } from './formats/mp3.ts';
import { ogg_length } from './formats/ogg.ts';
import { parse_wav } from './formats/wav.ts';

// Each of these throws with the reason for a bad file.

export function load_wav(bytes: Uint8Array): AudioStream {
  return Object.assign(new AudioStreamWAV(), parse_wav(bytes));
}

export function load_ogg(bytes: Uint8Array): Promise<AudioStream> {
  return decoded(new AudioStreamOggVorbis(), new EncodedSound(bytes, ogg_length(bytes)));
}

export function load_mp3(bytes: Uint8Array): Promise<AudioStream> {
  return decoded(new AudioStreamMP3(), new EncodedSound(bytes, mp3_length(bytes)));
}

/** Decoding while loading lets the first `play` start at once. */
async function decoded(stream: EncodedStream, sound: EncodedSound): Promise<AudioStream> {
  stream[SOUND] = sound;
  await sound.decode();
  return stream;
}
