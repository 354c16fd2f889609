import { to_half } from '../../../engine/image/half-float.ts';
import { FORMAT_RGBAH } from '../../../engine/image/pixel-formats.ts';
import { make_pixels, type Pixels } from '../../../engine/image/pixels.ts';
import { type ImageHeader, TRUNCATED } from './image-header.ts';

const LARGEST_HALF = 65504;

/** Decodes a Radiance picture, flat or run-length coded, to linear half floats. */
export function decode_hdr(bytes: Uint8Array, { width, height }: ImageHeader): Pixels {
  const header = /^.*?\n-Y \d+ \+X \d+\r?\n/s.exec(String.fromCharCode(...bytes.subarray(0, 4096)))?.[0] ?? '';
  if (header.includes('FORMAT=32-bit_rle_xyze')) throw new Error('XYZ colours are not supported. Save it as RGB.');
  const pixels = make_pixels(width, height, FORMAT_RGBAH);
  const halves = new Uint16Array(pixels.data.buffer).fill(to_half(1));
  const scales = Array.from({ length: 256 }, (_, exponent) => exponent && 2 ** (exponent - 136));
  const row = new Uint8Array(width * 4);
  let at = header.length;
  for (let y = 0; y < height; y++) {
    if (width >= 8 && bytes[at] === 2 && bytes[at + 1] === 2 && bytes[at + 2] < 128)
      at = read_runs(bytes, at + 4, row, y);
    else {
      row.set(bytes.subarray(at, at + row.length));
      at += row.length;
    }
    if (at > bytes.length) throw new Error(TRUNCATED);
    for (let x = 0, out = y * row.length; x < row.length; x += 4) {
      for (let i = 0; i < 3; i++)
        halves[out + x + i] = to_half(Math.min(row[x + i] * scales[row[x + 3]], LARGEST_HALF));
    }
  }
  return pixels;
}

/** Reads a row whose four channels come one after another, and gives the place after it. */
function read_runs(bytes: Uint8Array, start: number, row: Uint8Array, y: number): number {
  let at = start;
  for (let channel = 0; channel < 4; channel++) {
    for (let x = channel; x < row.length; ) {
      if (at >= bytes.length) throw new Error(TRUNCATED);
      const repeats = bytes[at] > 128;
      const end = x + (bytes[at++] - (repeats ? 128 : 0)) * 4;
      if (end === x || end > row.length + channel) throw new Error(`row ${y} is damaged. Export it again.`);
      for (; x < end; x += 4) row[x] = bytes[repeats ? at : at++];
      if (repeats) at++;
    }
  }
  return at;
}
