import { bind_class } from '../../../engine/object/bind-class.ts';
import { BaseMaterial3D } from './base-material-3d.ts';

/** A material that takes occlusion, roughness and metallic from the one `orm_texture`. */
export class ORMMaterial3D extends BaseMaterial3D {
  static {
    bind_class(ORMMaterial3D, 'ORMMaterial3D');
  }
}
