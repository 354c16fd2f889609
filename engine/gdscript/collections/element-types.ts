import type { int } from '../../numbers.ts';
import { NameMark, WholeFloat } from '../../variant/marks.ts';
import { type_from_name } from '../../variant/type-of.ts';
import { new_stamp } from '../stamp.ts';

/** A built-in type or an engine class by its name, or a script. */
export type ElementType = string | (abstract new (...args: never[]) => unknown);

/**
 * What a typed collection holds. Such a collection keeps plain values, so code that knows its type reads it directly.
 * It is given its `Contents` when it is handed to code that does not.
 */
export interface Contents {
  readonly element: ElementType;
  /** A dictionary's key type. */
  readonly key: ElementType;
  /** A packed array's type name; otherwise empty. */
  readonly packed: string;
}

const contents = /* @__PURE__ */ new_stamp<Contents>();
const known = new Map<ElementType, Contents>();

export function contents_of(collection: object): Contents | undefined {
  return contents.get(collection);
}

/** Gives `copy` the type of `original`. */
export function typed_like<T extends object>(copy: T, original: object): T {
  const type = contents.get(original);
  if (type) contents.set(copy, type);
  return copy;
}

function describe(type: ElementType): Contents {
  const part = typeof type === 'string' ? /^Packed(\w+)Array$/.exec(type)?.[1] : undefined;
  if (!part) return { element: type, key: 'Variant', packed: '' };
  const element = part.startsWith('Float') ? 'float' : /^(Int|Byte)/.test(part) ? 'int' : part;
  return { element, key: 'Variant', packed: String(type) };
}

/** Records an array's element type (or which packed array it is), or a dictionary's value and key types. */
export function typed<T extends object>(collection: T, type: ElementType, key?: ElementType): T {
  if (!known.has(type)) known.set(type, describe(type));
  const found = known.get(type) as Contents;
  contents.set(collection, key ? { ...found, key } : found);
  return collection;
}

/** The `TYPE_PACKED_*` number of a packed array, or 0. */
export function packed_type_of(array: unknown[]): int {
  const packed = contents.get(array)?.packed;
  return packed ? type_from_name(packed) : 0;
}

/** A plain value of a known type, marked for an untyped slot. */
export function marked(value: unknown, type: ElementType | undefined): unknown {
  if (type === 'float') return Number.isInteger(value) ? new WholeFloat(value as number) : value;
  return type === 'StringName' && typeof value === 'string' ? new NameMark(value) : value;
}

/** The elements of an array as untyped code must see them. This is the array itself unless they need marks. */
export function items<T>(array: readonly T[]): T[] {
  const element = contents.get(array)?.element;
  return (element === 'float' || element === 'StringName' ? array.map((item) => marked(item, element)) : array) as T[];
}

/** The `TYPE_*` number of an element type. */
export function builtin_of(type: ElementType | undefined): int {
  return type_from_name(typeof type === 'function' ? 'Object' : (type ?? 'Variant'));
}
