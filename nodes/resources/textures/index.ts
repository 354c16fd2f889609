export { CompressedTexture2D } from './compressed-texture-2d.ts';
export { CurveTexture } from './curve-texture.ts';
export { CurveXYZTexture } from './curve-xyz-texture.ts';
export { GradientTexture1D } from './gradient-texture-1d.ts';
export { GradientTexture2D } from './gradient-texture-2d.ts';
export { ImageTexture } from './image-texture.ts';
export { Texture } from './texture.ts';
export { Texture2D } from './texture-2d.ts';
