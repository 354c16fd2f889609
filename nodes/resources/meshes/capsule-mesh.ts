import { bind_class } from '../../../engine/object/bind-class.ts';
import { PROPERTY_CHANGED } from '../../../engine/object/hooks.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { store } from '../../../engine/object/stored-property.ts';
import { GENERATE, PrimitiveMesh } from './primitive-mesh.ts';
import type { ShapeBuilder } from './shape-builder.ts';

const MEMBERS = {
  /** The radius. Raising it past half the height raises the height too. */
  radius: property.float(0.5),
  /** The distance from tip to tip. Lowering it below twice the radius lowers the radius too. */
  height: property.float(2),
  /** Segments around the Y axis; at least 4 are made. */
  radial_segments: property.int(64),
  /** Rings of vertices inside each part. */
  rings: property.int(8),
};

export interface CapsuleMesh extends Members<typeof MEMBERS> {}

/** A cylinder along the Y axis with a dome at each end. Each of the three parts takes a third of the texture. */
export class CapsuleMesh extends PrimitiveMesh {
  static {
    bind_class(CapsuleMesh, 'CapsuleMesh', MEMBERS);
  }

  override [GENERATE](shape: ShapeBuilder): void {
    const { radius } = this;
    const half = this.height / 2 - radius;
    for (const part of [0, 1, 2]) {
      shape.lathe(this.radial_segments, this.rings + 1, -1, (t) => {
        const angle = ([t, 1, 1 + t][part] * Math.PI) / 2;
        const out = Math.sin(angle);
        const up = Math.cos(angle);
        return [out * radius, half * [1, 1 - 2 * t, -1][part] + up * radius, out, up, (part + t) / 3];
      });
    }
  }

  override [PROPERTY_CHANGED](name: string): void {
    if (this.height < 2 * this.radius) {
      if (name === 'radius') store(this, 'height', 2 * this.radius);
      else store(this, 'radius', this.height / 2);
    }
    super[PROPERTY_CHANGED](name);
  }
}
