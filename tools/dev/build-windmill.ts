import { join } from 'node:path';
import { Document, type Mesh, NodeIO } from '@gltf-transform/core';
import { Color, Transform3D, Vector3 } from '../../engine/math/index.ts';
import { ROOT } from './repository.ts';

/** The corners of triangles, counter-clockwise from outside. */
type Solid = Vector3[];

/** Turns a profile of radii and heights, from the bottom up, about the Y axis. */
function lathe(sides: number, ...profile: [radius: number, y: number][]): Solid {
  const rings = [[0, profile[0][1]], ...profile, [0, profile[profile.length - 1][1]]];
  const corner = (ring: number, side: number): Vector3 =>
    new Vector3(0, rings[ring][1], rings[ring][0]).rotated(Vector3.UP, ((side + 0.5) / sides) * 2 * Math.PI);
  const solid: Solid = [];
  for (let ring = 0; ring < rings.length - 1; ring++) {
    for (let side = 0; side < sides; side++) {
      if (rings[ring][0] > 0) solid.push(corner(ring, side), corner(ring, side + 1), corner(ring + 1, side));
      if (rings[ring + 1][0] > 0)
        solid.push(corner(ring, side + 1), corner(ring + 1, side + 1), corner(ring + 1, side));
    }
  }
  return solid;
}

/** A box that stands on a point. */
function box(width: number, height: number, depth: number, x: number, y: number, z: number): Solid {
  const unit = lathe(4, [Math.SQRT1_2, 0], [Math.SQRT1_2, 1]);
  return unit.map((point) => point.mul(new Vector3(width, height, depth)).add(new Vector3(x, y, z)));
}

function four_times(solid: Solid): Solid {
  return [0, 1, 2, 3].flatMap((quarter) => {
    const turn = Transform3D.IDENTITY.rotated(Vector3.BACK, (quarter * Math.PI) / 2);
    return solid.map((point) => turn.mul(point));
  });
}

/** One flat-shaded primitive for each colour. */
function add_mesh(document: Document, parts: Record<string, Solid>): Mesh {
  const mesh = document.createMesh();
  const accessor = (vectors: Vector3[]) =>
    document
      .createAccessor()
      .setType('VEC3')
      .setArray(new Float32Array(vectors.flatMap(({ x, y, z }) => [x, y, z])))
      .setBuffer(document.getRoot().listBuffers()[0]);
  for (const [color, solid] of Object.entries(parts)) {
    const normals = solid.map((_, index) => {
      const [a, b, c] = solid.slice(index - (index % 3));
      return b.sub(a).cross(c.sub(a)).normalized();
    });
    const { r, g, b } = new Color(color).srgb_to_linear();
    const material = document.createMaterial().setBaseColorFactor([r, g, b, 1]).setMetallicFactor(0);
    const primitive = document.createPrimitive().setMaterial(material.setRoughnessFactor(0.8));
    mesh.addPrimitive(primitive.setAttribute('POSITION', accessor(solid)).setAttribute('NORMAL', accessor(normals)));
  }
  return mesh;
}

/** Writes the model of `examples/first-vr`. Run it with `node tools/dev/run.mjs tools/dev/build-windmill.ts`. */
export async function main(): Promise<void> {
  const document = new Document();
  document.createBuffer();
  const tower = add_mesh(document, {
    '#8b8f98': lathe(8, [1.3, 0], [1.2, 0.5]),
    '#f1e6d0': lathe(8, [1.1, 0.5], [0.72, 3.2]),
    '#c2452f': lathe(8, [0.95, 3.2], [0.7, 3.8], [0, 4.3]),
    '#6b4528': [
      ...box(0.55, 1.2, 0.4, 0, 0, 1.05),
      ...lathe(8, [1.25, 1.6], [1.25, 1.68]),
      ...box(0.2, 0.2, 0.8, 0, 3.3, 1),
    ],
    '#2f5d8a': box(0.3, 0.42, 0.2, 0, 2.2, 0.76),
  });
  const sails = add_mesh(document, {
    '#6b4528': four_times(box(0.08, 2.1, 0.08, 0, 0, 0)),
    '#fffaf0': four_times(box(0.46, 1.55, 0.02, 0.27, 0.5, 0)),
  });
  const hub = document.createNode('Sails').setMesh(sails).setTranslation([0, 3.4, 1.35]);
  const scene = document.createScene('Windmill').addChild(document.createNode('Tower').setMesh(tower)).addChild(hub);
  document.getRoot().setDefaultScene(scene);
  await new NodeIO().write(join(ROOT, 'examples/first-vr/windmill.glb'), document);
}
