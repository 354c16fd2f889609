import type { EnvironmentData } from '../data/environment-data.ts';
import type { LightData } from '../data/light-data.ts';
import type { MaterialData } from '../data/material-data.ts';
import type { MeshData } from '../data/mesh-data.ts';
import type { FeatureFactory } from '../passes/render-feature.ts';
import { BatchSet } from './batch-set.ts';
import { DirtyPages } from './dirty-pages.ts';
import { InstanceOptions, InstanceRecord } from './instance-record.ts';
import { VectorPool } from './vector-pool.ts';

const FIRST_CAPACITY = 64;
/** The half size of bounds that are never culled. */
const EVERYWHERE = 1e12;

/** The words of an instance's `details` that point into the vector pool. */
export const POOL_SLOT = { bones: 1, blend_weights: 2, parameters: 3 } as const;

/**
 * Everything that one world draws, as plain data. Nodes push their changes in; nothing here needs a GPU.
 * The typed arrays are indexed by instance id, and are replaced when the scene grows.
 */
export class RenderScene {
  /** Twelve floats each: three rows of basis x, y, z and origin. */
  transforms = new Float32Array(FIRST_CAPACITY * 12);
  /** Four words each: 24 layer bits under 8 of transparency, then the `POOL_SLOT`s. */
  details = new Uint32Array(FIRST_CAPACITY * 4);
  /** The layers of a visible instance; 0 for a hidden or freed one. */
  masks = new Int32Array(FIRST_CAPACITY);
  /** Four floats each: the centre and radius of a sphere around the instance, in world space. */
  spheres = new Float32Array(FIRST_CAPACITY * 4);
  readonly records: InstanceRecord[] = [];
  readonly batches = new BatchSet();
  readonly pool = new VectorPool();
  readonly dirty_transforms = new DirtyPages();
  readonly dirty_details = new DirtyPages();
  readonly lights: LightData[] = [];
  /** What every viewport of this scene draws with, beyond the core. The list only grows. */
  readonly features: FeatureFactory[] = [];
  /** Called at the start of each update, to push in what they have put off. */
  readonly updaters: { update(): void }[] = [];
  environment: EnvironmentData | null = null;
  /** The last update in which most of the scene moved, so that no batch's bounds are worth keeping. */
  upheaval = 0;

  /** Six floats each: the centre and half size of the local bounds. */
  #boxes = new Float32Array(FIRST_CAPACITY * 6);
  #mirrored = new Uint8Array(FIRST_CAPACITY);
  #has_moved = new Uint8Array(FIRST_CAPACITY);
  #moved = new Uint32Array(FIRST_CAPACITY);
  #moved_count = 0;
  readonly #free_ids: number[] = [];
  readonly #queue: InstanceRecord[] = [];
  #queue_length = 0;

  /** The number of live instances. */
  get instance_count(): number {
    return this.records.length - this.#free_ids.length;
  }

  /** A new instance: visible, on layer 1, at the origin, with nothing to draw. Freed ids are used again. */
  create_instance(): number {
    let id = this.#free_ids.pop();
    if (id === undefined) {
      id = this.records.length;
      if (id === this.masks.length) this.#grow();
      this.records.push(new InstanceRecord(id));
    }
    for (let i = 0; i < 12; i++) this.transforms[id * 12 + i] = i % 5 === 0 ? 1 : 0;
    for (let i = 0; i < 4; i++) this.details[id * 4 + i] = 0;
    this.records[id].visible = true;
    this.records[id].shadow = 1;
    this.set_layers(id, 1);
    this.#mark_moved(id);
    return id;
  }

  free_instance(id: number): void {
    const record = this.records[id];
    this.batches.remove(record);
    record.mesh = record.material = record.options = null;
    this.masks[id] = 0;
    this.#free_ids.push(id);
  }

  /** Reads twelve numbers from `source`: three rows of basis x, y, z and origin, in world space. */
  set_transform(id: number, source: Float64Array, offset: number): void {
    const transforms = this.transforms;
    const at = id * 12;
    transforms[at] = source[offset];
    transforms[at + 1] = source[offset + 1];
    transforms[at + 2] = source[offset + 2];
    transforms[at + 3] = source[offset + 3];
    transforms[at + 4] = source[offset + 4];
    transforms[at + 5] = source[offset + 5];
    transforms[at + 6] = source[offset + 6];
    transforms[at + 7] = source[offset + 7];
    transforms[at + 8] = source[offset + 8];
    transforms[at + 9] = source[offset + 9];
    transforms[at + 10] = source[offset + 10];
    transforms[at + 11] = source[offset + 11];
    this.#mark_moved(id);
  }

