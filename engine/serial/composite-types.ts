import { AABB } from '../math/aabb.ts';
import { Basis } from '../math/basis.ts';
import { Color } from '../math/color.ts';
import { Plane } from '../math/plane.ts';
import { Projection } from '../math/projection.ts';
import { Quaternion } from '../math/quaternion.ts';
import { Rect2 } from '../math/rect2.ts';
import { Rect2i } from '../math/rect2i.ts';
import { Transform2D } from '../math/transform-2d.ts';
import { Transform3D } from '../math/transform-3d.ts';
import { Vector2 } from '../math/vector2.ts';
import { Vector2i } from '../math/vector2i.ts';
import { Vector3 } from '../math/vector3.ts';
import { Vector3i } from '../math/vector3i.ts';
import { Vector4 } from '../math/vector4.ts';
import { Vector4i } from '../math/vector4i.ts';

type Numbers = ArrayLike<number>;

/** A math type as every one of Godot's formats stores it: a fixed list of numbers. */
export interface Composite {
  readonly count: number;
  readonly whole: boolean;
  make(numbers: Numbers, at: number): unknown;
  parts(value: unknown): number[];
}

function composite<T>(
  count: number,
  make: (numbers: Numbers, at: number) => T,
  parts: (value: T) => number[],
  whole = false,
): Composite {
  return { count, make, parts, whole };
}

const vector2 = (n: Numbers, at: number): Vector2 => new Vector2(n[at], n[at + 1]);
const vector3 = (n: Numbers, at: number): Vector3 => new Vector3(n[at], n[at + 1], n[at + 2]);
const vector4 = (n: Numbers, at: number): Vector4 => new Vector4(n[at], n[at + 1], n[at + 2], n[at + 3]);
const xy = ({ x, y }: Vector2 | Vector2i): number[] => [x, y];
const xyz = ({ x, y, z }: Vector3 | Vector3i): number[] => [x, y, z];
const xyzw = ({ x, y, z, w }: Vector4 | Vector4i | Quaternion): number[] => [x, y, z, w];
const rect = ({ position, size }: Rect2 | Rect2i): number[] => [...xy(position), ...xy(size)];
const rows = ({ x, y, z }: Basis): number[] => [x.x, y.x, z.x, x.y, y.y, z.y, x.z, y.z, z.z];

function basis(n: Numbers, at: number): Basis {
  const column = (first: number): Vector3 => new Vector3(n[first], n[first + 3], n[first + 6]);
  return new Basis(column(at), column(at + 1), column(at + 2));
}

function four<T>(type: new (a: number, b: number, c: number, d: number) => T): (n: Numbers, at: number) => T {
  return (n, at) => new type(n[at], n[at + 1], n[at + 2], n[at + 3]);
}

function make_composites(): Map<string, Composite> {
  const transform_2d = (n: Numbers, at: number) =>
    new Transform2D(vector2(n, at), vector2(n, at + 2), vector2(n, at + 4));
  const transform_3d = (n: Numbers, at: number) => new Transform3D(basis(n, at), vector3(n, at + 9));
  const aabb = (n: Numbers, at: number) => new AABB(vector3(n, at), vector3(n, at + 3));
  const projection = (n: Numbers, at: number) =>
    new Projection(vector4(n, at), vector4(n, at + 4), vector4(n, at + 8), vector4(n, at + 12));
  return new Map([
    ['Vector2', composite(2, vector2, xy)],
    ['Vector2i', composite(2, (n, at) => new Vector2i(n[at], n[at + 1]), xy, true)],
    ['Rect2', composite(4, four(Rect2), rect)],
    ['Rect2i', composite(4, four(Rect2i), rect, true)],
    ['Vector3', composite(3, vector3, xyz)],
    ['Vector3i', composite(3, (n, at) => new Vector3i(n[at], n[at + 1], n[at + 2]), xyz, true)],
    ['Transform2D', composite(6, transform_2d, ({ x, y, origin }) => [x, y, origin].flatMap(xy))],
    ['Vector4', composite(4, vector4, xyzw)],
    ['Vector4i', composite(4, four(Vector4i), xyzw, true)],
    ['Plane', composite(4, four(Plane), ({ normal, d }) => [...xyz(normal), d])],
    ['Quaternion', composite(4, four(Quaternion), xyzw)],
    ['AABB', composite(6, aabb, ({ position, size }) => [...xyz(position), ...xyz(size)])],
    ['Basis', composite(9, basis, rows)],
    ['Transform3D', composite(12, transform_3d, (value) => [...rows(value.basis), ...xyz(value.origin)])],
    ['Projection', composite(16, projection, ({ x, y, z, w }) => [x, y, z, w].flatMap(xyzw))],
    ['Color', composite(4, four(Color), ({ r, g, b, a }) => [r, g, b, a])],
  ]);
}

/** The math types, by Godot's name. */
export const COMPOSITES: ReadonlyMap<string, Composite> = /* @__PURE__ */ make_composites();

/** The element of a packed array of math values, such as `PackedVector3Array`. */
export function element_of(packed_name: string): Composite | undefined {
  return COMPOSITES.get(/^Packed(Vector[234]|Color)Array$/.exec(packed_name)?.[1] ?? '');
}

/** A packed array of numbers or math values, from all its numbers. `undefined` if the name is not of one. */
export function pack_numbers(name: string, numbers: Numbers): unknown {
  if (name === 'PackedByteArray') return Uint8Array.from(numbers);
  if (name === 'PackedInt32Array') return Int32Array.from(numbers);
  if (name === 'PackedInt64Array') return Array.from(numbers);
  if (name === 'PackedFloat32Array') return Float32Array.from(numbers);
  if (name === 'PackedFloat64Array') return Float64Array.from(numbers);
  const element = element_of(name);
  if (!element) return undefined;
  const length = Math.floor(numbers.length / element.count);
  return Array.from({ length }, (_, index) => element.make(numbers, index * element.count));
}

/** All the numbers of such an array. */
export function unpack_numbers(name: string, array: unknown): number[] {
  const items = Array.from(array as ArrayLike<unknown>);
  const element = element_of(name);
  return element ? items.flatMap((item) => element.parts(item)) : items.map(Number);
}
