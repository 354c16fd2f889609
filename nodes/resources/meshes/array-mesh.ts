import { COPY_TO } from '../../../engine/io/resource.ts';
import { push_error } from '../../../engine/log.ts';
import { AABB } from '../../../engine/math/aabb.ts';
import type { int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { DESCRIBE, GET, PROPERTY_CHANGED, SET } from '../../../engine/object/hooks.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { store } from '../../../engine/object/stored-property.ts';
import { type BlendShapeData, MESH_DATA, type MeshData, type SurfaceData } from '../../../renderer/index.ts';
import type { Material } from '../materials/material.ts';
import { shape_as_surface, shape_of, shift_shape } from './blend-shapes.ts';
import { BUILD_MESH, custom_bounds_of, Mesh, mesh_changed, SURFACE_MATERIALS, surface_at } from './mesh.ts';
import {
  arrays_of,
  SLOT_FIELDS,
  type SurfaceArray,
  type SurfaceArrays,
  surface_of,
  TOPOLOGIES,
} from './surface-arrays.ts';
import { generate_tangents } from './tangents.ts';

/** `[ADD_SURFACE](surface, material, name)`: adds checked data without copying it. Its blend shapes are offsets. */
export const ADD_SURFACE: unique symbol = Symbol('add_surface');

const SURFACE_PROPERTY = /^surface_(\d+)\/(name|material)$/;

const MEMBERS = {
  /** How the arrays of blend shapes are read: one of `Mesh.BLEND_SHAPE_MODE_*`. */
  blend_shape_mode: property.int(1),
  /** Replaces the measured bounds for culling, unless it has no size. */
  custom_aabb: property.value(new AABB()),
  /** The same shape with fewer attributes. Shadows look the same without it, and are drawn from the mesh itself. */
  shadow_mesh: property.object<Mesh>('ArrayMesh'),
};

export interface ArrayMesh extends Members<typeof MEMBERS> {}

/** A mesh made from arrays of vertex data. */
export class ArrayMesh extends Mesh {
  static {
    bind_class(ArrayMesh, 'ArrayMesh', MEMBERS);
  }

  #surfaces: SurfaceData[] = [];
  #names: string[] = [];
  #shape_names: string[] = [];

  /** Names the next blend shape. Call it before adding surfaces. */
  add_blend_shape(name: string): void {
    if (this.#shapes_can_change()) this.#shape_names.push(this.#free_shape_name(name, -1));
  }

  /** Removes all blend shapes. Call it before adding surfaces. */
  clear_blend_shapes(): void {
    if (this.#shapes_can_change()) this.#shape_names = [];
  }

  /** The number of blend shapes. */
  get_blend_shape_count(): int {
    return this.#shape_names.length;
  }

  /** A blend shape's name. */
  get_blend_shape_name(index: int): string {
    return this.#has_shape(index) ? this.#shape_names[index] : '';
  }

  /** Renames a blend shape. A name that is taken gets a number. */
  set_blend_shape_name(index: int, name: string): void {
    if (this.#has_shape(index)) this.#shape_names[index] = this.#free_shape_name(name, index);
  }

  /**
   * Adds a surface. `arrays` is indexed by `Mesh.ARRAY_*`, and `blend_shapes` has such arrays for each blend shape.
   * The full surface is drawn at every distance, and its format is read from the arrays, so the last two are hints.
   */
  add_surface_from_arrays(
    primitive: int,
    arrays: readonly SurfaceArray[],
    blend_shapes: readonly (readonly SurfaceArray[])[] = [],
    _lods: object = {},
    _flags: int = 0,
  ): void {
    const surface = this.#checked(surface_of(primitive, arrays), blend_shapes);
    if (typeof surface === 'string') push_error(`Cannot add a surface to ${this[DESCRIBE]()}. ${surface}`);
    else this[ADD_SURFACE](surface, null, '');
  }

  /** Removes all surfaces. */
  clear_surfaces(): void {
    this.#remove(0, Infinity);
  }

  /** Removes a surface; the later ones move down. */
  surface_remove(surf_idx: int): void {
    if (surface_at(this, surf_idx)) this.#remove(surf_idx, 1);
  }

  /** The number of vertices in a surface. */
  surface_get_array_len(surf_idx: int): int {
    return (surface_at(this, surf_idx)?.positions.length ?? -3) / 3;
  }

  /** The number of indices in a surface. */
  surface_get_array_index_len(surf_idx: int): int {
    const surface = surface_at(this, surf_idx);
    return surface ? (surface.indices?.length ?? 0) : -1;
  }

  /** What a surface holds, as `Mesh.ARRAY_FORMAT_*` bits. */
  surface_get_format(surf_idx: int): int {
    const surface = surface_at(this, surf_idx);
    if (!surface) return 0;
    const eight = surface.bones?.length === (surface.positions.length / 3) * 8;
    return SLOT_FIELDS.reduce(
      (bits, field, slot) => (field && surface[field] ? bits | (1 << slot) : bits),
      eight ? Mesh.ARRAY_FLAG_USE_8_BONE_WEIGHTS : 0,
    );
  }

  /** A surface's `Mesh.PRIMITIVE_*`. */
  surface_get_primitive_type(surf_idx: int): int {
    return TOPOLOGIES.indexOf(surface_at(this, surf_idx)?.primitive ?? 'line-list');
  }

  /** The index of the first surface with that name, or -1. */
  surface_find_by_name(name: string): int {
    return this.#names.indexOf(name);
  }

  /** A surface's name. */
  surface_get_name(surf_idx: int): string {
    return surface_at(this, surf_idx) ? this.#names[surf_idx] : '';
  }

  /** Names a surface. */
  surface_set_name(surf_idx: int, name: string): void {
    if (!surface_at(this, surf_idx)) return;
    this.#names[surf_idx] = name;
    this.emit_changed();
  }

  /** Works out the tangents of every surface that has normals and texture coordinates. */
  regen_normal_maps(): void {
    this.#surfaces = this.#surfaces.map((surface) => ({ ...surface, tangents: generate_tangents(surface) }));
    mesh_changed(this);
  }

  override surface_get_blend_shape_arrays(surf_idx: int): SurfaceArrays[] {
    const surface = surface_at(this, surf_idx);
    const whole = this.blend_shape_mode === Mesh.BLEND_SHAPE_MODE_NORMALIZED;
    return (
      surface?.blend_shapes?.map((shape) =>
        arrays_of(shape_as_surface(whole ? shift_shape(shape, surface, 1) : shape, surface)),
      ) ?? []
    );
  }

  [ADD_SURFACE](surface: SurfaceData, material: Material | null, name: string): void {
    this[SURFACE_MATERIALS][this.#surfaces.length] = material;
    this.#surfaces.push(surface);
    this.#names.push(name);
    mesh_changed(this);
  }

  override [BUILD_MESH](data: MeshData): void {
    data.surfaces = [...this.#surfaces];
    data.custom_bounds = custom_bounds_of(this.custom_aabb);
    super[BUILD_MESH](data);
  }

  override [COPY_TO](copy: ArrayMesh): void {
    super[COPY_TO](copy);
    store(copy, 'blend_shape_mode', this.blend_shape_mode);
    copy.#surfaces = [...this.#surfaces];
    copy.#names = [...this.#names];
    copy.#shape_names = [...this.#shape_names];
    copy[SURFACE_MATERIALS] = [...this[SURFACE_MATERIALS]];
    copy[MESH_DATA].invalidate();
  }

  override [GET](name: string): unknown {
    const [, index, part] = SURFACE_PROPERTY.exec(name) ?? [];
    if (!this.#surfaces[+index]) return super[GET](name);
    return part === 'name' ? this.#names[+index] : this.surface_get_material(+index);
  }

  override [SET](name: string, value: unknown): boolean {
    const [, index, part] = SURFACE_PROPERTY.exec(name) ?? [];
    if (!this.#surfaces[+index]) return super[SET](name, value);
    if (part === 'name') this.surface_set_name(+index, String(value));
    else this.surface_set_material(+index, value as Material | null);
    return true;
  }

  override [PROPERTY_CHANGED](name: string): void {
    if (name === 'blend_shape_mode') {
      const sign = this.blend_shape_mode === Mesh.BLEND_SHAPE_MODE_NORMALIZED ? -1 : 1;
      this.#surfaces = this.#surfaces.map((surface) => ({
        ...surface,
        blend_shapes: surface.blend_shapes?.map((shape) => shift_shape(shape, surface, sign)),
      }));
    }
    super[PROPERTY_CHANGED](name);
  }

  #checked(surface: SurfaceData | string, given: readonly (readonly SurfaceArray[])[]): SurfaceData | string {
    if (typeof surface === 'string') return surface;
    const wanted = this.#shape_names.length;
    if (given.length !== wanted) return `The mesh has ${wanted} blend shapes, and ${given.length} were given.`;
    const blend_shapes: BlendShapeData[] = [];
    for (const arrays of given) {
      const shape = shape_of(arrays, surface);
      if (!shape) return `Blend shape ${blend_shapes.length} must have as many vertices as the surface.`;
      const whole = this.blend_shape_mode === Mesh.BLEND_SHAPE_MODE_NORMALIZED;
      blend_shapes.push(whole ? shift_shape(shape, surface, -1) : shape);
    }
    return wanted ? { ...surface, blend_shapes } : surface;
  }

  #remove(start: number, count: number): void {
    for (const list of [this.#surfaces, this.#names, this[SURFACE_MATERIALS]]) list.splice(start, count);
    mesh_changed(this);
  }

  #shapes_can_change(): boolean {
    if (this.#surfaces.length) push_error(`Set up the blend shapes of ${this[DESCRIBE]()} before adding surfaces.`);
    return !this.#surfaces.length;
  }

  #has_shape(index: int): boolean {
    const found = index in this.#shape_names;
    if (!found) push_error(`There is no blend shape ${index}: ${this[DESCRIBE]()} has ${this.#shape_names.length}.`);
    return found;
  }

  #free_shape_name(wanted: string, index: int): string {
    let name = wanted;
    for (let count = 2; ![-1, index].includes(this.#shape_names.indexOf(name)); count++) name = `${wanted} ${count}`;
    return name;
  }
}
