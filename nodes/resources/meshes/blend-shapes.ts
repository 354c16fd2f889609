import type { BlendShapeData, SurfaceData } from '../../../renderer/index.ts';
import { flatten, type SurfaceArray } from './surface-arrays.ts';

/** A blend shape with the surface added to it (`sign` 1) or taken from it (-1): offsets to whole values, and back. */
export function shift_shape(shape: BlendShapeData, base: SurfaceData, sign: number): BlendShapeData {
  const { normals, tangents } = base;
  return {
    positions: shape.positions.map((value, i) => value + sign * base.positions[i]),
    normals: normals && shape.normals?.map((value, i) => value + sign * normals[i]),
    tangents: tangents && shape.tangents?.map((value, i) => value + sign * tangents[i + Math.floor(i / 3)]),
  };
}

/** The shape that a script's arrays describe, or null if it does not fit the surface. */
export function shape_of(arrays: readonly SurfaceArray[], base: SurfaceData): BlendShapeData | null {
  const positions = flatten(arrays[0], 3);
  const normals = flatten(arrays[1], 3);
  const tangents = flatten(arrays[2], 4)?.filter((_, i) => i % 4 < 3);
  const fits = [normals, tangents].every((values) => !values || values.length === base.positions.length);
  return fits && positions?.length === base.positions.length ? { positions, normals, tangents } : null;
}

/** A shape as a surface, whose tangents have the base's handedness. */
export function shape_as_surface({ positions, normals, tangents }: BlendShapeData, base: SurfaceData): SurfaceData {
  const whole = tangents && base.tangents?.map((sign, i) => (i % 4 < 3 ? tangents[i - (i >> 2)] : sign));
  return { primitive: base.primitive, positions, normals, tangents: whole };
}
