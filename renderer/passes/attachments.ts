import { DEPTH_FORMAT } from '../gpu/surface-pipelines.ts';
import type { Presenter, RenderView } from '../presenters/presenter.ts';

/** The depth and multisampled textures behind a target. Neither is stored, so a tile GPU never writes them out. */
export class Attachments {
  readonly #device: GPUDevice;
  readonly #color = { loadOp: 'clear', storeOp: 'store' } as GPURenderPassColorAttachment;
  readonly #depth = {
    depthClearValue: 0,
    depthLoadOp: 'clear',
    depthStoreOp: 'discard',
  } as GPURenderPassDepthStencilAttachment;
  readonly #descriptor = { colorAttachments: [this.#color], depthStencilAttachment: this.#depth };
  #textures: GPUTexture[] = [];
  #multisampled: GPUTextureView | null = null;
  #format = '';

  constructor(device: GPUDevice) {
    this.#device = device;
  }

  /** Begins a pass that clears the view's whole target. */
  begin(
    encoder: GPUCommandEncoder,
    view: RenderView,
    presenter: Presenter,
    samples: number,
    clear: GPUColor,
  ): GPURenderPassEncoder {
    const depth = this.#textures[0];
    const fits = depth?.width === view.target_width && depth.height === view.target_height;
    if (!fits || depth.sampleCount !== samples || presenter.format !== this.#format)
      this.#create(view, presenter, samples);
    const color = this.#color;
    const target = view.target as GPUTextureView;
    color.view = this.#multisampled ?? target;
    color.resolveTarget = this.#multisampled ? target : undefined;
    color.storeOp = this.#multisampled ? 'discard' : 'store';
    color.clearValue = clear;
    return encoder.beginRenderPass(this.#descriptor);
  }

  release(): void {
    for (const texture of this.#textures) texture.destroy();
    this.#textures = [];
  }

  #create(view: RenderView, presenter: Presenter, sampleCount: number): void {
    this.release();
    const size = [view.target_width, view.target_height];
    const usage = GPUTextureUsage.RENDER_ATTACHMENT;
    const create = (format: GPUTextureFormat, seen_as = format): GPUTextureView => {
      const texture = this.#device.createTexture({ size, format, viewFormats: [seen_as], sampleCount, usage });
      this.#textures.push(texture);
      return texture.createView({ format: seen_as });
    };
    const { format, texture_format = format } = presenter;
    this.#format = format;
    this.#depth.view = create(DEPTH_FORMAT);
    // SwiftShader resolves by the textures' formats and not the views', so both are made to match the target's.
    this.#multisampled = sampleCount > 1 ? create(texture_format, format) : null;
  }
}
