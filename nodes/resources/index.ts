export { Curve } from './curve.ts';
export { Curve3D } from './curve-3d.ts';
export { Gradient } from './gradient.ts';
export * from './loading/index.ts';
export * from './materials/index.ts';
export * from './meshes/index.ts';
export { Skin } from './skin.ts';
export * from './textures/index.ts';
