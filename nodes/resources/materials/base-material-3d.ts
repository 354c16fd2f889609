import { COPY_TO, type Resource } from '../../../engine/io/resource.ts';
import { push_error } from '../../../engine/log.ts';
import type { int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { CLASS_INFO, PROPERTY_CHANGED } from '../../../engine/object/hooks.ts';
import type { Members } from '../../../engine/object/members.ts';
import { TYPE_COLOR, TYPE_FLOAT, TYPE_VECTOR3 } from '../../../engine/variant/variant-type.ts';
import type { MaterialData } from '../../../renderer/index.ts';
import type { Texture2D } from '../textures/texture-2d.ts';
import { BaseMaterialConstants } from './base-material-constants.ts';
import { BASE_MATERIAL_MEMBERS } from './base-material-members.ts';
import { BUILD_MATERIAL } from './material.ts';
import { FEATURES, FLAGS, TEXTURES } from './numbered-properties.ts';
import { write_state, write_uniforms } from './standard-state.ts';
import { MAPPINGS, type TextureMapping } from './texture-mapping.ts';

export interface BaseMaterial3D extends Members<typeof BASE_MATERIAL_MEMBERS> {}

/** A physically based material that is set up through properties. See `StandardMaterial3D` and `ORMMaterial3D`. */
export class BaseMaterial3D extends BaseMaterialConstants {
  static {
    bind_class(BaseMaterial3D, 'BaseMaterial3D', BASE_MATERIAL_MEMBERS, { abstract: true });
  }

  [MAPPINGS]: Readonly<Record<string, TextureMapping>> | null = null;
  /** Whether more than numbers changed since the last build. */
  #reshaped = true;

  /** One of the `FEATURE_*` switches. */
  get_feature(feature: int): boolean {
    return exists(FEATURES, feature, 'FEATURE') && this[FEATURES[feature]];
  }

  /** Sets one of the `FEATURE_*` switches. */
  set_feature(feature: int, enable: boolean): void {
    if (exists(FEATURES, feature, 'FEATURE')) this[FEATURES[feature]] = enable;
  }

  /** One of the `FLAG_*` switches. */
  get_flag(flag: int): boolean {
    return exists(FLAGS, flag, 'FLAG') && this[FLAGS[flag]];
  }

  /** Sets one of the `FLAG_*` switches. */
  set_flag(flag: int, enable: boolean): void {
    if (exists(FLAGS, flag, 'FLAG')) this[FLAGS[flag]] = enable;
  }

  /** One of the `TEXTURE_*` maps. */
  get_texture(param: int): Texture2D | null {
    return exists(TEXTURES, param, 'TEXTURE') ? this[TEXTURES[param]] : null;
  }

  /** Sets one of the `TEXTURE_*` maps. */
  set_texture(param: int, texture: Texture2D | null): void {
    if (exists(TEXTURES, param, 'TEXTURE')) this[TEXTURES[param]] = texture;
  }

  override [BUILD_MATERIAL](data: MaterialData): void {
    write_uniforms(this, data);
    if (!this.#reshaped) return;
    this.#reshaped = false;
    super[BUILD_MATERIAL](data);
    write_state(this, data, this[CLASS_INFO].name === 'ORMMaterial3D');
  }

  override [COPY_TO](copy: Resource): void {
    super[COPY_TO](copy);
    (copy as BaseMaterial3D)[MAPPINGS] = this[MAPPINGS];
  }

  override [PROPERTY_CHANGED](name: string): void {
    const type = this[CLASS_INFO].properties.get(name)?.type;
    this.#reshaped ||= type !== TYPE_FLOAT && type !== TYPE_COLOR && type !== TYPE_VECTOR3;
    super[PROPERTY_CHANGED](name);
  }
}

function exists(names: readonly string[], index: int, prefix: string): boolean {
  if (!names[index]) push_error(`${index} is not one of BaseMaterial3D.${prefix}_*.`);
  return index in names;
}
