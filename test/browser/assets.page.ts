import {
  Camera3D,
  load,
  MeshInstance3D,
  Node3D,
  QuadMesh,
  StandardMaterial3D,
  start,
  Texture2D,
  Vector2,
  Vector3,
} from '../../index.ts';

/** Draws the files side by side, each on a 2 by 2 square that is as high as the canvas. */
export async function draw_row(canvas, urls) {
  const scene = new Node3D();
  const position = new Vector3(urls.length - 1, 0, 2);
  scene.add_child(Object.assign(new Camera3D(), { projection: Camera3D.PROJECTION_ORTHOGONAL, size: 2, position }));
  for (const [i, resource] of (await Promise.all(urls.map((url) => load(url)))).entries()) {
    const node = resource instanceof Texture2D ? picture_of(resource) : resource.instantiate();
    scene.add_child(Object.assign(node, { position: new Vector3(2 * i, 0, 0) }));
  }
  const tree = await start({ canvas, scene, manual: true });
  tree.step(1 / 60);
}

function picture_of(albedo_texture) {
  const material = Object.assign(new StandardMaterial3D(), {
    albedo_texture,
    shading_mode: StandardMaterial3D.SHADING_MODE_UNSHADED,
  });
  return Object.assign(new MeshInstance3D(), {
    mesh: Object.assign(new QuadMesh(), { material, size: new Vector2(2, 2) }),
  });
}
