import type { BlendMode, MaterialProgram } from '../data/material-data.ts';
import type { DeformerBinding } from './deformer.ts';
import type { Gpu } from './gpu.ts';
import type { Pipeline } from './pipeline-compiler.ts';
import { LINES_BEFORE_PROGRAM, surface_source } from './shader-source.ts';
import { vertex_layouts } from './vertex-format.ts';

/** Every pass has this depth buffer. Depth is reversed: clear it to 0. */
export const DEPTH_FORMAT = 'depth32float';

/** What a pass contributes to its pipelines. Never edited: a change is a new object. */
export interface PassSetup {
  /** Null draws depth alone, and only what casts shadows. */
  readonly format: GPUTextureFormat | null;
  readonly samples: number;
  /** WGSL added to every surface's shader, and the switches for it. */
  readonly code: string;
  readonly defines: readonly string[];
  /** What `code` adds to group 0, from binding 8. */
  readonly layout: readonly GPUBindGroupLayoutEntry[];
  readonly depth_bias?: number;
  readonly depth_slope_bias?: number;
  /** Culls the other side of each surface. */
  readonly reverse_cull?: boolean;
}

/** What a batch contributes. */
export interface DrawState {
  readonly topology: GPUPrimitiveTopology;
  readonly mirrored: boolean;
  readonly copies: boolean;
  readonly cull: GPUCullMode;
  readonly blend: BlendMode;
  readonly depth_compare: GPUCompareFunction;
  readonly depth_write: boolean;
  readonly alpha_to_coverage: boolean;
}

/** A pipeline for surfaces, and what its bind groups must match. */
export interface SurfacePipeline {
  readonly order: number;
  readonly pipeline: Pipeline;
  readonly program: MaterialProgram;
  readonly scene_layout: GPUBindGroupLayout;
}

interface ProgramPipelines {
  readonly modules: Map<string, GPUShaderModule>;
  readonly pipelines: Map<string, SurfacePipeline>;
}

/** Colour's source factor, destination factor and operation; alpha's two factors. Targets hold premultiplied alpha. */
const BLENDS: Record<string, [GPUBlendFactor, GPUBlendFactor, GPUBlendOperation, GPUBlendFactor, GPUBlendFactor]> = {
  mix: ['src-alpha', 'one-minus-src-alpha', 'add', 'one', 'one-minus-src-alpha'],
  premultiplied: ['one', 'one-minus-src-alpha', 'add', 'one', 'one-minus-src-alpha'],
  add: ['src-alpha', 'one', 'add', 'src-alpha', 'one'],
  subtract: ['src-alpha', 'one', 'reverse-subtract', 'zero', 'one'],
  multiply: ['dst', 'zero', 'add', 'zero', 'one'],
};

/** Whether a shader that draws into this format must encode sRGB itself. */
export function needs_srgb_encoding(format: GPUTextureFormat): boolean {
  return !/srgb|float/.test(format);
}

