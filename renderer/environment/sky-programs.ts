import type { MaterialProgram } from '../data/material-data.ts';
import PANORAMA from '../shaders/panorama-sky.wgsl?raw';
import PROCEDURAL from '../shaders/procedural-sky.wgsl?raw';

const COVER = [{ name: 'sky_cover', srgb: true, fallback: [0, 0, 0, 0] }];

/** The program of `ProceduralSkyMaterial`, without debanding and with it. */
export const PROCEDURAL_SKY: readonly MaterialProgram[] = [
  { code: PROCEDURAL, textures: COVER, defines: [] },
  { code: PROCEDURAL, textures: COVER, defines: ['USE_DEBANDING'] },
];

/** The program of `PanoramaSkyMaterial`. */
export const PANORAMA_SKY: MaterialProgram = {
  code: PANORAMA,
  textures: [{ name: 'panorama', srgb: true, fallback: [0, 0, 0, 255] }],
  defines: [],
};
