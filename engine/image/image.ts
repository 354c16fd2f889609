import { ERR_UNCONFIGURED, OK } from '../error-codes.ts';
import { Resource } from '../io/resource.ts';
import { push_error } from '../log.ts';
import { Color } from '../math/color.ts';
import { Rect2i } from '../math/rect2i.ts';
import { Vector2i } from '../math/vector2i.ts';
import type { float, int } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
import { property } from '../object/members.ts';
import { TYPE_DICTIONARY } from '../variant/variant-type.ts';
import { alpha_kind, copy_rect, fill_rect, used_rect } from './painting.ts';
import { PIXEL_FORMATS, type Rgba } from './pixel-formats.ts';
import {
  data_size,
  level_views,
  make_pixels,
  PIXELS,
  type Pixels,
  read_pixel,
  rearrange,
  to_format,
  write_pixel,
} from './pixels.ts';
import { resample, with_mipmaps } from './resample.ts';

const MAX_PIXELS = 2 ** 28;

/** Pixels in main memory, to read and edit. `ImageTexture` puts them on a material. */
export class Image extends Resource {
  static {
    bind_class(Image, 'Image', { data: property.of(TYPE_DICTIONARY, () => new Map()).named(null, null) });
  }

  /** One byte of grey. */
  static readonly FORMAT_L8 = 0;
  /** A byte of grey and one of alpha. */
  static readonly FORMAT_LA8 = 1;
  /** One byte of red. */
  static readonly FORMAT_R8 = 2;
  /** A byte each of red and green. */
  static readonly FORMAT_RG8 = 3;
  /** A byte each of red, green and blue. */
  static readonly FORMAT_RGB8 = 4;
  /** A byte each of red, green, blue and alpha. */
  static readonly FORMAT_RGBA8 = 5;
  /** Four bits to each of four channels. */
  static readonly FORMAT_RGBA4444 = 6;
  /** Red, green and blue in 16 bits. */
  static readonly FORMAT_RGB565 = 7;
  /** One 32-bit float. */
  static readonly FORMAT_RF = 8;
  /** Two 32-bit floats. */
  static readonly FORMAT_RGF = 9;
  /** Three 32-bit floats. */
  static readonly FORMAT_RGBF = 10;
  /** Four 32-bit floats. */
  static readonly FORMAT_RGBAF = 11;
  /** One 16-bit float. */
  static readonly FORMAT_RH = 12;
  /** Two 16-bit floats. */
  static readonly FORMAT_RGH = 13;
  /** Three 16-bit floats. */
  static readonly FORMAT_RGBH = 14;
  /** Four 16-bit floats. */
  static readonly FORMAT_RGBAH = 15;
  /** Three 9-bit channels with one exponent. */
  static readonly FORMAT_RGBE9995 = 16;
  /** Resizing takes the nearest pixel. */
  static readonly INTERPOLATE_NEAREST = 0;
  /** Resizing mixes four pixels. */
  static readonly INTERPOLATE_BILINEAR = 1;
  /** Resizing mixes sixteen pixels. */
  static readonly INTERPOLATE_CUBIC = 2;
  /** Resizing averages all the pixels that a new one covers. */
  static readonly INTERPOLATE_TRILINEAR = 3;
  /** The sharpest resizing, and the slowest. */
  static readonly INTERPOLATE_LANCZOS = 4;
  /** Every pixel is opaque. */
  static readonly ALPHA_NONE = 0;
  /** Every pixel is opaque or clear. */
  static readonly ALPHA_BIT = 1;
  /** Some pixels are partly clear. */
  static readonly ALPHA_BLEND = 2;

  [PIXELS]: Pixels = make_pixels(0, 0, 0);

  /** An image whose bytes are all zero. */
  static create_empty(width: int, height: int, use_mipmaps: boolean, format: int): Image {
    return image_of(checked_pixels(width, height, use_mipmaps, format));
  }

  /** The older name of `create_empty`. */
  static create(width: int, height: int, use_mipmaps: boolean, format: int): Image {
    return Image.create_empty(width, height, use_mipmaps, format);
  }

