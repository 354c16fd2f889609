import type { Image } from '../../../engine/image/image.ts';
import { COPY_TO } from '../../../engine/io/resource.ts';
import { push_error } from '../../../engine/log.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { DESCRIBE } from '../../../engine/object/hooks.ts';
import { TEXTURE_DATA } from '../../../renderer/index.ts';
import { Texture2D } from './texture-2d.ts';

/** What a texture knows of its file: whether it has alpha, and how to get its pixels into a new `Image`. */
export const IMAGE_FILE: unique symbol = Symbol('image_file');

/** The texture that `load` makes of an image file. */
export class CompressedTexture2D extends Texture2D {
  static {
    bind_class(CompressedTexture2D, 'CompressedTexture2D');
  }

  [IMAGE_FILE]: { alpha: boolean; decode(): Image } | null = null;

  override has_alpha(): boolean {
    return this[IMAGE_FILE]?.alpha ?? false;
  }

  override get_image(): Image | null {
    try {
      return this[IMAGE_FILE]?.decode() ?? null;
    } catch (error) {
      push_error(`Cannot read the pixels of ${this[DESCRIBE]()}: ${(error as Error).message}`);
      return null;
    }
  }

  override [COPY_TO](copy: CompressedTexture2D): void {
    super[COPY_TO](copy);
    copy[IMAGE_FILE] = this[IMAGE_FILE];
    Object.assign(copy[TEXTURE_DATA], this[TEXTURE_DATA]);
  }
}
