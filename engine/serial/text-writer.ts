import type { int } from '../numbers.ts';
import type { GodotObject } from '../object/godot-object.ts';
import { is_instance_valid } from '../object/lifetime.ts';
import { unmarked } from '../variant/marks.ts';
import { type_of, type_string } from '../variant/type-of.ts';
import * as types from '../variant/variant-type.ts';
import { COMPOSITES, unpack_numbers } from './composite-types.ts';
import { MAX_DEPTH } from './parse-error.ts';

/** Gives the text that stands for an object. `write` writes a value inside it. */
export type ObjectWriter = (object: GodotObject, write: (value: unknown, type?: int) => string) => string;

/** The fewest digits that read back as the same number, in single precision if asked. */
export function shortest_number(value: number, single = false): string {
  const exact = single ? Math.fround(value) : value;
  if (!Number.isFinite(exact)) return Number.isNaN(exact) ? 'nan' : exact > 0 ? 'inf' : 'inf_neg';
  let rounded = exact;
  for (let digits = 1; single && digits <= 9; digits++) {
    rounded = Number(exact.toPrecision(digits));
    if (Math.fround(rounded) === exact) break;
  }
  const size = Math.abs(rounded);
  if (size === 0 || (size >= 1e-4 && size < 1e15)) return String(rounded);
  return rounded.toExponential().replace(/(e[+-])(\d)$/, '$10$2');
}

/** Text in quotes. Line breaks stay as they are, as in Godot's files, unless `one_line`. */
export function quoted(text: string, one_line = false): string {
  const escaped = text.replace(/["\\]/g, '\\$&').replaceAll('\r', '\\r');
  return `"${one_line ? escaped.replaceAll('\n', '\\n').replaceAll('\t', '\\t') : escaped}"`;
}

/** A key as it stands before `=`. */
export function key_text(name: string): string {
  return !name || /[^!-~]|[="';[\]]|^#/.test(name) ? quoted(name, true) : name;
}

/** The entries of a `Map` or a plain object. */
export function entries_of(dictionary: unknown): [unknown, unknown][] {
  return dictionary instanceof Map ? [...dictionary] : Object.entries(dictionary as object);
}

/** Godot's order for keys: by type, then by value. */
export function compare_keys([first]: [unknown, unknown], [second]: [unknown, unknown]): number {
  const [a, b] = [unmarked(first), unmarked(second)] as number[];
  if (typeof a !== typeof b || typeof a === 'object') return type_of(a) - type_of(b);
  return a < b ? -1 : Number(a > b);
}

/** The type to write a value as: the declared one, where JavaScript has lost the difference. */
function written_type(value: unknown, declared: int): int {
  const type = type_of(value);
  if (type === types.TYPE_INT && declared === types.TYPE_FLOAT) return declared;
  if (type === types.TYPE_INT && Math.abs(Number(value)) > 2 ** 63) return types.TYPE_FLOAT;
  if (type === types.TYPE_STRING && declared === types.TYPE_STRING_NAME) return declared;
  return type >= types.TYPE_ARRAY && declared > types.TYPE_ARRAY ? declared : type;
}

/** A value in Godot's text form. `declared` is the `TYPE_*` of the property that holds it, if that is known. */
export function write_value(value: unknown, write_object: ObjectWriter, declared: int = 0, depth = 0): string {
  if (depth >= MAX_DEPTH) throw new Error(`a value contains itself, or nests more than ${MAX_DEPTH} deep.`);
  const write = (item: unknown, type: int = 0): string => write_value(item, write_object, type, depth + 1);
  const type = written_type(value, declared);
  const name = type_string(type);
  const bare = unmarked(value);
  switch (type) {
    case types.TYPE_NIL:
      return 'null';
    case types.TYPE_BOOL:
    case types.TYPE_INT:
      return String(bare);
    case types.TYPE_FLOAT:
      return shortest_number(Number(bare)).replace(/^-?\d+$/, '$&.0');
    case types.TYPE_STRING:
      return quoted(String(bare));
    case types.TYPE_STRING_NAME:
      return `&${quoted(String(bare), true)}`;
    case types.TYPE_NODE_PATH:
      return `NodePath(${quoted(String(bare), true)})`;
    case types.TYPE_OBJECT:
      return is_instance_valid(value) ? write_object(value, write) : 'null';
    case types.TYPE_CALLABLE:
    case types.TYPE_SIGNAL:
      return `${name}()`;
    case types.TYPE_DICTIONARY: {
      const lines = entries_of(value).sort(compare_keys);
      return lines.length ? `{\n${lines.map(([key, item]) => `${write(key)}: ${write(item)}`).join(',\n')}\n}` : '{}';
    }
    case types.TYPE_ARRAY:
      return `[${Array.from(value as unknown[], (item) => write(item)).join(', ')}]`;
    case types.TYPE_PACKED_STRING_ARRAY:
      return `${name}(${Array.from(value as string[], (item) => quoted(String(item), true)).join(', ')})`;
  }
  const composite = COMPOSITES.get(name);
  const numbers = composite?.parts(value) ?? unpack_numbers(name, value);
  const whole = composite?.whole || /Byte|Int/.test(name);
  const single = type !== types.TYPE_PACKED_FLOAT64_ARRAY;
  return `${name}(${(whole ? numbers : numbers.map((part) => shortest_number(part, single))).join(', ')})`;
}
