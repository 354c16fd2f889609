/** Hands out runs of a linear space, first fit, and joins neighbours when they come back. */
export class RangeAllocator {
  /** One past the highest element in use. */
  end = 0;
  /** Start and length of each hole below `end`, in order. */
  readonly #holes: number[] = [];

  /** The start of a free run, or -1 if it would pass `limit`. */
  allocate(length: number, limit = Infinity): number {
    const holes = this.#holes;
    for (let i = 0; i < holes.length; i += 2) {
      if (holes[i + 1] < length) continue;
      const start = holes[i];
      holes[i] += length;
      holes[i + 1] -= length;
      if (holes[i + 1] === 0) holes.splice(i, 2);
      return start;
    }
    if (this.end + length > limit) return -1;
    this.end += length;
    return this.end - length;
  }

  free(start: number, length: number): void {
    if (length === 0) return;
    const holes = this.#holes;
    let i = 0;
    while (i < holes.length && holes[i] < start) i += 2;
    if (i > 0 && holes[i - 2] + holes[i - 1] === start) {
      i -= 2;
      holes[i + 1] += length;
    } else holes.splice(i, 0, start, length);
    if (holes[i] + holes[i + 1] === holes[i + 2]) {
      holes[i + 1] += holes[i + 3];
      holes.splice(i + 2, 2);
    }
    if (holes[i] + holes[i + 1] !== this.end) return;
    this.end = holes[i];
    holes.length = i;
  }
}
