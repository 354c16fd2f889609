import { Vector3 } from '../../../engine/math/vector3.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import type { ShapeData } from '../../../engine/physics/shape-data.ts';
import { GEOMETRY, Shape3D } from './shape-3d.ts';

const MEMBERS = {
  /** The width, height and depth. */
  size: property.value(Vector3.ONE),
};

export interface BoxShape3D extends Members<typeof MEMBERS> {}

/** A box around the origin. */
export class BoxShape3D extends Shape3D {
  static {
    bind_class(BoxShape3D, 'BoxShape3D', MEMBERS);
  }

  override [GEOMETRY](): ShapeData {
    return { kind: 'box', size: this.size, margin: this.margin };
  }
}
