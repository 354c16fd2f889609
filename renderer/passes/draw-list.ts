import type { GpuBatch } from '../gpu/gpu-batch.ts';
import type { PassSetup, SurfacePipelines } from '../gpu/surface-pipelines.ts';
import { PASS_SHIFT, RANGED } from '../scene/batch.ts';
import { DirtyPages } from '../scene/dirty-pages.ts';
import type { RenderScene } from '../scene/render-scene.ts';
import { cull_instances, distance_to, keep_in_range, measure_batch } from './culling.ts';
import { DepthSorter } from './depth-sorter.ts';
import { DrawItem } from './draw-item.ts';
import { type Frustum, INSIDE, OUTSIDE } from './frustum.ts';

/** Below this many instances, testing each costs no more than testing the batch. */
const WORTH_A_BOX = 8;

/** Words in a draw: its item, its first place in `ids`, its number of instances, and the copies of each. */
export const DRAW_WORDS = 4;

/** Finds what one pass sees, as runs of instance ids in the order of drawing. */
export class DrawList {
  /** The opaque items by pipeline and material, then the sorted ones. */
  items: DrawItem[] = [];
  /** Each opaque item has a run of its own here, so one that changes leaves the others as they are. */
  ids = new Uint32Array(16);
  readonly dirty = new DirtyPages();
  draws = new Uint32Array(16 * DRAW_WORDS);
  draw_count = 0;
  /** The draws before this one are opaque. */
  opaque_count = 0;
  /** Whether the last `cull` gave other draws than the one before. */
  changed = true;
  /** Whether it gave other instances for them. */
  ids_changed = true;
  readonly #scene: RenderScene;
  readonly #sorter = new DepthSorter();
  #known = new Map<GpuBatch, DrawItem>();
  #visible = new Uint32Array(16);
  #sorted_start = 0;

  constructor(scene: RenderScene) {
    this.#scene = scene;
  }

  /** Picks and orders the batches that the pass can draw. */
  rebuild(batches: readonly GpuBatch[], pipelines: SurfacePipelines, setup: PassSetup): void {
    const known = new Map<GpuBatch, DrawItem>();
    const items: DrawItem[] = [];
    for (const batch of batches) {
      const item = this.#known.get(batch) ?? new DrawItem(batch);
      known.set(batch, item);
      item.refresh(pipelines, setup);
      if (item.pipeline) items.push(item);
    }
    this.#known = known;
    this.items = items.sort(drawing_order);
    let end = 0;
    this.#sorted_start = 0;
    for (const item of items) {
      item.first = end;
      item.whole_since = -1;
      end += item.source.batch.ids.length;
      if (!item.sorted) this.#sorted_start = end;
    }
    this.#sorter.reserve(end - this.#sorted_start);
    if (end <= this.ids.length) return;
    this.ids = new Uint32Array(end * 2);
    this.#visible = new Uint32Array(end * 2);
  }

  /** `head` is the camera's matrix to world space. */
  cull(frustum: Frustum, mask: number, head: Float64Array): void {
    const scene = this.#scene;
    const { items } = this;
    const visible = this.#visible;
    const now = scene.batches.clock - 1;
    const before = this.draw_count;
    this.changed = this.ids_changed = false;
    this.draw_count = this.#sorter.count = 0;
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      const { batch } = item.source;
      const last_change = Math.max(batch.touched, scene.upheaval);
      const ranged = (batch.flags & RANGED) !== 0;
      // A batch at rest is judged by its box, and while all of it stays in view its ids need no look.
      if (batch.count >= WORTH_A_BOX && last_change < now) {
        if (batch.measured < last_change) measure_batch(scene, batch);
        const place = frustum.classify(batch.bounds);
        if (place === OUTSIDE) continue;
        if (place === INSIDE && item.whole_since >= last_change && (batch.shared_layers & mask) !== 0 && !ranged) {
          this.#add_draws(index, item.first, batch.count);
          continue;
        }
      }
      let count = cull_instances(scene, batch, frustum.planes, mask, visible);
      if (ranged) count = keep_in_range(scene, head, visible, count);
      if (item.sorted) this.#hold_for_sorting(index, count, head);
      else {
        item.whole_since = count === batch.count ? now : -1;
        this.#write_ids(item.first, count);
        this.#add_draws(index, item.first, count);
      }
    }
    this.opaque_count = this.draw_count;
    this.#add_sorted();
    this.changed ||= this.draw_count !== before;
  }

  #hold_for_sorting(index: number, count: number, head: Float64Array): void {
    const scene = this.#scene;
    const { priority } = this.items[index].source.batch.material;
    for (let i = 0; i < count; i++) {
      const id = this.#visible[i];
      const { options } = scene.records[id];
      const distance = distance_to(scene, id, head, options?.sort_by_origin ?? false);
      this.#sorter.add(priority, distance - (options?.sorting_offset ?? 0), id, index);
    }
  }

  #add_sorted(): void {
    const sorter = this.#sorter;
    sorter.sort();
    const { entries, count } = sorter;
    let run = 0;
    for (let i = 0; i < count; i++) {
      this.#visible[i] = entries[i * 3 + 1];
      if (i + 1 < count && entries[i * 3 + 5] === entries[i * 3 + 2]) continue;
      this.#add_draws(entries[i * 3 + 2], this.#sorted_start + run, i + 1 - run);
      run = i + 1;
    }
    this.#write_ids(this.#sorted_start, count);
  }

  #write_ids(first: number, count: number): void {
    const { ids } = this;
    const visible = this.#visible;
    let i = 0;
    while (i < count && ids[first + i] === visible[i]) i++;
    if (i === count) return;
    this.ids_changed = true;
    this.dirty.mark(first + i, first + count - 1);
    for (; i < count; i++) ids[first + i] = visible[i];
  }

  #add_draws(index: number, first: number, count: number): void {
    const copies = this.items[index].source.batch.deformer?.copies ?? 1;
    if (count === 0 || copies === 0) return;
    const at = this.draw_count++ * DRAW_WORDS;
    if (at === this.draws.length) {
      const larger = new Uint32Array(at * 2);
      larger.set(this.draws);
      this.draws = larger;
    }
    const { draws } = this;
    if (draws[at] === index && draws[at + 1] === first && draws[at + 2] === count && draws[at + 3] === copies) return;
    this.changed = true;
    draws[at] = index;
    draws[at + 1] = first;
    draws[at + 2] = count;
    draws[at + 3] = copies;
  }
}

function drawing_order(a: DrawItem, b: DrawItem): number {
  const by_pass = (a.source.batch.flags >> PASS_SHIFT) - (b.source.batch.flags >> PASS_SHIFT);
  if (a.sorted || b.sorted) return Number(a.sorted) - Number(b.sorted) || by_pass;
  return (
    by_pass ||
    a.source.batch.material.priority - b.source.batch.material.priority ||
    (a.pipeline?.order ?? 0) - (b.pipeline?.order ?? 0) ||
    a.source.material.order - b.source.material.order ||
    (a.source.surface?.block?.order ?? 0) - (b.source.surface?.block?.order ?? 0)
  );
}
