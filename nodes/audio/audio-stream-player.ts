import type { AudioStreamPlayback } from '../../engine/audio/audio-stream-playback.ts';
import type { float, int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { NOTIFY, PROPERTY_CHANGED } from '../../engine/object/hooks.ts';
import { type Members, property } from '../../engine/object/members.ts';
import { Node } from '../main/node.ts';
import { PLAYER_ACCESSORS, PLAYER_MEMBERS, SPEAKER } from './player-members.ts';
import { PlayerSpeaker } from './player-speaker.ts';

const MEMBERS = {
  ...PLAYER_MEMBERS,
  /** A `MIX_TARGET_*` constant. With two speakers, as here, every target sounds alike. */
  mix_target: property.int(0),
};

export interface AudioStreamPlayer extends Members<typeof MEMBERS> {}

/** Plays sound that comes from no place, such as music. */
export class AudioStreamPlayer extends Node {
  static {
    Object.defineProperties(AudioStreamPlayer.prototype, PLAYER_ACCESSORS);
    bind_class(AudioStreamPlayer, 'AudioStreamPlayer', MEMBERS);
  }

  static readonly MIX_TARGET_STEREO = 0;
  static readonly MIX_TARGET_SURROUND = 1;
  static readonly MIX_TARGET_CENTER = 2;

  readonly [SPEAKER]: PlayerSpeaker = new PlayerSpeaker(this);

  /** Plays the stream from that many seconds in. */
  play(from_position: float = 0): void {
    this[SPEAKER].play(from_position);
  }

  /** Restarts a playing stream from that many seconds in. */
  seek(to_position: float): void {
    this[SPEAKER].seek(to_position);
  }

  /** Ends every sound of this player. */
  stop(): void {
    this[SPEAKER].stop();
  }

  /** Seconds into the latest sound; 0 when there is none. */
  get_playback_position(): float {
    return this[SPEAKER].position();
  }

  /** Whether a sound is playing or paused. */
  has_stream_playback(): boolean {
    return this[SPEAKER].playbacks.length > 0;
  }

  /** The latest sound; null, with an error, when there is none. */
  get_stream_playback(): AudioStreamPlayback | null {
    return this[SPEAKER].latest();
  }

  override [NOTIFY](what: int): void {
    this[SPEAKER].notify(what);
  }

  override [PROPERTY_CHANGED](name: string): void {
    this[SPEAKER].property_changed(name);
    super[PROPERTY_CHANGED](name);
  }
}
