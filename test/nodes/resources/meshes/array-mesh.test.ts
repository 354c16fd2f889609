import { expect, test, vi } from 'vitest';
import {
  ArrayMesh,
  BoxMesh,
  Color,
  ImmediateMesh,
  Mesh,
  StandardMaterial3D,
  SurfaceTool,
  Transform3D,
  Vector3,
} from '../../../../index.ts';
import { MESH_DATA } from '../../../../renderer/index.ts';

const TRIANGLE = [Vector3.ZERO, Vector3.UP, Vector3.RIGHT];

test('a surface reads back as it was given, and a duplicate is edited apart', () => {
  const arrays = new BoxMesh().get_mesh_arrays();
  const mesh = new ArrayMesh();
  const material = new StandardMaterial3D();
  mesh.add_surface_from_arrays(Mesh.PRIMITIVE_TRIANGLES, arrays);
  mesh.surface_set_material(0, material);
  const copy = mesh.duplicate();
  mesh.surface_remove(0);
  expect(mesh.get_surface_count()).toBe(0);
  expect(copy.surface_get_arrays(0)).toEqual(arrays);
  expect(copy.surface_get_material(0)).toBe(material);
  expect(copy.surface_get_format(0)).toBe(1 + 2 + 4 + 16 + 4096);
});

test.each([
  [[[]], 'at least one vertex'],
  [[TRIANGLE, [Vector3.UP]], '3 vertices but normals for 1'],
  [Object.assign([TRIANGLE], { 12: [0, 1, 7] }), 'ARRAY_INDEX holds 7'],
  [[TRIANGLE.slice(1)], 'multiple of 3'],
])('arrays that do not fit are refused with the reason (%#)', (arrays, reason) => {
  const errors = vi.spyOn(console, 'error').mockImplementation(() => {});
  const mesh = new ArrayMesh();
  mesh.add_surface_from_arrays(Mesh.PRIMITIVE_TRIANGLES, arrays);
  expect(errors.mock.lastCall[0]).toContain(reason);
  expect(mesh.get_surface_count()).toBe(0);
});

test('a blend shape is an offset in relative mode and a goal in normalized mode', () => {
  const mesh = new ArrayMesh();
  const shape = [Vector3.ONE, Vector3.ONE, Vector3.ONE];
  const second_offset = () => [...mesh[MESH_DATA].resolve().surfaces[0].blend_shapes[0].positions.slice(3, 6)];
  mesh.add_blend_shape('lean');
  mesh.add_surface_from_arrays(Mesh.PRIMITIVE_TRIANGLES, [TRIANGLE], [[shape]]);
  expect(second_offset()).toEqual([1, 1, 1]);
  mesh.blend_shape_mode = Mesh.BLEND_SHAPE_MODE_NORMALIZED;
  expect(second_offset()).toEqual([1, 0, 1]);
  expect(mesh.duplicate().surface_get_blend_shape_arrays(0)[0][Mesh.ARRAY_VERTEX]).toEqual(shape);
});

test('an ImmediateMesh gives earlier vertices the first colour that is set', () => {
  const mesh = new ImmediateMesh();
  const red = new Color(1, 0, 0);
  mesh.surface_begin(Mesh.PRIMITIVE_LINES);
  mesh.surface_add_vertex(Vector3.ZERO);
  mesh.surface_set_color(red);
  mesh.surface_add_vertex(Vector3.ONE);
  mesh.surface_end();
  expect(mesh.surface_get_arrays(0)[Mesh.ARRAY_COLOR]).toEqual([red, red]);
  expect(mesh.get_aabb().size).toEqual(Vector3.ONE);
  mesh.clear_surfaces();
  expect(mesh.get_surface_count()).toBe(0);
});

test('SurfaceTool joins moved copies of meshes into one surface', () => {
  const tool = new SurfaceTool();
  tool.create_from(new BoxMesh(), 0);
  tool.append_from(new BoxMesh(), 0, Transform3D.IDENTITY.translated(new Vector3(3, 0, 0)));
  const faces = tool.commit().get_faces();
  expect(faces.map(({ x }) => x > 2)).toEqual([...Array(36).fill(false), ...Array(36).fill(true)]);
  expect(tool.get_aabb().size).toEqual(new Vector3(4, 1, 1));
});
