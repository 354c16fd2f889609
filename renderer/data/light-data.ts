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
}
