import type { Vector3 } from '../../../engine/math/vector3.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import type { ShapeData } from '../../../engine/physics/shape-data.ts';
import { TYPE_PACKED_VECTOR3_ARRAY } from '../../../engine/variant/variant-type.ts';
import { GEOMETRY, Shape3D } from './shape-3d.ts';

const MEMBERS = {
  /** Three corners to a triangle, clockwise from the front. Assign the list again after changing it. */
  data: property.array<Vector3>(TYPE_PACKED_VECTOR3_ARRAY).named('get_faces', 'set_faces'),
  /** Whether the triangles are solid from behind too. */
  backface_collision: property.bool(false).named('is_backface_collision_enabled', 'set_backface_collision_enabled'),
};

export interface ConcavePolygonShape3D extends Members<typeof MEMBERS> {}

/** A hollow set of triangles, for levels. Two of them never collide with each other. */
export class ConcavePolygonShape3D extends Shape3D {
  static {
    bind_class(ConcavePolygonShape3D, 'ConcavePolygonShape3D', MEMBERS);
  }

  override [GEOMETRY](): ShapeData {
    return { kind: 'concave', faces: [...this.data], two_sided: this.backface_collision };
  }
}
