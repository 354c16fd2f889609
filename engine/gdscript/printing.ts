import * as log from '../log.ts';
import { Callable } from '../object/callable.ts';
import { ALIVE, CLASS_INFO } from '../object/hooks.ts';
import { Signal } from '../object/signal.ts';
import { NameMark } from '../variant/marks.ts';
import { NodePath } from '../variant/node-path.ts';
import { str as plain_str } from '../variant/str.ts';
import { marked_entries } from './collections/dictionary-keys.ts';
import { contents_of, items, marked } from './collections/element-types.ts';
import { callable_label, script_info } from './script-info.ts';
import { c_escape } from './strings/escaping.ts';
import type { Variant } from './variant.ts';

function format_member(value: Callable | Signal, name: string): string {
  const object = value.get_object();
  const path = object && script_info(object.constructor)?.path;
  if (!object || !path || path.includes('::')) return String(value);
  return `${object[CLASS_INFO].name}(${path.slice(path.lastIndexOf('/') + 1)})::${name}`;
}

/** `parents` are the collections that are being printed around the value. */
function format(value: Variant, parents: Variant[]): string {
  if (typeof value === 'function') return script_info(value) ? '<GDScript>' : '<GDScriptNativeClass>';
  const is_text = typeof value === 'string' || value instanceof NameMark || value instanceof NodePath;
  if (is_text && parents.length > 0) {
    return `${value instanceof NameMark ? '&' : value instanceof NodePath ? '^' : ''}"${c_escape(String(value))}"`;
  }
  if (typeof value !== 'object' || value === null || ALIVE in value) return plain_str(value);
  const inner = (item: Variant): string => format(item, [...parents, value]);
  if (Array.isArray(value))
    return parents.includes(value) ? '[...]' : `[${Array.from(items(value), inner).join(', ')}]`;
  if (value instanceof Map) {
    if (parents.includes(value)) return '{ ... }';
    const type = contents_of(value)?.element;
    const entries = marked_entries(value).map(([key, item]) => `${inner(key)}: ${inner(marked(item, type))}`);
    return `{ ${entries.join(', ')} }`;
  }
  if (value instanceof Signal) return format_member(value, `[signal]${value.get_name()}`);
  if (!(value instanceof Callable)) return plain_str(value);
  return (
    callable_label(value) ?? (String(value).endsWith(')') ? String(value) : format_member(value, value.get_method()))
  );
}

/** Joins the values, each formatted as Godot prints it. */
export function str(...values: Variant[]): string {
  let text = '';
  for (const value of values) text += typeof value === 'string' ? value : format(value, []);
  return text;
}

/** Writes a line to the console. */
export function print(...values: Variant[]): void {
  log.print(str(...values));
}

/** Like `print`, with a space between the values. */
export function prints(...values: Variant[]): void {
  log.prints(...values.map((value) => str(value)));
}

/** Like `print`, with a tab between the values. */
export function printt(...values: Variant[]): void {
  log.printt(...values.map((value) => str(value)));
}

let unfinished_line = '';

/** Like `print`, but ends no line. A console shows whole lines, so the text appears once it has a line end. */
export function printraw(...values: Variant[]): void {
  const lines = (unfinished_line + str(...values)).split('\n');
  unfinished_line = lines.pop() ?? '';
  for (const line of lines) log.print(line);
}

/** Like `print`, leaving out BBCode tags. */
export function print_rich(...values: Variant[]): void {
  log.print(str(...values).replace(/\[\/?(?:[bius]|indent|code|url|center|right|(?:bg|fg)?color)(?:=[^[\]]*)?\]/g, ''));
}

/** Like `print`, at the console's verbose level, which only browsers have. */
export function print_verbose(...values: Variant[]): void {
  if ('document' in globalThis) console.debug(str(...values));
}

/** The same as `print`; the console shows the place. */
export function print_debug(...values: Variant[]): void {
  print(...values);
}

/** Writes the call stack to the error stream. */
export function print_stack(): void {
  console.trace();
}

/** Like `print`, to the error stream. */
export function printerr(...values: Variant[]): void {
  log.printerr(str(...values));
}

/** Reports an error and carries on. */
export function push_error(...values: Variant[]): void {
  log.push_error(str(...values));
}

/** Reports a warning and carries on. */
export function push_warning(...values: Variant[]): void {
  log.push_warning(str(...values));
}
