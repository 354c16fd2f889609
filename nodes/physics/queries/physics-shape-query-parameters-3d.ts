import { Transform3D } from '../../../engine/math/transform-3d.ts';
import { Vector3 } from '../../../engine/math/vector3.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { RefCounted } from '../../../engine/object/ref-counted.ts';
import type { Shape3D } from '../shapes/shape-3d.ts';
import { PARAMETER_MEMBERS } from './query-scope.ts';

const MEMBERS = {
  ...PARAMETER_MEMBERS,
  /** How much the shape is grown. */
  margin: property.float(0),
  /** The way that `cast_motion` sweeps the shape. */
  motion: property.value(Vector3.ZERO),
  /** The shape to ask about. */
  shape: property.object<Shape3D>('Shape3D'),
  /** The same as `shape`: an object stands for its RID. */
  shape_rid: property.object<Shape3D>('Shape3D').transient(),
  /** Where the shape is, in the world. */
  transform: property.value(Transform3D.IDENTITY),
};

export interface PhysicsShapeQueryParameters3D extends Members<typeof MEMBERS> {}

/** The question for `intersect_shape`, `cast_motion`, `collide_shape` and `get_rest_info`. */
export class PhysicsShapeQueryParameters3D extends RefCounted {
  static {
    bind_class(PhysicsShapeQueryParameters3D, 'PhysicsShapeQueryParameters3D', MEMBERS);
  }

  get shape_rid(): Shape3D | null {
    return this.shape;
  }

  set shape_rid(shape: Shape3D | null) {
    this.shape = shape;
  }
}
