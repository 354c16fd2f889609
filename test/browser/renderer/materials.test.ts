import { describe, expect, test } from 'vitest';
import { BLACK, BLUE, expect_at, GREEN, grey, RED, srgb, use_stage, WHITE } from './stage.ts';

const { draw, page } = use_stage();

describe('StandardMaterial3D', () => {
  test('blended surfaces are drawn far to near, unless a priority says otherwise', async () => {
    const picture = await draw(({ stage, state }) => {
      state.far = stage.flat([0, 1, 0, 0.5], { transparency: 1 });
      stage.quad(stage.flat([1, 0, 0, 0.5], { transparency: 1 }), 0, 0, 1);
      stage.quad(state.far);
    });
    expect_at(picture, 0, 0, [srgb(0.5), srgb(0.25), 0]);
    const swapped = await draw(({ state }) => {
      state.far.render_priority = 1;
    });
    expect_at(swapped, 0, 0, [srgb(0.25), srgb(0.5), 0]);
  });

  test('add, subtract and multiply combine with what is behind', async () => {
    const picture = await draw(({ pozzo: { BaseMaterial3D: Base }, stage }) => {
      stage.show(stage.square(8), stage.flat([1, 1, 0]));
      stage.quad(stage.flat([0, 0, 1], { blend_mode: Base.BLEND_MODE_ADD }), -3, 0, 1);
      stage.quad(stage.flat([1, 0, 0], { blend_mode: Base.BLEND_MODE_SUB }), 0, 0, 1);
      stage.quad(stage.flat([1, 0, 1], { blend_mode: Base.BLEND_MODE_MUL }), 3, 0, 1);
    });
    expect_at(picture, -3, 0, WHITE);
    expect_at(picture, 0, 0, GREEN);
    expect_at(picture, 3, 0, RED);
  });

  test('the scissor keeps or drops whole pixels', async () => {
    const picture = await draw(({ pozzo, stage }) => {
      const transparency = pozzo.BaseMaterial3D.TRANSPARENCY_ALPHA_SCISSOR;
      stage.quad(stage.flat([1, 0, 0, 0.6], { transparency }), -2);
      stage.quad(stage.flat([1, 0, 0, 0.4], { transparency }), 2);
    });
    expect_at(picture, -2, 0, RED);
    expect_at(picture, 2, 0, BLACK);
  });

  test('cull modes pick sides, and a mirrored node keeps its front', async () => {
    const picture = await draw(({ stage }) => {
      stage.sun();
      for (const cull_mode of [0, 1, 2]) {
        const material = stage.matt([1, 1, 1], { cull_mode });
        stage.quad(material, cull_mode * 3 - 3, 3);
        stage.quad(material, cull_mode * 3 - 3, 0).rotate_y(Math.PI);
        stage.quad(material, cull_mode * 3 - 3, -3).scale = stage.at(-1, 1, 1);
      }
    }, 'cull-modes');
    const lit = (y) => [8, 32, 56].map((x) => picture.pixel(x, y)[0] > 250);
    expect([8, 32, 56].map(lit)).toEqual([
      [true, false, true],
      [false, true, true],
      [true, false, true],
    ]);
  });

  test('no_depth_test shows through, a billboard faces the camera, and emission needs no light', async () => {
    const picture = await draw(({ pozzo, stage }) => {
      stage.quad(stage.flat([1, 0, 0], { no_depth_test: true }), -3, 0, -1);
      stage.quad(stage.flat([1, 1, 1]), -3);
      stage.quad(stage.flat([0, 1, 0], { billboard_mode: 1 })).rotate_y(2);
      stage.quad(
        stage.matt([1, 1, 1], {
          emission_enabled: true,
          emission: pozzo.Color.WHITE,
          emission_energy_multiplier: 0.25,
        }),
        3,
      );
    });
    expect_at(picture, -3, 0, RED);
    expect(picture.find(GREEN).count).toBe(256);
    expect_at(picture, 3, 0, grey(0.25));
  });

  test('UV scale, UV offset and triplanar mapping move the texture', async () => {
    const picture = await draw(({ stage }) => {
      const mapped = (properties) =>
        stage.flat([1, 1, 1], { albedo_texture: stage.corners(), texture_filter: 0, ...properties });
      stage.quad(mapped({ uv1_scale: stage.at(0.5, 0.5, 1) }), -3);
      stage.quad(mapped({ uv1_offset: stage.at(0.5, 0) }));
      stage.quad(mapped({ uv1_triplanar: true }), 3);
    }, 'uv');
    expect(picture.crop(0, 24, 16, 16).find(RED).count).toBe(256);
    expect_at(picture, -0.5, 0.5, GREEN);
    expect_at(picture, 0.5, 0.5, RED);
    // One repeat for each unit, from the node's origin.
    expect_at(picture, 3.25, -0.25, RED);
    expect_at(picture, 2.25, 0.75, RED);
    expect_at(picture, 3.75, -0.25, GREEN);
  });

  test('a normal map leans right with red and up with green', async () => {
    const picture = await draw(({ stage }) => {
      stage.sun().look_at(stage.at(-1, -2, -2));
      const bumped = (...pixel) =>
        stage.matt([1, 1, 1], { normal_enabled: true, normal_texture: stage.texture(pixel) });
      stage.quad(bumped(204, 128, 230, 255), -2);
      stage.quad(bumped(128, 204, 230, 255), 2);
    });
    expect_at(picture, -2, 0, grey((0.6 + 0.8 * 2) / 3));
    expect_at(picture, 2, 0, grey((0.6 * 2 + 0.8 * 2) / 3));
  });

  test('mipmaps average a distant pattern', async () => {
    const picture = await draw(({ pozzo, stage }) => {
      const image = stage.image([255, 0, 0, 255], [0, 0, 0, 255], [0, 0, 0, 255], [255, 0, 0, 255]);
      image.generate_mipmaps();
      const albedo_texture = pozzo.ImageTexture.create_from_image(image);
      stage.quad(stage.flat([1, 1, 1], { albedo_texture, uv1_scale: stage.at(37, 37, 1) }));
    });
    expect(picture.pixel(32, 32)[0]).toBeGreaterThan(120);
    expect(picture.pixel(32, 32)[0]).toBeLessThan(195);
    expect(picture.find(picture.pixel(32, 32), 1).count).toBe(256);
  });
});

