import { FORMAT_RGBA8, FORMAT_RGBAF } from '../../../engine/image/pixel-formats.ts';
import { Color } from '../../../engine/math/color.ts';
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
  width: property.int(256),
};

export interface GradientTexture1D extends Members<typeof MEMBERS> {}

/** A gradient as one row of pixels. */
export class GradientTexture1D extends PaintedTexture {
  static {
    bind_class(GradientTexture1D, 'GradientTexture1D', MEMBERS);
  }

  override [RECIPE](): Recipe {
    const { width, gradient } = this;
    const color: Recipe['color'] = (x) => {
      const { r, g, b, a } = gradient?.sample(x / (width - 1) || 0) ?? new Color(1, 1, 1);
      return [r, g, b, a];
    };
    return { width, height: 1, format: this.use_hdr ? FORMAT_RGBAF : FORMAT_RGBA8, color };
  }
}
