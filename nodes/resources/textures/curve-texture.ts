import { FORMAT_RF, FORMAT_RGBAF } from '../../../engine/image/pixel-formats.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import type { Curve } from '../curve.ts';
import { PaintedTexture, RECIPE, type Recipe } from './painted-texture.ts';

const MEMBERS = {
  /** The width in pixels. */
  width: property.int(256),
  /** One of `TEXTURE_MODE_*`. */
  texture_mode: property.int(0),
  /** The values. */
  curve: property.object<Curve>('Curve'),
};

export interface CurveTexture extends Members<typeof MEMBERS> {}

/** A curve's values from 0 to 1 as one row of pixels. */
export class CurveTexture extends PaintedTexture {
  static {
    bind_class(CurveTexture, 'CurveTexture', MEMBERS);
  }

  /** The value is in red, green and blue. */
  static readonly TEXTURE_MODE_RGB = 0;
  /** The value is in red alone. */
  static readonly TEXTURE_MODE_RED = 1;

  override [RECIPE](): Recipe {
    const { width, curve } = this;
    const color: Recipe['color'] = (x) => {
      const value = curve?.sample_baked(x / width) ?? 0;
      return [value, value, value, 1];
    };
    return { width, height: 1, format: this.texture_mode ? FORMAT_RF : FORMAT_RGBAF, color };
  }
}
