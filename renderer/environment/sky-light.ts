import type { SkyData } from '../data/environment-data.ts';
import type { MaterialProgram } from '../data/material-data.ts';
import type { FeatureContext } from '../passes/render-feature.ts';
import { RADIANCE_FORMAT, RadianceCube } from './radiance-cube.ts';
import { SkyPainter, type SkyTarget } from './sky-painter.ts';

const CUBE: SkyTarget = { defines: ['CUBEMAP_PASS'], format: RADIANCE_FORMAT };

/** Frames between captures of a sky that keeps changing. A capture takes some eighty small passes. */
const CAPTURE_INTERVAL = 6;

/** Keeps a radiance cube in step with a sky, capturing it only when something that the sky reads has changed. */
export class SkyLight {
  cube: RadianceCube | null = null;
  readonly #context: FeatureContext;
  readonly #sampler: GPUSampler;
  readonly #painter: SkyPainter;
  readonly #bind_frame: (pass: GPURenderPassEncoder) => void;
  #sky: SkyData | null = null;
  #program: MaterialProgram | null = null;
  #reads_lights = false;
  #is_animated = false;
  #seen_group: GPUBindGroup | null = null;
  #seen_version = -1;
  #stale = true;
  #last_capture = -CAPTURE_INTERVAL;

  /** `bind_frame` sets group 0 for the sky's shader. */
  constructor(context: FeatureContext, sampler: GPUSampler, bind_frame: (pass: GPURenderPassEncoder) => void) {
    this.#context = context;
    this.#sampler = sampler;
    this.#painter = new SkyPainter(context.gpu);
    this.#bind_frame = bind_frame;
  }

  /** Null lets go of the cube. */
  use(sky: SkyData | null): void {
    this.#sky = sky;
    this.#painter.use(sky?.material ?? null, CUBE);
    if (sky?.radiance_size !== this.cube?.size) {
      this.cube?.destroy();
      this.cube = sky && new RadianceCube(this.#context.gpu, sky.radiance_size, this.#sampler);
      this.#stale = true;
      this.#last_capture = -CAPTURE_INTERVAL;
    }
    const program = sky?.material.program ?? null;
    if (program === this.#program) return;
    this.#program = program;
    this.#reads_lights = /LIGHT\d_|\.lights\[/.test(program?.code ?? '');
    this.#is_animated = /\b(TIME|POSITION)\b/.test(program?.code ?? '');
  }

  encode(encoder: GPUCommandEncoder, lights_version: number): void {
    const { gpu } = this.#context;
    const sky = this.#sky;
    if (!sky || !this.cube?.ready || !this.#painter.ready) return;
    const { textures } = sky.material;
    // Every part only rises, so the sum changes when any does.
    let version = sky.material.version + (this.#reads_lights ? lights_version : 0);
    for (let i = 0; i < textures.length; i++) version += textures[i]?.version ?? 0;
    this.#stale ||= this.#is_animated || version !== this.#seen_version || this.#painter.group !== this.#seen_group;
    this.#seen_version = version;
    this.#seen_group = this.#painter.group;
    const is_due = sky.realtime || gpu.compiler.immediate || gpu.frame - this.#last_capture >= CAPTURE_INTERVAL;
    if (!this.#stale || !is_due) return;
    this.#stale = false;
    this.#last_capture = gpu.frame;
    this.cube.capture(encoder, this.#bind);
  }

  readonly #bind = (pass: GPURenderPassEncoder): void => {
    this.#painter.bind(pass);
    this.#bind_frame(pass);
  };
}
