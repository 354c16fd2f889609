import { describe, expect, test } from 'vitest';
import { BLACK, BLUE, expect_at, GREEN, grey, RED, use_stage } from './stage.ts';

const { draw, figures, page } = use_stage();

test('a MultiMesh draws its copies at once, with their colours, and follows edits', async () => {
  const picture = await draw(({ pozzo: { MultiMesh, MultiMeshInstance3D, Transform3D, Color }, stage, state }) => {
    const multimesh = Object.assign(new MultiMesh(), {
      transform_format: MultiMesh.TRANSFORM_3D,
      use_colors: true,
      mesh: stage.square(),
      instance_count: 3,
    });
    [Color.RED, Color.GREEN, Color.BLUE].forEach((color, i) => {
      multimesh.set_instance_transform(i, Transform3D.IDENTITY.translated(stage.at(i * 3 - 3, 0)));
      multimesh.set_instance_color(i, color);
    });
    const material_override = stage.flat([1, 1, 1], { vertex_color_use_as_albedo: true });
    stage.add(new MultiMeshInstance3D(), { multimesh, material_override, position: stage.at(0, 2) });
    state.multimesh = multimesh;
    stage.step(6);
  }, 'multimesh');
  expect([RED, GREEN, BLUE].map((color) => picture.find(color))).toEqual(
    [8, 32, 56].map((x) => ({ count: 256, x, y: 16 })),
  );
  expect((await figures()).draws).toBe(1);
  const edited = await draw(({ pozzo, stage, state }) => {
    state.multimesh.visible_instance_count = 2;
    state.multimesh.set_instance_transform(0, pozzo.Transform3D.IDENTITY.translated(stage.at(0, -4)));
  });
  expect(edited.find(RED)).toEqual({ count: 256, x: 32, y: 48 });
  expect(edited.find(BLUE).count).toBe(0);
});

describe('deformed meshes', () => {
  test('each skeleton bends its own instance of a mesh, in one draw, even from out of view', async () => {
    const picture = await draw(({ pozzo: { ArrayMesh, Mesh, Skeleton3D }, stage, state }) => {
      const arrays = stage.square().get_mesh_arrays();
      const points = [...arrays[Mesh.ARRAY_VERTEX]];
      arrays[Mesh.ARRAY_BONES] = Int32Array.from(points.flatMap(({ y }) => [y > 0 ? 1 : 0, 0, 0, 0]));
      arrays[Mesh.ARRAY_WEIGHTS] = Float32Array.from(points.flatMap(() => [1, 0, 0, 0]));
      const mesh = new ArrayMesh();
      mesh.add_surface_from_arrays(Mesh.PRIMITIVE_TRIANGLES, arrays);
      const material = stage.flat([1, 0, 0]);
      state.skeletons = [-2, 20].map((x) => {
        const skeleton = stage.add(new Skeleton3D(), { position: stage.at(x, 0) });
        skeleton.add_bone('root');
        skeleton.add_bone('tip');
        skeleton.set_bone_parent(1, 0);
        stage.show(mesh, material, { skeleton: '..', skin: skeleton.create_skin_from_rest_transforms() }, skeleton);
        return skeleton;
      });
      stage.step(6);
    });
    expect(picture.find(RED)).toEqual({ count: 256, x: 16, y: 32 });
    const posed = await draw(({ stage, state }) => {
      state.skeletons[0].set_bone_pose_position(1, stage.at(0, 2));
      state.skeletons[1].set_bone_pose_position(0, stage.at(-18, -2));
    }, 'skinning');
    expect(posed.crop(0, 0, 32, 64).find(RED)).toEqual({ count: 512, x: 16, y: 24 });
    expect(posed.crop(32, 0, 32, 64).find(RED)).toEqual({ count: 256, x: 16, y: 48 });
    expect((await figures()).draws).toBe(1);
  });

  test('blend shapes have a weight for each instance', async () => {
    const picture = await draw(({ pozzo: { ArrayMesh, Mesh }, stage }) => {
      const arrays = stage.square().get_mesh_arrays();
      const raised = arrays.map((array, index) => (index <= Mesh.ARRAY_TANGENT ? array : null));
      raised[Mesh.ARRAY_VERTEX] = [...arrays[Mesh.ARRAY_VERTEX]].map(({ x, y }) => stage.at(x, y + 2));
      const mesh = Object.assign(new ArrayMesh(), { blend_shape_mode: Mesh.BLEND_SHAPE_MODE_NORMALIZED });
      mesh.add_blend_shape('raised');
      mesh.add_surface_from_arrays(Mesh.PRIMITIVE_TRIANGLES, arrays, [raised]);
      const material = stage.flat([1, 0, 0]);
      for (const weight of [0, 0.5, 1])
        stage.show(mesh, material, { position: stage.at(weight * 6 - 3, 0) }).set_blend_shape_value(0, weight);
    }, 'blend-shapes');
    expect([0, 24, 48].map((x) => picture.crop(x, 0, 16, 64).find(RED))).toEqual(
      [32, 24, 16].map((y) => ({ count: 256, x: 8, y })),
    );
    expect((await figures()).draws).toBe(1);
  });
});