describe('ShaderMaterial', () => {
  test('vertex and fragment run, with varyings, defaults and parameters', async () => {
    const picture = await draw(({ stage, state }) => {
      state.material = stage.shader(`render_mode unshaded;
        @source_color uniform tint: vec3f = vec3f(0.2, 0.4, 0.8);
        uniform shift: f32 = 2;
        varying height: f32;
        fn vertex() { VERTEX.x += shift; height = VERTEX.y; }
        fn fragment() { ALBEDO = tint * step(0, height); }`);
      stage.quad(state.material);
    });
    expect(picture.find([51, 102, 204], 1)).toEqual({ count: 128, x: 48, y: 28 });
    const changed = await draw(({ pozzo, state }) => {
      state.material.set_shader_parameter('tint', pozzo.Color.RED);
      state.material.set_shader_parameter('shift', -1);
    });
    expect(changed.find(RED)).toEqual({ count: 128, x: 24, y: 28 });
  });

  test('textures, instance uniforms, global uniforms and light functions reach the shader', async () => {
    const picture = await draw(({ pozzo: { RenderingServer }, stage }) => {
      RenderingServer.global_shader_parameter_add('blue', RenderingServer.GLOBAL_VAR_TYPE_FLOAT, 0);
      const material = stage.shader(`render_mode unshaded;
        @filter_nearest uniform picture: texture_2d<f32>;
        @instance uniform green: f32;
        @global uniform blue: f32;
        fn fragment() { ALBEDO = vec3f(textureSample(picture, picture_sampler, UV).r, green, blue); }`);
      material.set_shader_parameter('picture', stage.corners());
      stage.quad(material, -3);
      stage.quad(material, 0).set_instance_shader_parameter('green', 1);
      stage.sun();
      stage.quad(stage.shader('fn light() { DIFFUSE_LIGHT += LIGHT_COLOR / PI * 0.25; }'), 3);
      stage.step();
      RenderingServer.global_shader_parameter_set('blue', 1);
    });
    expect_at(picture, -3.5, 0.5, [255, 0, 255]);
    expect_at(picture, -2.5, 0.5, BLUE);
    expect_at(picture, -0.5, 0.5, WHITE);
    expect_at(picture, 3, 0, grey(0.25));
  });

  test("an error names the user's line, the rest is still drawn, and mended code works", async () => {
    page().expect_error(/line 4: .*missing[\s\S]*4 \| ALBEDO = missing;/);
    const broken = await draw(async ({ stage, state }) => {
      state.material = stage.shader('render_mode unshaded;\nuniform a: f32;\nfn fragment() {\n  ALBEDO = missing;\n}');
      stage.quad(state.material, -2);
      stage.quad(stage.flat([1, 0, 0]), 2);
      stage.step();
      await stage.gpu().compiler.settled();
    });
    expect_at(broken, 2, 0, RED);
    const mended = await draw(({ state }) => {
      state.material.shader.code = state.material.shader.code.replace('missing', 'vec3f(0, 1, 0)');
    });
    expect_at(mended, -2, 0, GREEN);
  });

  test('an unknown render mode is named with its line', async () => {
    page().expect_error(/line 2: the render mode "sparkle" is not supported/);
    const picture = await draw(({ stage }) => {
      stage.quad(stage.shader('\nrender_mode sparkle;'), -2);
      stage.quad(stage.flat([1, 0, 0]), 2);
    });
    expect_at(picture, 2, 0, RED);
  });
});
