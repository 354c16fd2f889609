import {
  Color,
  CylinderMesh,
  Environment,
  MeshInstance3D,
  Node3D,
  ProceduralSkyMaterial,
  Sky,
  StandardMaterial3D,
  Vector3,
  WorldEnvironment,
} from 'pozzo';

const TREES = 90;
/** Radians between neighbours in a spiral that never lines up. */
const GOLDEN_ANGLE = 2.39996;

function cylinder(color: string, bottom: number, top: number, height: number, sides: number): CylinderMesh {
  const material = new StandardMaterial3D();
  material.albedo_color = new Color(color);
  const mesh = new CylinderMesh();
  mesh.bottom_radius = bottom;
  mesh.top_radius = top;
  mesh.height = height;
  mesh.radial_segments = sides;
  mesh.rings = 0;
  mesh.material = material;
  return mesh;
}

function add_part(parent: Node3D, mesh: CylinderMesh, y: number): void {
  const part = new MeshInstance3D();
  part.mesh = mesh;
  part.position = new Vector3(0, y, 0);
  parent.add_child(part);
}

function make_sky(): WorldEnvironment {
  const material = new ProceduralSkyMaterial();
  material.sky_top_color = new Color('#4a86d0');
  material.sky_horizon_color = material.ground_horizon_color = new Color('#cfe0ec');
  const sky = new Sky();
  sky.sky_material = material;
  const environment = new Environment();
  environment.background_mode = Environment.BG_SKY;
  environment.sky = sky;
  const node = new WorldEnvironment();
  node.environment = environment;
  return node;
}

/** Grass in a ring of fir trees. The trees are plain nodes: the renderer batches those that share a mesh. */
export function make_meadow(): Node3D {
  const meadow = new Node3D();
  meadow.add_child(make_sky());
  add_part(meadow, cylinder('#6a9c48', 60, 60, 0.2, 32), -0.1);
  const trunk = cylinder('#6b4528', 0.16, 0.12, 0.8, 6);
  const branches = cylinder('#2f6b45', 0.95, 0, 1.8, 8);
  for (let index = 0; index < TREES; index++) {
    const tree = new Node3D();
    add_part(tree, trunk, 0.4);
    add_part(tree, branches, 1.6);
    add_part(tree, branches, 2.5);
    tree.position = new Vector3(10 + index * 0.2, 0, 0).rotated(Vector3.UP, index * GOLDEN_ANGLE);
    tree.scale = Vector3.ONE.mul(0.8 + (index % 5) * 0.15);
    meadow.add_child(tree);
  }
  return meadow;
}
