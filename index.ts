export * from './engine/index.ts';
export { ClassDB } from './nodes/class-db.ts';
export * from './nodes/index.ts';
