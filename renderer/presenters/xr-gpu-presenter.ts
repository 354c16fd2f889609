import type { ActiveSession } from '../../engine/xr/session/active-session.ts';
import { HeadsetPresenter } from './headset-presenter.ts';
import type { RenderView } from './presenter.ts';

// The parts of https://immersive-web.github.io/WebXR-WebGPU-Binding/ that are used here.
interface XRGPUSubImage {
  readonly colorTexture: GPUTexture;
  readonly viewport: XRViewport;
  getViewDescriptor(): GPUTextureViewDescriptor;
}

interface XRGPUBinding {
  getPreferredColorFormat(): GPUTextureFormat;
  createProjectionLayer(init: { colorFormat: GPUTextureFormat; scaleFactor: number }): XRProjectionLayer;
  getViewSubImage(layer: XRProjectionLayer, view: XRView): XRGPUSubImage;
}

declare const XRGPUBinding: new (session: XRSession, device: GPUDevice) => XRGPUBinding;

/** Draws straight into the headset's own textures, in a session that has the `webgpu` feature. */
export class XRGPUPresenter extends HeadsetPresenter {
  /** A sub-image's view may be sRGB when its layer is not, so each frame settles this. */
  format: GPUTextureFormat = 'rgba8unorm';
  texture_format: GPUTextureFormat = 'rgba8unorm';
  readonly depth_range = '0..1';
  protected layer: XRProjectionLayer | null = null;
  readonly #scale: number;
  #binding: XRGPUBinding | null = null;
  // What the last eye of this frame drew into. Eyes that share a slice must share its view, or one clears the other.
  #texture: GPUTexture | null = null;
  #slice = 0;
  #target: GPUTextureView | null = null;

  constructor(active: ActiveSession, scale: number) {
    super(active);
    this.#scale = scale;
  }

  /** The layer stays in the session: without one, no frame would come in which to attach a new device. */
  detach(): void {
    this.#binding = this.#texture = this.#target = null;
  }

  protected connect(device: GPUDevice): void {
    const { session } = this.active;
    const binding = new XRGPUBinding(session, device);
    this.format = binding.getPreferredColorFormat();
    // No depth is asked for: the renderer's is reversed and multisampled, so a compositor could not use it.
    this.layer = binding.createProjectionLayer({ colorFormat: this.format, scaleFactor: this.#scale });
    session.updateRenderState({ layers: [this.layer] });
    this.#binding = binding;
  }

  protected open_frame(): boolean {
    this.#texture = null;
    // A new layer joins the render state only in the next frame.
    return this.#binding !== null && this.active.session.renderState.layers?.includes(this.layer as XRLayer) !== false;
  }

  protected aim(view: RenderView, eye: XRView): boolean {
    const image = (this.#binding as XRGPUBinding).getViewSubImage(this.layer as XRProjectionLayer, eye);
    const { colorTexture: texture, viewport } = image;
    const descriptor = image.getViewDescriptor();
    const slice = descriptor.baseArrayLayer ?? 0;
    if (texture !== this.#texture || slice !== this.#slice) this.#target = texture.createView(descriptor);
    this.#texture = texture;
    this.#slice = slice;
    this.format = descriptor.format ?? texture.format;
    this.texture_format = texture.format;
    view.target = this.#target;
    view.target_width = texture.width;
    view.target_height = texture.height;
    view.x = viewport.x;
    view.y = viewport.y;
    view.width = viewport.width;
    view.height = viewport.height;
    return view.width > 0 && view.height > 0;
  }
}
