const as_float = /* @__PURE__ */ new Float32Array(1);
const as_bits = /* @__PURE__ */ new Int32Array(as_float.buffer);

/** Orders blended instances by priority, then from far to near. A stable radix sort, which allocates nothing. */
export class DepthSorter {
  count = 0;
  /** Three words each: the key, the instance and its item. */
  entries = new Uint32Array(0);
  #spare = new Uint32Array(0);
  readonly #starts = new Uint32Array(257);

  reserve(capacity: number): void {
    if (capacity * 3 <= this.entries.length) return;
    this.entries = new Uint32Array(capacity * 6);
    this.#spare = new Uint32Array(capacity * 6);
  }

  add(priority: number, distance: number, id: number, item: number): void {
    as_float[0] = -distance;
    // Flipping these bits makes floats order as unsigned integers do.
    const ordered = as_bits[0] ^ ((as_bits[0] >> 31) | 0x80000000);
    const at = this.count++ * 3;
    this.entries[at] = ((priority + 128) << 24) | (ordered >>> 8);
    this.entries[at + 1] = id;
    this.entries[at + 2] = item;
  }

  sort(): void {
    const end = this.count * 3;
    const starts = this.#starts;
    for (let shift = 0; shift < 32 && end > 3; shift += 8) {
      const from = this.entries;
      const to = this.#spare;
      starts.fill(0);
      for (let i = 0; i < end; i += 3) starts[((from[i] >>> shift) & 255) + 1]++;
      for (let i = 1; i < 256; i++) starts[i] += starts[i - 1];
      for (let i = 0; i < end; i += 3) {
        const at = starts[(from[i] >>> shift) & 255]++ * 3;
        to[at] = from[i];
        to[at + 1] = from[i + 1];
        to[at + 2] = from[i + 2];
      }
      this.entries = to;
      this.#spare = from;
    }
  }
}
