import { revisions } from '../data/revisions.ts';
import { default_material } from '../materials/default-material.ts';
import type { Batch } from '../scene/batch.ts';
import type { RenderScene } from '../scene/render-scene.ts';
import type { Gpu } from './gpu.ts';
import { GpuBatch } from './gpu-batch.ts';
import { MirroredBuffer } from './mirrored-buffer.ts';

/** A scene's copy on the GPU, shared by all the passes that draw it. */
export class GpuScene {
  readonly scene: RenderScene;
  readonly transforms: MirroredBuffer;
  readonly details: MirroredBuffer;
  readonly pool: MirroredBuffer;
  /** Rises when one of the three buffers is replaced. */
  buffer_version = 0;
  batches: GpuBatch[] = [];
  readonly #gpu: Gpu;
  #by_batch = new Map<Batch, GpuBatch>();
  #deformed: GpuBatch[] = [];
  #frame = -1;
  #layout_version = -1;
  #mesh_revision = -1;

  constructor(gpu: Gpu, scene: RenderScene) {
    this.#gpu = gpu;
    this.scene = scene;
    this.transforms = new MirroredBuffer(gpu.device, GPUBufferUsage.STORAGE);
    this.details = new MirroredBuffer(gpu.device, GPUBufferUsage.STORAGE);
    this.pool = new MirroredBuffer(gpu.device, GPUBufferUsage.STORAGE);
  }

  /** Updates the scene and sends what changed, once a frame however many viewports ask. */
  sync(): void {
    if (this.#frame === this.#gpu.frame) return;
    this.#frame = this.#gpu.frame;
    const { scene } = this;
    scene.update(default_material());
    const { buffer_version } = this;
    if (this.transforms.sync(scene.transforms, scene.dirty_transforms, 12)) this.buffer_version++;
    if (this.details.sync(scene.details, scene.dirty_details, 4)) this.buffer_version++;
    if (this.pool.sync(scene.pool.data, scene.pool.dirty, 4)) this.buffer_version++;
    if (buffer_version !== this.buffer_version) this.#gpu.epoch++;
    const relaid = this.#layout_version !== scene.batches.layout_version;
    if (relaid) this.#match_batches();
    if (relaid || this.#mesh_revision !== revisions.meshes) {
      this.#mesh_revision = revisions.meshes;
      for (let i = 0; i < this.batches.length; i++) this.batches[i].follow_mesh();
    }
    for (let i = 0; i < this.#deformed.length; i++) this.#deformed[i].update_deformer();
  }

  destroy(): void {
    for (const { buffer } of [this.transforms, this.details, this.pool]) buffer.destroy();
    for (const batch of this.batches) batch.destroy();
  }

  #match_batches(): void {
    const { list, layout_version } = this.scene.batches;
    const old = this.#by_batch;
    this.#layout_version = layout_version;
    this.#by_batch = new Map();
    this.batches = list.map((batch) => {
      const held = old.get(batch) ?? new GpuBatch(this.#gpu, batch);
      old.delete(batch);
      this.#by_batch.set(batch, held);
      return held;
    });
    for (const dropped of old.values()) dropped.destroy();
    this.#deformed = this.batches.filter(({ batch }) => batch.deformer);
    this.#gpu.epoch++;
  }
}
