import type { int } from '../../numbers.ts';

// GDScript counts a string in code points and JavaScript in UTF-16 units. They differ only where it has surrogates.

const SURROGATE = /[\ud800-\udbff]/;

/** The text as something to index by code point: itself where that is the same. */
export function points(text: string): string | string[] {
  return SURROGATE.test(text) ? [...text] : text;
}

/** How many characters the text has. */
export function length(self: string): int {
  return points(self).length;
}

/** The characters from `begin` up to but without `end`. */
export function between(text: string, begin: int, end?: int): string {
  const part = points(text).slice(begin, end);
  return typeof part === 'string' ? part : part.join('');
}

/** The position in characters for one in UTF-16 units; -1 stays. */
export function position_of(text: string, unit: int): int {
  return unit < 0 ? -1 : length(text.slice(0, unit));
}
