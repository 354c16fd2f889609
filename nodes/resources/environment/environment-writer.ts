import { Basis } from '../../../engine/math/basis.ts';
import type { Color } from '../../../engine/math/color.ts';
import { type EnvironmentData, environment_feature, MATERIAL_DATA } from '../../../renderer/index.ts';
import type { Environment } from './environment.ts';

const BG_COLOR = 1;
const BG_SKY = 2;
const FROM_BACKGROUND = 0;
const DISABLED = 1;
const AMBIENT_FROM_SKY = 3;
const REFLECTION_FROM_SKY = 2;
const AGX = 4;

/** A colour as linear light. */
export function light_of(color: Color, energy: number): [number, number, number] {
  const { r, g, b } = color.srgb_to_linear();
  return [r * energy, g * energy, b * energy];
}

function sky_of(from: Environment): EnvironmentData['sky'] {
  const { sky, ambient_light_source: ambient, reflected_light_source: reflected } = from;
  if (!sky?.sky_material) return null;
  const is_background = from.background_mode === BG_SKY;
  const gives_ambient = ambient === AMBIENT_FROM_SKY || (ambient === FROM_BACKGROUND && is_background);
  const { x, y, z } = Basis.from_euler(from.sky_rotation).transposed();
  return {
    material: sky.sky_material[MATERIAL_DATA],
    radiance_size: 32 << Math.min(Math.max(sky.radiance_size, 0), 6),
    realtime: sky.process_mode === 3,
    basis: [x, y, z].flatMap((column) => [column.x, column.y, column.z]),
    energy: from.background_energy_multiplier,
    fov: from.sky_custom_fov,
    is_background,
    ambient_share: gives_ambient ? Math.min(Math.max(from.ambient_light_sky_contribution, 0), 1) : 0,
    reflects: reflected === REFLECTION_FROM_SKY || (reflected === FROM_BACKGROUND && is_background),
  };
}

function fog_of(from: Environment): EnvironmentData['fog'] {
  if (!from.fog_enabled) return null;
  return {
    color: light_of(from.fog_light_color, from.fog_light_energy),
    density: from.fog_density,
    depth: from.fog_mode === 1 ? [from.fog_depth_begin, from.fog_depth_end, from.fog_depth_curve] : null,
    height: from.fog_height,
    height_density: from.fog_height_density,
    sun_scatter: from.fog_sun_scatter,
    aerial_perspective: from.fog_aerial_perspective,
    sky_affect: from.fog_sky_affect,
  };
}

function ambient_of(from: Environment): EnvironmentData['ambient'] {
  const source = from.ambient_light_source;
  if (source === DISABLED) return [0, 0, 0];
  if (source === FROM_BACKGROUND && from.background_mode !== BG_SKY) return null;
  return light_of(from.ambient_light_color, from.ambient_light_energy);
}

/** Brings an environment's render data up to date. */
export function write_environment(from: Environment, data: EnvironmentData): void {
  const mode = from.background_mode;
  data.background = mode === BG_SKY ? [0, 0, 0] : null;
  if (mode === BG_COLOR) data.background = light_of(from.background_color, from.background_energy_multiplier);
  data.ambient = ambient_of(from);
  data.sky = sky_of(from);
  data.fog = fog_of(from);
  data.tone_mapper = from.tonemap_mode;
  data.exposure = from.tonemap_exposure;
  data.white = from.tonemap_mode === AGX ? Math.max(from.tonemap_agx_white, 2) : Math.max(from.tonemap_white, 1);
  data.agx_contrast = from.tonemap_agx_contrast;
  data.adjustments = from.adjustment_enabled
    ? [from.adjustment_brightness, from.adjustment_contrast, from.adjustment_saturation]
    : null;
  data.features = [environment_feature];
  data.version++;
}
