import { Vector3 } from '../../../engine/math/vector3.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { RefCounted } from '../../../engine/object/ref-counted.ts';
import { PARAMETER_MEMBERS } from './query-scope.ts';

const MEMBERS = {
  ...PARAMETER_MEMBERS,
  /** The point, in the world. */
  position: property.value(Vector3.ZERO),
};

export interface PhysicsPointQueryParameters3D extends Members<typeof MEMBERS> {}

/** The question for `intersect_point`. */
export class PhysicsPointQueryParameters3D extends RefCounted {
  static {
    bind_class(PhysicsPointQueryParameters3D, 'PhysicsPointQueryParameters3D', MEMBERS);
  }
}
