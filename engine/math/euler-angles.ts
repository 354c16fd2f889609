import { push_error } from '../log.ts';
import type { float, int } from '../numbers.ts';
import { EULER_ORDER_XYZ, EULER_ORDER_YXZ, EULER_ORDER_YZX, EULER_ORDER_ZXY } from './euler-order.ts';
import { Vector3 } from './vector3.ts';

type Axis = 'x' | 'y' | 'z';

const ORDERS: readonly (readonly [Axis, Axis, Axis])[] = [
  ['x', 'y', 'z'],
  ['x', 'z', 'y'],
  ['y', 'x', 'z'],
  ['y', 'z', 'x'],
  ['z', 'x', 'y'],
  ['z', 'y', 'x'],
];

/** Past this sine of the middle angle, the other two axes count as one (gimbal lock). */
const LOCKED = 0.99999975;

/** The axes of an order, outermost first; a bad order is reported. */
export function euler_axes(order: int): readonly [Axis, Axis, Axis] | undefined {
  const axes = ORDERS[order];
  if (!axes) push_error(`${order} is not an Euler order. Pass one of the EULER_ORDER_* constants.`);
  return axes;
}

/** The Euler angles of the rotation matrix with these columns. */
export function euler_angles(columns: Readonly<Record<Axis, Vector3>>, order: int): Vector3 {
  const axes = euler_axes(order);
  if (!axes) return Vector3.ZERO;
  const [i, j, k] = axes;
  const { [i]: outer, [j]: middle, [k]: inner } = columns;
  const parity = order === EULER_ORDER_XYZ || order === EULER_ORDER_YZX || order === EULER_ORDER_ZXY ? 1 : -1;
  const sine = parity * inner[i];
  const angles: Record<Axis, float> = { x: 0, y: 0, z: 0 };
  const only_middle = middle[j] === 1 && !(middle[i] || middle[k] || outer[j] || inner[j]);
  if (Math.abs(sine) >= LOCKED) {
    angles[j] = (Math.sign(sine) * Math.PI) / 2;
    // Only the sum of the other two angles is known. Which of them takes it is Godot's choice.
    if (order === EULER_ORDER_YZX || order === EULER_ORDER_ZXY) angles[k] = Math.atan2(outer[j], middle[j]);
    else angles[i] = Math.atan2(parity * middle[k], middle[j]);
  } else if (only_middle && (order === EULER_ORDER_XYZ || order === EULER_ORDER_YXZ)) {
    // In these two orders Godot keeps a turn about one axis on that axis, even past a quarter turn.
    angles[j] = Math.atan2(sine, outer[i]);
  } else {
    angles[i] = Math.atan2(-parity * inner[j], inner[k]);
    angles[j] = Math.asin(sine);
    angles[k] = Math.atan2(-parity * middle[i], outer[i]);
  }
  return new Vector3(angles.x, angles.y, angles.z);
}
