import { texture_support } from '../data/texture-data.ts';

const WANTED: GPUFeatureName[] = [
  'texture-compression-bc',
  'texture-compression-etc2',
  'texture-compression-astc',
  'float32-filterable',
];

/** A device that a WebXR session can use. Rejects with words for the visitor: what is missing and how to get it. */
export async function request_device(): Promise<GPUDevice> {
  if (globalThis.isSecureContext === false) {
    throw new Error(
      'This page needs WebGPU, which browsers offer only on a secure origin. Open it through https:// or on localhost.',
    );
  }
  if (!globalThis.navigator?.gpu) {
    throw new Error(
      'This page needs WebGPU, which this browser lacks. Use a current Chrome, Edge, Safari or Meta Quest Browser.',
    );
  }
  const options = { powerPreference: 'high-performance', xrCompatible: true } as const;
  const adapter = (await navigator.gpu.requestAdapter(options)) ?? (await navigator.gpu.requestAdapter());
  if (!adapter) {
    throw new Error(
      "This page needs WebGPU, but the browser found no graphics adapter for it. Turn on hardware acceleration in the browser's settings, and update the graphics driver.",
    );
  }
  const device = await adapter.requestDevice({ requiredFeatures: WANTED.filter((name) => adapter.features.has(name)) });
  for (const family of ['bc', 'etc2', 'astc'] as const) {
    texture_support[family] = device.features.has(`texture-compression-${family}`);
  }
  texture_support.max_size = device.limits.maxTextureDimension2D;
  return device;
}
