import { image_of } from '../../../engine/image/image.ts';
import { FORMAT_RGBA8 } from '../../../engine/image/pixel-formats.ts';
import { make_pixels } from '../../../engine/image/pixels.ts';
import { TEXTURE_DATA, texture_support } from '../../../renderer/index.ts';
import { CompressedTexture2D, IMAGE_FILE } from '../textures/compressed-texture-2d.ts';
import { decode_hdr } from './decode-hdr.ts';
import { type ImageHeader, read_image_header, svg_text } from './image-header.ts';

type Bytes = Uint8Array<ArrayBuffer>;

const AS_STORED: ImageBitmapOptions = { premultiplyAlpha: 'none', colorSpaceConversion: 'none' };

/** Makes a texture of an image file. Its size is checked before anything is decoded. */
export async function decode_texture(bytes: Bytes, label: string): Promise<CompressedTexture2D> {
  const header = read_image_header(bytes);
  const { kind, width, height, alpha } = header;
  const { max_size } = texture_support;
  if (!(width > 0 && height > 0)) throw new Error(`its size is ${width} x ${height} pixels. Export it again.`);
  if (Math.max(width, height) > max_size) {
    throw new Error(
      `it is ${width} x ${height} pixels, and a texture can be at most ${max_size} on a side. Scale it down.`,
    );
  }
  const texture = new CompressedTexture2D();
  const data = Object.assign(texture[TEXTURE_DATA], { label, width, height, generate_mipmaps: true });
  const use = (format: number, read: () => Bytes, has_alpha = alpha): void => {
    texture[IMAGE_FILE] = {
      alpha: has_alpha,
      decode: () => image_of(make_pixels(width, height, format, false, read())),
    };
  };
  if (kind === 'hdr') {
    const pixels = decode_hdr(bytes, header);
    data.format = 'rgba16float';
    data.levels = [pixels.data];
    use(pixels.format, () => pixels.data.slice());
  } else if (kind === 'ktx2') {
    const decoded = await (await import('./decode-ktx2.ts')).decode_ktx2(bytes.slice(), data);
    use(FORMAT_RGBA8, decoded.rgba, decoded.alpha);
  } else if (typeof createImageBitmap === 'function') {
    const bitmap = await decode_bitmap(bytes, header);
    Object.assign(data, { source: bitmap, width: bitmap.width, height: bitmap.height });
    texture[IMAGE_FILE] = bitmap_file(bitmap, alpha);
  } else {
    const copy = bytes.slice();
    use(FORMAT_RGBA8, () => decode_in_node(copy, header));
  }
  data.invalidate();
  return texture;
}

async function decode_bitmap(bytes: Bytes, { kind, width, height }: ImageHeader): Promise<ImageBitmap> {
  // Only an image element draws SVG. There it runs no scripts and fetches nothing.
  const url =
    kind === 'svg' &&
    URL.createObjectURL(new Blob([svg_text(bytes).replace(/^<\?xml.*?\?>/, '')], { type: 'image/svg+xml' }));
  try {
    if (!url) return await createImageBitmap(new Blob([bytes]), AS_STORED);
    const element = Object.assign(document.createElement('img'), { src: url });
    await element.decode();
    const canvas = new OffscreenCanvas(width, height);
    canvas.getContext('2d', { willReadFrequently: true })?.drawImage(element, 0, 0, width, height);
    return await createImageBitmap(canvas, AS_STORED);
  } catch (cause) {
    throw new Error(`the browser cannot decode this ${kind.toUpperCase()} image. Export it again.`, { cause });
  } finally {
    if (url) URL.revokeObjectURL(url);
  }
}

/** Made apart from the file's bytes, so that the texture does not keep them alive. */
function bitmap_file(bitmap: ImageBitmap, alpha: boolean): CompressedTexture2D[typeof IMAGE_FILE] {
  const { width, height } = bitmap;
  return {
    alpha,
    decode() {
      const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
      context?.drawImage(bitmap, 0, 0);
      const bytes = new Uint8Array(context?.getImageData(0, 0, width, height).data ?? []);
      return image_of(make_pixels(width, height, FORMAT_RGBA8, false, bytes));
    },
  };
}

/** Nothing draws in Node, so pixels are decoded only when a script asks for them. */
function decode_in_node(bytes: Bytes, { kind }: ImageHeader): Bytes {
  const require_package = process.getBuiltinModule('node:module').createRequire(import.meta.url);
  if (kind === 'png') return new Uint8Array(require_package('pngjs').PNG.sync.read(Buffer.from(bytes)).data);
  if (kind === 'jpeg') return require_package('jpeg-js').decode(bytes, { useTArray: true }).data;
  throw new Error(`${kind.toUpperCase()} needs a browser to decode. Use PNG or JPEG for pixels that Node reads.`);
}
