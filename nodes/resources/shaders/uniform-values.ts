import { shader_numbers } from './shader-numbers.ts';
import type { UniformPlace } from './uniform-layout.ts';

/** Writes the `index`th uniform into a buffer of `UniformLayout`, and marks it as set. False if the value does not fit. */
export function write_uniform(view: DataView, place: UniformPlace, index: number, value: unknown): boolean {
  const { scalar, rows, columns, length, offset } = place;
  const linear = place.hints.includes('source_color');
  const size = rows * columns;
  // An array holds either a value for each element, or all their numbers in a row.
  const nested = length > 0 && Array.isArray(value) && typeof value[0] === 'object';
  const given: unknown[] = nested ? value : [value];
  let numbers: number[] = [];
  for (const element of given) {
    let parts = shader_numbers(element, linear);
    if (parts?.length === 1 && scalar === 'b' && rows > 1) parts = [1, 2, 4, 8].map((bit) => Number(element) & bit);
    if (parts && columns > 1 && (nested || !length)) parts = resize_matrix(parts, columns, rows);
    if (!parts) return false;
    if (length > 0 && !nested) numbers = parts;
    else if (parts.length >= size || (size === 4 && parts.length === 3)) numbers.push(...[...parts, 1].slice(0, size));
    else return false;
  }
  for (let i = 0; i < Math.min(numbers.length, size * (length || 1)); i++) {
    const at = (offset + Math.floor(i / rows)) * 16 + (i % rows) * 4;
    if (scalar === 'f') view.setFloat32(at, numbers[i], true);
    else view.setInt32(at, numbers[i], true);
  }
  view.setUint8(index >> 3, view.getUint8(index >> 3) | (1 << (index & 7)));
  return true;
}

/** Cuts a square matrix down, or fills it out from the identity. */
function resize_matrix(parts: number[], columns: number, rows: number): number[] | null {
  const side = Math.sqrt(parts.length);
  if (parts.length === columns * rows) return parts;
  if (!Number.isInteger(side) || side < 2) return null;
  return Array.from({ length: columns * rows }, (_, i) => {
    const column = Math.floor(i / rows);
    const row = i % rows;
    return column < side && row < side ? parts[column * side + row] : Number(column === row);
  });
}
