import { push_error } from '../../engine/log.ts';
import { revisions } from '../data/revisions.ts';
import type { TextureData } from '../data/texture-data.ts';
import type { Gpu } from './gpu.ts';

/** Formats that have an `-srgb` twin. */
const HAS_SRGB = /^(rgba8unorm|bc[1237]|etc2|astc)/;
const COMPRESSED = /^(bc|etc2|eac|astc)/;

/** The bytes of one pixel, or of one 4x4 block of a compressed format. */
function unit_size(format: GPUTextureFormat): number {
  if (COMPRESSED.test(format)) return /^(bc[14]|etc2-rgb8|eac-r11)/.test(format) ? 8 : 16;
  const [, channels, bits] = /^(r|rg|rgba)(8|16|32)/.exec(format) ?? ['', 'r', '32'];
  return (channels.length * Number(bits)) / 8;
}

/** A texture's copy on the GPU. */
export class GpuTexture {
  /** Null while the texture is empty or cannot be used. */
  texture: GPUTexture | null = null;
  bytes = 0;
  readonly #gpu: Gpu;
  readonly #data: TextureData;
  #version = -1;
  #views: GPUTextureView[] = [];
  /** Whether the smaller levels still wait for their pipeline. */
  #lacks_mipmaps = false;

  constructor(gpu: Gpu, data: TextureData) {
    this.#gpu = gpu;
    this.#data = data;
  }

  /** The texture, once any change has been sent. */
  current(): GPUTexture | null {
    if (this.#version !== this.#data.version) this.#upload();
    return this.texture;
  }

  /** An up-to-date view, the same object for as long as it is valid. `srgb` decodes 8-bit colour. */
  view(srgb: boolean): GPUTextureView | null {
    const texture = this.current();
    if (!texture) return null;
    const format = (
      srgb && HAS_SRGB.test(texture.format) ? `${texture.format}-srgb` : texture.format
    ) as GPUTextureFormat;
    if (this.#lacks_mipmaps) {
      if (!this.#gpu.mipmaps.generate(texture, format, () => revisions.textures++)) {
        return texture.createView({ format, mipLevelCount: 1 });
      }
      this.#lacks_mipmaps = false;
    }
    this.#views[Number(srgb)] ??= texture.createView({ format });
    return this.#views[Number(srgb)];
  }

  destroy(): void {
    this.texture?.destroy();
    this.texture = null;
    this.#views = [];
    this.bytes = 0;
  }

  #upload(): void {
    const data = this.#data;
    const { device } = this.#gpu;
    const { width, height, format, levels, source } = data;
    this.#version = data.version;
    const block = COMPRESSED.test(format) ? 4 : 1;
    const empty = !(width > 0 && height > 0 && (source || levels.length > 0 || data.render_target));
    const problem = empty ? '' : this.#problem(block);
    if (problem)
      push_error(`The texture "${data.label}" (${width} x ${height}, ${format}) cannot be drawn: ${problem}`);
    if (empty || problem) {
      this.destroy();
      return;
    }
    const drawable = block === 1 && format !== 'rgb9e5ufloat';
    const full_chain = 32 - Math.clz32(Math.max(width, height));
    this.#lacks_mipmaps = data.generate_mipmaps && drawable && levels.length <= 1 && full_chain > 1;
    const mipLevelCount = this.#lacks_mipmaps ? full_chain : Math.min(levels.length || 1, full_chain);
    let { texture } = this;
    const fits = texture?.width === width && texture.height === height && texture.format === format;
    if (!texture || !fits || texture.mipLevelCount !== mipLevelCount) {
      this.destroy();
      const { TEXTURE_BINDING, COPY_DST, COPY_SRC, RENDER_ATTACHMENT } = GPUTextureUsage;
      this.texture = texture = device.createTexture({
        label: data.label,
        size: [width, height],
        format,
        mipLevelCount,
        viewFormats: HAS_SRGB.test(format) ? [`${format}-srgb` as GPUTextureFormat] : [],
        usage: TEXTURE_BINDING | COPY_DST | COPY_SRC | (drawable ? RENDER_ATTACHMENT : 0),
      });
      this.bytes = ((width * height * unit_size(format)) / block ** 2) * (mipLevelCount > 1 ? 4 / 3 : 1);
    }
    if (source) {
      device.queue.copyExternalImageToTexture({ source }, { texture }, [width, height]);
      return;
    }
    for (let mipLevel = 0; mipLevel < Math.min(levels.length, mipLevelCount); mipLevel++) {
      const across = Math.ceil((width >> mipLevel || 1) / block);
      const down = Math.ceil((height >> mipLevel || 1) / block);
      const layout = { bytesPerRow: across * unit_size(format) };
      const pixels = levels[mipLevel] as ArrayBufferView<ArrayBuffer>;
      device.queue.writeTexture({ texture, mipLevel }, pixels, layout, [across * block, down * block]);
    }
  }

  #problem(block: number): string {
    const { width, height, format } = this.#data;
    const { limits, features } = this.#gpu.device;
    const largest = limits.maxTextureDimension2D;
    if (Math.max(width, height) > largest) return `this device's limit is ${largest} pixels a side. Scale it down.`;
    if (width % block || height % block) return 'the sides of a compressed texture must be multiples of 4.';
    const family = COMPRESSED.exec(format)?.[0].replace('eac', 'etc2');
    if (family && !features.has(`texture-compression-${family}`)) return 'this device lacks the format. Use KTX2.';
    if (format.endsWith('32float') && !features.has('float32-filterable')) return 'convert it to half floats.';
    return '';
  }
}
