import {
  AABB,
  Basis,
  Color,
  Plane,
  Projection,
  Quaternion,
  Rect2,
  Rect2i,
  Transform2D,
  Transform3D,
  Vector2,
  Vector2i,
  Vector3,
  Vector3i,
  Vector4,
  Vector4i,
} from '../math/index.ts';
import { Callable } from '../object/callable.ts';
import { CLASS_INFO } from '../object/hooks.ts';
import { Signal } from '../object/signal.ts';
import { unmarked } from '../variant/marks.ts';
import { NodePath } from '../variant/node-path.ts';
import { type_from_name } from '../variant/type-of.ts';
import { is_value_type } from '../variant/value-type.ts';
import { TYPE_OBJECT } from '../variant/variant-type.ts';
import { type Contents, contents_of, type ElementType, items, marked, typed } from './collections/element-types.ts';
import { alive, type Dictionary, mismatch, to_float, to_int, to_string, type_name, type Variant } from './variant.ts';

type ValueClass<T = unknown> = new (from?: Variant) => T;

/** The class of a built-in value type, by its name. */
export function value_class(name: string): ValueClass | undefined {
  classes ??= new Map(
    Object.entries<ValueClass>({
      ...{ Vector2, Vector2i, Vector3, Vector3i, Vector4, Vector4i, Rect2, Rect2i, AABB, Plane, Color },
      ...{ Quaternion, Basis, Transform2D, Transform3D, Projection, NodePath, Callable, Signal },
    }),
  );
  return classes.get(name);
}

let classes: Map<string, ValueClass> | undefined;

/** The types that each value type takes without a cast, besides itself. */
const IMPLICIT: Record<string, string> = {
  Quaternion: 'Basis',
  Basis: 'Quaternion',
  Transform3D: 'Projection',
  Projection: 'Transform3D',
  Color: 'String',
  NodePath: 'String StringName',
};

/** The value that a variable of that type has before it is set. */
export function default_of(type: ElementType): Variant {
  if (typeof type !== 'string') return null;
  if (type === 'int' || type === 'float') return 0;
  if (type === 'bool') return false;
  if (type === 'String' || type === 'StringName') return '';
  if (type === 'Dictionary') return new Map();
  if (type === 'Array') return [];
  if (type.startsWith('Packed') && type.endsWith('Array')) return typed([], type);
  const Value = value_class(type);
  return Value ? new Value() : null;
}

/** Whether `if value:` runs its block. */
export function truthy(value: Variant): boolean {
  if (typeof value !== 'object') return Boolean(value) || Number.isNaN(value);
  if (value === null) return false;
  if (Array.isArray(value)) return value.length > 0;
  if (value instanceof Map) return value.size > 0;
  const plain = unmarked(value);
  if (plain !== value) return Boolean(plain);
  return is_value_type(value) ? !value.equals(new (value.constructor as ValueClass<never>)()) : alive(value);
}

/** An untyped value on its way into a vector, a colour or another value type. */
export function to<T>(value: Variant, type: ValueClass<T> | (new () => T)): T {
  if (value instanceof type) return value;
  const wanted = type_name(new type());
  const given = type_name(value);
  const twin = wanted.endsWith('i') ? wanted.slice(0, -1) : `${wanted}i`;
  if (given === twin || IMPLICIT[wanted]?.split(' ').includes(given)) return new type(unmarked(value));
  if (wanted === 'Color' && given === 'int') return Color.hex(value) as T;
  if (wanted === 'Transform3D' && (given === 'Basis' || given === 'Quaternion')) {
    return new Transform3D(new Basis(value), Vector3.ZERO) as T;
  }
  throw mismatch(value, wanted);
}

/** A value on its way into an `Array`, an `Array[type]` or the named packed array. Changing kind makes a copy. */
export function to_array(value: Variant, type?: ElementType): Variant[] {
  if (!Array.isArray(value)) throw mismatch(value, 'Array');
  const given = contents_of(value);
  if (type === undefined) return given?.packed ? [...items(value)] : value;
  if (given && (given.packed || given.element) === type) return value;
  const copy = typed<Variant[]>([], type);
  const wanted = contents_of(copy) as Contents;
  for (const item of value) copy.push(fit_to(item, wanted));
  const is_unchanged = copy.every((item, index) => item === value[index]);
  return is_unchanged && !wanted.packed && !given?.packed ? typed(value, type) : copy;
}

/** A value on its way into a `Dictionary`, or a `Dictionary[key, type]`. */
export function to_dictionary(value: Variant, type?: ElementType, key?: ElementType): Dictionary {
  if (!(value instanceof Map)) throw mismatch(value, 'Dictionary');
  if (type === undefined || contents_of(value)) return value;
  for (const [name, item] of value) value.set(name, convert_to(item, type));
  return typed(value, type, key);
}

/** The value as a slot of the named type holds it. Collections are written `Array[int]` and `Dictionary[int;float]`. */
export function convert_to(value: Variant, type: ElementType): Variant {
  switch (type) {
    case 'Variant':
      return value;
    case 'float':
      return to_float(value);
    case 'int':
      return to_int(value);
    case 'bool':
      return to_float(value) !== 0;
    case 'String':
    case 'StringName':
      return to_string(value);
  }
  if (typeof type !== 'string') return value;
  const [outer, first, second] = type.split(/[[;\]]/);
  if (outer === 'Dictionary') return to_dictionary(value, second, first);
  if (outer === 'Array') return to_array(value, first);
  if (type_from_name(outer) === TYPE_OBJECT) return value;
  if (outer.startsWith('Packed')) return to_array(value, outer);
  const Value = value_class(type);
  return Value ? to(value, Value) : value;
}

/** A value from a slot of the named type, as untyped code must see it. */
export function widen(value: Variant, type: string | undefined): Variant {
  if (type === undefined || typeof value !== 'object' || value === null) return marked(value, type);
  const [outer, first, second] = type.split(/[[;\]]/);
  if (first) return second ? typed(value, second, first) : typed(value, first);
  return outer.startsWith('Packed') && Array.isArray(value) ? typed(value, outer) : value;
}

function fit_to(value: Variant, { element, packed }: Contents): Variant {
  const plain = packed === 'PackedStringArray' ? String(value) : convert_to(value, element);
  if (packed === 'PackedByteArray') return plain & 255;
  if (packed === 'PackedInt32Array') return plain | 0;
  return packed === 'PackedFloat32Array' ? Math.fround(plain) : plain;
}

/** The value as that collection stores it. */
export function fit(collection: object, value: Variant): Variant {
  const contents = contents_of(collection);
  return contents ? fit_to(value, contents) : value;
}

/** The name of the engine class behind an element type, or an empty string. */
export function class_name_of(type: ElementType | undefined): string {
  if (typeof type === 'function') return type.prototype[CLASS_INFO].name;
  return type && type_from_name(type) === TYPE_OBJECT ? type : '';
}
