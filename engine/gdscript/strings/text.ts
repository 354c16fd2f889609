import type { float, int } from '../../numbers.ts';
import { ALIVE } from '../../object/hooks.ts';
import { marked_entries } from '../collections/dictionary-keys.ts';
import { items, typed } from '../collections/element-types.ts';
import type { PackedFloat64Array, PackedStringArray } from '../collections/packed-types.ts';
import { hash as hash_value } from '../hash.ts';
import { str } from '../printing.ts';
import type { Variant } from '../variant.ts';
import { to_lower } from './cases.ts';
import { between, length, points, position_of } from './code-points.ts';
import { to_float } from './numbers.ts';

function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

function list(parts: string[]): PackedStringArray {
  return typed(parts, 'PackedStringArray');
}

function trimmed(text: string, drops: (char: string) => boolean, left: boolean, right: boolean): string {
  const chars = points(text);
  let [begin, end] = [0, chars.length];
  while (left && begin < end && drops(chars[begin])) begin++;
  while (right && end > begin && drops(chars[end - 1])) end--;
  return between(text, begin, end);
}

function pairs_of(values: Variant): [Variant, Variant][] {
  if (values instanceof Map) return marked_entries(values);
  if (values?.[ALIVE]) return Object.entries(values);
  if (!Array.isArray(values)) return [];
  return items(values).map((item, index) =>
    Array.isArray(item) && item.length === 2 ? [item[0], item[1]] : [index, item],
  );
}

/** Whether it has no characters. */
export function is_empty(self: string): boolean {
  return self === '';
}

/** A 32-bit number that is the same for equal strings. */
export function hash(self: string): int {
  return hash_value(self);
}

/** The code of one character. */
export function unicode_at(self: string, index: int): int {
  return points(self)[index]?.codePointAt(0) ?? 0;
}

/** The character with that code. */
export function chr(code: int): string {
  return String.fromCodePoint(code);
}

/** Whether it starts with the text. */
export function begins_with(self: string, text: string): boolean {
  return self.startsWith(text);
}

/** Whether it ends with the text. */
export function ends_with(self: string, text: string): boolean {
  return self.endsWith(text);
}

/** Whether the text is in it. */
export function contains(self: string, text: string): boolean {
  return text !== '' && self.includes(text);
}

/** Like `contains`, ignoring case. */
export function containsn(self: string, text: string): boolean {
  return contains(to_lower(self), to_lower(text));
}

/** Where the text first is from `from` on, or -1. */
export function find(self: string, text: string, from: int = 0): int {
  return text === '' || from < 0 ? -1 : position_of(self, self.indexOf(text, between(self, 0, from).length));
}

/** Like `find`, ignoring case. */
export function findn(self: string, text: string, from: int = 0): int {
  return find(to_lower(self), to_lower(text), from);
}

/** Where the text last is up to `from`, or -1. */
export function rfind(self: string, text: string, from: int = -1): int {
  return text === ''
    ? -1
    : position_of(self, self.lastIndexOf(text, from < 0 ? self.length : between(self, 0, from).length));
}

/** Like `rfind`, ignoring case. */
export function rfindn(self: string, text: string, from: int = -1): int {
  return rfind(to_lower(self), to_lower(text), from);
}

/** How often the text is in it, between two positions; a `to` of 0 is the end. */
export function count(self: string, text: string, from: int = 0, to: int = 0): int {
  return text === '' || from < 0 || to < 0 ? 0 : between(self, from, to || undefined).split(text).length - 1;
}

/** Like `count`, ignoring case. */
export function countn(self: string, text: string, from: int = 0, to: int = 0): int {
  return count(to_lower(self), to_lower(text), from, to);
}

/** `size` characters from a position, or all the rest. */
export function substr(self: string, from: int, size: int = -1): string {
  return from < 0 || size < -1 ? '' : between(self, from, size < 0 ? undefined : from + size);
}

