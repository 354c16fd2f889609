import type { float, int } from '../numbers.ts';

/** At most `decimals` decimals, and at least one. */
export function format_decimals(value: float, decimals: int): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : value > 0 ? 'inf' : '-inf';
  if (Math.abs(value) >= 1e21) return `${BigInt(value)}.0`;
  const text = value.toFixed(decimals);
  return decimals > 0 ? text.replace(/(\.\d+?)0+$/, '$1') : text;
}

/** A float as Godot prints it: `digits` decimals, less one for each power of ten above 10. */
export function format_float(value: float, digits: int = 14): string {
  const size = Math.abs(value);
  const decimals = size > 10 ? digits - Math.floor(Math.log10(size)) : digits;
  return format_decimals(value, Number.isInteger(value) ? 1 : Math.max(decimals, 0));
}

/** A part of a math value, which Godot holds in single precision. */
export function format_single(value: float): string {
  return format_float(Math.fround(value), 6);
}

/** Like `format_single`, but a whole number has no `.0`. */
export function format_bare(value: float): string {
  return format_single(value).slice(0, Number.isInteger(Math.fround(value)) ? -2 : undefined);
}

/** Parts of a vector, in brackets. */
export function format_parts(...parts: float[]): string {
  return `(${parts.map(format_single).join(', ')})`;
}
