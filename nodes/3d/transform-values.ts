import type { Vector3 } from '../../engine/math/vector3.ts';
import { str } from '../../engine/variant/str.ts';

export {
  read_basis,
  read_column,
  read_transform,
  write_basis,
  write_column,
  write_transform,
} from '../../engine/math/affine-rows.ts';

/** The value, if it is a vector. A number or an array would otherwise turn into NaN unnoticed. */
export function checked_vector(value: Vector3, property: string): Vector3 {
  if (typeof value?.z === 'number') return value;
  throw new TypeError(`Cannot set ${property} to ${str(value)}: it takes a Vector3.`);
}
