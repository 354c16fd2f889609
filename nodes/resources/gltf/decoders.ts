import wasm_url from 'draco3dgltf/draco_decoder_gltf.wasm?url';
import script_url from 'draco3dgltf/draco_decoder_gltf_nodejs.js?url';
import { once, read_decoder, run_decoder_script } from '../loading/decoder-files.ts';

const start_draco = /* @__PURE__ */ once(async () => {
  const [create, wasmBinary] = await Promise.all([
    run_decoder_script<(options: object) => Promise<unknown>>(script_url, 'DracoDecoderModule'),
    read_decoder(wasm_url),
  ]);
  return create({ wasmBinary });
});

async function start_meshopt(): Promise<unknown> {
  const { MeshoptDecoder } = await import('meshoptimizer/decoder');
  await MeshoptDecoder.ready;
  return MeshoptDecoder;
}

/** The geometry decoders that those extensions need, under the names that the reader knows them by. */
export async function start_decoders(extensions: readonly string[]): Promise<Record<string, unknown>> {
  const [draco, meshopt] = await Promise.all([
    extensions.includes('KHR_draco_mesh_compression') && start_draco(),
    extensions.includes('EXT_meshopt_compression') && start_meshopt(),
  ]);
  return { 'draco3d.decoder': draco, 'meshopt.decoder': meshopt };
}
