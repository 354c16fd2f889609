import { bind_class } from '../../../engine/object/bind-class.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { GENERATE, PrimitiveMesh } from './primitive-mesh.ts';
import type { ShapeBuilder } from './shape-builder.ts';

const MEMBERS = {
  /** The radius at the equator. */
  radius: property.float(0.5),
  /** The distance from bottom to top. */
  height: property.float(1),
  /** Segments around the Y axis; at least 4 are made. */
  radial_segments: property.int(64),
  /** Rings of vertices between the poles; at least 1 is made. */
  rings: property.int(32),
  /** Makes a closed dome that stands on the origin. */
  is_hemisphere: property.bool(false),
};

export interface SphereMesh extends Members<typeof MEMBERS> {}

/** A sphere, a spheroid or half of one, with its poles on the Y axis. */
export class SphereMesh extends PrimitiveMesh {
  static {
    bind_class(SphereMesh, 'SphereMesh', MEMBERS);
  }

  override [GENERATE](shape: ShapeBuilder): void {
    const { radius, is_hemisphere } = this;
    const rise = is_hemisphere ? this.height : this.height / 2;
    shape.lathe(this.radial_segments, Math.max(this.rings, 1) + 1, 1, (t) => {
      const out = Math.sin(Math.PI * t);
      const up = Math.cos(Math.PI * t);
      return is_hemisphere && up < 0
        ? [out * radius, 0, 0, -1, t]
        : [out * radius, up * rise, out * rise, up * radius, t];
    });
  }
}
