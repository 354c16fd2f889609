export { Label3D } from './label-3d.ts';
export { Sprite3D } from './sprite-3d.ts';
export { SpriteBase3D } from './sprite-base-3d.ts';
