/** How a light casts shadows. The fields are `Light3D`'s; the last five are for a directional light. */
export interface ShadowData {
  readonly bias: number;
  readonly normal_bias: number;
  readonly opacity: number;
  readonly blur: number;
  readonly reverse_cull: boolean;
  readonly caster_mask: number;
  /** Where each cascade but the last ends, as a share of `distance`. */
  readonly splits: readonly number[];
  readonly blend_splits: boolean;
  readonly distance: number;
  readonly fade_start: number;
  readonly pancake: number;
}

/** A light. It shines along -Z of its instance, and takes that instance's visibility and layers. */
export class LightData {
  kind: 'directional' | 'omni' | 'spot' = 'directional';
  instance = 0;
  /** Linear, with the energy multiplied in; below zero for a light that darkens. */
  readonly color: [number, number, number] = [1, 1, 1];
  specular = 1;
  /** The layers that it lights. */
  cull_mask = 0xffffffff;
  /** False for a sun that shows only in the sky. */
  lights_surfaces = true;
  /** False for a sun that the sky does not show. */
  lights_sky = true;
  /** The energy in `color`, and a sun's size in radians: what a sky needs. */
  energy = 1;
  angular_size = 0;
  /** For an omni or spot light: its reach in metres, and the power of the distance that it is divided by. */
  range = 5;
  decay = 1;
  /** For a spot: its half angle in radians, and the power that shapes its edge. */
  cone_angle = 0.5;
  cone_power = 1;
  /** The distances from the camera at which the light and its shadow begin to fade, and how far that takes. */
  fade: { readonly begin: number; readonly shadow: number; readonly length: number } | null = null;
  shadow: ShadowData | null = null;
}
