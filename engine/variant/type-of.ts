import type { int } from '../numbers.ts';
import { ALIVE } from '../object/hooks.ts';
import { is_value_type, VARIANT_TYPE } from './value-type.ts';
import * as types from './variant-type.ts';

const NAMES = /* @__PURE__ */ (
  'Nil bool int float String Vector2 Vector2i Rect2 Rect2i Vector3 Vector3i Transform2D Vector4 Vector4i Plane ' +
  'Quaternion AABB Basis Transform3D Projection Color StringName NodePath RID Object Callable Signal Dictionary Array ' +
  'PackedByteArray PackedInt32Array PackedInt64Array PackedFloat32Array PackedFloat64Array PackedStringArray ' +
  'PackedVector2Array PackedVector3Array PackedColorArray PackedVector4Array'
).split(' ');

/** GDScript's `typeof`: the `TYPE_*` constant for a value. A whole number counts as an int. */
export function type_of(value: unknown): int {
  if (value === null || value === undefined) return types.TYPE_NIL;
  if (typeof value === 'boolean') return types.TYPE_BOOL;
  if (typeof value === 'number') return Number.isInteger(value) ? types.TYPE_INT : types.TYPE_FLOAT;
  if (typeof value === 'bigint') return types.TYPE_INT;
  if (typeof value === 'function') return types.TYPE_CALLABLE;
  if (typeof value !== 'object') return types.TYPE_STRING;
  if (ALIVE in value) return types.TYPE_OBJECT;
  if (is_value_type(value)) return value[VARIANT_TYPE];
  if (Array.isArray(value)) return types.TYPE_ARRAY;
  if (value instanceof Uint8Array) return types.TYPE_PACKED_BYTE_ARRAY;
  if (value instanceof Float32Array) return types.TYPE_PACKED_FLOAT32_ARRAY;
  if (value instanceof Float64Array) return types.TYPE_PACKED_FLOAT64_ARRAY;
  if (value instanceof BigInt64Array) return types.TYPE_PACKED_INT64_ARRAY;
  return ArrayBuffer.isView(value) ? types.TYPE_PACKED_INT32_ARRAY : types.TYPE_DICTIONARY;
}

/** Godot's name for a `TYPE_*` constant. */
export function type_string(type: int): string {
  return NAMES[type] ?? '<invalid type>';
}

/** The `TYPE_*` constant for one of Godot's type names. Any other name is a class. */
export function type_from_name(name: string): int {
  if (name === 'Variant') return types.TYPE_NIL;
  return NAMES.includes(name) ? NAMES.indexOf(name) : types.TYPE_OBJECT;
}
