import {
  BoxMesh,
  Camera3D,
  Color,
  DirectionalLight3D,
  type MeshInstance3D,
  type Node3D,
  ProjectSettings,
  StandardMaterial3D,
  start,
  Vector3,
} from 'pozzo';
import { boxes, CAMERA, COLORS, eye, LIGHT, SIZES } from './layout.ts';

/** Starts the scene under `world`, with boxes from `make_box`. */
export async function start_boxes(canvas: HTMLCanvasElement, world: Node3D, make_box: () => MeshInstance3D) {
  const meshes = SIZES.map((size) => Object.assign(new BoxMesh(), { size: new Vector3(...size) }));
  const materials = COLORS.map((rgb) => Object.assign(new StandardMaterial3D(), { albedo_color: new Color(...rgb) }));
  // Godot's default, Burley, brightens faces seen edge-on. The peers and the ray tracer use Lambert.
  for (const material of materials) material.diffuse_mode = StandardMaterial3D.DIFFUSE_LAMBERT;
  for (const { mesh, material, position } of boxes()) {
    const box = make_box();
    box.mesh = meshes[mesh];
    box.material_override = materials[material];
    box.position = new Vector3(...position);
    world.add_child(box);
  }
  const camera = Object.assign(new Camera3D(), CAMERA);
  const light = new DirectionalLight3D();
  world.add_child(camera);
  world.add_child(light);

  ProjectSettings.set_setting('rendering/environment/defaults/default_clear_color', new Color(0, 0, 0));
  const tree = await start({ canvas, scene: world, manual: true });
  tree.root.msaa_3d = 0;
  light.look_at(new Vector3(...LIGHT));

  return {
    frame(number) {
      camera.look_at_from_position(new Vector3(...eye(number)), Vector3.ZERO);
      tree.step(1 / 60);
    },
  };
}
