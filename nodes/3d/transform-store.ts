import type { int } from '../../engine/numbers.ts';
import type { RenderScene } from '../../renderer/index.ts';
import type { NodeState } from '../main/node-state.ts';

/** `node[SPATIAL]`: the `Spatial` of a `Node3D`. */
export const SPATIAL: unique symbol = Symbol('spatial');

// Where each part starts among a node's numbers, which begin with its local matrix. A matrix is three rows of basis
// x, y, z and origin.
export const WORLD = 12;
export const EULER = 24;
export const SCALE = 27;
const STRIDE = 30;
const NODES_PER_CHUNK = 256;

// The bits of `Spatial.flags`.
/** The world matrix is out of date. So are those below it, and whoever must hear of that is queued. */
export const WORLD_STALE = 1;
/** The local matrix was changed directly, and the angles, or the scale, have not been taken from it yet. */
export const EULER_STALE = 1 << 1;
export const SCALE_STALE = 1 << 2;
export const TOP_LEVEL = 1 << 3;
export const NO_SCALE = 1 << 4;
export const NOTIFY_WORLD = 1 << 5;
export const NOTIFY_LOCAL = 1 << 6;
export const IGNORE_CHANGES = 1 << 7;
export const QUEUED_TO_NOTIFY = 1 << 8;
export const QUEUED_TO_DRAW = 1 << 9;
export const HIDDEN = 1 << 10;
/** It, or a `Node3D` that it hangs from, is hidden. Kept only inside the tree. */
export const HIDDEN_IN_TREE = 1 << 11;

const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0];
const BLANK = /* @__PURE__ */ Float64Array.of(...IDENTITY, ...IDENTITY, 0, 0, 0, 1, 1, 1);

/** What a freed node is left pointing at, so that a late write harms no other. */
const SCRAP = /* @__PURE__ */ new Float64Array(STRIDE);

// Chunks never move, so a node can keep its own.
let chunk = SCRAP;
let chunk_used = STRIDE;
const spare_chunks: Float64Array<ArrayBuffer>[] = [];
const spare_offsets: int[] = [];

/** The transform of a `Node3D`. Its numbers start at `data[at]`, and are doubles so that values read back exactly. */
export class Spatial {
  flags: int = WORLD_STALE;
  data: Float64Array<ArrayBuffer>;
  at: int;
  /** The `Node3D` parent, while in the tree. */
  parent: Spatial | null = null;
  /** How many others have this one as their `parent`. */
  child_count: int = 0;
  /** The render instance that follows the world matrix; see `attach_instance`. */
  scene: RenderScene | null = null;
  instance: int = -1;
  readonly state: NodeState;

  constructor(state: NodeState) {
    const spare = spare_chunks.pop();
    if (!spare && chunk_used === chunk.length) {
      chunk = new Float64Array(STRIDE * NODES_PER_CHUNK);
      chunk_used = 0;
    }
    this.data = spare ?? chunk;
    this.at = spare_offsets.pop() ?? chunk_used;
    if (!spare) chunk_used += STRIDE;
    this.data.set(BLANK, this.at);
    this.state = state;
  }
}

/** Gives a freed node's numbers to the next one made. */
export function release_spatial(spatial: Spatial): void {
  if (spatial.data === SCRAP) return;
  spare_chunks.push(spatial.data);
  spare_offsets.push(spatial.at);
  spatial.data = SCRAP;
  spatial.at = 0;
}

/** Brings the world matrix up to date, and returns where it starts in `spatial.data`. */
export function update_world(spatial: Spatial): int {
  const { flags, data, at, parent } = spatial;
  const out = at + WORLD;
  if ((flags & WORLD_STALE) === 0) return out;
  spatial.flags = flags & ~WORLD_STALE;
  if (parent === null || (flags & TOP_LEVEL) !== 0) {
    for (let i = 0; i < 12; i++) data[out + i] = data[at + i];
  } else {
    const from = (parent.flags & WORLD_STALE) === 0 ? parent.at + WORLD : update_world(parent);
    multiply(parent.data, from, data, at, out);
  }
  if ((flags & NO_SCALE) !== 0) orthonormalize_rows(data, out);
  return out;
}

function multiply(left: Float64Array, from: int, data: Float64Array, at: int, out: int): void {
  const xx = data[at];
  const xy = data[at + 1];
  const xz = data[at + 2];
  const xw = data[at + 3];
  const yx = data[at + 4];
  const yy = data[at + 5];
  const yz = data[at + 6];
  const yw = data[at + 7];
  const zx = data[at + 8];
  const zy = data[at + 9];
  const zz = data[at + 10];
  const zw = data[at + 11];
  for (let row = 0; row < 12; row += 4) {
    const a = left[from + row];
    const b = left[from + row + 1];
    const c = left[from + row + 2];
    data[out + row] = a * xx + b * yx + c * zx;
    data[out + row + 1] = a * xy + b * yy + c * zy;
    data[out + row + 2] = a * xz + b * yz + c * zz;
    data[out + row + 3] = a * xw + b * yw + c * zw + left[from + row + 3];
  }
}

/** Gram-Schmidt on the basis of the matrix at `at`. */
export function orthonormalize_rows(m: Float64Array, at: int): void {
  for (let column = at; column < at + 3; column++) {
    for (let done = at; done < column; done++) {
      const along = m[done] * m[column] + m[done + 4] * m[column + 4] + m[done + 8] * m[column + 8];
      for (let row = 0; row < 12; row += 4) m[column + row] -= m[done + row] * along;
    }
    const length = Math.sqrt(m[column] ** 2 + m[column + 4] ** 2 + m[column + 8] ** 2) || 1;
    for (let row = 0; row < 12; row += 4) m[column + row] /= length;
  }
}
