import { push_error } from '../../engine/log.ts';
import { Basis } from '../../engine/math/basis.ts';
import { EPSILON } from '../../engine/math/comparison.ts';
import { clampf, fposmod, is_zero_approx } from '../../engine/math/scalar.ts';
import { Transform3D } from '../../engine/math/transform-3d.ts';
import { Vector3 } from '../../engine/math/vector3.ts';
import type { float, int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { Callable } from '../../engine/object/callable.ts';
import { ALIVE, DESCRIBE, NOTIFY, PROPERTY_CHANGED } from '../../engine/object/hooks.ts';
import { type Members, property } from '../../engine/object/members.ts';
import { ENTER_TREE, EXIT_TREE } from '../main/node-notifications.ts';
import { Node3D } from './node-3d.ts';
import { Path3D } from './path-3d.ts';

const MEMBERS = {
  /** The distance along the path, in metres. */
  progress: property.float(0),
  /** The distance along the path, from 0 to 1. */
  progress_ratio: property.float(0).transient(),
  /** Metres to the side of the path. */
  h_offset: property.float(0),
  /** Metres above the path. */
  v_offset: property.float(0),
  /** How it turns with the path: a `ROTATION_*` constant. */
  rotation_mode: property.int(3),
  /** Points +Z along the path instead of -Z. */
  use_model_front: property.bool(false).named('is_using_model_front'),
  /** Moves along a curve between the baked points, not a straight line. */
  cubic_interp: property.bool(true).named('get_cubic_interpolation', 'set_cubic_interpolation'),
  /** Wraps `progress` round instead of stopping at the ends. */
  loop: property.bool(true).named('has_loop'),
  /** Rolls with the curve's tilt. */
  tilt_enabled: property.bool(true).named('is_tilt_enabled'),
};

export interface PathFollow3D extends Members<typeof MEMBERS> {}

/** Sits at a distance along its parent `Path3D`. */
export class PathFollow3D extends Node3D {
  static {
    bind_class(PathFollow3D, 'PathFollow3D', MEMBERS);
  }

  /** It does not turn. */
  static readonly ROTATION_NONE = 0;
  /** It turns about Y only. */
  static readonly ROTATION_Y = 1;
  /** It turns and pitches. */
  static readonly ROTATION_XY = 2;
  /** It turns, pitches and rolls with the curve's up vector. */
  static readonly ROTATION_XYZ = 3;
  /** It faces along the curve, as upright as it can. */
  static readonly ROTATION_ORIENTED = 4;

  readonly #on_curve = new Callable(this, () => this.#place());
  #path: Path3D | null = null;
  #progress: float = 0;

  /** A transform on a curve, with only the rotation that a `ROTATION_*` mode allows. */
  static correct_posture(transform: Transform3D, rotation_mode: int): Transform3D {
    const { basis } = transform;
    if (rotation_mode === PathFollow3D.ROTATION_NONE) return transform.with_basis(Basis.IDENTITY);
    if (rotation_mode === PathFollow3D.ROTATION_ORIENTED) {
      return Math.abs(basis.z.y) > 1 - EPSILON ? transform : transform.with_basis(Basis.looking_at(basis.z.neg()));
    }
    if (rotation_mode === PathFollow3D.ROTATION_XYZ) return transform;
    const { x, y } = basis.orthonormalized().get_euler();
    return transform.with_basis(Basis.from_euler(new Vector3(rotation_mode === PathFollow3D.ROTATION_Y ? 0 : x, y, 0)));
  }

  get progress(): float {
    return this.#progress;
  }

  set progress(distance: float) {
    if (!Number.isFinite(distance)) {
      push_error(`The progress of ${this[DESCRIBE]()} cannot be ${distance}. Give a finite number.`);
      return;
    }
    const length = this.#path?.curve?.get_baked_length();
    if (length === undefined) this.#progress = distance;
    else if (!this.loop || length === 0) this.#progress = clampf(distance, 0, length);
    else {
      const wrapped = fposmod(distance, length);
      this.#progress = is_zero_approx(wrapped) && !is_zero_approx(distance) ? length : wrapped;
    }
    this.#place();
  }

  get progress_ratio(): float {
    const length = this.#path?.curve?.get_baked_length();
    return length ? this.#progress / length : 0;
  }

  set progress_ratio(ratio: float) {
    const length = this.#path?.curve?.get_baked_length();
    if (length) this.progress = ratio * length;
    else
      push_error(
        `Cannot set the progress_ratio of ${this[DESCRIBE]()}. It must be in the tree, under a Path3D whose curve has a length.`,
      );
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name in MEMBERS) this.#place();
  }

  override [NOTIFY](what: int): void {
    if (what !== ENTER_TREE && what !== EXIT_TREE) return;
    const parent = this.get_parent();
    if (this.#path?.[ALIVE]) this.#path.curve_changed.disconnect(this.#on_curve);
    this.#path = what === ENTER_TREE && parent instanceof Path3D ? parent : null;
    this.#path?.curve_changed.connect(this.#on_curve);
    this.#place();
  }

  #place(): void {
    const curve = this.#path?.curve;
    if (!curve?.get_baked_length()) return;
    const level = curve.sample_baked_with_rotation(this.#progress, this.cubic_interp);
    let { basis } = PathFollow3D.correct_posture(level, this.rotation_mode);
    if (this.rotation_mode !== PathFollow3D.ROTATION_NONE) {
      if (this.use_model_front) basis = basis.scaled_local(new Vector3(-1, 1, -1));
      const along = level.basis.z.neg();
      const tilted = this.tilt_enabled && curve.sample_baked_with_rotation(this.#progress, false, true).basis;
      if (tilted) basis = basis.rotated(along, level.basis.y.signed_angle_to(tilted.y, along));
    }
    const origin = level.origin.add(basis.xform(new Vector3(this.h_offset, this.v_offset, 0)));
    this.transform = new Transform3D(basis.scaled_local(this.scale), origin);
  }
}
