import { PIXEL_FORMATS, type Rgba } from './pixel-formats.ts';

/** The key under which an `Image` holds its `Pixels`. */
export const PIXELS: unique symbol = Symbol('pixels');

/** Rows of pixels, top first, followed by each smaller level if there are `mipmaps`. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly format: number;
  readonly mipmaps: boolean;
  readonly data: Uint8Array<ArrayBuffer>;
  readonly view: DataView;
}

/** The width and height of each level. */
function level_sizes(width: number, height: number, mipmaps: boolean): [number, number][] {
  const count = mipmaps ? 32 - Math.clz32(Math.max(width, height)) : 1;
  return Array.from({ length: count }, (_, i) =>
    i ? [Math.max(width >> i, 1), Math.max(height >> i, 1)] : [width, height],
  );
}

/** The bytes that an image takes. */
export function data_size(width: number, height: number, format: number, mipmaps: boolean): number {
  return level_sizes(width, height, mipmaps).reduce((sum, [w, h]) => sum + w * h * PIXEL_FORMATS[format].size, 0);
}

/** Pixels over `data`, which is not copied; zeros without it. */
export function make_pixels(
  width: number,
  height: number,
  format: number,
  mipmaps = false,
  data: Uint8Array<ArrayBuffer> = new Uint8Array(data_size(width, height, format, mipmaps)),
): Pixels {
  return { width, height, format, mipmaps, data, view: new DataView(data.buffer, data.byteOffset, data.length) };
}

/** Each level by itself, sharing the bytes. */
export function level_views({ width, height, format, mipmaps, data }: Pixels): Pixels[] {
  let end = 0;
  return level_sizes(width, height, mipmaps).map(([w, h]) => {
    const start = end;
    end += data_size(w, h, format, false);
    return make_pixels(w, h, format, false, data.subarray(start, end));
  });
}

export function read_pixel(pixels: Pixels, x: number, y: number, color: Rgba): Rgba {
  const format = PIXEL_FORMATS[pixels.format];
  format.read(pixels.view, (y * pixels.width + x) * format.size, color);
  return color;
}

export function write_pixel(pixels: Pixels, x: number, y: number, color: Rgba): void {
  const format = PIXEL_FORMATS[pixels.format];
  format.write(pixels.view, (y * pixels.width + x) * format.size, color);
}

/** A copy in another format, in which `change` has edited each pixel of each level. */
export function to_format(from: Pixels, format: number, change?: (color: Rgba) => void): Pixels {
  const to = make_pixels(from.width, from.height, format, from.mipmaps);
  const [reader, writer] = [PIXEL_FORMATS[from.format], PIXEL_FORMATS[format]];
  const color: Rgba = [0, 0, 0, 0];
  for (let i = 0; i * reader.size < from.data.length; i++) {
    reader.read(from.view, i * reader.size, color);
    change?.(color);
    writer.write(to.view, i * writer.size, color);
  }
  return to;
}

/** A new top level, in which each pixel is the one at the index that `source` gives, or zeros for -1. */
export function rearrange(
  from: Pixels,
  width: number,
  height: number,
  source: (x: number, y: number) => number,
): Pixels {
  const to = make_pixels(width, height, from.format);
  const { size } = PIXEL_FORMATS[from.format];
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += size) {
      const start = source(x, y) * size;
      for (let i = 0; start >= 0 && i < size; i++) to.data[at + i] = from.data[start + i];
    }
  }
  return to;
}
