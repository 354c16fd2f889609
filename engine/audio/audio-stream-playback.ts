import type { float, int } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
import { RefCounted } from '../object/ref-counted.ts';
import type { Voice } from './voice.ts';

/** The voice behind a playback. */
export const VOICE: unique symbol = Symbol('voice');

/** One playing of a stream. Get it from a player's `get_stream_playback`. */
export class AudioStreamPlayback extends RefCounted {
  static {
    bind_class(AudioStreamPlayback, 'AudioStreamPlayback', {}, { abstract: true });
  }

  declare [VOICE]: Voice;

  /** Starts again from that many seconds in. */
  start(from_pos: float = 0): void {
    this[VOICE].start(from_pos);
  }

  /** Ends the sound. */
  stop(): void {
    this[VOICE].stop();
  }

  /** Jumps to that many seconds in. */
  seek(time: float = 0): void {
    if (this[VOICE].playing) this[VOICE].start(time);
  }

  /** Whether the sound has started and not ended. */
  is_playing(): boolean {
    return this[VOICE].playing;
  }

  /** Seconds into the stream. */
  get_playback_position(): float {
    return this[VOICE].position();
  }

  /** How many times the stream has looped. */
  get_loop_count(): int {
    return this[VOICE].loop_count();
  }
}

export function playback_of(voice: Voice): AudioStreamPlayback {
  return Object.assign(new AudioStreamPlayback(), { [VOICE]: voice });
}
