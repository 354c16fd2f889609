import type { ClassDefinition } from '../syntax/ast.ts';
import type { ApiClass } from './engine-api.ts';

/** A class that a script defines. `path` tells it from every other class. */
export interface ScriptClass {
  readonly path: string;
  readonly definition: ClassDefinition;
}

export type AnyClass = ApiClass | ScriptClass;

/** The static type of an expression. Two types are the same when their names are. */
export type Type = { name: string } & (
  | { kind: 'variant' | 'null' | 'void' | 'builtin' }
  | { kind: 'array'; element: Type; packed: boolean }
  | { kind: 'dictionary'; key: Type; element: Type }
  | { kind: 'object'; of: AnyClass }
  /** A class itself, as in `Node.new()`. */
  | { kind: 'class'; of: AnyClass }
);

export function builtin(name: string): Type {
  return { kind: 'builtin', name };
}

export const VARIANT: Type = { kind: 'variant', name: 'Variant' };
/** An int or a float, held as a `Variant`. */
export const NUMBER: Type = { kind: 'variant', name: 'number' };
export const NULL: Type = { kind: 'null', name: 'null' };
export const VOID: Type = { kind: 'void', name: 'void' };
export const BOOL = builtin('bool');
export const INT = builtin('int');
export const FLOAT = builtin('float');
export const STRING = builtin('String');
export const STRING_NAME = builtin('StringName');
export const NODE_PATH = builtin('NodePath');
export const CALLABLE = builtin('Callable');
export const SIGNAL = builtin('Signal');
export const ARRAY = array_of(VARIANT);
export const DICTIONARY = dictionary_of(VARIANT, VARIANT);

const MATH_TYPE = /^(Vector[234]i?|Rect2i?|Transform[23]D|Plane|Quaternion|AABB|Basis|Projection|Color)$/;
const PACKED = /^Packed(Byte|Int32|Int64|Float32|Float64|String|Vector[234]|Color)Array$/;

export function array_of(element: Type): Type {
  const name = element.kind === 'variant' ? 'Array' : `Array[${element.name}]`;
  return { kind: 'array', name, element: element.kind === 'variant' ? VARIANT : element, packed: false };
}

export function dictionary_of(key: Type, element: Type): Type {
  const is_plain = key.kind === 'variant' && element.kind === 'variant';
  return {
    kind: 'dictionary',
    name: is_plain ? 'Dictionary' : `Dictionary[${key.name};${element.name}]`,
    key,
    element,
  };
}

export function is_script(type: AnyClass): type is ScriptClass {
  return 'definition' in type;
}

export function object_of(of: AnyClass): Type {
  return { kind: 'object', name: is_script(of) ? of.path : of.name, of };
}

export function class_of(of: AnyClass): Type {
  return { kind: 'class', name: `class ${object_of(of).name}`, of };
}

/** The built-in type of that name, if there is one. */
export function named_type(name: string): Type | undefined {
  const part = PACKED.exec(name)?.[1];
  if (part) {
    const element = part.startsWith('Float') ? FLOAT : /^(Int|Byte)/.test(part) ? INT : builtin(part);
    return { kind: 'array', name, element, packed: true };
  }
  if (name === 'Array') return ARRAY;
  if (name === 'Dictionary') return DICTIONARY;
  const is_builtin = MATH_TYPE.test(name) || /^(bool|int|float|String|StringName|NodePath|Callable|Signal)$/.test(name);
  return is_builtin ? builtin(name) : undefined;
}

export function is_math(type: Type): boolean {
  return type.kind === 'builtin' && MATH_TYPE.test(type.name);
}

/** Whether values of the type are instances of an engine class of the same name. */
export function is_value_class(type: Type): boolean {
  return type.kind === 'builtin' && !is_primitive(type);
}

export function is_primitive(type: Type): boolean {
  return type.kind === 'builtin' && (is_numeric(type) || is_text(type) || type.name === 'bool');
}

export function is_numeric({ name }: Type): boolean {
  return name === 'int' || name === 'float' || name === 'number';
}

export function is_text({ name }: Type): boolean {
  return name === 'String' || name === 'StringName';
}

/** Whether a value of the type needs a mark in an untyped slot. */
export function takes_mark({ name }: Type): boolean {
  return name === 'float' || name === 'StringName';
}
