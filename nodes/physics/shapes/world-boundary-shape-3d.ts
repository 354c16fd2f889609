import { Plane } from '../../../engine/math/plane.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import type { ShapeData } from '../../../engine/physics/shape-data.ts';
import { GEOMETRY, Shape3D } from './shape-3d.ts';

const MEMBERS = {
  /** The surface. Everything behind it is solid. */
  plane: property.value(new Plane(0, 1, 0, 0)),
};

export interface WorldBoundaryShape3D extends Members<typeof MEMBERS> {}

/** A ground or a wall that reaches a kilometre in every direction, as with Jolt in Godot. */
export class WorldBoundaryShape3D extends Shape3D {
  static {
    bind_class(WorldBoundaryShape3D, 'WorldBoundaryShape3D', MEMBERS);
  }

  override [GEOMETRY](): ShapeData {
    return { kind: 'plane', plane: this.plane };
  }
}
