import { Resource } from '../../../engine/io/resource.ts';
import { push_error } from '../../../engine/log.ts';
import { AABB } from '../../../engine/math/aabb.ts';
import { Vector3 } from '../../../engine/math/vector3.ts';
import type { int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { emit } from '../../../engine/object/connections.ts';
import { DESCRIBE, PROPERTY_CHANGED } from '../../../engine/object/hooks.ts';
import { MATERIAL_DATA, MESH_DATA, MeshData, type SurfaceData } from '../../../renderer/index.ts';
import type { ConcavePolygonShape3D } from '../../physics/shapes/concave-polygon-shape-3d.ts';
import type { ConvexPolygonShape3D } from '../../physics/shapes/convex-polygon-shape-3d.ts';
import type { Material } from '../materials/material.ts';
import { collision_makers } from './mesh-collision.ts';
import { arrays_of, type SurfaceArrays, triangle_corners } from './surface-arrays.ts';

/** `[BUILD_MESH](data)`: brings the render data up to date. Overrides call `super` last. */
export const BUILD_MESH: unique symbol = Symbol('build_mesh');

/** The material of each surface. */
export const SURFACE_MATERIALS: unique symbol = Symbol('surface_materials');

/** Shapes made of vertices, in surfaces that each have one material. */
export class Mesh extends Resource {
  static {
    bind_class(Mesh, 'Mesh');
  }

  /** Each vertex is a point. */
  static readonly PRIMITIVE_POINTS = 0;
  /** Each two vertices are a line. */
  static readonly PRIMITIVE_LINES = 1;
  /** Each vertex continues one line. */
  static readonly PRIMITIVE_LINE_STRIP = 2;
  /** Each three vertices are a triangle, clockwise from the front. */
  static readonly PRIMITIVE_TRIANGLES = 3;
  /** Each vertex makes a triangle with the two before it. */
  static readonly PRIMITIVE_TRIANGLE_STRIP = 4;
  /** The slot for positions. */
  static readonly ARRAY_VERTEX = 0;
  /** The slot for normals. */
  static readonly ARRAY_NORMAL = 1;
  /** The slot for tangents, four numbers to a vertex. */
  static readonly ARRAY_TANGENT = 2;
  /** The slot for colours. */
  static readonly ARRAY_COLOR = 3;
  /** The slot for texture coordinates. */
  static readonly ARRAY_TEX_UV = 4;
  /** The slot for second texture coordinates. */
  static readonly ARRAY_TEX_UV2 = 5;
  /** The slot for custom channel 0, which must be empty. */
  static readonly ARRAY_CUSTOM0 = 6;
  /** The slot for custom channel 1, which must be empty. */
  static readonly ARRAY_CUSTOM1 = 7;
  /** The slot for custom channel 2, which must be empty. */
  static readonly ARRAY_CUSTOM2 = 8;
  /** The slot for custom channel 3, which must be empty. */
  static readonly ARRAY_CUSTOM3 = 9;
  /** The slot for bone indices, four or eight to a vertex. */
  static readonly ARRAY_BONES = 10;
  /** The slot for bone weights. */
  static readonly ARRAY_WEIGHTS = 11;
  /** The slot for indices. */
  static readonly ARRAY_INDEX = 12;
  /** The number of slots. */
  static readonly ARRAY_MAX = 13;
  /** The surface has positions. */
  static readonly ARRAY_FORMAT_VERTEX = 1;
  /** The surface has normals. */
  static readonly ARRAY_FORMAT_NORMAL = 2;
  /** The surface has tangents. */
  static readonly ARRAY_FORMAT_TANGENT = 4;
  /** The surface has colours. */
  static readonly ARRAY_FORMAT_COLOR = 8;
  /** The surface has texture coordinates. */
  static readonly ARRAY_FORMAT_TEX_UV = 16;
  /** The surface has second texture coordinates. */
  static readonly ARRAY_FORMAT_TEX_UV2 = 32;
  /** The surface has bone indices. */
  static readonly ARRAY_FORMAT_BONES = 1024;
  /** The surface has bone weights. */
  static readonly ARRAY_FORMAT_WEIGHTS = 2048;
  /** The surface has indices. */
  static readonly ARRAY_FORMAT_INDEX = 4096;
  /** Positions are given as `Vector2`. Detected, so never needed. */
  static readonly ARRAY_FLAG_USE_2D_VERTICES = 33554432;
  /** A hint that the surface will change often. */
  static readonly ARRAY_FLAG_USE_DYNAMIC_UPDATE = 67108864;
  /** Each vertex has eight bones. */
  static readonly ARRAY_FLAG_USE_8_BONE_WEIGHTS = 134217728;
  /** A hint that attributes may lose precision. */
  static readonly ARRAY_FLAG_COMPRESS_ATTRIBUTES = 536870912;
  /** Blend shapes hold whole positions, which the surface moves towards. */
  static readonly BLEND_SHAPE_MODE_NORMALIZED = 0;
  /** Blend shapes hold offsets, which are added to the surface. */
  static readonly BLEND_SHAPE_MODE_RELATIVE = 1;

  readonly [MESH_DATA]: MeshData = new MeshData((data) => this[BUILD_MESH](data));
  [SURFACE_MATERIALS]: (Material | null)[] = [];

  /** The smallest box around all vertices. */
  get_aabb(): AABB {
    const [x, y, z, end_x, end_y, end_z] = this[MESH_DATA].bounds;
    return new AABB(new Vector3(x, y, z), new Vector3(end_x - x, end_y - y, end_z - z));
  }

  /** The corners of all triangles, three to a triangle. */
  get_faces(): Vector3[] {
    return this[MESH_DATA].resolve().surfaces.flatMap((surface) => {
      const at = surface.positions;
      return Array.from(triangle_corners(surface), (i) => new Vector3(at[i * 3], at[i * 3 + 1], at[i * 3 + 2]));
    });
  }

  /** A hollow collision shape of its triangles, for levels; null when it has none. Needs physics. */
  create_trimesh_shape(): ConcavePolygonShape3D | null {
    return collision_makers().trimesh_shape(this.get_faces());
  }

  /** A solid collision shape around it. `clean` drops inner points; `simplify` keeps 32 at most. Needs physics. */
  create_convex_shape(clean: boolean = true, simplify: boolean = false): ConvexPolygonShape3D {
    return collision_makers().hull_shape(this.get_faces(), clean, simplify);
  }

  /** The number of surfaces. */
  get_surface_count(): int {
    return this[MESH_DATA].resolve().surfaces.length;
  }

  /** A copy of a surface's vertex data. */
  surface_get_arrays(surf_idx: int): SurfaceArrays {
    return arrays_of(surface_at(this, surf_idx) ?? { primitive: 'point-list', positions: new Float32Array() });
  }

  /** The positions, normals and tangents of each blend shape of a surface. */
  surface_get_blend_shape_arrays(surf_idx: int): SurfaceArrays[] {
    surface_at(this, surf_idx);
    return [];
  }

  /** A surface's material, or null. */
  surface_get_material(surf_idx: int): Material | null {
    return surface_at(this, surf_idx) && (this[SURFACE_MATERIALS][surf_idx] ?? null);
  }

  /** Gives a surface its material. */
  surface_set_material(surf_idx: int, material: Material | null): void {
    if (!surface_at(this, surf_idx)) return;
    this[SURFACE_MATERIALS][surf_idx] = material;
    mesh_changed(this);
  }

  [BUILD_MESH](data: MeshData): void {
    data.materials = data.surfaces.map((_, i) => this[SURFACE_MATERIALS][i]?.[MATERIAL_DATA] ?? null);
  }

  override [PROPERTY_CHANGED](name: string): void {
    this[MESH_DATA].invalidate();
    super[PROPERTY_CHANGED](name);
  }
}

/** Tells the renderer and the listeners of `changed` about an edit. */
export function mesh_changed(mesh: Mesh): void {
  mesh[MESH_DATA].invalidate();
  emit(mesh, 'changed');
}

/** A surface, or null after an error. */
export function surface_at(mesh: Mesh, index: int): SurfaceData | null {
  const { surfaces } = mesh[MESH_DATA].resolve();
  if (!surfaces[index]) push_error(`There is no surface ${index}: ${mesh[DESCRIBE]()} has ${surfaces.length}.`);
  return surfaces[index] ?? null;
}

/** A `custom_aabb` as the renderer takes it. */
export function custom_bounds_of({ position, size }: AABB): number[] | null {
  if (!size.x && !size.y && !size.z) return null;
  return [position.x, position.y, position.z, position.x + size.x, position.y + size.y, position.z + size.z];
}
