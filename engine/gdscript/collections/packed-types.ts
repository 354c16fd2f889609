import type { Color, Vector2, Vector3, Vector4 } from '../../math/index.ts';
import type { float, int } from '../../numbers.ts';

// Packed arrays are JavaScript arrays, since scripts resize them.
export type PackedByteArray = int[];
export type PackedInt32Array = int[];
export type PackedInt64Array = int[];
export type PackedFloat32Array = float[];
export type PackedFloat64Array = float[];
export type PackedStringArray = string[];
export type PackedVector2Array = Vector2[];
export type PackedVector3Array = Vector3[];
export type PackedVector4Array = Vector4[];
export type PackedColorArray = Color[];
