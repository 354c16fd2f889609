import type { Batch } from '../scene/batch.ts';
import type { RenderScene } from '../scene/render-scene.ts';

/** Brings a batch's `bounds` and `shared_layers` up to date. */
export function measure_batch({ spheres, masks, batches }: RenderScene, batch: Batch): void {
  const { ids, count, bounds } = batch;
  let shared = -1;
  for (let axis = 0; axis < 3; axis++) {
    let low = Infinity;
    let high = -Infinity;
    for (let i = 0; i < count; i++) {
      const at = ids[i] * 4;
      low = Math.min(low, spheres[at + axis] - spheres[at + 3]);
      high = Math.max(high, spheres[at + axis] + spheres[at + 3]);
    }
    bounds[axis] = low;
    bounds[axis + 3] = high;
  }
  for (let i = 0; i < count; i++) shared &= masks[ids[i]];
  batch.shared_layers = shared;
  batch.measured = batches.clock - 1;
}

/** Copies to `out` the batch's instances that are on a layer of `mask` and touch the frustum. Returns how many. */
export function cull_instances(
  { spheres, masks }: RenderScene,
  { ids, count }: Batch,
  p: Float64Array,
  mask: number,
  out: Uint32Array,
): number {
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const id = ids[i];
    const x = spheres[id * 4];
    const y = spheres[id * 4 + 1];
    const z = spheres[id * 4 + 2];
    const reach = -spheres[id * 4 + 3];
    // Written so that a sphere that holds NaN fails.
    if (
      (masks[id] & mask) !== 0 &&
      p[0] * x + p[1] * y + p[2] * z + p[3] >= reach &&
      p[4] * x + p[5] * y + p[6] * z + p[7] >= reach &&
      p[8] * x + p[9] * y + p[10] * z + p[11] >= reach &&
      p[12] * x + p[13] * y + p[14] * z + p[15] >= reach &&
      p[16] * x + p[17] * y + p[18] * z + p[19] >= reach &&
      p[20] * x + p[21] * y + p[22] * z + p[23] >= reach
    ) {
      out[kept++] = id;
    }
  }
  return kept;
}

/** The distance from `head`, a matrix to world space, to an instance's middle or its origin. */
export function distance_to(
  { spheres, transforms }: RenderScene,
  id: number,
  head: Float64Array,
  origin: boolean,
): number {
  const x = (origin ? transforms[id * 12 + 3] : spheres[id * 4]) - head[12];
  const y = (origin ? transforms[id * 12 + 7] : spheres[id * 4 + 1]) - head[13];
  const z = (origin ? transforms[id * 12 + 11] : spheres[id * 4 + 2]) - head[14];
  return Math.sqrt(x * x + y * y + z * z);
}

/** Keeps those of the first `count` ids that are within their visibility range. Returns how many. */
export function keep_in_range(scene: RenderScene, head: Float64Array, ids: Uint32Array, count: number): number {
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const { options } = scene.records[ids[i]];
    const distance = distance_to(scene, ids[i], head, false);
    if (options && (distance < options.range_begin || (options.range_end > 0 && distance > options.range_end)))
      continue;
    ids[kept++] = ids[i];
  }
  return kept;
}
