export { Environment } from './environment.ts';
export { PanoramaSkyMaterial } from './panorama-sky-material.ts';
export { ProceduralSkyMaterial } from './procedural-sky-material.ts';
export { Sky } from './sky.ts';
