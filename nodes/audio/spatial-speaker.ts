import { Dial } from '../../engine/audio/dial.ts';
import type { Insert } from '../../engine/audio/speaker.ts';
import { engine_state } from '../../engine/main/engine-state.ts';
import { setting } from '../../engine/main/settings-store.ts';
import type { Transform3D } from '../../engine/math/transform-3d.ts';
import { Vector3 } from '../../engine/math/vector3.ts';
import type { float } from '../../engine/numbers.ts';
import { doppler_factor, loudness } from './attenuation.ts';
import type { AudioStreamPlayer3D } from './audio-stream-player-3d.ts';
import { PlayerSpeaker } from './player-speaker.ts';
import { ears_of } from './viewport-listeners.ts';

/** The time constant, in seconds, over which velocity is averaged: things move in ticks, and sound runs in frames. */
const VELOCITY_TIME = 0.1;

class Velocity {
  value = Vector3.ZERO;
  #last: Vector3 | null = null;
  #frame = -1;

  track(position: Vector3): Vector3 {
    const { process_frames, unscaled_process_delta: delta } = engine_state;
    if (process_frames > this.#frame + 1) this.value = Vector3.ZERO;
    else if (this.#last && process_frames > this.#frame && delta > 0) {
      this.value = this.value.lerp(position.sub(this.#last).div(delta), 1 - Math.exp(-delta / VELOCITY_TIME));
    }
    this.#last = position;
    this.#frame = process_frames;
    return this.value;
  }
}

/**
 * Places a player's sounds. Web Audio's listener stays at the origin and its panner only gives the direction, through
 * the browser's HRTF; loudness and muffling follow Godot's rules.
 */
export class SpatialSpeaker extends PlayerSpeaker<AudioStreamPlayer3D> {
  #dials: Record<'x' | 'y' | 'z' | 'cutoff' | 'muffle', Dial> | null = null;
  readonly #velocity = new Velocity();
  readonly #ears_velocity = new Velocity();

  protected override make_insert(context: AudioContext): Insert {
    const input = new BiquadFilterNode(context, { type: 'highshelf' });
    const output = new PannerNode(context, { panningModel: 'HRTF', rolloffFactor: 0 });
    input.connect(output);
    const [x, y, z, cutoff, muffle] = [
      output.positionX,
      output.positionY,
      output.positionZ,
      input.frequency,
      input.gain,
    ].map((parameter) => new Dial(parameter, context));
    this.#dials = { x, y, z, cutoff, muffle };
    return { input, output };
  }

  protected override release_insert(): void {
    this.#dials = null;
  }

  protected override tune(): void {
    super.tune();
    const { player } = this;
    const ears = ears_of(player.get_viewport());
    this.volume = 0;
    if (!ears) return;
    const source = player.global_transform;
    const listener = ears.global_transform;
    const away = source.origin.sub(listener.origin);
    this.volume = loudness(player, away.length());
    if (player.doppler_tracking) {
      const own = ears.doppler_tracking ? this.#ears_velocity.track(listener.origin) : Vector3.ZERO;
      this.speed *= doppler_factor(this.#velocity.track(source.origin).sub(own).dot(away.normalized())) || 1;
    }
    this.#aim(away.normalized(), listener);
    this.#dials?.cutoff.set(player.attenuation_filter_cutoff_hz);
    // Godot's shelf takes its setting as the amplitude at the cutoff, half way down, so the treble loses twice as much.
    this.#dials?.muffle.set(2 * Math.max(this.#muffling(away, source), -60));
  }

  /** A weaker `panning_strength` turns the direction towards the plane between the ears. */
  #aim(direction: Vector3, { basis }: Transform3D): void {
    if (!this.#dials) return;
    const strength = this.player.panning_strength * 2 * setting('audio/general/3d_panning_strength', 0.5);
    const x = direction.dot(basis.x.normalized()) * Math.min(strength, 1);
    const y = direction.dot(basis.y.normalized());
    this.#dials.x.set(x);
    this.#dials.y.set(y);
    this.#dials.z.set(Math.sqrt(Math.max(1 - x * x - y * y, 0)) * (direction.dot(basis.z) > 0 ? 1 : -1));
  }

  /** Decibels: more as the sound gets fainter, and outside its cone, which points along -Z. */
  #muffling(away: Vector3, source: Transform3D): float {
    const { player } = this;
    const outside =
      player.emission_angle_enabled && away.angle_to(source.basis.z) > (player.emission_angle_degrees * Math.PI) / 180;
    return (
      (1 - Math.min(this.volume, 1)) * player.attenuation_filter_db +
      (outside ? player.emission_angle_filter_attenuation_db : 0)
    );
  }
}
