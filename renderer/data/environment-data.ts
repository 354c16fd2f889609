import type { FeatureFactory } from '../passes/render-feature.ts';
import type { MaterialData } from './material-data.ts';

type Rgb = [number, number, number];

/** A sky: a material whose program defines `fn sky` over `shaders/sky.wgsl`. */
export interface SkyData {
  readonly material: MaterialData;
  /** The side of each face of the cube that lights the scene. */
  readonly radiance_size: number;
  /** Whether that cube follows a changing sky on every frame. */
  readonly realtime: boolean;
  /** World to sky space, by columns. */
  readonly basis: readonly number[];
  readonly energy: number;
  /** The vertical field of view that it is drawn with, in degrees; 0 for the camera's. */
  readonly fov: number;
  readonly is_background: boolean;
  /** Its share of the ambient light, from 0 to 1. */
  readonly ambient_share: number;
  readonly reflects: boolean;
}

export interface FogData {
  readonly color: Rgb;
  readonly density: number;
  /** Where it begins and ends, and its curve; null for exponential fog. */
  readonly depth: Rgb | null;
  readonly height: number;
  readonly height_density: number;
  readonly sun_scatter: number;
  readonly aerial_perspective: number;
  readonly sky_affect: number;
}

/** What surrounds a scene. Colours are linear, with their energy multiplied in. Raise `version` after any change. */
export class EnvironmentData {
  /** Null shows the viewport's clear colour. */
  background: Rgb | null = null;
  /** Null takes the background's colour. */
  ambient: Rgb | null = null;
  sky: SkyData | null = null;
  fog: FogData | null = null;
  /** One of `Environment.TONE_MAPPER_*`. */
  tone_mapper = 0;
  exposure = 1;
  white = 1;
  agx_contrast = 1.25;
  /** Brightness, contrast and saturation. */
  adjustments: Rgb | null = null;
  /** What draws all but the two colours. The core does not import it. */
  features: readonly FeatureFactory[] = [];
  version = 0;
}
