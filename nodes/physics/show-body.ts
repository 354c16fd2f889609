import { jolt } from '../../engine/physics/jolt-module.ts';
import { BODY_POSITION, BODY_ROTATION } from '../../engine/physics/jolt-values.ts';
import type { PhysicsBody } from '../../engine/physics/physics-body.ts';
import type { JoltLink } from '../../engine/physics/physics-object.ts';
import { basis_changed, write_rotation_rows } from '../3d/local-transform.ts';
import { set_listening } from '../3d/transform-queues.ts';
import { IGNORE_CHANGES, type Spatial, TOP_LEVEL, update_world } from '../3d/transform-store.ts';

const rows = /* @__PURE__ */ new Float64Array(12);

/** Puts a node where Jolt has its body, without the move coming back to the body and without allocating. */
export function show_body(spatial: Spatial, body: PhysicsBody, link: JoltLink): void {
  read_rows(body, link);
  const { data, at, parent, flags } = spatial;
  if (parent && (flags & TOP_LEVEL) === 0) {
    if (!write_relative(parent.data, update_world(parent), data, at)) return;
  } else data.set(rows, at);
  spatial.flags |= IGNORE_CHANGES;
  basis_changed(spatial);
  set_listening(spatial, IGNORE_CHANGES, (flags & IGNORE_CHANGES) !== 0);
}

/** Jolt keeps the centre of mass, not the origin. */
function read_rows(body: PhysicsBody, { word, shape }: JoltLink): void {
  const heap = jolt.HEAPF32;
  const x = heap[word + BODY_ROTATION];
  const y = heap[word + BODY_ROTATION + 1];
  const z = heap[word + BODY_ROTATION + 2];
  const w = heap[word + BODY_ROTATION + 3];
  write_rotation_rows(rows, 0, x, y, z, w);
  const { scale } = body.pose;
  const center = shape.center_of_mass;
  for (let row = 0; row < 12; row += 4) {
    const lever = rows[row] * center.x + rows[row + 1] * center.y + rows[row + 2] * center.z;
    rows[row + 3] = heap[word + BODY_POSITION + row / 4] - lever;
    rows[row] *= scale.x;
    rows[row + 1] *= scale.y;
    rows[row + 2] *= scale.z;
  }
}

/** Writes `rows` as seen from the matrix at `m[from]`. False when that matrix is flat and has no inverse. */
function write_relative(m: Float64Array, from: number, out: Float64Array, at: number): boolean {
  for (let row = 0; row < 3; row++) {
    // A row of the inverse is the cross product of the other two columns, over the determinant.
    const u = from + ((row + 1) % 3);
    const v = from + ((row + 2) % 3);
    const x = m[u + 4] * m[v + 8] - m[u + 8] * m[v + 4];
    const y = m[u + 8] * m[v] - m[u] * m[v + 8];
    const z = m[u] * m[v + 4] - m[u + 4] * m[v];
    const determinant = x * m[from + row] + y * m[from + row + 4] + z * m[from + row + 8];
    if (determinant === 0) return false;
    const to = at + row * 4;
    for (let i = 0; i < 3; i++) out[to + i] = (x * rows[i] + y * rows[i + 4] + z * rows[i + 8]) / determinant;
    out[to + 3] =
      (x * (rows[3] - m[from + 3]) + y * (rows[7] - m[from + 7]) + z * (rows[11] - m[from + 11])) / determinant;
  }
  return true;
}
