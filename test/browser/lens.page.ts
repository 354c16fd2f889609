import { optics_of_profile } from '../../engine/xr/viewer-optics.ts';
import {
  BoxMesh,
  Color,
  MeshInstance3D,
  Rect2,
  StandardMaterial3D,
  start,
  Vector3,
  XRCamera3D,
  XROrigin3D,
  XRServer,
} from '../../index.ts';
import { PipelineCompiler } from '../../renderer/gpu/pipeline-compiler.ts';
import { LensPass } from '../../renderer/passes/lens-pass.ts';

/** The half float of a whole number from 1 to 2047. */
function half(whole) {
  const power = 31 - Math.clz32(whole);
  return ((power + 15) << 10) | ((whole << (10 - power)) & 1023);
}

/** Runs the pass over images whose texels hold their own column or row, counted from 1, and reads the floats back. */
export async function sampled_places(profile, side, axis) {
  const device = await (await navigator.gpu.requestAdapter()).requestDevice();
  const size = [2 * side, side];
  const { TEXTURE_BINDING, COPY_DST, COPY_SRC, RENDER_ATTACHMENT } = GPUTextureUsage;
  const images = device.createTexture({ size, format: 'rgba16float', usage: TEXTURE_BINDING | COPY_DST });
  const texel = (at) => half(1 + (axis === 0 ? at % (2 * side) : Math.floor(at / (2 * side))));
  const ramp = Uint16Array.from({ length: 8 * side * side }, (_, i) => texel(i >> 2));
  device.queue.writeTexture({ texture: images }, ramp, { bytesPerRow: 16 * side }, size);
  const target = device.createTexture({ size, format: 'rgba32float', usage: RENDER_ATTACHMENT | COPY_SRC });
  const compiler = new PipelineCompiler(device, () => {});
  const pass = new LensPass(device, compiler, target.format);
  pass.set_optics(optics_of_profile(profile), new Rect2(0, 0, 1, 1));
  await compiler.settled();
  const buffer = device.createBuffer({
    size: 32 * side * side,
    usage: GPUBufferUsage.COPY_DST | GPUBufferUsage.MAP_READ,
  });
  const encoder = device.createCommandEncoder();
  pass.encode(encoder, images.createView(), target.createView());
  encoder.copyTextureToBuffer({ texture: target }, { buffer, bytesPerRow: 32 * side }, size);
  device.queue.submit([encoder.finish()]);
  await buffer.mapAsync(GPUMapMode.READ);
  const floats = new Float32Array(buffer.getMappedRange().slice(0));
  device.destroy();
  return floats;
}

/** A viewer with a red box near and above the eyes, and a green one to their left. */
export async function start_viewer(canvas) {
  const scene = new XROrigin3D();
  const camera = new XRCamera3D();
  scene.add_child(camera);
  for (const [albedo_color, position] of [
    [Color.RED, new Vector3(0, 1.95, -0.3)],
    [Color.GREEN, new Vector3(-0.3, 1.85, 0)],
  ]) {
    const material = Object.assign(new StandardMaterial3D(), { albedo_color, shading_mode: 0 });
    const mesh = Object.assign(new BoxMesh(), { material, size: Vector3.ONE.mul(0.06) });
    scene.add_child(Object.assign(new MeshInstance3D(), { mesh, position }));
  }
  const tree = await start({ canvas, scene, manual: true });
  const viewer = XRServer.find_interface('Native mobile');
  tree.root.use_xr = viewer.initialize();
  tree.step(1 / 60);
  return { tree, viewer, camera };
}
