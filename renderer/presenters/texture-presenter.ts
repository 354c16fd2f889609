import type { CameraData } from '../data/camera-data.ts';
import { type TextureData, texture_support } from '../data/texture-data.ts';
import type { Gpu } from '../gpu/gpu.ts';
import type { GpuTexture } from '../gpu/gpu-texture.ts';
import { type Presenter, RenderView } from './presenter.ts';

const NO_VIEWS: readonly RenderView[] = [];

/** Draws offscreen, and copies the picture to textures. Thanks to the copy, a viewport may see its own last frame. */
export class TexturePresenter implements Presenter {
  readonly format = 'rgba8unorm-srgb';
  readonly depth_range = '-1..1';
  /** Told when a picture is lost with its device. */
  on_lost: () => void = () => {};
  readonly #views = [new RenderView()];
  readonly #size = [1, 1];
  readonly #targets: TextureData[] = [];
  #held: GpuTexture[] = [];
  #gpu: Gpu | null = null;
  #picture: GPUTexture | null = null;

  resize(width: number, height: number): void {
    this.#size[0] = width;
    this.#size[1] = height;
    for (const target of this.#targets) this.#describe(target);
  }

  /** Keeps a texture filled with the picture. */
  add_target(target: TextureData): void {
    const gpu = this.#gpu;
    this.#targets.push(target);
    this.#describe(target);
    if (!gpu) return;
    this.#held.push(gpu.textures.acquire(target));
    const encoder = gpu.device.createCommandEncoder();
    this.encode(encoder);
    gpu.device.queue.submit([encoder.finish()]);
  }

  remove_target(target: TextureData): void {
    const index = this.#targets.indexOf(target);
    if (index < 0) return;
    this.#targets.splice(index, 1);
    this.#held.splice(index, 1);
    this.#gpu?.textures.release(target);
  }

  /** The last picture with straight alpha, or null before the first. This waits for the GPU. */
  read(): ImageData | null {
    const picture = this.#picture;
    if (!picture || !this.#gpu) return null;
    const { device } = this.#gpu;
    const { width, height } = picture;
    // A canvas is the only way to read the GPU without a promise.
    const canvas = new OffscreenCanvas(width, height);
    const context = canvas.getContext('webgpu') as GPUCanvasContext;
    const usage = GPUTextureUsage.COPY_DST | GPUTextureUsage.RENDER_ATTACHMENT;
    context.configure({ device, format: 'rgba8unorm', usage, alphaMode: 'premultiplied' });
    const encoder = device.createCommandEncoder();
    encoder.copyTextureToTexture({ texture: picture }, { texture: context.getCurrentTexture() }, [width, height]);
    device.queue.submit([encoder.finish()]);
    const flat = new OffscreenCanvas(width, height).getContext('2d') as OffscreenCanvasRenderingContext2D;
    flat.drawImage(canvas, 0, 0);
    const pixels = flat.getImageData(0, 0, width, height);
    context.unconfigure();
    return pixels;
  }

  attach(_device: GPUDevice, gpu: Gpu): void {
    this.#gpu = gpu;
    this.#held = this.#targets.map((target) => gpu.textures.acquire(target));
  }

  begin_frame(camera: CameraData): readonly RenderView[] {
    const width = this.#size[0];
    const height = this.#size[1];
    const view = this.#views[0];
    if (!this.#gpu || Math.max(width, height) > texture_support.max_size) return NO_VIEWS;
    if (this.#picture?.width !== width || this.#picture.height !== height) {
      this.#picture?.destroy();
      const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_SRC;
      this.#picture = this.#gpu.device.createTexture({ size: this.#size, format: this.format, usage });
      view.target = this.#picture.createView();
      view.width = view.target_width = width;
      view.height = view.target_height = height;
    }
    camera.write_projection(width / height, view.projection);
    return this.#views;
  }

  encode(encoder: GPUCommandEncoder): void {
    const picture = this.#picture;
    for (let i = 0; picture && i < this.#held.length; i++) {
      const texture = this.#held[i].current();
      if (texture?.width !== picture.width || texture.height !== picture.height) continue;
      encoder.copyTextureToTexture({ texture: picture }, { texture }, this.#size);
    }
  }

  detach(): void {
    for (const target of this.#targets) this.#gpu?.textures.release(target);
    if (this.#picture) this.on_lost();
    this.#picture?.destroy();
    this.#picture = this.#gpu = null;
    this.#held = [];
  }

  #describe(target: TextureData): void {
    [target.width, target.height] = this.#size;
    target.render_target = true;
    target.label ||= 'ViewportTexture';
    target.invalidate();
  }
}
