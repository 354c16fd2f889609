import { warn_once } from '../../engine/log.ts';
import type { LightData } from '../data/light-data.ts';
import type { RenderScene } from '../scene/render-scene.ts';

const MAX_SUNS = 8;
const FIRST_SUN = 24;

/** Writes `Frame` of `shaders/frame.wgsl`, which all the passes of a viewport share. */
export class FrameUniforms {
  readonly buffer: GPUBuffer;
  /** The directional lights that the camera sees, in the shader's order. */
  readonly suns: LightData[] = [];
  /** The camera's matrix to world space; between the eyes in stereo. */
  readonly camera = new Float64Array(16);
  readonly #device: GPUDevice;
  readonly #floats = new Float32Array(FIRST_SUN + MAX_SUNS * 8);
  readonly #words = new Uint32Array(this.#floats.buffer);

  constructor(device: GPUDevice) {
    this.#device = device;
    const usage = GPUBufferUsage.UNIFORM | GPUBufferUsage.COPY_DST;
    this.buffer = device.createBuffer({ size: this.#floats.byteLength, usage });
  }

  write(scene: RenderScene, cull_mask: number, ambient: readonly number[], time: number): void {
    const floats = this.#floats;
    floats.set(this.camera);
    floats.set(ambient, 16);
    floats[19] = time;
    let count = 0;
    for (let i = 0; i < scene.lights.length; i++) {
      const light = scene.lights[i];
      if (light.kind !== 'directional' || !light.lights_surfaces || !(scene.masks[light.instance] & cull_mask))
        continue;
      if (count === MAX_SUNS) {
        warn_once('Only eight directional lights shine at once. Hide the others.');
        break;
      }
      const m = scene.transforms;
      const from = light.instance * 12 + 2;
      const length = Math.sqrt(m[from] ** 2 + m[from + 4] ** 2 + m[from + 8] ** 2);
      if (!(length > 0)) continue;
      const at = FIRST_SUN + count * 8;
      for (let axis = 0; axis < 3; axis++) floats[at + axis] = m[from + axis * 4] / length;
      floats[at + 3] = light.specular;
      floats.set(light.color, at + 4);
      this.#words[at + 7] = light.cull_mask;
      this.suns[count++] = light;
    }
    this.suns.length = this.#words[20] = count;
    this.#device.queue.writeBuffer(this.buffer, 0, floats);
  }
}
