import { push_error } from '../log.ts';
import type { float } from '../numbers.ts';
import { DESCRIBE } from '../object/hooks.ts';
import { property } from '../object/members.ts';
import type { AudioStream } from './audio-stream.ts';
import { type AudioStreamPlayback, playback_of } from './audio-stream-playback.ts';
import { ClipVoice } from './clip-voice.ts';
import { EncodedSound, encoded_clip, type LoopSettings } from './encoded-clip.ts';

// What `AudioStreamOggVorbis` and `AudioStreamMP3` share. In Godot neither extends the other.

/** The stream's `EncodedSound`. */
export const SOUND: unique symbol = Symbol('sound');

export type EncodedStream = AudioStream & LoopSettings & { [SOUND]: EncodedSound };

export const ENCODED_MEMBERS = {
  /** The tempo. With `beat_count`, it puts the end of the loop on a beat. */
  bpm: property.float(0),
  /** How many beats the loop ends after; 0 for the end of the file. */
  beat_count: property.int(0),
  /** How many beats make a bar, for the game's own use. */
  bar_beats: property.int(4),
  /** The sound starts again at its end, and never finishes. */
  loop: property.bool(false).named('has_loop'),
  /** Seconds in at which it starts again. */
  loop_offset: property.float(0),
};

/** The sound in `bytes`; null, with an error, if `measure` refuses them. */
export function sound_in(
  bytes: ArrayLike<number>,
  measure: (bytes: Uint8Array) => float,
  type: string,
): EncodedSound | null {
  const copy = new Uint8Array(bytes);
  try {
    return new EncodedSound(copy, measure(copy));
  } catch (error) {
    push_error(`Cannot make an ${type} of the buffer: ${(error as Error).message}.`);
    return null;
  }
}

export function encoded_playback(stream: EncodedStream): AudioStreamPlayback {
  stream[SOUND].decode().catch((error: Error) => push_error(`Cannot play ${stream[DESCRIBE]()}: ${error.message}.`));
  return playback_of(new ClipVoice(encoded_clip(stream[SOUND], stream)));
}
