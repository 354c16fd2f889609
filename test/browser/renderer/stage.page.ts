import {
  BaseMaterial3D,
  Camera3D,
  Color,
  DirectionalLight3D,
  Image,
  ImageTexture,
  MeshInstance3D,
  Node3D,
  QuadMesh,
  RenderingServer,
  type SceneTree,
  Shader,
  ShaderMaterial,
  StandardMaterial3D,
  start,
  Vector2,
  Vector3,
} from '../../../index.ts';
import { FRAME_RUNNER } from '../../../nodes/main/scene-tree.ts';

export let tree: SceneTree;
export let scene: Node3D;
export let camera: Camera3D;

/** An empty black scene, seen from +Z by a parallel camera that covers 8 units. */
export async function reset(canvas) {
  tree ??= await start({ canvas, manual: true });
  scene?.free();
  scene = new Node3D();
  tree.root.add_child(scene);
  tree.root.msaa_3d = 0;
  RenderingServer.set_default_clear_color(Color.BLACK);
  camera = add_camera();
}

export function add(node, properties = {}, parent = scene) {
  parent.add_child(Object.assign(node, properties));
  return node;
}

export const at = (x, y, z = 0) => new Vector3(x, y, z);

export function add_camera(parent = scene) {
  return add(new Camera3D(), { projection: Camera3D.PROJECTION_ORTHOGONAL, size: 8, position: at(0, 0, 10) }, parent);
}

/** Shines along -Z unless turned. */
export const sun = (properties = {}) => add(new DirectionalLight3D(), properties);

/** Unshaded. */
export function flat(rgba, properties = {}) {
  return matt(rgba, { shading_mode: BaseMaterial3D.SHADING_MODE_UNSHADED, ...properties });
}

/** Shows albedo x light x cosine. */
export function matt(rgba, properties = {}) {
  const lambert = { diffuse_mode: BaseMaterial3D.DIFFUSE_LAMBERT, specular_mode: BaseMaterial3D.SPECULAR_DISABLED };
  return Object.assign(new StandardMaterial3D(), { albedo_color: new Color(...rgba), ...lambert, ...properties });
}

export function shader(code) {
  return Object.assign(new ShaderMaterial(), { shader: Object.assign(new Shader(), { code }) });
}

export const square = (side = 2) => Object.assign(new QuadMesh(), { size: new Vector2(side, side) });

export function show(mesh, material_override, properties = {}, parent = scene) {
  return add(new MeshInstance3D(), { mesh, material_override, ...properties }, parent);
}

export const quad = (material, x = 0, y = 0, z = 0) => show(square(), material, { position: at(x, y, z) });

/** A square image, from rows of RGBA pixels. */
export function image(...pixels) {
  const side = Math.sqrt(pixels.length);
  return Image.create_from_data(side, side, false, Image.FORMAT_RGBA8, Uint8Array.from(pixels.flat()));
}

export const texture = (...pixels) => ImageTexture.create_from_image(image(...pixels));

/** Red and green above blue and mid grey. */
export const corners = () => texture([255, 0, 0, 255], [0, 255, 0, 255], [0, 0, 255, 255], [128, 128, 128, 255]);

export function step(frames = 1) {
  for (let i = 0; i < frames; i++) tree.step(1 / 60);
}

export const gpu = () => tree[FRAME_RUNNER].display.renderer.gpu;

export function figures() {
  return {
    objects: RenderingServer.get_rendering_info(RenderingServer.RENDERING_INFO_TOTAL_OBJECTS_IN_FRAME),
    draws: RenderingServer.get_rendering_info(RenderingServer.RENDERING_INFO_TOTAL_DRAW_CALLS_IN_FRAME),
  };
}
