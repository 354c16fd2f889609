import type { int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { GET, PROPERTY_LIST, SET } from '../../../engine/object/hooks.ts';
import type { Members } from '../../../engine/object/members.ts';
import { type PartialPropertyInfo, storage_property } from '../../../engine/object/property-info.ts';
import { checked_value } from '../../../engine/object/stored-property.ts';
import { MATERIAL_DATA, type MeshData, type RenderScene } from '../../../renderer/index.ts';
import type { Material } from '../../resources/materials/material.ts';
import { custom_bounds_of } from '../../resources/meshes/mesh.ts';
import { SPATIAL } from '../transform-store.ts';
import { GEOMETRY_INSTANCE_MEMBERS } from './geometry-instance-members.ts';
import { InstanceParameters } from './instance-parameters.ts';
import { ENTER_SCENE, EXIT_SCENE, SEND_PROPERTIES, VisualInstance3D } from './visual-instance-3d.ts';

/** `[SET_MESH](data)`: what a subclass has drawn, in the tree or out of it. */
export const SET_MESH: unique symbol = Symbol('set_mesh');

const PARAMETER = 'instance_shader_parameters/';

export interface GeometryInstance3D extends Members<typeof GEOMETRY_INSTANCE_MEMBERS> {}

/** A node that draws surfaces. */
export class GeometryInstance3D extends VisualInstance3D {
  static {
    bind_class(GeometryInstance3D, 'GeometryInstance3D', GEOMETRY_INSTANCE_MEMBERS);
  }

  /** Casts no shadow. */
  static readonly SHADOW_CASTING_SETTING_OFF = 0;
  /** The sides that are drawn cast shadows. */
  static readonly SHADOW_CASTING_SETTING_ON = 1;
  /** Both sides cast shadows. */
  static readonly SHADOW_CASTING_SETTING_DOUBLE_SIDED = 2;
  /** Casts shadows, and is not drawn. */
  static readonly SHADOW_CASTING_SETTING_SHADOWS_ONLY = 3;
  /** Left out of Godot's global illumination. */
  static readonly GI_MODE_DISABLED = 0;
  /** Baked into Godot's global illumination. */
  static readonly GI_MODE_STATIC = 1;
  /** Followed by Godot's global illumination. */
  static readonly GI_MODE_DYNAMIC = 2;
  /** The usual lightmap density. */
  static readonly LIGHTMAP_SCALE_1X = 0;
  /** Twice that. */
  static readonly LIGHTMAP_SCALE_2X = 1;
  /** Four times that. */
  static readonly LIGHTMAP_SCALE_4X = 2;
  /** Eight times that. */
  static readonly LIGHTMAP_SCALE_8X = 3;
  /** The number of lightmap densities. */
  static readonly LIGHTMAP_SCALE_MAX = 4;
  /** Appears and vanishes at once. */
  static readonly VISIBILITY_RANGE_FADE_DISABLED = 0;
  /** Unsupported. */
  static readonly VISIBILITY_RANGE_FADE_SELF = 1;
  /** Unsupported. */
  static readonly VISIBILITY_RANGE_FADE_DEPENDENCIES = 2;

  #mesh: MeshData | null = null;
  #material: Material | null = null;
  #parameters: InstanceParameters | null = null;

  get material_override(): Material | null {
    return this.#material;
  }

  set material_override(material: Material | null) {
    this.#material = material?.[MATERIAL_DATA] ? material : checked_value(this, 'material_override', material);
    const { scene, instance } = this[SPATIAL];
    scene?.set_material_override(instance, this.#material?.[MATERIAL_DATA] ?? null);
  }

  /** The value that was set for an `@instance` uniform, or null. */
  get_instance_shader_parameter(name: string): unknown {
    return this.#parameters?.given.get(name) ?? null;
  }

  /** Sets an `@instance` uniform for this node alone, without splitting its batch. Null gives it its default again. */
  set_instance_shader_parameter(name: string, value: unknown): void {
    if (!this.#parameters) {
      this.#parameters = new InstanceParameters();
      const { scene, instance } = this[SPATIAL];
      if (scene) this.#parameters.attach(scene, instance);
    }
    this.#parameters.set(name, value ?? null);
  }

  [SET_MESH](mesh: MeshData | null): void {
    this.#mesh = mesh;
    const { scene, instance } = this[SPATIAL];
    scene?.set_mesh(instance, mesh);
  }

  override [ENTER_SCENE](scene: RenderScene, id: int): void {
    scene.set_mesh(id, this.#mesh);
    if (this.#material) scene.set_material_override(id, this.#material[MATERIAL_DATA]);
    this.#parameters?.attach(scene, id);
  }

  override [EXIT_SCENE](_scene: RenderScene, _id: int): void {
    this.#parameters?.detach();
  }

  override [SEND_PROPERTIES](scene: RenderScene, id: int): void {
    super[SEND_PROPERTIES](scene, id);
    scene.set_shadow_casting(id, this.cast_shadow);
    const options = scene.edit_options(id);
    options.overlay = this.material_overlay?.[MATERIAL_DATA] ?? null;
    options.transparency = Math.min(Math.max(this.transparency, 0), 1);
    options.cull_margin = this.extra_cull_margin;
    options.bounds = custom_bounds_of(this.custom_aabb);
    options.sorting_offset = this.sorting_offset;
    options.sort_by_origin = !this.sorting_use_aabb_center;
    options.range_begin = this.visibility_range_begin;
    options.range_end = this.visibility_range_end;
  }

  override [GET](name: string): unknown {
    return name.startsWith(PARAMETER)
      ? this.get_instance_shader_parameter(name.slice(PARAMETER.length))
      : super[GET](name);
  }

  override [SET](name: string, value: unknown): boolean {
    if (!name.startsWith(PARAMETER)) return super[SET](name, value);
    this.set_instance_shader_parameter(name.slice(PARAMETER.length), value);
    return true;
  }

  override [PROPERTY_LIST](): PartialPropertyInfo[] {
    const names = [...(this.#parameters?.given.keys() ?? [])];
    return [...super[PROPERTY_LIST](), ...names.map((name) => storage_property(PARAMETER + name))];
  }
}
