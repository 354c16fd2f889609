export { print, printerr, prints, printt, push_error, push_warning } from './log.ts';
export * from './math/index.ts';
export type { float, int } from './numbers.ts';
export { str } from './variant/str.ts';
export * from './variant/variant-type.ts';
