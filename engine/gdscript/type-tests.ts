import type { int } from '../numbers.ts';
import { ALIVE } from '../object/hooks.ts';
import { unmarked } from '../variant/marks.ts';
import { type_string } from '../variant/type-of.ts';
import { contents_of, type ElementType, marked } from './collections/element-types.ts';
import { convert_to, default_of, truthy, value_class } from './conversions.ts';
import { str } from './printing.ts';
import { script_info } from './script-info.ts';
import * as text from './strings/numbers.ts';
import { to_float, to_int, type_of, type Variant } from './variant.ts';

type Class<T> = abstract new (...args: never[]) => T;

/** `value is Type`, for a class or the name of a built-in type. `element` is the `T` of `Array[T]`. */
export function is(value: Variant, type: Class<unknown> | string, element?: ElementType): boolean {
  if (typeof type !== 'string') return value instanceof type;
  if (typeof value === 'function') return type === 'Script' && script_info(value) !== undefined;
  return type_string(type_of(value)) === type && (element === undefined || contents_of(value)?.element === element);
}

/** `value as Class`: the object if it is one, and otherwise null. */
export function cast<T>(value: Variant, type: Class<T>): T {
  return (value instanceof type ? value : null) as T;
}

/** Whether a value is of a class, or of the type with that `TYPE_*` number. */
export function is_instance_of(value: Variant, type: Variant): boolean {
  return typeof type === 'number' ? type_of(value) === type : value instanceof type;
}

/** `int(value)`. */
export function int_from(value: Variant): int {
  return typeof unmarked(value) === 'string' ? text.to_int(String(value)) : to_int(value);
}

/** `float(value)`. */
export function float_from(value: Variant): number {
  return typeof unmarked(value) === 'string' ? text.to_float(String(value)) : to_float(value);
}

function converted(value: Variant, type: string): Variant {
  if (type === 'bool') return truthy(value);
  if (type === 'int') return int_from(value);
  if (type === 'float') return float_from(value);
  if (type === 'String' || type === 'StringName') return str(value);
  if (type === 'Object' || type === 'Nil') return type === 'Object' && value?.[ALIVE] ? value : null;
  const Value: Variant = value_class(type);
  if (type.startsWith('Vector') && 'y' in value) return new Value(value.x, value.y, value.z ?? 0, value.w ?? 0);
  return convert_to(value, type);
}

/** The value as the type with that `TYPE_*` number, or that type's default where it cannot be. */
export function type_convert(value: Variant, type: int): Variant {
  const name = type_string(type);
  try {
    return marked(converted(value, name), name);
  } catch {
    return marked(default_of(name), name);
  }
}
