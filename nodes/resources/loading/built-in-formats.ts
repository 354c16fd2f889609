import type { ResourceFormat } from './resource-format.ts';

/** What `load` reads; the first match wins. Each format's code is fetched when a file needs it. */
export const resource_formats: ResourceFormat[] = [
  {
    type: 'CompressedTexture2D',
    extensions: ['png', 'jpg', 'jpeg', 'webp', 'svg', 'hdr', 'ktx2'],
    signature: /^(.PNG|\xff\xd8\xff|RIFF....WEBP|.KTX 20|#\?R)|<svg/s,
    load: async ({ bytes, path }) => (await import('../image-files/decode-texture.ts')).decode_texture(bytes, path),
  },
];
