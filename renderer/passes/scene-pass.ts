import { render_stats } from '../data/render-stats.ts';
import type { GeometryBlock, GpuSurface } from '../gpu/geometry-arena.ts';
import type { Gpu } from '../gpu/gpu.ts';
import type { GpuScene } from '../gpu/gpu-scene.ts';
import { MirroredBuffer } from '../gpu/mirrored-buffer.ts';
import { DEPTH_FORMAT, type PassSetup, type SurfacePipeline } from '../gpu/surface-pipelines.ts';
import type { RenderScene } from '../scene/render-scene.ts';
import { DRAW_WORDS, DrawList } from './draw-list.ts';
import type { FrameUniforms } from './frame-uniforms.ts';
import { Frustum } from './frustum.ts';
import { VIEW_SIZE, VIEW_STRIDE, ViewSet } from './view-set.ts';

/** A bundle costs more to record than to draw directly, so the draws must first stay the same for this many frames. */
const STEADY_FRAMES = 2;

type Recorder = GPURenderPassEncoder | GPURenderBundleEncoder;

/**
 * Draws a scene into some views, culled once for all of them: the eyes of a viewport, or one shadow map. Each frame,
 * fill in `views`, then call `aim`, `cull`, and `draw` for each view inside a render pass.
 */
export class ScenePass {
  readonly views: ViewSet;
  readonly frustum = new Frustum();
  readonly frame: FrameUniforms;
  readonly scene: GpuScene;
  /** Set another object to change it. */
  setup: PassSetup;
  /** The resources for the setup's `layout`. Set another array to change them. */
  entries: readonly GPUBindGroupEntry[] = [];
  readonly #gpu: Gpu;
  readonly #list: DrawList;
  readonly #ids: MirroredBuffer;
  readonly #offset = new Uint32Array(1);
  /** Layouts only grow, and a pipeline that is being replaced still needs its own: what each one adds. */
  readonly #layouts = new Map<GPUBindGroupLayout, readonly GPUBindGroupLayoutEntry[]>();
  readonly #groups = new Map<GPUBindGroupLayout, GPUBindGroup>();
  /** For each view, the opaque draws and then the blended ones. */
  readonly #bundles: (GPURenderBundle[] | undefined)[] = [];
  #built_setup: PassSetup | null = null;
  #built_entries: unknown = null;
  #built_views: unknown = null;
  #built_buffers = -1;
  #epoch = -1;
  #steady = 0;
  #layout: GPUBindGroupLayout | null = null;
  #objects = 0;
  #primitives = 0;

  constructor(gpu: Gpu, scene: RenderScene, frame: FrameUniforms, setup: PassSetup) {
    this.#gpu = gpu;
    this.scene = gpu.scenes.acquire(scene);
    this.frame = frame;
    this.setup = setup;
    this.views = new ViewSet(gpu.device);
    this.#list = new DrawList(scene);
    this.#ids = new MirroredBuffer(gpu.device, GPUBufferUsage.VERTEX);
  }

  /** How many draws the last `cull` left. */
  get draw_count(): number {
    return this.#list.draw_count;
  }

  /** The layout of group 0 under the present setup, for a feature's own pipelines. */
  get layout(): GPUBindGroupLayout {
    return this.#layout ?? this.#gpu.pipelines.scene_layout(this.setup.layout);
  }

  /** Sends the views, and fits `frustum` around them. */
  aim(): void {
    this.views.commit();
    this.frustum.enclose(this.views);
  }

  /** Finds the instances on the layers of `mask` that touch `frustum`. */
  cull(mask: number): void {
    const gpu = this.#gpu;
    const list = this.#list;
    const { setup, entries, views, scene } = this;
    let outdated = gpu.epoch !== this.#epoch || setup !== this.#built_setup;
    if (outdated) {
      this.#epoch = gpu.epoch;
      list.rebuild(scene.batches, gpu.pipelines, setup);
    }
    if (setup !== this.#built_setup) {
      this.#built_setup = setup;
      this.#layout = gpu.pipelines.scene_layout(setup.layout);
      this.#layouts.set(this.#layout, setup.layout);
    }
    if (
      entries !== this.#built_entries ||
      views.buffer !== this.#built_views ||
      scene.buffer_version !== this.#built_buffers
    ) {
      this.#built_entries = entries;
      this.#built_views = views.buffer;
      this.#built_buffers = scene.buffer_version;
      this.#groups.clear();
      outdated = true;
    }
    list.cull(this.frustum, mask, this.frame.camera);
    if (this.#ids.sync(list.ids, list.dirty, 1) || outdated || list.changed) {
      this.#steady = 0;
      this.#bundles.fill(undefined);
      this.#count();
    } else this.#steady++;
  }

