import { warn_once } from '../../engine/log.ts';
import type { LightData } from '../data/light-data.ts';
import type { FeatureContext } from '../passes/render-feature.ts';
import { MAX_LOCAL_LIGHTS } from './light-bins.ts';

/** A light that reaches the view in this frame. */
export class VisibleLight {
  light: LightData;
  /** Around all that it lights: a centre and a radius. */
  readonly sphere = new Float64Array(4);
  /** Where it points, as a unit vector. */
  readonly direction = new Float64Array(3);
  /** From the head to the light. */
  distance = 0.5;

  constructor(light: LightData) {
    this.light = light;
  }
}

/** Finds the omni and spot lights that touch the view, nearest first. */
export class VisibleLights {
  /** The first `count` are this frame's; the objects are used again. */
  readonly list: VisibleLight[] = [];
  count = 0;

  find({ scene, camera, pass }: FeatureContext): void {
    const { list } = this;
    let count = 0;
    for (let i = 0; i < scene.lights.length; i++) {
      const light = scene.lights[i];
      if (light.kind === 'directional' || !(scene.masks[light.instance] & camera.cull_mask)) continue;
      list[count] ??= new VisibleLight(light);
      const entry = list[count];
      entry.light = light;
      place(entry, scene.transforms, pass.views.head);
      const faded = light.fade !== null && entry.distance >= light.fade.begin + light.fade.length;
      if (faded || !touches(pass.frustum.planes, entry.sphere)) continue;
      let to = count++;
      for (; to > 0 && list[to - 1].distance > entry.distance; to--) list[to] = list[to - 1];
      list[to] = entry;
    }
    if (count > MAX_LOCAL_LIGHTS) {
      warn_once(`Only the nearest ${MAX_LOCAL_LIGHTS} omni and spot lights in view shine. Shorten their ranges.`);
    }
    this.count = Math.min(count, MAX_LOCAL_LIGHTS);
  }
}

function place(entry: VisibleLight, m: Float32Array, head: Float64Array): void {
  const { light, sphere, direction } = entry;
  const at = light.instance * 12;
  const length = Math.sqrt(m[at + 2] ** 2 + m[at + 6] ** 2 + m[at + 10] ** 2);
  // The smallest sphere around a spot's cone passes through its tip when that is narrow, or else around its rim.
  const cosine = light.kind === 'spot' ? Math.max(Math.cos(light.cone_angle), 0) : 0;
  const narrow = cosine > Math.SQRT1_2;
  const ahead = narrow ? light.range / (2 * cosine) : light.range * cosine;
  sphere[3] = narrow ? ahead : light.range * Math.sqrt(1 - cosine * cosine);
  let squared = 0;
  for (let axis = 0; axis < 3; axis++) {
    direction[axis] = length > 0 ? -m[at + axis * 4 + 2] / length : 0;
    sphere[axis] = m[at + axis * 4 + 3] + direction[axis] * ahead;
    squared += (m[at + axis * 4 + 3] - head[12 + axis]) ** 2;
  }
  entry.distance = Math.sqrt(squared);
}

function touches(planes: Float64Array, sphere: Float64Array): boolean {
  for (let at = 0; at < 24; at += 4) {
    const inside = planes[at] * sphere[0] + planes[at + 1] * sphere[1] + planes[at + 2] * sphere[2] + planes[at + 3];
    if (!(inside >= -sphere[3])) return false;
  }
  return sphere[3] > 0;
}
