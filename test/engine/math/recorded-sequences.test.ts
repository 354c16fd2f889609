import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  FastNoiseLite,
  GodotObject,
  NodePath,
  RandomNumberGenerator,
  rand_from_seed,
  randf,
  randf_range,
  randfn,
  randi,
  randi_range,
  seed,
  str,
  Vector2,
  Vector2i,
  Vector3,
} from '../../../index.ts';

const lines = readFileSync(new URL('../../godot/cases/math-sequences.out', import.meta.url), 'utf8').split('\n');
const recorded = (label) =>
  lines.filter((line) => line.startsWith(`${label} `)).map((line) => JSON.parse(line.slice(label.length)));
const near = (values, digits) =>
  values.map((value) => (typeof value === 'number' ? expect.closeTo(value, digits) : value));

test.each(recorded('global'))('the global functions follow Godot from seed %d', (start, ...expected) => {
  seed(start);
  expect([
    randi(),
    randf(),
    randi_range(-5, 90),
    randi_range(3, 3),
    randi_range(9, 2),
    randf_range(-2, 7),
    randfn(1, 2),
    randi_range(-(2 ** 31), 2 ** 31 - 1),
    randi_range(-5, 2 ** 31 - 1),
    randi(),
  ]).toEqual(near(expected, 12));
});

test.each(recorded('generator'))('a generator follows Godot from seed %d', (start, ...expected) => {
  const rng = new RandomNumberGenerator();
  rng.seed = start;
  expect([
    rng.randi(),
    rng.randf(),
    rng.randi_range(-5, 90),
    rng.randi_range(3, 3),
    rng.randi_range(9, 2),
    rng.randf_range(-2, 7),
    rng.randfn(1, 2),
    rng.rand_weighted([1, 0, 2.5, 4]),
    rng.randi(),
    str(rng.state),
  ]).toEqual(near(expected, 5));
});

test.each(recorded('from_seed'))('rand_from_seed(%d) follows Godot', (start, value, next) => {
  expect(rand_from_seed(start)).toEqual([value, Number(next)]);
});

const supported = recorded('noise').filter(
  ([settings]) => settings.domain_warp_type !== FastNoiseLite.DOMAIN_WARP_BASIC_GRID,
);

test.each(supported)('noise with %j follows Godot', (settings, ...expected) => {
  const noise = new FastNoiseLite();
  noise.get_noise_1d(0);
  Object.assign(noise, settings, { offset: new Vector3(3, -5, 8) });
  expect([
    noise.get_noise_1d(17.5),
    noise.get_noise_2d(-40.25, 13),
    noise.get_noise_2dv(new Vector2(71, 9.5)),
    noise.get_noise_3d(12, -33.5, 60),
    noise.get_noise_3dv(new Vector3(-7, 21, -2.5)),
  ]).toEqual(near(expected, 4));
});

test('values print as in Godot', () => {
  const values = [
    null,
    0.1 + 0.2,
    1 / 3,
    -123456.789,
    1e-7,
    1.5e-20,
    Infinity,
    NaN,
    [],
    {},
    [1, 'a"b\n', null, [2.5, true], new Vector2(1, 2.5), new NodePath('a/b')],
    new Map([
      ['a', 1],
      [2, ['x']],
      [new Vector2i(1, 2), { k: null }],
    ]),
    Uint8Array.of(1, 2),
    Float32Array.of(1, 0.1),
    Float64Array.of(1, 0.1),
    new Vector3(0.1, 1e-7, 12345.678),
    new Vector3(-0, 1e10, -1e-9),
  ];
  expect(values.map((value) => str(value))).toEqual(recorded('str'));
});

test('a collection that holds itself is cut short, and one that is only repeated is not', () => {
  const twice = [1];
  const loop = { list: [twice, twice] };
  loop.list.push(loop, loop.list);
  expect(str(loop)).toBe('{ "list": [[1], [1], { ... }, [...]] }');
});

test('a freed object prints without an error', () => {
  const rng = new RandomNumberGenerator();
  expect(str([rng])).toMatch(/^\[<RandomNumberGenerator#/);
  const object = new GodotObject();
  object.free();
  expect(str(object)).toBe('<Freed Object>');
});

test.each(recorded('image'))('%s%j gives the picture that Godot does', (method, values, expected) => {
  const noise = new FastNoiseLite();
  noise.frequency = 0.15;
  const bytes = [noise[method](...values)].flat().flatMap((image) => [...image.get_data()]);
  expect(bytes.map((byte, index) => (Math.abs(byte - expected[index]) <= 2 ? expected[index] : byte)).join()).toBe(
    expected.join(),
  );
});
