import type { Transform3D } from '../../../engine/math/transform-3d.ts';
import { Vector3 } from '../../../engine/math/vector3.ts';
import { Vector4 } from '../../../engine/math/vector4.ts';
import type { float, int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { NOTIFY } from '../../../engine/object/hooks.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { is_physics_loaded } from '../../../engine/physics/jolt-module.ts';
import { cast_ray } from '../../../engine/physics/ray-queries.ts';
import { Node3D } from '../../3d/node-3d.ts';
import { Camera3D } from '../../3d/visual/camera-3d.ts';
import { Node } from '../../main/node.ts';
import type { CollisionObject3D } from '../collision-object-3d.ts';
import { ConvexPolygonShape3D } from '../shapes/convex-polygon-shape-3d.ts';
import type { Shape3D } from '../shapes/shape-3d.ts';
import { existing_space, report_missing_physics } from '../world-spaces.ts';
import { Exclusions, filter_for } from './query-scope.ts';
import { ShapeQuery } from './shape-query.ts';

const MEMBERS = {
  /** The layers that shorten it. */
  collision_mask: property.int(1),
  /** What is swept. Without one, it is the near pyramid of a child camera, or else a ray. */
  shape: property.object<Shape3D>('Shape3D'),
  /** How far it reaches along +Z when nothing is in the way. */
  spring_length: property.float(1).named('get_length', 'set_length'),
  /** How far from a surface a ray leaves the children. */
  margin: property.float(0.01),
};

export interface SpringArm3D extends Members<typeof MEMBERS> {}

/** Holds its children out along +Z, and draws them in when something is in the way: a boom for a camera. */
export class SpringArm3D extends Node3D {
  static {
    bind_class(SpringArm3D, 'SpringArm3D', MEMBERS);
  }

  readonly #excluded = new Exclusions();
  #length = 0;
  #pyramid: ConvexPolygonShape3D | null = null;

  /** How long it is now. */
  get_hit_length(): float {
    return this.#length;
  }

  /** Makes it pass through a body. */
  add_excluded_object(rid: CollisionObject3D): void {
    this.#excluded.add(rid);
  }

  /** Undoes `add_excluded_object`, and says whether the body was excluded. */
  remove_excluded_object(rid: CollisionObject3D): boolean {
    return this.#excluded.remove(rid);
  }

  /** Undoes every `add_excluded_object`. */
  clear_excluded_objects(): void {
    this.#excluded.nodes = [];
  }

  override [NOTIFY](what: int): void {
    if (what === Node.NOTIFICATION_ENTER_TREE) {
      if (!is_physics_loaded()) report_missing_physics(this);
      this.set_physics_process_internal(true);
    } else if (what === Node.NOTIFICATION_INTERNAL_PHYSICS_PROCESS) {
      const transform = this.global_transform;
      const children = this.get_children().filter((child) => child instanceof Node3D);
      this.#length = this.spring_length * this.#free_share(transform, children);
      const tip = transform.origin.add(transform.basis.z.mul(this.#length));
      for (const child of children) child.global_position = tip;
    }
  }

  #free_share(transform: Transform3D, children: Node3D[]): float {
    const space = existing_space(this.get_world_3d());
    if (!space || this.spring_length === 0) return 1;
    const scope = { collision_mask: this.collision_mask, collide_with_bodies: true, collide_with_areas: false };
    const filter = filter_for(scope, this.#excluded.nodes);
    const motion = transform.basis.z.mul(this.spring_length);
    if (this.shape) return new ShapeQuery(space, this.shape, transform, 0, filter).cast(motion)[0];
    const camera = children.findLast((child) => child instanceof Camera3D);
    if (camera) {
      const start = transform.with_basis(camera.global_basis);
      return new ShapeQuery(space, this.#pyramid_of(camera), start, 0, filter).cast(motion)[0];
    }
    const hit = cast_ray(space, transform.origin, transform.origin.add(motion), filter);
    return hit ? (hit.position.distance_to(transform.origin) - this.margin) / this.spring_length : 1;
  }

  /** The space between a camera and its near plane. */
  #pyramid_of(camera: Camera3D): Shape3D {
    const inverse = camera.get_camera_projection().inverse();
    const corners = [-1, 1].flatMap((x) =>
      [-1, 1].map((y) => {
        const corner = inverse.mul(new Vector4(x, y, -1, 1));
        return new Vector3(corner.x, corner.y, corner.z).div(corner.w);
      }),
    );
    this.#pyramid ??= new ConvexPolygonShape3D();
    if (!this.#pyramid.points[0]?.is_equal_approx(corners[0])) this.#pyramid.points = [...corners, Vector3.ZERO];
    return this.#pyramid;
  }
}
