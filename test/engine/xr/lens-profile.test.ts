import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { head_basis } from '../../../engine/xr/orientation-sensor.ts';
import { MobileVRInterface, Projection, read_lens_profile, Vector3 } from '../../../index.ts';

const text = readFileSync(new URL('../../fixtures/lens/profile-1.json', import.meta.url), 'utf8');

test('a version 1 profile opens whole, also as Windows saves it', () => {
  expect(read_lens_profile(text)).toEqual(JSON.parse(text));
  expect(read_lens_profile(`\uFEFF${text.replaceAll('\n', '\r\n')}`)).toEqual(JSON.parse(text));
});

test.each([
  ['"version": 1', '"version": 2', /a\.json: it has format version 2\. Upgrade/],
  ['"version": 1,', '', /no "version": 1/],
  ['100', '180', /horizontal_fov_degrees is 180\. Give it a number above 0 and below 180/],
  ['0.0258, ', '', /coefficients\.blue must be a list of 5 numbers/],
  ['-0.5', '"-0,5"', /lens_center_mm\.right\.1 is "-0,5"/],
  ['1.1,', '1,1,', /a\.json: it is not JSON/],
])('a profile with %s changed to %s is refused by name', (good, bad, message) => {
  expect(() => read_lens_profile(text.replace(good, bad), 'a.json')).toThrow(message);
});

test("a simple viewer's projections are Godot's", () => {
  for (const view of [0, 1]) {
    const ours = new MobileVRInterface().get_projection_for_view(view, 0.9, 0.05, 100);
    const godot = Projection.create_for_hmd(view + 1, 0.9, 6, 14.5, 4, 1.5, 0.05, 100);
    for (const column of ['x', 'y', 'z', 'w']) expect(ours[column].distance_to(godot[column])).toBeLessThan(1e-9);
  }
});

test.each([
  ['upright, facing north', [0, 90, 0, 0], Vector3.FORWARD, Vector3.UP],
  ['upright, facing west', [90, 90, 0, 0], Vector3.LEFT, Vector3.UP],
  ['flat on a table', [0, 0, 0, 0], Vector3.DOWN, Vector3.FORWARD],
  ['on its left edge, facing north', [90, 0, -90, 90], Vector3.FORWARD, Vector3.UP],
])('a phone %s turns the head to match', (_, angles, ahead, up) => {
  const { y, z } = head_basis(...angles);
  expect(z.neg().distance_to(ahead) + y.distance_to(up)).toBeLessThan(1e-9);
});
