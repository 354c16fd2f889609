import jpeg from 'jpeg-js';
import { PNG } from 'pngjs';

/** Red, green; blue, white: four squares of `side` pixels. */
export function quarters(side = 1) {
  const colors = [
    [255, 0, 0, 255],
    [0, 255, 0, 255],
    [0, 0, 255, 255],
    [255, 255, 255, 255],
  ];
  const width = side * 2;
  const pixels = Array.from(
    { length: width * width },
    (_, i) => colors[Number(i % width >= side) + 2 * Number(i >= width * side)],
  );
  return { width, height: width, data: Buffer.from(pixels.flat()) };
}

export const png = (side = 1) => PNG.sync.write(Object.assign(new PNG(), quarters(side)));
export const jpg = (side = 16) => jpeg.encode(quarters(side), 95).data;

export const SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="32" viewBox="0 0 2 2"><rect width="2" height="2" fill="#fff"/>
<rect width="1" height="1" fill="#f00"/><rect x="1" width="1" height="1" fill="#0f0"/><rect y="1" width="1" height="1" fill="#00f"/></svg>`;

/** Two rows of eight: one run-length coded at (4, 2, 0), then a flat one at (0, 0, 0.5). */
export function hdr() {
  const runs = [2, 2, 0, 8, 136, 128, 8, ...Array(8).fill(64), 136, 0, 136, 131];
  const flat = Array(8).fill([0, 0, 128, 128]).flat();
  return Buffer.concat([
    Buffer.from('#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 2 +X 8\n'),
    Buffer.from([...runs, ...flat]),
  ]);
}
