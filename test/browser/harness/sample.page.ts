import code from './sample.wgsl?raw';

export { default as wasm_url } from 'jolt-physics/jolt-physics.wasm.wasm?url';
export { print } from 'pozzo';
export const shader_url = new URL('./sample.wgsl', import.meta.url).href;

export async function request_device() {
  return (await navigator.gpu.requestAdapter()).requestDevice();
}

export async function identity() {
  return [...(await import('wgpu-matrix')).quat.identity()];
}

/** Draws a red quarter on blue. */
export async function draw(canvas) {
  const device = await request_device();
  const format = navigator.gpu.getPreferredCanvasFormat();
  const context = canvas.getContext('webgpu');
  context.configure({ device, format });
  const module = device.createShaderModule({ code });
  const pipeline = device.createRenderPipeline({
    layout: 'auto',
    vertex: { module },
    fragment: { module, targets: [{ format }] },
    primitive: { topology: 'triangle-strip' },
  });
  const encoder = device.createCommandEncoder();
  const view = context.getCurrentTexture().createView();
  const pass = encoder.beginRenderPass({
    colorAttachments: [{ view, loadOp: 'clear', storeOp: 'store', clearValue: [0, 0, 1, 1] }],
  });
  pass.setPipeline(pipeline);
  pass.draw(4);
  pass.end();
  device.queue.submit([encoder.finish()]);
}
