import type { SurfaceData } from '../data/surface-data.ts';
import type { Batch } from '../scene/batch.ts';
import type { DeformerBinding } from './deformer.ts';
import type { GpuSurface } from './geometry-arena.ts';
import type { Gpu } from './gpu.ts';
import type { GpuMaterial } from './gpu-material.ts';

/** What a batch holds on the GPU. */
export class GpuBatch {
  readonly batch: Batch;
  readonly material: GpuMaterial;
  /** Null once the mesh has lost this surface. */
  data: SurfaceData | null = null;
  surface: GpuSurface | null = null;
  deformer: DeformerBinding | null = null;
  deformer_group: GPUBindGroup | null = null;
  readonly #gpu: Gpu;
  #deformer_buffer: GPUBuffer | null = null;

  constructor(gpu: Gpu, batch: Batch) {
    this.#gpu = gpu;
    this.batch = batch;
    this.material = gpu.materials.acquire(batch.material);
  }

  /** Takes up the mesh's present surface, and says whether that is another one. */
  follow_mesh(): boolean {
    const data = this.batch.use.mesh.resolve().surfaces[this.batch.surface] ?? null;
    if (data === this.data) return false;
    this.#drop_surface();
    this.data = data;
    this.surface = data && this.#gpu.surfaces.acquire(data);
    this.deformer = data && (this.batch.deformer?.bind(this.#gpu.device, data) ?? null);
    this.#gpu.epoch++;
    return true;
  }

  update_deformer(): void {
    const { deformer } = this;
    deformer?.update?.();
    if (!deformer || deformer.buffer === this.#deformer_buffer) return;
    const gpu = this.#gpu;
    this.#deformer_buffer = deformer.buffer;
    const entries = [{ binding: 0, resource: { buffer: deformer.buffer } }];
    this.deformer_group = gpu.device.createBindGroup({ layout: gpu.pipelines.deformer_layout(), entries });
    gpu.epoch++;
  }

  destroy(): void {
    this.#drop_surface();
    this.#gpu.materials.release(this.batch.material);
  }

  #drop_surface(): void {
    if (this.data) this.#gpu.surfaces.release(this.data);
    this.deformer?.release();
    this.deformer_group = this.#deformer_buffer = null;
  }
}
