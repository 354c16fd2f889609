import { DirtyPages } from './dirty-pages.ts';
import { RangeAllocator } from './range-allocator.ts';

/** Four-float vectors that shaders read per instance: bone matrices, blend shape weights and instance parameters. */
export class VectorPool {
  /** Replaced when the pool grows. After writing to it, mark the vectors in `dirty`. */
  data = new Float32Array(256);
  readonly dirty = new DirtyPages();
  readonly #ranges = new RangeAllocator();

  constructor() {
    // Offset 0 means "none" in an instance.
    this.#ranges.allocate(1);
  }

  /** The index of the first of `count` vectors. */
  allocate(count: number): number {
    const first = this.#ranges.allocate(count);
    if (this.#ranges.end * 4 > this.data.length) {
      const data = new Float32Array(this.#ranges.end * 8);
      data.set(this.data);
      this.data = data;
    }
    return first;
  }

  free(first: number, count: number): void {
    this.#ranges.free(first, count);
  }
}
