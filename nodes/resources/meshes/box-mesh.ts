import { Vector3 } from '../../../engine/math/vector3.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { GENERATE, PrimitiveMesh } from './primitive-mesh.ts';
import type { ShapeBuilder } from './shape-builder.ts';

const MEMBERS = {
  /** The lengths of the edges. */
  size: property.value(new Vector3(1, 1, 1)),
  /** Extra cuts across the X axis. */
  subdivide_width: property.int(0),
  /** Extra cuts across the Y axis. */
  subdivide_height: property.int(0),
  /** Extra cuts across the Z axis. */
  subdivide_depth: property.int(0),
};

export interface BoxMesh extends Members<typeof MEMBERS> {}

/** A box around the origin. Its texture is three faces wide and two high: front, right, back; left, top, bottom. */
export class BoxMesh extends PrimitiveMesh {
  static {
    bind_class(BoxMesh, 'BoxMesh', MEMBERS);
  }

  override [GENERATE](shape: ShapeBuilder): void {
    const { size } = this;
    const cuts = new Vector3(this.subdivide_width, this.subdivide_height, this.subdivide_depth);
    const { LEFT, RIGHT, UP, DOWN, FORWARD, BACK } = Vector3;
    const faces = [
      [BACK, RIGHT],
      [RIGHT, FORWARD],
      [FORWARD, LEFT],
      [LEFT, BACK],
      [UP, LEFT],
      [DOWN, RIGHT],
    ];
    for (const [tile, [normal, across]] of faces.entries()) {
      const down = across.cross(normal);
      shape.grid(cuts.dot(across.abs()) + 1, cuts.dot(down.abs()) + 1, (u, v) => {
        const position = normal
          .mul(0.5)
          .add(across.mul(u - 0.5))
          .add(down.mul(v - 0.5))
          .mul(size);
        shape.vertex(position, normal, across, ((tile % 3) + u) / 3, (Math.floor(tile / 3) + v) / 2);
      });
    }
  }
}
