export { CompressedTexture2D } from './compressed-texture-2d.ts';
export { ImageTexture } from './image-texture.ts';
export { Texture } from './texture.ts';
export { Texture2D } from './texture-2d.ts';
