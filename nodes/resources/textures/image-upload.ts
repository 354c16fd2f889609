import type { Image } from '../../../engine/image/image.ts';
import { FORMAT_RGBA8, FORMAT_RGBAF, FORMAT_RGBAH, PIXEL_FORMATS } from '../../../engine/image/pixel-formats.ts';
import { level_views, PIXELS, type Pixels, to_format } from '../../../engine/image/pixels.ts';
import type { TextureData } from '../../../renderer/index.ts';

/** The image formats that the GPU samples as they are. The rest gain channels first. */
export const GPU_FORMATS: Record<number, GPUTextureFormat> = {
  2: 'r8unorm',
  3: 'rg8unorm',
  5: 'rgba8unorm',
  8: 'r32float',
  9: 'rg32float',
  11: 'rgba32float',
  12: 'r16float',
  13: 'rg16float',
  15: 'rgba16float',
};

function widened({ format }: Pixels): number {
  if (PIXEL_FORMATS[format].name === 'RGBFloat') return FORMAT_RGBAF;
  return PIXEL_FORMATS[format].precise ? FORMAT_RGBAH : FORMAT_RGBA8;
}

/** Hands an image's pixels to the renderer. Nothing may edit them afterwards. */
export function upload_image(image: Image, texture: TextureData): void {
  const given = image[PIXELS];
  const pixels = GPU_FORMATS[given.format] ? given : to_format(given, widened(given));
  texture.width = pixels.width;
  texture.height = pixels.height;
  texture.format = GPU_FORMATS[pixels.format];
  texture.levels = level_views(pixels).map((level) => level.data);
  texture.source = null;
  texture.invalidate();
}
