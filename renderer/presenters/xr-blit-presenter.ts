import type { ActiveSession } from '../../engine/xr/session/active-session.ts';
import type { CameraData } from '../data/camera-data.ts';
import { CanvasPresenter } from './canvas-presenter.ts';
import { HeadsetPresenter } from './headset-presenter.ts';
import type { RenderView } from './presenter.ts';
import { WebGLCopy } from './webgl-copy.ts';

/** For WebXR without the WebGPU binding: draws the eyes side by side on a canvas, and copies it to an `XRWebGLLayer`. */
export class XRBlitPresenter extends HeadsetPresenter {
  readonly format: GPUTextureFormat;
  readonly texture_format: GPUTextureFormat;
  readonly depth_range = '-1..1';
  protected readonly layer: XRWebGLLayer;
  readonly #canvas = document.createElement('canvas');
  readonly #surface = new CanvasPresenter(this.#canvas);
  readonly #copy: WebGLCopy;
  #target: GPUTextureView | null = null;

  /** Makes the session's layer. */
  static async create(active: ActiveSession, scale: number): Promise<XRBlitPresenter> {
    const copy = await WebGLCopy.create(() => active.fail('the WebGL context that feeds the headset was lost.'));
    try {
      return new XRBlitPresenter(active, scale, copy);
    } catch (error) {
      copy.close();
      throw error;
    }
  }

  private constructor(active: ActiveSession, scale: number, copy: WebGLCopy) {
    super(active);
    this.format = this.#surface.format;
    this.texture_format = this.#surface.texture_format;
    this.#copy = copy;
    const options = { antialias: false, depth: false, ignoreDepthValues: true, framebufferScaleFactor: scale };
    this.layer = new XRWebGLLayer(active.session, copy.gl, options);
    active.session.updateRenderState({ baseLayer: this.layer });
  }

  /** The layer's framebuffer exists only during the XR frame, so nothing may be awaited before this. */
  end_frame(): void {
    this.#copy.draw(this.#canvas, this.layer.framebuffer);
  }

  detach(): void {
    this.#surface.detach();
    this.#target = null;
  }

  override close(): void {
    this.#copy.close();
  }

  protected connect(device: GPUDevice): void {
    this.#surface.attach(device);
  }

  protected open_frame(camera: CameraData, transparent: boolean): boolean {
    const { framebufferWidth: width, framebufferHeight: height } = this.layer;
    const canvas = this.#canvas;
    if (canvas.width !== width) canvas.width = width;
    if (canvas.height !== height) canvas.height = height;
    const views = this.#surface.begin_frame(camera, transparent);
    this.#target = views.length > 0 ? views[0].target : null;
    return this.#target !== null;
  }

  protected aim(view: RenderView, eye: XRView): boolean {
    const viewport = this.layer.getViewport(eye);
    if (!viewport) return false;
    view.target = this.#target;
    view.target_width = this.#canvas.width;
    view.target_height = this.#canvas.height;
    view.width = viewport.width;
    view.height = viewport.height;
    view.x = viewport.x;
    // WebGL counts rows from the bottom.
    view.y = view.target_height - viewport.y - viewport.height;
    return view.width > 0 && view.height > 0;
  }
}
