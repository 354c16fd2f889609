import { Color, Vector2, Vector3, Vector4 } from '../../math/index.ts';
import type { float, int } from '../../numbers.ts';
import type { Variant } from '../variant.ts';
import { format_hex, half_from_bits, half_to_bits } from './byte-coding.ts';
import { contents_of, typed } from './element-types.ts';
import type {
  PackedByteArray,
  PackedColorArray,
  PackedFloat32Array,
  PackedFloat64Array,
  PackedInt32Array,
  PackedInt64Array,
  PackedVector2Array,
  PackedVector3Array,
  PackedVector4Array,
} from './packed-types.ts';

// The methods that only PackedByteArray has. Numbers are little-endian.

/** A view of a copy of `length` bytes. */
function window(self: int[], offset: int, length: int): DataView {
  if (offset < 0 || offset + length > self.length) {
    throw new RangeError(`Cannot use ${length} bytes at ${offset} in an array of ${self.length}. Resize it first.`);
  }
  return new DataView(Uint8Array.from(self.slice(offset, offset + length)).buffer);
}

function write(self: int[], offset: int, length: int, change: (view: DataView) => void): void {
  const view = window(self, offset, length);
  change(view);
  self.splice(offset, length, ...new Uint8Array(view.buffer));
}

function buffer_of(self: int[], unit: int): ArrayBuffer {
  return Uint8Array.from(self.slice(0, self.length - (self.length % unit))).buffer;
}

function text_of(self: int[], encoding: string, unit: int): string {
  return new TextDecoder(encoding).decode(buffer_of(self, unit)).split('\0', 1)[0];
}

function groups<T>(self: int[], parts: int, make: (parts: float[]) => T): T[] {
  const floats = [...new Float32Array(buffer_of(self, 4 * parts))];
  return Array.from({ length: floats.length / parts }, (_, at) => make(floats.slice(at * parts, (at + 1) * parts)));
}

/** Reads an unsigned 8-bit int. */
export function decode_u8(self: int[], offset: int): int {
  return window(self, offset, 1).getUint8(0);
}

/** Writes an unsigned 8-bit int. */
export function encode_u8(self: int[], offset: int, value: int): void {
  write(self, offset, 1, (view) => view.setUint8(0, value));
}

/** Reads a signed 8-bit int. */
export function decode_s8(self: int[], offset: int): int {
  return window(self, offset, 1).getInt8(0);
}

/** Writes a signed 8-bit int. */
export function encode_s8(self: int[], offset: int, value: int): void {
  write(self, offset, 1, (view) => view.setInt8(0, value));
}

/** Reads an unsigned 16-bit int. */
export function decode_u16(self: int[], offset: int): int {
  return window(self, offset, 2).getUint16(0, true);
}

/** Writes an unsigned 16-bit int. */
export function encode_u16(self: int[], offset: int, value: int): void {
  write(self, offset, 2, (view) => view.setUint16(0, value, true));
}

/** Reads a signed 16-bit int. */
export function decode_s16(self: int[], offset: int): int {
  return window(self, offset, 2).getInt16(0, true);
}

/** Writes a signed 16-bit int. */
export function encode_s16(self: int[], offset: int, value: int): void {
  write(self, offset, 2, (view) => view.setInt16(0, value, true));
}

/** Reads an unsigned 32-bit int. */
export function decode_u32(self: int[], offset: int): int {
  return window(self, offset, 4).getUint32(0, true);
}

/** Writes an unsigned 32-bit int. */
export function encode_u32(self: int[], offset: int, value: int): void {
  write(self, offset, 4, (view) => view.setUint32(0, value, true));
}

/** Reads a signed 32-bit int. */
export function decode_s32(self: int[], offset: int): int {
  return window(self, offset, 4).getInt32(0, true);
}

/** Writes a signed 32-bit int. */
export function encode_s32(self: int[], offset: int, value: int): void {
  write(self, offset, 4, (view) => view.setInt32(0, value, true));
}

/** Reads an unsigned 64-bit int. */
export function decode_u64(self: int[], offset: int): int {
  return Number(window(self, offset, 8).getBigInt64(0, true));
}

/** Writes an unsigned 64-bit int. */
export function encode_u64(self: int[], offset: int, value: int): void {
  write(self, offset, 8, (view) => view.setBigInt64(0, BigInt(value), true));
}

/** Reads a signed 64-bit int. */
export function decode_s64(self: int[], offset: int): int {
  return Number(window(self, offset, 8).getBigInt64(0, true));
}

/** Writes a signed 64-bit int. */
export function encode_s64(self: int[], offset: int, value: int): void {
  write(self, offset, 8, (view) => view.setBigInt64(0, BigInt(value), true));
}