  /** An image with a copy of the bytes: rows from the top, then any mipmaps. */
  static create_from_data(width: int, height: int, use_mipmaps: boolean, format: int, data: ArrayLike<int>): Image {
    return image_of(checked_pixels(width, height, use_mipmaps, format, data));
  }

  /** The whole image, as scene files hold it. */
  get data(): Map<string, unknown> {
    const { width, height, format, mipmaps } = this[PIXELS];
    return new Map(
      Object.entries({ data: this.get_data(), format: PIXEL_FORMATS[format].name, height, mipmaps, width }),
    );
  }

  set data(saved: Map<string, unknown>) {
    const { width, height, mipmaps, format, data } = Object.fromEntries(saved);
    const index = PIXEL_FORMATS.findIndex(({ name }) => name === format);
    if (index < 0) push_error(`The image format "${format}" is not supported. Save the image uncompressed.`);
    else if (width) this.set_data(Number(width), Number(height), Boolean(mipmaps), index, data as Uint8Array);
  }

  /** Replaces the image with a copy of the bytes. */
  set_data(width: int, height: int, use_mipmaps: boolean, format: int, data: ArrayLike<int>): void {
    this[PIXELS] = checked_pixels(width, height, use_mipmaps, format, data) ?? this[PIXELS];
  }

  /** Replaces the image with a copy of another. */
  copy_from(src: Image): void {
    const { width, height, format, mipmaps, data } = src[PIXELS];
    this[PIXELS] = make_pixels(width, height, format, mipmaps, data.slice());
  }

  /** The width in pixels. */
  get_width(): int {
    return this[PIXELS].width;
  }

  /** The height in pixels. */
  get_height(): int {
    return this[PIXELS].height;
  }

  /** The width and height in pixels. */
  get_size(): Vector2i {
    return new Vector2i(this.get_width(), this.get_height());
  }

  /** One of `FORMAT_*`. */
  get_format(): int {
    return this[PIXELS].format;
  }

  /** A copy of the bytes. */
  get_data(): Uint8Array {
    return this[PIXELS].data.slice();
  }

  /** The number of bytes. */
  get_data_size(): int {
    return this[PIXELS].data.length;
  }

  /** Whether it has no pixels. */
  is_empty(): boolean {
    return this.get_data_size() === 0;
  }

  /** Always false: an image holds plain pixels. */
  is_compressed(): boolean {
    return false;
  }

  /** Whether it holds smaller copies of itself. */
  has_mipmaps(): boolean {
    return this[PIXELS].mipmaps;
  }

  /** The number of smaller copies. */
  get_mipmap_count(): int {
    return level_views(this[PIXELS]).length - 1;
  }

  /** Where a level starts in the bytes, or -1. */
  get_mipmap_offset(mipmap: int): int {
    const level = level_views(this[PIXELS])[mipmap];
    return level ? level.data.byteOffset - this[PIXELS].data.byteOffset : -1;
  }

