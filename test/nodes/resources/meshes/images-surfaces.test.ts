import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  Color,
  Gradient,
  GradientTexture1D,
  GradientTexture2D,
  Image,
  Mesh,
  Rect2i,
  SurfaceTool,
  Vector2,
  Vector2i,
  Vector3,
} from '../../../../index.ts';

const recorded = readFileSync(new URL('../../../godot/cases/images-surfaces.out', import.meta.url), 'utf8').split('\n');

/** Compares with the `nth` line that Godot printed under that label. */
function expect_godot(label, nth, values, tolerance = 0) {
  const line = recorded.filter((text) => text.startsWith(`${label} `))[nth];
  const wanted = line
    .slice(label.length + 1)
    .split(/[ ,]/)
    .map(Number);
  const found = [...values].flatMap((value) => (value instanceof Vector3 ? [value.x, value.y, value.z] : value));
  expect(
    found.map((value, i) => (Math.abs(value - wanted[i]) <= tolerance ? wanted[i] : value)),
    label,
  ).toEqual(wanted);
}

function sample(edit = (_image) => {}) {
  const image = Image.create_empty(3, 2, false, Image.FORMAT_RGBA8);
  for (let i = 0; i < 6; i++)
    image.set_pixel(i % 3, Math.floor(i / 3), new Color(i / 5, 0.5, 1 - i / 5, i === 1 ? 0.25 : 1));
  edit(image);
  return image;
}

const bytes_after = (edit) => sample(edit).get_data();

test('image edits give the bytes that Godot gives, to within one step', () => {
  expect_godot('sample', 0, bytes_after(undefined), 1);
  for (const [nth, format] of [Image.FORMAT_L8, Image.FORMAT_RG8, Image.FORMAT_RGB8].entries()) {
    expect_godot(
      'convert',
      nth,
      bytes_after((image) => image.convert(format)),
      1,
    );
  }
  const turned = sample((image) => image.rotate_90(0));
  expect_godot('clockwise', 0, turned.get_data(), 1);
  turned.flip_x();
  turned.crop(3, 1);
  expect_godot('flip and crop', 0, turned.get_data(), 1);
  expect_godot(
    'nearest',
    0,
    bytes_after((image) => image.resize(2, 4, Image.INTERPOLATE_NEAREST)),
    1,
  );
  expect_godot(
    'bilinear',
    0,
    bytes_after((image) => image.resize(6, 1)),
    1,
  );
  const strip = new Rect2i(new Vector2i(1, 0), new Vector2i(5, 1));
  expect_godot(
    'blend',
    0,
    bytes_after((image) => image.blend_rect(sample(), strip, new Vector2i(0, 1))),
    1,
  );
  const chain = Image.create_empty(8, 2, true, Image.FORMAT_RGB8);
  expect_godot('mipmaps', 0, [chain.get_mipmap_count(), chain.get_data_size(), chain.get_mipmap_offset(2)]);
});

test('gradient textures have the pixels that Godot gives them, and follow their gradient', () => {
  const gradient = new Gradient();
  const ramp = Object.assign(new GradientTexture1D(), { gradient, width: 3 });
  expect_godot('ramp', 0, ramp.get_image().get_data());
  for (const fill of [0, 1, 2]) {
    const ends = { fill_from: new Vector2(0.25, 0.25), fill_to: new Vector2(0.75, 0.5) };
    const sheet = Object.assign(new GradientTexture2D(), { gradient, width: 4, height: 2, fill, repeat: fill }, ends);
    expect_godot('sheet', fill, sheet.get_image().get_data(), 1);
  }
  gradient.set_color(0, new Color(1, 0, 0));
  expect(ramp.get_image().get_pixel(0, 0).r).toBe(1);
});

test.each([0, 1])('SurfaceTool finds the normals, indices and tangents that Godot finds (flat: %i)', (flat) => {
  const tool = new SurfaceTool();
  tool.begin(Mesh.PRIMITIVE_TRIANGLES);
  tool.set_smooth_group(-flat);
  for (const point of [Vector3.ZERO, Vector3.UP, Vector3.RIGHT, Vector3.ZERO, new Vector3(0, 0, 3), Vector3.UP]) {
    tool.set_uv(new Vector2(point.x - point.z, -point.y));
    tool.add_vertex(point);
  }
  tool.generate_normals();
  expect_godot('normals', flat, tool.commit_to_arrays()[Mesh.ARRAY_NORMAL], 0.01);
  tool.index();
  tool.generate_tangents();
  const arrays = tool.commit().surface_get_arrays(0);
  expect_godot('indices', flat, arrays[Mesh.ARRAY_INDEX]);
  expect_godot('tangents', flat, arrays[Mesh.ARRAY_TANGENT], 0.01);
});