  /** A hidden instance keeps its batches and pipelines, so that showing it costs nothing. */
  set_visible(id: number, visible: boolean): void {
    const record = this.records[id];
    record.visible = visible;
    this.masks[id] = visible ? record.layers : 0;
    this.batches.touch(record);
  }

  set_layers(id: number, layers: number): void {
    const record = this.records[id];
    record.layers = layers | 0;
    this.set_visible(id, record.visible);
    this.#write_details(record);
  }

  set_mesh(id: number, mesh: MeshData | null): void {
    this.records[id].mesh = mesh;
    this.#enqueue(this.records[id]);
  }

  /** Draws every surface with this material. */
  set_material_override(id: number, material: MaterialData | null): void {
    this.records[id].material = material;
    this.#enqueue(this.records[id]);
  }

  /** Takes one of `GeometryInstance3D.SHADOW_CASTING_SETTING_*`. */
  set_shadow_casting(id: number, setting: number): void {
    this.records[id].shadow = setting & 3;
    this.#enqueue(this.records[id]);
  }

  /** The instance's per-surface materials, bounds and other rare settings, to be changed before the next update. */
  edit_options(id: number): InstanceOptions {
    const record = this.records[id];
    this.#enqueue(record);
    record.options ??= new InstanceOptions();
    return record.options;
  }

  /** Gives the instance bounds that change often, as minimum and maximum, without batching it again. */
  set_bounds(id: number, bounds: ArrayLike<number>): void {
    const record = this.records[id];
    record.options ??= new InstanceOptions();
    record.options.moving_bounds = bounds;
    let reach = 0;
    for (let entry = record.entries; entry; entry = entry.next) reach = Math.max(reach, entry.batch.reach);
    this.#write_box(record, reach);
  }

  /** Points one of the `POOL_SLOT`s at a vector of the pool; 0 for none. */
  set_pool_offset(id: number, slot: number, offset: number): void {
    this.details[id * 4 + slot] = offset;
    this.dirty_details.mark(id, id);
  }

  /** Plugs a feature in, unless it is in already. */
  use_feature(feature: FeatureFactory): void {
    if (!this.features.includes(feature)) this.features.push(feature);
  }

  add_light(light: LightData): void {
    this.lights.push(light);
  }

  remove_light(light: LightData): void {
    const index = this.lights.indexOf(light);
    if (index >= 0) this.lights.splice(index, 1);
  }

  /** Brings batches and spheres up to date. `fallback` draws the surfaces that have no material. */
  update(fallback: MaterialData): void {
    for (let i = 0; i < this.updaters.length; i++) this.updaters[i].update();
    this.batches.find_outdated(this.#enqueue);
    this.#rebatch(fallback);
    this.#place_moved();
    // Those that turned inside out need a batch with the other winding.
    this.#rebatch(fallback);
    this.#place_moved();
    this.batches.advance();
  }

  readonly #enqueue = (record: InstanceRecord): void => {
    if (record.queued) return;
    record.queued = true;
    this.#queue[this.#queue_length++] = record;
  };

  #mark_moved(id: number): void {
    if (this.#has_moved[id] !== 0) return;
    this.#has_moved[id] = 1;
    this.#moved[this.#moved_count++] = id;
  }