/** The first characters; a negative size leaves that many off the end. */
export function left(self: string, size: int): string {
  return between(self, 0, size);
}

/** The last characters; a negative size leaves that many off the start. */
export function right(self: string, size: int): string {
  return size === 0 ? '' : between(self, -size);
}

/** A copy with text added at a position. */
export function insert(self: string, at: int, text: string): string {
  return at < 0 ? self : between(self, 0, at) + text + between(self, at);
}

/** A copy without `size` characters from a position. */
export function erase(self: string, at: int, size: int = 1): string {
  return at < 0 || size < 0 ? '' : between(self, 0, at) + between(self, at + size);
}

/** A copy with every occurrence of the text replaced. */
export function replace(self: string, text: string, replacement: string): string {
  return text === '' ? self : self.split(text).join(replacement);
}

/** Like `replace`, ignoring case. */
export function replacen(self: string, text: string, replacement: string): string {
  return text === '' ? self : self.replace(new RegExp(escaped(text), 'giu'), () => replacement);
}

/** A copy with one character replaced by another. */
export function replace_char(self: string, code: int, replacement: int): string {
  return replace(self, chr(code), chr(replacement));
}

/** A copy with each of the characters replaced by another. */
export function replace_chars(self: string, chars: string, replacement: int): string {
  return Array.from(self, (char) => (chars.includes(char) ? chr(replacement) : char)).join('');
}

/** A copy without one character. */
export function remove_char(self: string, code: int): string {
  return replace(self, chr(code), '');
}

/** A copy without any of the characters. */
export function remove_chars(self: string, chars: string): string {
  return [...self].filter((char) => !chars.includes(char)).join('');
}

/** The text that many times over. */
export function repeat(self: string, times: int): string {
  return self.repeat(Math.max(times, 0));
}

/** The characters from last to first. */
export function reverse(self: string): string {
  return [...self].reverse().join('');
}

/** A copy filled up to a size at the start. */
export function lpad(self: string, size: int, char: string = ' '): string {
  return repeat(char, size - length(self)) + self;
}

/** A copy filled up to a size at the end. */
export function rpad(self: string, size: int, char: string = ' '): string {
  return self + repeat(char, size - length(self));
}

/** A copy without spaces and control characters at its ends. */
export function strip_edges(self: string, start: boolean = true, end: boolean = true): string {
  return trimmed(self, (char) => char <= ' ', start, end);
}

/** A copy without control characters. */
export function strip_escapes(self: string): string {
  return [...self].filter((char) => char >= ' ').join('');
}

/** A copy that starts with none of the characters. */
export function lstrip(self: string, chars: string): string {
  return trimmed(self, (char) => chars.includes(char), true, false);
}

/** A copy that ends with none of the characters. */
export function rstrip(self: string, chars: string): string {
  return trimmed(self, (char) => chars.includes(char), false, true);
}

/** A copy without that start. */
export function trim_prefix(self: string, prefix: string): string {
  return self.startsWith(prefix) ? self.slice(prefix.length) : self;
}

/** A copy without that end. */
export function trim_suffix(self: string, suffix: string): string {
  return self.endsWith(suffix) ? self.slice(0, self.length - suffix.length) : self;
}

/** A copy with a prefix on each line that is not empty. */
export function indent(self: string, prefix: string): string {
  return self.replace(/[^\n]+/g, (line) => prefix + line);
}

/** A copy whose lines have lost the indentation of the first. */
export function dedent(self: string): string {
  const margin = /^[ \t]*(?=\S)/m.exec(self)?.[0] ?? '';
  return self.replace(/^[ \t]*(?=(.?))/gm, (space, next) => {
    let shared = 0;
    while (shared < margin.length && space[shared] === margin[shared]) shared++;
    return next ? space.slice(shared) : '';
  });
}

