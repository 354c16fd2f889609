import { bind_class } from '../../../engine/object/bind-class.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import type { ShapeData } from '../../../engine/physics/shape-data.ts';
import { GEOMETRY, Shape3D } from './shape-3d.ts';

const MEMBERS = {
  /** How far it reaches along +Z. */
  length: property.float(1),
  /** Whether a slope pushes it out along the slope's normal, rather than back along the ray. */
  slide_on_slope: property.bool(false),
};

export interface SeparationRayShape3D extends Members<typeof MEMBERS> {}

/** A leg for a character: `move_and_slide` lifts its tip onto whatever it meets, such as stairs. */
export class SeparationRayShape3D extends Shape3D {
  static {
    bind_class(SeparationRayShape3D, 'SeparationRayShape3D', MEMBERS);
  }

  override [GEOMETRY](): ShapeData {
    return { kind: 'ray', length: this.length, slides: this.slide_on_slope };
  }
}
