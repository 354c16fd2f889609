import { push_error } from '../../engine/log.ts';
import { Color } from '../../engine/math/color.ts';
import { Geometry2D } from '../../engine/math/geometry-2d.ts';
import type { Vector2 } from '../../engine/math/vector2.ts';
import { Vector3 } from '../../engine/math/vector3.ts';
import type { int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { DESCRIBE, NOTIFY, PROPERTY_CHANGED } from '../../engine/object/hooks.ts';
import { type Members, property } from '../../engine/object/members.ts';
import { TYPE_PACKED_VECTOR2_ARRAY } from '../../engine/variant/variant-type.ts';
import { Node3D } from '../3d/node-3d.ts';
import { ShapeProvider } from './shape-provider.ts';
import { ConvexPolygonShape3D } from './shapes/convex-polygon-shape-3d.ts';
import type { Shape3D } from './shapes/shape-3d.ts';

const MEMBERS = {
  /** The thickness along Z, half of it to each side. */
  depth: property.float(1),
  /** While true, the shape is left out. */
  disabled: property.bool(false).named('is_disabled'),
  /** The outline in the XY plane, which may have dents. Assign the list again after changing it. */
  polygon: property.array<Vector2>(TYPE_PACKED_VECTOR2_ARRAY),
  /** The `margin` of the shapes that it makes. */
  margin: property.float(0.04),
  /** Its colour in the debug view; fully clear for the default. */
  debug_color: property.value(new Color(0, 0, 0, 0)),
  /** Whether Godot's debug view fills it. Pozzo's draws outlines only. */
  debug_fill: property.bool(true).named('get_enable_debug_fill', 'set_enable_debug_fill'),
};

export interface CollisionPolygon3D extends Members<typeof MEMBERS> {}

/** Gives its parent, a body or an area, a flat outline with thickness. */
export class CollisionPolygon3D extends Node3D {
  static {
    bind_class(CollisionPolygon3D, 'CollisionPolygon3D', MEMBERS);
  }

  readonly #provider = new ShapeProvider(this);

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === 'disabled') this.#provider.update();
    else if (name === 'depth' || name === 'polygon' || name === 'margin') this.#provider.set_shapes(this.#prisms());
  }

  override [NOTIFY](what: int): void {
    this.#provider.notify(what);
  }

  #prisms(): Shape3D[] {
    if (this.polygon.length === 0) return [];
    const pieces = convex_pieces(this.polygon);
    if (pieces.length === 0)
      push_error(
        `The polygon of ${this[DESCRIBE]()} has no inside. Give it three or more corners, and edges that do not cross.`,
      );
    return pieces.map((piece) => {
      const shape = new ConvexPolygonShape3D();
      shape.margin = this.margin;
      shape.points = piece.flatMap(({ x, y }) => [
        new Vector3(x, y, this.depth / 2),
        new Vector3(x, y, -this.depth / 2),
      ]);
      return shape;
    });
  }
}

/** The polygon itself if it has no dents, or else its triangles. */
function convex_pieces(polygon: readonly Vector2[]): (readonly Vector2[])[] {
  const corners = Array.from(Geometry2D.triangulate_polygon(polygon), (i) => polygon[i]);
  if (corners.length === 0) return [];
  const at = (i: int): Vector2 => polygon[i % polygon.length];
  const turns = polygon.map((corner, i) =>
    at(i + 1)
      .sub(corner)
      .cross(at(i + 2).sub(corner)),
  );
  if (turns.every((turn) => turn >= 0) || turns.every((turn) => turn <= 0)) return [polygon];
  return Array.from({ length: corners.length / 3 }, (_, i) => corners.slice(i * 3, i * 3 + 3));
}
