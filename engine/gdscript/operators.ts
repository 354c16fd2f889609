import { Vector2, Vector2i, Vector3, Vector3i, Vector4, Vector4i } from '../math/index.ts';
import { unmarked } from '../variant/marks.ts';
import { is_value_type } from '../variant/value-type.ts';
import { contents_of, items, typed_like } from './collections/element-types.ts';
import { is_number } from './comparison.ts';
import { int_div, int_mod, int_pow } from './integers.ts';
import { format } from './strings/format.ts';
import { as_float, type_name, type Variant } from './variant.ts';

// Arithmetic on values whose types are known only at run time.

function are_ints(a: Variant, b: Variant): boolean {
  return Number.isInteger(a) && Number.isInteger(b);
}

function are_numbers(a: Variant, b: Variant): boolean {
  return is_number(a) && is_number(b);
}

function invalid(operator: string, a: Variant, b: Variant): TypeError {
  return new TypeError(`Invalid operands ${type_name(a)} and ${type_name(b)} for "${operator}". Convert one of them.`);
}

/** An int vector times a float gives a float vector. */
function promoted(vector: Variant, by: Variant): Variant {
  if (!is_number(by) || Number.isInteger(by)) return vector;
  if (vector instanceof Vector2i) return new Vector2(vector);
  if (vector instanceof Vector3i) return new Vector3(vector);
  return vector instanceof Vector4i ? new Vector4(vector) : vector;
}

function by_method(method: string, operator: string, a: Variant, b: Variant): Variant {
  const scales = method !== 'add' && method !== 'sub';
  const fits =
    a?.constructor === b?.constructor || (scales && is_number(b)) || (method === 'mul' && typeof b === 'object');
  if (!is_value_type(a) || !(method in a) || !fits || b === null) throw invalid(operator, a, b);
  return promoted(a, b)[method](unmarked(b));
}

/** `a + b` for arrays. */
export function concat(a: Variant[], b: Variant[]): Variant[] {
  return contents_of(a) === contents_of(b) ? typed_like(a.concat(b), a) : items(a).concat(items(b));
}

/** `a + b`. */
export function add(a: Variant, b: Variant): Variant {
  if (are_ints(a, b)) return a + b;
  if (are_numbers(a, b)) return as_float(a + b);
  if (typeof unmarked(a) === 'string' && typeof unmarked(b) === 'string') return a + b;
  return Array.isArray(a) && Array.isArray(b) ? concat(a, b) : by_method('add', '+', a, b);
}

/** `a - b`. */
export function sub(a: Variant, b: Variant): Variant {
  if (are_ints(a, b)) return a - b;
  return are_numbers(a, b) ? as_float(a - b) : by_method('sub', '-', a, b);
}

/** `a * b`. */
export function mul(a: Variant, b: Variant): Variant {
  if (are_ints(a, b)) return a * b + 0;
  if (is_number(a)) return is_number(b) ? as_float(a * b) : by_method('mul', '*', b, a);
  return Array.isArray(a) && is_value_type(b)
    ? typed_like((b as Variant).xform_inv(a), a)
    : by_method('mul', '*', a, b);
}

/** `a / b`. */
export function div(a: Variant, b: Variant): Variant {
  if (are_ints(a, b)) return int_div(a, b);
  return are_numbers(a, b) ? as_float(a / b) : by_method('div', '/', a, b);
}

/** `a % b`. */
export function mod(a: Variant, b: Variant): Variant {
  if (are_ints(a, b)) return int_mod(a, b);
  return typeof unmarked(a) === 'string' ? format(String(a), b) : by_method('mod', '%', a, b);
}

/** `a ** b`. */
export function power(a: Variant, b: Variant): Variant {
  if (!are_numbers(a, b)) throw invalid('**', a, b);
  return are_ints(a, b) ? int_pow(a, b) : as_float(a ** b);
}

/** `-a`. */
export function neg(a: Variant): Variant {
  return mul(a, -1);
}
