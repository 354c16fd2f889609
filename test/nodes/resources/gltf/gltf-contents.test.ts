import { expect, onTestFinished, test } from 'vitest';
import { load, Mesh, StandardMaterial3D, Vector2, Vector3 } from '../../../../index.ts';
import { png } from '../loading/sample-images.ts';
import { scratch_folder } from '../loading/scratch-folder.ts';
import { quad_glb, quad_model, writer } from './sample-models.ts';

const write = scratch_folder();

async function open(edit) {
  const root = (await load(new File([await quad_glb(edit)], 'quad.glb'))).instantiate();
  onTestFinished(() => root.free());
  return root;
}

const mesh_after = async (edit) => (await open(edit)).get_node('Quad').mesh;

/** The area that faces +Z, when the front winds clockwise. */
function front_area(mesh) {
  const at = mesh.get_faces();
  return at.reduce((sum, a, i) => (i % 3 ? sum : sum + at[i + 2].sub(a).cross(at[i + 1].sub(a)).z / 2), 0);
}

test.each([
  ['an indexed list', () => {}],
  ['a fan with no indices', ({ primitive }) => primitive.setIndices(null).setMode(6)],
  ['a strip', ({ primitive, accessor }) => primitive.setIndices(accessor(1, [0, 1, 3, 2], Uint8Array)).setMode(5)],
  ['a list with no normals', ({ primitive }) => primitive.setAttribute('NORMAL', null)],
  ['sparse accessors', ({ primitive }) => primitive.getAttribute('POSITION').setSparse(true)],
  ['Draco', ({ extension }) => extension('KHR_draco_mesh_compression').setRequired(true)],
  ['meshopt', ({ extension }) => extension('EXT_meshopt_compression').setRequired(true)],
  [
    'quantized positions',
    ({ extension, primitive, accessor }) => {
      extension('KHR_mesh_quantization').setRequired(true);
      primitive.setAttribute(
        'POSITION',
        accessor(3, [-128, -127, 0, 127, -127, 0, 127, 127, 0, -127, 127, 0], Int8Array).setNormalized(true),
      );
    },
  ],
])('a square stored as %s faces the front', async (_, edit) => {
  const mesh = await mesh_after(edit);
  expect(front_area(mesh)).toBeCloseTo(4, 2);
  const [positions, normals, , , uvs] = mesh.surface_get_arrays(0);
  for (const [i, { x, y }] of positions.entries()) {
    expect(normals[i].z).toBeCloseTo(1, 2);
    expect(uvs[i].distance_to(new Vector2(x + 1, 1 - y).div(2))).toBeLessThan(0.01);
  }
});

test('a line loop is closed, and byte colours gain alpha', async () => {
  const mesh = await mesh_after(({ primitive, accessor }) => {
    primitive
      .setIndices(null)
      .setMode(2)
      .setAttribute('COLOR_0', accessor(3, Array(12).fill(51), Uint8Array).setNormalized(true));
  });
  const arrays = mesh.surface_get_arrays(0);
  expect([mesh.surface_get_primitive_type(0), ...arrays[Mesh.ARRAY_INDEX]]).toEqual([
    Mesh.PRIMITIVE_LINE_STRIP,
    0,
    1,
    2,
    3,
    0,
  ]);
  expect(arrays[Mesh.ARRAY_COLOR][3].to_html()).toBe('333333ff');
  expect(mesh.surface_get_material(0).vertex_color_use_as_albedo).toBe(true);
});

test('a material becomes the properties that a Godot script expects', async () => {
  const mesh = await mesh_after(({ material, texture, extension }) => {
    material.setBaseColorFactor([0.2159, 1, 0, 0.5]).setAlphaMode('MASK').setAlphaCutoff(0.25).setDoubleSided(true);
    material.setBaseColorTexture(texture(png())).setEmissiveFactor([1, 0, 0]).setMetallicFactor(0.75);
    material.setExtension(
      'KHR_materials_emissive_strength',
      extension('KHR_materials_emissive_strength').createEmissiveStrength().setEmissiveStrength(8),
    );
    const transform = extension('KHR_texture_transform').createTransform().setScale([2, 3]);
    material
      .getBaseColorTextureInfo()
      .setWrapS(33071)
      .setWrapT(33071)
      .setMagFilter(9728)
      .setExtension('KHR_texture_transform', transform);
  });
  const material = mesh.surface_get_material(0);
  expect([material.resource_name, material.albedo_color.to_html(), material.albedo_texture.get_width()]).toEqual([
    'Paint',
    '80ff0080',
    2,
  ]);
  const wanted = {
    transparency: StandardMaterial3D.TRANSPARENCY_ALPHA_SCISSOR,
    alpha_scissor_threshold: 0.25,
    cull_mode: StandardMaterial3D.CULL_DISABLED,
    metallic: 0.75,
    emission_enabled: true,
    emission_energy_multiplier: 8,
    texture_repeat: false,
    texture_filter: StandardMaterial3D.TEXTURE_FILTER_NEAREST_WITH_MIPMAPS,
    uv1_scale: new Vector3(2, 3, 1),
  };
  for (const [name, value] of Object.entries(wanted)) expect(material[name], name).toEqual(value);
});

