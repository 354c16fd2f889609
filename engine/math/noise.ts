import { Resource } from '../io/resource.ts';
import type { float } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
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
}
