import { ALIVE } from '../object/hooks.ts';
import { format_float } from './format-number.ts';
import { VARIANT_TYPE, type ValueType } from './value-type.ts';
import { TYPE_NODE_PATH } from './variant-type.ts';

/** Joins the values, each formatted as Godot prints it. A whole number prints as an int. */
export function str(...values: unknown[]): string {
  let text = '';
  for (const value of values) text += typeof value === 'string' ? value : format(value, []);
  return text;
}

/** `parents` are the collections that are being printed around `value`. */
function format(value: unknown, parents: unknown[]): string {
  if (value === null || value === undefined) return '<null>';
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'number') return Number.isSafeInteger(value) ? `${value}` : format_float(value);
  if (typeof value !== 'object') return String(value);
  if (ALIVE in value) return value[ALIVE] ? `${value}` : '<Freed Object>';
  const inner = (item: unknown) => format(item, [...parents, value]);
  if (value instanceof Float32Array || value instanceof Float64Array)
    return `[${Array.from(value, (item) => format_float(item)).join(', ')}]`;
  if (Symbol.iterator in value && !(value instanceof Map))
    return parents.includes(value) ? '[...]' : `[${Array.from(value as unknown[], inner).join(', ')}]`;
  if (parents.length && (value as ValueType)[VARIANT_TYPE] === TYPE_NODE_PATH) return `^${inner(`${value}`)}`;
  if (typeof value.toString === 'function' && value.toString !== Object.prototype.toString) return `${value}`;
  if (parents.includes(value)) return '{ ... }';
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return `{ ${entries.map((entry) => entry.map(inner).join(': ')).join(', ')} }`;
}
