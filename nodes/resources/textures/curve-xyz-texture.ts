import { FORMAT_RGBAF } from '../../../engine/image/pixel-formats.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import type { Curve } from '../curve.ts';
import { PaintedTexture, RECIPE, type Recipe } from './painted-texture.ts';

const MEMBERS = {
  /** The width in pixels. */
  width: property.int(256),
  /** The values for red. */
  curve_x: property.object<Curve>('Curve'),
  /** The values for green. */
  curve_y: property.object<Curve>('Curve'),
  /** The values for blue. */
  curve_z: property.object<Curve>('Curve'),
};

export interface CurveXYZTexture extends Members<typeof MEMBERS> {}

/** Three curves as the red, green and blue of one row of pixels. */
export class CurveXYZTexture extends PaintedTexture {
  static {
    bind_class(CurveXYZTexture, 'CurveXYZTexture', MEMBERS);
  }

  override [RECIPE](): Recipe {
    const { width } = this;
    const color: Recipe['color'] = (x) => {
      const [r, g, b] = [this.curve_x, this.curve_y, this.curve_z].map((curve) => curve?.sample_baked(x / width) ?? 0);
      return [r, g, b, 1];
    };
    return { width, height: 1, format: FORMAT_RGBAF, color };
  }
}
