import { invert_rigid_rows, multiply_rows } from '../math/affine-rows.ts';
import { Transform3D } from '../math/transform-3d.ts';
import { Motion } from './motion.ts';

/** How the runtime's metres map into the game's world. `XRServer` is its public face. */
class TrackingSpace {
  world_scale = 1;
  camera_locked = false;
  /** What `center_on_hmd` puts between the origin and every pose. */
  readonly reference_frame = new Motion();
  /** The world origin while no `XROrigin3D` is current. */
  readonly fixed_origin = new Motion();
  /** Writes the current `XROrigin3D`'s global transform. */
  read_origin: ((out: Float64Array) => void) | null = null;
  readonly #origin = new Float64Array(12);
  readonly #offset = new Float64Array(12);
  readonly #scaled = new Float64Array(12);

  /** Writes a tracked transform as the origin sees it: scaled, and in the reference frame. */
  adjust(tracked: Float64Array, out: Float64Array): void {
    multiply_rows(this.reference_frame.rows, this.scale(tracked), out);
  }

  /** A tracked transform with its position in world units. The result lasts until the next call. */
  scale(tracked: Float64Array): Float64Array {
    const scaled = this.#scaled;
    scaled.set(tracked);
    for (let at = 3; at < 12; at += 4) scaled[at] *= this.world_scale;
    return scaled;
  }

  /** Writes the world origin. */
  write_origin(out: Float64Array): void {
    if (this.read_origin) this.read_origin(out);
    else out.set(this.fixed_origin.rows);
  }

  /** Writes what the eyes' scaled poses are relative to, in world space. */
  write_view_origin(head: Float64Array, out: Float64Array): void {
    const offset = this.#offset;
    this.write_origin(this.#origin);
    if (this.camera_locked) invert_rigid_rows(this.scale(head), offset);
    else offset.set(this.reference_frame.rows);
    multiply_rows(this.#origin, offset, out);
  }

  reset(): void {
    this.world_scale = 1;
    this.camera_locked = false;
    this.reference_frame.transform = this.fixed_origin.transform = Transform3D.IDENTITY;
  }
}

export const tracking_space = /* @__PURE__ */ new TrackingSpace();
