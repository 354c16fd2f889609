import type { Gpu } from '../gpu/gpu.ts';
import type { Pipeline } from '../gpu/pipeline-compiler.ts';
import CUBE_FACE from '../shaders/cube-face.wgsl?raw';
import FILTER from '../shaders/radiance-filter.wgsl?raw';

export const RADIANCE_FORMAT = 'rgba16float';

/** The side of the roughest level. Smaller faces would show as facets in the ambient light. */
const SMALLEST = 8;

const filters = /* @__PURE__ */ new WeakMap<Gpu, Pipeline>();

function filter_layout(gpu: Gpu): GPUBindGroupLayout {
  const visibility = GPUShaderStage.FRAGMENT;
  return gpu.layout([
    { binding: 0, visibility, texture: { viewDimension: 'cube' } },
    { binding: 1, visibility, sampler: {} },
  ]);
}

function filter_pipeline(gpu: Gpu): Pipeline {
  let pipeline = filters.get(gpu);
  if (!pipeline) {
    const module = gpu.compiler.module(CUBE_FACE + FILTER);
    pipeline = gpu.compiler.compile({
      layout: gpu.device.createPipelineLayout({ bindGroupLayouts: [filter_layout(gpu)] }),
      vertex: { module, entryPoint: 'vertex_main' },
      fragment: { module, entryPoint: 'fragment_main', targets: [{ format: RADIANCE_FORMAT }] },
    });
    filters.set(gpu, pipeline);
  }
  return pipeline;
}

/** One pass that fills a face. */
interface Step {
  readonly target: GPURenderPassDescriptor;
  /** What it blurs; null for the sky itself. */
  readonly source: GPUBindGroup | null;
  readonly instance: number;
}

/** A sky as light: a cube whose levels are blurred for rougher and rougher surfaces. */
export class RadianceCube {
  readonly size: number;
  readonly last_level: number;
  readonly view: GPUTextureView;
  readonly #filter: Pipeline;
  readonly #textures: GPUTexture[];
  readonly #steps: Step[] = [];

  constructor(gpu: Gpu, size: number, sampler: GPUSampler) {
    this.size = size;
    this.last_level = Math.log2(size / SMALLEST);
    this.#filter = filter_pipeline(gpu);
    const usage = GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.RENDER_ATTACHMENT;
    const [captured, blurred] = [this.last_level + 3, this.last_level + 1].map((mipLevelCount) =>
      gpu.device.createTexture({ size: [size, size, 6], format: RADIANCE_FORMAT, mipLevelCount, usage }),
    );
    this.#textures = [captured, blurred];
    this.view = blurred.createView({ dimension: 'cube' });
    const read = (levels: GPUTextureViewDescriptor): GPUBindGroup => {
      const resources = [captured.createView({ dimension: 'cube', ...levels }), sampler];
      const entries = resources.map((resource, binding) => ({ binding, resource }));
      return gpu.device.createBindGroup({ layout: filter_layout(gpu), entries });
    };
    for (let level = 0; level < captured.mipLevelCount; level++) {
      this.#plan(captured, level, level > 0 ? read({ baseMipLevel: level - 1, mipLevelCount: 1 }) : null, 0);
    }
    const whole = read({});
    // Surfaces pick a level by the square root of their roughness, which leaves more levels for smooth ones.
    for (let level = 0; level <= this.last_level; level++)
      this.#plan(blurred, level, whole, (level / this.last_level) ** 2);
  }

  /** Whether `capture` can run. */
  get ready(): boolean {
    return this.#filter.ready !== null;
  }

  /** Draws the sky, whose pipeline and groups `bind_sky` sets, and blurs it. */
  capture(encoder: GPUCommandEncoder, bind_sky: (pass: GPURenderPassEncoder) => void): void {
    for (let i = 0; i < this.#steps.length; i++) {
      const { target, source, instance } = this.#steps[i];
      const pass = encoder.beginRenderPass(target);
      if (source) {
        pass.setPipeline(this.#filter.ready as GPURenderPipeline);
        pass.setBindGroup(0, source);
      } else bind_sky(pass);
      pass.draw(3, 1, 0, instance);
      pass.end();
    }
  }

  destroy(): void {
    for (const texture of this.#textures) texture.destroy();
  }

  #plan(texture: GPUTexture, baseMipLevel: number, source: GPUBindGroup | null, roughness: number): void {
    for (let face = 0; face < 6; face++) {
      const view = texture.createView({ dimension: '2d', baseMipLevel, mipLevelCount: 1, baseArrayLayer: face });
      const target: GPURenderPassDescriptor = { colorAttachments: [{ view, loadOp: 'clear', storeOp: 'store' }] };
      this.#steps.push({ target, source, instance: face | (Math.round(roughness * 1024) << 3) });
    }
  }
}