  /** Makes the smaller copies. `renormalize` is for normal maps. */
  generate_mipmaps(renormalize = false): int {
    if (!this.#has_pixels()) return ERR_UNCONFIGURED;
    this[PIXELS] = with_mipmaps(this[PIXELS], renormalize);
    return OK;
  }

  /** Drops the smaller copies. */
  clear_mipmaps(): void {
    this[PIXELS] = level_views(this[PIXELS])[0];
  }

  /** The colour at a column and row. */
  get_pixel(x: int, y: int): Color {
    return this.#has(x, y) ? new Color(...read_pixel(this[PIXELS], x | 0, y | 0, [0, 0, 0, 0])) : new Color();
  }

  /** The colour at a point. */
  get_pixelv(point: Vector2i): Color {
    return this.get_pixel(point.x, point.y);
  }

  /** Sets the colour at a column and row. */
  set_pixel(x: int, y: int, color: Color): void {
    if (this.#has(x, y)) write_pixel(this[PIXELS], x | 0, y | 0, [color.r, color.g, color.b, color.a]);
  }

  /** Sets the colour at a point. */
  set_pixelv(point: Vector2i, color: Color): void {
    this.set_pixel(point.x, point.y, color);
  }

  /** Gives every pixel the colour. */
  fill(color: Color): void {
    for (const level of level_views(this[PIXELS])) fill_rect(level, new Rect2i(Vector2i.ZERO, this.get_size()), color);
  }

  /** Gives the pixels of a rectangle the colour. */
  fill_rect(rect: Rect2i, color: Color): void {
    fill_rect(this[PIXELS], rect.abs(), color);
  }

  /** Copies a rectangle of another image to `dst`. */
  blit_rect(src: Image, src_rect: Rect2i, dst: Vector2i): void {
    copy_rect(this[PIXELS], src[PIXELS], null, src_rect, dst, false);
  }

  /** Like `blit_rect`, but only where `mask` is not clear. */
  blit_rect_mask(src: Image, mask: Image, src_rect: Rect2i, dst: Vector2i): void {
    copy_rect(this[PIXELS], src[PIXELS], mask[PIXELS], src_rect, dst, false);
  }

  /** Paints a rectangle of another image over this one at `dst`, by its alpha. */
  blend_rect(src: Image, src_rect: Rect2i, dst: Vector2i): void {
    copy_rect(this[PIXELS], src[PIXELS], null, src_rect, dst, true);
  }

  /** Like `blend_rect`, but only where `mask` is not clear. */
  blend_rect_mask(src: Image, mask: Image, src_rect: Rect2i, dst: Vector2i): void {
    copy_rect(this[PIXELS], src[PIXELS], mask[PIXELS], src_rect, dst, true);
  }

  /** A new image of a rectangle of this one. */
  get_region(region: Rect2i): Image {
    const part = Image.create_empty(region.size.x, region.size.y, false, this.get_format());
    part.blit_rect(this, region, Vector2i.ZERO);
    return part;
  }

  /** The rectangle around the pixels that are not clear. */
  get_used_rect(): Rect2i {
    return used_rect(this[PIXELS]);
  }

  /** Whether every pixel is clear. */
  is_invisible(): boolean {
    return !this.get_used_rect().has_area();
  }

  /** One of `ALPHA_*`. */
  detect_alpha(): int {
    return alpha_kind(this[PIXELS]);
  }

  /** Changes the format. */
  convert(format: int): void {
    if (format === this.get_format() || !checked_pixels(1, 1, false, format)) return;
    // Grey is the Rec. 709 luminance.
    const to_gray = (color: Rgba): unknown =>
      color.fill(0.2126 * color[0] + 0.7152 * color[1] + 0.0722 * color[2], 0, 3);
    this[PIXELS] = to_format(this[PIXELS], format, format <= Image.FORMAT_LA8 ? to_gray : undefined);
  }

  /** Scales the image. `interpolation` is one of `INTERPOLATE_*`. */
  resize(width: int, height: int, interpolation: int = 1): void {
    if (this.#has_pixels() && is_sound_size(width, height))
      this.#replace(resample(this[PIXELS], width, height, interpolation));
  }

  /** Scales each side up to a power of two; with `square`, to the same one. */
  resize_to_po2(square = false, interpolation: int = 1): void {
    const [width, height] = [this.get_width(), this.get_height()].map((side) => 2 ** Math.ceil(Math.log2(side)));
    const longer = Math.max(width, height);
    this.resize(square ? longer : width, square ? longer : height, interpolation);
  }

  /** Halves each side. */
  shrink_x2(): void {
    this.resize(Math.max(this.get_width() >> 1, 1), Math.max(this.get_height() >> 1, 1));
  }

  /** Keeps the top left part. New pixels are zeros. */
  crop(width: int, height: int): void {
    if (is_sound_size(width, height)) this.#rearrange(width, height, (x, y, w, h) => (x < w && y < h ? y * w + x : -1));
  }

  /** Swaps left and right. */
  flip_x(): void {
    this.#rearrange(this.get_width(), this.get_height(), (x, y, w) => y * w + w - 1 - x);
  }

  /** Swaps top and bottom. */
  flip_y(): void {
    this.#rearrange(this.get_width(), this.get_height(), (x, y, w, h) => (h - 1 - y) * w + x);
  }

  /** Turns it a quarter: 0 is clockwise and 1 is the other way. */
  rotate_90(direction: int): void {
    this.#rearrange(this.get_height(), this.get_width(), (x, y, w, h) =>
      direction ? x * w + w - 1 - y : (h - 1 - x) * w + y,
    );
  }

  /** Turns it upside down. */
  rotate_180(): void {
    this.#rearrange(this.get_width(), this.get_height(), (x, y, w, h) => (h - y) * w - 1 - x);
  }

  /** Multiplies each colour by its alpha. */
  premultiply_alpha(): void {
    this.#recolor((c) => new Color(c.r * c.a, c.g * c.a, c.b * c.a, c.a));
  }

  /** Decodes the colours from sRGB. */
  srgb_to_linear(): void {
    this.#recolor((color) => color.srgb_to_linear());
  }

  /** Encodes the colours as sRGB. */
  linear_to_srgb(): void {
    this.#recolor((color) => color.linear_to_srgb());
  }

  /** Scales brightness, contrast and saturation; 1 leaves each as it is. */
  adjust_bcs(brightness: float, contrast: float, saturation: float): void {
    this.#recolor((color) => {
      const parts = [color.r, color.g, color.b].map((part) => 0.5 + (part * brightness - 0.5) * contrast);
      const mean = (parts[0] + parts[1] + parts[2]) / 3;
      const [r, g, b] = parts.map((part) => mean + (part - mean) * saturation);
      return new Color(r, g, b, color.a);
    });
  }

