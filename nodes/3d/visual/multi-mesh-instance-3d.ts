import { AABB } from '../../../engine/math/aabb.ts';
import type { int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import type { RenderScene } from '../../../renderer/index.ts';
import type { MultiMesh } from '../../resources/meshes/multi-mesh.ts';
import { GeometryInstance3D } from './geometry-instance-3d.ts';
import { MultiMeshLink } from './multi-mesh-link.ts';
import { ENTER_SCENE, EXIT_SCENE } from './visual-instance-3d.ts';

const MEMBERS = {
  /** The copies to draw, placed relative to this node. */
  multimesh: property.object<MultiMesh>('MultiMesh'),
};

export interface MultiMeshInstance3D extends Members<typeof MEMBERS> {}

/** Draws the copies of a `MultiMesh`. They are culled as one. */
export class MultiMeshInstance3D extends GeometryInstance3D {
  static {
    bind_class(MultiMeshInstance3D, 'MultiMeshInstance3D', MEMBERS);
  }

  readonly #link = new MultiMeshLink(() => this.multimesh);

  override get_aabb(): AABB {
    return this.multimesh?.get_aabb() ?? new AABB();
  }

  override [ENTER_SCENE](scene: RenderScene, id: int): void {
    super[ENTER_SCENE](scene, id);
    this.#link.attach(scene, id);
  }

  override [EXIT_SCENE](scene: RenderScene, id: int): void {
    super[EXIT_SCENE](scene, id);
    this.#link.detach();
  }
}
