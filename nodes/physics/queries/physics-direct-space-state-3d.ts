import { push_error } from '../../../engine/log.ts';
import type { Vector3 } from '../../../engine/math/vector3.ts';
import type { int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { GodotObject } from '../../../engine/object/godot-object.ts';
import { cast_ray, shapes_at_point } from '../../../engine/physics/ray-queries.ts';
import type { World3D } from '../../resources/world-3d.ts';
import { existing_space } from '../world-spaces.ts';
import type { PhysicsPointQueryParameters3D } from './physics-point-query-parameters-3d.ts';
import type { PhysicsRayQueryParameters3D } from './physics-ray-query-parameters-3d.ts';
import type { PhysicsShapeQueryParameters3D } from './physics-shape-query-parameters-3d.ts';
import { filter_for } from './query-scope.ts';
import { type RestInfo, rest_info, ShapeQuery, type ShapeResult, shape_result } from './shape-query.ts';

/** Where a ray met something. */
export interface RayResult extends ShapeResult {
  position: Vector3;
  /** Zero when the ray starts inside the shape. */
  normal: Vector3;
  /** The triangle of a concave shape, or -1. */
  face_index: int;
}

/** Godot's empty dictionary for "nothing found": every field is missing, so `if (hit.collider)` tells the two apart. */
export type NoResult<T> = { [K in keyof T]?: undefined };

const WORLD: unique symbol = Symbol('world');
const states = new WeakMap<World3D, PhysicsDirectSpaceState3D>();

/** Asks a world what is where, at any time. Get it from `get_world_3d().direct_space_state`. */
export class PhysicsDirectSpaceState3D extends GodotObject {
  static {
    bind_class(PhysicsDirectSpaceState3D, 'PhysicsDirectSpaceState3D', {}, { abstract: true });
  }

  [WORLD]: World3D | null = null;

  /** The first thing along a ray, or an empty object. */
  intersect_ray(parameters: PhysicsRayQueryParameters3D): RayResult | NoResult<RayResult> {
    const space = existing_space(this[WORLD]);
    const { from, to, exclude, hit_from_inside, hit_back_faces } = parameters;
    const hit = space && cast_ray(space, from, to, filter_for(parameters, exclude), hit_from_inside, hit_back_faces);
    return hit ? { position: hit.position, normal: hit.normal, face_index: hit.face, ...shape_result(hit) } : {};
  }

  /** The solid shapes that contain a point. */
  intersect_point(parameters: PhysicsPointQueryParameters3D, max_results: int = 32): ShapeResult[] {
    const space = existing_space(this[WORLD]);
    const hits = space ? shapes_at_point(space, parameters.position, filter_for(parameters, parameters.exclude)) : [];
    return hits.slice(0, max_results).map(shape_result);
  }

  /** The shapes that a shape overlaps. */
  intersect_shape(parameters: PhysicsShapeQueryParameters3D, max_results: int = 32): ShapeResult[] {
    const seen = new Map<string, ShapeResult>();
    for (const hit of this.#query(parameters)?.touch() ?? []) {
      const result = shape_result(hit);
      if (seen.size < max_results) seen.set(`${result.collider_id} ${result.shape}`, result);
    }
    return [...seen.values()];
  }

  /** The last free and the first blocked share of the motion; both 1 when the way is free. */
  cast_motion(parameters: PhysicsShapeQueryParameters3D): Float32Array {
    return Float32Array.from(this.#query(parameters)?.cast(parameters.motion) ?? [1, 1]);
  }

  /** Two points for each contact of a shape: one on the shape, then one on what it overlaps. */
  collide_shape(parameters: PhysicsShapeQueryParameters3D, max_results: int = 32): Vector3[] {
    const hits = this.#query(parameters)?.touch() ?? [];
    return hits.slice(0, max_results).flatMap((hit) => [hit.on_probe, hit.on_object]);
  }

  /** The deepest contact of a shape, or an empty object. */
  get_rest_info(parameters: PhysicsShapeQueryParameters3D): RestInfo | NoResult<RestInfo> {
    const hit = this.#query(parameters)?.touch()[0];
    return hit ? rest_info(hit) : {};
  }

  #query(parameters: PhysicsShapeQueryParameters3D): ShapeQuery | null {
    const { shape, transform, margin, exclude } = parameters;
    if (shape)
      return new ShapeQuery(existing_space(this[WORLD]), shape, transform, margin, filter_for(parameters, exclude));
    push_error('The PhysicsShapeQueryParameters3D has no shape. Set its "shape" first.');
    return null;
  }
}

export function space_state_of(world: World3D | null): PhysicsDirectSpaceState3D {
  const state = (world && states.get(world)) ?? new PhysicsDirectSpaceState3D();
  state[WORLD] = world;
  if (world) states.set(world, state);
  return state;
}
