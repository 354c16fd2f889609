import { Color } from '../../engine/math/color.ts';
import type { int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { NOTIFY, PROPERTY_CHANGED } from '../../engine/object/hooks.ts';
import { type Members, property } from '../../engine/object/members.ts';
import { Node3D } from '../3d/node-3d.ts';
import { Mesh } from '../resources/meshes/mesh.ts';
import { ShapeProvider } from './shape-provider.ts';
import { hull_shape } from './shapes/mesh-shapes.ts';
import type { Shape3D } from './shapes/shape-3d.ts';

const MEMBERS = {
  /** The geometry. */
  shape: property.object<Shape3D>('Shape3D'),
  /** While true, the shape is left out. */
  disabled: property.bool(false).named('is_disabled'),
  /** Its colour in the debug view; fully clear for the default. */
  debug_color: property.value(new Color(0, 0, 0, 0)),
  /** Whether Godot's debug view fills it. Pozzo's draws outlines only. */
  debug_fill: property.bool(true).named('get_enable_debug_fill', 'set_enable_debug_fill'),
};

export interface CollisionShape3D extends Members<typeof MEMBERS> {}

/** Gives its parent, a body or an area, a shape. */
export class CollisionShape3D extends Node3D {
  static {
    bind_class(CollisionShape3D, 'CollisionShape3D', MEMBERS);
  }

  readonly #provider = new ShapeProvider(this);

  /** Sets `shape` to the hull of its siblings' meshes. */
  make_convex_from_siblings(): void {
    const points = (this.get_parent()?.get_children() ?? []).flatMap((sibling) => {
      const mesh = sibling.is_class('MeshInstance3D') ? sibling.get('mesh') : null;
      return mesh instanceof Mesh ? (sibling as Node3D).transform.xform(mesh.get_faces()) : [];
    });
    this.shape = hull_shape(points, true, false);
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === 'shape') this.#provider.set_shapes(this.shape ? [this.shape] : []);
    else if (name === 'disabled') this.#provider.update();
  }

  override [NOTIFY](what: int): void {
    this.#provider.notify(what);
  }
}
