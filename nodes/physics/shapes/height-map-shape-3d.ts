import type { Image } from '../../../engine/image/image.ts';
import { push_error } from '../../../engine/log.ts';
import type { float } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { DESCRIBE, PROPERTY_CHANGED } from '../../../engine/object/hooks.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { store } from '../../../engine/object/stored-property.ts';
import type { ShapeData } from '../../../engine/physics/shape-data.ts';
import { TYPE_PACKED_FLOAT32_ARRAY } from '../../../engine/variant/variant-type.ts';
import { GEOMETRY, Shape3D } from './shape-3d.ts';

const MEMBERS = {
  /** The number of samples along X. Changing it resizes `map_data`. */
  map_width: property.int(2),
  /** The number of samples along Z. Changing it resizes `map_data`. */
  map_depth: property.int(2),
  /** The heights, row after row along Z. `NaN` makes a hole. */
  map_data: property.of<Float32Array | float[]>(TYPE_PACKED_FLOAT32_ARRAY, () => new Float32Array(4)),
};

export interface HeightMapShape3D extends Members<typeof MEMBERS> {}

/** Terrain: a grid of heights one unit apart, centred on the origin. */
export class HeightMapShape3D extends Shape3D {
  static {
    bind_class(HeightMapShape3D, 'HeightMapShape3D', MEMBERS);
  }

  /** The lowest height. */
  get_min_height(): float {
    return this.#heights()
      .filter(Number.isFinite)
      .reduce((low, height) => Math.min(low, height), Infinity);
  }

  /** The greatest height. */
  get_max_height(): float {
    return this.#heights()
      .filter(Number.isFinite)
      .reduce((high, height) => Math.max(high, height), -Infinity);
  }

  /** Takes the size and the heights from an image, whose red channel runs from `height_min` to `height_max`. */
  update_map_data_from_image(image: Image, height_min: float, height_max: float): void {
    const width = store(this, 'map_width', image.get_width());
    const depth = store(this, 'map_depth', image.get_height());
    this.map_data = Float32Array.from({ length: width * depth }, (_, i) => {
      return height_min + image.get_pixel(i % width, Math.floor(i / width)).r * (height_max - height_min);
    });
  }

  override [GEOMETRY](): ShapeData {
    return { kind: 'height map', width: this.map_width, depth: this.map_depth, heights: this.#heights() };
  }

  override [PROPERTY_CHANGED](name: string): void {
    const { map_width, map_depth, map_data } = this;
    const count = store(this, 'map_width', Math.max(map_width, 1)) * store(this, 'map_depth', Math.max(map_depth, 1));
    if (name === 'map_data' && map_data.length !== count) {
      const sizes = `${map_data.length} heights for ${map_width} x ${map_depth} samples`;
      push_error(`The map_data of ${this[DESCRIBE]()} has ${sizes}. Set map_width and map_depth first.`);
    } else if (map_data.length !== count) store(this, 'map_data', this.#heights());
    super[PROPERTY_CHANGED](name);
  }

  /** A copy of the heights, cut or padded to the grid. */
  #heights(): Float32Array {
    const heights = new Float32Array(this.map_width * this.map_depth);
    heights.set(this.map_data.slice(0, heights.length));
    return heights;
  }
}
