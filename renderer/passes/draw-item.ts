import type { GpuBatch } from '../gpu/gpu-batch.ts';
import type { DrawState, PassSetup, SurfacePipeline, SurfacePipelines } from '../gpu/surface-pipelines.ts';
import { FADED, MIRRORED, SHADOW_BITS } from '../scene/batch.ts';

const SHADOW_OFF = 0;
const SHADOW_DOUBLE_SIDED = 2;
const SHADOWS_ONLY = 3;
const DEPTH_COMPARE = { nearer: 'greater-equal', farther: 'less', off: 'always' } as const;
const OTHER_SIDE = { back: 'front', front: 'back', none: 'none' } as const;

/** A batch in one pass. */
export class DrawItem {
  readonly source: GpuBatch;
  /** What it is drawn with: the wanted pipeline or, while that compiles, the one before. Null draws nothing. */
  pipeline: SurfacePipeline | null = null;
  material_group: GPUBindGroup | null = null;
  /** Whether its instances are drawn one by one, from back to front. */
  sorted = false;
  /** Whether its shader reads the time or the camera, so that its shadow may change by itself. */
  animated = false;
  /** Where its visible instances start in the pass's ids. */
  first = 0;
  /** The update in which all its instances were last listed there; -1 if only some are. */
  whole_since = -1;
  #wanted: SurfacePipeline | null = null;
  #setup: PassSetup | null = null;
  #state_version = -1;
  #data: unknown = null;

  constructor(source: GpuBatch) {
    this.source = source;
  }

  /** Asks for the pipeline that the batch now needs, and takes it up if it is ready. */
  refresh(pipelines: SurfacePipelines, setup: PassSetup): void {
    const { material, data, deformer } = this.source;
    if (setup !== this.#setup || material.state_version !== this.#state_version || data !== this.#data) {
      const reshaped = data !== this.#data && this.source.batch.deformer;
      if (reshaped || setup.format !== this.#setup?.format || setup.samples !== this.#setup.samples)
        this.pipeline = null;
      this.#setup = setup;
      this.#state_version = material.state_version;
      this.#data = data;
      const { program } = material.data;
      const state = this.#state(setup);
      this.animated = !setup.format && /\b(TIME|MAIN_CAM_INV_VIEW_MATRIX|frame)\b/.test(program?.code ?? '');
      this.#wanted = program && state && pipelines.get(setup, program, deformer, state);
    }
    const wanted = this.#wanted;
    if (!wanted || wanted.pipeline.ready || wanted.pipeline.failed) this.pipeline = wanted;
    if (!this.pipeline?.pipeline.ready) this.pipeline = null;
    this.material_group = this.pipeline && material.group(this.pipeline.program);
  }

  /** Null when the pass leaves the batch out. */
  #state(setup: PassSetup): DrawState | null {
    const { batch, data, surface } = this.source;
    const material = batch.material;
    const shadow = batch.flags & SHADOW_BITS;
    const depth_only = !setup.format;
    const left_out = depth_only ? shadow === SHADOW_OFF || !material.casts_shadow : shadow === SHADOWS_ONLY;
    if (left_out || !data || !surface?.block) return null;
    const faded = !depth_only && (batch.flags & FADED) !== 0 && material.blend === 'opaque';
    const blend = depth_only ? 'opaque' : faded ? 'mix' : material.blend;
    const cull = depth_only && shadow === SHADOW_DOUBLE_SIDED ? 'none' : material.cull;
    this.sorted = !depth_only && (blend !== 'opaque' || !material.depth_write || material.depth_test !== 'nearer');
    return {
      topology: data.primitive,
      mirrored: (batch.flags & MIRRORED) !== 0,
      copies: batch.deformer?.copies !== undefined,
      cull: setup.reverse_cull ? OTHER_SIDE[cull] : cull,
      blend,
      depth_compare: DEPTH_COMPARE[depth_only ? 'nearer' : material.depth_test],
      depth_write: depth_only || (material.depth_write && !faded),
      alpha_to_coverage: material.alpha_to_coverage && setup.samples > 1,
    };
  }
}
