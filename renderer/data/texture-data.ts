import { revisions } from './revisions.ts';

/**
 * A 2D texture as the renderer sees it. Edit the fields, then call `invalidate`. The pixels stay here, so that the
 * texture can be rebuilt after the device is lost. Whether they are sRGB is up to the material that samples them.
 */
export class TextureData {
  /** Names the texture in error messages: its URL or path. */
  label = '';
  width = 0;
  height = 0;
  /**
   * The layout of `levels`, never an `-srgb` one: `r8unorm`, `rg8unorm`, `rgba8unorm`, their `16float` and `32float`
   * siblings, `rgb9e5ufloat`, or a BC, ETC2 or 4x4 ASTC format that `texture_support` lists.
   */
  format: GPUTextureFormat = 'rgba8unorm';
  /** Tightly packed rows, top first, with straight alpha. The full size comes first, then any mipmaps. */
  levels: ArrayBufferView[] = [];
  /** Used in place of `levels`. Decode a bitmap with `premultiplyAlpha` and `colorSpaceConversion` set to `none`. */
  source: GPUCopyExternalImageSource | null = null;
  /** Has the GPU make the smaller levels when only the first is given. Compressed formats cannot. */
  generate_mipmaps = false;
  /** True when a viewport draws the pixels. */
  render_target = false;
  version = 0;

  /** Tells every user that the pixels or the size changed. */
  invalidate(): void {
    this.version++;
    revisions.textures++;
  }
}

/** What the device in use can sample, for loaders that choose a format. Without a device, WebGPU's defaults. */
export const texture_support = { bc: false, etc2: false, astc: false, max_size: 8192 };
