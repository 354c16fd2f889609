import type { Rect2 } from '../../engine/math/rect2.ts';
import type { EyeOptics } from '../../engine/xr/viewer-optics.ts';
import type { Pipeline, PipelineCompiler } from '../gpu/pipeline-compiler.ts';
import CODE from '../shaders/lens.wgsl?raw';

const EYE_FLOATS = 32;

/** Draws two side-by-side images as a viewer's lenses need them. */
export class LensPass {
  readonly #device: GPUDevice;
  readonly #pipeline: Pipeline;
  readonly #buffer: GPUBuffer;
  readonly #attachment = { view: null as unknown as GPUTextureView, loadOp: 'clear', storeOp: 'store' } as const;
  readonly #descriptor: GPURenderPassDescriptor = { colorAttachments: [this.#attachment] };
  #images: GPUTextureView | null = null;
  #group: GPUBindGroup | null = null;

  constructor(device: GPUDevice, compiler: PipelineCompiler, format: GPUTextureFormat) {
    const module = compiler.module(CODE);
    this.#device = device;
    this.#pipeline = compiler.compile({
      layout: 'auto',
      vertex: { module },
      fragment: { module, targets: [{ format }] },
      primitive: { topology: 'triangle-strip' },
    });
    const usage = GPUBufferUsage.UNIFORM | GPUBufferUsage.COPY_DST;
    this.#buffer = device.createBuffer({ size: 2 * EYE_FLOATS * 4, usage });
  }

  /** `area` is the part of the target that the two eyes share, from 0 to 1 and from the top left. */
  set_optics(eyes: readonly EyeOptics[], { position, size }: Rect2): void {
    const floats = new Float32Array(2 * EYE_FLOATS);
    for (const [i, { display_size, center, bounds, coefficients }] of eyes.entries()) {
      const left = 2 * position.x - 1 + i * size.x;
      const top = 1 - 2 * position.y;
      const k = coefficients.red.flatMap((red, n) => [red, coefficients.green[n], coefficients.blue[n], 0]);
      floats.set(
        [left, top - 2 * size.y, left + size.x, top, ...display_size, ...center, ...bounds, ...k],
        i * EYE_FLOATS,
      );
    }
    this.#device.queue.writeBuffer(this.#buffer, 0, floats);
  }

  /** The target is black until the pipeline is ready. */
  encode(encoder: GPUCommandEncoder, images: GPUTextureView, target: GPUTextureView): void {
    const pipeline = this.#pipeline.ready;
    (this.#attachment as GPURenderPassColorAttachment).view = target;
    const pass = encoder.beginRenderPass(this.#descriptor);
    if (pipeline) {
      if (images !== this.#images) this.#bind(pipeline, images);
      pass.setPipeline(pipeline);
      pass.setBindGroup(0, this.#group);
      pass.draw(4, 2);
    }
    pass.end();
  }

  release(): void {
    this.#buffer.destroy();
  }

  #bind(pipeline: GPURenderPipeline, images: GPUTextureView): void {
    const sampler = this.#device.createSampler({ minFilter: 'linear', magFilter: 'linear' });
    const entries = [{ buffer: this.#buffer }, images, sampler].map((resource, binding) => ({ binding, resource }));
    this.#group = this.#device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries });
    this.#images = images;
  }
}
