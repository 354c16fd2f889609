import type { MaterialData } from '../data/material-data.ts';
import type { MeshData } from '../data/mesh-data.ts';
import { revisions } from '../data/revisions.ts';
import { Batch, FADED, type MeshUse, MIRRORED, PASS_SHIFT, RANGED } from './batch.ts';
import type { InstanceRecord } from './instance-record.ts';

/** Updates that an empty batch outlives its last member by, so that a stream of bullets keeps its GPU objects. */
const GRACE = 16;
/** Ends a chain of `next_pass` that loops. */
const MAX_PASSES = 16;

/** Sorts a scene's instances into batches. */
export class BatchSet {
  readonly list: Batch[] = [];
  /** Rises when `list` changes, or a batch outgrows its `ids`. */
  layout_version = 0;
  /** The number of the update under way, or of the coming one between updates. */
  clock = 1;
  readonly #uses = new Map<MeshData, MeshUse>();
  readonly #use_list: MeshUse[] = [];
  #mesh_revision = -1;
  #material_revision = -1;

  /** Puts an instance in one batch for each surface and pass. Returns the greatest `reach` of its materials. */
  insert(record: InstanceRecord, mirrored: boolean, fallback: MaterialData): number {
    const { mesh, options } = record;
    if (!mesh) return 0;
    const use = this.#use_of(mesh.resolve());
    record.use = use;
    record.use_slot = use.records.push(record) - 1;
    let flags = record.shadow | (mirrored ? MIRRORED : 0);
    if (options && options.transparency > 0) flags |= FADED;
    if (options && (options.range_begin > 0 || options.range_end > 0)) flags |= RANGED;
    let reach = 0;
    for (let surface = 0; surface < mesh.surfaces.length; surface++) {
      let material: MaterialData | null =
        record.material ?? options?.surface_materials[surface] ?? mesh.materials[surface] ?? fallback;
      let overlay = options?.overlay ?? null;
      for (let pass = 0; material && pass < MAX_PASSES; pass++) {
        reach = Math.max(reach, material.resolve().reach);
        this.#join(record, use, surface, material, flags | (pass << PASS_SHIFT));
        material = material.next_pass;
        if (material) continue;
        material = overlay;
        overlay = null;
      }
    }
    return reach;
  }

  remove(record: InstanceRecord): void {
    for (let entry = record.entries; entry; entry = entry.next) {
      entry.batch.remove(entry);
      entry.batch.touched = this.clock;
    }
    const records = record.use?.records;
    const last = records?.pop();
    if (records && last && last !== record) {
      records[record.use_slot] = last;
      last.use_slot = record.use_slot;
    }
    record.entries = null;
    record.use = null;
  }

  touch(record: InstanceRecord): void {
    for (let entry = record.entries; entry; entry = entry.next) entry.batch.touched = this.clock;
  }

  /** Reports the instances whose mesh or material changed in a way that affects batching. */
  find_outdated(report: (record: InstanceRecord) => void): void {
    if (this.#mesh_revision !== revisions.meshes) {
      this.#mesh_revision = revisions.meshes;
      for (let i = 0; i < this.#use_list.length; i++) {
        const use = this.#use_list[i];
        if (use.version !== use.mesh.version) use.records.forEach(report);
        use.version = use.mesh.version;
      }
    }
    if (this.#material_revision === revisions.materials) return;
    this.#material_revision = revisions.materials;
    for (let i = 0; i < this.list.length; i++) {
      const batch = this.list[i];
      const { next_pass, reach } = batch.material.resolve();
      if (batch.next_pass !== next_pass || batch.reach !== reach) batch.use.records.forEach(report);
      batch.next_pass = next_pass;
      batch.reach = reach;
    }
  }

  /** Ends an update, and now and then drops the batches and meshes that nothing has used for a while. */
  advance(): void {
    if (++this.clock % GRACE !== 0) return;
    let kept = 0;
    for (let i = 0; i < this.list.length; i++) {
      const batch = this.list[i];
      if (batch.count > 0 || this.clock - batch.touched < GRACE) this.list[kept++] = batch;
      else unlink(batch);
    }
    if (kept < this.list.length) this.layout_version++;
    this.list.length = kept;
    kept = 0;
    for (let i = 0; i < this.#use_list.length; i++) {
      const use = this.#use_list[i];
      if (use.batches.size > 0 || use.records.length > 0) this.#use_list[kept++] = use;
      else this.#uses.delete(use.mesh);
    }
    this.#use_list.length = kept;
  }

  #use_of(mesh: MeshData): MeshUse {
    let use = this.#uses.get(mesh);
    if (!use) {
      use = { mesh, version: mesh.version, records: [], batches: new Map() };
      this.#uses.set(mesh, use);
      this.#use_list.push(use);
    }
    return use;
  }

  #join(record: InstanceRecord, use: MeshUse, surface: number, material: MaterialData, flags: number): void {
    const deformer = record.options?.deformer ?? null;
    const first = use.batches.get(material) ?? null;
    let batch = first;
    while (batch && (batch.surface !== surface || batch.flags !== flags || batch.deformer !== deformer)) {
      batch = batch.sibling;
    }
    if (!batch) {
      batch = new Batch(use, surface, material, deformer, flags);
      batch.sibling = first;
      use.batches.set(material, batch);
      this.list.push(batch);
      this.layout_version++;
    }
    if (batch.count === batch.ids.length) this.layout_version++;
    batch.add(record);
    batch.touched = this.clock;
  }
}

function unlink(batch: Batch): void {
  const { batches } = batch.use;
  let before = batches.get(batch.material) ?? null;
  if (before === batch) {
    if (batch.sibling) batches.set(batch.material, batch.sibling);
    else batches.delete(batch.material);
    return;
  }
  while (before && before.sibling !== batch) before = before.sibling;
  if (before) before.sibling = batch.sibling;
}
