import { Basis } from '../../engine/math/basis.ts';
import { Color } from '../../engine/math/color.ts';
import { Transform3D } from '../../engine/math/transform-3d.ts';
import { Vector3 } from '../../engine/math/vector3.ts';
import type { int } from '../../engine/numbers.ts';
import { is_instance_valid } from '../../engine/object/lifetime.ts';
import type { ShapeData } from '../../engine/physics/shape-data.ts';
import { MATERIAL_DATA, MESH_DATA, type RenderScene } from '../../renderer/index.ts';
import type { Node3D } from '../3d/node-3d.ts';
import { write_transform } from '../3d/transform-values.ts';
import type { Node } from '../main/node.ts';
import { StandardMaterial3D } from '../resources/materials/standard-material-3d.ts';
import type { Mesh } from '../resources/meshes/mesh.ts';
import { RENDER_SCENE } from '../resources/world-3d.ts';
import { CollisionObject3D, SHAPE_OWNERS } from './collision-object-3d.ts';
import { RayCast3D } from './queries/ray-cast-3d.ts';
import { ShapeCast3D } from './queries/shape-cast-3d.ts';
import { geometry_of } from './shapes/shape-3d.ts';
import { line_mesh, outline_of } from './shapes/shape-outline.ts';

/** Godot's colour for collision shapes, made opaque. */
const SHAPE_COLOR = /* @__PURE__ */ new Color(0, 0.6, 0.7);
const DISABLED_COLOR = /* @__PURE__ */ new Color(0.5, 0.5, 0.5);
const HIT_COLOR = /* @__PURE__ */ new Color(1, 0, 0);
/** The line of every cast, which its transform stretches. */
const UNIT_LINE: ShapeData = { kind: 'ray', length: 1, slides: false };

/** Draws the outlines of shapes and casts while `debug_collisions_hint` is on. It walks the tree every frame. */
export class DebugView {
  readonly #meshes = new WeakMap<ShapeData, Mesh>();
  readonly #materials = new Map<string, StandardMaterial3D>();
  /** The render instances of each scene, and how many of them this frame has used. */
  readonly #pools = new Map<RenderScene, { ids: int[]; used: int }>();
  readonly #rows = new Float64Array(12);

  /** Brings the outlines up to date; a null `root` takes them away. */
  update(root: Node | null): void {
    if (!root && this.#pools.size === 0) return;
    if (root) this.#visit(root);
    for (const [scene, pool] of this.#pools) {
      for (const id of pool.ids.splice(pool.used)) scene.free_instance(id);
      if (pool.used === 0) this.#pools.delete(scene);
      pool.used = 0;
    }
  }

  #visit(node: Node): void {
    if (node instanceof CollisionObject3D && node.is_visible_in_tree()) {
      for (const { group, shape } of node[SHAPE_OWNERS].entries) {
        const chosen = is_instance_valid(group.owner) ? group.owner.get('debug_color') : null;
        const color = chosen instanceof Color && chosen.a > 0 ? chosen : SHAPE_COLOR;
        this.#draw(node, geometry_of(shape), group.transform, group.disabled ? DISABLED_COLOR : color);
      }
    } else if (
      (node instanceof RayCast3D || node instanceof ShapeCast3D) &&
      node.enabled &&
      node.is_visible_in_tree()
    ) {
      const chosen = node.debug_shape_custom_color;
      const color = node.is_colliding() ? HIT_COLOR : chosen.equals(Color.BLACK) ? SHAPE_COLOR : chosen;
      this.#draw(node, UNIT_LINE, new Transform3D(Basis.IDENTITY.with_z(node.target_position), Vector3.ZERO), color);
      if (node instanceof ShapeCast3D && node.shape) {
        const reached = node.target_position.mul(node.get_closest_collision_safe_fraction());
        this.#draw(node, geometry_of(node.shape), Transform3D.IDENTITY.translated(reached), color);
      }
    }
    for (const child of node.get_children(true)) this.#visit(child);
  }

  #draw(node: Node3D, data: ShapeData, local: Transform3D, color: Color): void {
    const scene = node.get_world_3d()?.[RENDER_SCENE];
    if (!scene) return;
    const pool = this.#pools.get(scene) ?? { ids: [], used: 0 };
    this.#pools.set(scene, pool);
    pool.ids[pool.used] ??= scene.create_instance();
    const id = pool.ids[pool.used++];
    const mesh = this.#meshes.get(data) ?? line_mesh(outline_of(data));
    this.#meshes.set(data, mesh);
    write_transform(this.#rows, 0, node.global_transform.mul(local));
    scene.set_mesh(id, mesh[MESH_DATA]);
    scene.set_material_override(id, this.#material(color)[MATERIAL_DATA]);
    scene.set_shadow_casting(id, 0);
    scene.set_transform(id, this.#rows, 0);
  }

  #material(color: Color): StandardMaterial3D {
    const key = color.to_html(false);
    let material = this.#materials.get(key);
    if (!material) {
      material = new StandardMaterial3D();
      material.shading_mode = StandardMaterial3D.SHADING_MODE_UNSHADED;
      material.albedo_color = color;
      this.#materials.set(key, material);
    }
    return material;
  }
}
