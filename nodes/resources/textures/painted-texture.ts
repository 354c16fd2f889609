import { type Image, image_of } from '../../../engine/image/image.ts';
import { FORMAT_RGBA8, type Rgba } from '../../../engine/image/pixel-formats.ts';
import { make_pixels, type Pixels, write_pixel } from '../../../engine/image/pixels.ts';
import { Resource } from '../../../engine/io/resource.ts';
import type { int } from '../../../engine/numbers.ts';
import { PROPERTY_CHANGED } from '../../../engine/object/hooks.ts';
import { TEXTURE_DATA } from '../../../renderer/index.ts';
import { GPU_FORMATS } from './image-upload.ts';
import { Texture2D } from './texture-2d.ts';

/** `[RECIPE]()`: the texture's size, its `Image.FORMAT_*` and its colour at each pixel. */
export const RECIPE: unique symbol = Symbol('recipe');

export interface Recipe {
  width: int;
  height: int;
  format: int;
  color(x: int, y: int): Rgba;
}

/** A texture that is worked out from its properties and the resources in them, when its pixels are next needed. */
export abstract class PaintedTexture extends Texture2D {
  #pixels: Pixels | null = null;
  readonly #watched = new Map<string, () => void>();

  constructor() {
    super();
    const data = this[TEXTURE_DATA];
    Object.defineProperties(data, {
      width: { get: () => this.#recipe().width },
      height: { get: () => this.#recipe().height },
      format: { get: () => GPU_FORMATS[this.#recipe().format] },
      levels: { get: () => [this.#paint().data] },
    });
  }

  abstract [RECIPE](): Recipe;

  override get_image(): Image {
    const { width, height, format, data } = this.#paint();
    return image_of(make_pixels(width, height, format, false, data.slice()));
  }

  override [PROPERTY_CHANGED](name: string): void {
    this.#watched.get(name)?.();
    this.#watched.delete(name);
    const value: unknown = Reflect.get(this, name);
    if (value instanceof Resource) {
      const repaint = (): void => this.#repaint(name);
      value.changed.connect(repaint);
      this.#watched.set(name, () => value.changed.disconnect(repaint));
    }
    this.#repaint(name);
  }

  #repaint(name: string): void {
    this.#pixels = null;
    this[TEXTURE_DATA].invalidate();
    super[PROPERTY_CHANGED](name);
  }

  #recipe(): Recipe {
    const recipe = this[RECIPE]();
    return { ...recipe, width: Math.max(recipe.width, 1), height: Math.max(recipe.height, 1) };
  }

  #paint(): Pixels {
    if (this.#pixels) return this.#pixels;
    const { width, height, format, color } = this.#recipe();
    const pixels = make_pixels(width, height, format);
    // Writing a byte rounds down; half a step makes that the nearest value.
    const bias = format === FORMAT_RGBA8 ? 0.5 / 255 : 0;
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) write_pixel(pixels, x, y, color(x, y).map((part) => part + bias) as Rgba);
    }
    this.#pixels = pixels;
    return pixels;
  }
}
