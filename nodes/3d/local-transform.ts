import { Basis } from '../../engine/math/basis.ts';
import { EULER_ORDER_YXZ } from '../../engine/math/euler-order.ts';
import { Vector3 } from '../../engine/math/vector3.ts';
import type { float, int } from '../../engine/numbers.ts';
import { local_changed } from './transform-queues.ts';
import { EULER, EULER_STALE, SCALE, SCALE_STALE, type Spatial } from './transform-store.ts';
import { read_basis, write_basis } from './transform-values.ts';

// Edits of a node's local transform that allocate nothing. The matrix is always current; angles and scale are kept as
// they were set, and are taken from the matrix only when asked for after it was changed directly.

/** Call after writing to the local basis. */
export function basis_changed(spatial: Spatial): void {
  spatial.flags |= EULER_STALE | SCALE_STALE;
  local_changed(spatial);
}

export function set_origin(spatial: Spatial, x: float, y: float, z: float): void {
  const { data, at } = spatial;
  data[at + 3] = x;
  data[at + 7] = y;
  data[at + 11] = z;
  local_changed(spatial);
}

/** Turns the basis about one of the parent's axes: the two rows, at offsets `first` and `second`, mix. */
export function turn_rows(spatial: Spatial, first: int, second: int, angle: float): void {
  const { data, at } = spatial;
  const sine = Math.sin(angle);
  const cosine = Math.cos(angle);
  for (let column = at; column < at + 3; column++) {
    const a = data[column + first];
    const b = data[column + second];
    data[column + first] = cosine * a - sine * b;
    data[column + second] = sine * a + cosine * b;
  }
  basis_changed(spatial);
}

function write_triple(data: Float64Array, at: int, { x, y, z }: Vector3): void {
  data[at] = x;
  data[at + 1] = y;
  data[at + 2] = z;
}

function read_triple(data: Float64Array, at: int): Vector3 {
  return new Vector3(data[at], data[at + 1], data[at + 2]);
}

/** Takes the scale from the matrix. A mirrored basis has all three parts negative, as in Godot. */
function refresh_scale(spatial: Spatial): void {
  if ((spatial.flags & SCALE_STALE) === 0) return;
  spatial.flags &= ~SCALE_STALE;
  const { data: m, at } = spatial;
  const determinant =
    m[at] * (m[at + 5] * m[at + 10] - m[at + 6] * m[at + 9]) -
    m[at + 1] * (m[at + 4] * m[at + 10] - m[at + 6] * m[at + 8]) +
    m[at + 2] * (m[at + 4] * m[at + 9] - m[at + 5] * m[at + 8]);
  const sign = determinant < 0 ? -1 : 1;
  for (let i = at; i < at + 3; i++) m[i + SCALE] = sign * Math.sqrt(m[i] ** 2 + m[i + 4] ** 2 + m[i + 8] ** 2);
}

/** The Euler angles of a basis that may be scaled or mirrored. */
export function angles_of(basis: Basis, order: int): Vector3 {
  const unit = basis.orthonormalized();
  return (unit.determinant() < 0 ? unit.mul(-1) : unit).get_euler(order);
}

function refresh_angles(spatial: Spatial, order: int): void {
  if ((spatial.flags & EULER_STALE) === 0) return;
  spatial.flags &= ~EULER_STALE;
  const { data, at } = spatial;
  const { x, y, z } = get_scale(spatial);
  const signs = new Vector3(x < 0 ? -1 : 1, y < 0 ? -1 : 1, z < 0 ? -1 : 1);
  write_triple(data, at + EULER, angles_of(read_basis(data, at).scaled_local(signs), order));
}

export function get_angles(spatial: Spatial, order: int): Vector3 {
  refresh_angles(spatial, order);
  return read_triple(spatial.data, spatial.at + EULER);
}

export function get_scale(spatial: Spatial): Vector3 {
  refresh_scale(spatial);
  return read_triple(spatial.data, spatial.at + SCALE);
}

export function set_angles(spatial: Spatial, angles: Vector3, order: int): void {
  refresh_scale(spatial);
  write_triple(spatial.data, spatial.at + EULER, angles);
  compose(spatial, order);
}

export function set_scale(spatial: Spatial, scale: Vector3, order: int): void {
  refresh_angles(spatial, order);
  write_triple(spatial.data, spatial.at + SCALE, scale);
  compose(spatial, order);
}

/** Sets the rotation from a quaternion of any length, keeping the scale. */
export function set_rotation_quaternion(spatial: Spatial, x: float, y: float, z: float, w: float): void {
  refresh_scale(spatial);
  write_rotation_rows(spatial.data, spatial.at, x, y, z, w);
  apply_scale(spatial.data, spatial.at);
  spatial.flags |= EULER_STALE;
  local_changed(spatial);
}

/** Writes the basis of a quaternion of any length into the matrix at `at`. */
export function write_rotation_rows(m: Float64Array, at: int, x: float, y: float, z: float, w: float): void {
  const s = 2 / (x * x + y * y + z * z + w * w);
  m[at] = 1 - s * (y * y + z * z);
  m[at + 1] = s * (x * y - w * z);
  m[at + 2] = s * (x * z + w * y);
  m[at + 4] = s * (x * y + w * z);
  m[at + 5] = 1 - s * (x * x + z * z);
  m[at + 6] = s * (y * z - w * x);
  m[at + 8] = s * (x * z - w * y);
  m[at + 9] = s * (y * z + w * x);
  m[at + 10] = 1 - s * (x * x + y * y);
}

function apply_scale(m: Float64Array, at: int): void {
  for (let i = at; i < at + 3; i++) {
    m[i] *= m[i + SCALE];
    m[i + 4] *= m[i + SCALE];
    m[i + 8] *= m[i + SCALE];
  }
}

/** Rebuilds the basis from the angles and the scale. */
function compose(spatial: Spatial, order: int): void {
  const { data, at } = spatial;
  if (order === EULER_ORDER_YXZ) write_yxz(data, at);
  else write_basis(data, at, Basis.from_euler(read_triple(data, at + EULER), order));
  apply_scale(data, at);
  spatial.flags &= ~EULER_STALE;
  local_changed(spatial);
}

function write_yxz(m: Float64Array, at: int): void {
  const sx = Math.sin(m[at + EULER]);
  const cx = Math.cos(m[at + EULER]);
  const sy = Math.sin(m[at + EULER + 1]);
  const cy = Math.cos(m[at + EULER + 1]);
  const sz = Math.sin(m[at + EULER + 2]);
  const cz = Math.cos(m[at + EULER + 2]);
  m[at] = cy * cz + sy * sx * sz;
  m[at + 1] = sy * sx * cz - cy * sz;
  m[at + 2] = sy * cx;
  m[at + 4] = cx * sz;
  m[at + 5] = cx * cz;
  m[at + 6] = 0 - sx;
  m[at + 8] = cy * sx * sz - sy * cz;
  m[at + 9] = sy * sz + cy * sx * cz;
  m[at + 10] = cy * cx;
}
