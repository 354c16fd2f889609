import { bind_class } from '../object/bind-class.ts';
import { type Members, property } from '../object/members.ts';
import { AudioServer } from './audio-server.ts';
import { AudioStream } from './audio-stream.ts';
import { AudioStreamGeneratorPlayback } from './audio-stream-generator-playback.ts';
import { VOICE } from './audio-stream-playback.ts';
import { GeneratorVoice } from './generator-voice.ts';

const MEMBERS = {
  /** A `MIX_RATE_*` constant: whether frames come at `mix_rate` or at the device's rate. */
  mix_rate_mode: property.int(2),
  /** Frames per second, with `MIX_RATE_CUSTOM`. */
  mix_rate: property.float(44100),
  /** Seconds that the buffer holds, at least. A short one answers sooner, and runs dry sooner. */
  buffer_length: property.float(0.5),
};

export interface AudioStreamGenerator extends Members<typeof MEMBERS> {}

/** Sound that a script computes. Play it, then push frames to the player's `get_stream_playback()`. */
export class AudioStreamGenerator extends AudioStream {
  static {
    bind_class(AudioStreamGenerator, 'AudioStreamGenerator', MEMBERS);
  }

  static readonly MIX_RATE_OUTPUT = 0;
  static readonly MIX_RATE_INPUT = 1;
  static readonly MIX_RATE_CUSTOM = 2;
  static readonly MIX_RATE_MAX = 3;

  override instantiate_playback(): AudioStreamGeneratorPlayback {
    const rate =
      this.mix_rate_mode === AudioStreamGenerator.MIX_RATE_CUSTOM ? this.mix_rate : AudioServer.get_mix_rate();
    return Object.assign(new AudioStreamGeneratorPlayback(), { [VOICE]: new GeneratorVoice(rate, this.buffer_length) });
  }
}
