export { Marker3D } from './marker-3d.ts';
export { Node3D } from './node-3d.ts';
export * from './visual/index.ts';