/** Reads a 16-bit float. */
export function decode_half(self: int[], offset: int): float {
  return half_from_bits(window(self, offset, 2).getUint16(0, true));
}

/** Writes a 16-bit float. */
export function encode_half(self: int[], offset: int, value: float): void {
  write(self, offset, 2, (view) => view.setUint16(0, half_to_bits(value), true));
}

/** Reads a 32-bit float. */
export function decode_float(self: int[], offset: int): float {
  return window(self, offset, 4).getFloat32(0, true);
}

/** Writes a 32-bit float. */
export function encode_float(self: int[], offset: int, value: float): void {
  write(self, offset, 4, (view) => view.setFloat32(0, value, true));
}

/** Reads a 64-bit float. */
export function decode_double(self: int[], offset: int): float {
  return window(self, offset, 8).getFloat64(0, true);
}

/** Writes a 64-bit float. */
export function encode_double(self: int[], offset: int, value: float): void {
  write(self, offset, 8, (view) => view.setFloat64(0, value, true));
}

/** The bytes read as ASCII. */
export function get_string_from_ascii(self: int[]): string {
  return text_of(self, 'latin1', 1);
}

/** The bytes read as UTF-8. */
export function get_string_from_utf8(self: int[]): string {
  return text_of(self, 'utf-8', 1);
}

/** The bytes read as UTF-16. */
export function get_string_from_utf16(self: int[]): string {
  return text_of(self, self[0] === 0xfe && self[1] === 0xff ? 'utf-16be' : 'utf-16le', 2);
}

/** The bytes read as UTF-32. */
export function get_string_from_utf32(self: int[]): string {
  return Array.from(new Uint32Array(buffer_of(self, 4)), (code) => String.fromCodePoint(code))
    .join('')
    .split('\0', 1)[0];
}

/** The bytes read as wide characters, which are UTF-32 on the web. */
export function get_string_from_wchar(self: int[]): string {
  return get_string_from_utf32(self);
}

/** The bytes read as a `PackedInt32Array`. */
export function to_int32_array(self: int[]): PackedInt32Array {
  return typed([...new Int32Array(buffer_of(self, 4))], 'PackedInt32Array');
}

/** The bytes read as a `PackedInt64Array`. */
export function to_int64_array(self: int[]): PackedInt64Array {
  return typed(Array.from(new BigInt64Array(buffer_of(self, 8)), Number), 'PackedInt64Array');
}

/** The bytes read as a `PackedFloat32Array`. */
export function to_float32_array(self: int[]): PackedFloat32Array {
  return typed([...new Float32Array(buffer_of(self, 4))], 'PackedFloat32Array');
}

/** The bytes read as a `PackedFloat64Array`. */
export function to_float64_array(self: int[]): PackedFloat64Array {
  return typed([...new Float64Array(buffer_of(self, 8))], 'PackedFloat64Array');
}

/** The bytes read as a `PackedVector2Array`. */
export function to_vector2_array(self: int[]): PackedVector2Array {
  return typed(
    groups(self, 2, ([x, y]) => new Vector2(x, y)),
    'PackedVector2Array',
  );
}

/** The bytes read as a `PackedVector3Array`. */
export function to_vector3_array(self: int[]): PackedVector3Array {
  return typed(
    groups(self, 3, ([x, y, z]) => new Vector3(x, y, z)),
    'PackedVector3Array',
  );
}

/** The bytes read as a `PackedVector4Array`. */
export function to_vector4_array(self: int[]): PackedVector4Array {
  return typed(
    groups(self, 4, ([x, y, z, w]) => new Vector4(x, y, z, w)),
    'PackedVector4Array',
  );
}

/** The bytes read as a `PackedColorArray`. */
export function to_color_array(self: int[]): PackedColorArray {
  return typed(
    groups(self, 4, ([r, g, b, a]) => new Color(r, g, b, a)),
    'PackedColorArray',
  );
}

/** Two hexadecimal digits for each byte. */
export function hex_encode(self: int[]): string {
  return format_hex(self);
}

function bytes_of(self: Variant[]): ArrayBufferView {
  const { packed, element } = contents_of(self) ?? {};
  if (packed === 'PackedInt64Array') return BigInt64Array.from(self, BigInt);
  if (packed === 'PackedFloat64Array') return Float64Array.from(self);
  if (element === 'int') return Int32Array.from(self);
  if (typeof self[0] === 'string') return new TextEncoder().encode(self.map((text) => `${text}\0`).join(''));
  return Float32Array.from(self.flatMap((item) => (typeof item === 'number' ? item : Object.values<float>(item))));
}

/** The bytes of any other packed array. */
export function to_byte_array(self: Variant[]): PackedByteArray {
  return typed([...new Uint8Array(bytes_of(self).buffer)], 'PackedByteArray');
}
