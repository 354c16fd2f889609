import { bind_class } from '../../../engine/object/bind-class.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import type { ShapeData } from '../../../engine/physics/shape-data.ts';
import { GEOMETRY, Shape3D } from './shape-3d.ts';

const MEMBERS = {
  /** Half the diameter. */
  radius: property.float(0.5),
};

export interface SphereShape3D extends Members<typeof MEMBERS> {}

/** A sphere around the origin. */
export class SphereShape3D extends Shape3D {
  static {
    bind_class(SphereShape3D, 'SphereShape3D', MEMBERS);
  }

  override [GEOMETRY](): ShapeData {
    return { kind: 'sphere', radius: this.radius };
  }
}
