import { Vector2 } from '../../../engine/math/vector2.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { property } from '../../../engine/object/members.ts';
import { PlaneMesh } from './plane-mesh.ts';

/** A `PlaneMesh` that starts 1 by 1 and facing +Z. */
export class QuadMesh extends PlaneMesh {
  static {
    bind_class(QuadMesh, 'QuadMesh', { size: property.value(Vector2.ONE), orientation: property.int(2) });
  }
}
