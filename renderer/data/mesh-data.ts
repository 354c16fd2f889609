import type { MaterialData } from './material-data.ts';
import { revisions } from './revisions.ts';
import type { SurfaceData } from './surface-data.ts';

/** A mesh as the renderer sees it. Edit the fields, then call `invalidate`. */
export class MeshData {
  surfaces: SurfaceData[] = [];
  /** Each surface's own material; a gap or null stands for the default material. */
  materials: (MaterialData | null)[] = [];
  /** Replaces the measured bounds for culling: minimum x, y, z, then maximum x, y, z. */
  custom_bounds: ArrayLike<number> | null = null;
  /** How far all the blend shapes together, at full weight, can move a vertex along an axis. */
  shape_reach = 0;
  version = 0;
  #stale = true;
  readonly #bounds = [0, 0, 0, 0, 0, 0];
  readonly #build: ((mesh: MeshData) => void) | undefined;

  /** `build` fills in the fields when they are next needed, so that ten edits in a row generate the mesh once. */
  constructor(build?: (mesh: MeshData) => void) {
    this.#build = build;
  }

  /** Tells every user that surfaces, materials or bounds changed. Surfaces that stay the same are not sent again. */
  invalidate(): void {
    this.#stale = true;
    this.version++;
    revisions.meshes++;
  }

  /** Runs a pending `build`. Call it before reading the fields. */
  resolve(): this {
    if (!this.#stale) return this;
    this.#stale = false;
    this.#build?.(this);
    measure(this.surfaces, this.#bounds);
    this.shape_reach = Math.max(0, ...this.surfaces.map(shape_reach_of));
    return this;
  }

  /** The box around all vertices: minimum x, y, z, then maximum x, y, z. Zeros for an empty mesh. */
  get bounds(): readonly number[] {
    return this.resolve().#bounds;
  }
}

function shape_reach_of({ blend_shapes }: SurfaceData): number {
  let reach = 0;
  for (const shape of blend_shapes ?? [])
    reach += shape.positions.reduce((most, by) => Math.max(most, Math.abs(by)), 0);
  return reach;
}

function measure(surfaces: readonly SurfaceData[], bounds: number[]): void {
  for (let axis = 0; axis < 3; axis++) {
    let low = Infinity;
    let high = -Infinity;
    for (const { positions } of surfaces) {
      for (let i = axis; i < positions.length; i += 3) {
        if (positions[i] < low) low = positions[i];
        if (positions[i] > high) high = positions[i];
      }
    }
    bounds[axis] = low <= high ? low : 0;
    bounds[axis + 3] = low <= high ? high : 0;
  }
}
