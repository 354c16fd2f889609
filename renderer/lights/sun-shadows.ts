import { setting } from '../../engine/main/settings-store.ts';
import type { LightData, ShadowData } from '../data/light-data.ts';
import type { FeatureContext, FeatureFactory, RenderFeature } from '../passes/render-feature.ts';
import CODE from '../shaders/sun-shadow.wgsl?raw';
import { face_away, fit_cascade } from './light-views.ts';
import { ShadowMaps, shadow_filter_code, shadow_layout, TEXELS_PER_BIAS } from './shadow-maps.ts';

const STRIDE = 16;
const MAX_SUNS = 8;

/** Cascaded shadow maps for the directional lights, fitted around all the eyes at once. */
class SunShadows implements RenderFeature {
  readonly code = CODE + shadow_filter_code('sun_');
  readonly defines = ['SUN_SHADOW'];
  readonly layout = [...shadow_layout(12, 13, 14), { binding: 15, visibility: GPUShaderStage.FRAGMENT, buffer: {} }];
  entries: readonly GPUBindGroupEntry[] = [];
  readonly #context: FeatureContext;
  readonly #maps: ShadowMaps;
  readonly #floats = new Float32Array(MAX_SUNS * STRIDE);
  readonly #buffer: GPUBuffer;
  #resources: unknown = null;

  constructor(context: FeatureContext) {
    this.#context = context;
    // Godot's setting is the side of an atlas that four cascades share.
    const size = setting('rendering/lights_and_shadows/directional_shadow/size', 4096) / 2;
    this.#maps = new ShadowMaps(context, Math.max(size, 64), true);
    const usage = GPUBufferUsage.UNIFORM | GPUBufferUsage.COPY_DST;
    this.#buffer = context.gpu.device.createBuffer({ size: this.#floats.byteLength, usage });
  }

  update(): void {
    const { suns, gpu } = this.#context;
    const maps = this.#maps;
    this.#floats.fill(0);
    maps.begin();
    for (let i = 0; i < suns.length; i++) {
      const { shadow } = suns[i];
      if (shadow) this.#add(suns[i], shadow, i * STRIDE);
    }
    maps.end();
    gpu.device.queue.writeBuffer(this.#buffer, 0, this.#floats);
    if (maps.resources === this.#resources) return;
    this.#resources = maps.resources;
    const resources = [...maps.resources, { buffer: this.#buffer }];
    this.entries = resources.map((resource, i) => ({ binding: this.layout[i].binding, resource }));
  }

  encode(encoder: GPUCommandEncoder): void {
    this.#maps.encode(encoder);
  }

  release(): void {
    this.#maps.release();
    this.#buffer.destroy();
  }

  #add({ instance }: LightData, shadow: ShadowData, at: number): void {
    const { scene, camera, pass } = this.#context;
    const floats = this.#floats;
    const { near } = camera;
    const reach = shadow.distance > 0 ? Math.min(shadow.distance, camera.far) : camera.far;
    const far = Math.max(reach, near + 0.01);
    const cascades = shadow.splits.length + 1;
    floats.fill(far, at, at + 4);
    floats[at + 8] = this.#maps.count;
    floats[at + 9] = cascades;
    floats[at + 10] = far * shadow.fade_start;
    floats[at + 11] = Number(shadow.blend_splits);
    floats[at + 12] = shadow.bias * TEXELS_PER_BIAS;
    floats[at + 13] = shadow.normal_bias;
    floats[at + 14] = shadow.opacity;
    floats[at + 15] = shadow.blur;
    const m = scene.transforms;
    for (let i = 0, start = near; i < cascades; i++) {
      const end = Math.max(near + (far - near) * (i < cascades - 1 ? shadow.splits[i] : 1), start + 0.001);
      const view = this.#maps.next_view();
      face_away(view, m[instance * 12 + 2], m[instance * 12 + 6], m[instance * 12 + 10]);
      floats[at + i] = end;
      floats[at + 4 + i] = fit_cascade(
        view,
        pass.views,
        shadow.blend_splits ? start * 0.9 : start,
        end,
        shadow.pancake,
      );
      this.#maps.add(shadow);
      start = end;
    }
  }
}

export const sun_shadows: FeatureFactory = (context) => new SunShadows(context);
