import { Color } from '../math/color.ts';
import { Rect2i } from '../math/rect2i.ts';
import { Vector2i } from '../math/vector2i.ts';
import { PIXEL_FORMATS, type Rgba } from './pixel-formats.ts';
import { make_pixels, type Pixels, read_pixel, write_pixel } from './pixels.ts';

function clip(pixels: Pixels, rect: Rect2i): Rect2i {
  return rect.intersection(new Rect2i(Vector2i.ZERO, new Vector2i(pixels.width, pixels.height)));
}

export function fill_rect(pixels: Pixels, rect: Rect2i, { r, g, b, a }: Color): void {
  const { position, size, end } = clip(pixels, rect);
  const row = make_pixels(size.x, 1, pixels.format);
  for (let x = 0; x < size.x; x++) write_pixel(row, x, 0, [r, g, b, a]);
  for (let y = position.y; y < end.y; y++) {
    pixels.data.set(row.data, (y * pixels.width + position.x) * PIXEL_FORMATS[pixels.format].size);
  }
}

/** Copies or blends the part of `rect` that lies in both images. `mask` is laid over `from`. */
export function copy_rect(
  to: Pixels,
  from: Pixels,
  mask: Pixels | null,
  rect: Rect2i,
  at: Vector2i,
  blend: boolean,
): void {
  const shift = at.sub(rect.position);
  const inside = clip(mask ?? from, clip(from, rect));
  const { position, end } = clip(to, new Rect2i(inside.position.add(shift), inside.size));
  const source = from === to ? make_pixels(to.width, to.height, to.format, false, to.data.slice()) : from;
  const color: Rgba = [0, 0, 0, 0];
  for (let y = position.y; y < end.y; y++) {
    for (let x = position.x; x < end.x; x++) {
      if (mask && !read_pixel(mask, x - shift.x, y - shift.y, color)[3]) continue;
      read_pixel(source, x - shift.x, y - shift.y, color);
      if (blend && color[3] < 1) {
        const { r, g, b, a } = new Color(...read_pixel(to, x, y, [0, 0, 0, 0])).blend(new Color(...color));
        if (color[3]) write_pixel(to, x, y, [r, g, b, a]);
      } else write_pixel(to, x, y, color);
    }
  }
}

export function used_rect(pixels: Pixels): Rect2i {
  let [left, top, right, bottom] = [pixels.width, pixels.height, 0, 0];
  const color: Rgba = [0, 0, 0, 0];
  for (let y = 0; y < pixels.height; y++) {
    for (let x = 0; x < pixels.width; x++) {
      if (!read_pixel(pixels, x, y, color)[3]) continue;
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x + 1);
      bottom = y + 1;
    }
  }
  return bottom ? new Rect2i(new Vector2i(left, top), new Vector2i(right - left, bottom - top)) : new Rect2i();
}

/** One of `Image.ALPHA_*`. */
export function alpha_kind(pixels: Pixels): number {
  let kind = 0;
  const color: Rgba = [0, 0, 0, 0];
  for (let i = 0; i < pixels.width * pixels.height; i++) {
    const alpha = read_pixel(pixels, i, 0, color)[3];
    if (alpha <= 0) kind = 1;
    else if (alpha < 1) return 2;
  }
  return kind;
}
