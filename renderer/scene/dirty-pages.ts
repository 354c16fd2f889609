/** Elements in a page, as a shift. Sending a few unchanged neighbours costs less than another call. */
export const PAGE_SHIFT = 6;

/** Remembers which runs of an array have changed since they were last sent to the GPU. */
export class DirtyPages {
  #pages = new Uint8Array(4);
  #any = false;

  /** Marks the elements from `first` to `last`, both included. */
  mark(first: number, last: number): void {
    const end = last >> PAGE_SHIFT;
    if (end >= this.#pages.length) {
      const pages = new Uint8Array(end * 2);
      pages.set(this.#pages);
      this.#pages = pages;
    }
    for (let page = first >> PAGE_SHIFT; page <= end; page++) this.#pages[page] = 1;
    this.#any = true;
  }

  /** Writes each changed run of `data`, whose elements are `stride` numbers long, and forgets it. */
  flush(
    queue: GPUQueue,
    buffer: GPUBuffer,
    data: Float32Array<ArrayBuffer> | Uint32Array<ArrayBuffer>,
    stride: number,
  ): void {
    if (!this.#any) return;
    this.#any = false;
    const pages = this.#pages;
    for (let page = 0; page < pages.length; page++) {
      if (!pages[page]) continue;
      const start = (page << PAGE_SHIFT) * stride;
      while (page < pages.length && pages[page]) pages[page++] = 0;
      const end = Math.min((page << PAGE_SHIFT) * stride, data.length);
      if (end > start) queue.writeBuffer(buffer, start * 4, data, start, end - start);
    }
  }
}
