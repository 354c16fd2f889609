export { LoadError } from './load-error.ts';
export { Resource } from './resource.ts';
