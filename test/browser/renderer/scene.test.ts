import { describe, expect, test } from 'vitest';
import { BLACK, BLUE, expect_at, GREEN, grey, RED, srgb, use_stage, WHITE } from './stage.ts';

const { draw, figures, page } = use_stage();

describe('cameras', () => {
  test('a parallel view has +X to the right and +Y up', async () => {
    const picture = await draw(({ stage }) => void stage.quad(stage.flat([1, 0, 0]), 2, 1));
    expect(picture.find(RED)).toEqual({ count: 256, x: 48, y: 24 });
  });

  test('perspective halves what is twice as far, and clips at near and far', async () => {
    const picture = await draw(({ stage }) => {
      stage.camera.set_perspective(90, 1, 9);
      stage.quad(stage.flat([1, 0, 0]), -2, 0, 6);
      stage.quad(stage.flat([0, 1, 0]), 4, 0, 2);
      stage.quad(stage.flat([0, 0, 1]), 0, 0, 0.9);
      stage.quad(stage.flat([0, 0, 1]), 0, 0, 9.1);
    });
    expect(picture.find(RED)).toEqual({ count: 256, x: 16, y: 32 });
    expect(picture.find(GREEN)).toEqual({ count: 64, x: 48, y: 32 });
    expect(picture.find(BLUE).count).toBe(0);
  });

  test('the current camera is the one that is drawn from, and with none nothing is drawn', async () => {
    const picture = await draw(({ stage, state }) => {
      stage.quad(stage.flat([1, 0, 0]));
      stage.step();
      state.second = stage.add_camera();
      state.second.position = stage.at(2, 0, 10);
      state.second.make_current();
    });
    expect(picture.find(RED).x).toBe(16);
    expect((await draw(({ state }) => state.second.free())).find(RED).x).toBe(32);
    expect((await draw(({ stage }) => stage.camera.free())).find(RED).count).toBe(0);
  });

  test('nearer surfaces hide farther ones in either order', async () => {
    const picture = await draw(({ stage }) => {
      const [red, green] = [stage.flat([1, 0, 0]), stage.flat([0, 1, 0])];
      stage.quad(red, -2, 0, 0.01);
      stage.quad(green, -2);
      stage.quad(red, 2);
      stage.quad(green, 2, 0, 0.01);
    });
    expect_at(picture, -2, 0, RED);
    expect_at(picture, 2, 0, GREEN);
  });

  test('the cull mask picks layers', async () => {
    const picture = await draw(({ stage }) => {
      stage.quad(stage.flat([1, 0, 0]), -2);
      stage.quad(stage.flat([0, 1, 0]), 2).layers = 2;
      stage.step(6);
      stage.camera.cull_mask = 2;
    });
    expect([picture.find(RED).count, picture.find(GREEN).count]).toEqual([0, 256]);
  });
});

describe('meshes', () => {
  test.each([
    ['BoxMesh', 1],
    ['SphereMesh', Math.PI / 4],
    ['CylinderMesh', 2],
    ['CapsuleMesh', 1 + Math.PI / 4],
    ['PrismMesh', 0.5],
    ['TorusMesh', 0.75 + Math.PI / 16],
  ])('a %s has its outline, and faces outwards', async (name, area) => {
    await page().run(({ pozzo, stage }, name) => {
      stage.show(new pozzo[name](), stage.matt([1, 0, 0], { emission_enabled: true, emission: pozzo.Color.BLUE }));
    }, name);
    const picture = await draw(({ stage }) => {
      stage.sun();
      stage.camera.size = 2;
    }, name);
    expect(picture.find(([, , blue]) => blue > 250).count / 32 ** 2).toBeCloseTo(area, 1);
    expect(picture.pixel(32, 32)[0]).toBeGreaterThan(245);
  });

  test('clockwise triangles of an ArrayMesh face the viewer, each surface in its own material', async () => {
    const picture = await draw(({ pozzo: { ArrayMesh, Mesh }, stage }) => {
      const mesh = new ArrayMesh();
      const triangle = (color, ...points) => {
        const arrays = new Array(Mesh.ARRAY_MAX).fill(null);
        arrays[Mesh.ARRAY_VERTEX] = points.map(([x, y]) => stage.at(x, y));
        mesh.add_surface_from_arrays(Mesh.PRIMITIVE_TRIANGLES, arrays);
        mesh.surface_set_material(mesh.get_surface_count() - 1, stage.flat(color));
      };
      triangle([1, 0, 0], [-4, 0], [-2, 4], [0, 0]);
      triangle([0, 1, 0], [0, 0], [2, 4], [4, 0]);
      triangle([0, 0, 1], [0, 0], [2, -4], [4, 0]);
      stage.show(mesh, null);
    });
    expect_at(picture, -2, 1, RED);
    expect_at(picture, 2, 1, GREEN);
    expect_at(picture, 2, -1, BLACK);
  });
});

