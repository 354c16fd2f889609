export { type LoadOptions, load } from './load.ts';
export { ResourceLoader } from './resource-loader.ts';