  #recolor(change: (color: Color) => Color): void {
    this[PIXELS] = to_format(this[PIXELS], this.get_format(), (color) => {
      ({ r: color[0], g: color[1], b: color[2], a: color[3] } = change(new Color(...color)));
    });
  }

  #rearrange(width: int, height: int, source: (x: int, y: int, old_width: int, old_height: int) => int): void {
    const old = this[PIXELS];
    if (this.#has_pixels()) this.#replace(rearrange(old, width, height, (x, y) => source(x, y, old.width, old.height)));
  }

  #replace(top: Pixels): void {
    this[PIXELS] = this.has_mipmaps() ? with_mipmaps(top) : top;
  }

  #has_pixels(): boolean {
    if (this.is_empty()) push_error('The image is empty. Make it with Image.create_empty or load it first.');
    return !this.is_empty();
  }

  #has(x: int, y: int): boolean {
    const inside = x >= 0 && y >= 0 && x < this[PIXELS].width && y < this[PIXELS].height;
    if (!inside) push_error(`The pixel (${x}, ${y}) is outside an image of size ${this.get_size()}.`);
    return inside;
  }
}

/** An image over pixels that nothing else edits. */
export function image_of(pixels: Pixels | null): Image {
  const image = new Image();
  if (pixels) image[PIXELS] = pixels;
  return image;
}

function is_sound_size(width: int, height: int): boolean {
  const sound = [width, height].every((side) => Number.isInteger(side) && side > 0) && width * height <= MAX_PIXELS;
  if (!sound) push_error(`An image cannot be ${width} by ${height}: it holds from 1 to ${MAX_PIXELS} whole pixels.`);
  return sound;
}

function checked_pixels(width: int, height: int, mipmaps: boolean, format: int, data?: ArrayLike<int>): Pixels | null {
  if (!PIXEL_FORMATS[format])
    push_error(`Image format ${format} is not supported. Use one from FORMAT_L8 to FORMAT_RGBE9995.`);
  if (!PIXEL_FORMATS[format] || !is_sound_size(width, height)) return null;
  const size = data_size(width, height, format, mipmaps);
  if (!data || data.length === size) return make_pixels(width, height, format, mipmaps, data && new Uint8Array(data));
  push_error(`A ${width} by ${height} ${PIXEL_FORMATS[format].name} image takes ${size} bytes, not ${data.length}.`);
  return null;
}
