import { Vector2 } from '../../../engine/math/vector2.ts';
import { Vector3 } from '../../../engine/math/vector3.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { GENERATE, PrimitiveMesh } from './primitive-mesh.ts';
import type { ShapeBuilder } from './shape-builder.ts';

const MEMBERS = {
  /** The lengths of the edges. */
  size: property.value(new Vector2(2, 2)),
  /** Extra cuts across the first edge. */
  subdivide_width: property.int(0),
  /** Extra cuts across the second edge. */
  subdivide_depth: property.int(0),
  /** Where the middle is. */
  center_offset: property.value(Vector3.ZERO),
  /** The axis that it faces: one of `FACE_*`. */
  orientation: property.int(1),
};

export interface PlaneMesh extends Members<typeof MEMBERS> {}

/** A rectangle with one side, which faces up unless `orientation` says otherwise. */
export class PlaneMesh extends PrimitiveMesh {
  static {
    bind_class(PlaneMesh, 'PlaneMesh', MEMBERS);
  }

  /** Faces +X. */
  static readonly FACE_X = 0;
  /** Faces +Y. */
  static readonly FACE_Y = 1;
  /** Faces +Z. */
  static readonly FACE_Z = 2;

  override [GENERATE](shape: ShapeBuilder): void {
    const { size, center_offset } = this;
    const normal = [Vector3.RIGHT, Vector3.UP][this.orientation] ?? Vector3.BACK;
    const across = normal.x ? Vector3.FORWARD : Vector3.RIGHT;
    const down = across.cross(normal);
    shape.grid(this.subdivide_width + 1, this.subdivide_depth + 1, (u, v) => {
      const position = center_offset.add(across.mul((0.5 - u) * size.x)).add(down.mul((0.5 - v) * size.y));
      shape.vertex(position, normal, across, 1 - u, 1 - v);
    });
  }
}
