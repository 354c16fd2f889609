import { ALIVE } from '../object/hooks.ts';
import { freed_error } from '../object/lifetime.ts';
import { NameMark, unmarked, WholeFloat } from '../variant/marks.ts';
import { is_value_type } from '../variant/value-type.ts';
import * as Arrays from './collections/arrays.ts';
import * as Dictionaries from './collections/dictionaries.ts';
import { items } from './collections/element-types.ts';
import { entry, position } from './collections/elements.ts';
import { is_number } from './comparison.ts';
import { convert_to, truthy, widen } from './conversions.ts';
import { call, method_of } from './dynamic-calls.ts';
import { from_engine } from './engine-values.ts';
import { keep, kept, read_property, static_owner, write_property } from './members.ts';
import { member_key, script_info, variable_type } from './script-info.ts';
import { script_method } from './script-methods.ts';
import { between, points } from './strings/code-points.ts';
import { as_float, to_int, to_string, type_name, type Variant } from './variant.ts';

// Members and elements of values whose types are known only at run time.

/** Takes the new value where the old one is immutable, such as a vector. */
type WriteBack = (changed: Variant) => void;

function missing(action: string, holder: Variant, key: Variant): Error {
  if (holder?.[ALIVE] === false) return freed_error(`${action} "${key}"`);
  const place = holder === null ? 'null' : `a ${type_name(holder)}, which has no such member or takes another type`;
  return new TypeError(`Cannot ${action} "${key}" of ${place}.`);
}

function read_static(type: Variant, name: string): Variant {
  for (let link = type; script_info(link); link = Object.getPrototypeOf(link)) {
    const { classes = {} } = script_info(link) ?? {};
    if (Object.hasOwn(classes, name)) return classes[name];
  }
  const owner = static_owner(type, member_key(name));
  if (!owner) return name === 'resource_path' ? script_method(type, 'get_path', []) : undefined;
  const value = kept(owner, member_key(name));
  return typeof value === 'function' && !value.prototype ? undefined : widen(value, variable_type(owner, name));
}

function read_part(holder: Variant, name: string): Variant {
  const value = name in Object.prototype ? undefined : holder[name];
  if (typeof value !== 'number') return typeof value === 'function' ? undefined : (from_engine(value) ?? undefined);
  return name.endsWith('8') || type_name(holder).endsWith('i') ? value : as_float(value);
}

/** `holder.name`. */
export function get(holder: Variant, name: string): Variant {
  if (holder instanceof Map)
    return Dictionaries.has(holder, name) ? entry(holder, name) : (method_of(holder, name) ?? entry(holder, name));
  let value: Variant;
  if (holder?.[ALIVE]) {
    value = read_property(holder, name);
    if (value === undefined || /^[A-Z]/.test(name)) value = read_static(holder.constructor, name) ?? value;
    if (value === undefined) value = method_of(holder.constructor, name);
    if (value === undefined && name in holder) value = from_engine(holder[name]);
  } else if (typeof holder === 'function') value = read_static(holder, name);
  else if (typeof holder === 'object' && holder !== null && !Array.isArray(holder) && !(ALIVE in holder)) {
    value = read_part(holder, name);
  }
  if (value === undefined && holder?.[ALIVE] !== false) value = method_of(holder, name);
  if (value === undefined) throw missing('read', holder, name);
  return value;
}

function write_static(type: Variant, name: string, value: Variant): boolean {
  const key = member_key(name);
  const owner = static_owner(type, key);
  const declared = variable_type(owner, name);
  return owner !== null && Reflect.set(owner, key, declared ? convert_to(value, declared) : keep(owner, key, value));
}

function replaced(changed: Variant, write_back?: WriteBack): Variant {
  write_back?.(changed);
  return changed;
}

/** `holder.name = value`. Gives the holder, which is a new value where the old one is immutable. */
export function set(holder: Variant, name: string, value: Variant, write_back?: WriteBack): Variant {
  if (is_value_type(holder) && `with_${name}` in holder) {
    const part = convert_to(value, type_name(read_part(holder, name)));
    return replaced((holder as Variant)[`with_${name}`](part), write_back);
  }
  let done = false;
  if (holder instanceof Map) done = Dictionaries.set(holder, new NameMark(name), value);
  else if (typeof holder === 'function') done = write_static(holder, name, value);
  else if (holder?.[ALIVE]) done = write_property(holder, name, value) || write_static(holder.constructor, name, value);
  if (!done) throw missing('set', holder, name);
  return holder;
}

function part_name(holder: Variant, key: Variant): string {
  if (!is_number(key)) return to_string(key);
  const parts = is_value_type(holder) ? Object.keys(holder) : [];
  if (parts.length === 0) throw missing('use the index', holder, key);
  return parts[position(to_int(key), parts.length)];
}

/** `text[index]`. */
export function char_at(text: string, at: number): string {
  const chars = points(text);
  return chars[position(at, chars.length)];
}

/** `holder[key]`. */
export function index(holder: Variant, key: Variant): Variant {
  if (Array.isArray(holder)) return Arrays.get(holder, to_int(key));
  if (holder instanceof Map) return entry(holder, key);
  return typeof holder === 'string' ? char_at(holder, to_int(key)) : get(holder, part_name(holder, key));
}

/** `holder[key] = value`. Gives the holder, which is a new value where the old one is immutable. */
export function set_index(holder: Variant, key: Variant, value: Variant, write_back?: WriteBack): Variant {
  if (Array.isArray(holder)) Arrays.set(holder, to_int(key), value);
  else if (holder instanceof Map) Dictionaries.set(holder, key, value);
  else if (typeof holder === 'string') {
    const at = position(to_int(key), points(holder).length);
    return replaced(between(holder, 0, at) + between(to_string(value), 0, 1) + between(holder, at + 1), write_back);
  } else return set(holder, part_name(holder, key), value, write_back);
  return holder;
}

/** `value in holder`. */
export function contains(holder: Variant, value: Variant): boolean {
  if (Array.isArray(holder)) return Arrays.has(holder, value);
  if (holder instanceof Map) return Dictionaries.has(holder, value);
  if (holder?.[ALIVE]) return read_property(holder, to_string(value)) !== undefined;
  const text = to_string(value);
  return text !== '' && to_string(holder).includes(text);
}

function* count(from: number, to: number, step: number, whole: boolean): Generator<Variant> {
  for (let at = from; step > 0 ? at < to : step < 0 && at > to; at += step) yield whole ? at : as_float(at);
}

function* ask_object(object: Variant): Generator<Variant> {
  const state = [null];
  for (let more = call(object, '_iter_init', state); truthy(more); more = call(object, '_iter_next', state)) {
    yield call(object, '_iter_get', state[0]);
  }
}

/** What `for item in value` goes through. */
export function each(value: Variant): Iterable<Variant> {
  if (Array.isArray(value)) return items(value);
  if (value instanceof Map) return items(Dictionaries.keys(value));
  if (typeof unmarked(value) === 'string') return String(value);
  if (is_number(value)) return count(0, Number(value), 1, !(value instanceof WholeFloat) && Number.isInteger(value));
  if (/^Vector[23]/.test(type_name(value)))
    return count(value.x, value.y, value.z ?? 1, type_name(value).endsWith('i'));
  if (value?.[ALIVE]) return ask_object(value);
  throw new TypeError(`Cannot loop over ${type_name(value)}.`);
}
