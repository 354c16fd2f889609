export * from './alignment.ts';
export { Font } from './font.ts';
export { SystemFont } from './system-font.ts';
export { TextServer } from './text-server.ts';
