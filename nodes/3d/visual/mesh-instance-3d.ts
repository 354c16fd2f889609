import { push_error } from '../../../engine/log.ts';
import { AABB } from '../../../engine/math/aabb.ts';
import type { float, int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { DESCRIBE, GET, PROPERTY_CHANGED, PROPERTY_LIST, SET, VALUES } from '../../../engine/object/hooks.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { type PartialPropertyInfo, storage_property } from '../../../engine/object/property-info.ts';
import type { RefCounted } from '../../../engine/object/ref-counted.ts';
import { checked_value } from '../../../engine/object/stored-property.ts';
import { TYPE_FLOAT, TYPE_OBJECT } from '../../../engine/variant/variant-type.ts';
import { MATERIAL_DATA, MESH_DATA, type RenderScene } from '../../../renderer/index.ts';
import type { Material } from '../../resources/materials/material.ts';
import type { ArrayMesh } from '../../resources/meshes/array-mesh.ts';
import type { Mesh } from '../../resources/meshes/mesh.ts';
import { collision_makers } from '../../resources/meshes/mesh-collision.ts';
import type { Skin } from '../../resources/skin.ts';
import { SPATIAL } from '../transform-store.ts';
import { GeometryInstance3D, SET_MESH } from './geometry-instance-3d.ts';
import { MeshPose } from './mesh-pose.ts';
import { ENTER_SCENE, EXIT_SCENE } from './visual-instance-3d.ts';

const OVERRIDE = 'surface_material_override/';
const SHAPE = 'blend_shapes/';

const MEMBERS = {
  /** What it draws. */
  mesh: property.object<Mesh>('Mesh'),
  /** Ties the mesh's bone indices to the skeleton's bones. Without one, they are the skeleton's own, at rest. */
  skin: property.object<Skin>('Skin'),
  /** The `Skeleton3D` that moves the mesh. */
  skeleton: property.node_path().named('get_skeleton_path', 'set_skeleton_path'),
};

export interface MeshInstance3D extends Members<typeof MEMBERS> {}

/** Draws a `Mesh`. Nodes that share a mesh and a material are drawn together, with no work on your part. */
export class MeshInstance3D extends GeometryInstance3D {
  static {
    bind_class(MeshInstance3D, 'MeshInstance3D', MEMBERS);
  }

  #mesh: Mesh | null = null;
  #overrides: (Material | null)[] | null = null;
  #pose: MeshPose | null = null;

  get mesh(): Mesh | null {
    return this.#mesh;
  }

  set mesh(mesh: Mesh | null) {
    if (mesh === this.#mesh) return;
    this.#mesh = mesh?.[MESH_DATA] ? mesh : checked_value(this, 'mesh', mesh);
    this[SET_MESH](this.#mesh?.[MESH_DATA] ?? null);
    if (this.#overrides && this.#mesh) this.#overrides.length = this.#mesh.get_surface_count();
    if (this.#pose) this.#send_pose();
  }

  override get_aabb(): AABB {
    return this.#mesh?.get_aabb() ?? new AABB();
  }

  /** Stands for the RID of what it draws: the mesh. */
  get_base(): Mesh | null {
    return this.#mesh;
  }

  /** Adds a `StaticBody3D` child that collides with the mesh's triangles. Needs physics. */
  create_trimesh_collision(): void {
    collision_makers().add_static_body(this, this.#mesh?.create_trimesh_shape() ?? null);
  }

  /** Adds a `StaticBody3D` child that collides with the mesh's hull; see `Mesh.create_convex_shape`. Needs physics. */
  create_convex_collision(clean: boolean = true, simplify: boolean = false): void {
    collision_makers().add_static_body(this, this.#mesh?.create_convex_shape(clean, simplify) ?? null);
  }

  /** The number of the mesh's surfaces. */
  get_surface_override_material_count(): int {
    return this.#mesh?.get_surface_count() ?? 0;
  }

  /** The material that this node gives a surface, or null. */
  get_surface_override_material(surface: int): Material | null {
    return this.#has_surface(surface) ? (this.#overrides?.[surface] ?? null) : null;
  }

  /** Draws one surface with this material instead of the mesh's own. */
  set_surface_override_material(surface: int, material: Material | null): void {
    if (!this.#has_surface(surface)) return;
    this.#overrides ??= [];
    this.#overrides[surface] = material?.[MATERIAL_DATA]
      ? material
      : checked_value(this, 'material_override', material);
    this.#send_overrides();
  }

  /** The material that a surface is drawn with: `material_override`, the surface's override, or the mesh's own. */
  get_active_material(surface: int): Material | null {
    if (this.material_override) return this.material_override;
    if (!this.#has_surface(surface)) return null;
    return this.#overrides?.[surface] ?? this.#mesh?.surface_get_material(surface) ?? null;
  }

  /** The skin as it is in use on the skeleton, or null. */
  get_skin_reference(): RefCounted | null {
    return this.#pose?.binding?.reference ?? null;
  }

  /** The number of the mesh's blend shapes. */
  get_blend_shape_count(): int {
    return (this.#mesh as Partial<ArrayMesh> | null)?.get_blend_shape_count?.() ?? 0;
  }

  /** The index of a blend shape, or -1. */
  find_blend_shape_by_name(name: string): int {
    return this.#shape_names().indexOf(name);
  }

  /** A blend shape's weight. */
  get_blend_shape_value(blend_shape_idx: int): float {
    return this.#has_shape(blend_shape_idx) ? (this.#pose?.exact_weights[blend_shape_idx] ?? 0) : 0;
  }

  /** Sets a blend shape's weight. It is also the property `blend_shapes/<name>`. */
  set_blend_shape_value(blend_shape_idx: int, value: float): void {
    if (!this.#has_shape(blend_shape_idx)) return;
    const { weights, exact_weights } = this.#pose ?? this.#send_pose();
    weights.reserve(this.get_blend_shape_count());
    weights.values[blend_shape_idx] = exact_weights[blend_shape_idx] = value;
    weights.send();
  }

  override [ENTER_SCENE](scene: RenderScene, id: int): void {
    super[ENTER_SCENE](scene, id);
    if (this.#overrides) this.#send_overrides();
    if (this.#pose || this[VALUES]?.skeleton) this.#send_pose();
  }

  override [EXIT_SCENE](scene: RenderScene, id: int): void {
    super[EXIT_SCENE](scene, id);
    this.#pose?.detach();
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === 'skin' || name === 'skeleton') this.#send_pose();
  }

  override [GET](name: string): unknown {
    const surface = this.#surface_named(name);
    if (surface >= 0) return this.get_surface_override_material(surface);
    const shape = this.#shape_named(name);
    return shape >= 0 ? this.get_blend_shape_value(shape) : super[GET](name);
  }

  override [SET](name: string, value: unknown): boolean {
    const surface = this.#surface_named(name);
    const shape = this.#shape_named(name);
    if (surface >= 0) this.set_surface_override_material(surface, value as Material | null);
    else if (shape >= 0) this.set_blend_shape_value(shape, Number(value));
    return surface >= 0 || shape >= 0 || super[SET](name, value);
  }

  override [PROPERTY_LIST](): PartialPropertyInfo[] {
    const length = this.get_surface_override_material_count();
    return [
      ...super[PROPERTY_LIST](),
      ...this.#shape_names().map((name) => storage_property(SHAPE + name, TYPE_FLOAT)),
      ...Array.from({ length }, (_, surface) => storage_property(OVERRIDE + surface, TYPE_OBJECT)),
    ];
  }

  #shape_names(): string[] {
    const mesh = this.#mesh as ArrayMesh;
    return Array.from({ length: this.get_blend_shape_count() }, (_, index) => mesh.get_blend_shape_name(index));
  }

  #shape_named(name: string): int {
    return name.startsWith(SHAPE) ? this.find_blend_shape_by_name(name.slice(SHAPE.length)) : -1;
  }

  #surface_named(name: string): int {
    const surface = name.startsWith(OVERRIDE) ? Number(name.slice(OVERRIDE.length)) : -1;
    return surface >= 0 && surface < this.get_surface_override_material_count() ? surface : -1;
  }

  #has_surface(surface: int): boolean {
    return this.#has('surface', surface, this.get_surface_override_material_count());
  }

  #has_shape(shape: int): boolean {
    return this.#has('blend shape', shape, this.get_blend_shape_count());
  }

  #has(kind: string, index: int, count: int): boolean {
    if (index >= 0 && index < count) return true;
    const reason = this.#mesh ? `its mesh has ${count}` : 'set its mesh first';
    push_error(`There is no ${kind} ${index} in ${this[DESCRIBE]()}: ${reason}.`);
    return false;
  }

  #send_overrides(): void {
    const { scene, instance } = this[SPATIAL];
    if (!scene) return;
    scene.edit_options(instance).surface_materials =
      this.#overrides?.map((held) => held?.[MATERIAL_DATA] ?? null) ?? [];
  }

  #send_pose(): MeshPose {
    const { scene, instance } = this[SPATIAL];
    this.#pose ??= new MeshPose();
    this.#pose.detach();
    this.#pose.weights.reserve(this.get_blend_shape_count());
    if (scene) this.#pose.attach(scene, instance, this.get_node_or_null(this.skeleton), this.skin);
    return this.#pose;
  }
}
