import type { int } from '../../numbers.ts';

/** Changes case one character for one, as Godot does: "ß" stays. */
function recased(text: string, change: (text: string) => string): string {
  const whole = change(text);
  if (whole.length === text.length) return whole;
  return Array.from(text, (char) => (change(char).length === char.length ? change(char) : char)).join('');
}

const WORD_BREAK =
  /(?<=\p{Ll})(?=\p{Lu})|(?<=[\p{Lu}\d])(?=\p{Lu}\p{Ll})|(?<=\d)(?=\p{Ll}\p{Ll})|(?<=[\p{Lu}\p{Ll}])(?=\d)/gu;

/** The words in lower case, with a space for each break. */
function spaced(text: string): string {
  return to_lower(text.replace(WORD_BREAK, ' ').replace(/[\s_-]/g, ' '));
}

function order(a: string, b: string): int {
  return a < b ? -1 : Number(a > b);
}

/** Text that sorts with its numbers by value, and leading dots (and underscores, for files) first. */
function natural(text: string, first: RegExp): string {
  const marked = text.replace(first, (marks) => marks.replaceAll('.', '\x01').replaceAll('_', '\x02'));
  return marked.replace(/0*(\d+)/g, (_, digits: string) => `\x03${String.fromCharCode(digits.length)}${digits}`);
}

/** A copy in lower case. */
export function to_lower(self: string): string {
  return recased(self, (text) => text.toLowerCase());
}

/** A copy in upper case. */
export function to_upper(self: string): string {
  return recased(self, (text) => text.toUpperCase());
}

/** The words with spaces between them, each with a capital: `Move Local X`. */
export function capitalize(self: string): string {
  return spaced(self)
    .split(' ')
    .filter(Boolean)
    .map((word) => word.replace(/^./u, to_upper))
    .join(' ');
}

/** The words as `move_local_x`. */
export function to_snake_case(self: string): string {
  return spaced(self).replaceAll(' ', '_');
}

/** The words as `move-local-x`. */
export function to_kebab_case(self: string): string {
  return spaced(self).replaceAll(' ', '-');
}

/** The words as `MoveLocalX`. */
export function to_pascal_case(self: string): string {
  return capitalize(self).replaceAll(' ', '');
}

/** The words as `moveLocalX`. */
export function to_camel_case(self: string): string {
  return to_pascal_case(self).replace(/^./u, to_lower);
}

/** -1, 0 or 1 as it sorts before, with or after the other. */
export function casecmp_to(self: string, other: string): int {
  return order(self, other);
}

/** Like `casecmp_to`, ignoring case. */
export function nocasecmp_to(self: string, other: string): int {
  return order(to_upper(self), to_upper(other));
}

/** Like `casecmp_to`, with numbers in order of value. */
export function naturalcasecmp_to(self: string, other: string): int {
  return order(natural(self, /^\.+/), natural(other, /^\.+/));
}

/** Like `naturalcasecmp_to`, ignoring case. */
export function naturalnocasecmp_to(self: string, other: string): int {
  return naturalcasecmp_to(to_upper(self), to_upper(other));
}

/** Like `naturalcasecmp_to`, with leading dots and underscores first. */
export function filecasecmp_to(self: string, other: string): int {
  return order(natural(self, /^[._]+/), natural(other, /^[._]+/));
}

/** Like `filecasecmp_to`, ignoring case. */
export function filenocasecmp_to(self: string, other: string): int {
  return filecasecmp_to(to_upper(self), to_upper(other));
}
