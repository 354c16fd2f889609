import { bind_class } from '../../../engine/object/bind-class.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import type { ShapeData } from '../../../engine/physics/shape-data.ts';
import { GEOMETRY, Shape3D } from './shape-3d.ts';

const MEMBERS = {
  /** The length along Y. */
  height: property.float(2),
  /** Half the diameter. */
  radius: property.float(0.5),
};

export interface CylinderShape3D extends Members<typeof MEMBERS> {}

/** An upright cylinder around the origin. */
export class CylinderShape3D extends Shape3D {
  static {
    bind_class(CylinderShape3D, 'CylinderShape3D', MEMBERS);
  }

  override [GEOMETRY](): ShapeData {
    return { kind: 'cylinder', radius: this.radius, height: this.height, margin: this.margin };
  }
}