describe('colour and light', () => {
  test('sRGB colours come out as they went in', async () => {
    const picture = await draw(({ pozzo, stage }) => {
      pozzo.RenderingServer.set_default_clear_color(new pozzo.Color(0.6, 0.4, 0.2));
      stage.quad(stage.flat([0.2, 0.4, 0.8]));
    });
    expect_at(picture, 0, 0, [51, 102, 204], 1);
    expect_at(picture, 3, 3, [153, 102, 51], 1);
  });

  test('a texture is upright, decoded as sRGB, and follows updates', async () => {
    const picture = await draw(({ stage, state }) => {
      state.texture = stage.corners();
      stage.quad(stage.flat([1, 1, 1], { albedo_texture: state.texture, texture_filter: 0 }));
    }, 'texture');
    expect_at(picture, -0.5, 0.5, RED);
    expect_at(picture, 0.5, 0.5, GREEN);
    expect_at(picture, -0.5, -0.5, BLUE);
    expect_at(picture, 0.5, -0.5, [128, 128, 128], 1);
    const updated = await draw(({ stage, state }) =>
      state.texture.update(stage.image(...Array(4).fill([0, 0, 255, 255]))),
    );
    expect(updated.find(BLUE).count).toBe(256);
  });

  test('sunlight follows the cosine, its energy, its colour and its cull mask', async () => {
    const slanted = await draw(({ stage, state }) => {
      state.sun = stage.sun({ rotation_degrees: stage.at(0, 60), light_cull_mask: 1 });
      stage.quad(stage.matt([1, 1, 1]));
      stage.quad(stage.matt([1, 1, 1]), 3).layers = 2;
      stage.quad(stage.matt([1, 1, 1]), -3).rotation_degrees = stage.at(0, 60);
    });
    expect_at(slanted, 0, 0, grey(0.5));
    expect_at(slanted, -3, 0, WHITE);
    expect_at(slanted, 3, 0, BLACK);
    const dim = await draw(({ pozzo, state }) => {
      Object.assign(state.sun, { light_energy: 0.5, light_color: pozzo.Color.RED });
    });
    expect_at(dim, 0, 0, [srgb(0.25), 0, 0]);
    expect_at(await draw(({ state }) => state.sun.hide()), 0, 0, BLACK);
  });

  test('a smooth metal has a small highlight in its own colour, and a rough one a wide one', async () => {
    const picture = await draw(({ pozzo, stage }) => {
      stage.sun();
      for (const [x, roughness] of [
        [-2, 0.3],
        [2, 0.8],
      ]) {
        const material = Object.assign(new pozzo.StandardMaterial3D(), {
          albedo_color: new pozzo.Color(1, 0.5, 0),
          metallic: 1,
          roughness,
        });
        stage.show(new pozzo.SphereMesh(), material, { position: stage.at(x, 0), scale: stage.at(4, 4, 4) });
      }
    }, 'metals');
    const [smooth, rough] = [0, 32].map((x) => picture.crop(x, 0, 32, 64).find(([red]) => red > 128));
    expect(smooth.x).toBeCloseTo(16, 0);
    expect(rough.count).toBeGreaterThan(smooth.count * 2);
    // Head on, GGX gives 1 / (4 roughness^4).
    expect_at(picture, 2, 0, [srgb(0.25 / 0.8 ** 4)]);
    expect(picture.pixel(48, 32)[2]).toBe(0);
  });

  test('MSAA blends edges, and can be switched at any time', async () => {
    const partial = ([red]) => red > 0 && red < 255;
    const hard = await draw(({ stage }) => void stage.quad(stage.flat([1, 1, 1]), 1 / 16 + 0.01));
    expect(hard.find(partial).count).toBe(0);
    const soft = await draw(({ pozzo, stage }) => {
      stage.tree.root.msaa_3d = pozzo.Viewport.MSAA_4X;
    });
    expect(soft.find(partial).count).toBe(32);
    // Half covered. Through an sRGB view of a canvas, some drivers average the bytes instead of the light.
    expect(soft.pixel(40, 32)[0]).toBeGreaterThanOrEqual(127);
    expect(soft.pixel(40, 32)[0]).toBeLessThanOrEqual(Math.ceil(srgb(0.5)));
  });
});

