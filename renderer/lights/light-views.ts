import type { PassView, ViewSet } from '../passes/view-set.ts';

// Where lights look from when they draw their shadow maps.

/** Gives a view a basis whose +Z is (x, y, z), of any length. Its roll depends on nothing else, so a turning light is steady. */
export function face_away({ to_world: m }: PassView, x: number, y: number, z: number): void {
  const length = Math.sqrt(x * x + y * y + z * z);
  m[8] = x / length;
  m[9] = y / length;
  m[10] = z / length;
  const level = Math.sqrt(m[8] * m[8] + m[10] * m[10]);
  m[0] = level > 1e-6 ? m[10] / level : 1;
  m[1] = 0;
  m[2] = level > 1e-6 ? -m[8] / level : 0;
  m[4] = m[9] * m[2];
  m[5] = m[10] * m[0] - m[8] * m[2];
  m[6] = -m[9] * m[0];
  m[15] = 1;
}

/** A square perspective whose sides slope by `tangent`, with reversed depth. */
export function look_out({ projection }: PassView, tangent: number, range: number): void {
  const near = Math.min(0.025, range / 10);
  projection.fill(0);
  projection[0] = projection[5] = 1 / tangent;
  projection[10] = near / (range - near);
  projection[11] = -1;
  projection[14] = (near * range) / (range - near);
}

/** How far from the head's axis the corners of any view lie at a depth, squared. */
function spread_at(views: ViewSet, depth: number): number {
  const { head } = views;
  const scale = 1 / Math.sqrt(head[8] ** 2 + head[9] ** 2 + head[10] ** 2);
  let most = 0;
  for (let i = 0; i < views.count * 4; i++) {
    const { projection: p, to_world: m } = views.list[i >> 2];
    const z = -depth * scale;
    const w = p[11] * z + p[15];
    const x = ((i & 1 ? w : -w) - p[8] * z - p[12]) / p[0];
    const y = ((i & 2 ? w : -w) - p[9] * z - p[13]) / p[5];
    let squared = 0;
    for (let axis = 0; axis < 3; axis++) {
      const corner = m[axis] * x + m[axis + 4] * y + m[axis + 8] * z + m[axis + 12];
      squared += (corner - head[axis + 12] - head[axis + 8] * z) ** 2;
    }
    most = Math.max(most, squared);
  }
  return most;
}

/**
 * Fits a sun's view, already turned by `face_away`, around the slice of all `views` between two depths, and returns the
 * side of its texels. The slice's bounding sphere keeps its size as the head turns, and its centre moves in whole
 * texels, so edges do not shimmer (Valient, "Stable Rendering of Cascaded Shadow Maps").
 */
export function fit_cascade(view: PassView, views: ViewSet, near: number, far: number, pancake: number): number {
  const { head } = views;
  const { to_world: m, projection } = view;
  const near_spread = spread_at(views, near);
  const far_spread = spread_at(views, far);
  const middle = Math.min(Math.max((near + far + (far_spread - near_spread) / (far - near)) / 2, near), far);
  const exact = Math.sqrt(Math.max(far_spread + (far - middle) ** 2, near_spread + (middle - near) ** 2));
  // Rounded up in steps of 4%, with room for the snapping and the filter, so that rounding noise cannot change it.
  const radius = 2 ** (Math.ceil(Math.log2(exact * 1.01) * 16) / 16);
  const texel = (2 * radius) / view.width;
  const forward = middle / Math.sqrt(head[8] ** 2 + head[9] ** 2 + head[10] ** 2);
  m[12] = m[13] = m[14] = 0;
  for (let at = 0; at < 12; at += 4) {
    let along = 0;
    for (let i = 0; i < 3; i++) along += m[at + i] * (head[12 + i] - head[8 + i] * forward);
    along = Math.round(along / texel) * texel + (at === 8 ? radius + pancake : 0);
    for (let i = 0; i < 3; i++) m[12 + i] += m[at + i] * along;
  }
  projection.fill(0);
  projection[0] = projection[5] = 1 / radius;
  projection[10] = 1 / (2 * radius + pancake);
  projection[14] = projection[15] = 1;
  return texel;
}
