import { Image } from '../../../engine/image/image.ts';
import { PIXEL_FORMATS } from '../../../engine/image/pixel-formats.ts';
import { push_error } from '../../../engine/log.ts';
import type { Vector2i } from '../../../engine/math/vector2i.ts';
import type { int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { DESCRIBE } from '../../../engine/object/hooks.ts';
import { property } from '../../../engine/object/members.ts';
import { TEXTURE_DATA } from '../../../renderer/index.ts';
import { upload_image } from './image-upload.ts';
import { Texture2D } from './texture-2d.ts';

/** A texture that holds a copy of an `Image`. */
export class ImageTexture extends Texture2D {
  static {
    bind_class(ImageTexture, 'ImageTexture', { image: property.object<Image>('Image') });
  }

  #image: Image | null = null;
  #width = 0;
  #height = 0;

  /** A texture with a copy of the image. */
  static create_from_image(image: Image): ImageTexture {
    const texture = new ImageTexture();
    texture.set_image(image);
    return texture;
  }

  /** A copy of the pixels. */
  get image(): Image | null {
    return this.get_image();
  }

  set image(image: Image | null) {
    if (image) this.set_image(image);
  }

  /** The `Image.FORMAT_*` of the pixels. */
  get_format(): int {
    return this.#image?.get_format() ?? Image.FORMAT_L8;
  }

  /** Takes a copy of an image of any size and format. */
  set_image(image: Image): void {
    if (!image || image.is_empty()) {
      push_error(`Cannot give ${this[DESCRIBE]()} an empty image.`);
      return;
    }
    this.#width = image.get_width();
    this.#height = image.get_height();
    this.#take(image);
  }

  /** Takes a copy of an image with the size, format and mipmaps of the one before. */
  update(image: Image): void {
    const layout = (of: Image | null): string =>
      of
        ? `${of.get_size()} ${PIXEL_FORMATS[of.get_format()].name}${of.has_mipmaps() ? ' with mipmaps' : ''}`
        : 'nothing';
    if (image && layout(image) === layout(this.#image)) this.#take(image);
    else
      push_error(`Cannot update ${this[DESCRIBE]()} from ${layout(this.#image)} to ${layout(image)}. Use set_image.`);
  }

  /** Changes the size that the texture reports, and leaves its pixels. A zero keeps that side. */
  set_size_override(size: Vector2i): void {
    this.#width = size.x || this.#width;
    this.#height = size.y || this.#height;
    this.emit_changed();
  }

  override get_width(): int {
    return this.#width;
  }

  override get_height(): int {
    return this.#height;
  }

  override has_alpha(): boolean {
    return this.get_format() === Image.FORMAT_LA8 || this.get_format() === Image.FORMAT_RGBA8;
  }

  override get_image(): Image | null {
    if (!this.#image) return null;
    const copy = new Image();
    copy.copy_from(this.#image);
    return copy;
  }

  #take(image: Image): void {
    this.#image ??= new Image();
    this.#image.copy_from(image);
    upload_image(this.#image, this[TEXTURE_DATA]);
    this.emit_changed();
  }
}
