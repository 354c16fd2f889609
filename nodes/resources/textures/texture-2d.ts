import type { Image } from '../../../engine/image/image.ts';
import { Vector2 } from '../../../engine/math/vector2.ts';
import type { int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { TEXTURE_DATA, TextureData } from '../../../renderer/index.ts';
import { Texture } from './texture.ts';

/** A picture that materials can sample. */
export class Texture2D extends Texture {
  static {
    bind_class(Texture2D, 'Texture2D');
  }

  readonly [TEXTURE_DATA]: TextureData = new TextureData();

  /** The width in pixels. */
  get_width(): int {
    return this[TEXTURE_DATA].width;
  }

  /** The height in pixels. */
  get_height(): int {
    return this[TEXTURE_DATA].height;
  }

  /** The width and height in pixels. */
  get_size(): Vector2 {
    return new Vector2(this.get_width(), this.get_height());
  }

  /** Whether the pixels have an alpha channel. */
  has_alpha(): boolean {
    return true;
  }

  /** A copy of the pixels, or null where only the GPU has them. */
  get_image(): Image | null {
    return null;
  }
}
