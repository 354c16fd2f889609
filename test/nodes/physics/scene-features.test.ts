import * as pozzo from 'pozzo';
import { expect, onTestFinished, test } from 'vitest';

const { BoxMesh, Camera3D, InputEventMouseButton, MeshInstance3D, Node3D, PhysicsRayQueryParameters3D, Vector3 } =
  pozzo;

async function box_scene() {
  const box = Object.assign(new MeshInstance3D(), { name: 'Box', mesh: new BoxMesh() });
  const tree = await pozzo.start({ scene: box, physics: true, manual: true });
  onTestFinished(() => tree.quit());
  return { box, tree };
}

test.each(['create_trimesh_collision', 'create_convex_collision'])('%s stops a ray at the mesh', async (method) => {
  const { box, tree } = await box_scene();
  box[method]();
  tree.step(1 / 60);
  const ray = PhysicsRayQueryParameters3D.create(new Vector3(0.1, 5, 0.2), Vector3.ZERO);
  const hit = box.get_world_3d().direct_space_state.intersect_ray(ray);
  expect([hit.collider.name, hit.position.y]).toEqual(['Box_col', expect.closeTo(0.5)]);
});

test('a click reaches the body under it on the next tick', async () => {
  const { box, tree } = await box_scene();
  box.create_convex_collision();
  tree.root.add_child(Object.assign(new Camera3D(), { position: new Vector3(0, 0, 5) }));
  const seen = [];
  box.get_child(0).mouse_entered.connect(() => seen.push('entered'));
  box.get_child(0).input_event.connect((_camera, _event, position) => seen.push(position.z));
  tree.step(1 / 60);
  const position = tree.root.get_visible_rect().get_center();
  tree.root.push_input(Object.assign(new InputEventMouseButton(), { button_index: 1, pressed: true, position }));
  expect(seen).toEqual([]);
  tree.step(1 / 60);
  expect(seen).toEqual(['entered', expect.closeTo(0.5)]);
});

test('interpolation places a node between its last two ticks, until it is reset', async () => {
  const { tree } = await box_scene();
  const node = new Node3D();
  tree.root.add_child(node);
  tree.physics_interpolation = true;
  tree.physics_frame.connect(() => node.translate(Vector3.RIGHT));
  tree.step(2.5 / 60);
  const fraction = pozzo.Engine.get_physics_interpolation_fraction();
  expect(node.get_global_transform_interpolated().origin.x).toBeCloseTo(node.position.x - 1 + fraction);
  expect(fraction).toBeLessThan(0.9);
  node.reset_physics_interpolation();
  expect(node.get_global_transform_interpolated().origin.x).toBe(node.position.x);
});
