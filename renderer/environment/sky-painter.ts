import type { MaterialData, MaterialProgram } from '../data/material-data.ts';
import type { Gpu } from '../gpu/gpu.ts';
import type { GpuMaterial } from '../gpu/gpu-material.ts';
import type { Pipeline } from '../gpu/pipeline-compiler.ts';
import { compile_sky } from './sky-pipeline.ts';

const compiled = /* @__PURE__ */ new WeakMap<Gpu, WeakMap<MaterialProgram, Map<string, Pipeline>>>();

function cached_sky(gpu: Gpu, program: MaterialProgram, target: SkyTarget): Pipeline {
  const programs = compiled.get(gpu) ?? new WeakMap<MaterialProgram, Map<string, Pipeline>>();
  const pipelines = programs.get(program) ?? new Map<string, Pipeline>();
  const key = JSON.stringify(target);
  const pipeline = pipelines.get(key) ?? compile_sky(gpu, program, target.defines, target.format, target.samples);
  compiled.set(gpu, programs.set(program, pipelines.set(key, pipeline)));
  return pipeline;
}

/** Where a sky is drawn, and with which switches. Never edited. */
export interface SkyTarget {
  readonly defines: readonly string[];
  readonly format: GPUTextureFormat;
  readonly samples?: number;
}

/** Holds a sky's material on the GPU, and the pipeline that draws it into one kind of target. */
export class SkyPainter {
  readonly #gpu: Gpu;
  #material: GpuMaterial | null = null;
  #program: MaterialProgram | null = null;
  #target: SkyTarget | null = null;
  #pipeline: Pipeline | null = null;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  get ready(): boolean {
    return Boolean(this.#pipeline?.ready);
  }

  /** The same object for as long as the material's program, buffer and textures are. */
  get group(): GPUBindGroup | null {
    return this.#material && this.#program && this.#material.group(this.#program);
  }

  /** Null draws nothing, and lets go of the material. */
  use(material: MaterialData | null, target: SkyTarget | null): void {
    const gpu = this.#gpu;
    if (material !== (this.#material?.data ?? null)) {
      if (this.#material) gpu.materials.release(this.#material.data);
      this.#material = material && gpu.materials.acquire(material);
    }
    const program = material?.program ?? null;
    if (program === this.#program && target === this.#target) return;
    this.#program = program;
    this.#target = target;
    this.#pipeline = program && target && cached_sky(gpu, program, target);
  }

  /** Sets the pipeline and group 1. */
  bind(pass: GPURenderPassEncoder): void {
    pass.setPipeline(this.#pipeline?.ready as GPURenderPipeline);
    pass.setBindGroup(1, this.group);
  }
}
