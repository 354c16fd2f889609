import type { MaterialData, MaterialProgram, SamplerData } from '../data/material-data.ts';
import type { TextureData } from '../data/texture-data.ts';
import type { Gpu } from './gpu.ts';
import type { GpuTexture } from './gpu-texture.ts';

const DEFAULT_SAMPLER: SamplerData = { filter: 3, wrap_u: 'repeat', wrap_v: 'repeat' };
let made = 0;

/** A material's uniforms, textures and bind group on the GPU. */
export class GpuMaterial {
  readonly order = made++;
  readonly data: MaterialData;
  /** Rises when the material needs other pipelines, or another place in the order of drawing. */
  state_version = 0;
  readonly #gpu: Gpu;
  #version = -1;
  #state = '';
  #program: MaterialProgram | null = null;
  #buffer: GPUBuffer | null = null;
  #held: (TextureData | null)[] = [];
  #textures: (GpuTexture | null)[] = [];
  /** A view and a sampler for each slot. */
  #resources: GPUBindingResource[] = [];
  #group: GPUBindGroup | null = null;

  constructor(gpu: Gpu, data: MaterialData) {
    this.#gpu = gpu;
    this.data = data;
    this.refresh(true);
  }

  /** Sends what changed. Only a change that makes recorded draws outdated moves the `epoch`. */
  refresh(textures_changed: boolean): void {
    const { data } = this;
    const edited = this.#version !== data.version;
    if (edited) {
      this.#version = data.resolve().version;
      this.#write_uniforms();
      this.#compare_state();
      if (data.textures.length !== this.#held.length || data.textures.some(this.#is_new))
        this.#hold([...data.textures]);
    }
    if (!edited && !textures_changed) return;
    const slots = data.program?.textures ?? [];
    for (let i = 0; i < slots.length; i++) {
      this.#set_resource(i * 2, this.#textures[i]?.view(slots[i].srgb) ?? this.#gpu.solid_view(slots[i].fallback));
      this.#set_resource(i * 2 + 1, this.#gpu.sampler(data.samplers[i] ?? DEFAULT_SAMPLER));
    }
  }

  /** The bind group for a pipeline of `program`: the material's own or, while that compiles, its previous one. */
  group(program: MaterialProgram): GPUBindGroup {
    if (program !== this.#program) return this.#create_group(program);
    this.#group ??= this.#create_group(program);
    return this.#group;
  }

  destroy(): void {
    this.#buffer?.destroy();
    this.#hold([]);
  }

  readonly #is_new = (texture: TextureData | null, slot: number): boolean => texture !== this.#held[slot];

  #write_uniforms(): void {
    const { device } = this.#gpu;
    const { uniforms } = this.data;
    if (!this.#buffer || this.#buffer.size < uniforms.byteLength) {
      this.#buffer?.destroy();
      const usage = GPUBufferUsage.UNIFORM | GPUBufferUsage.COPY_DST;
      this.#buffer = device.createBuffer({ size: uniforms.byteLength, usage });
      this.#drop_group();
    }
    device.queue.writeBuffer(this.#buffer, 0, uniforms);
  }

  #compare_state(): void {
    const { program, blend, cull, depth_test, depth_write, alpha_to_coverage, casts_shadow, priority } = this.data;
    const state = [blend, cull, depth_test, depth_write, alpha_to_coverage, casts_shadow, priority].join();
    if (state === this.#state && program === this.#program) return;
    this.#state = state;
    this.#program = program;
    this.state_version++;
    this.#drop_group();
  }

  #hold(textures: (TextureData | null)[]): void {
    const cache = this.#gpu.textures;
    this.#textures = textures.map((texture) => texture && cache.acquire(texture));
    for (const texture of this.#held) if (texture) cache.release(texture);
    this.#held = textures;
  }

  #set_resource(index: number, resource: GPUBindingResource): void {
    if (this.#resources[index] === resource) return;
    this.#resources[index] = resource;
    this.#drop_group();
  }

  #drop_group(): void {
    this.#group = null;
    this.#gpu.epoch++;
  }

  #create_group(program: MaterialProgram): GPUBindGroup {
    const gpu = this.#gpu;
    const resources = program.textures.flatMap(({ name, fallback }) => {
      const slot = this.#program?.textures.findIndex((own) => own.name === name) ?? -1;
      if (slot < 0) return [gpu.solid_view(fallback), gpu.sampler(DEFAULT_SAMPLER)];
      return this.#resources.slice(slot * 2, slot * 2 + 2);
    });
    const entries = [{ buffer: this.#buffer as GPUBuffer }, ...resources].map((resource, binding) => ({
      binding,
      resource,
    }));
    return gpu.device.createBindGroup({ layout: gpu.pipelines.material_layout(program), entries });
  }
}
