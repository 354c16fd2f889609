import { bind_class } from '../../../engine/object/bind-class.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { type MaterialData, PANORAMA_SKY, TEXTURE_DATA } from '../../../renderer/index.ts';
import { BUILD_MATERIAL, Material } from '../materials/material.ts';
import type { Texture2D } from '../textures/texture-2d.ts';

const MEMBERS = {
  /** An equirectangular picture, such as a `.hdr` file. */
  panorama: property.object<Texture2D>('Texture2D'),
  /** While false, its pixels show as squares. */
  filter: property.bool(true).named('is_filtering_enabled', 'set_filtering_enabled'),
  /** Multiplies the picture. */
  energy_multiplier: property.float(1),
};

export interface PanoramaSkyMaterial extends Members<typeof MEMBERS> {}

/** A sky from a picture of all directions. */
export class PanoramaSkyMaterial extends Material {
  static {
    bind_class(PanoramaSkyMaterial, 'PanoramaSkyMaterial', MEMBERS);
  }

  override [BUILD_MATERIAL](data: MaterialData): void {
    super[BUILD_MATERIAL](data);
    data.program = PANORAMA_SKY;
    data.textures = [this.panorama?.[TEXTURE_DATA] ?? null];
    data.samplers = [{ filter: this.filter ? 3 : 2, wrap_u: 'repeat', wrap_v: 'clamp-to-edge' }];
    data.uniforms = Float32Array.of(this.energy_multiplier, 0, 0, 0);
  }
}
