import { RandomNumberGenerator } from '../../../engine/math/random-number-generator.ts';
import type { Transform3D } from '../../../engine/math/transform-3d.ts';
import { Particle, ranges_of } from './particle.ts';
import type { ParticleSettings } from './particle-members.ts';

/** The particles of one emitter and their clock. Each is born once in every cycle of `lifetime` seconds. */
export class ParticleSystem {
  readonly particles: Particle[];
  /** Whether any particle was alive after the last step. */
  populated = false;
  #time = 0;
  readonly #generator = new RandomNumberGenerator();
  readonly #random = (): number => this.#generator.randf();
  /** How late in its slot each particle is born in this cycle. */
  #delays: number[];

  constructor(amount: number, seed: number) {
    this.#generator.seed = seed;
    this.particles = Array.from({ length: amount }, () => new Particle());
    this.#delays = this.particles.map(this.#random);
  }

  /** Starts a new cycle and lets the living particles be. */
  rewind(): void {
    this.#time = 0;
  }

  step(s: ParticleSettings, emitter: Transform3D, delta: number): void {
    const { lifetime, emitting, one_shot, randomness, fract_delta, particle_flag_disable_z: flat } = s;
    const { particles } = this;
    const ranges = ranges_of(s);
    const slot = (lifetime * (1 - s.explosiveness)) / particles.length;
    const from = this.#time;
    const to = from + delta;
    const wraps = to > lifetime;
    const delays = this.#delays;
    if (wraps && randomness > 0) this.#delays = particles.map(this.#random);
    this.#time = wraps ? to % lifetime : to;
    this.populated = false;
    for (let i = 0; i < particles.length; i++) {
      const particle = particles[i];
      let birth = (i + randomness * delays[i]) * slot;
      if (birth < from) birth = lifetime + (i + randomness * this.#delays[i]) * slot;
      if (birth < to && emitting && !(one_shot && birth >= lifetime)) {
        particle.start(s, ranges, emitter, this.#random);
        particle.move(flat, fract_delta ? (to - birth) % lifetime : delta);
      } else if (particle.alive && particle.age < particle.life) {
        particle.accelerate(s, ranges, emitter.origin, delta);
        particle.move(flat, delta);
      } else {
        particle.alive = false;
      }
      this.populated ||= particle.alive;
    }
    if (wraps && one_shot) s.emitting = false;
  }
}
