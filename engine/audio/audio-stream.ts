import { Resource } from '../io/resource.ts';
import { push_error } from '../log.ts';
import type { float } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
import { DESCRIBE } from '../object/hooks.ts';
import type { AudioStreamPlayback } from './audio-stream-playback.ts';

/** A sound that a player can play. */
export class AudioStream extends Resource {
  static {
    bind_class(AudioStream, 'AudioStream');
  }

  /** Override to hand out the playback of another stream. */
  _instantiate_playback(): AudioStreamPlayback | null {
    push_error(`Cannot play ${this[DESCRIBE]()}: it has no sound. Load a file, or use an AudioStreamGenerator.`);
    return null;
  }

  /** Override to give the length in seconds. */
  _get_length(): float {
    return 0;
  }

  /** The length in seconds; 0 when there is none. */
  get_length(): float {
    return this._get_length();
  }

  /** Whether a player plays it only once at a time, whatever its `max_polyphony`. */
  is_monophonic(): boolean {
    return true;
  }

  /** Whether the stream only picks among other streams. */
  is_meta_stream(): boolean {
    return false;
  }

  /** A new playing of the stream, not yet started. */
  instantiate_playback(): AudioStreamPlayback | null {
    return this._instantiate_playback();
  }
}
