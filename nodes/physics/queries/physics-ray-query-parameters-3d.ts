import { Vector3 } from '../../../engine/math/vector3.ts';
import type { int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import type { GodotObject } from '../../../engine/object/godot-object.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { RefCounted } from '../../../engine/object/ref-counted.ts';
import { PARAMETER_MEMBERS } from './query-scope.ts';

const MEMBERS = {
  ...PARAMETER_MEMBERS,
  /** Where the ray starts, in the world. */
  from: property.value(Vector3.ZERO),
  /** Where the ray ends, in the world. */
  to: property.value(Vector3.ZERO),
  /** Whether a solid shape that the ray starts in is hit, with a zero normal. */
  hit_from_inside: property.bool(false).named('is_hit_from_inside_enabled'),
  /** Whether concave shapes with `backface_collision` are hit from behind. */
  hit_back_faces: property.bool(true).named('is_hit_back_faces_enabled'),
};

export interface PhysicsRayQueryParameters3D extends Members<typeof MEMBERS> {}

/** The question for `intersect_ray`. */
export class PhysicsRayQueryParameters3D extends RefCounted {
  static {
    bind_class(PhysicsRayQueryParameters3D, 'PhysicsRayQueryParameters3D', MEMBERS);
  }

  /** Parameters with the usual values filled in. */
  static create(
    from: Vector3,
    to: Vector3,
    collision_mask: int = 0xffffffff,
    exclude: GodotObject[] = [],
  ): PhysicsRayQueryParameters3D {
    return Object.assign(new PhysicsRayQueryParameters3D(), { from, to, collision_mask, exclude });
  }
}
