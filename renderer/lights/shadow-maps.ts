import type { ShadowData } from '../data/light-data.ts';
import { revisions } from '../data/revisions.ts';
import { DEPTH_FORMAT, type PassSetup } from '../gpu/surface-pipelines.ts';
import { multiply } from '../passes/matrix.ts';
import type { FeatureContext } from '../passes/render-feature.ts';
import { ScenePass } from '../passes/scene-pass.ts';
import type { PassView } from '../passes/view-set.ts';
import FILTER from '../shaders/shadow-filter.wgsl?raw';

/** The most maps in a set: the length of the shaders' arrays of matrices. */
export const MAX_SHADOW_MAPS = 32;

/** Godot's `shadow_bias` has no unit of its own. This makes its default for a sun one texel. */
export const TEXELS_PER_BIAS = 10;

/** `shaders/shadow-filter.wgsl` for the set of maps whose variables start with `prefix`. */
export function shadow_filter_code(prefix: string): string {
  return FILTER.replaceAll('$', prefix);
}

/** The layout of a set's maps, sampler and matrices. */
export function shadow_layout(maps: number, sampler: number, matrices: number): GPUBindGroupLayoutEntry[] {
  const visibility = GPUShaderStage.FRAGMENT;
  return [
    { binding: maps, visibility, texture: { sampleType: 'depth', viewDimension: '2d-array' } },
    { binding: sampler, visibility, sampler: { type: 'comparison' } },
    { binding: matrices, visibility, buffer: {} },
  ];
}

interface ShadowMap {
  readonly pass: ScenePass;
  target: GPURenderPassDescriptor | null;
  due: boolean;
}

const clip = /* @__PURE__ */ new Float64Array(16);

/** A set of shadow maps, in one texture that grows as needed. A map is drawn once for all eyes, and only if it changed. */
export class ShadowMaps {
  /** For `shadow_layout`. A new array when the texture is. */
  resources: readonly GPUBindingResource[] = [];
  readonly size: number;
  readonly #context: FeatureContext;
  readonly #parallel: boolean;
  readonly #setups: PassSetup[];
  readonly #sampler: GPUSampler;
  readonly #buffer: GPUBuffer;
  readonly #matrices = new Float32Array(MAX_SHADOW_MAPS * 16);
  readonly #maps: ShadowMap[] = [];
  #texture: GPUTexture | null = null;
  #capacity = -1;
  #used = 0;
  #moved = false;
  #revision = -1;

  /** With `parallel`, the maps are a sun's: whatever lies before the near plane still casts. */
  constructor(context: FeatureContext, size: number, parallel: boolean) {
    const { device } = context.gpu;
    this.size = Math.min(size, device.limits.maxTextureDimension2D);
    this.#context = context;
    this.#parallel = parallel;
    const base = { format: null, samples: 1, code: '', defines: parallel ? ['CLAMP_DEPTH'] : [], layout: [] };
    this.#setups = [false, true].map((reverse_cull) => ({ ...base, depth_slope_bias: -1.5, reverse_cull }));
    this.#sampler = device.createSampler({ compare: 'greater-equal', magFilter: 'linear', minFilter: 'linear' });
    const usage = GPUBufferUsage.UNIFORM | GPUBufferUsage.COPY_DST;
    this.#buffer = device.createBuffer({ size: this.#matrices.byteLength, usage });
  }

  /** How many maps this frame has so far. */
  get count(): number {
    return this.#used;
  }

  begin(): void {
    this.#used = 0;
  }

  /** The view of the next map, to be aimed before `add`. */
  next_view(): PassView {
    if (this.#used === this.#maps.length) {
      const { gpu, scene, pass: main } = this.#context;
      const pass = new ScenePass(gpu, scene, main.frame, this.#setups[0]);
      pass.views.resize(1);
      pass.views.list[0].width = pass.views.list[0].height = this.size;
      this.#maps.push({ pass, target: null, due: true });
    }
    return this.#maps[this.#used].pass.views.list[0];
  }

  /** Finds what casts into that view. */
  add(shadow: ShadowData): void {
    const at = this.#used * 16;
    const map = this.#maps[this.#used++];
    const { pass } = map;
    pass.setup = this.#setups[Number(shadow.reverse_cull)];
    pass.aim();
    if (this.#parallel) pass.frustum.planes.fill(0, 20, 24);
    pass.cull(shadow.caster_mask & this.#context.camera.cull_mask);
    multiply(pass.views.list[0].projection, pass.views.list[0].from_world, clip);
    for (let i = 0; i < 16; i++) {
      if (this.#matrices[at + i] === Math.fround(clip[i])) continue;
      this.#matrices[at + i] = clip[i];
      map.due = this.#moved = true;
    }
    map.due ||= !pass.is_at_rest();
  }

  /** Makes room for the maps that were added, and sends their matrices. */
  end(): void {
    const { device } = this.#context.gpu;
    if (this.#used > this.#capacity) this.#grow();
    if (this.#moved) device.queue.writeBuffer(this.#buffer, 0, this.#matrices);
    this.#moved = false;
    // A changed material may discard other pixels, and a map out of use misses what moves meanwhile.
    const revision = revisions.materials + revisions.textures;
    for (let i = revision === this.#revision ? this.#used : 0; i < this.#maps.length; i++) this.#maps[i].due = true;
    this.#revision = revision;
  }

  encode(encoder: GPUCommandEncoder): void {
    for (let i = 0; i < this.#used; i++) {
      const map = this.#maps[i];
      if (!map.due) continue;
      map.due = false;
      const pass = encoder.beginRenderPass(map.target as GPURenderPassDescriptor);
      map.pass.draw(pass, 0);
      pass.end();
    }
  }

  release(): void {
    for (const { pass } of this.#maps) pass.release();
    this.#texture?.destroy();
    this.#buffer.destroy();
  }

  #grow(): void {
    const count = this.#used;
    const side = count > 0 ? this.size : 1;
    const usage = GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.RENDER_ATTACHMENT;
    const size = [side, side, Math.max(count, 1)];
    const texture = this.#context.gpu.device.createTexture({ size, format: DEPTH_FORMAT, usage });
    this.#texture?.destroy();
    this.#texture = texture;
    this.#capacity = count;
    this.resources = [texture.createView({ dimension: '2d-array' }), this.#sampler, { buffer: this.#buffer }];
    for (const [baseArrayLayer, map] of this.#maps.entries()) {
      const view = texture.createView({ dimension: '2d', baseArrayLayer });
      const depthStencilAttachment = { view, depthClearValue: 0, depthLoadOp: 'clear', depthStoreOp: 'store' } as const;
      map.target = { colorAttachments: [], depthStencilAttachment };
      map.due = true;
    }
  }
}
