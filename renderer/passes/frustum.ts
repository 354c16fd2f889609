import { invert, multiply } from './matrix.ts';
import type { ViewSet } from './view-set.ts';

/** Where a box lies against a frustum. */
export const OUTSIDE = 0;
export const CROSSING = 1;
export const INSIDE = 2;

/** The depth of the far corners. At 0, those of an infinite projection would have no place. */
const FAR_DEPTH = 1e-9;

const clip = /* @__PURE__ */ new Float64Array(16);
const unclip = /* @__PURE__ */ new Float64Array(16);

/** Six planes around all the views of a pass, so that one test serves both eyes. */
export class Frustum {
  /** Left, right, bottom, top, far, near: a unit normal that points inwards, then an offset. Zeros pass everything. */
  readonly planes = new Float64Array(24);
  #candidates = new Float64Array(0);
  #corners = new Float64Array(0);

  /** For each side, takes the view whose plane cuts least off the others, and moves it out until it cuts nothing. */
  enclose(views: ViewSet): void {
    const { count } = views;
    if (this.#corners.length < count * 24) {
      this.#corners = new Float64Array(count * 24);
      this.#candidates = new Float64Array(count * 24);
    }
    const candidates = this.#candidates;
    const corners = this.#corners;
    for (let view = 0; view < count; view++) {
      multiply(views.list[view].projection, views.list[view].from_world, clip);
      write_planes(candidates, view * 24);
      if (count > 1) write_corners(corners, view * 24);
    }
    for (let side = 0; side < 24; side += 4) {
      let least = Infinity;
      for (let view = 0; view < count; view++) {
        const at = view * 24 + side;
        let cut = 0;
        for (let i = 0; count > 1 && i < count * 24; i += 3) {
          const along = candidates[at] * corners[i] + candidates[at + 1] * corners[i + 1];
          cut = Math.max(cut, -(along + candidates[at + 2] * corners[i + 2] + candidates[at + 3]));
        }
        if (cut >= least) continue;
        least = cut;
        for (let i = 0; i < 4; i++) this.planes[side + i] = candidates[at + i];
        this.planes[side + 3] += cut;
      }
    }
  }

  /** Takes minimum x, y, z, then maximum x, y, z. A box that holds NaN is crossing. */
  classify(box: readonly number[]): number {
    const { planes } = this;
    let result = INSIDE;
    for (let side = 0; side < 24; side += 4) {
      let least = planes[side + 3];
      let most = least;
      for (let axis = 0; axis < 3; axis++) {
        const low = planes[side + axis] * box[axis];
        const high = planes[side + axis] * box[axis + 3];
        least += Math.min(low, high);
        most += Math.max(low, high);
      }
      if (most < 0) return OUTSIDE;
      if (!(least >= 0)) result = CROSSING;
    }
    return result;
  }
}

/** Gribb and Hartmann, "Fast Extraction of Viewing Frustum Planes from the World-View-Projection Matrix". */
function write_planes(out: Float64Array, start: number): void {
  for (let side = 0; side < 6; side++) {
    const at = start + side * 4;
    for (let i = 0; i < 4; i++) {
      out[at + i] = (side === 4 ? 0 : clip[i * 4 + 3]) + (side % 2 ? -1 : 1) * clip[i * 4 + (side >> 1)];
    }
    const length = Math.sqrt(out[at] * out[at] + out[at + 1] * out[at + 1] + out[at + 2] * out[at + 2]);
    for (let i = 0; i < 4; i++) out[at + i] = length > 1e-12 ? out[at + i] / length : 0;
  }
}

function write_corners(out: Float64Array, start: number): void {
  invert(clip, unclip);
  for (let corner = 0; corner < 8; corner++) {
    const x = corner & 1 ? 1 : -1;
    const y = corner & 2 ? 1 : -1;
    const z = corner & 4 ? 1 : FAR_DEPTH;
    const w = unclip[3] * x + unclip[7] * y + unclip[11] * z + unclip[15];
    for (let axis = 0; axis < 3; axis++) {
      out[start + corner * 3 + axis] =
        (unclip[axis] * x + unclip[axis + 4] * y + unclip[axis + 8] * z + unclip[axis + 12]) / w;
    }
  }
}
