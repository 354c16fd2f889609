import SOURCE from '../shaders/mipmap.wgsl?raw';
import type { Gpu } from './gpu.ts';
import type { Pipeline } from './pipeline-compiler.ts';

/** Fills in a texture's smaller levels. */
export class MipmapGenerator {
  readonly #gpu: Gpu;
  readonly #pipelines = new Map<GPUTextureFormat, Pipeline>();

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  /** Averages through views of `format`. While its pipeline compiles, returns false and calls `retry` afterwards. */
  generate(texture: GPUTexture, format: GPUTextureFormat, retry: () => void): boolean {
    const { device, compiler } = this.#gpu;
    let pipeline = this.#pipelines.get(format);
    if (!pipeline) {
      const module = compiler.module(SOURCE);
      pipeline = compiler.compile({ layout: 'auto', vertex: { module }, fragment: { module, targets: [{ format }] } });
      this.#pipelines.set(format, pipeline);
    }
    const { ready } = pipeline;
    if (!ready) {
      if (!pipeline.failed) Promise.race(compiler.pending).then(retry);
      return false;
    }
    const level = (baseMipLevel: number): GPUTextureView =>
      texture.createView({ format, baseMipLevel, mipLevelCount: 1 });
    const sampler = this.#gpu.sampler({ filter: 1, wrap_u: 'clamp-to-edge', wrap_v: 'clamp-to-edge' });
    const encoder = device.createCommandEncoder();
    for (let i = 1; i < texture.mipLevelCount; i++) {
      const pass = encoder.beginRenderPass({
        colorAttachments: [{ view: level(i), loadOp: 'clear', storeOp: 'store' }],
      });
      const entries = [level(i - 1), sampler].map((resource, binding) => ({ binding, resource }));
      pass.setPipeline(ready);
      pass.setBindGroup(0, device.createBindGroup({ layout: ready.getBindGroupLayout(0), entries }));
      pass.draw(3);
      pass.end();
    }
    device.queue.submit([encoder.finish()]);
    return true;
  }
}
