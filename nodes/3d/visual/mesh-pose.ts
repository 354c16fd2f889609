import type { int } from '../../../engine/numbers.ts';
import type { RefCounted } from '../../../engine/object/ref-counted.ts';
import { POOL_SLOT, POSE_DEFORMER, PoolBlock, type RenderScene } from '../../../renderer/index.ts';
import type { Node } from '../../main/node.ts';
import type { Skin } from '../../resources/skin.ts';

/** `skeleton[BIND_SKIN](skin, scene, id)`: skins a render instance. So only a game with a skeleton carries that code. */
export const BIND_SKIN: unique symbol = Symbol('bind_skin');

/** A skin in use on one render instance. */
export interface SkinBinding {
  readonly reference: RefCounted;
  release(): void;
}

type Skeleton = Node & { [BIND_SKIN]?(skin: Skin | null, scene: RenderScene, id: int): SkinBinding };

/** What deforms a `MeshInstance3D`: its blend shape weights, and its skin. Few have either. */
export class MeshPose {
  readonly weights = new PoolBlock(POOL_SLOT.blend_weights);
  /** The weights as they were set, since the GPU's are single floats. */
  readonly exact_weights: number[] = [];
  binding: SkinBinding | null = null;

  /** `skeleton` is what the node's path leads to, which may be any node. */
  attach(scene: RenderScene, id: int, skeleton: Skeleton | null, skin: Skin | null): void {
    this.weights.attach(scene, id);
    this.binding = skeleton?.[BIND_SKIN]?.(skin, scene, id) ?? null;
    scene.edit_options(id).deformer = POSE_DEFORMER;
  }

  detach(): void {
    this.weights.detach();
    this.binding?.release();
    this.binding = null;
  }
}
