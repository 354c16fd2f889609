import { push_error } from '../../../engine/log.ts';
import type { AABB } from '../../../engine/math/aabb.ts';
import type { Color } from '../../../engine/math/color.ts';
import type { Plane } from '../../../engine/math/plane.ts';
import type { Transform3D } from '../../../engine/math/transform-3d.ts';
import type { Vector2 } from '../../../engine/math/vector2.ts';
import { Vector3 } from '../../../engine/math/vector3.ts';
import type { float, int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { RefCounted } from '../../../engine/object/ref-counted.ts';
import type { SurfaceData } from '../../../renderer/index.ts';
import type { Material } from '../materials/material.ts';
import { ADD_SURFACE, ArrayMesh } from './array-mesh.ts';
import { Mesh, surface_at } from './mesh.ts';
import {
  arrays_of,
  SLOT_FIELDS,
  type SurfaceArray,
  type SurfaceArrays,
  surface_of,
  TOPOLOGIES,
} from './surface-arrays.ts';
import { generate_tangents } from './tangents.ts';
import { type Attribute, VertexStream } from './vertex-stream.ts';

/** Builds a surface a vertex at a time, and works out its normals, tangents and indices. */
export class SurfaceTool extends RefCounted {
  static {
    bind_class(SurfaceTool, 'SurfaceTool');
  }

  /** Each vertex has four bones. */
  static readonly SKIN_4_WEIGHTS = 0;
  /** Each vertex has eight bones. */
  static readonly SKIN_8_WEIGHTS = 1;

  #begun = false;
  #primitive: int = Mesh.PRIMITIVE_LINES;
  #vertices = new VertexStream();
  #indices: int[] = [];
  /** Each vertex's smooth group. */
  #groups: int[] = [];
  #group = 0;
  #material: Material | null = null;
  #skin_weight_count = 0;
  #bones: int[] = [];
  #weights: float[] = [];

  /** Clears the tool and starts a surface of one of `Mesh.PRIMITIVE_*`. */
  begin(primitive: int): void {
    this.clear();
    this.#primitive = primitive;
    this.#begun = true;
  }

  /** Forgets everything. */
  clear(): void {
    this.#begun = false;
    this.#primitive = Mesh.PRIMITIVE_LINES;
    this.#vertices = new VertexStream();
    [this.#indices, this.#groups, this.#bones, this.#weights] = [[], [], [], []];
    this.#group = this.#skin_weight_count = 0;
    this.#material = null;
  }

  /** The `Mesh.PRIMITIVE_*` of the surface. */
  get_primitive_type(): int {
    return this.#primitive;
  }

  /** The material that `commit` gives the surface. */
  set_material(material: Material | null): void {
    this.#material = material;
  }

  /** The colour of the next vertices. Like each attribute, it must be set before the first vertex if at all. */
  set_color(color: Color): void {
    this.#set('colors', [color.r, color.g, color.b, color.a]);
  }

  /** The normal of the next vertices. */
  set_normal(normal: Vector3): void {
    this.#set('normals', [normal.x, normal.y, normal.z]);
  }

  /** The tangent of the next vertices; `d` is its handedness. */
  set_tangent(tangent: Plane): void {
    this.#set('tangents', [tangent.x, tangent.y, tangent.z, tangent.d < 0 ? -1 : 1]);
  }

  /** The texture coordinates of the next vertices. */
  set_uv(uv: Vector2): void {
    this.#set('uvs', [uv.x, uv.y]);
  }

  /** The second texture coordinates of the next vertices. */
  set_uv2(uv2: Vector2): void {
    this.#set('uv2s', [uv2.x, uv2.y]);
  }

  /** The bones of the next vertices. */
  set_bones(bones: ArrayLike<int>): void {
    this.#bones = Array.from(bones);
  }

  /** The weights of those bones. The heaviest four or eight are kept, and scaled to sum to 1. */
  set_weights(weights: ArrayLike<float>): void {
    this.#weights = Array.from(weights);
  }

  /** One of `SKIN_*`. Set it before the first vertex. */
  set_skin_weight_count(count: int): void {
    if (this.#vertices.count) push_error('Call SurfaceTool.set_skin_weight_count before the first vertex.');
    else this.#skin_weight_count = count;
  }

  /** One of `SKIN_*`. */
  get_skin_weight_count(): int {
    return this.#skin_weight_count;
  }

  /** `generate_normals` smooths across vertices of one group that are in one place. Group -1 is flat. */
  set_smooth_group(index: int): void {
    this.#group = index | 0;
  }

  /** Adds a vertex with the attributes that were last set. */
  add_vertex(vertex: Vector3): void {
    if (!this.#has_begun()) return;
    if (this.#bones.length) this.#set_influences();
    this.#vertices.add(vertex.x, vertex.y, vertex.z);
    this.#groups.push(this.#group);
  }

  /** Adds the triangles of a convex polygon. */
  add_triangle_fan(
    vertices: readonly Vector3[],
    uvs: readonly Vector2[] = [],
    colors: readonly Color[] = [],
    uv2s: readonly Vector2[] = [],
    normals: readonly Vector3[] = [],
    tangents: readonly Plane[] = [],
  ): void {
    for (let last = 2; last < vertices.length; last++) {
      for (const i of [0, last - 1, last]) {
        if (uvs[i]) this.set_uv(uvs[i]);
        if (colors[i]) this.set_color(colors[i]);
        if (uv2s[i]) this.set_uv2(uv2s[i]);
        if (normals[i]) this.set_normal(normals[i]);
        if (tangents[i]) this.set_tangent(tangents[i]);
        this.add_vertex(vertices[i]);
      }
    }
  }

  /** Adds an index. */
  add_index(index: int): void {
    if (this.#has_begun()) this.#indices.push(index);
  }

  /** Merges equal vertices and indexes them, unless there are indices already. */
  index(): void {
    if (this.#indices.length) return;
    const columns = [...this.#vertices.columns.keys()];
    const known = new Map<string, int>();
    const kept: int[] = [];
    this.#indices = this.#groups.map((group, vertex) => {
      const key = `${group} ${columns.map((attribute) => this.#vertices.get(attribute, vertex))}`;
      if (!known.has(key)) known.set(key, kept.push(vertex) - 1);
      return known.get(key) ?? 0;
    });
    this.#select(kept);
  }

  /** Gives each corner a vertex of its own, and drops the indices. */
  deindex(): void {
    if (!this.#indices.length || !this.#checked()) return;
    this.#select(this.#indices);
    this.#indices = [];
  }

  /** Works out the normals of triangles. `flip` points them the other way. */
  generate_normals(flip = false): void {
    if (!this.#has_triangles('generate_normals')) return;
    const was_indexed = this.#indices.length > 0;
    this.deindex();
    const points = this.#groups.map(
      (_, i) => new Vector3(...(this.#vertices.get('positions', i) as [float, float, float])),
    );
    const keys = points.map(({ x, y, z }, i) =>
      this.#groups[i] < 0 ? i : `${this.#groups[i]} ${[x, y, z].map(Math.fround)}`,
    );
    const sums = new Map<string | int, Vector3>();
    for (let i = 0; i < points.length; i += 3) {
      const normal = points[i + 2]
        .sub(points[i])
        .cross(points[i + 1].sub(points[i]))
        .normalized();
      for (const key of keys.slice(i, i + 3)) sums.set(key, normal.add(sums.get(key) ?? Vector3.ZERO));
    }
    const normals = keys.map((key) => (sums.get(key) as Vector3).normalized().mul(flip ? -1 : 1));
    this.#vertices.replace(
      'normals',
      normals.flatMap(({ x, y, z }) => [x, y, z]),
    );
    if (was_indexed) this.index();
  }

  /** Works out the tangents of triangles that have normals and texture coordinates. */
  generate_tangents(): void {
    if (!this.#has_triangles('generate_tangents')) return;
    const tangents = generate_tangents(this.#surface());
    if (tangents) this.#vertices.replace('tangents', tangents);
    else push_error('SurfaceTool.generate_tangents needs normals and UVs. Call set_uv and generate_normals first.');
  }

  /** The smallest box around the vertices. */
  get_aabb(): AABB {
    const mesh = new ArrayMesh();
    mesh[ADD_SURFACE](this.#surface(), null, '');
    return mesh.get_aabb();
  }

  /** Starts again from a surface of a mesh, with its material. */
  create_from(existing: Mesh, surface: int): void {
    this.clear();
    this.#append(surface_at(existing, surface));
    if (this.#begun) this.#material = existing.surface_get_material(surface);
  }

  /** Starts again from arrays that are indexed by `Mesh.ARRAY_*`. */
  create_from_arrays(arrays: readonly SurfaceArray[], primitive_type: int = 3): void {
    const surface = surface_of(primitive_type, arrays);
    this.clear();
    if (typeof surface === 'string') push_error(`SurfaceTool.create_from_arrays failed. ${surface}`);
    else this.#append(surface);
  }

  /** Adds a surface of a mesh, moved by `transform`. */
  append_from(existing: Mesh, surface: int, transform: Transform3D): void {
    const given = surface_at(existing, surface);
    if (!given) return;
    const { basis } = transform;
    this.#append({
      ...given,
      positions: moved(given.positions, 3, (point) => transform.mul(point)),
      normals: given.normals && moved(given.normals, 3, (normal) => basis.mul(normal).normalized()),
      tangents: given.tangents && moved(given.tangents, 4, (tangent) => basis.mul(tangent).normalized()),
    });
  }

  /** Adds the surface to `existing`, or to a new mesh, and returns that mesh. */
  commit(existing: ArrayMesh | null = null, flags: int = 0): ArrayMesh {
    const mesh = existing ?? new ArrayMesh();
    const index = mesh.get_surface_count();
    if (this.#vertices.count) mesh.add_surface_from_arrays(this.#primitive, this.#slots(), [], {}, flags);
    if (mesh.get_surface_count() > index) mesh.surface_set_material(index, this.#material);
    return mesh;
  }

  /** The surface as arrays that are indexed by `Mesh.ARRAY_*`. */
  commit_to_arrays(): SurfaceArrays {
    return arrays_of(this.#surface());
  }

  #surface(): SurfaceData {
    return this.#vertices.to_surface(TOPOLOGIES[this.#primitive], this.#indices);
  }

  #slots(): SurfaceArray[] {
    return SLOT_FIELDS.map((field) =>
      field === 'indices' ? this.#indices : field && this.#vertices.columns.get(field),
    );
  }

  #checked(): boolean {
    const problem = surface_of(this.#primitive, this.#slots());
    if (typeof problem === 'string') push_error(`The SurfaceTool's surface is not whole. ${problem}`);
    return typeof problem !== 'string';
  }

  #has_begun(): boolean {
    if (!this.#begun) push_error('Call SurfaceTool.begin first.');
    return this.#begun;
  }

  #has_triangles(method: string): boolean {
    if (this.#primitive === Mesh.PRIMITIVE_TRIANGLES) return this.#vertices.count > 0 && this.#checked();
    push_error(`SurfaceTool.${method} works only on Mesh.PRIMITIVE_TRIANGLES.`);
    return false;
  }

  #set(attribute: Attribute, value: float[]): void {
    if (!this.#has_begun()) return;
    if (!this.#vertices.count || this.#vertices.columns.has(attribute)) this.#vertices.set(attribute, value);
    else push_error(`The SurfaceTool's first vertex has no ${attribute}. Set them before the first add_vertex.`);
  }

  #set_influences(): void {
    const width = this.#skin_weight_count ? 8 : 4;
    const pairs = this.#bones.map((bone, i) => [bone, this.#weights[i] ?? 0]);
    if (pairs.length > width) pairs.sort((a, b) => b[1] - a[1]);
    const kept = Array.from({ length: width }, (_, i) => pairs[i] ?? [0, 0]);
    const total = kept.reduce((sum, [, weight]) => sum + weight, 0) || 1;
    this.#set(
      'bones',
      kept.map(([bone]) => bone),
    );
    this.#set(
      'weights',
      kept.map(([, weight]) => weight / total),
    );
  }

  #select(vertices: int[]): void {
    this.#vertices.select(vertices);
    this.#groups = vertices.map((vertex) => this.#groups[vertex]);
  }

  #append(surface: SurfaceData | null): void {
    if (!surface) return;
    const start = this.#vertices.count;
    const added = surface.positions.length / 3;
    if (!start) {
      this.#primitive = TOPOLOGIES.indexOf(surface.primitive);
      if (surface.bones) this.#skin_weight_count = Number(surface.bones.length === added * 8);
    }
    if (surface.indices && !this.#indices.length) this.#indices = [...this.#groups.keys()];
    if (surface.indices || this.#indices.length) {
      for (const index of surface.indices ?? Array(added).keys()) this.#indices.push(start + index);
    }
    this.#begun = true;
    this.#vertices.append(surface);
    for (let i = 0; i < added; i++) this.#groups.push(0);
  }
}

/** A copy in which the first three of every `size` numbers have gone through `move`. */
function moved(values: Float32Array, size: int, move: (vector: Vector3) => Vector3): Float32Array {
  const copy = values.slice();
  for (let i = 0; i < copy.length; i += size) {
    ({ x: copy[i], y: copy[i + 1], z: copy[i + 2] } = move(new Vector3(copy[i], copy[i + 1], copy[i + 2])));
  }
  return copy;
}