describe('SubViewport', () => {
  const monitor = ({ pozzo, stage, state }) => {
    state.viewport = stage.add(new pozzo.SubViewport(), { own_world_3d: true, size: new pozzo.Vector2i(32, 32) });
    stage.add_camera(state.viewport);
    state.material = stage.flat([0.2, 0.4, 0.8]);
    stage.show(stage.square(4), state.material, { position: stage.at(-2, 2) }, state.viewport);
    stage.show(
      stage.square(4),
      stage.flat([1, 1, 1], { albedo_texture: state.viewport.get_texture(), texture_filter: 0 }),
    );
  };

  test('its own world shows on a surface in the same frame, upright and in the same colours', async () => {
    const picture = await draw(monitor, 'sub-viewport');
    expect(picture.find([51, 102, 204], 1)).toEqual({ count: 256, x: 24, y: 24 });
    const read = await page().run(({ state }) => state.viewport.get_texture().get_image().get_pixel(4, 4).to_html());
    expect(read).toBe('3366ccff');
    const resized = await draw(({ pozzo, state }) => {
      state.viewport.size = new pozzo.Vector2i(64, 32);
    });
    expect(resized.find([51, 102, 204], 1)).toEqual({ count: 128, x: 28, y: 24 });
  });

  test('its MSAA averages linear light', async () => {
    await draw(monitor);
    const picture = await draw(({ pozzo, stage, state }) => {
      state.viewport.msaa_3d = pozzo.Viewport.MSAA_4X;
      stage.show(stage.square(), stage.flat([1, 1, 1]), { position: stage.at(2 + 1 / 8, -2) }, state.viewport);
    });
    expect_at(picture, 1.5, -1, grey(0.5));
  });

  test('UPDATE_ONCE draws one picture and keeps it', async () => {
    await draw(monitor);
    const picture = await draw(({ pozzo, stage, state }) => {
      state.viewport.render_target_update_mode = pozzo.SubViewport.UPDATE_ONCE;
      state.material.albedo_color = pozzo.Color.RED;
      stage.step();
      state.material.albedo_color = pozzo.Color.GREEN;
    });
    expect_at(picture, -1, 1, RED);
  });

  test('it may share the world, see its own picture, and be freed while shown', async () => {
    const picture = await draw(({ pozzo, stage, state }) => {
      state.viewport = stage.add(new pozzo.SubViewport(), { size: new pozzo.Vector2i(64, 64) });
      stage.add_camera(state.viewport);
      stage.quad(stage.flat([1, 0, 0]), -3, 3);
      stage.show(stage.square(4), stage.flat([1, 1, 1], { albedo_texture: state.viewport.get_texture() }));
      stage.step(2);
    }, 'feedback');
    for (const place of [3, 1.5, 0.75]) expect_at(picture, -place, place, RED);
    expect_at(picture, 1, -1, BLACK);
    expect_at(await draw(({ state }) => state.viewport.free()), -3, 3, RED);
  });
});
