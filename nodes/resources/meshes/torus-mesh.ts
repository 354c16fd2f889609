import { Vector3 } from '../../../engine/math/vector3.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { GENERATE, PrimitiveMesh } from './primitive-mesh.ts';
import type { ShapeBuilder } from './shape-builder.ts';

const MEMBERS = {
  /** The radius of the hole. */
  inner_radius: property.float(0.5),
  /** The radius of the outer edge. */
  outer_radius: property.float(1),
  /** Slices around the Y axis; at least 3 are made. */
  rings: property.int(64),
  /** Edges around each slice; at least 3 are made. */
  ring_segments: property.int(32),
};

export interface TorusMesh extends Members<typeof MEMBERS> {}

/** A ring that lies around the Y axis. */
export class TorusMesh extends PrimitiveMesh {
  static {
    bind_class(TorusMesh, 'TorusMesh', MEMBERS);
  }

  override [GENERATE](shape: ShapeBuilder): void {
    const middle = (this.inner_radius + this.outer_radius) / 2;
    const tube = Math.abs(this.outer_radius - this.inner_radius) / 2;
    shape.grid(Math.max(this.rings, 3), Math.max(this.ring_segments, 3), (u, v) => {
      const around = 2 * Math.PI * (u % 1);
      const over = 2 * Math.PI * (v % 1);
      const out = new Vector3(-Math.sin(around), 0, -Math.cos(around));
      const normal = out.mul(-Math.cos(over)).with_y(Math.sin(over));
      shape.vertex(out.mul(middle).add(normal.mul(tube)), normal, Vector3.UP.cross(out), u, v);
    });
  }
}
