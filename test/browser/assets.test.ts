import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { quad_glb } from '../nodes/resources/gltf/sample-models.ts';
import { hdr, jpg, png, SVG } from '../nodes/resources/loading/sample-images.ts';
import { open_page } from './harness/index.ts';

const fixture = (name) => readFileSync(new URL(`../fixtures/images/quarters${name}`, import.meta.url));

/** An unlit square with red, green, blue and white quarters. */
function painted(edit, image = png(16), kind = 'png') {
  return quad_glb((model) => {
    model.material.setBaseColorTexture(model.texture(image, kind));
    model.material.setExtension('KHR_materials_unlit', model.extension('KHR_materials_unlit').createUnlit());
    edit(model, model.material.getBaseColorTextureInfo());
  });
}

const requiring = (name) => (model) => model.extension(name).setRequired(true);
const transformed = (set) => (model, info) =>
  info.setExtension('KHR_texture_transform', set(model.extension('KHR_texture_transform').createTransform(), info));

/** Each file, and the colours of its quarters: top left, top right, bottom left, bottom right. */
const FILES = [
  ['a.png', png(16), 'RGBW'],
  ['a.jpg', jpg(), 'RGBW'],
  ['a.webp', fixture('.webp'), 'RGBW'],
  ['a.svg', SVG, 'RGBW'],
  ['a.ktx2', fixture('-uastc.ktx2'), 'RGBW'],
  ['a.hdr', hdr(), 'YYBB'],
  ['draco.glb', painted(requiring('KHR_draco_mesh_compression')), 'RGBW'],
  ['meshopt.glb', painted(requiring('EXT_meshopt_compression')), 'RGBW'],
  ['basis.glb', painted(requiring('KHR_texture_basisu'), fixture('-etc1s.ktx2'), 'ktx2'), 'RGBW'],
  ['webp.glb', painted(requiring('EXT_texture_webp'), fixture('.webp'), 'webp'), 'RGBW'],
  ['turned.glb', painted(transformed((transform) => transform.setRotation(Math.PI / 2))), 'BRWG'],
  [
    'mirrored-wrap.glb',
    painted(transformed((transform, info) => info.setWrapS(33648) && transform.setOffset([1, 0]))),
    'GRWB',
  ],
  ['mirrored-node.glb', painted(({ node }) => node.setScale([1, -1, 1])), 'BWRG'],
  [
    'second-uv.glb',
    painted(({ primitive, accessor }, info) => {
      primitive.setAttribute('TEXCOORD_1', accessor(2, [1, 0, 0, 0, 0, 1, 1, 1]));
      info.setTexCoord(1);
    }),
    'WBGR',
  ],
  [
    'skinned.glb',
    painted(({ document, scene, node, primitive, accessor }) => {
      const joint = document.createNode('Joint').setRotation([0, 0, Math.SQRT1_2, Math.SQRT1_2]);
      scene.addChild(joint);
      node.setSkin(document.createSkin().addJoint(joint)).setTranslation([0, 50, 0]);
      primitive.setAttribute('JOINTS_0', accessor(4, Array(16).fill(0), Uint8Array));
      primitive.setAttribute('WEIGHTS_0', accessor(4, Array(4).fill([1, 0, 0, 0]).flat()));
    }),
    'GWRB',
  ],
  [
    'morphed.glb',
    painted(({ document, primitive, mesh, accessor }) => {
      const half_turn = accessor(
        3,
        primitive
          .getAttribute('POSITION')
          .getArray()
          .map((part) => -2 * part),
      );
      primitive.addTarget(document.createPrimitiveTarget().setAttribute('POSITION', half_turn));
      mesh.setWeights([1]);
    }),
    'WBGR',
  ],
];

const LETTERS = { '100': 'R', '010': 'G', '001': 'B', '111': 'W', '110': 'Y' };
const requests = [];
let page: Awaited<ReturnType<typeof open_page>>;
let picture: Awaited<ReturnType<typeof page.screenshot>>;

beforeAll(async () => {
  page = await open_page({
    width: FILES.length * 32,
    height: 32,
    modules: { assets: new URL('./assets.page.ts', import.meta.url) },
  });
  page.playwright.on('request', (request) => requests.push(request.url()));
  const urls = await Promise.all(FILES.map(async ([name, content]) => page.serve(`/${name}`, await content)));
  await page.run(({ assets, canvas }, files) => assets.draw_row(canvas, files), urls);
  picture = await page.screenshot('assets');
});

test.each(FILES.map(([name, , wanted], i) => [name, wanted, i]))('%s is drawn as %s', (_, wanted, i) => {
  const letter = ([x, y]) =>
    LETTERS[
      picture
        .pixel(i * 32 + x, y)
        .slice(0, 3)
        .map((part) => Number(part > 127))
        .join('')
    ] ?? '?';
  expect(
    [
      [8, 8],
      [24, 8],
      [8, 24],
      [24, 24],
    ]
      .map(letter)
      .join(''),
  ).toBe(wanted);
});

test("the decoders come from the page's own origin", () => {
  expect(requests.filter((url) => url.endsWith('.wasm'))).toHaveLength(2);
  expect(new Set(requests.map((url) => new URL(url).origin))).toEqual(new Set([new URL(page.playwright.url()).origin]));
});

test('a script can read the pixels of a loaded image', async () => {
  const color = await page.run(async ({ pozzo }) =>
    (await pozzo.load('/a.webp')).get_image().get_pixel(30, 1).to_html(),
  );
  expect(color).toBe('00ff00ff');
});
