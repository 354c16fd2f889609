import { Image } from '../image/image.ts';
import type { float, int } from '../numbers.ts';
import { lerpf, smoothstep } from './interpolation.ts';
import { clampf } from './scalar.ts';

type Size = [width: int, height: int, depth: int];
type Options = Record<'invert' | 'in_3d_space' | 'normalize', boolean>;

interface Source {
  get_noise_2d(x: float, y: float): float;
  get_noise_3d(x: float, y: float, z: float): float;
}

/** A grey image for each slice of a block of noise. */
export function noise_images(noise: Source, size: Size, options: Options): Image[] {
  return slices(sample(noise, checked(size), options), size);
}

/** Like `noise_images`, but tiling: a larger block is sampled, and its overhang is faded over the opposite side. */
export function seamless_noise_images(noise: Source, size: Size, options: Options, skirt: float): Image[] {
  const padded = checked(size).map((length) => length + Math.max(1, Math.trunc(length * skirt))) as Size;
  let bytes = sample(noise, padded, options);
  let stride = 1;
  size.forEach((length, axis) => {
    bytes = fold(bytes, stride, padded[axis], length);
    stride *= length;
  });
  return slices(bytes, size);
}

function checked(size: Size): Size {
  if (size.every((length) => Number.isInteger(length) && length > 0)) return size;
  throw new RangeError(`A noise image cannot measure ${size.join(' x ')}. Pass whole numbers above 0.`);
}

function sample(noise: Source, [width, height, depth]: Size, { invert, in_3d_space, normalize }: Options): Uint8Array {
  const values = new Float32Array(width * height * depth);
  let at = 0;
  for (let z = 0; z < depth; z++)
    for (let y = 0; y < height; y++)
      for (let x = 0; x < width; x++)
        values[at++] = in_3d_space ? noise.get_noise_3d(x, y, z) : noise.get_noise_2d(x, y);
  const low = normalize ? values.reduce((a, b) => Math.min(a, b)) : -1;
  const high = normalize ? values.reduce((a, b) => Math.max(a, b)) : 1;
  const bytes = new Uint8Array(
    values.map((value) => (low === high ? 127 : clampf((value - low) / (high - low), 0, 1) * 255)),
  );
  return invert ? bytes.map((byte) => 255 - byte) : bytes;
}

/** Shortens the axis whose neighbours are `stride` apart from `padded` to `length`, with the seam in its middle. */
function fold(bytes: Uint8Array, stride: int, padded: int, length: int): Uint8Array {
  return new Uint8Array((bytes.length / padded) * length).map((_, index) => {
    const line = Math.floor(index / stride);
    const along = (line + Math.floor(length / 2)) % length;
    const at = (Math.floor(line / length) * padded + along) * stride + (index % stride);
    if (along >= padded - length || length === 1) return bytes[at];
    return lerpf(bytes[at + length * stride], bytes[at], smoothstep(0.1, 0.9, along / (padded - length)));
  });
}

function slices(bytes: Uint8Array, [width, height, depth]: Size): Image[] {
  const area = width * height;
  return Array.from({ length: depth }, (_, z) =>
    Image.create_from_data(width, height, false, Image.FORMAT_L8, bytes.slice(z * area, (z + 1) * area)),
  );
}
