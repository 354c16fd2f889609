import type { SurfaceData } from '../../../renderer/index.ts';
import { triangle_corners } from './surface-arrays.ts';

/**
 * Tangents that follow the texture's U direction, with the binormal towards the top of the texture. Null without
 * normals or coordinates. Each triangle's direction counts by its angle at the vertex, so the way that a face was
 * cut into triangles does not show.
 */
export function generate_tangents(surface: SurfaceData, uvs = surface.uvs): Float32Array | null {
  const { positions, normals } = surface;
  if (!normals || !uvs) return null;
  const count = positions.length / 3;
  const tangents = new Float32Array(count * 4);
  const corners = triangle_corners(surface);
  for (let i = 0; i < corners.length; i++) {
    const first = i - (i % 3);
    add_corner(
      tangents,
      positions,
      normals,
      uvs,
      corners[i],
      corners[first + ((i + 1) % 3)],
      corners[first + ((i + 2) % 3)],
    );
  }
  for (let i = 0; i < count; i++) {
    const at = i * 4;
    if (!tangents[at] && !tangents[at + 1] && !tangents[at + 2]) {
      // The texture gives no direction here: any that is square to the normal will do.
      const [x, y, z] = normals.subarray(i * 3, i * 3 + 3);
      tangents.set(x || z ? [z, 0, -x] : [Math.abs(y) || 1, 0, 0], at);
    }
    const length = Math.hypot(tangents[at], tangents[at + 1], tangents[at + 2]);
    for (let axis = 0; axis < 3; axis++) tangents[at + axis] /= length;
    tangents[at + 3] = tangents[at + 3] < 0 ? -1 : 1;
  }
  return tangents;
}

/** Adds to vertex `a` the tangent and handedness of the triangle that goes on to `b` and `c`. */
function add_corner(
  sums: Float32Array,
  at: Float32Array,
  normals: Float32Array,
  uvs: Float32Array,
  a: number,
  b: number,
  c: number,
): void {
  const bx = at[b * 3] - at[a * 3];
  const by = at[b * 3 + 1] - at[a * 3 + 1];
  const bz = at[b * 3 + 2] - at[a * 3 + 2];
  const cx = at[c * 3] - at[a * 3];
  const cy = at[c * 3 + 1] - at[a * 3 + 1];
  const cz = at[c * 3 + 2] - at[a * 3 + 2];
  const bv = uvs[b * 2 + 1] - uvs[a * 2 + 1];
  const cv = uvs[c * 2 + 1] - uvs[a * 2 + 1];
  // Negative where the texture is mirrored.
  const facing = Math.sign((uvs[b * 2] - uvs[a * 2]) * cv - (uvs[c * 2] - uvs[a * 2]) * bv);
  let x = bx * cv - cx * bv;
  let y = by * cv - cy * bv;
  let z = bz * cv - cz * bv;
  const along = x * normals[a * 3] + y * normals[a * 3 + 1] + z * normals[a * 3 + 2];
  x -= along * normals[a * 3];
  y -= along * normals[a * 3 + 1];
  z -= along * normals[a * 3 + 2];
  const cosine =
    (bx * cx + by * cy + bz * cz) / Math.sqrt((bx * bx + by * by + bz * bz) * (cx * cx + cy * cy + cz * cz));
  const weight = facing * Math.acos(Math.max(-1, Math.min(1, cosine)));
  const scale = weight / Math.sqrt(x * x + y * y + z * z);
  if (!Number.isFinite(scale)) return;
  sums[a * 4] += x * scale;
  sums[a * 4 + 1] += y * scale;
  sums[a * 4 + 2] += z * scale;
  sums[a * 4 + 3] += weight;
}
