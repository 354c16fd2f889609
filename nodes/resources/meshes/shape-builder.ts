import { Vector3 } from '../../../engine/math/vector3.ts';
import type { SurfaceData } from '../../../renderer/index.ts';

/** A point of an outline that is turned about the Y axis. The normal need not have unit length. */
type OutlinePoint = [radius: number, y: number, normal_out: number, normal_up: number, v: number];

/** Collects the triangles of a primitive mesh. */
export class ShapeBuilder {
  readonly indices: number[] = [];
  readonly #positions: number[] = [];
  readonly #normals: number[] = [];
  readonly #tangents: number[] = [];
  readonly #uvs: number[] = [];

  /** Adds a vertex and gives its index. */
  vertex(position: Vector3, normal: Vector3, tangent: Vector3, u: number, v: number): number {
    this.#positions.push(position.x, position.y, position.z);
    this.#normals.push(normal.x, normal.y, normal.z);
    this.#tangents.push(tangent.x, tangent.y, tangent.z, 1);
    return this.#uvs.push(u, v) / 2 - 1;
  }

  /**
   * Adds a sheet of cells. `add` adds the vertex at `u` (rightwards) and `v` (downwards), both from 0 to 1 as seen from
   * the front. The top edge of a `pointed` sheet is one point, so the triangles along it are left out.
   */
  grid(columns: number, rows: number, add: (u: number, v: number) => void, pointed = false): void {
    const across = Math.max(columns, 1);
    const down = Math.max(rows, 1);
    for (let row = 0; row <= down; row++) {
      for (let column = 0; column <= across; column++) {
        const here = this.#uvs.length / 2;
        const above = here - across - 1;
        add(column / across, row / down);
        if (!row || !column) continue;
        if (row > 1 || !pointed) this.indices.push(above - 1, above, here - 1);
        this.indices.push(above, here, here - 1);
      }
    }
  }

  /** Adds the sheet that an outline sweeps, from top to bottom. The texture's seam is on the Z axis, at `seam` 1 or -1. */
  lathe(segments: number, rows: number, seam: number, outline: (t: number) => OutlinePoint): void {
    this.grid(Math.max(segments, 4), rows, (u, t) => {
      const [radius, y, out, up, v] = outline(t);
      // Both sides of the seam get the same angle, so that they meet exactly.
      const x = seam * Math.sin(2 * Math.PI * (u % 1));
      const z = seam * Math.cos(2 * Math.PI * (u % 1));
      const normal = new Vector3(x * out, up, z * out).normalized();
      this.vertex(new Vector3(x * radius, y, z * radius), normal, new Vector3(z, 0, -x), u, v);
    });
  }

  finish(): SurfaceData {
    return {
      primitive: 'triangle-list',
      positions: new Float32Array(this.#positions),
      normals: new Float32Array(this.#normals),
      tangents: new Float32Array(this.#tangents),
      uvs: new Float32Array(this.#uvs),
      indices: new Uint32Array(this.indices),
    };
  }
}
