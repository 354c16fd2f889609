/** What the first bytes of an image file say, whatever its name claims. */
export interface ImageHeader {
  readonly kind: 'png' | 'jpeg' | 'webp' | 'svg' | 'hdr' | 'ktx2';
  readonly width: number;
  readonly height: number;
  readonly alpha: boolean;
}

export const TRUNCATED = 'the file is truncated. Export or copy it again.';

/** Reads an image's kind and size without decoding it, and checks that the file is all there. */
export function read_image_header(bytes: Uint8Array): ImageHeader {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = String.fromCharCode(...bytes.subarray(0, 4096));
  try {
    if (start.startsWith('\x89PNG')) return png_header(view);
    if (start.startsWith('\xff\xd8')) return jpeg_header(view);
    if (/^RIFF....WEBP/s.test(start)) return webp_header(view, start.slice(12, 16));
    if (start.startsWith('\xabKTX 20')) return ktx2_header(view);
  } catch (error) {
    throw error instanceof RangeError ? new Error(TRUNCATED) : error;
  }
  if (start.startsWith('#?')) {
    const [, height, width] = /\n-Y (\d+) \+X (\d+)\r?\n/.exec(start) ?? [];
    if (!width) throw new Error('its size line is not "-Y height +X width". Save it in the usual orientation.');
    return { kind: 'hdr', width: +width, height: +height, alpha: false };
  }
  return svg_header(svg_text(bytes));
}

/** The text of a file in UTF-8, or in UTF-16 with a byte-order mark. */
export function svg_text(bytes: Uint8Array): string {
  return new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8').decode(bytes);
}

function png_header(view: DataView): ImageHeader {
  const [IEND, TRNS] = [0x49454e44, 0x74524e53];
  let alpha = (view.getUint8(25) & 4) > 0;
  for (let at = 8; view.getUint32(at + 4) !== IEND; at += view.getUint32(at) + 12)
    alpha ||= view.getUint32(at + 4) === TRNS;
  return { kind: 'png', width: view.getUint32(16), height: view.getUint32(20), alpha };
}

function jpeg_header(view: DataView): ImageHeader {
  let [width, height, at] = [0, 0, 2];
  for (let marker = 0; marker !== 0xda; at += view.getUint16(at + 2) + 2) {
    while (view.getUint8(at) !== 0xff || view.getUint8(at + 1) === 0xff) at++;
    marker = view.getUint8(at + 1);
    const starts_frame = marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (starts_frame) [height, width] = [view.getUint16(at + 5), view.getUint16(at + 7)];
  }
  // Runs off the end if the marker that ends the image is missing.
  while (view.getUint16(at) !== 0xffd9) at++;
  return { kind: 'jpeg', width, height, alpha: false };
}

function webp_header(view: DataView, chunk: string): ImageHeader {
  if (view.getUint32(4, true) + 8 > view.byteLength) throw new Error(TRUNCATED);
  const bits = (at: number, shift: number, count: number): number =>
    (view.getUint32(at, true) >>> shift) & (2 ** count - 1);
  const kind = 'webp';
  if (chunk === 'VP8X')
    return { kind, width: bits(23, 8, 24) + 1, height: bits(26, 8, 24) + 1, alpha: !!bits(20, 4, 1) };
  if (chunk === 'VP8L')
    return { kind, width: bits(21, 0, 14) + 1, height: bits(21, 14, 14) + 1, alpha: !!bits(21, 28, 1) };
  return { kind, width: bits(26, 0, 14), height: bits(26, 16, 14), alpha: false };
}

function ktx2_header(view: DataView): ImageHeader {
  const word = (at: number): number => view.getUint32(at, true);
  if (word(28) > 1 || word(32) > 1 || word(36) > 1)
    throw new Error('3D, array and cube textures are not supported. Save one 2D image.');
  for (let level = 0; level < Math.max(word(40), 1); level++) {
    if (word(80 + level * 24) + word(88 + level * 24) > view.byteLength) throw new Error(TRUNCATED);
  }
  return { kind: 'ktx2', width: word(20), height: word(24), alpha: true };
}

const PIXELS_PER_UNIT: Record<string, number> = {
  '': 1,
  px: 1,
  pt: 96 / 72,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
};

function svg_header(text: string): ImageHeader {
  const tag = /<svg\s[^>]*/.exec(text)?.[0];
  if (!tag)
    throw new Error('it is not a PNG, JPEG, WebP, SVG, Radiance HDR or KTX2 image. Convert it to one of those.');
  if (!/<\/svg\s*>/.test(text) && !tag.endsWith('/')) throw new Error(TRUNCATED);
  const attribute = (name: string): string => new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1].trim() ?? '';
  const [width, height] = ['width', 'height'].map((name) => {
    const [, size, unit] = /^([\d.]+(?:e[+-]?\d+)?)(.*)/.exec(attribute(name)) ?? [];
    return +size * PIXELS_PER_UNIT[unit];
  });
  const [, , box_width = 100, box_height = 100] = attribute('viewBox')
    .split(/[\s,]+/)
    .map(Number);
  const aspect = box_width / box_height;
  const size = [width || height * aspect || box_width, height || width / aspect || box_height].map(Math.round);
  return { kind: 'svg', width: size[0], height: size[1], alpha: true };
}
