import type { int } from '../numbers.ts';
import { Basis } from './basis.ts';
import { Transform3D } from './transform-3d.ts';
import { Vector3 } from './vector3.ts';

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

/** Writes `left` times `right`. `out` is neither of them. */
export function multiply_rows(left: Float64Array, right: Float64Array, out: Float64Array): void {
  for (let row = 0; row < 12; row += 4) {
    for (let i = 0; i < 4; i++) {
      out[row + i] = left[row] * right[i] + left[row + 1] * right[4 + i] + left[row + 2] * right[8 + i];
    }
    out[row + 3] += left[row + 3];
  }
}

/** Writes the inverse of a matrix that only turns and moves. `out` is another array. */
export function invert_rigid_rows(rows: Float64Array, out: Float64Array): void {
  for (let i = 0; i < 3; i++) {
    for (let j = 0; j < 3; j++) out[i * 4 + j] = rows[j * 4 + i];
    out[i * 4 + 3] = -(rows[i] * rows[3] + rows[4 + i] * rows[7] + rows[8 + i] * rows[11]);
  }
}