test.each([
  ['STEP', [0, 8], 0],
  ['LINEAR', [0, 8], 2],
  // Hermite at t = 1/4 over two seconds: 8 * 5/32 + 2 * (4 * 9/64 + 16 * 3/64).
  ['CUBICSPLINE', [99, 0, 4, -16, 8, 99], 3.875],
])('%s keys are followed', async (interpolation, xs, wanted) => {
  const root = await open(({ node, animate, accessor }) => {
    animate(
      node,
      'translation',
      interpolation,
      [0, 2],
      accessor(
        3,
        xs.flatMap((x) => [x, 0, 0]),
      ),
    );
  });
  const animation = root.get_node('AnimationPlayer').get_animation('Move');
  expect(animation.position_track_interpolate(0, 0.5).x).toBeCloseTo(wanted, 2);
  expect(animation.length).toBe(2);
});

test("morph targets start at the file's weights, and each has its own track", async () => {
  const root = await open(({ document, primitive, mesh, node, animate, accessor }) => {
    for (const name of ['up', 'down'])
      primitive.addTarget(
        document.createPrimitiveTarget(name).setAttribute('POSITION', accessor(3, Array(12).fill(1))),
      );
    mesh.setWeights([0.25, 0.5]);
    animate(node, 'weights', 'LINEAR', [0, 1], accessor(1, [0, 1, 1, 0]));
  });
  expect(root.get_node('Quad').get('blend_shapes/down')).toBe(0.5);
  expect(root.get_node('Quad').mesh.surface_get_blend_shape_arrays(0)[0][0][0]).toEqual(new Vector3(0, 0, 1));
  const animation = root.get_node('AnimationPlayer').get_animation('Move');
  expect([0, 1].map((track) => animation.blend_shape_track_interpolate(track, 0.25))).toEqual([0.25, 0.75]);
});

test('GPU instances become children that share the mesh', async () => {
  const root = await open(({ node, extension, accessor }) => {
    const copies = extension('EXT_mesh_gpu_instancing').createInstancedMesh();
    node.setExtension('EXT_mesh_gpu_instancing', copies.setAttribute('TRANSLATION', accessor(3, [1, 0, 0, 5, 0, 0])));
  });
  const [first, second] = root.get_node('Quad').get_children();
  expect([root.get_node('Quad').get_class(), first.position.x, second.position.x]).toEqual(['Node3D', 1, 5]);
  expect(second.mesh).toBe(first.mesh);
});

test('a node with a mesh and a camera keeps both', async () => {
  const root = await open(({ node, document }) => node.setCamera(document.createCamera().setYFov(Math.PI / 2)));
  expect(root.get_node('Quad/Camera3D').fov).toBeCloseTo(90);
});

test('a .gltf file finds its neighbours however their names and its text are encoded', async () => {
  const model = quad_model();
  model.material.setBaseColorTexture(model.texture(png()));
  const { json, resources } = await (await writer()).writeJSON(model.document);
  const names = ['data ❤.bin', '50% #1.png'];
  const files = [json.buffers[0], json.images[0]].map((part, i) => new File([resources[part.uri]], names[i]));
  for (const file of files) write(file.name, Buffer.from(await file.arrayBuffer()));
  json.buffers[0].uri = `.\\${names[0]}`;
  json.images[0].uri = encodeURIComponent(names[1]);
  const text = `\ufeff${JSON.stringify(json, null, 1).replaceAll('\n', '\r\n')}`;
  const sources = [
    write('bom.gltf', text),
    write('wide.GLTF', Buffer.from(text, 'utf16le')),
    new File([text], 'dropped.gltf'),
  ];
  for (const source of sources) {
    const root = (await load(source, { files })).instantiate();
    expect(root.get_node('Quad').mesh.surface_get_material(0).albedo_texture.get_width()).toBe(2);
    root.free();
  }
});
