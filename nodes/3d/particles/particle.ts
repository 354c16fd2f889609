import { Basis } from '../../../engine/math/basis.ts';
import { Color } from '../../../engine/math/color.ts';
import type { Transform3D } from '../../../engine/math/transform-3d.ts';
import { Vector3 } from '../../../engine/math/vector3.ts';
import type { Curve } from '../../resources/curve.ts';
import { emit } from './emission.ts';
import { PARAMS, type ParticleSettings } from './particle-members.ts';

const [SPEED, SPIN, ORBIT, LINEAR, RADIAL, TANGENTIAL, DAMPING, ANGLE, SCALE, HUE, ANIM_SPEED, ANIM_OFFSET] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11,
];

/** One `PARAM_*`, read once for all particles. */
export interface Range {
  readonly min: number;
  readonly max: number;
  readonly curve: Curve | null;
}

/** The settings' ranges, in the order of `PARAM_*`. */
export function ranges_of(s: ParticleSettings): Range[] {
  return PARAMS.map((name) => ({
    min: s[`${name}_min`],
    max: s[`${name}_max`],
    curve: name === 'initial_velocity' ? null : s[`${name}_curve`],
  }));
}

/** One particle, in the world's space, or with `local_coords` in the emitter's. */
export class Particle {
  alive = false;
  age = 0;
  life = 1;
  position = Vector3.ZERO;
  #velocity = Vector3.ZERO;
  #basis = Basis.IDENTITY;
  #tint = Color.WHITE;
  /** Where in each range it lies. */
  readonly #lots = PARAMS.map(() => 0.5);

  start(s: ParticleSettings, ranges: Range[], emitter: Transform3D, random: () => number): void {
    const { place, heading, tint } = emit(s, random);
    for (let i = 0; i < PARAMS.length; i++) this.#lots[i] = random();
    this.alive = true;
    this.age = 0;
    this.life = s.lifetime * (1 - random() * s.lifetime_randomness);
    this.position = emitter.mul(place);
    this.#velocity = emitter.basis.mul(heading).mul(this.#value(ranges, SPEED));
    this.#basis = emitter.basis.orthonormalized();
    this.#tint = tint;
  }

  accelerate(s: ParticleSettings, ranges: Range[], centre: Vector3, delta: number): void {
    this.age += delta;
    const linear = this.#value(ranges, LINEAR);
    const radial = this.#value(ranges, RADIAL);
    const tangential = this.#value(ranges, TANGENTIAL);
    const damping = this.#value(ranges, DAMPING);
    const orbit = s.particle_flag_disable_z ? this.#value(ranges, ORBIT) : 0;
    let force = s.gravity;
    if (linear) force = force.add(this.#velocity.normalized().mul(linear));
    if (radial || tangential || orbit) {
      const away = this.position.sub(centre);
      const across = s.particle_flag_disable_z ? new Vector3(-away.y, away.x, 0) : away.cross(s.gravity);
      force = force.add(away.normalized().mul(radial)).add(across.normalized().mul(tangential));
      if (orbit) this.position = centre.add(away.rotated(Vector3.FORWARD, orbit * delta * 2 * Math.PI));
    }
    this.#velocity = this.#velocity.add(force.mul(delta));
    if (damping > 0) this.#velocity = this.#velocity.move_toward(Vector3.ZERO, damping * delta);
  }

  move(flat: boolean, delta: number): void {
    if (flat) this.#velocity = new Vector3(this.#velocity.x, this.#velocity.y, 0);
    const { x, y, z } = this.#velocity;
    const from = this.position;
    this.position = new Vector3(from.x + x * delta, from.y + y * delta, flat ? 0 : from.z + z * delta);
  }

  /** Writes one copy of a `MultiMesh`: transform, colour, then angle, age, frame and life as custom data. */
  write(s: ParticleSettings, ranges: Range[], to_local: Transform3D, data: Float32Array, at: number): void {
    const phase = this.#phase();
    const angle = ((this.#value(ranges, ANGLE) + this.age * this.#value(ranges, SPIN)) * Math.PI) / 180;
    const { x, y, z } = to_local.basis.mul(this.#turn(s, angle));
    const origin = to_local.mul(this.position);
    this.#write_column(data, at, x, this.#scale(s, ranges, s.scale_curve_x));
    this.#write_column(data, at + 1, y, this.#scale(s, ranges, s.scale_curve_y));
    this.#write_column(data, at + 2, z, this.#scale(s, ranges, s.scale_curve_z));
    this.#write_column(data, at + 3, origin, 1);
    const plain = s.color_ramp?.sample(phase).mul(s.color) ?? s.color;
    const { r, g, b, a } = turn_hue(plain, this.#value(ranges, HUE)).mul(this.#tint);
    data[at + 12] = r;
    data[at + 13] = g;
    data[at + 14] = b;
    data[at + 15] = a;
    data[at + 16] = angle;
    data[at + 17] = this.age / s.lifetime;
    data[at + 18] = this.#value(ranges, ANIM_OFFSET) + phase * this.#value(ranges, ANIM_SPEED);
    data[at + 19] = this.life / s.lifetime;
  }

  #write_column(data: Float32Array, at: number, column: Vector3, scale: number): void {
    data[at] = column.x * scale;
    data[at + 4] = column.y * scale;
    data[at + 8] = column.z * scale;
  }

  /** Never zero, which would leave no normals. */
  #scale(s: ParticleSettings, ranges: Range[], own: Curve | null): number {
    return Math.max(this.#value(ranges, SCALE, s.split_scale ? own : ranges[SCALE].curve), 1e-5);
  }

  #turn(s: ParticleSettings, angle: number): Basis {
    if (s.particle_flag_align_y && !this.#velocity.is_zero_approx()) {
      const y = this.#velocity.normalized();
      const side = y.cross(s.particle_flag_disable_z ? Vector3.BACK : this.#basis.z);
      const x = (side.is_zero_approx() ? this.#basis.x : side).normalized();
      const aligned = new Basis(x, y, x.cross(y));
      return s.particle_flag_rotate_y ? aligned.mul(Basis.IDENTITY.rotated(Vector3.UP, angle)) : aligned;
    }
    if (s.particle_flag_disable_z) return Basis.IDENTITY.rotated(Vector3.FORWARD, angle);
    if (s.particle_flag_rotate_y) return Basis.IDENTITY.rotated(Vector3.UP, angle);

    return this.#basis;
  }

  #phase(): number {
    return this.life > 0 ? Math.min(this.age / this.life, 1) : 1;
  }

  #value(ranges: Range[], param: number, curve = ranges[param].curve): number {
    const { min, max } = ranges[param];
    const value = min + (max - min) * this.#lots[param];
    return curve ? value * curve.sample(this.#phase()) : value;
  }
}

/** Turns a colour about the grey axis of the YIQ space, which keeps its brightness. */
function turn_hue(color: Color, turns: number): Color {
  if (turns === 0) return color;
  const { r, g, b, a } = color;
  const cos = Math.cos(turns * 2 * Math.PI);
  const sin = Math.sin(turns * 2 * Math.PI);
  const luma = 0.299 * r + 0.587 * g + 0.114 * b;
  const i0 = 0.596 * r - 0.274 * g - 0.322 * b;
  const q0 = 0.211 * r - 0.523 * g + 0.312 * b;
  const i = i0 * cos - q0 * sin;
  const q = i0 * sin + q0 * cos;
  return new Color(luma + 0.956 * i + 0.621 * q, luma - 0.272 * i - 0.647 * q, luma - 1.106 * i + 1.703 * q, a);
}
