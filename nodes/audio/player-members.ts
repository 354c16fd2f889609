import type { AudioStream } from '../../engine/audio/audio-stream.ts';
import { db_to_linear, linear_to_db } from '../../engine/math/index.ts';
import type { float } from '../../engine/numbers.ts';
import { property, signal } from '../../engine/object/members.ts';

/** The `PlayerSpeaker` that does a player's work. */
export const SPEAKER: unique symbol = Symbol('speaker');

/** What `AudioStreamPlayer` and `AudioStreamPlayer3D` share. In Godot neither extends the other. */
export const PLAYER_MEMBERS = {
  /** What to play. Setting it stops the player. */
  stream: property.object<AudioStream>('AudioStream'),
  /** The volume in decibels. */
  volume_db: property.float(0),
  /** `volume_db` as a factor. */
  volume_linear: property.float(1).transient(),
  /** Multiplies the speed, and with it the pitch. */
  pitch_scale: property.float(1),
  /** Whether a sound is playing, and not paused. Setting it calls `play` or `stop`. */
  playing: property.bool(false).named('is_playing').transient(),
  /** Plays on entering the tree. */
  autoplay: property.bool(false).named('is_autoplay_enabled'),
  /** Holds the sounds where they are. Pausing the tree, or leaving it, sets this too. */
  stream_paused: property.bool(false).transient(),
  /** How many sounds may overlap. One more ends the oldest. */
  max_polyphony: property.int(1),
  /** The name of the bus to play on. It reads as "Master" while there is no such bus. */
  bus: property.string_name('Master'),
  /** An `AudioServer.PLAYBACK_TYPE_*` constant. Every type plays alike here. */
  playback_type: property.int(0),
  /** Emitted when a sound reaches its end; not when it is stopped. */
  finished: signal(),
};

interface Owner {
  volume_db: float;
  readonly [SPEAKER]: { playing: boolean; paused: boolean; wanted_bus: string; readonly bus_name: string };
}

/** The accessors of those members that are not simply stored. */
export const PLAYER_ACCESSORS: Record<string, PropertyDescriptor & ThisType<Owner>> = {
  volume_linear: {
    get(): float {
      return db_to_linear(this.volume_db);
    },
    set(value: float): void {
      this.volume_db = linear_to_db(Math.max(value, 0));
    },
  },
  playing: {
    get(): boolean {
      return this[SPEAKER].playing;
    },
    set(value: boolean): void {
      this[SPEAKER].playing = value;
    },
  },
  stream_paused: {
    get(): boolean {
      return this[SPEAKER].paused;
    },
    set(value: boolean): void {
      this[SPEAKER].paused = value;
    },
  },
  bus: {
    get(): string {
      return this[SPEAKER].bus_name;
    },
    set(value: string): void {
      this[SPEAKER].wanted_bus = value;
    },
  },
};
