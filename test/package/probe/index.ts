// Added to the tested package as `pozzo/probe`: each way in which the engine may reach a file that is not code.
import vendor_url from 'meshoptimizer/LICENSE.md?url';
import shader from './shader.wgsl?raw';

export const assets = { shader, own_url: new URL('./shader.wgsl', import.meta.url).href, vendor_url };

/** Loads a dependency on demand, which in turn loads its own wasm file. */
export async function wasm_result(): Promise<number> {
  const jolt = await (await import('jolt-physics/wasm')).default();
  return new jolt.Vec3(3, 4, 0).Length();
}
