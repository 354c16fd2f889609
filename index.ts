export * from './engine/index.ts';
export * from './nodes/index.ts';
