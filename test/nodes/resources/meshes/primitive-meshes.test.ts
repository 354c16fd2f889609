import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as pozzo from '../../../../index.ts';
import { MESH_DATA } from '../../../../renderer/index.ts';

const { BoxMesh, Mesh, PrimitiveMesh, Vector2, Vector3 } = pozzo;

const recorded = readFileSync(new URL('../../../godot/cases/primitive-meshes.out', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

/** Each triangle as the numbers of its three corners, once for each corner that it can start from. */
function triangles(attributes, count, indices) {
  const corner = (index) =>
    attributes.flatMap((values) => [
      ...values.slice((index * values.length) / count, ((index + 1) * values.length) / count),
    ]);
  return Array.from({ length: indices.length / 3 }, (_, i) =>
    [0, 1, 2].map((turn) => [0, 1, 2].flatMap((k) => corner(indices[i * 3 + ((k + turn) % 3)]))),
  );
}

test.each(recorded)('%s with %j has the triangles that Godot makes', (name, settings, ...godot) => {
  const mesh = new (Reflect.get(pozzo, name))();
  for (const [key, value] of Object.entries(settings)) {
    mesh[key] = Array.isArray(value) ? new (value.length === 3 ? Vector3 : Vector2)(...value) : value;
  }
  const { positions, normals, tangents, uvs, indices } = mesh[MESH_DATA].resolve().surfaces[0];
  expect(positions.length).toBe(godot[0].length);
  const thousandths = [positions, normals, tangents, uvs].map((values) => [...(values ?? [])].map((x) => x * 1000));
  const ours = triangles(thousandths, positions.length / 3, indices ?? []);
  const theirs = triangles(godot.slice(0, 4), positions.length / 3, godot.at(-1));
  expect(ours).toHaveLength(theirs.length);
  const near = (a, b) => a.every((value, i) => Math.abs(value - b[i]) < 1.5);
  expect(theirs.filter(([wanted]) => !ours.flat().some((made) => near(wanted, made)))[0]?.[0]).toBeUndefined();
});

test('a change of size shows in the bounds and is announced', () => {
  const box = new BoxMesh();
  let changes = 0;
  box.changed.connect(() => changes++);
  expect(box.get_faces()).toHaveLength(36);
  box.size = new Vector3(2, 4, 6);
  expect(String(box.get_aabb())).toBe('[P: (-1.0, -2.0, -3.0), S: (2.0, 4.0, 6.0)]');
  expect(changes).toBe(1);
  expect(box.duplicate().get_aabb().size.z).toBe(6);
});

test('a subclass supplies its own triangles', () => {
  class Sail extends PrimitiveMesh {
    height = 1;
    override _create_mesh_array() {
      return [[Vector3.ZERO, new Vector3(0, this.height, 0), Vector3.RIGHT]];
    }
  }
  const sail = new Sail();
  expect(sail.get_mesh_arrays()[Mesh.ARRAY_VERTEX]).toHaveLength(3);
  sail.height = 5;
  sail.request_update();
  expect(sail.get_aabb().size.y).toBe(5);
});
