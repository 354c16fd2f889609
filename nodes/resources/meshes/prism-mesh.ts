import { Vector3 } from '../../../engine/math/vector3.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { GENERATE, PrimitiveMesh } from './primitive-mesh.ts';
import type { ShapeBuilder } from './shape-builder.ts';

const MEMBERS = {
  /** Where the ridge is, from 0 at the left to 1 at the right. */
  left_to_right: property.float(0.5),
  /** The size of the box around it. */
  size: property.value(new Vector3(1, 1, 1)),
  /** Extra cuts across the X axis. */
  subdivide_width: property.int(0),
  /** Extra cuts across the Y axis. */
  subdivide_height: property.int(0),
  /** Extra cuts across the Z axis. */
  subdivide_depth: property.int(0),
};

export interface PrismMesh extends Members<typeof MEMBERS> {}

/** A wedge with its ridge along the Z axis. Its texture is laid out as a `BoxMesh`'s is. */
export class PrismMesh extends PrimitiveMesh {
  static {
    bind_class(PrismMesh, 'PrismMesh', MEMBERS);
  }

  override [GENERATE](shape: ShapeBuilder): void {
    const { size, left_to_right: ridge } = this;
    const [columns, rows, layers] = [this.subdivide_width + 1, this.subdivide_height + 1, this.subdivide_depth + 1];
    const { LEFT, RIGHT, DOWN, FORWARD, BACK } = Vector3;
    // All three run from 0 to 1: `x` from the left slope to the right one, `down` from the ridge, `z` from the back.
    const at = (x: number, down: number, z: number): Vector3 =>
      new Vector3(ridge + (x - ridge) * down - 0.5, 0.5 - down, z - 0.5).mul(size);
    const end_u = (u: number, v: number, tip: number): number => (tip + (u - tip) * v) / 3;
    shape.grid(columns, rows, (u, v) => shape.vertex(at(u, v, 1), BACK, RIGHT, end_u(u, v, ridge), v / 2), true);
    shape.grid(
      columns,
      rows,
      (u, v) => shape.vertex(at(1 - u, v, 0), FORWARD, LEFT, 2 / 3 + end_u(u, v, 1 - ridge), v / 2),
      true,
    );
    const right = new Vector3(size.y, size.x * (1 - ridge), 0).normalized();
    const left = new Vector3(-size.y, size.x * ridge, 0).normalized();
    shape.grid(layers, rows, (u, v) => shape.vertex(at(1, v, 1 - u), right, FORWARD, (1 + u) / 3, v / 2));
    shape.grid(layers, rows, (u, v) => shape.vertex(at(0, v, u), left, BACK, u / 3, (1 + v) / 2));
    shape.grid(columns, layers, (u, v) => shape.vertex(at(u, 1, 1 - v), DOWN, RIGHT, (2 + u) / 3, (1 + v) / 2));
  }
}
