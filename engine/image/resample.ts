import { PIXEL_FORMATS, type Rgba } from './pixel-formats.ts';
import { level_views, make_pixels, type Pixels, read_pixel, rearrange, write_pixel } from './pixels.ts';

/** A weight by distance in pixels, how far it reaches, and whether it widens when the image shrinks. */
type Filter = [weight: (distance: number) => number, reach: number, widens: boolean];

const tent = (d: number): number => 1 - d;
const catmull_rom = (d: number): number => (d < 1 ? (1.5 * d - 2.5) * d * d + 1 : ((2.5 - 0.5 * d) * d - 4) * d + 2);
const sinc = (d: number): number => (d ? Math.sin(Math.PI * d) / (Math.PI * d) : 1);

/** Indexed by `Image.INTERPOLATE_*`, less one. */
const FILTERS: Filter[] = [
  [tent, 1, false],
  [catmull_rom, 2, false],
  [tent, 1, true],
  [(d) => sinc(d) * sinc(d / 3), 3, true],
];

/** For each new pixel along one axis, the old pixels that it mixes and their weights. */
function taps(from: number, to: number, [weight, reach, widens]: Filter): [index: number, weight: number][][] {
  const spread = widens ? Math.max(1, from / to) : 1;
  return Array.from({ length: to }, (_, i) => {
    const middle = ((i + 0.5) * from) / to - 0.5;
    const found: [number, number][] = [];
    for (let at = Math.floor(middle - reach * spread) + 1; at < middle + reach * spread; at++) {
      found.push([Math.max(0, Math.min(from - 1, at)), weight(Math.abs(at - middle) / spread)]);
    }
    const total = found.reduce((sum, tap) => sum + tap[1], 0);
    return found.map(([index, share]) => [index, share / total]);
  });
}

/** The top level at another size. */
export function resample(from: Pixels, width: number, height: number, interpolation: number): Pixels {
  const filter = FILTERS[interpolation - 1];
  if (!filter) {
    const nearest = (i: number, old: number, size: number): number => Math.floor(((i + 0.5) * old) / size);
    return rearrange(
      from,
      width,
      height,
      (x, y) => nearest(y, from.height, height) * from.width + nearest(x, from.width, width),
    );
  }
  const to = make_pixels(width, height, from.format);
  const columns = taps(from.width, width, filter);
  const color: Rgba = [0, 0, 0, 0];
  const sum: Rgba = [0, 0, 0, 0];
  // Writing rounds down; half a step makes that the nearest value.
  const bias = PIXEL_FORMATS[from.format].precise ? 0 : 0.5 / 255;
  for (const [y, rows] of taps(from.height, height, filter).entries()) {
    for (let x = 0; x < width; x++) {
      sum.fill(bias);
      for (const row of rows) {
        for (const column of columns[x]) {
          read_pixel(from, column[0], row[0], color);
          for (let i = 0; i < 4; i++) sum[i] += color[i] * column[1] * row[1];
        }
      }
      write_pixel(to, x, y, sum);
    }
  }
  return to;
}

/** The top level with all smaller ones. `renormalize` keeps the vectors of a normal map at unit length. */
export function with_mipmaps(from: Pixels, renormalize = false): Pixels {
  const to = make_pixels(from.width, from.height, from.format, true);
  const levels = level_views(to);
  for (const [i, level] of levels.entries()) {
    level.data.set(i ? resample(levels[i - 1], level.width, level.height, 1).data : level_views(from)[0].data);
    const color: Rgba = [0, 0, 0, 0];
    for (let at = 0; i && renormalize && at < level.width * level.height; at++) {
      const [x, y, z] = read_pixel(level, at, 0, color).map((part) => part * 2 - 1);
      const scale = 0.5 / (Math.hypot(x, y, z) || 1);
      write_pixel(level, at, 0, [x * scale + 0.5, y * scale + 0.5, z * scale + 0.5, color[3]]);
    }
  }
  return to;
}
