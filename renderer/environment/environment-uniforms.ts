import type { EnvironmentData } from '../data/environment-data.ts';
import type { FeatureContext } from '../passes/render-feature.ts';

const FIRST_LIGHT = 40;
export const MAX_SKY_LIGHTS = 4;
const IDENTITY = [1, 0, 0, 0, 1, 0, 0, 0, 1];
const TONE_MAPPERS = ['', 'TONE_REINHARD', 'TONE_FILMIC', 'TONE_ACES', 'TONE_AGX'];

/** The switches of `shaders/environment.wgsl` that both surfaces and the sky need. */
export function shared_defines({ tone_mapper, exposure, adjustments, fog, sky }: EnvironmentData): string[] {
  const switches = [
    (tone_mapper > 0 || exposure !== 1 || adjustments) && 'TONE_MAP',
    TONE_MAPPERS[tone_mapper],
    adjustments && 'ADJUST_COLOR',
    fog?.sun_scatter && 'FOG_SUN_SCATTER',
    fog?.aerial_perspective && sky && 'FOG_AERIAL',
  ];
  return switches.filter((name) => typeof name === 'string' && name !== '') as string[];
}

/** Writes `Surroundings` of `shaders/environment.wgsl`. */
export class EnvironmentUniforms {
  readonly buffer: GPUBuffer;
  /** Rises when the lights that the sky sees change. */
  lights_version = 0;
  readonly #context: FeatureContext;
  readonly #floats = new Float32Array(FIRST_LIGHT + MAX_SKY_LIGHTS * 8);
  readonly #words = new Uint32Array(this.#floats.buffer);
  readonly #sent = new Uint32Array(this.#floats.length).fill(1);

  constructor(context: FeatureContext) {
    this.#context = context;
    const usage = GPUBufferUsage.UNIFORM | GPUBufferUsage.COPY_DST;
    this.buffer = context.gpu.device.createBuffer({ size: this.#floats.byteLength, usage });
  }

  write(environment: EnvironmentData, last_level: number): void {
    const floats = this.#floats;
    const { sky, fog } = environment;
    const basis = sky?.basis ?? IDENTITY;
    for (let i = 0; i < 9; i++) floats[i + Math.floor(i / 3)] = basis[i];
    floats.set(environment.background ?? this.#context.viewport.clear_color, 12);
    floats[15] = sky?.energy ?? 1;
    if (fog) {
      floats.set(fog.color, 16);
      floats[19] = fog.density;
      if (fog.depth) floats.set(fog.depth, 20);
      floats[23] = fog.sky_affect;
      floats[24] = fog.height;
      floats[25] = fog.height_density;
      floats[26] = fog.sun_scatter;
      floats[27] = fog.aerial_perspective;
    }
    floats[28] = environment.exposure;
    floats[29] = environment.white;
    floats[30] = environment.agx_contrast;
    floats[31] = sky?.ambient_share ?? 0;
    if (environment.adjustments) floats.set(environment.adjustments, 32);
    floats[35] = last_level;
    floats[36] = Math.tan(((sky?.fov ?? 0) * Math.PI) / 360);
    this.#write_lights(basis);
    this.#send();
  }

  #write_lights(basis: readonly number[]): void {
    const floats = this.#floats;
    const { lights, transforms: m, masks } = this.#context.scene;
    let count = 0;
    for (let i = 0; i < lights.length && count < MAX_SKY_LIGHTS; i++) {
      const light = lights[i];
      if (light.kind !== 'directional' || !light.lights_sky || masks[light.instance] === 0) continue;
      const from = light.instance * 12 + 2;
      const length = Math.sqrt(m[from] ** 2 + m[from + 4] ** 2 + m[from + 8] ** 2) || 1;
      const at = FIRST_LIGHT + count++ * 8;
      for (let axis = 0; axis < 3; axis++) {
        const turned = basis[axis] * m[from] + basis[axis + 3] * m[from + 4] + basis[axis + 6] * m[from + 8];
        floats[at + axis] = turned / length;
        floats[at + 4 + axis] = light.energy === 0 ? 0 : light.color[axis] / light.energy;
      }
      floats[at + 3] = light.angular_size;
      floats[at + 7] = light.energy;
    }
    floats.fill(0, FIRST_LIGHT + count * 8);
    this.#words[37] = count;
  }

  #send(): void {
    const words = this.#words;
    let last = words.length - 1;
    while (last >= 0 && words[last] === this.#sent[last]) last--;
    if (last < 0) return;
    if (last >= 37) this.lights_version++;
    this.#sent.set(words);
    this.#context.gpu.device.queue.writeBuffer(this.buffer, 0, words);
  }
}