/** Builds and keeps the pipelines that draw surfaces. */
export class SurfacePipelines {
  readonly #gpu: Gpu;
  readonly #programs = new WeakMap<MaterialProgram, ProgramPipelines>();
  /** Short names for long texts, which keep the keys cheap. */
  readonly #text_ids = new Map<string, number>();
  readonly #setup_ids = new WeakMap<PassSetup, number>();
  #made = 0;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  /** Group 0: the view, the frame, the scene's three buffers, and the pass's additions. */
  scene_layout(added: readonly GPUBindGroupLayoutEntry[]): GPUBindGroupLayout {
    const visibility = GPUShaderStage.VERTEX | GPUShaderStage.FRAGMENT;
    return this.#gpu.layout([
      { binding: 0, visibility, buffer: { hasDynamicOffset: true } },
      { binding: 1, visibility, buffer: {} },
      ...[2, 3, 4].map((binding) => ({ binding, visibility, buffer: { type: 'read-only-storage' as const } })),
      ...added,
    ]);
  }

  /** Group 1: the uniforms, then each texture and its sampler. */
  material_layout(program: MaterialProgram): GPUBindGroupLayout {
    const visibility = GPUShaderStage.VERTEX | GPUShaderStage.FRAGMENT;
    return this.#gpu.layout([
      { binding: 0, visibility, buffer: {} },
      ...program.textures.flatMap((_, i) => [
        { binding: 1 + i * 2, visibility, texture: {} },
        { binding: 2 + i * 2, visibility, sampler: {} },
      ]),
    ]);
  }

  /** Group 2. */
  deformer_layout(): GPUBindGroupLayout {
    return this.#gpu.layout([{ binding: 0, visibility: GPUShaderStage.VERTEX, buffer: { type: 'read-only-storage' } }]);
  }

  get(setup: PassSetup, program: MaterialProgram, deformer: DeformerBinding | null, state: DrawState): SurfacePipeline {
    let known = this.#programs.get(program);
    if (!known) {
      known = { modules: new Map(), pipelines: new Map() };
      this.#programs.set(program, known);
    }
    const setup_id = this.#setup_ids.get(setup) ?? this.#id_of(JSON.stringify(setup));
    this.#setup_ids.set(setup, setup_id);
    const shader_key = `${setup_id} ${deformer && this.#id_of(deformer.code) + deformer.defines.join()}`;
    const key = shader_key + Object.values(state).join();
    let found = known.pipelines.get(key);
    if (!found) {
      const defines = [...setup.defines, ...(deformer ? ['DEFORM', ...deformer.defines] : [])];
      if (!setup.format) defines.push('DEPTH_ONLY');
      else if (needs_srgb_encoding(setup.format)) defines.push('ENCODE_SRGB');
      if (state.blend !== 'opaque') defines.push('BLENDED');
      if (state.alpha_to_coverage) defines.push('ALPHA_TO_COVERAGE');
      const module_key = shader_key + defines.join();
      const module =
        known.modules.get(module_key) ??
        this.#gpu.compiler.module(surface_source(program, `${setup.code}\n${deformer?.code ?? ''}`, defines));
      known.modules.set(module_key, module);
      found = this.#build(setup, program, module, deformer !== null, state);
      known.pipelines.set(key, found);
    }
    return found;
  }

  #id_of(text: string): number {
    const id = this.#text_ids.get(text) ?? this.#text_ids.size;
    this.#text_ids.set(text, id);
    return id;
  }

  #build(
    setup: PassSetup,
    program: MaterialProgram,
    module: GPUShaderModule,
    deformed: boolean,
    state: DrawState,
  ): SurfacePipeline {
    const { device, compiler } = this.#gpu;
    const scene_layout = this.scene_layout(setup.layout);
    const bindGroupLayouts = [scene_layout, this.material_layout(program)];
    if (deformed) bindGroupLayouts.push(this.deformer_layout());
    const { topology } = state;
    const solid = topology.startsWith('triangle');
    const descriptor: GPURenderPipelineDescriptor = {
      layout: device.createPipelineLayout({ bindGroupLayouts }),
      vertex: { module, entryPoint: 'vertex_main', buffers: vertex_layouts(state.copies) },
      primitive: {
        topology,
        stripIndexFormat: topology.endsWith('strip') ? 'uint32' : undefined,
        frontFace: state.mirrored ? 'ccw' : 'cw',
        cullMode: state.cull,
      },
      depthStencil: {
        format: DEPTH_FORMAT,
        depthCompare: state.depth_compare,
        depthWriteEnabled: state.depth_write,
        depthBias: solid ? setup.depth_bias : 0,
        depthBiasSlopeScale: solid ? setup.depth_slope_bias : 0,
      },
      multisample: { count: setup.samples, alphaToCoverageEnabled: state.alpha_to_coverage },
    };
    const factors = BLENDS[state.blend];
    const blend = factors && {
      color: { srcFactor: factors[0], dstFactor: factors[1], operation: factors[2] },
      alpha: { srcFactor: factors[3], dstFactor: factors[4] },
    };
    const discards = /\bdiscard\b/.test(program.code) || /ALPHA_|OPAQUE_PART/.test(program.defines.join());
    if (setup.format || discards) {
      const targets = setup.format ? [{ format: setup.format, blend }] : [];
      descriptor.fragment = { module, entryPoint: 'fragment_main', targets };
    }
    const { report } = program;
    const pipeline = compiler.compile(
      descriptor,
      report && ((message, line, column) => report(message, line - LINES_BEFORE_PROGRAM, column)),
    );
    return { order: this.#made++, pipeline, program, scene_layout };
  }
}
