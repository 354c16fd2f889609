import { push_error } from '../../engine/log.ts';
import { DESCRIBE } from '../../engine/object/hooks.ts';
import type { Node3D } from '../3d/node-3d.ts';
import { CollisionShape3D } from './collision-shape-3d.ts';
import type { Shape3D } from './shapes/shape-3d.ts';
import { StaticBody3D } from './static-body-3d.ts';

/** Gives a mesh instance a static body with that shape as its child, which is saved with the instance's scene. */
export function add_static_body(parent: Node3D, shape: Shape3D | null): void {
  if (!shape) {
    push_error(`No collision was made for ${parent[DESCRIBE]()}: give it a mesh with triangles first.`);
    return;
  }
  const collision = new CollisionShape3D();
  collision.shape = shape;
  const body = new StaticBody3D();
  body.name = `${parent.name}_col`;
  body.add_child(collision, true);
  parent.add_child(body, true);
  if (parent.owner) body.owner = collision.owner = parent.owner;
}
