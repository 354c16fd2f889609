import { push_error } from '../../../engine/log.ts';
import type { AABB } from '../../../engine/math/aabb.ts';
import { Transform3D } from '../../../engine/math/transform-3d.ts';
import type { float, int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { DESCRIBE, NOTIFY, PROPERTY_CHANGED } from '../../../engine/object/hooks.ts';
import { store } from '../../../engine/object/stored-property.ts';
import type { RenderScene } from '../../../renderer/index.ts';
import { ENTER_TREE, INTERNAL_PROCESS } from '../../main/node-notifications.ts';
import type { Curve } from '../../resources/curve.ts';
import { COPIES, MultiMesh } from '../../resources/meshes/multi-mesh.ts';
import { has_index } from '../has-index.ts';
import { GeometryInstance3D } from '../visual/geometry-instance-3d.ts';
import { MultiMeshLink } from '../visual/multi-mesh-link.ts';
import { ENTER_SCENE, EXIT_SCENE } from '../visual/visual-instance-3d.ts';
import { type Particle, ranges_of } from './particle.ts';
import { PARAMS, PARTICLE_MEMBERS, type ParticleSettings } from './particle-members.ts';
import { ParticleSystem } from './particle-system.ts';

const FLAGS = ['particle_flag_align_y', 'particle_flag_rotate_y', 'particle_flag_disable_z'] as const;
const PARAM = 'CPUParticles3D.PARAM';
const MAX_AMOUNT = 1_000_000;
/** The most seconds that fixed steps catch up in one frame, so that a slow frame does not make the next slower. */
const MAX_CATCH_UP = 0.1;

export interface CPUParticles3D extends ParticleSettings {}

/** Emits copies of a mesh that move, turn, grow and change colour. All of them are one draw. */
export class CPUParticles3D extends GeometryInstance3D {
  static {
    bind_class(CPUParticles3D, 'CPUParticles3D', PARTICLE_MEMBERS);
  }

  /** In a fixed order. */
  static readonly DRAW_ORDER_INDEX = 0;
  /** The oldest first. */
  static readonly DRAW_ORDER_LIFETIME = 1;
  /** The farthest first. */
  static readonly DRAW_ORDER_VIEW_DEPTH = 2;
  /** `initial_velocity_*`. */
  static readonly PARAM_INITIAL_LINEAR_VELOCITY = 0;
  /** `angular_velocity_*`. */
  static readonly PARAM_ANGULAR_VELOCITY = 1;
  /** `orbit_velocity_*`. */
  static readonly PARAM_ORBIT_VELOCITY = 2;
  /** `linear_accel_*`. */
  static readonly PARAM_LINEAR_ACCEL = 3;
  /** `radial_accel_*`. */
  static readonly PARAM_RADIAL_ACCEL = 4;
  /** `tangential_accel_*`. */
  static readonly PARAM_TANGENTIAL_ACCEL = 5;
  /** `damping_*`. */
  static readonly PARAM_DAMPING = 6;
  /** `angle_*`. */
  static readonly PARAM_ANGLE = 7;
  /** `scale_amount_*`. */
  static readonly PARAM_SCALE = 8;
  /** `hue_variation_*`. */
  static readonly PARAM_HUE_VARIATION = 9;
  /** `anim_speed_*`. */
  static readonly PARAM_ANIM_SPEED = 10;
  /** `anim_offset_*`. */
  static readonly PARAM_ANIM_OFFSET = 11;
  /** The number of these. */
  static readonly PARAM_MAX = 12;
  /** `particle_flag_align_y`. */
  static readonly PARTICLE_FLAG_ALIGN_Y_TO_VELOCITY = 0;
  /** `particle_flag_rotate_y`. */
  static readonly PARTICLE_FLAG_ROTATE_Y = 1;
  /** `particle_flag_disable_z`. */
  static readonly PARTICLE_FLAG_DISABLE_Z = 2;
  /** The number of these. */
  static readonly PARTICLE_FLAG_MAX = 3;
  /** At the origin. */
  static readonly EMISSION_SHAPE_POINT = 0;
  /** Inside a sphere. */
  static readonly EMISSION_SHAPE_SPHERE = 1;
  /** On a sphere. */
  static readonly EMISSION_SHAPE_SPHERE_SURFACE = 2;
  /** Inside a box. */
  static readonly EMISSION_SHAPE_BOX = 3;
  /** At `emission_points`. */
  static readonly EMISSION_SHAPE_POINTS = 4;
  /** At those, turned to `emission_normals`. */
  static readonly EMISSION_SHAPE_DIRECTED_POINTS = 5;
  /** Inside a ring or cone. */
  static readonly EMISSION_SHAPE_RING = 6;
  /** The number of these. */
  static readonly EMISSION_SHAPE_MAX = 7;

  readonly #multimesh = Object.assign(new MultiMesh(), {
    transform_format: 1,
    use_colors: true,
    use_custom_data: true,
  });
  readonly #link = new MultiMeshLink(() => this.#write());
  /** Null while idle. */
  #system: ParticleSystem | null = null;
  #requested: float = 0;
  #remainder: float = 0;
  readonly #valid = { amount: 8, lifetime: 1 };

  /** Removes all particles and starts emitting. Only `use_fixed_seed` or `keep_seed` keeps `seed`. */
  restart(keep_seed: boolean = false): void {
    if (!keep_seed) this.#reseed();
    this.#system = null;
    this.#remainder = 0;
    store(this, 'emitting', true);
    this.set_process_internal(true);
  }

  /** Simulates that many extra seconds in the next frame, whatever `speed_scale` is. */
  request_particles_process(process_time: float): void {
    this.#requested = process_time;
  }

  /** The box around the living particles, in the node's space. */
  capture_aabb(): AABB {
    return this.#write().get_aabb();
  }

  /** The low end of one of `PARAM_*`. */
  get_param_min(param: int): float {
    return has_index(PARAMS, param, PARAM) ? this[`${PARAMS[param]}_min`] : 0;
  }

  /** Sets the low end of one of `PARAM_*`, and raises the high end to it if need be. */
  set_param_min(param: int, value: float): void {
    if (has_index(PARAMS, param, PARAM)) this[`${PARAMS[param]}_min`] = value;
  }

  /** The high end of one of `PARAM_*`. */
  get_param_max(param: int): float {
    return has_index(PARAMS, param, PARAM) ? this[`${PARAMS[param]}_max`] : 0;
  }

  /** Sets the high end of one of `PARAM_*`, and lowers the low end to it if need be. */
  set_param_max(param: int, value: float): void {
    if (has_index(PARAMS, param, PARAM)) this[`${PARAMS[param]}_max`] = value;
  }

  /** What multiplies one of `PARAM_*` over a life. */
  get_param_curve(param: int): Curve | null {
    return has_index(PARAMS, param, PARAM) ? ranges_of(this)[param].curve : null;
  }

  /** Sets what multiplies one of `PARAM_*` over a life. */
  set_param_curve(param: int, curve: Curve | null): void {
    if (!has_index(PARAMS, param, PARAM)) return;
    const name = PARAMS[param];
    if (name !== 'initial_velocity') this[`${name}_curve`] = curve;
    else if (curve) push_error('The initial velocity takes no curve: use linear_accel_curve or damping_curve.');
  }

  /** One of the `PARTICLE_FLAG_*` switches. */
  get_particle_flag(particle_flag: int): boolean {
    return has_index(FLAGS, particle_flag, 'CPUParticles3D.PARTICLE_FLAG') && this[FLAGS[particle_flag]];
  }

  /** Sets one of the `PARTICLE_FLAG_*` switches. */
  set_particle_flag(particle_flag: int, enable: boolean): void {
    if (has_index(FLAGS, particle_flag, 'CPUParticles3D.PARTICLE_FLAG')) this[FLAGS[particle_flag]] = enable;
  }

  override [ENTER_SCENE](scene: RenderScene, id: int): void {
    super[ENTER_SCENE](scene, id);
    this.#link.attach(scene, id);
  }

  override [EXIT_SCENE](scene: RenderScene, id: int): void {
    super[EXIT_SCENE](scene, id);
    this.#link.detach();
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    const param = PARAMS.find((start) => name === `${start}_min` || name === `${start}_max`);
    if (param && this[`${param}_min`] > this[`${param}_max`]) {
      store(this, param + (name.endsWith('_min') ? '_max' : '_min'), this.get(name));
    } else if (name === 'amount' || name === 'lifetime') {
      this.#validate(name);
    } else if (name === 'emitting' && this.emitting) {
      if (this.one_shot) this.#system?.rewind();
      if (!this.#system) this.#reseed();
      this.set_process_internal(true);
    }
  }

  override [NOTIFY](what: int): void {
    if (what === ENTER_TREE) {
      if (!this.#system) this.#reseed();
      this.set_process_internal(this.emitting || this.#system !== null);
    } else if (what === INTERNAL_PROCESS && this.is_visible_in_tree()) {
      this.#advance(this.get_process_delta_time());
    }
  }

  #reseed(): void {
    if (!this.use_fixed_seed) store(this, 'seed', Math.floor(Math.random() * 2 ** 32));
  }

  #validate(name: 'amount' | 'lifetime'): void {
    if (this[name] > 0 && this[name] <= MAX_AMOUNT) {
      this.#valid[name] = this[name];
      if (name === 'amount') this.#system = null;
      return;
    }
    push_error(`The ${name} of ${this[DESCRIBE]()} must be above 0 and at most ${MAX_AMOUNT}, not ${this[name]}.`);
    store(this, name, this.#valid[name]);
  }

  #advance(delta: float): void {
    if (!this.#system && !this.emitting) {
      this.set_process_internal(false);
      return;
    }
    const emitter = this.local_coords ? Transform3D.IDENTITY : this.global_transform;
    const fixed = this.fixed_fps > 0 ? 1 / this.fixed_fps : 0;
    const speed = Math.max(this.speed_scale, 0);
    let extra = this.#requested + (this.#system ? 0 : this.preprocess);
    this.#requested = 0;
    this.#system ??= new ParticleSystem(this.amount, this.seed);
    const system = this.#system;
    for (const step = fixed || 1 / 30; extra > 0 && extra < Infinity; extra -= step)
      system.step(this, emitter, Math.min(step, extra));
    if (fixed) {
      this.#remainder += Math.min(delta, MAX_CATCH_UP);
      for (; this.#remainder >= fixed; this.#remainder -= fixed) system.step(this, emitter, fixed * speed);
    } else {
      system.step(this, emitter, delta * speed);
    }
    if (this.emitting || system.populated) return;
    this.#system = null;
    this.set_process_internal(false);
    this.finished.emit();
  }

  /** Runs just before drawing, so that particles left in the world stay put however late the node moves. */
  #write(): MultiMesh {
    const multimesh = this.#multimesh;
    multimesh.mesh = this.mesh;
    multimesh.custom_aabb = this.visibility_aabb;
    if (!this.#system || !this.is_visible_in_tree()) {
      multimesh.visible_instance_count = 0;
      return multimesh;
    }
    const placed = this.global_transform;
    const to_local =
      this.local_coords || placed.basis.determinant() === 0 ? Transform3D.IDENTITY : placed.affine_inverse();
    const living = this.#in_order(this.#system.particles.filter((particle) => particle.alive));
    multimesh.instance_count = this.amount;
    multimesh.visible_instance_count = living.length;
    const copies = multimesh[COPIES];
    const ranges = ranges_of(this);
    for (let i = 0; i < living.length; i++) living[i].write(this, ranges, to_local, copies.data, i * copies.stride);
    copies.touch(0, living.length);
    return multimesh;
  }

  #in_order(particles: Particle[]): Particle[] {
    if (this.draw_order === CPUParticles3D.DRAW_ORDER_LIFETIME) return particles.sort((a, b) => b.age - a.age);
    const camera = this.draw_order === CPUParticles3D.DRAW_ORDER_VIEW_DEPTH && this.get_viewport()?.get_camera_3d();
    if (!camera) return particles;
    const back = camera.global_transform.basis.z;
    const axis = this.local_coords ? this.global_transform.basis.transposed().mul(back) : back;
    return particles.sort((a, b) => a.position.dot(axis) - b.position.dot(axis));
  }
}
