import { Picture } from '../../../browser/harness/picture.ts';
import { boxes, CAMERA, COLORS, eye, LIGHT, SIZES, TURN } from './layout.ts';

/** Out of 255. The engines' rough materials differ a little from plain Lambert shading, and from each other. */
const COLOR_TOLERANCE = 40;

/** The share of pixels that may be wrong. */
const WRONG_SHARE = 0.01;

/** Where in a pixel rays pass. SwiftShader snaps corners to 1/16 of a pixel, so an edge may fall on either side. */
const SAMPLES = [-1, 1].flatMap((x) => [-1, 1].map((y) => [0.5 + x / 32, 0.5 + y / 32]));

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
const unit = (a) => a.map((value) => value / Math.hypot(...a));
const to_linear = (value) => ((value + 0.055) / 1.055) ** 2.4;
const to_srgb = (value) => (value < 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055);

/** Where a ray enters a box centred on the origin: the distance, and the axis of the face. */
function enter(from: number[], direction: number[], size: number[]) {
  const hit = { distance: 0, axis: 0 };
  let leaves = Infinity;
  for (let axis = 0; axis < 3; axis++) {
    const half = (Math.sign(direction[axis]) || 1) * (size[axis] / 2);
    const distance = (-half - from[axis]) / direction[axis];
    if (distance > hit.distance) Object.assign(hit, { distance, axis });
    leaves = Math.min(leaves, (half - from[axis]) / direction[axis]);
  }
  return hit.distance < leaves ? hit : undefined;
}

/** Ray-traces the scene, so that no engine is the judge of another. */
export function expected_picture(side: number, camera_frame: number, turns: number, sample = [0.5, 0.5]): Picture {
  const picture = new Picture(side, side, new Uint8Array(side * side * 4));
  for (let alpha = 3; alpha < picture.data.length; alpha += 4) picture.data[alpha] = 255;
  const nearest = new Float64Array(side * side).fill(Infinity);
  const origin = eye(camera_frame);
  const back = unit(origin);
  const right = unit(cross([0, 1, 0], back));
  const up = cross(back, right);
  const focal = side / 2 / Math.tan((CAMERA.fov * Math.PI) / 360);
  const [sin, cos] = [Math.sin(turns * TURN), Math.cos(turns * TURN)];
  const to_box = ([x, y, z]) => [x * cos - z * sin, y, x * sin + z * cos];
  const light = to_box(LIGHT);

  for (const { position, mesh, material } of boxes()) {
    const offset = origin.map((value, axis) => value - position[axis]);
    const scale = focal / dot(offset, back);
    const [middle_x, middle_y] = [side / 2 - dot(offset, right) * scale, side / 2 + dot(offset, up) * scale];
    const reach = scale * 0.8;
    if (Math.min(middle_x, middle_y) < reach || Math.max(middle_x, middle_y) > side - reach) {
      throw new Error(`The box at ${position} is out of view in frame ${camera_frame}.`);
    }
    const from = to_box(offset);
    for (let y = Math.floor(middle_y - reach); y < middle_y + reach; y++) {
      for (let x = Math.floor(middle_x - reach); x < middle_x + reach; x++) {
        const [across, above] = [x + sample[0] - side / 2, side / 2 - y - sample[1]];
        const ray = to_box(back.map((value, axis) => right[axis] * across + up[axis] * above - value * focal));
        const hit = enter(from, ray, SIZES[mesh]);
        if (!hit || hit.distance > nearest[y * side + x]) continue;
        nearest[y * side + x] = hit.distance;
        const lit = Math.max(0, Math.sign(ray[hit.axis]) * light[hit.axis]);
        const color = COLORS[material].map((value) => 255 * to_srgb(to_linear(value) * lit));
        picture.data.set(color, (y * side + x) * 4);
      }
    }
  }
  return picture;
}

/** By size, frame and turns, as every engine is held against the same pictures. */
const traced = new Map<string, Picture[]>();

/** The share of pixels whose colour none of their rays sees. */
export function wrong_share({ width, data }: Picture, frame: number, turns: number): number {
  const key = `${width} ${frame} ${turns}`;
  const expected = traced.get(key) ?? SAMPLES.map((sample) => expected_picture(width, frame, turns, sample));
  traced.set(key, expected);
  let wrong = 0;
  for (let at = 0; at < data.length; at += 4) {
    const matches = (other: Picture) =>
      [0, 1, 2].every((i) => Math.abs(other.data[at + i] - data[at + i]) <= COLOR_TOLERANCE);
    if (!expected.some(matches)) wrong++;
  }
  return wrong / (data.length / 4);
}

/** Throws unless the picture shows every box lit, in its colour, turned and seen as it should be in this frame. */
export function check_picture(picture: Picture, frame: number, moving: boolean): void {
  const wrong = wrong_share(picture, frame, moving ? frame : 0);
  if (wrong <= WRONG_SHARE) return;
  throw new Error(`In frame ${frame}, ${(wrong * 100).toFixed(1)}% of the pixels differ from the ray-traced picture.`);
}
