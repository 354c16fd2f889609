export * from './animation/index.ts';
export * from './resources/index.ts';
