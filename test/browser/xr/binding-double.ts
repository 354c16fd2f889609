// A strict stand-in for https://immersive-web.github.io/WebXR-WebGPU-Binding/, laid over IWER's sessions. It hands
// out real array textures, one a frame, and throws wherever the specification says that a browser must.

const COLOR_FORMATS = ['rgba8unorm', 'bgra8unorm', 'rgba16float'];
const DEPTH_FORMATS = /^(stencil8|depth16unorm|depth(24plus|32float)(-stencil8)?)$/;
const SIZE = 64;

function refuse(reason: string): never {
  throw new DOMException(reason, 'InvalidStateError');
}

export class BindingDouble {
  /** False is a browser that has the class while the feature is switched off. */
  grants_feature = true;
  /** Makes the view descriptors ask for an sRGB view, as one browser's do. */
  srgb_views = false;
  /** Pixels at the right and the bottom of each slice that the viewport leaves out. */
  margin = 0;
  /** Every layer that was made. */
  layers = [];
  /** The WebGPU-compatible sessions. */
  #sessions = new WeakMap();
  #compatible = new WeakSet();
  #destroyed = new WeakSet();
  #shown = null;

  /** Call it after IWER is installed and before the game starts. */
  constructor() {
    this.#watch_devices();
    const { xr } = navigator;
    const request = xr.requestSession.bind(xr);
    const WebGLLayer = XRWebGLLayer;
    xr.requestSession = async (mode, init = {}) => {
      const wanted = [...(init.requiredFeatures ?? []), ...(init.optionalFeatures ?? [])].includes('webgpu');
      const session = await request(mode, init);
      if (wanted && this.grants_feature) this.#make_compatible(session, WebGLLayer);
      return session;
    };
    globalThis.XRWebGLLayer = new Proxy(WebGLLayer, {
      construct: (target, args) =>
        this.#sessions.has(args[0]) ? refuse('A WebGPU session takes no XRWebGLLayer.') : new target(...args),
    });
    const double = this;
    globalThis.XRGPUBinding = class {
      constructor(session, device) {
        Object.assign(this, double.#bind(session, device));
      }
    };
  }

  /** Copies the slices of the last frame, side by side, to a canvas with the id `eyes`. */
  async show(): Promise<void> {
    const { device, texture } = this.#shown;
    const row = 256 * Math.ceil(texture.width / 64);
    const usage = GPUBufferUsage.COPY_DST | GPUBufferUsage.MAP_READ;
    const buffer = device.createBuffer({ size: row * texture.height * 2, usage });
    const encoder = device.createCommandEncoder();
    const layout = { buffer, bytesPerRow: row, rowsPerImage: texture.height };
    encoder.copyTextureToBuffer({ texture }, layout, [texture.width, texture.height, 2]);
    device.queue.submit([encoder.finish()]);
    await buffer.mapAsync(GPUMapMode.READ);
    const bytes = new Uint8ClampedArray(buffer.getMappedRange()).slice();
    for (let at = 0; at < bytes.length; at += 4) [bytes[at], bytes[at + 2]] = [bytes[at + 2], bytes[at]];
    const canvas = document.querySelector('#eyes') ?? document.body.appendChild(document.createElement('canvas'));
    Object.assign(canvas, { id: 'eyes', width: texture.width * 2, height: texture.height });
    canvas.style.cssText = 'position: fixed; left: 0; top: 0; z-index: 2000';
    const slices = new ImageData(bytes, row / 4);
    for (const eye of [0, 1]) {
      const top = eye * texture.height;
      canvas.getContext('2d').putImageData(slices, eye * texture.width, -top, 0, top, texture.width, texture.height);
    }
  }

  #watch_devices(): void {
    const request_adapter = navigator.gpu.requestAdapter.bind(navigator.gpu);
    navigator.gpu.requestAdapter = async (options) => {
      const adapter = await request_adapter(options);
      const request_device = adapter.requestDevice.bind(adapter);
      adapter.requestDevice = async (descriptor) => {
        const device = await request_device(descriptor);
        if (options?.xrCompatible) this.#compatible.add(device);
        device.lost.then(() => this.#destroyed.add(device));
        return device;
      };
      return adapter;
    };
  }

  #make_compatible(session, WebGLLayer): void {
    const state = { ended: false, layers: [], pending: null, views: null };
    this.#sessions.set(session, state);
    session.enabledFeatures.push('webgpu');
    session.addEventListener('end', () => Object.assign(state, { ended: true }));
    // IWER runs frames only for a WebGL layer, so it gets one that the engine never sees.
    const update = session.updateRenderState.bind(session);
    update({ baseLayer: new WebGLLayer(session, document.createElement('canvas').getContext('webgl2')) });
    const render_state = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(session), 'renderState').get;
    Object.defineProperty(session, 'renderState', {
      get: () => {
        const { depthNear, depthFar } = render_state.call(session);
        return { depthNear, depthFar, baseLayer: null, layers: state.layers };
      },
    });
    session.updateRenderState = ({ layers, ...rest }) => {
      if (rest.baseLayer) refuse('A WebGPU session takes layers, not a baseLayer.');
      if (layers?.length > 1) throw new DOMException('More than one layer needs "layers".', 'NotSupportedError');
      if (layers?.some((layer) => layer.session !== session)) throw new TypeError('The layer is of another session.');
      update(rest);
      state.pending = layers ?? state.pending;
    };
    const request_frame = session.requestAnimationFrame.bind(session);
    session.requestAnimationFrame = (callback) =>
      request_frame((time, frame) => {
        state.layers = state.pending ?? state.layers;
        if (state.layers.length === 0) return session.requestAnimationFrame(callback);
        this.#run_frame(state, frame, () => callback(time, frame));
      });
  }

  #run_frame(state, frame, callback): void {
    const get_pose = frame.getViewerPose.bind(frame);
    state.views = new Set();
    frame.getViewerPose = (space) => {
      const pose = get_pose(space);
      for (const view of pose.views) {
        const matrix = view.projectionMatrix;
        for (let at = 2; at < 16; at += 4) matrix[at] = (matrix[at] + matrix[at + 1]) / 2;
        state.views.add(view);
      }
      return pose;
    };
    try {
      callback();
    } finally {
      state.views = null;
      for (const layer of state.layers) layer.texture = null;
    }
  }

  #bind(session, device) {
    const state = this.#sessions.get(session) ?? refuse('The session lacks the "webgpu" feature.');
    const check = () => {
      if (state.ended) refuse('The session has ended.');
      if (this.#destroyed.has(device)) refuse('The device is destroyed.');
    };
    check();
    if (!this.#compatible.has(device)) refuse('The adapter was not asked for with xrCompatible.');
    const own = new Set();
    return {
      nativeProjectionScaleFactor: 1,
      getPreferredColorFormat: () => 'bgra8unorm',
      createProjectionLayer: ({ colorFormat, depthStencilFormat, textureUsage = 0x10, scaleFactor = 1 }) => {
        check();
        if (!COLOR_FORMATS.includes(colorFormat)) refuse(`${colorFormat} is not a supported colour format.`);
        if (depthStencilFormat && !DEPTH_FORMATS.test(depthStencilFormat)) refuse('Not a supported depth format.');
        const size = Math.round(SIZE * Math.min(Math.max(scaleFactor, 0.2), 1));
        const layer = { session, colorFormat, textureUsage, size, fixedFoveation: 0, texture: null };
        own.add(layer);
        this.layers.push(layer);
        return layer;
      },
      getViewSubImage: (layer, view) => {
        if (!own.has(layer)) refuse('The layer was made by another binding.');
        if (!state.layers.includes(layer)) throw new TypeError('The layer is not in the render state.');
        if (!state.views?.has(view)) refuse("The view is not of this session's running frame.");
        layer.texture ??= this.#next_texture(device, layer);
        const side = layer.size - this.margin;
        const descriptor = { dimension: '2d', mipLevelCount: 1, arrayLayerCount: 1 };
        return {
          colorTexture: layer.texture,
          depthStencilTexture: null,
          viewport: { x: 0, y: 0, width: side, height: side },
          getViewDescriptor: () => ({
            ...descriptor,
            baseArrayLayer: view.eye === 'right' ? 1 : 0,
            ...(this.srgb_views && { format: `${layer.colorFormat}-srgb` }),
          }),
        };
      },
    };
  }

  /** The last frame's texture is destroyed, so that drawing into it again is a validation error. */
  #next_texture(device, { size, colorFormat: format, textureUsage }) {
    this.#shown?.texture.destroy();
    const viewFormats = this.srgb_views ? [`${format}-srgb`] : [];
    const usage = textureUsage | GPUTextureUsage.COPY_SRC;
    this.#shown = { device, texture: device.createTexture({ size: [size, size, 2], format, viewFormats, usage }) };
    return this.#shown.texture;
  }
}
