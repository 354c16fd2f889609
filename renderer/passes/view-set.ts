import { invert } from './matrix.ts';

/** Bytes from one view's uniforms to the next: a multiple of WebGPU's offset alignment. */
export const VIEW_STRIDE = 512;
/** The size of `View` in `shaders/frame.wgsl`. */
export const VIEW_SIZE = 288;

/** One view of a pass. Fill in `to_world`, `projection` and the rectangle; `ViewSet.commit` derives the rest. */
export class PassView {
  /** View to world, column-major. */
  readonly to_world = new Float64Array(16);
  /** Column-major, with depth from 1 at the near plane to 0 at the far one. */
  readonly projection = new Float64Array(16);
  readonly from_world = new Float64Array(16);
  readonly inverse_projection = new Float64Array(16);
  x = 0;
  y = 0;
  width = 1;
  height = 1;

  /** Takes a projection in one of the usual conventions, and reverses its depth. */
  set_projection(matrix: ArrayLike<number>, depth_range: '0..1' | '-1..1'): void {
    const scale = depth_range === '0..1' ? 1 : 0.5;
    this.projection.set(matrix);
    for (let i = 2; i < 16; i += 4) this.projection[i] = (matrix[i + 1] - matrix[i]) * scale;
  }
}

/** The views of a pass, and their uniforms. */
export class ViewSet {
  readonly list: PassView[] = [];
  count = 0;
  /** The first view's orientation at the middle of all the views, as a matrix to world space. */
  readonly head = new Float64Array(16);
  /** Replaced when the set grows. */
  buffer: GPUBuffer | null = null;
  readonly #device: GPUDevice;
  #data = new Float32Array(0);

  constructor(device: GPUDevice) {
    this.#device = device;
  }

  /** Sets the number of views. */
  resize(count: number): void {
    this.count = count;
    if (count <= this.list.length) return;
    while (this.list.length < count) this.list.push(new PassView());
    this.#data = new Float32Array((count * VIEW_STRIDE) / 4);
    this.buffer?.destroy();
    const usage = GPUBufferUsage.UNIFORM | GPUBufferUsage.COPY_DST;
    this.buffer = this.#device.createBuffer({ size: count * VIEW_STRIDE, usage });
  }

  /** Inverts the matrices and sends them. */
  commit(): void {
    const { list, count, head } = this;
    const data = this.#data;
    head.set(list[0].to_world);
    for (let axis = 12; axis < 15; axis++) {
      for (let i = 1; i < count; i++) head[axis] += list[i].to_world[axis];
      head[axis] /= count;
    }
    for (let i = 0; i < count; i++) {
      const view = list[i];
      const at = (i * VIEW_STRIDE) / 4;
      const m = view.from_world;
      invert(view.to_world, m);
      invert(view.projection, view.inverse_projection);
      data.set(m, at);
      data.set(view.to_world, at + 16);
      data.set(view.projection, at + 32);
      data.set(view.inverse_projection, at + 48);
      data[at + 64] = view.x;
      data[at + 65] = view.y;
      data[at + 66] = view.width;
      data[at + 67] = view.height;
      for (let axis = 0; axis < 3; axis++) {
        data[at + 68 + axis] = -(m[axis] * head[12] + m[axis + 4] * head[13] + m[axis + 8] * head[14] + m[axis + 12]);
      }
      data[at + 71] = i;
    }
    this.#device.queue.writeBuffer(this.buffer as GPUBuffer, 0, data);
  }
}
