import { warn_once } from '../../engine/log.ts';
import { setting } from '../../engine/main/settings-store.ts';
import type { LightData, ShadowData } from '../data/light-data.ts';
import type { FeatureContext, FeatureFactory, RenderFeature } from '../passes/render-feature.ts';
import CODE from '../shaders/local-lights.wgsl?raw';
import { LightBins, MAX_LOCAL_LIGHTS } from './light-bins.ts';
import { face_away, look_out } from './light-views.ts';
import { MAX_SHADOW_MAPS, ShadowMaps, shadow_filter_code, shadow_layout, TEXELS_PER_BIAS } from './shadow-maps.ts';
import { type VisibleLight, VisibleLights } from './visible-lights.ts';

const STRIDE = 24;

/** Past this half angle one map would be stretched too thin, and a spot takes a cube as an omni light does. */
const WIDEST_SINGLE_MAP = (70 * Math.PI) / 180;

/** Makes each map a little wider than it must be, so that the filter stays inside it. */
const MARGIN = 1.02;

function maps_for({ kind, cone_angle }: LightData): number {
  return kind === 'spot' && cone_angle <= WIDEST_SINGLE_MAP ? 1 : 6;
}

/** How much is left of something that fades out between two distances. */
function remaining(distance: number, begin: number, length: number): number {
  return 1 - Math.min(Math.max((distance - begin) / Math.max(length, 1e-6), 0), 1);
}

/** Omni and spot lights, with their shadows. */
class LocalLights implements RenderFeature {
  readonly code = `${CODE}\n#if LOCAL_SHADOWS\n${shadow_filter_code('local_')}\n#endif`;
  readonly layout: GPUBindGroupLayoutEntry[] = [
    ...shadow_layout(10, 11, 16),
    ...[8, 9].map((binding) => ({
      binding,
      visibility: GPUShaderStage.FRAGMENT,
      buffer: { type: 'read-only-storage' as const },
    })),
  ];
  defines = ['LOCAL_LIGHTS'];
  entries: readonly GPUBindGroupEntry[] = [];
  readonly #context: FeatureContext;
  readonly #visible = new VisibleLights();
  readonly #bins = new LightBins();
  readonly #maps: ShadowMaps;
  readonly #floats = new Float32Array(MAX_LOCAL_LIGHTS * STRIDE);
  readonly #words = new Uint32Array(this.#floats.buffer);
  readonly #buffers: GPUBuffer[];
  /** Each light that casts in this frame, by its place in the visible ones. */
  readonly #casters = new Int32Array(MAX_SHADOW_MAPS);
  #resources: unknown = null;

  constructor(context: FeatureContext) {
    this.#context = context;
    // Godot's setting is the side of an atlas, whose largest places are a quarter of that.
    const size = setting('rendering/lights_and_shadows/positional_shadow/atlas_size', 4096) / 4;
    this.#maps = new ShadowMaps(context, Math.max(size, 64), false);
    const usage = GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_DST;
    const { device } = context.gpu;
    this.#buffers = [this.#floats, this.#bins.data].map(({ byteLength: size }) => device.createBuffer({ size, usage }));
  }

