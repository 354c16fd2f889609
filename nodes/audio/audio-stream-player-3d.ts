import type { AudioStreamPlayback } from '../../engine/audio/audio-stream-playback.ts';
import type { float, int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { NOTIFY, PROPERTY_CHANGED } from '../../engine/object/hooks.ts';
import { type Members, property } from '../../engine/object/members.ts';
import { Node3D } from '../3d/node-3d.ts';
import { PLAYER_ACCESSORS, PLAYER_MEMBERS, SPEAKER } from './player-members.ts';
import { SpatialSpeaker } from './spatial-speaker.ts';

const MEMBERS = {
  ...PLAYER_MEMBERS,
  /** An `ATTENUATION_*` constant: how the sound fades with distance. */
  attenuation_model: property.int(0),
  /** The distance at which the sound has its own `volume_db`. Nearer, it is louder. */
  unit_size: property.float(10),
  /** The loudest that the sound gets, however near. */
  max_db: property.float(3),
  /** Above 0, the sound also fades evenly, to nothing at this distance. */
  max_distance: property.float(0),
  /** From 0, for the same sound in both ears, to 1 and above, for the true direction. */
  panning_strength: property.float(1),
  /** The layers of the areas that may send the sound to another bus. */
  area_mask: property.int(1).unsupported('areas do not redirect sound. Set bus instead.', [0]),
  /** The sound is muffled outside a cone along -Z. */
  emission_angle_enabled: property.bool(false).named('is_emission_angle_enabled'),
  /** The angle from the cone's axis to its side. */
  emission_angle_degrees: property.float(45).named('get_emission_angle', 'set_emission_angle'),
  /** How much the sound is muffled outside the cone. */
  emission_angle_filter_attenuation_db: property.float(-12),
  /** Muffling takes away what is above this frequency. */
  attenuation_filter_cutoff_hz: property.float(5000),
  /** How much a faint sound is muffled; 0 for not at all. */
  attenuation_filter_db: property.float(-24),
  /** A `DOPPLER_TRACKING_*` constant: whether movement bends the pitch. */
  doppler_tracking: property.int(0),
};

export interface AudioStreamPlayer3D extends Members<typeof MEMBERS> {}

/** Plays sound from its place in the world, as the camera or the current `AudioListener3D` hears it. */
export class AudioStreamPlayer3D extends Node3D {
  static {
    Object.defineProperties(AudioStreamPlayer3D.prototype, PLAYER_ACCESSORS);
    bind_class(AudioStreamPlayer3D, 'AudioStreamPlayer3D', MEMBERS);
  }

  static readonly ATTENUATION_INVERSE_DISTANCE = 0;
  static readonly ATTENUATION_INVERSE_SQUARE_DISTANCE = 1;
  static readonly ATTENUATION_LOGARITHMIC = 2;
  static readonly ATTENUATION_DISABLED = 3;
  static readonly DOPPLER_TRACKING_DISABLED = 0;
  static readonly DOPPLER_TRACKING_IDLE_STEP = 1;
  static readonly DOPPLER_TRACKING_PHYSICS_STEP = 2;

  readonly [SPEAKER]: SpatialSpeaker = new SpatialSpeaker(this);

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
