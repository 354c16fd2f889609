import type { CameraData } from '../data/camera-data.ts';
import { type Presenter, RenderView } from './presenter.ts';

const NO_VIEWS: readonly RenderView[] = [];

/** Shows the camera's view on a canvas, at the size of its drawing buffer. */
export class CanvasPresenter implements Presenter {
  readonly texture_format = navigator.gpu.getPreferredCanvasFormat();
  /** An sRGB view of the canvas, so that blending and the MSAA resolve work on linear light. */
  readonly format: GPUTextureFormat = `${this.texture_format}-srgb` as GPUTextureFormat;
  readonly depth_range = '-1..1';
  readonly #canvas: HTMLCanvasElement;
  readonly #context: GPUCanvasContext;
  readonly #views = [new RenderView()];
  readonly #view_descriptor = { format: this.format };
  #device: GPUDevice | null = null;
  #transparent: boolean | null = null;

  constructor(canvas: HTMLCanvasElement) {
    const context = canvas.getContext('webgpu');
    if (!context) throw new Error('The canvas already has a 2D or WebGL context. Give start() an unused canvas.');
    this.#canvas = canvas;
    this.#context = context;
  }

  attach(device: GPUDevice): void {
    this.#device = device;
  }

  begin_frame(camera: CameraData, transparent: boolean): readonly RenderView[] {
    const { width, height } = this.#canvas;
    if (!this.#device || width === 0 || height === 0) return NO_VIEWS;
    if (transparent !== this.#transparent) {
      this.#transparent = transparent;
      this.#context.configure({
        device: this.#device,
        format: this.texture_format,
        viewFormats: [this.format],
        alphaMode: transparent ? 'premultiplied' : 'opaque',
      });
    }
    const view = this.#views[0];
    view.target = this.#context.getCurrentTexture().createView(this.#view_descriptor);
    view.width = view.target_width = width;
    view.height = view.target_height = height;
    camera.write_projection(width / height, view.projection);
    return this.#views;
  }

  detach(): void {
    this.#context.unconfigure();
    this.#device = this.#transparent = null;
  }
}
