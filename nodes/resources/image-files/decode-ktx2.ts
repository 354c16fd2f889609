// biome-ignore-all lint/style/noRestrictedImports: the transcoder is an npm package's file, under a folder named examples.
import script_url from 'three/examples/jsm/libs/basis/basis_transcoder.js?url';
import wasm_url from 'three/examples/jsm/libs/basis/basis_transcoder.wasm?url';
import { type TextureData, texture_support } from '../../../renderer/index.ts';
import { once, read_decoder, run_decoder_script } from '../loading/decoder-files.ts';

/** The part of the Basis Universal transcoder that is used here. */
interface Ktx2File {
  isValid(): boolean;
  isETC1S(): boolean;
  isUASTC(): boolean;
  getHasAlpha(): boolean;
  getLevels(): number;
  startTranscoding(): boolean;
  getImageTranscodedSizeInBytes(level: number, layer: number, face: number, target: number): number;
  transcodeImage(
    out: Uint8Array,
    level: number,
    layer: number,
    face: number,
    target: number,
    ...unused: number[]
  ): boolean;
  close(): void;
  delete(): void;
}

interface Basis {
  initializeBasis(): void;
  KTX2File: new (bytes: Uint8Array) => Ktx2File;
}

/** A GPU format, and the transcoder's number for it. */
type Target = [format: GPUTextureFormat, id: number];

const PLAIN: Target = ['rgba8unorm', 13];

const start_basis = /* @__PURE__ */ once(async () => {
  const [create, wasmBinary] = await Promise.all([
    run_decoder_script<(options: object) => Promise<Basis>>(script_url, 'BASIS'),
    read_decoder(wasm_url),
  ]);
  const basis = await create({ wasmBinary });
  basis.initializeBasis();
  return basis;
});

/** ETC1S is a subset of ETC2, and UASTC one of ASTC, so each loses least there. */
async function choose_target(file: Ktx2File, { width, height }: TextureData): Promise<Target> {
  if (width % 4 || height % 4) return PLAIN;
  let { astc, bc, etc2 } = texture_support;
  if (!astc && !bc && !etc2) {
    // No device is open yet. The one that opens will have what the adapter offers.
    const adapter = await globalThis.navigator?.gpu?.requestAdapter({ powerPreference: 'high-performance' });
    [astc, bc, etc2] = ['astc', 'bc', 'etc2'].map(
      (name) => adapter?.features.has(`texture-compression-${name}`) ?? false,
    );
  }
  if (etc2 && (file.isETC1S() || !(astc || bc)))
    return file.getHasAlpha() ? ['etc2-rgba8unorm', 1] : ['etc2-rgb8unorm', 0];
  if (astc) return ['astc-4x4-unorm', 10];
  return bc ? ['bc7-rgba-unorm', 7] : PLAIN;
}

function transcode(file: Ktx2File, level: number, [, id]: Target): Uint8Array<ArrayBuffer> {
  const out = new Uint8Array(file.getImageTranscodedSizeInBytes(level, 0, 0, id));
  if (!file.transcodeImage(out, level, 0, 0, id, 0, -1, -1))
    throw new Error(`level ${level} is damaged. Export it again.`);
  return out;
}

function open(basis: Basis, bytes: Uint8Array): Ktx2File {
  const file = new basis.KTX2File(bytes);
  if (file.isValid() && (file.isETC1S() || file.isUASTC()) && file.startTranscoding()) return file;
  close(file);
  throw new Error('it is damaged, or not a Basis Universal texture. Encode it as ETC1S or UASTC.');
}

function close(file: Ktx2File): void {
  file.close();
  file.delete();
}

/** Fills a texture in the best format that the GPU has. `rgba` transcodes the top level again, to plain bytes. */
export async function decode_ktx2(
  bytes: Uint8Array,
  texture: TextureData,
): Promise<{ alpha: boolean; rgba(): Uint8Array<ArrayBuffer> }> {
  const basis = await start_basis();
  const file = open(basis, bytes);
  try {
    const target = await choose_target(file, texture);
    texture.format = target[0];
    texture.levels = Array.from({ length: file.getLevels() }, (_, level) => transcode(file, level, target));
    texture.generate_mipmaps = target === PLAIN && texture.levels.length === 1;
    const rgba = (): Uint8Array<ArrayBuffer> => {
      const again = open(basis, bytes);
      try {
        return transcode(again, 0, PLAIN);
      } finally {
        close(again);
      }
    };
    return { alpha: Boolean(file.getHasAlpha()), rgba };
  } finally {
    close(file);
  }
}
