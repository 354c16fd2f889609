import { invert } from '../passes/matrix.ts';

export const MAX_LOCAL_LIGHTS = 256;
const SLICES = 64;
const HEADER = 17;

/** The slice that a slope, sideways over depth, falls in. `shaders/local-lights.wgsl` computes the same. */
function slice_of_slope(slope: number): number {
  return (slope / (1 + Math.abs(slope))) * 32 + 32;
}

function slice_of_depth(depth: number): number {
  return Math.log2(Math.max(depth, 1e-4)) * 6 + 12;
}

/**
 * Tells each pixel which lights can reach it. The view is cut into slices along each axis of the head's space, each with
 * a bit for every light that touches it; a pixel joins the bits of its three slices (after Drobot, "Improved Culling
 * for Tiled and Clustered Rendering"). That costs little to build, needs no depth pass, and serves both eyes.
 */
export class LightBins {
  /** `LightBins` of `shaders/local-lights.wgsl`. */
  readonly data = new Uint32Array(HEADER + (3 * SLICES * MAX_LOCAL_LIGHTS) / 32 + 3);
  readonly #floats = new Float32Array(this.data.buffer);
  readonly #to_head = new Float64Array(16);
  #words = 0;
  #scale = 1;

  /** How many numbers of `data` are in use. */
  get length(): number {
    return HEADER + 3 * SLICES * this.#words;
  }

  /** Empties the bins, for `count` lights seen from `head`, a matrix to world space. */
  begin(head: Float64Array, count: number): void {
    const m = this.#to_head;
    invert(head, m);
    this.#floats.set(m);
    this.#scale = Math.sqrt(m[0] * m[0] + m[1] * m[1] + m[2] * m[2]);
    this.data[16] = this.#words = Math.ceil(count / 32);
    this.data.fill(0, HEADER, this.length);
  }

  /** Enters a light that reaches the sphere at `spheres[at]`: its centre in world space, then its radius. */
  add(light: number, spheres: ArrayLike<number>, at: number): void {
    const m = this.#to_head;
    const x = spheres[at];
    const y = spheres[at + 1];
    const z = spheres[at + 2];
    const radius = spheres[at + 3] * this.#scale * 1.001;
    const depth = -(m[2] * x + m[6] * y + m[10] * z + m[14]);
    this.#mark(light, 2, slice_of_depth(depth - radius), slice_of_depth(depth + radius));
    for (let axis = 0; axis < 2; axis++) {
      if (depth - radius < 1e-3) {
        this.#mark(light, axis, 0, SLICES);
        continue;
      }
      // The slopes of the two lines from the head that graze the sphere.
      const side = m[axis] * x + m[axis + 4] * y + m[axis + 8] * z + m[axis + 12];
      const rest = depth * depth - radius * radius;
      const spread = radius * Math.sqrt(side * side + rest);
      this.#mark(
        light,
        axis,
        slice_of_slope((side * depth - spread) / rest),
        slice_of_slope((side * depth + spread) / rest),
      );
    }
  }

  #mark(light: number, axis: number, from: number, to: number): void {
    const last = Math.max(Math.min(Math.floor(to), SLICES - 1), 0);
    for (let slice = Math.min(Math.max(Math.floor(from), 0), SLICES - 1); slice <= last; slice++) {
      this.data[HEADER + (axis * SLICES + slice) * this.#words + (light >> 5)] |= 1 << light;
    }
  }
}
