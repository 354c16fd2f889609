import { bind_class } from '../../../engine/object/bind-class.ts';
import { BaseMaterial3D } from './base-material-3d.ts';

/** The usual material, with separate maps for occlusion, roughness and metallic. */
export class StandardMaterial3D extends BaseMaterial3D {
  static {
    bind_class(StandardMaterial3D, 'StandardMaterial3D');
  }
}
