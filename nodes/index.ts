export * from './3d/index.ts';
export * from './animation/index.ts';
export * from './audio/index.ts';
export * from './main/index.ts';
export * from './physics/index.ts';
export * from './resources/index.ts';
export * from './xr/index.ts';
