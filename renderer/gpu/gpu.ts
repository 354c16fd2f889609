import type { MaterialData, SamplerData } from '../data/material-data.ts';
import { revisions } from '../data/revisions.ts';
import type { SurfaceData } from '../data/surface-data.ts';
import type { TextureData } from '../data/texture-data.ts';
import type { RenderScene } from '../scene/render-scene.ts';
import { GeometryArena, type GpuSurface } from './geometry-arena.ts';
import { GpuMaterial } from './gpu-material.ts';
import { GpuScene } from './gpu-scene.ts';
import { GpuTexture } from './gpu-texture.ts';
import { MipmapGenerator } from './mipmap-generator.ts';
import { PipelineCompiler } from './pipeline-compiler.ts';
import { SharedCache } from './shared-cache.ts';
import { SurfacePipelines } from './surface-pipelines.ts';

/** Frames that an unused texture stays on the GPU. */
const TEXTURE_PATIENCE = 120;
const WHITE = [255, 255, 255, 255];

/** A device and everything that lives on it. All of it is made from CPU data, so a lost device just gets a new one. */
export class Gpu {
  readonly device: GPUDevice;
  readonly compiler: PipelineCompiler;
  readonly geometry: GeometryArena;
  readonly pipelines = new SurfacePipelines(this);
  readonly mipmaps = new MipmapGenerator(this);
  readonly surfaces = new SharedCache<SurfaceData, GpuSurface>((surface) => this.geometry.upload(surface), 0);
  readonly textures = new SharedCache<TextureData, GpuTexture>((data) => new GpuTexture(this, data), TEXTURE_PATIENCE);
  readonly materials = new SharedCache<MaterialData, GpuMaterial>((data) => new GpuMaterial(this, data), 0);
  readonly scenes = new SharedCache<RenderScene, GpuScene>((scene) => new GpuScene(this, scene), 0);
  /** Rises whenever something that a recorded draw may name is replaced, or a pipeline becomes ready. */
  epoch = 0;
  /** Counts frames. */
  frame = 0;
  readonly #layouts = new Map<string, GPUBindGroupLayout>();
  readonly #samplers = new Map<string, GPUSampler>();
  readonly #solids = new Map<string, GPUTextureView>();
  #material_revision = -1;
  #texture_revision = -1;

  constructor(device: GPUDevice) {
    this.device = device;
    this.compiler = new PipelineCompiler(device, () => this.epoch++);
    this.geometry = new GeometryArena(device);
  }

  /** Sends the materials and textures that changed. */
  begin_frame(): void {
    this.frame++;
    const textures_changed = this.#texture_revision !== revisions.textures;
    if (!textures_changed && this.#material_revision === revisions.materials) return;
    this.#texture_revision = revisions.textures;
    this.#material_revision = revisions.materials;
    const { values } = this.materials;
    for (let i = 0; i < values.length; i++) values[i].refresh(textures_changed);
  }

  /** Destroys what nothing uses any more. */
  end_frame(): void {
    this.scenes.sweep();
    this.surfaces.sweep();
    this.materials.sweep();
    this.textures.sweep();
  }

  /** The one layout with these entries. */
  layout(entries: GPUBindGroupLayoutEntry[]): GPUBindGroupLayout {
    return kept(this.#layouts, JSON.stringify(entries), () => this.device.createBindGroupLayout({ entries }));
  }

  /** The one sampler with these settings. */
  sampler({ filter, wrap_u, wrap_v }: SamplerData): GPUSampler {
    return kept(this.#samplers, filter + wrap_u + wrap_v, () => {
      const mode = filter % 2 ? 'linear' : 'nearest';
      return this.device.createSampler({
        addressModeU: wrap_u,
        addressModeV: wrap_v,
        magFilter: mode,
        minFilter: mode,
        mipmapFilter: 'linear',
        lodMaxClamp: filter < 2 ? 0 : 32,
        // WebGPU has anisotropy only with linear filtering.
        maxAnisotropy: filter === 5 ? 4 : 1,
      });
    });
  }

  /** A texture of one pixel: red, green, blue and alpha from 0 to 255. */
  solid_view(color: readonly number[] = WHITE): GPUTextureView {
    return kept(this.#solids, color.join(), () => {
      const usage = GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_DST;
      const texture = this.device.createTexture({ size: [1, 1], format: 'rgba8unorm', usage });
      this.device.queue.writeTexture({ texture }, new Uint8Array(color), {}, [1, 1]);
      return texture.createView();
    });
  }
}

function kept<Value>(map: Map<string, Value>, key: string, create: () => Value): Value {
  const value = map.get(key) ?? create();
  map.set(key, value);
  return value;
}
