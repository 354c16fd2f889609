import { Color } from '../../../engine/math/color.ts';

/** The parts of each kind of value, by a member that only that kind has. */
const PARTS: Record<string, readonly string[]> = {
  r: ['r', 'g', 'b', 'a'],
  normal: ['normal', 'd'],
  position: ['position', 'size'],
  x: ['x', 'y', 'z', 'w'],
};

/** A value as the numbers that a shader reads, with matrices by columns. Null for what is no kind of number. */
export function shader_numbers(value: unknown, linear: boolean): number[] | null {
  if (typeof value === 'number' || typeof value === 'boolean') return [Number(value)];
  if (typeof value !== 'object' || value === null) return null;
  const fields = (value instanceof Color && linear ? value.srgb_to_linear() : value) as Record<string, unknown>;
  let parts: unknown[] | undefined;
  if (Array.isArray(value) || ArrayBuffer.isView(value)) parts = Array.from(value as unknown[]);
  else if (fields.basis) {
    const { x, y, z } = fields.basis as Record<string, unknown>;
    parts = [x, 0, y, 0, z, 0, fields.origin, 1];
  } else if (fields.origin) parts = [fields.x, 0, fields.y, 0, fields.origin, 1];
  else {
    const kind = Object.keys(PARTS).find((member) => member in fields);
    parts =
      kind === undefined ? undefined : PARTS[kind].map((name) => fields[name]).filter((part) => part !== undefined);
  }
  const numbers = parts?.map((part) => shader_numbers(part, linear));
  return numbers?.every((part) => part !== null) ? numbers.flat() : null;
}
