import { RESOURCE_EXTENSIONS, SCENE_EXTENSIONS } from '../../../engine/serial/saved-extensions.ts';
import type { ResourceFormat } from './resource-format.ts';

const load_saved: ResourceFormat['load'] = async (file) => (await import('../saved/saved-format.ts')).load_saved(file);
const load_gltf: ResourceFormat['load'] = async (file) => (await import('../gltf/load-gltf.ts')).load_gltf(file);

/** What `load` reads; the first match wins. Each format's code is fetched when a file needs it. */
export const resource_formats: ResourceFormat[] = [
  { type: 'PackedScene', extensions: SCENE_EXTENSIONS, load: load_saved },
  { type: 'Resource', extensions: RESOURCE_EXTENSIONS, signature: /^(RS[RC]C|\[gd_)/, load: load_saved },
  { type: 'PackedScene', extensions: ['glb'], signature: /^glTF/, load: load_gltf },
  { type: 'PackedScene', extensions: ['gltf'], signature: /^(\xef\xbb\xbf)?\s*\{/, own_share: 0.1, load: load_gltf },
  {
    type: 'CompressedTexture2D',
    extensions: ['png', 'jpg', 'jpeg', 'webp', 'svg', 'hdr', 'ktx2'],
    signature: /^(.PNG|\xff\xd8\xff|RIFF....WEBP|.KTX 20|#\?R)|<svg/s,
    load: async ({ bytes, path }) => (await import('../image-files/decode-texture.ts')).decode_texture(bytes, path),
  },
  {
    type: 'AudioStreamWAV',
    extensions: ['wav'],
    signature: /^RIFF....WAVE/s,
    load: async ({ bytes }) => (await import('../../../engine/audio/sound-files.ts')).load_wav(bytes),
  },
  {
    type: 'AudioStreamOggVorbis',
    extensions: ['ogg'],
    signature: /^OggS/,
    load: async ({ bytes }) => (await import('../../../engine/audio/sound-files.ts')).load_ogg(bytes),
  },
  {
    type: 'AudioStreamMP3',
    extensions: ['mp3'],
    signature: /^(ID3|\xff[\xe2\xe3\xf2\xf3\xfa\xfb])/,
    load: async ({ bytes }) => (await import('../../../engine/audio/sound-files.ts')).load_mp3(bytes),
  },
  {
    type: 'Translation',
    extensions: ['po'],
    load: async ({ bytes }) => (await import('../../../engine/translation/po-file.ts')).load_po(bytes),
  },
];
