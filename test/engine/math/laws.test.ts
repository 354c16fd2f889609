import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  Basis,
  Color,
  Geometry2D,
  Geometry3D,
  Projection,
  Quaternion,
  RandomNumberGenerator,
  Transform3D,
  Vector2,
  Vector3,
} from '../../../index.ts';

const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((step) => min + ((max - min) * step) / 1000);
const vector = (min, max) =>
  fc.tuple(between(min, max), between(min, max), between(min, max)).map((parts) => new Vector3(...parts));
const point = vector(-10, 10);
const rotation = vector(-Math.PI, Math.PI).map((angles) => Basis.from_euler(angles));
const transform = fc
  .tuple(rotation, vector(0.2, 4), point)
  .map(([turn, scale, origin]) => new Transform3D(turn.scaled_local(scale), origin));
const law = (name, ...parts) => test(name, () => fc.assert(fc.property(...parts), { seed: 1, numRuns: 200 }));

law('Euler angles give their rotation back, in every order', rotation, fc.nat(5), (turn, order) =>
  Basis.from_euler(turn.get_euler(order), order).is_equal_approx(turn),
);

law('a quaternion turns a point as its basis does', rotation, point, (turn, p) =>
  new Quaternion(turn).mul(p).is_equal_approx(turn.mul(p)),
);

law('transforms compose, and affine_inverse undoes them', transform, transform, point, (a, b, p) =>
  a
    .mul(b)
    .affine_inverse()
    .mul(a.mul(b.mul(p)))
    .is_equal_approx(p),
);

law('inverse undoes a projection', transform, between(20, 140), (view, fov) => {
  const matrix = Projection.create_perspective(fov, 1.5, 0.1, 50).mul(new Projection(view));
  const product = matrix.mul(matrix.inverse());
  return [...'xyzw'].every((column) => product[column].is_equal_approx(Projection.IDENTITY[column]));
});

law('HSV and Okhsl give their colour back', vector(0.15, 0.95), ({ x, y, z }) => {
  const color = new Color(x, y, z);
  expect(color.with_h(color.h).is_equal_approx(color)).toBe(true);
  const { r, g, b } = color.with_ok_hsl_l(color.ok_hsl_l);
  expect(new Vector3(r - x, g - y, b - z).length()).toBeLessThan(1e-3);
});

law(
  'no pair of points on two segments is nearer than the closest pair',
  fc.tuple(point, point, point, point),
  between(0, 1),
  between(0, 1),
  ([a, b, c, d], s, t) => {
    const [p, q] = Geometry3D.get_closest_points_between_segments(a, b, c, d);
    return p.distance_to(q) <= a.lerp(b, s).distance_to(c.lerp(d, t)) + 1e-9;
  },
);

law(
  'triangles cover a polygon exactly',
  fc.array(between(0.5, 5), { minLength: 3, maxLength: 12 }),
  fc.boolean(),
  (radii, mirrored) => {
    const polygon = radii.map((radius, index) =>
      Vector2.from_angle(((mirrored ? -2 : 2) * Math.PI * index) / radii.length).mul(radius),
    );
    const corners = Array.from(Geometry2D.triangulate_polygon(polygon), (index) => polygon[index]);
    let area = 0;
    for (let at = 0; at < corners.length; at += 3)
      area += Math.abs(corners[at + 1].sub(corners[at]).cross(corners[at + 2].sub(corners[at])));
    expect(area).toBeCloseTo(
      Math.abs(polygon.reduce((sum, p, index) => sum + p.cross(polygon[(index + 1) % polygon.length]), 0)),
      9,
    );
  },
);

law("a generator's state steps as 64-bit arithmetic does", fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), (state) => {
  const rng = new RandomNumberGenerator();
  rng.state = state;
  rng.randi();
  return rng.state === BigInt.asIntN(64, state * 6364136223846793005n + 2885390081777926815n);
});

law(
  'a segment hits a triangle just where the barycentric weights are positive',
  transform,
  between(-0.51, 1.2),
  between(-0.51, 1.2),
  (place, u, v) => {
    const [a, b, c] = place.mul([Vector3.ZERO, Vector3.RIGHT, Vector3.UP]);
    const [from, target, to] = place.mul([1, 0, -1].map((z) => new Vector3(u, v, z)));
    const weights = Geometry3D.get_triangle_barycentric_coords(target, a, b, c);
    expect(weights.is_equal_approx(new Vector3(1 - u - v, u, v))).toBe(true);
    const hit = Geometry3D.segment_intersects_triangle(from, to, a, b, c);
    expect(hit?.is_equal_approx(target) ?? null).toBe(Math.min(u, v, 1 - u - v) >= 0 ? true : null);
  },
);
