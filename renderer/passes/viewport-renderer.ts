import { CameraData } from '../data/camera-data.ts';
import type { EnvironmentData } from '../data/environment-data.ts';
import type { LightData } from '../data/light-data.ts';
import type { ViewportData } from '../data/viewport-data.ts';
import type { Gpu } from '../gpu/gpu.ts';
import { needs_srgb_encoding } from '../gpu/surface-pipelines.ts';
import type { Presenter, RenderView } from '../presenters/presenter.ts';
import type { RenderScene } from '../scene/render-scene.ts';
import { Attachments } from './attachments.ts';
import { FeatureSet } from './feature-set.ts';
import { FrameUniforms } from './frame-uniforms.ts';
import { multiply } from './matrix.ts';
import type { FeatureContext } from './render-feature.ts';
import { ScenePass } from './scene-pass.ts';

/** Draws one viewport's scene: a forward pass for each target, with MSAA resolved and colour encoded in that pass. */
export class ViewportRenderer implements FeatureContext {
  readonly gpu: Gpu;
  readonly scene: RenderScene;
  readonly viewport: ViewportData;
  readonly pass: ScenePass;
  readonly suns: readonly LightData[];
  readonly clear_color: [number, number, number, number] = [0.5, 0, 0, 0];
  camera = new CameraData();
  environment: EnvironmentData | null = null;
  readonly #no_camera = this.camera;
  readonly #features: FeatureSet;
  /** One for each pass of a frame, since their targets may differ in size. */
  readonly #attachments: Attachments[] = [];
  readonly #origin = new Float64Array([0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]);
  readonly #commands: GPUCommandBuffer[] = [];
  #format = '';
  #encodes_srgb = false;

  constructor(gpu: Gpu, viewport: ViewportData, scene: RenderScene) {
    this.gpu = gpu;
    this.viewport = viewport;
    this.scene = scene;
    this.#no_camera.cull_mask = 0;
    const setup = { format: null, samples: 1, code: '', defines: [], layout: [] };
    this.pass = new ScenePass(gpu, scene, new FrameUniforms(gpu.device), setup);
    this.suns = this.pass.frame.suns;
    this.#features = new FeatureSet(this);
  }

  /** Returns false if the presenter skipped the frame. */
  draw(presenter: Presenter, time: number): boolean {
    const { viewport, scene, pass, gpu } = this;
    const camera = viewport.camera ?? this.#no_camera;
    camera.refresh?.();
    const views = presenter.begin_frame(camera, viewport.transparent);
    if (views.length === 0) return false;
    pass.scene.sync();
    this.camera = camera;
    this.environment = camera.environment ?? scene.environment;
    this.#aim(presenter, views);
    const background = this.environment?.background ?? viewport.clear_color;
    pass.frame.camera.set(pass.views.head);
    pass.frame.write(scene, camera.cull_mask, this.environment?.ambient ?? background, time);
    for (let i = 0; i < 4; i++) this.clear_color[i] = viewport.transparent ? 0 : i < 3 ? background[i] : 1;
    this.#features.update(presenter.format, viewport.samples);
    this.#encode_clear_color(presenter.format);
    pass.cull(camera.cull_mask);

    // A pipeline that was made at once may yet prove invalid. The compiler then says why, and this frame is lost.
    const unproven = gpu.compiler.immediate && gpu.compiler.pending.size > 0;
    if (unproven) gpu.device.pushErrorScope('validation');
    const encoder = gpu.device.createCommandEncoder();
    const features = this.#features.list;
    for (let i = 0; i < features.length; i++) features[i].encode?.(encoder);
    this.#encode_views(encoder, presenter, views);
    presenter.encode?.(encoder);
    this.#commands[0] = encoder.finish();
    gpu.device.queue.submit(this.#commands);
    if (unproven) gpu.compiler.excuse(gpu.device.popErrorScope());
    presenter.end_frame?.();
    return true;
  }

  release(): void {
    for (const part of [...this.#features.list, ...this.#attachments, this.pass]) part.release();
    this.pass.frame.buffer.destroy();
  }

  #aim(presenter: Presenter, views: readonly RenderView[]): void {
    const rows = presenter.origin ?? this.camera.transform;
    for (let i = 0; i < 12; i++) this.#origin[(i & 3) * 4 + (i >> 2)] = rows[i];
    const set = this.pass.views;
    set.resize(views.length);
    for (let i = 0; i < views.length; i++) {
      const from = views[i];
      const to = set.list[i];
      multiply(this.#origin, from.pose, to.to_world);
      to.set_projection(from.projection, presenter.depth_range);
      to.x = from.x;
      to.y = from.y;
      to.width = from.width;
      to.height = from.height;
    }
    this.pass.aim();
  }

  #encode_clear_color(format: GPUTextureFormat): void {
    if (format !== this.#format) this.#encodes_srgb = needs_srgb_encoding(format);
    this.#format = format;
    for (let i = 0; i < 3 && this.#encodes_srgb; i++) {
      const value = this.clear_color[i];
      this.clear_color[i] = value < 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055;
    }
  }

  #encode_views(encoder: GPUCommandEncoder, presenter: Presenter, views: readonly RenderView[]): void {
    const features = this.#features.list;
    for (let index = 0, passes = 0; index < views.length; passes++) {
      const first = views[index];
      this.#attachments[passes] ??= new Attachments(this.gpu.device);
      const pass = this.#attachments[passes].begin(encoder, first, presenter, this.viewport.samples, this.clear_color);
      for (; index < views.length && views[index].target === first.target; index++) {
        const { x, y, width, height } = views[index];
        pass.setViewport(x, y, width, height, 0, 1);
        this.pass.draw(pass, index);
        for (let i = 0; i < features.length; i++) features[i].draw_background?.(pass, index);
        this.pass.draw(pass, index, true);
      }
      pass.end();
    }
  }
}