  /** Whether the last `cull` found the same surfaces as the one before, and none of them can have moved. */
  is_at_rest(): boolean {
    const { draws, draw_count, items } = this.#list;
    const { scene } = this.scene;
    const now = scene.batches.clock - 1;
    if (this.#steady === 0 || this.#list.ids_changed || (draw_count > 0 && scene.upheaval >= now)) return false;
    for (let at = 0; at < draw_count * DRAW_WORDS; at += DRAW_WORDS) {
      const { source, animated } = items[draws[at]];
      if (animated || source.batch.deformer || source.batch.touched >= now) return false;
    }
    return true;
  }

  /** Draws one view's opaque surfaces or, with `blended`, the rest. The caller sets the viewport. */
  draw(pass: GPURenderPassEncoder, view: number, blended = false): void {
    const { opaque_count, draw_count } = this.#list;
    const start = blended ? opaque_count : 0;
    const end = blended ? draw_count : opaque_count;
    if (!blended) {
      render_stats.draws += draw_count;
      render_stats.objects += this.#objects;
      render_stats.primitives += this.#primitives;
    }
    if (start === end) return;
    if (this.#steady < STEADY_FRAMES) {
      this.#record(pass, view, start, end);
      return;
    }
    const slot = view * 2 + Number(blended);
    let bundle = this.#bundles[slot];
    if (!bundle) {
      const { format, samples } = this.setup;
      const colorFormats = format ? [format] : [];
      const descriptor = { colorFormats, depthStencilFormat: DEPTH_FORMAT, sampleCount: samples } as const;
      const recorder = this.#gpu.device.createRenderBundleEncoder(descriptor);
      this.#record(recorder, view, start, end);
      this.#bundles[slot] = bundle = [recorder.finish()];
    }
    pass.executeBundles(bundle);
  }

  /** Binds group 0 for one view, to a pipeline that was made with `layout`. */
  bind(recorder: Recorder, view: number, layout: GPUBindGroupLayout = this.layout): void {
    this.#offset[0] = view * VIEW_STRIDE;
    recorder.setBindGroup(0, this.#groups.get(layout) ?? this.#create_group(layout), this.#offset, 0, 1);
  }

  release(): void {
    this.views.buffer?.destroy();
    this.#ids.buffer.destroy();
    this.#gpu.scenes.release(this.scene.scene);
  }

  #create_group(layout: GPUBindGroupLayout): GPUBindGroup {
    const { transforms, details, pool } = this.scene;
    const added = this.#layouts.get(layout) ?? this.setup.layout;
    const entries = [
      { binding: 0, resource: { buffer: this.views.buffer as GPUBuffer, size: VIEW_SIZE } },
      ...[this.frame, transforms, details, pool].map(({ buffer }, i) => ({ binding: i + 1, resource: { buffer } })),
      ...this.entries.filter((entry) => added.some(({ binding }) => binding === entry.binding)),
    ];
    const group = this.#gpu.device.createBindGroup({ layout, entries });
    this.#groups.set(layout, group);
    return group;
  }

  #count(): void {
    const { draws, draw_count, items } = this.#list;
    let objects = 0;
    let indices = 0;
    for (let at = 0; at < draw_count * DRAW_WORDS; at += DRAW_WORDS) {
      objects += draws[at + 2];
      indices += draws[at + 2] * draws[at + 3] * (items[draws[at]].source.surface as GpuSurface).index_count;
    }
    this.#objects = objects;
    this.#primitives = Math.floor(indices / 3);
  }

  #record(recorder: Recorder, view: number, start: number, end: number): void {
    const { draws, items } = this.#list;
    const ids = this.#ids.buffer;
    let pipeline: SurfacePipeline | null = null;
    let layout: GPUBindGroupLayout | null = null;
    let material: GPUBindGroup | null = null;
    let block: GeometryBlock | null = null;
    recorder.setVertexBuffer(1, ids);
    for (let at = start * DRAW_WORDS; at < end * DRAW_WORDS; at += DRAW_WORDS) {
      const item = items[draws[at]];
      const { source } = item;
      const surface = source.surface as GpuSurface;
      if (item.pipeline !== pipeline) {
        pipeline = item.pipeline as SurfacePipeline;
        recorder.setPipeline(pipeline.pipeline.ready as GPURenderPipeline);
        if (pipeline.scene_layout !== layout) this.bind(recorder, view, pipeline.scene_layout);
        layout = pipeline.scene_layout;
      }
      if (item.material_group !== material) recorder.setBindGroup(1, item.material_group);
      material = item.material_group;
      if (surface.block !== block) {
        block = surface.block as GeometryBlock;
        recorder.setVertexBuffer(0, block.vertices);
        recorder.setIndexBuffer(block.indices, 'uint32');
      }
      if (source.deformer_group) recorder.setBindGroup(2, source.deformer_group);
      const { index_count, first_index, base_vertex } = surface;
      if (source.batch.deformer?.copies === undefined) {
        recorder.drawIndexed(index_count, draws[at + 2], first_index, base_vertex, draws[at + 1]);
        continue;
      }
      for (let i = 0; i < draws[at + 2]; i++) {
        recorder.setVertexBuffer(1, ids, (draws[at + 1] + i) * 4);
        recorder.drawIndexed(index_count, draws[at + 3], first_index, base_vertex, 0);
      }
      recorder.setVertexBuffer(1, ids);
    }
  }
}
