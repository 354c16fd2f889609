import { push_error } from '../../../engine/log.ts';
import type { Color } from '../../../engine/math/color.ts';
import type { Plane } from '../../../engine/math/plane.ts';
import type { Vector2 } from '../../../engine/math/vector2.ts';
import type { Vector3 } from '../../../engine/math/vector3.ts';
import type { int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { MESH_DATA } from '../../../renderer/index.ts';
import type { Material } from '../materials/material.ts';
import { Mesh, mesh_changed, SURFACE_MATERIALS } from './mesh.ts';
import { TOPOLOGIES } from './surface-arrays.ts';
import { VertexStream } from './vertex-stream.ts';

/** A mesh that is drawn a vertex at a time, for small shapes that change often: lines, arcs, trails. */
export class ImmediateMesh extends Mesh {
  static {
    bind_class(ImmediateMesh, 'ImmediateMesh');
  }

  #open: { vertices: VertexStream; primitive: GPUPrimitiveTopology; material: Material | null } | null = null;

  /** Starts a surface of one of `Mesh.PRIMITIVE_*`. */
  surface_begin(primitive: int, material: Material | null = null): void {
    if (this.#open) push_error('An ImmediateMesh surface is already open. Call surface_end first.');
    else if (!TOPOLOGIES[primitive]) push_error(`${primitive} is not one of Mesh.PRIMITIVE_*.`);
    else this.#open = { vertices: new VertexStream(), primitive: TOPOLOGIES[primitive], material };
  }

  /** The colour of the next vertices. */
  surface_set_color(color: Color): void {
    this.#vertices()?.set('colors', [color.r, color.g, color.b, color.a]);
  }

  /** The normal of the next vertices. */
  surface_set_normal(normal: Vector3): void {
    this.#vertices()?.set('normals', [normal.x, normal.y, normal.z]);
  }

  /** The tangent of the next vertices; `d` is its handedness. */
  surface_set_tangent(tangent: Plane): void {
    this.#vertices()?.set('tangents', [tangent.x, tangent.y, tangent.z, tangent.d]);
  }

  /** The texture coordinates of the next vertices. */
  surface_set_uv(uv: Vector2): void {
    this.#vertices()?.set('uvs', [uv.x, uv.y]);
  }

  /** The second texture coordinates of the next vertices. */
  surface_set_uv2(uv2: Vector2): void {
    this.#vertices()?.set('uv2s', [uv2.x, uv2.y]);
  }

  /** Adds a vertex. */
  surface_add_vertex(vertex: Vector3): void {
    this.#vertices()?.add(vertex.x, vertex.y, vertex.z);
  }

  /** Adds a vertex whose Z is zero. */
  surface_add_vertex_2d(vertex: Vector2): void {
    this.#vertices()?.add(vertex.x, vertex.y, 0);
  }

  /** Finishes the surface, which is drawn from now on. */
  surface_end(): void {
    const open = this.#vertices() && this.#open;
    this.#open = null;
    if (open && !open.vertices.count) push_error('An ImmediateMesh surface needs a vertex before surface_end.');
    if (!open?.vertices.count) return;
    const data = this[MESH_DATA];
    this[SURFACE_MATERIALS][data.surfaces.length] = open.material;
    data.surfaces = [...data.surfaces, open.vertices.to_surface(open.primitive)];
    mesh_changed(this);
  }

  /** Removes all surfaces. */
  clear_surfaces(): void {
    this.#open = null;
    this[MESH_DATA].surfaces = [];
    this[SURFACE_MATERIALS] = [];
    mesh_changed(this);
  }

  #vertices(): VertexStream | undefined {
    if (!this.#open) push_error('No ImmediateMesh surface is open. Call surface_begin first.');
    return this.#open?.vertices;
  }
}
