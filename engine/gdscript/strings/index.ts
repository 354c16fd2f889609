// The methods of GDScript's String. Each takes the string first, but for the static ones.
export * from './bytes.ts';
export * from './cases.ts';
export { length } from './code-points.ts';
export * from './escaping.ts';
export * from './numbers.ts';
export * from './paths.ts';
export * from './text.ts';
