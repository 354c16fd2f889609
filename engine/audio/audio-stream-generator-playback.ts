import type { Vector2 } from '../math/vector2.ts';
import type { int } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
import { AudioStreamPlayback, VOICE } from './audio-stream-playback.ts';
import type { GeneratorVoice } from './generator-voice.ts';

/** Takes the samples of an `AudioStreamGenerator`. A frame is a `Vector2` of left and right, from -1 to 1. */
export class AudioStreamGeneratorPlayback extends AudioStreamPlayback {
  static {
    bind_class(AudioStreamGeneratorPlayback, 'AudioStreamGeneratorPlayback', {}, { abstract: true });
  }

  declare [VOICE]: GeneratorVoice;

  /** How many frames fit in the buffer now. */
  get_frames_available(): int {
    return this[VOICE].room;
  }

  /** Whether that many frames fit. */
  can_push_buffer(amount: int): boolean {
    return amount <= this[VOICE].room;
  }

  /** Adds one frame, and says whether it fitted. */
  push_frame(frame: Vector2): boolean {
    if (!this.can_push_buffer(1)) return false;
    this[VOICE].push(frame.x, frame.y);
    return true;
  }

  /** Adds all of the frames or none, and says which. */
  push_buffer(frames: readonly Vector2[]): boolean {
    if (!this.can_push_buffer(frames.length)) return false;
    for (const { x, y } of frames) this[VOICE].push(x, y);
    return true;
  }

  /** Drops the frames that have not been heard. */
  clear_buffer(): void {
    this[VOICE].clear();
  }

  /** How many times the buffer has run dry. */
  get_skips(): int {
    return this[VOICE].skips;
  }
}
