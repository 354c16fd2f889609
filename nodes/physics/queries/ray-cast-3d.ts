import { Vector3 } from '../../../engine/math/vector3.ts';
import type { int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { NOTIFY } from '../../../engine/object/hooks.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import type { PhysicsSpace } from '../../../engine/physics/physics-space.ts';
import type { QueryFilter } from '../../../engine/physics/query-filter.ts';
import { cast_ray, type RayHit } from '../../../engine/physics/ray-queries.ts';
import { type CollisionObject3D, node_of } from '../collision-object-3d.ts';
import { CAST, CAST_MEMBERS, CastNode, notify_cast, UPDATE } from './cast-node.ts';

const MEMBERS = {
  ...CAST_MEMBERS,
  /** Whether a solid shape that it starts in is hit, with a zero normal. */
  hit_from_inside: property.bool(false).named('is_hit_from_inside_enabled'),
  /** Whether concave shapes with `backface_collision` are hit from behind. */
  hit_back_faces: property.bool(true).named('is_hit_back_faces_enabled'),
  /** Its width in Godot's debug view. Pozzo's draws a thin line. */
  debug_shape_thickness: property.int(2),
};

/** A ray without length is given this one, so that it can still start inside something. */
const SHORTEST = /* @__PURE__ */ new Vector3(0, 0.01, 0);

export interface RayCast3D extends Members<typeof MEMBERS> {}

/** Finds the first thing between itself and `target_position`, on every physics tick. */
export class RayCast3D extends CastNode {
  static {
    bind_class(RayCast3D, 'RayCast3D', MEMBERS);
  }

  #hit: RayHit | null = null;
  /** The point and the normal outlive the hit, as in Godot. */
  #last_hit: RayHit | null = null;

  /** Looks now, even when it is not enabled. */
  force_raycast_update(): void {
    this[UPDATE]();
  }

  /** Whether it hit something. */
  is_colliding(): boolean {
    return this.#hit !== null;
  }

  /** What it hit, or null. */
  get_collider(): CollisionObject3D | null {
    return node_of(this.#hit?.object);
  }

  /** The same as `get_collider`: an object stands for its RID. */
  get_collider_rid(): CollisionObject3D | null {
    return this.get_collider();
  }

  /** The index of the shape that it hit, within the collider. */
  get_collider_shape(): int {
    return this.#hit?.shape ?? 0;
  }

  /** Where it hit, in the world. */
  get_collision_point(): Vector3 {
    return this.#last_hit?.position ?? Vector3.ZERO;
  }

  /** The way that the surface faces there. */
  get_collision_normal(): Vector3 {
    return this.#last_hit?.normal ?? Vector3.ZERO;
  }

  /** The triangle that it hit in a concave shape, or -1. */
  get_collision_face_index(): int {
    return this.#last_hit?.face ?? -1;
  }

  [CAST](space: PhysicsSpace | null, filter: QueryFilter): void {
    this.#hit = null;
    if (!space) return;
    const transform = this.global_transform;
    const to = transform.xform(this.target_position.equals(Vector3.ZERO) ? SHORTEST : this.target_position);
    this.#hit = cast_ray(space, transform.origin, to, filter, this.hit_from_inside, this.hit_back_faces);
    this.#last_hit = this.#hit ?? this.#last_hit;
  }

  override [NOTIFY](what: int): void {
    notify_cast(this, what);
  }
}
