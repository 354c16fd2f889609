import { from_half, to_half } from './half-float.ts';

/** Red, green, blue and alpha. */
export type Rgba = [number, number, number, number];

/** How one `Image.FORMAT_*` keeps a pixel. */
export interface PixelFormat {
  /** The name in Godot's files. */
  readonly name: string;
  /** Bytes to a pixel. */
  readonly size: number;
  /** Whether it holds more than 8 bits to a channel. */
  readonly precise: boolean;
  read(view: DataView, at: number, color: Rgba): void;
  write(view: DataView, at: number, color: Rgba): void;
}

export const FORMAT_RGBA8 = 5;
export const FORMAT_RF = 8;
export const FORMAT_RGBAF = 11;
export const FORMAT_RGBAH = 15;

/** Rounds down as Godot does, with room for the error of a value that was read from the same format. */
function quantize(value: number, most: number): number {
  return Math.max(0, Math.min(most, Math.floor(value * most + 1e-4)));
}

type Channel = [
  size: number,
  get: (view: DataView, at: number) => number,
  set: (view: DataView, at: number, value: number) => void,
];

const BYTE: Channel = [
  1,
  (view, at) => view.getUint8(at) / 255,
  (view, at, value) => view.setUint8(at, quantize(value, 255)),
];
const HALF: Channel = [
  2,
  (view, at) => from_half(view.getUint16(at, true)),
  (view, at, value) => view.setUint16(at, to_half(value), true),
];
const FLOAT: Channel = [
  4,
  (view, at) => view.getFloat32(at, true),
  (view, at, value) => view.setFloat32(at, value, true),
];

function channels(name: string, count: number, [size, get, set]: Channel): PixelFormat {
  return {
    name,
    size: size * count,
    precise: size > 1,
    read(view, at, color) {
      for (let i = 0; i < 4; i++) color[i] = i < count ? get(view, at + i * size) : Number(i === 3);
    },
    write(view, at, color) {
      for (let i = 0; i < count; i++) set(view, at + i * size, color[i]);
    },
  };
}

function gray(name: string, size: number): PixelFormat {
  return {
    name,
    size,
    precise: false,
    read(view, at, color) {
      color.fill(view.getUint8(at) / 255);
      color[3] = size > 1 ? view.getUint8(at + 1) / 255 : 1;
    },
    write(view, at, [r, g, b, a]) {
      view.setUint8(at, quantize(Math.max(r, g, b), 255));
      if (size > 1) view.setUint8(at + 1, quantize(a, 255));
    },
  };
}

/** `widths` are the bits of each channel, from the top of 16. */
function packed(name: string, widths: number[]): PixelFormat {
  return {
    name,
    size: 2,
    precise: false,
    read(view, at, color) {
      let shift = 16;
      color[3] = 1;
      for (const [i, width] of widths.entries()) {
        shift -= width;
        color[i] = ((view.getUint16(at, true) >> shift) & (2 ** width - 1)) / (2 ** width - 1);
      }
    },
    write(view, at, color) {
      view.setUint16(
        at,
        widths.reduce((word, width, i) => (word << width) | quantize(color[i], 2 ** width - 1), 0),
        true,
      );
    },
  };
}

const SHARED_EXPONENT: PixelFormat = {
  name: 'RGBE9995',
  size: 4,
  precise: true,
  read(view, at, color) {
    const word = view.getUint32(at, true);
    for (let i = 0; i < 3; i++) color[i] = ((word >> (9 * i)) & 511) * 2 ** ((word >>> 27) - 24);
    color[3] = 1;
  },
  write(view, at, color) {
    const brightest = Math.max(color[0], color[1], color[2], 2 ** -16);
    const exponent = Math.min(31, Math.floor(Math.log2(brightest * (1 + 2 ** -10))) + 16);
    let word = exponent << 27;
    for (let i = 0; i < 3; i++)
      word |= Math.max(0, Math.min(511, Math.round(color[i] * 2 ** (24 - exponent)))) << (9 * i);
    view.setInt32(at, word, true);
  },
};

/** Indexed by `Image.FORMAT_*`. */
export const PIXEL_FORMATS: readonly PixelFormat[] = /* @__PURE__ */ (() => [
  gray('Lum8', 1),
  gray('LumAlpha8', 2),
  ...['Red8', 'RedGreen', 'RGB8', 'RGBA8'].map((name, i) => channels(name, i + 1, BYTE)),
  packed('RGBA4444', [4, 4, 4, 4]),
  packed('RGB565', [5, 6, 5]),
  ...['R', 'RG', 'RGB', 'RGBA'].map((name, i) => channels(`${name}Float`, i + 1, FLOAT)),
  ...['R', 'RG', 'RGB', 'RGBA'].map((name, i) => channels(`${name}Half`, i + 1, HALF)),
  SHARED_EXPONENT,
])();
