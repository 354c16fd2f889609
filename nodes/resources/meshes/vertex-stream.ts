import type { SurfaceData } from '../../../renderer/index.ts';

const ATTRIBUTES = ['positions', 'normals', 'tangents', 'colors', 'uvs', 'uv2s', 'bones', 'weights'] as const;

export type Attribute = (typeof ATTRIBUTES)[number];

/** Vertices that are given one at a time, each with the attributes that were last set. */
export class VertexStream {
  readonly columns = new Map<Attribute, number[]>();
  readonly #current = new Map<Attribute, readonly number[]>();
  count = 0;

  /** Sets an attribute for the vertices to come. The first time, those so far get the same value. */
  set(attribute: Attribute, value: readonly number[]): void {
    this.#current.set(attribute, value);
    if (!this.columns.has(attribute)) this.columns.set(attribute, Array(this.count).fill(value).flat());
  }

  add(x: number, y: number, z: number): void {
    this.set('positions', [x, y, z]);
    for (const [attribute, value] of this.#current) this.columns.get(attribute)?.push(...value);
    this.count++;
  }

  /** One vertex's numbers for an attribute. */
  get(attribute: Attribute, vertex: number): number[] {
    const column = this.columns.get(attribute) ?? [];
    const size = column.length / this.count;
    return column.slice(vertex * size, (vertex + 1) * size);
  }

  /** Replaces an attribute of all vertices. */
  replace(attribute: Attribute, values: ArrayLike<number>): void {
    this.columns.set(attribute, Array.from(values));
    this.#current.set(attribute, this.get(attribute, this.count - 1));
  }

  /** Keeps the listed vertices, in that order. */
  select(vertices: readonly number[]): void {
    for (const attribute of this.columns.keys()) {
      this.columns.set(
        attribute,
        vertices.flatMap((vertex) => this.get(attribute, vertex)),
      );
    }
    this.count = vertices.length;
  }

  /** Adds a surface's vertices. An attribute that only one side has is blank on the other. */
  append(surface: SurfaceData): void {
    const added = surface.positions.length / 3;
    for (const attribute of ATTRIBUTES) {
      const values = surface[attribute];
      if (!values && !this.columns.has(attribute)) continue;
      const size = this.#current.get(attribute)?.length ?? (values?.length ?? 0) / added;
      if (!this.columns.has(attribute)) this.set(attribute, Array(size).fill(Number(attribute === 'colors')));
      const column = this.columns.get(attribute) ?? [];
      const given = (values?.length ?? 0) / added;
      for (let i = 0; i < added * size; i++) {
        column.push(
          values && i % size < given
            ? values[Math.floor(i / size) * given + (i % size)]
            : Number(attribute === 'colors'),
        );
      }
    }
    this.count += added;
  }

  /** A copy of the vertices as a surface. */
  to_surface(primitive: GPUPrimitiveTopology, indices: readonly number[] = []): SurfaceData {
    const columns = Object.fromEntries(
      [...this.columns].map(([attribute, values]) => [attribute, new Float32Array(values)]),
    );
    return {
      primitive,
      positions: new Float32Array(),
      ...columns,
      indices: indices.length ? new Int32Array(indices) : null,
    };
  }
}
