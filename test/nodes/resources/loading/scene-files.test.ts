import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { Color, load, Mesh, Node3D, PackedScene, ResourceLoader, Timer, Vector2i, Vector3 } from 'pozzo';
import { expect, onTestFinished, test } from 'vitest';
import { ParseError } from '../../../../engine/serial/parse-error.ts';
import { read_document } from '../../../../engine/serial/read-document.ts';
import { capture_console, running_tree } from '../../main/running-tree.ts';
import { scratch_folder } from './scratch-folder.ts';

const write = scratch_folder();
const fixture = (name) => new URL(`../../../fixtures/scenes/${name}`, import.meta.url);
const SAVED = ['saved.tscn', 'saved.scn', 'compressed.scn'];
const HEAD = '[gd_scene format=3]\n';
const uses = (path) => `${HEAD}[ext_resource type="PackedScene" path="${path}" id="1"]\n`;
const DOOR = `${HEAD}[node name="Tür" type="Node3D"]
metadata/note = "a
b"
[node name="Clock" type="Timer" parent="."]
wait_time = 2.0
`;

function make(scene) {
  const root = scene.instantiate();
  onTestFinished(() => root.free());
  return root;
}

test.each(SAVED)('%s has the nodes, values, meshes and connection that Godot saved', async (name) => {
  const { warnings } = capture_console();
  const root = make(await load(fixture(name), PackedScene));
  expect(root.position).toEqual(new Vector3(1, 2, 3));
  expect(root.get_meta('values').slice(0, 6)).toEqual([1, 2 ** 40, 0.1, 2, 'é', 'n']);
  expect(root.get_meta('values')[7]).toEqual(new Vector2i(1, 2));
  const shown = root.get_node('%Mesh');
  expect(shown.is_in_group('solid')).toBe(true);
  expect(shown.mesh.surface_get_material(0).albedo_color).toEqual(new Color(1, 0, 0));
  for (const surface of [0, 1]) {
    const vertices = shown.mesh.surface_get_arrays(surface)[Mesh.ARRAY_VERTEX];
    const parts = Array.from(vertices).flatMap((item) => (item instanceof Vector3 ? [item.x, item.y, item.z] : item));
    expect(parts).toEqual([0, 0, 0, 2, 0, 1, 0, 3, -1].map((part) => expect.closeTo(part, 3)));
  }
  expect(root.get_node('Mesh/Skinned').mesh.get_blend_shape_count()).toBe(1);
  const tree = await running_tree(new Node3D());
  root.get_node('Clock').timeout.emit();
  expect(shown.visible, 'the connection is deferred').toBe(true);
  tree.step(1 / 60);
  expect(shown.visible).toBe(false);
  expect(warnings).toEqual([]);
});

test('instanced and inherited scenes take their overrides', async () => {
  const door = write('a door.tscn', DOOR);
  const hall = `${uses('a door.tscn')}[node name="Hall" type="Node"]
[node name="Front" parent="." instance=ExtResource("1")]
visible = false
[node name="Clock" parent="Front" index="0"]
wait_time = 5.0
[node name="Back" parent="." instance=ExtResource("1")]
[editable path="Front"]
`;
  const root = make(await load(write('hall.tscn', hall)));
  const doors = root.get_children().map((node) => [node.scene_file_path, node.visible, node.get_child(0).wait_time]);
  expect(doors).toEqual([
    [door, false, 5],
    [door, true, 2],
  ]);
  const inherited = `${uses('hall.tscn')}[node name="Wing" instance=ExtResource("1")]
[node name="Extra" type="Timer" parent="Back"]`;
  const wing = make(ResourceLoader.load(write('wing.tscn', inherited)));
  expect(wing.get_node('Back/Extra')).toBeInstanceOf(Timer);
  expect(wing.get_node('Front/Clock').wait_time).toBe(5);
});

test('a .tres file gives its resource', async () => {
  const text = '[gd_resource type="BoxMesh" format=3]\n[resource]\nsize = Vector3(1, 2, 3)\n';
  expect((await load(write('box.tres', text), Mesh)).size).toEqual(new Vector3(1, 2, 3));
});

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${DOOR}`)],
  ['UTF-16LE', Buffer.from(`\ufeff${DOOR}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${DOOR}`, 'utf16le').swap16()],
  ['unmarked UTF-16', Buffer.from(DOOR, 'utf16le')],
  ['Windows-1252', Buffer.from(DOOR, 'latin1')],
  ['CRLF', DOOR.replaceAll('\n', '\r\n')],
  ['no final newline', DOOR.trimEnd()],
])('a scene with %s loads as a clean one', async (name, content) => {
  const root = make(await load(write(`${name}.tscn`, content)));
  expect([root.name, root.get_meta('note'), root.get_child(0).wait_time]).toEqual(['Tür', 'a\nb', 2]);
});

const INSTANCE = '[node name="A" instance=ExtResource("1")]';

test.each([
  ['cycle', uses('cycle.tscn') + INSTANCE, /line 2.*contains itself/],
  ['missing', uses('gone.tscn') + INSTANCE, /line 2.*gone\.tscn/],
  ['outside', uses('res://../a.tscn') + INSTANCE, /line 2.*leaves res:/],
  ['script', uses('a.gd') + INSTANCE, /line 2.*a\.gd.*not supported/],
  ['conflict', `${HEAD}<<<<<<< HEAD\n${INSTANCE}`, /line 2.*merge conflict/],
  ['value', DOOR.replace('2.0', 'Vector3(1, ?)'), /line 6/],
  ['old', '[gd_scene format=2]\n', /Godot 3/],
])('%s.tscn is refused with its name and the reason', async (name, text, reason) => {
  const error = await load(write(`${name}.tscn`, text)).catch((thrown) => thrown);
  expect(error.message).toContain(`${name}.tscn`);
  expect(error.message).toMatch(reason);
});

test('a class that Pozzo lacks is stood in for, and reported once', async () => {
  const { warnings } = capture_console();
  const text = `${HEAD}[node name="A" type="Odd3D"]\nvisible = false\n[node name="B" type="Odd3D" parent="."]`;
  const root = make(await load(write('odd.tscn', text)));
  expect([root.constructor, root.visible, root.get_child_count()]).toEqual([Node3D, false, 1]);
  expect(warnings).toEqual([expect.stringMatching(/odd\.tscn:2.*Odd3D/)]);
});

test.each(SAVED)('a damaged %s reads, or gives a ParseError', (name) => {
  const whole = readFileSync(fixture(name));
  let refused = 0;
  const damage = fc.property(fc.nat(whole.length - 1), fc.nat(255), fc.boolean(), (at, byte, cut) => {
    const bytes = Uint8Array.from(cut ? whole.subarray(0, at) : whole);
    bytes[at] = byte;
    try {
      read_document(bytes);
    } catch (error) {
      refused++;
      expect(error).toBeInstanceOf(ParseError);
    }
  });
  fc.assert(damage, { seed: 6, numRuns: 300 });
  expect(refused).toBeGreaterThan(50);
});
