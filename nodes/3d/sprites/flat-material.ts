import type { Members } from '../../../engine/object/members.ts';
import { WeakCache } from '../../../engine/weak-cache.ts';
import { MATERIAL_DATA, type MaterialData } from '../../../renderer/index.ts';
import { StandardMaterial3D } from '../../resources/materials/standard-material-3d.ts';
import type { Texture2D } from '../../resources/textures/texture-2d.ts';
import type { FLAT_MEMBERS } from './flat-members.ts';

/** The `TRANSPARENCY_*` for each `ALPHA_CUT_*`. */
const TRANSPARENCIES = [1, 2, 4, 3];

const materials = /* @__PURE__ */ new WeakCache<FlatMaterial>();

export interface FlatMaterial {
  /** Equal for equal materials. */
  readonly key: string;
  readonly data: MaterialData;
}

/** The material that every sprite or label with these settings shares. Hold the result for as long as it is drawn. */
export function flat_material(
  node: Members<typeof FLAT_MEMBERS>,
  texture: Texture2D,
  extra: Partial<StandardMaterial3D>,
): FlatMaterial {
  const settings = {
    transparency: TRANSPARENCIES[node.alpha_cut] ?? 1,
    shading_mode: Number(node.shaded),
    cull_mode: node.double_sided ? 2 : 0,
    billboard_mode: node.billboard,
    billboard_keep_scale: node.billboard !== 0,
    no_depth_test: node.no_depth_test,
    fixed_size: node.fixed_size,
    alpha_scissor_threshold: node.alpha_scissor_threshold,
    alpha_hash_scale: node.alpha_hash_scale,
    alpha_antialiasing_mode: node.alpha_antialiasing_mode,
    alpha_antialiasing_edge: node.alpha_antialiasing_edge,
    texture_filter: node.texture_filter,
    render_priority: node.render_priority,
    vertex_color_use_as_albedo: true,
    vertex_color_is_srgb: true,
    texture_repeat: false,
    ...extra,
  };
  const key = `${texture.get_instance_id()} ${Object.values(settings)}`;
  return materials.get(key, () => {
    const material = Object.assign(new StandardMaterial3D(), settings, { albedo_texture: texture });
    return { key, data: material[MATERIAL_DATA] };
  });
}
