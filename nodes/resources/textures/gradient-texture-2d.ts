import { FORMAT_RGBA8, FORMAT_RGBAF } from '../../../engine/image/pixel-formats.ts';
import { Color } from '../../../engine/math/color.ts';
import { Vector2 } from '../../../engine/math/vector2.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import type { Gradient } from '../gradient.ts';
import { PaintedTexture, RECIPE, type Recipe } from './painted-texture.ts';

const MEMBERS = {
  /** The colours. */
  gradient: property.object<Gradient>('Gradient'),
  /** Keeps colours that are brighter than white. */
  use_hdr: property.bool(false).named('is_using_hdr'),
  /** The width in pixels. */
  width: property.int(64),
  /** The height in pixels. */
  height: property.int(64),
  /** The pattern: one of `FILL_*`. */
  fill: property.int(0),
  /** Where the gradient starts, in UV. */
  fill_from: property.value(Vector2.ZERO),
  /** Where the gradient ends, in UV. */
  fill_to: property.value(Vector2.RIGHT),
  /** What lies past the ends: one of `REPEAT*`. */
  repeat: property.int(0),
};

export interface GradientTexture2D extends Members<typeof MEMBERS> {}

/** A gradient spread over a rectangle, in stripes, circles or squares. */
export class GradientTexture2D extends PaintedTexture {
  static {
    bind_class(GradientTexture2D, 'GradientTexture2D', MEMBERS);
  }

  /** Straight bands. */
  static readonly FILL_LINEAR = 0;
  /** Circles around `fill_from`. */
  static readonly FILL_RADIAL = 1;
  /** Squares around `fill_from`. */
  static readonly FILL_SQUARE = 2;
  /** The end colours go on. */
  static readonly REPEAT_NONE = 0;
  /** The gradient starts again. */
  static readonly REPEAT = 1;
  /** The gradient goes back and forth. */
  static readonly REPEAT_MIRROR = 2;

  override [RECIPE](): Recipe {
    const { width, height, gradient, fill, fill_from, repeat } = this;
    const span = this.fill_to.sub(fill_from);
    const measure = (x: number, y: number): number =>
      [x * span.x + y * span.y, Math.hypot(x, y), Math.max(Math.abs(x), Math.abs(y))][fill];
    const whole = measure(span.x, span.y);
    const color: Recipe['color'] = (x, y) => {
      const along =
        whole && measure((x / (width - 1) || 0) - fill_from.x, (y / (height - 1) || 0) - fill_from.y) / whole;
      const offset = [
        Math.max(0, Math.min(along, 1)),
        along - Math.floor(along),
        1 - Math.abs((Math.abs(along) % 2) - 1),
      ][repeat];
      const { r, g, b, a } = gradient?.sample(offset) ?? new Color(1, 1, 1);
      return [r, g, b, a];
    };
    return { width, height, format: this.use_hdr ? FORMAT_RGBAF : FORMAT_RGBA8, color };
  }
}
