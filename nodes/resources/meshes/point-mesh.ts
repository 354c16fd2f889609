import { bind_class } from '../../../engine/object/bind-class.ts';
import type { SurfaceData } from '../../../renderer/index.ts';
import { GENERATE, PrimitiveMesh } from './primitive-mesh.ts';

/** One point at the origin. */
export class PointMesh extends PrimitiveMesh {
  static {
    bind_class(PointMesh, 'PointMesh');
  }

  override [GENERATE](): SurfaceData {
    return { primitive: 'point-list', positions: new Float32Array(3) };
  }
}