  #rebatch(fallback: MaterialData): void {
    for (let i = 0; i < this.#queue_length; i++) {
      const record = this.#queue[i];
      record.queued = false;
      this.batches.remove(record);
      if (!record.mesh) continue;
      this.#write_box(record, this.batches.insert(record, this.#mirrored[record.id] === 1, fallback));
      this.#write_details(record);
    }
    this.#queue_length = 0;
  }

  #write_details({ id, layers, options }: InstanceRecord): void {
    this.details[id * 4] = (layers & 0xffffff) | (Math.round((options?.transparency ?? 0) * 255) << 24);
    this.dirty_details.mark(id, id);
  }

  #write_box({ id, mesh, options }: InstanceRecord, reach: number): void {
    const bounds = options?.bounds ?? options?.moving_bounds ?? mesh?.custom_bounds ?? mesh?.bounds;
    if (!bounds) return;
    const boxes = this.#boxes;
    const at = id * 6;
    const margin = options ? options.cull_margin + (mesh?.shape_reach ?? 0) : 0;
    let squared = 0;
    for (let axis = 0; axis < 3; axis++) {
      boxes[at + axis] = (bounds[axis] + bounds[axis + 3]) / 2;
      boxes[at + axis + 3] = (bounds[axis + 3] - bounds[axis]) / 2 + margin;
      squared += (Math.abs(boxes[at + axis]) + boxes[at + axis + 3]) ** 2;
    }
    if (reach > 0) boxes.fill(0, at, at + 3).fill(reach > 1 ? EVERYWHERE : Math.sqrt(squared), at + 3, at + 6);
    this.#mark_moved(id);
  }

  #place_moved(): void {
    const { transforms: m, spheres, records } = this;
    const boxes = this.#boxes;
    const moved = this.#moved;
    const count = this.#moved_count;
    const most = count > 256 && count * 4 > records.length;
    if (most) {
      this.upheaval = this.batches.clock;
      this.dirty_transforms.mark(0, records.length - 1);
    }
    for (let i = 0; i < count; i++) {
      const id = moved[i];
      this.#has_moved[id] = 0;
      const at = id * 12;
      const xx = m[at];
      const xy = m[at + 1];
      const xz = m[at + 2];
      const yx = m[at + 4];
      const yy = m[at + 5];
      const yz = m[at + 6];
      const zx = m[at + 8];
      const zy = m[at + 9];
      const zz = m[at + 10];
      const x = boxes[id * 6];
      const y = boxes[id * 6 + 1];
      const z = boxes[id * 6 + 2];
      const half_x = boxes[id * 6 + 3];
      const half_y = boxes[id * 6 + 4];
      const half_z = boxes[id * 6 + 5];
      spheres[id * 4] = xx * x + xy * y + xz * z + m[at + 3];
      spheres[id * 4 + 1] = yx * x + yy * y + yz * z + m[at + 7];
      spheres[id * 4 + 2] = zx * x + zy * y + zz * z + m[at + 11];
      // The squared distance to the farthest corner is at most this; the cross terms are zero without shear.
      spheres[id * 4 + 3] = Math.sqrt(
        (xx * xx + yx * yx + zx * zx) * half_x * half_x +
          (xy * xy + yy * yy + zy * zy) * half_y * half_y +
          (xz * xz + yz * yz + zz * zz) * half_z * half_z +
          2 * Math.abs(xx * xy + yx * yy + zx * zy) * half_x * half_y +
          2 * Math.abs(xx * xz + yx * yz + zx * zz) * half_x * half_z +
          2 * Math.abs(xy * xz + yy * yz + zy * zz) * half_y * half_z,
      );
      const mirrored = xx * (yy * zz - yz * zy) - xy * (yx * zz - yz * zx) + xz * (yx * zy - yy * zx) < 0 ? 1 : 0;
      if (mirrored !== this.#mirrored[id]) {
        this.#mirrored[id] = mirrored;
        this.#enqueue(records[id]);
      }
      if (most) continue;
      this.dirty_transforms.mark(id, id);
      this.batches.touch(records[id]);
    }
    this.#moved_count = 0;
  }

  #grow(): void {
    this.transforms = doubled(this.transforms, Float32Array);
    this.details = doubled(this.details, Uint32Array);
    this.masks = doubled(this.masks, Int32Array);
    this.spheres = doubled(this.spheres, Float32Array);
    this.#boxes = doubled(this.#boxes, Float32Array);
    this.#mirrored = doubled(this.#mirrored, Uint8Array);
    this.#has_moved = doubled(this.#has_moved, Uint8Array);
    this.#moved = doubled(this.#moved, Uint32Array);
  }
}

function doubled<T extends ArrayLike<number> & { set(source: T): void }>(
  array: T,
  Type: new (length: number) => NoInfer<T>,
): T {
  const larger = new Type(array.length * 2);
  larger.set(array);
  return larger;
}