/** The parts between delimiters, cutting at most `most` times if that is not 0. */
export function split(
  self: string,
  delimiter: string = '',
  allow_empty: boolean = true,
  most: int = 0,
): PackedStringArray {
  const parts: string[] = [];
  const all = delimiter === '' && self !== '' ? [...self] : self.split(delimiter || ' ');
  for (const [index, part] of all.entries()) {
    if (part === '' && !allow_empty) continue;
    if (most > 0 && parts.length === most) return list([...parts, all.slice(index).join(delimiter)]);
    parts.push(part);
  }
  return list(parts);
}

/** Like `split`, cutting from the end. */
export function rsplit(
  self: string,
  delimiter: string = '',
  allow_empty: boolean = true,
  most: int = 0,
): PackedStringArray {
  return list(split(reverse(self), reverse(delimiter), allow_empty, most).map(reverse).reverse());
}

/** The numbers between delimiters. */
export function split_floats(self: string, delimiter: string, allow_empty: boolean = true): PackedFloat64Array {
  return typed(split(self, delimiter, allow_empty).map(to_float), 'PackedFloat64Array');
}

/** The parts with this text between them. */
export function join(self: string, parts: Variant[]): string {
  return items(parts)
    .map((part) => str(part))
    .join(self);
}

/** One of the parts between delimiters; the whole text if it has none. */
export function get_slice(self: string, delimiter: string, index: int): string {
  if (delimiter === '') return '';
  return self.includes(delimiter) ? (self.split(delimiter)[index] ?? '') : self;
}

/** One of the parts between the characters with that code. */
export function get_slicec(self: string, delimiter: int, index: int): string {
  return self.split(chr(delimiter))[index] ?? '';
}

/** How many parts the delimiter makes. */
export function get_slice_count(self: string, delimiter: string): int {
  return self === '' || delimiter === '' ? 0 : self.split(delimiter).length;
}

/** A copy with each `{key}` replaced from a dictionary, an array or an object. */
export function format(self: string, values: Variant, placeholder: string = '{_}'): string {
  let text = self;
  for (const [key, value] of pairs_of(values)) {
    text = placeholder.includes('_')
      ? replace(text, replace(placeholder, '_', str(key)), str(value))
      : text.replace(placeholder, () => str(value));
  }
  return text;
}

/** Whether it fits a pattern, where `*` is any text and `?` any character but a dot. */
export function match(self: string, pattern: string): boolean {
  const chars = [...self];
  let reached = [true, ...chars.map(() => false)];
  for (const wanted of pattern) {
    const first = reached.indexOf(true);
    const before = reached;
    const fits = (char: string): boolean => (wanted === '?' ? char !== '.' : char === wanted);
    reached = before.map((_, at) =>
      wanted === '*' ? first >= 0 && at >= first : at > 0 && before[at - 1] && fits(chars[at - 1]),
    );
  }
  return self !== '' && reached[chars.length];
}

/** Like `match`, ignoring case. */
export function matchn(self: string, pattern: string): boolean {
  return match(to_lower(self), to_lower(pattern));
}

/** Whether its characters are all in the text, in this order. */
export function is_subsequence_of(self: string, text: string): boolean {
  let at = 0;
  for (const char of text) if (self.startsWith(char, at)) at += char.length;
  return at === self.length;
}

/** Like `is_subsequence_of`, ignoring case. */
export function is_subsequence_ofn(self: string, text: string): boolean {
  return is_subsequence_of(to_lower(self), to_lower(text));
}

/** Each pair of neighbouring characters. */
export function bigrams(self: string): PackedStringArray {
  const chars = [...self];
  return list(chars.slice(1).map((char, index) => chars[index] + char));
}

/** The Sørensen-Dice coefficient of both texts' bigrams, from 0 to 1. */
export function similarity(self: string, text: string): float {
  if (self === text) return 1;
  const [own, others] = [bigrams(self), bigrams(text)];
  const shared = own.filter((pair) => others.includes(pair)).length;
  return shared === 0 ? 0 : Math.fround((2 * shared) / (own.length + others.length));
}