  update(): void {
    const { gpu, pass, scene } = this.#context;
    const bins = this.#bins;
    this.#visible.find(this.#context);
    const { list, count } = this.#visible;
    bins.begin(pass.views.head, count);
    for (let i = 0; i < count; i++) {
      this.#write(list[i], i * STRIDE);
      bins.add(i, list[i].sphere, 0);
    }
    this.#cast_shadows();
    gpu.device.queue.writeBuffer(this.#buffers[0], 0, this.#floats, 0, count * STRIDE);
    gpu.device.queue.writeBuffer(this.#buffers[1], 0, bins.data, 0, bins.length);
    // Compiled as soon as any light has a shadow, so that none starts late as it comes into view.
    if (this.defines.length === 1 && scene.lights.some(has_local_shadow))
      this.defines = [...this.defines, 'LOCAL_SHADOWS'];
    if (this.#maps.resources === this.#resources) return;
    this.#resources = this.#maps.resources;
    const resources = [...this.#maps.resources, ...this.#buffers.map((buffer) => ({ buffer }))];
    this.entries = resources.map((resource, i) => ({ binding: this.layout[i].binding, resource }));
  }

  encode(encoder: GPUCommandEncoder): void {
    this.#maps.encode(encoder);
  }

  release(): void {
    this.#maps.release();
    for (const buffer of this.#buffers) buffer.destroy();
  }

  #write({ light, direction, distance }: VisibleLight, at: number): void {
    const floats = this.#floats;
    const { transforms } = this.#context.scene;
    const strength = light.fade ? remaining(distance, light.fade.begin, light.fade.length) : 1;
    for (let axis = 0; axis < 3; axis++) {
      floats[at + axis] = transforms[light.instance * 12 + axis * 4 + 3];
      floats[at + 4 + axis] = light.color[axis] * strength;
      floats[at + 8 + axis] = direction[axis];
    }
    floats[at + 3] = light.range;
    floats[at + 7] = light.specular;
    floats[at + 11] = light.kind === 'spot' ? Math.cos(light.cone_angle) : -2;
    floats[at + 12] = light.decay;
    floats[at + 13] = light.cone_power;
    this.#words[at + 14] = light.cull_mask;
    floats[at + 15] = -1;
  }

  /** The nearest lights get the maps. They take them in the order of their ids, so that each keeps its own as the head moves. */
  #cast_shadows(): void {
    const { list, count } = this.#visible;
    const casters = this.#casters;
    let chosen = 0;
    for (let i = 0, room = MAX_SHADOW_MAPS; i < count; i++) {
      const { light, distance } = list[i];
      if (!light.shadow || (light.fade && distance >= light.fade.shadow + light.fade.length)) continue;
      if (maps_for(light) > room) {
        warn_once('The farthest lights cast no shadow: there are 32 maps, and an omni light takes 6. Turn some off.');
        continue;
      }
      room -= maps_for(light);
      let to = chosen++;
      for (; to > 0 && list[casters[to - 1]].light.instance > light.instance; to--) casters[to] = casters[to - 1];
      casters[to] = i;
    }
    this.#maps.begin();
    for (let i = 0; i < chosen; i++) this.#cast(list[casters[i]], casters[i] * STRIDE);
    this.#maps.end();
  }

  #cast({ light, direction, distance }: VisibleLight, at: number): void {
    const floats = this.#floats;
    const shadow = light.shadow as ShadowData;
    const count = maps_for(light);
    const tangent = (count === 1 ? Math.tan(Math.max(light.cone_angle, 0.001)) : 1) * MARGIN;
    floats[at + 15] = this.#maps.count;
    floats[at + 16] = shadow.bias * TEXELS_PER_BIAS;
    floats[at + 17] = shadow.normal_bias;
    floats[at + 18] = shadow.opacity * (light.fade ? remaining(distance, light.fade.shadow, light.fade.length) : 1);
    floats[at + 19] = shadow.blur;
    floats[at + 20] = (2 * tangent) / this.#maps.size;
    floats[at + 21] = count;
    for (let face = 0; face < count; face++) {
      const view = this.#maps.next_view();
      const back = face & 1 ? 1 : -1;
      if (count === 1) face_away(view, -direction[0], -direction[1], -direction[2]);
      else face_away(view, face >> 1 === 0 ? back : 0, face >> 1 === 1 ? back : 0, face >> 1 === 2 ? back : 0);
      for (let axis = 0; axis < 3; axis++) view.to_world[12 + axis] = floats[at + axis];
      look_out(view, tangent, light.range);
      this.#maps.add(shadow);
    }
  }
}

function has_local_shadow({ kind, shadow }: LightData): boolean {
  return kind !== 'directional' && shadow !== null;
}

export const local_lights: FeatureFactory = (context) => new LocalLights(context);
