import { Basis } from '../../engine/math/basis.ts';
import { Transform3D } from '../../engine/math/transform-3d.ts';
import { Vector3 } from '../../engine/math/vector3.ts';
import type { int } from '../../engine/numbers.ts';
import { str } from '../../engine/variant/str.ts';

// Between math values and matrices kept as three rows of basis x, y, z and origin.

/** The column whose number in the first row is at `at`. */
export function read_column(rows: ArrayLike<number>, at: int): Vector3 {
  return new Vector3(rows[at], rows[at + 4], rows[at + 8]);
}

export function read_basis(rows: ArrayLike<number>, at: int): Basis {
  return new Basis(read_column(rows, at), read_column(rows, at + 1), read_column(rows, at + 2));
}

export function read_transform(rows: ArrayLike<number>, at: int): Transform3D {
  return new Transform3D(read_basis(rows, at), read_column(rows, at + 3));
}

export function write_column(rows: Float64Array, at: int, { x, y, z }: Vector3): void {
  rows[at] = x;
  rows[at + 4] = y;
  rows[at + 8] = z;
}

export function write_basis(rows: Float64Array, at: int, { x, y, z }: Basis): void {
  write_column(rows, at, x);
  write_column(rows, at + 1, y);
  write_column(rows, at + 2, z);
}

export function write_transform(rows: Float64Array, at: int, { basis, origin }: Transform3D): void {
  write_basis(rows, at, basis);
  write_column(rows, at + 3, origin);
}

/** The value, if it is a vector. A number or an array would otherwise turn into NaN unnoticed. */
export function checked_vector(value: Vector3, property: string): Vector3 {
  if (typeof value?.z === 'number') return value;
  throw new TypeError(`Cannot set ${property} to ${str(value)}: it takes a Vector3.`);
}
