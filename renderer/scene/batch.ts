import type { MaterialData } from '../data/material-data.ts';
import type { MeshData } from '../data/mesh-data.ts';
import type { Deformer } from '../gpu/deformer.ts';
import type { InstanceRecord } from './instance-record.ts';

/** Bits of `Batch.flags`, above the two that hold the shadow casting setting. */
export const SHADOW_BITS = 3;
export const MIRRORED = 4;
export const FADED = 8;
export const RANGED = 16;
/** The rest counts the passes drawn before this one on the same surface. */
export const PASS_SHIFT = 5;

/** The instances and batches of one mesh in one scene. */
export interface MeshUse {
  readonly mesh: MeshData;
  version: number;
  readonly records: InstanceRecord[];
  /** The first of each material's chain of batches. */
  readonly batches: Map<MaterialData, Batch>;
}

/** An instance's place in a batch, and a link to its next. */
export interface BatchEntry {
  readonly batch: Batch;
  slot: number;
  readonly next: BatchEntry | null;
}

/** The instances that one draw call covers. */
export class Batch {
  readonly use: MeshUse;
  readonly surface: number;
  readonly material: MaterialData;
  readonly deformer: Deformer | null;
  readonly flags: number;
  /** The next batch of the same mesh and material. */
  sibling: Batch | null = null;
  /** What the material said when its instances were batched. */
  next_pass: MaterialData | null;
  reach: number;
  ids = new Uint32Array(1);
  count = 0;
  /** The scene update in which a member last came, went, moved or changed its layers. */
  touched = 0;
  /** The box around the members as minimum and maximum, and the layers that all of them are on, as of `measured`. */
  readonly bounds = [0.5, 0, 0, 0, 0, 0];
  shared_layers = 0;
  measured = -1;
  readonly #entries: BatchEntry[] = [];

  constructor(use: MeshUse, surface: number, material: MaterialData, deformer: Deformer | null, flags: number) {
    this.use = use;
    this.surface = surface;
    this.material = material;
    this.deformer = deformer;
    this.flags = flags;
    this.next_pass = material.next_pass;
    this.reach = material.reach;
  }

  add(record: InstanceRecord): void {
    if (this.count === this.ids.length) {
      const ids = new Uint32Array(this.count * 2);
      ids.set(this.ids);
      this.ids = ids;
    }
    record.entries = { batch: this, slot: this.count, next: record.entries };
    this.#entries[this.count] = record.entries;
    this.ids[this.count++] = record.id;
  }

  remove(entry: BatchEntry): void {
    const last = this.#entries.pop();
    this.count--;
    if (!last || last === entry) return;
    last.slot = entry.slot;
    this.#entries[entry.slot] = last;
    this.ids[entry.slot] = this.ids[this.count];
  }
}
