import { Color, GradientTexture2D, Label3D, Node3D, Sprite3D, TextServer, Vector2i, Vector3 } from 'pozzo';
import { expect, test } from 'vitest';
import { SPATIAL } from '../../../nodes/3d/transform-store.ts';
import { distance_field } from '../../../nodes/resources/text/distance-field.ts';
import { default_font } from '../../../nodes/resources/text/system-font.ts';
import { lay_out } from '../../../nodes/resources/text/text-layout.ts';
import { capture_console, make, running_tree } from '../main/running-tree.ts';

async function added(type, ...settings) {
  const root = new Node3D();
  await running_tree(root);
  return settings.map((properties) => Object.assign(make(type, 'Flat', root), properties));
}

function mesh_of(node) {
  const { scene, instance } = node[SPATIAL];
  for (const updater of scene.updaters) updater.update();
  return scene.records[instance].mesh;
}

test('equal sprites share a mesh, tinted ones a material, and all follow their texture', async () => {
  const texture = new GradientTexture2D();
  const [a, b, red] = await added(Sprite3D, { texture }, { texture }, { texture, modulate: Color.RED });
  expect(mesh_of(a)).toBe(mesh_of(b));
  expect(mesh_of(red)).not.toBe(mesh_of(a));
  expect(mesh_of(red).materials[0]).toBe(mesh_of(a).materials[0]);
  texture.width = 200;
  expect(mesh_of(a).bounds[3]).toBeCloseTo(1);
});

test('a sheet keeps its cell when divided again, and refuses a missing frame', async () => {
  const { take_errors } = capture_console();
  const [sprite] = await added(Sprite3D, {
    texture: new GradientTexture2D(),
    hframes: 2,
    vframes: 2,
    frame: 3,
    axis: 1,
  });
  expect(sprite.get_aabb().size.is_equal_approx(new Vector3(0.32, 0, 0.32))).toBe(true);
  sprite.hframes = 4;
  sprite.frame = 8;
  expect(take_errors()).toContain('no frame 8');
  expect([sprite.frame, sprite.frame_coords]).toEqual([5, new Vector2i(1, 1)]);
});

test('a headless label has a box that follows its alignment', async () => {
  const [label] = await added(Label3D, {
    text: 'abcd\nab',
    pixel_size: 1,
    horizontal_alignment: 2,
    vertical_alignment: 0,
  });
  expect(label.get_aabb().position).toEqual(new Vector3(-64, -90, 0));
  expect(mesh_of(label)).toBe(null);
});

test.each([
  [TextServer.AUTOWRAP_WORD, ['ab,', 'cdefghi']],
  [TextServer.AUTOWRAP_WORD_SMART, ['ab, c', 'defgh', 'i']],
  [TextServer.AUTOWRAP_OFF, ['ab, cdefghi']],
])('autowrap mode %i breaks a line five letters wide', async (autowrap_mode, lines) => {
  const [label] = await added(Label3D, { text: 'ab, cdefghi', width: 80, autowrap_mode });
  const rows = new Map();
  for (const { y, text } of lay_out(default_font(), label).runs) rows.set(y, [...(rows.get(y) ?? []), text]);
  expect([...rows.values()].map((row) => row.join(' '))).toEqual(lines);
});

test('a distance field measures straight to the nearest ink', () => {
  const rgba = new Uint8Array(5 * 5 * 4);
  rgba[3] = 255;
  const field = distance_field(rgba, 5, 5);
  expect([field[0], field[4 * 5 + 3]]).toEqual([1, -5]);
});
