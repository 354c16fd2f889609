import { Color } from '../../../engine/math/color.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { type MaterialData, PROCEDURAL_SKY, TEXTURE_DATA } from '../../../renderer/index.ts';
import { BUILD_MATERIAL, Material } from '../materials/material.ts';
import type { Texture2D } from '../textures/texture-2d.ts';
import { light_of } from './environment-writer.ts';

const HORIZON = new Color(0.6463, 0.6558, 0.6708);

const MEMBERS = {
  /** The colour straight up. */
  sky_top_color: property.value(new Color(0.385, 0.454, 0.55)),
  /** The colour just above the horizon. */
  sky_horizon_color: property.value(HORIZON),
  /** How far up the horizon's colour reaches. */
  sky_curve: property.float(0.15),
  /** Multiplies the upper half. */
  sky_energy_multiplier: property.float(1),
  /** A panorama, of clouds or stars, added to the upper half. */
  sky_cover: property.object<Texture2D>('Texture2D'),
  /** Multiplies that panorama. */
  sky_cover_modulate: property.value(new Color(1, 1, 1)),
  /** The colour straight down. */
  ground_bottom_color: property.value(new Color(0.2, 0.169, 0.133)),
  /** The colour just below the horizon. */
  ground_horizon_color: property.value(HORIZON),
  /** How far down that colour reaches. */
  ground_curve: property.float(0.02),
  /** Multiplies the lower half. */
  ground_energy_multiplier: property.float(1),
  /** How far a sun's halo reaches, in degrees. */
  sun_angle_max: property.float(30),
  /** How slowly the halo fades. */
  sun_curve: property.float(0.15),
  /** Dithers the gradient, to hide bands. */
  use_debanding: property.bool(true),
  /** Multiplies the whole sky. */
  energy_multiplier: property.float(1),
};

export interface ProceduralSkyMaterial extends Members<typeof MEMBERS> {}

/** A sky of two gradients, with a sun for each of the first four directional lights. */
export class ProceduralSkyMaterial extends Material {
  static {
    bind_class(ProceduralSkyMaterial, 'ProceduralSkyMaterial', MEMBERS);
  }

  override [BUILD_MATERIAL](data: MaterialData): void {
    super[BUILD_MATERIAL](data);
    const { sky_energy_multiplier: above, ground_energy_multiplier: below, sky_cover_modulate: cover } = this;
    data.program = PROCEDURAL_SKY[Number(this.use_debanding)];
    data.textures = [this.sky_cover?.[TEXTURE_DATA] ?? null];
    data.samplers = [{ filter: 1, wrap_u: 'repeat', wrap_v: 'clamp-to-edge' }];
    // The powers are Godot's, which gives its curves their look.
    data.uniforms = Float32Array.from([
      ...[...light_of(this.sky_top_color, above), 0.6 / Math.max(this.sky_curve, 1e-4)],
      ...[...light_of(this.sky_horizon_color, above), 1.6 / Math.max(this.sun_curve, 1e-4) ** 1.4],
      ...[...light_of(this.ground_bottom_color, below), 0.6 / Math.max(this.ground_curve, 1e-4)],
      ...[...light_of(this.ground_horizon_color, below), Math.cos((this.sun_angle_max * Math.PI) / 180)],
      ...[...light_of(cover, cover.a * above), this.energy_multiplier],
    ]);
  }
}
