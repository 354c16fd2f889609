import type { DirtyPages } from '../scene/dirty-pages.ts';

/** A GPU buffer that follows a typed array, which may be replaced by a larger one. */
export class MirroredBuffer {
  buffer: GPUBuffer;
  readonly #device: GPUDevice;
  readonly #usage: number;
  #size = 0;

  constructor(device: GPUDevice, usage: number) {
    this.#device = device;
    this.#usage = usage | GPUBufferUsage.COPY_DST;
    this.buffer = device.createBuffer({ size: 64, usage: this.#usage });
  }

  /** Sends the changed elements, of `stride` numbers each. Returns whether `buffer` is a new one. */
  sync(data: Float32Array<ArrayBuffer> | Uint32Array<ArrayBuffer>, dirty: DirtyPages, stride: number): boolean {
    const grown = data.byteLength > this.#size;
    if (grown) {
      this.#size = data.byteLength;
      this.buffer.destroy();
      this.buffer = this.#device.createBuffer({ size: this.#size, usage: this.#usage });
      dirty.mark(0, Math.ceil(data.length / stride) - 1);
    }
    dirty.flush(this.#device.queue, this.buffer, data, stride);
    return grown;
  }
}
