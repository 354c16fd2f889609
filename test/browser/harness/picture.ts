import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PNG } from 'pngjs';
import { ROOT } from '../../../tools/dev/repository.ts';

/** Red, green, blue and alpha, each 0 to 255. */
export type Pixel = [number, number, number, number];

/** Whether every channel given in `expected` is within `tolerance` of the pixel's. */
export function is_near(pixel: ArrayLike<number>, expected: readonly number[], tolerance = 4): boolean {
  return expected.every((value, channel) => Math.abs(pixel[channel] - value) <= tolerance);
}

/** RGBA bytes, in rows from the top. */
export class Picture {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;

  constructor(width: number, height: number, data: ArrayLike<number>) {
    this.width = width;
    this.height = height;
    this.data = Uint8Array.from(data);
  }

  static from_png(bytes: Buffer): Picture {
    const { width, height, data } = PNG.sync.read(bytes);
    return new Picture(width, height, data);
  }

  pixel(x: number, y: number): Pixel {
    if (!(x >= 0 && x < this.width && y >= 0 && y < this.height)) {
      throw new RangeError(`(${x}, ${y}) is outside the ${this.width} x ${this.height} picture.`);
    }
    const at = (Math.floor(y) * this.width + Math.floor(x)) * 4;
    return [this.data[at], this.data[at + 1], this.data[at + 2], this.data[at + 3]];
  }

  /** How many pixels match a colour or a predicate, and the middle of them (NaN when there are none). */
  find(match: readonly number[] | ((pixel: Pixel) => boolean), tolerance = 4) {
    const matches = typeof match === 'function' ? match : (pixel: Pixel) => is_near(pixel, match, tolerance);
    let count = 0;
    let sum_x = 0;
    let sum_y = 0;
    for (let y = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++) {
        if (!matches(this.pixel(x, y))) continue;
        count++;
        sum_x += x + 0.5;
        sum_y += y + 0.5;
      }
    }
    return { count, x: sum_x / count, y: sum_y / count };
  }

  crop(x: number, y: number, width: number, height: number): Picture {
    const part = new Picture(width, height, new Uint8Array(width * height * 4));
    for (let row = 0; row < height; row++) {
      const from = ((y + row) * this.width + x) * 4;
      part.data.set(this.data.subarray(from, from + width * 4), row * width * 4);
    }
    return part;
  }

  /** The share of pixels, 0 to 1, that differ from `other`'s by more than `tolerance` in some channel. */
  difference(other: Picture, tolerance = 4): number {
    if (other.width !== this.width || other.height !== this.height) throw new Error('The pictures differ in size.');
    let differing = 0;
    for (let y = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++) if (!is_near(this.pixel(x, y), other.pixel(x, y), tolerance)) differing++;
    }
    return differing / (this.width * this.height);
  }

  to_png(): Buffer {
    return PNG.sync.write({ width: this.width, height: this.height, data: Buffer.from(this.data) });
  }

  /** Writes `test/output/<name>.png`, for a person to look at. */
  save(name: string): this {
    const file = join(ROOT, 'test/output', `${name}.png`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, this.to_png());
    return this;
  }
}
