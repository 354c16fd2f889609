import type { Rect2 } from '../../engine/math/rect2.ts';
import { tracking_space } from '../../engine/xr/tracking-space.ts';
import { type EyeOptics, eye_projection } from '../../engine/xr/viewer-optics.ts';
import type { CameraData } from '../data/camera-data.ts';
import type { Gpu } from '../gpu/gpu.ts';
import { LensPass } from '../passes/lens-pass.ts';
import type { CanvasPresenter } from './canvas-presenter.ts';
import { type Presenter, RenderView } from './presenter.ts';

/** A viewer as it is now. A change makes a new one. */
export interface LensSetup {
  readonly eyes: readonly EyeOptics[];
  /** The part of the canvas behind the lenses, from 0 to 1. */
  readonly area: Rect2;
  /** The size of each eye's image, in pixels. */
  readonly width: number;
  readonly height: number;
  /** Metres between the eyes. */
  readonly separation: number;
}

/** For a phone viewer or a home-made headset: draws the eyes side by side, and puts them on the canvas through the lens pass. */
export class LensPresenter implements Presenter {
  readonly format: GPUTextureFormat;
  readonly depth_range = '-1..1';
  readonly origin = new Float64Array(12);
  readonly #surface: CanvasPresenter;
  readonly #head: Float64Array;
  readonly #get_setup: () => LensSetup;
  readonly #views = [new RenderView(), new RenderView()];
  #device: GPUDevice | null = null;
  #pass: LensPass | null = null;
  #images: GPUTexture | null = null;
  #target: GPUTextureView | null = null;
  #setup: LensSetup | null = null;
  #near = 0;
  #far = 0;

  /** `head` holds the head's transform in metres, as three rows. */
  constructor(surface: CanvasPresenter, head: Float64Array, get_setup: () => LensSetup) {
    this.format = surface.format;
    this.#surface = surface;
    this.#head = head;
    this.#get_setup = get_setup;
  }

  attach(device: GPUDevice, gpu: Gpu): void {
    this.#device = device;
    this.#pass = new LensPass(device, gpu.compiler, this.format);
    this.#surface.attach(device);
  }

  begin_frame(camera: CameraData): readonly RenderView[] {
    const screen = this.#surface.begin_frame(camera, false);
    if (screen.length === 0) return screen;
    this.#target = screen[0].target;
    const setup = this.#get_setup();
    if (setup !== this.#setup || camera.near !== this.#near || camera.far !== this.#far) this.#adopt(setup, camera);
    tracking_space.write_view_origin(this.#head, this.origin);
    const head = this.#head;
    for (let eye = 0; eye < 2; eye++) {
      const { pose } = this.#views[eye];
      for (let row = 0; row < 3; row++) {
        for (let column = 0; column < 3; column++) pose[column * 4 + row] = head[row * 4 + column];
        const metres = head[row * 4 + 3] + head[row * 4] * (eye - 0.5) * setup.separation;
        pose[12 + row] = metres * tracking_space.world_scale;
      }
    }
    return this.#views;
  }

  encode(encoder: GPUCommandEncoder): void {
    this.#pass?.encode(encoder, this.#views[0].target as GPUTextureView, this.#target as GPUTextureView);
  }

  detach(): void {
    this.#surface.detach();
    this.#pass?.release();
    this.#images?.destroy();
    this.#device = this.#pass = this.#images = this.#setup = this.#target = null;
  }

  #adopt(setup: LensSetup, { near, far }: CameraData): void {
    const device = this.#device as GPUDevice;
    this.#setup = setup;
    this.#near = near;
    this.#far = far;
    this.#pass?.set_optics(setup.eyes, setup.area);
    const most = device.limits.maxTextureDimension2D;
    const width = Math.min(setup.width, most / 2);
    const height = Math.min(setup.height, most);
    let { target } = this.#views[0];
    if (this.#images?.width !== 2 * width || this.#images.height !== height) {
      this.#images?.destroy();
      const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.TEXTURE_BINDING;
      this.#images = device.createTexture({ size: [2 * width, height], format: this.format, usage });
      target = this.#images.createView();
    }
    for (const [eye, view] of this.#views.entries()) {
      Object.assign(view, { target, target_width: 2 * width, target_height: height, x: eye * width, width, height });
      const { x, y, z, w } = eye_projection(setup.eyes[eye], near, far);
      view.projection.set([x, y, z, w].flatMap((column) => [column.x, column.y, column.z, column.w]));
    }
  }
}
