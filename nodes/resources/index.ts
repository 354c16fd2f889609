export * from './meshes/index.ts';
export * from './textures/index.ts';
