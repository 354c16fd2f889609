import type { Image } from '../image/image.ts';
import { Resource } from '../io/resource.ts';
import type { float, int } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
import { noise_images, seamless_noise_images } from './noise-images.ts';
import type { Vector2 } from './vector2.ts';
import type { Vector3 } from './vector3.ts';

/** A source of smooth random values, roughly from -1 to 1. */
export abstract class Noise extends Resource {
  static {
    bind_class(Noise as never, 'Noise', {});
  }

  /** The value at a point of a line. */
  abstract get_noise_1d(x: float): float;

  /** The value at a point of a plane. */
  abstract get_noise_2d(x: float, y: float): float;

  /** The value at a point in space. */
  abstract get_noise_3d(x: float, y: float, z: float): float;

  /** `get_noise_2d` for a vector. */
  get_noise_2dv(v: Vector2): float {
    return this.get_noise_2d(v.x, v.y);
  }

  /** `get_noise_3d` for a vector. */
  get_noise_3dv(v: Vector3): float {
    return this.get_noise_3d(v.x, v.y, v.z);
  }

  /** A grey picture of the noise. With `normalize`, it uses the whole range from black to white. */
  get_image(width: int, height: int, invert = false, in_3d_space = false, normalize = true): Image {
    return noise_images(this, [width, height, 1], { invert, in_3d_space, normalize })[0];
  }

  /** Like `get_image`, with a picture for each slice of a volume. */
  get_image_3d(width: int, height: int, depth: int, invert = false, normalize = true): Image[] {
    return noise_images(this, [width, height, depth], { invert, in_3d_space: true, normalize });
  }

  /** Like `get_image`, but the picture tiles: a fraction `skirt` of it is blended over the seam. */
  get_seamless_image(
    width: int,
    height: int,
    invert = false,
    in_3d_space = false,
    skirt: float = 0.1,
    normalize = true,
  ): Image {
    return seamless_noise_images(this, [width, height, 1], { invert, in_3d_space, normalize }, skirt)[0];
  }

  /** Like `get_image_3d`, but the volume tiles. */
  get_seamless_image_3d(
    width: int,
    height: int,
    depth: int,
    invert = false,
    skirt: float = 0.1,
    normalize = true,
  ): Image[] {
    return seamless_noise_images(this, [width, height, depth], { invert, in_3d_space: true, normalize }, skirt);
  }
}
