import type { Vector3 } from '../../../engine/math/vector3.ts';
import type { Node3D } from '../../3d/node-3d.ts';
import type { ConcavePolygonShape3D } from '../../physics/shapes/concave-polygon-shape-3d.ts';
import type { ConvexPolygonShape3D } from '../../physics/shapes/convex-polygon-shape-3d.ts';
import type { Shape3D } from '../../physics/shapes/shape-3d.ts';

interface CollisionMakers {
  trimesh_shape(faces: Vector3[]): ConcavePolygonShape3D | null;
  hull_shape(points: Vector3[], clean: boolean, simplify: boolean): ConvexPolygonShape3D;
  add_static_body(parent: Node3D, shape: Shape3D | null): void;
}

/** Physics plugs in here when it is loaded, so that a game with meshes alone does not carry it. */
export const mesh_collision: { makers: CollisionMakers | null } = { makers: null };

export function collision_makers(): CollisionMakers {
  if (mesh_collision.makers) return mesh_collision.makers;
  throw new Error('Collision is made from a mesh only after start({ physics: true }): do it in _ready.');
}
