import type { EnvironmentData } from '../data/environment-data.ts';
import { MaterialData } from '../data/material-data.ts';
import { needs_srgb_encoding } from '../gpu/surface-pipelines.ts';
import type { FeatureContext, FeatureFactory, RenderFeature } from '../passes/render-feature.ts';
import { VIEW_SIZE, VIEW_STRIDE } from '../passes/view-set.ts';
import CODE from '../shaders/environment.wgsl?raw';
import PLAIN from '../shaders/plain-sky.wgsl?raw';
import { EnvironmentUniforms, shared_defines } from './environment-uniforms.ts';
import { SkyLight } from './sky-light.ts';
import { SkyPainter, type SkyTarget } from './sky-painter.ts';
import { environment_layout, sky_layout } from './sky-pipeline.ts';

const PLAIN_SKY = /* @__PURE__ */ new MaterialData((material) => {
  material.program = { code: PLAIN, textures: [], defines: ['PLAIN_BACKGROUND'] };
});

/** Draws the sky, and gives surfaces its light, the fog and the tone mapper. All of that is in the main pass. */
class EnvironmentFeature implements RenderFeature {
  readonly code = CODE;
  readonly layout = environment_layout();
  defines: readonly string[] = [];
  entries: readonly GPUBindGroupEntry[] = [];
  readonly #context: FeatureContext;
  readonly #uniforms: EnvironmentUniforms;
  readonly #sampler: GPUSampler;
  readonly #black: GPUTexture;
  readonly #light: SkyLight;
  readonly #background: SkyPainter;
  readonly #offset = new Uint32Array(1);
  #environment: EnvironmentData | null = null;
  #version = -1;
  /** The switches of the background's shader; null where the clear colour is enough. */
  #background_defines: string[] | null = null;
  #target: SkyTarget | null = null;
  #cube: unknown;
  #views: GPUBuffer | null = null;
  #group: GPUBindGroup | null = null;

  constructor(context: FeatureContext) {
    const { gpu } = context;
    this.#context = context;
    this.#uniforms = new EnvironmentUniforms(context);
    this.#sampler = gpu.sampler({ filter: 3, wrap_u: 'clamp-to-edge', wrap_v: 'clamp-to-edge' });
    const usage = GPUTextureUsage.TEXTURE_BINDING;
    this.#black = gpu.device.createTexture({ size: [1, 1, 6], format: 'rgba8unorm', usage });
    this.#light = new SkyLight(context, this.#sampler, (pass) => this.#bind(pass, 0));
    this.#background = new SkyPainter(gpu);
  }

  update(format: GPUTextureFormat): void {
    const { environment, viewport } = this.#context;
    if (environment !== this.#environment || (environment?.version ?? -1) !== this.#version) this.#adopt(environment);
    const sky = environment?.sky ?? null;
    const lights = sky && (sky.reflects || sky.ambient_share > 0 || environment?.fog?.aerial_perspective);
    this.#light.use(lights ? sky : null);
    const defines = this.#background_defines;
    if (defines && (format !== this.#target?.format || viewport.samples !== this.#target.samples)) {
      const encoding = needs_srgb_encoding(format) ? ['ENCODE_SRGB'] : [];
      this.#target = { defines: [...defines, ...encoding], format, samples: viewport.samples };
    }
    const material = sky?.is_background ? sky.material : PLAIN_SKY;
    this.#background.use(defines && !viewport.transparent ? material : null, this.#target);
    if (environment) this.#uniforms.write(environment, this.#light.cube?.last_level ?? 0);
    this.#refresh_groups();
  }

  encode(encoder: GPUCommandEncoder): void {
    this.#light.encode(encoder, this.#uniforms.lights_version);
  }

  draw_background(pass: GPURenderPassEncoder, view: number): void {
    if (!this.#background.ready) return;
    this.#background.bind(pass);
    this.#bind(pass, view);
    pass.draw(3);
  }

  release(): void {
    this.#light.use(null);
    this.#background.use(null, null);
    this.#uniforms.buffer.destroy();
    this.#black.destroy();
  }

  #adopt(environment: EnvironmentData | null): void {
    this.#environment = environment;
    this.#version = environment?.version ?? -1;
    const { sky, fog } = environment ?? {};
    const shared = environment ? shared_defines(environment) : [];
    const surface = [...shared];
    if (fog) surface.push('FOG', ...(fog.depth ? ['FOG_DEPTH'] : []));
    if (sky?.ambient_share) surface.push('SKY_AMBIENT');
    if (sky?.reflects) surface.push('SKY_REFLECTION');
    if (surface.join() !== this.defines.join()) this.defines = surface;
    const background = fog?.sky_affect ? [...shared, 'SKY_FOG'] : shared;
    this.#background_defines = sky?.is_background || background.length > 0 ? background : null;
    this.#target = null;
  }

  #refresh_groups(): void {
    const { gpu, pass } = this.#context;
    const { cube } = this.#light;
    if (cube !== this.#cube) {
      this.#cube = cube;
      const radiance = cube?.view ?? this.#black.createView({ dimension: 'cube' });
      const resources = [{ buffer: this.#uniforms.buffer }, radiance, this.#sampler];
      this.entries = resources.map((resource, i) => ({ binding: this.layout[i].binding, resource }));
    } else if (pass.views.buffer === this.#views) return;
    this.#views = pass.views.buffer;
    const entries = [
      { binding: 0, resource: { buffer: this.#views as GPUBuffer, size: VIEW_SIZE } },
      { binding: 1, resource: { buffer: pass.frame.buffer } },
      ...this.entries,
    ];
    this.#group = gpu.device.createBindGroup({ layout: sky_layout(gpu), entries });
  }

  #bind(pass: GPURenderPassEncoder, view: number): void {
    this.#offset[0] = view * VIEW_STRIDE;
    pass.setBindGroup(0, this.#group, this.#offset, 0, 1);
  }
}

export const environment_feature: FeatureFactory = (context) => new EnvironmentFeature(context);
