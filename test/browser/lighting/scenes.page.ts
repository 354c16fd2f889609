import * as pozzo from '../../../index.ts';

const { Color, Vector2, Vector3 } = pozzo;

/** An object of a class, with properties. */
export function make(class_name, properties = {}) {
  return Object.assign(new (Reflect.get(pozzo, class_name))(), properties);
}

let tree = null;

/** Draws the nodes as a scene of their own. */
export async function show(canvas, nodes) {
  tree?.quit();
  tree?.step(0);
  const scene = new pozzo.Node3D();
  for (const node of nodes) scene.add_child(node);
  tree = await pozzo.start({ canvas, scene, manual: true });
  tree.step(1 / 60);
  return tree;
}

export function surroundings(properties) {
  return make('WorldEnvironment', { environment: make('Environment', properties) });
}

/** A matt white floor, 16 m square, seen from straight above: +X is right and +Z is down. */
export function floor_from_above() {
  const material = make('StandardMaterial3D', { specular_mode: 2, diffuse_mode: 1 });
  return [
    make('Camera3D', {
      projection: 1,
      size: 16,
      far: 30,
      position: new Vector3(0, 10, 0),
      rotation_degrees: new Vector3(-90, 0, 0),
    }),
    make('MeshInstance3D', { mesh: make('PlaneMesh', { size: new Vector2(16, 16), material }) }),
  ];
}

/** The scene in `test/godot/looks/materials`. */
export function materials() {
  const shape = (mesh, at, material) =>
    make('MeshInstance3D', {
      mesh,
      position: new Vector3(...at),
      material_override: material ? make('StandardMaterial3D', material) : null,
    });
  const sphere = make('SphereMesh');
  const sky = make('Sky', { sky_material: make('ProceduralSkyMaterial') });
  return [
    surroundings({ background_mode: 2, sky, tonemap_mode: 2 }),
    make('DirectionalLight3D', { rotation_degrees: new Vector3(-50, 30, 0) }),
    make('OmniLight3D', { position: new Vector3(-3, 0.6, 2), light_color: new Color(1, 0.5, 0.1) }),
    make('Camera3D', { position: new Vector3(0, 2.2, 5), rotation_degrees: new Vector3(-15, 0, 0), fov: 55 }),
    shape(make('PlaneMesh', { size: new Vector2(14, 14) }), [0, 0, 0], { albedo_color: new Color(0.4, 0.4, 0.4) }),
    ...[0.05, 0.25, 0.5, 0.75, 1].flatMap((roughness, i) => [
      shape(sphere, [1.2 * i - 2.4, 0.5, 0], { albedo_color: new Color(0.8, 0.15, 0.1), roughness }),
      shape(sphere, [1.2 * i - 2.4, 1.65, -0.5], { albedo_color: new Color(1, 0.8, 0.4), roughness, metallic: 1 }),
    ]),
    shape(make('TorusMesh'), [-4.2, 0.25, -2]),
    shape(make('PrismMesh'), [4, 0.5, -1.5]),
    shape(make('CapsuleMesh'), [2.2, 1, 1.4], { albedo_color: new Color(0.2, 0.5, 1, 0.5), transparency: 1 }),
  ];
}
