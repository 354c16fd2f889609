import { push_error } from '../../../engine/log.ts';
import { AABB } from '../../../engine/math/aabb.ts';
import type { int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { DESCRIBE, PROPERTY_CHANGED } from '../../../engine/object/hooks.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import type { MeshData, SurfaceData } from '../../../renderer/index.ts';
import type { Material } from '../materials/material.ts';
import { BUILD_MESH, custom_bounds_of, Mesh, mesh_changed, SURFACE_MATERIALS, surface_at } from './mesh.ts';
import { ShapeBuilder } from './shape-builder.ts';
import { type SurfaceArray, type SurfaceArrays, surface_of, triangle_corners } from './surface-arrays.ts';

/** `[GENERATE](shape)`: adds the vertices to `shape`, or returns a whole surface. */
export const GENERATE: unique symbol = Symbol('generate');

const NO_LIGHTMAPS = 'there are no lightmaps.';

const MEMBERS = {
  /** The material of the one surface. */
  material: property.object<Material>('Material'),
  /** Replaces the measured bounds for culling, unless it has no size. */
  custom_aabb: property.value(new AABB()),
  /** Turns the mesh inside out. */
  flip_faces: property.bool(false),
  /** Would add texture coordinates for a lightmap. */
  add_uv2: property.bool(false).unsupported(NO_LIGHTMAPS),
  /** Would keep the islands of a lightmap apart. */
  uv2_padding: property.float(2).unsupported(NO_LIGHTMAPS),
};

export interface PrimitiveMesh extends Members<typeof MEMBERS> {}

/** A mesh of one surface that is made from a few settings, when it is next needed. */
export class PrimitiveMesh extends Mesh {
  static {
    bind_class(PrimitiveMesh, 'PrimitiveMesh', MEMBERS);
  }

  #stale = true;

  /** Override to make a primitive of your own: return its triangles, indexed by `Mesh.ARRAY_*`. */
  _create_mesh_array(): readonly SurfaceArray[] {
    return [];
  }

  /** A copy of the vertex data. */
  get_mesh_arrays(): SurfaceArrays {
    return this.surface_get_arrays(0);
  }

  /** Has the mesh made again. */
  request_update(): void {
    this.#stale = true;
    mesh_changed(this);
  }

  override surface_set_material(surf_idx: int, material: Material | null): void {
    if (surface_at(this, surf_idx)) this.material = material;
  }

  [GENERATE](_shape: ShapeBuilder): unknown {
    return surface_of(Mesh.PRIMITIVE_TRIANGLES, this._create_mesh_array());
  }

  override [BUILD_MESH](data: MeshData): void {
    if (this.#stale) {
      this.#stale = false;
      const shape = new ShapeBuilder();
      const surface = (this[GENERATE](shape) as SurfaceData | string | undefined) ?? shape.finish();
      if (typeof surface === 'string') push_error(`_create_mesh_array of ${this[DESCRIBE]()} failed. ${surface}`);
      else data.surfaces = [this.flip_faces ? inside_out(surface) : surface];
    }
    data.custom_bounds = custom_bounds_of(this.custom_aabb);
    this[SURFACE_MATERIALS][0] = this.material;
    super[BUILD_MESH](data);
  }

  override [PROPERTY_CHANGED](name: string): void {
    if (name !== 'material' && name !== 'custom_aabb') this.#stale = true;
    super[PROPERTY_CHANGED](name);
  }
}

function inside_out(surface: SurfaceData): SurfaceData {
  const corners = triangle_corners(surface);
  const indices = Uint32Array.from(corners, (_, i) => corners[i + [1, -1, 0][i % 3]]);
  return indices.length ? { ...surface, indices, normals: surface.normals?.map((part) => -part) } : surface;
}