describe('batching and culling', () => {
  test('1,024 nodes of two meshes and two materials take four draws, and only those in view are drawn', async () => {
    const whole = await draw(({ stage }) => {
      const meshes = [stage.square(0.25), stage.square(0.25)];
      const materials = [stage.flat([1, 0, 0]), stage.flat([0, 1, 0])];
      for (let i = 0; i < 1024; i++) {
        stage.show(meshes[i & 1], materials[(i >> 1) & 1], {
          position: stage.at((i % 32) / 4 - 3.875, (i >> 5) / 4 - 3.875),
        });
      }
      stage.step(8);
    });
    expect([whole.find(RED).count, whole.find(GREEN).count]).toEqual([2048, 2048]);
    expect(await figures()).toEqual({ objects: 1024, draws: 4 });
    const half = await draw(({ stage }) => stage.camera.translate(stage.at(4, 0)));
    expect(half.find(BLACK)).toEqual({ count: 2048, x: 48, y: 32 });
    // The bounding spheres of one more column reach into view.
    expect(await figures()).toEqual({ objects: 512 + 32, draws: 4 });
    await draw(({ stage }) => stage.camera.rotate_y(Math.PI));
    expect(await figures()).toEqual({ objects: 0, draws: 0 });
  });

  test('a mesh whose origin is out of view is drawn once it grows into view', async () => {
    const picture = await draw(({ pozzo, stage }) => {
      const node = stage.quad(stage.flat([1, 0, 0]), 10);
      stage.step(6);
      node.mesh.size = new pozzo.Vector2(20, 2);
    });
    expect(picture.find(RED)).toEqual({ count: 512, x: 48, y: 32 });
  });

  test('seeded adding, moving, hiding, repainting and freeing always shows the tree as it is', async () => {
    await page().run(({ pozzo, stage, state }) => {
      const random = Object.assign(new pozzo.RandomNumberGenerator(), { seed: 7 });
      const pick = (count) => random.randi_range(0, count - 1);
      const mesh = stage.square(0.5);
      const materials = [stage.flat([1, 0, 0]), stage.flat([0, 1, 0])];
      const parent = stage.add(new pozzo.Node3D());
      const cells = new Array(256).fill(null);
      const place = (cell) => stage.at((cell % 16) / 2 - 3.75, 3.75 - (cell >> 4) / 2);
      state.edit = (edits) => {
        for (let i = 0; i < edits; i++) {
          const [cell, other, action] = [pick(256), pick(256), pick(5)];
          const node = cells[cell];
          if (!node) cells[cell] = stage.show(mesh, materials[pick(2)], { position: place(cell) }, parent);
          else if (action === 0) node.visible = !node.visible;
          else if (action === 1) node.material_override = materials[pick(2)];
          else if (action === 2) node.scale = stage.at(-node.scale.x, 1, 1);
          else if (action === 3) {
            node.queue_free();
            cells[cell] = null;
          } else if (!cells[other]) {
            node.position = place(other);
            [cells[cell], cells[other]] = [null, node];
          }
          if (pick(40) === 0) stage.step(pick(6));
        }
        stage.step();
        return cells.map((node) => (node?.visible ? materials.indexOf(node.material_override) : -1));
      };
    });
    for (const edits of [30, 400, 1, 3, 400, 1]) {
      const expected = await page().run(({ state }, edits) => state.edit(edits), edits);
      const picture = await page().screenshot();
      expect(
        expected.map((_, cell) =>
          picture
            .pixel((cell % 16) * 4 + 2, (cell >> 4) * 4 + 2)
            .slice(0, 3)
            .indexOf(255),
        ),
      ).toEqual(expected);
    }
  });

  test('children follow a parent that moves after a long rest', async () => {
    const picture = await draw(({ stage }) => {
      stage.quad(stage.flat([1, 0, 0]), 1);
      stage.camera.top_level = true;
      stage.step(20);
      stage.scene.rotate_z(Math.PI / 2);
    });
    expect(picture.find(RED)).toEqual({ count: 256, x: 32, y: 24 });
  });
});
