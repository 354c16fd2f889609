import type { Vector3 } from '../../../engine/math/vector3.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import type { ShapeData } from '../../../engine/physics/shape-data.ts';
import { TYPE_PACKED_VECTOR3_ARRAY } from '../../../engine/variant/variant-type.ts';
import { GEOMETRY, Shape3D } from './shape-3d.ts';

const MEMBERS = {
  /** The points to wrap. Assign the list again after changing it. */
  points: property.array<Vector3>(TYPE_PACKED_VECTOR3_ARRAY),
};

export interface ConvexPolygonShape3D extends Members<typeof MEMBERS> {}

/** The smallest solid without dents that holds a set of points. */
export class ConvexPolygonShape3D extends Shape3D {
  static {
    bind_class(ConvexPolygonShape3D, 'ConvexPolygonShape3D', MEMBERS);
  }

  override [GEOMETRY](): ShapeData {
    return { kind: 'convex', points: [...this.points], margin: this.margin };
  }
}
