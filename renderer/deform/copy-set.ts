import type { Deformer, DeformerBinding } from '../gpu/deformer.ts';
import SOURCE from '../shaders/copies.wgsl?raw';

/** The copies of a `MultiMesh`, in the layout of its `buffer`. A change of layout or size takes a new set. */
export class CopySet implements Deformer {
  /** After writing to it, call `touch`. */
  readonly data: Float32Array<ArrayBuffer>;
  /** Floats in each copy. */
  readonly stride: number;
  /** Floats in each copy's transform: 8 for a 2D one, or 12. */
  readonly transform_size: number;
  /** How many are drawn. */
  copies: number;
  /** Rises with each `touch`. */
  version = 0;
  readonly #defines: string[];
  #device: GPUDevice | null = null;
  #buffer: GPUBuffer | null = null;
  #users = 0;
  #first_dirty = 0;
  #end_dirty = 0;

  constructor(count: number, flat: boolean, colors: boolean, custom: boolean) {
    this.transform_size = flat ? 8 : 12;
    this.stride = this.transform_size + (colors ? 4 : 0) + (custom ? 4 : 0);
    this.data = new Float32Array(count * this.stride);
    this.copies = count;
    this.#defines = [flat ? 'FLAT_COPIES' : '', colors ? 'COPY_COLORS' : '', custom ? 'COPY_CUSTOM' : ''];
  }

  /** Marks the copies from `first` up to, but not including, `end` as changed. */
  touch(first: number, end: number): void {
    this.version++;
    if (first < this.#first_dirty || this.#end_dirty === 0) this.#first_dirty = first;
    if (end > this.#end_dirty) this.#end_dirty = end;
  }

  /** Writes the box around the drawn copies of a mesh with these bounds, as minimum and maximum. */
  enclose(bounds: ArrayLike<number>, out: number[]): void {
    const { data, stride } = this;
    const end = this.copies * stride;
    const x = (bounds[0] + bounds[3]) / 2;
    const y = (bounds[1] + bounds[4]) / 2;
    const z = (bounds[2] + bounds[5]) / 2;
    const half_x = bounds[3] - x;
    const half_y = bounds[4] - y;
    const half_z = bounds[5] - z;
    out[2] = bounds[2];
    out[5] = bounds[5];
    for (let axis = 0; axis < this.transform_size / 4; axis++) {
      let low = Infinity;
      let high = -Infinity;
      for (let at = axis * 4; at < end; at += stride) {
        const middle = data[at] * x + data[at + 1] * y + data[at + 2] * z + data[at + 3];
        const half = Math.abs(data[at]) * half_x + Math.abs(data[at + 1]) * half_y + Math.abs(data[at + 2]) * half_z;
        if (middle - half < low) low = middle - half;
        if (middle + half > high) high = middle + half;
      }
      out[axis] = low <= high ? low : 0;
      out[axis + 3] = low <= high ? high : 0;
    }
  }

  bind(device: GPUDevice): DeformerBinding {
    if (device !== this.#device || !this.#buffer) {
      const usage = GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_DST;
      this.#buffer = device.createBuffer({ size: Math.max(this.data.byteLength, 16), usage });
      this.#device = device;
      this.#users = 0;
      this.touch(0, this.data.length / this.stride);
    }
    const buffer = this.#buffer;
    this.#users++;
    const release = (): void => {
      if (buffer !== this.#buffer || --this.#users > 0) return;
      buffer.destroy();
      this.#buffer = this.#device = null;
    };
    const update = (): void => {
      if (this.#end_dirty === 0) return;
      const start = this.#first_dirty * this.stride;
      device.queue.writeBuffer(buffer, start * 4, this.data, start, this.#end_dirty * this.stride - start);
      this.#end_dirty = 0;
    };
    return {
      code: SOURCE.replace('$STRIDE', String(this.stride / 4)),
      defines: this.#defines,
      buffer,
      update,
      release,
    };
  }
}
