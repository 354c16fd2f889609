import {
  BoxMesh,
  Color,
  MeshInstance3D,
  Node3D,
  StandardMaterial3D,
  StartXR,
  start,
  Vector3,
  XRCamera3D,
  XRController3D,
  XROrigin3D,
  XRServer,
} from 'pozzo';

/** Where each box is, with the head at (0, 1.6, 0), and its sRGB colour. */
const BOXES = [
  [[0, 2.1, -1], '#c83214'],
  [[0, 1.1, -1], '#1450b4'],
  [[0, 1.6, -0.4], '#28a03c'],
];

function box(at, color) {
  const material_override = Object.assign(new StandardMaterial3D(), {
    albedo_color: new Color(color),
    shading_mode: StandardMaterial3D.SHADING_MODE_UNSHADED,
  });
  const mesh = Object.assign(new BoxMesh(), { size: new Vector3(1, 1, 0.01).mul(-at[2] / 5) });
  return Object.assign(new MeshInstance3D(), { mesh, material_override, position: new Vector3(...at) });
}

/** Starts a game of a red box above, a blue one below and a green one close by, with a head and two controllers. */
export async function start_game(canvas) {
  const [root, origin, camera] = [new StartXR(), new XROrigin3D(), new XRCamera3D()];
  const [left, right] = ['left_hand', 'right_hand'].map((tracker) => Object.assign(new XRController3D(), { tracker }));
  const boxes = new Node3D();
  camera.position = new Vector3(0, 1.6, 0);
  for (const node of [camera, left, right]) origin.add_child(node);
  for (const [at, color] of BOXES) boxes.add_child(box(at, color));
  root.add_child(origin);
  root.add_child(boxes);
  const tree = await start({ canvas, scene: root });
  const openxr = XRServer.find_interface('OpenXR');
  const events = [];
  for (const name of ['session_begun', 'session_visible', 'session_focussed', 'session_stopping', 'pose_recentered']) {
    openxr[name].connect(() => events.push(name));
  }
  for (const hand of [left, right]) {
    hand.button_pressed.connect((name) => name.endsWith('_touch') || events.push(`${hand.tracker} +${name}`));
    hand.button_released.connect((name) => name.endsWith('_touch') || events.push(`${hand.tracker} -${name}`));
  }
  return { tree, root, origin, camera, left, right, boxes, openxr, events };
}

/** A vector as numbers, to the centimetre. */
export function rounded({ x, y, z }) {
  return [x, y, z].filter((value) => value !== undefined).map((value) => Math.round(value * 100) / 100 + 0);
}
