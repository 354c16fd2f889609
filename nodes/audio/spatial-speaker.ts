import { Dial } from '../../engine/audio/dial.ts';
import type { Insert } from '../../engine/audio/speaker.ts';
import { setting } from '../../engine/main/settings-store.ts';
import type { float } from '../../engine/numbers.ts';
import { doppler_factor, loudness } from './attenuation.ts';
import type { AudioStreamPlayer3D } from './audio-stream-player-3d.ts';
import { PlayerSpeaker } from './player-speaker.ts';
import { SoundPath, Velocity } from './sound-path.ts';
import { type Ears, ears_of } from './viewport-listeners.ts';

/**
 * Places a player's sounds. Web Audio's listener stays at the origin and its panner only gives the direction, through
 * the browser's HRTF; loudness and muffling follow Godot's rules.
 */
export class SpatialSpeaker extends PlayerSpeaker<AudioStreamPlayer3D> {
  #dials: Record<'x' | 'y' | 'z' | 'cutoff' | 'muffle', Dial> | null = null;
  #project_strength: float = 1;
  readonly #path = new SoundPath();
  readonly #velocity = new Velocity();
  readonly #ears_velocity = new Velocity();

  protected override make_insert(context: AudioContext): Insert {
    const input = new BiquadFilterNode(context, { type: 'highshelf' });
    const output = new PannerNode(context, { panningModel: 'HRTF', rolloffFactor: 0 });
    input.connect(output);
    this.#project_strength = 2 * setting('audio/general/3d_panning_strength', 0.5);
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
    const path = this.#path;
    path.measure(ears, player);
    this.volume = loudness(player, path.distance);
    if (player.doppler_tracking) {
      const chasing = ears.doppler_tracking ? this.#ears_velocity.along(path, ears) : 0;
      this.speed *= doppler_factor(this.#velocity.along(path, player) - chasing) || 1;
    }
    this.#aim(ears);
    this.#dials?.cutoff.set(player.attenuation_filter_cutoff_hz);
    // Godot's shelf takes its setting as the amplitude at the cutoff, half way down, so the treble loses twice as much.
    this.#dials?.muffle.set(2 * Math.max(this.#muffling(), -60));
  }

  /** A weaker `panning_strength` turns the direction towards the plane between the ears. */
  #aim(ears: Ears): void {
    if (!this.#dials) return;
    const x = this.#path.along(ears, 0) * Math.min(this.player.panning_strength * this.#project_strength, 1);
    const y = this.#path.along(ears, 1);
    this.#dials.x.set(x);
    this.#dials.y.set(y);
    this.#dials.z.set(Math.sqrt(Math.max(1 - x * x - y * y, 0)) * (this.#path.along(ears, 2) > 0 ? 1 : -1));
  }

  /** Decibels: more as the sound gets fainter, and outside its cone, which points along -Z. */
  #muffling(): float {
    const { player } = this;
    const faint = (1 - Math.min(this.volume, 1)) * player.attenuation_filter_db;
    const outside =
      player.emission_angle_enabled &&
      this.#path.along(player, 2) < Math.cos((player.emission_angle_degrees * Math.PI) / 180);
    return outside ? faint + player.emission_angle_filter_attenuation_db : faint;
  }
}
