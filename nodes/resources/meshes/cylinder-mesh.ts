import { Vector3 } from '../../../engine/math/vector3.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { GENERATE, PrimitiveMesh } from './primitive-mesh.ts';
import type { ShapeBuilder } from './shape-builder.ts';

const MEMBERS = {
  /** The radius at the top. */
  top_radius: property.float(0.5),
  /** The radius at the bottom. */
  bottom_radius: property.float(0.5),
  /** The distance from bottom to top. */
  height: property.float(2),
  /** Segments around the Y axis; at least 4 are made. */
  radial_segments: property.int(64),
  /** Rings of vertices between the ends. */
  rings: property.int(4),
  /** Closes the top. */
  cap_top: property.bool(true).named('is_cap_top'),
  /** Closes the bottom. */
  cap_bottom: property.bool(true).named('is_cap_bottom'),
};

export interface CylinderMesh extends Members<typeof MEMBERS> {}

/** A cylinder or cone along the Y axis. The side takes the texture's upper half, and the caps share the lower. */
export class CylinderMesh extends PrimitiveMesh {
  static {
    bind_class(CylinderMesh, 'CylinderMesh', MEMBERS);
  }

  override [GENERATE](shape: ShapeBuilder): void {
    const { top_radius, bottom_radius, height } = this;
    const segments = Math.max(this.radial_segments, 4);
    const flare = bottom_radius - top_radius;
    shape.lathe(segments, this.rings + 1, 1, (t) => [top_radius + flare * t, height * (0.5 - t), height, flare, t / 2]);
    if (this.cap_top && top_radius > 0) add_cap(shape, segments, top_radius, height / 2, 1);
    if (this.cap_bottom && bottom_radius > 0) add_cap(shape, segments, bottom_radius, height / 2, -1);
  }
}

/** `side` is 1 for the top and -1 for the bottom. */
function add_cap(shape: ShapeBuilder, segments: number, radius: number, distance: number, side: number): void {
  const normal = new Vector3(0, side, 0);
  const add = (x: number, z: number): number =>
    shape.vertex(
      new Vector3(x * radius, side * distance, z * radius),
      normal,
      Vector3.RIGHT,
      (2 - side + x) / 4,
      (3 + side * z) / 4,
    );
  const hub = add(0, 0);
  for (let i = 0; i <= segments; i++) {
    const angle = (2 * Math.PI * (i % segments)) / segments;
    const rim = add(Math.sin(angle), Math.cos(angle));
    if (i > 0) shape.indices.push(hub, ...(side > 0 ? [rim, rim - 1] : [rim - 1, rim]));
  }
}
