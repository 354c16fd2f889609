import type { MaterialData } from '../data/material-data.ts';
import type { MeshData } from '../data/mesh-data.ts';
import type { Deformer } from '../gpu/deformer.ts';
import type { BatchEntry, MeshUse } from './batch.ts';

/** What few instances have, kept apart so that the rest stay small. */
export class InstanceOptions {
  surface_materials: readonly (MaterialData | null)[] = [];
  overlay: MaterialData | null = null;
  deformer: Deformer | null = null;
  /** Replaces the mesh's bounds: minimum x, y, z, then maximum x, y, z. */
  bounds: ArrayLike<number> | null = null;
  /** The bounds of a pose or of copies, from `set_bounds`. They give way to `bounds`. */
  moving_bounds: ArrayLike<number> | null = null;
  cull_margin = 0;
  /** From 0 (as the material says) to 1 (invisible). */
  transparency = 0;
  /** Metres nearer the camera that the instance counts as when blended surfaces are sorted. */
  sorting_offset = 0;
  sort_by_origin = false;
  /** The distances from the camera between which it is drawn; an end of 0 is no limit. */
  range_begin = 0;
  range_end = 0;
}

/** The part of an instance that decides its batches. Records are reused along with their ids. */
export class InstanceRecord {
  readonly id: number;
  mesh: MeshData | null = null;
  material: MaterialData | null = null;
  options: InstanceOptions | null = null;
  layers = 1;
  visible = true;
  /** One of `GeometryInstance3D.SHADOW_CASTING_SETTING_*`. */
  shadow = 1;
  /** Whether it waits to be put in its batches. */
  queued = false;
  use: MeshUse | null = null;
  use_slot = 0;
  entries: BatchEntry | null = null;

  constructor(id: number) {
    this.id = id;
  }
}
