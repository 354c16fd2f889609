import { DEVELOPMENT } from '../build-mode.ts';
import { Color } from '../math/color.ts';
import type { int } from '../numbers.ts';
import { unmarked } from '../variant/marks.ts';
import { truthy } from './conversions.ts';
import { script_at } from './scripts.ts';
import { length } from './strings/code-points.ts';
import { type_convert } from './type-tests.ts';
import { mismatch, type Variant } from './variant.ts';

/** The ints from 0 or `from` up to but without `to`, `step` apart. */
export function range(from: int, to?: int, step: int = 1): int[] {
  if (step === 0) throw new RangeError('The step of range() cannot be 0.');
  const [first, end] = to === undefined ? [0, from] : [from, to];
  return Array.from({ length: Math.ceil((end - first) / step) }, (_, index) => first + index * step);
}

/** How many characters, elements or entries a value has. */
export function len(value: Variant): int {
  if (typeof unmarked(value) === 'string') return length(String(value));
  if (Array.isArray(value)) return value.length;
  if (value instanceof Map) return value.size;
  throw mismatch(value, 'something with a length');
}

/** The character with that code. */
export function char(code: int): string {
  return String.fromCodePoint(code);
}

/** The code of a character. */
export function ord(text: string): int {
  return text.codePointAt(0) ?? 0;
}

/** A colour from parts that run from 0 to 255. */
export function Color8(r8: int, g8: int, b8: int, a8: int = 255): Color {
  return Color.from_rgba8(r8, g8, b8, a8);
}

/** The older name of `type_convert`. */
export function convert(value: Variant, type: int): Variant {
  return type_convert(value, type);
}

/** Always empty, as in Godot when no debugger is attached. */
export function get_stack(): Variant[] {
  return [];
}

/** Whether `assert` runs: as in Godot, a release build does not even work out its condition. */
export const ASSERTS: boolean = DEVELOPMENT;

/** Stops the function with an error unless the condition holds. */
export function assert(condition: Variant, message: string = ''): void {
  if (!truthy(condition)) throw new Error(`Assertion failed${message ? `: ${message}` : '.'}`);
}

/** `load(path)` for a path that may name a script. `loader` is the `ResourceLoader`. */
export function load(loader: { load(path: string): unknown }, path: string): Variant {
  const full = /^(\w+:)?\//.test(path) ? path : `res://${path}`;
  return script_at(full) ?? loader.load(full);
}
