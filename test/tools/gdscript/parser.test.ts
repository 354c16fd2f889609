import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode_text } from '../../../engine/io/decode-text.ts';
import { MAX_CHAIN, MAX_NESTING, MAX_SCRIPT_LENGTH, ScriptError } from '../../../tools/gdscript/diagnostics.ts';
import { parse_script } from '../../../tools/gdscript/syntax/script-parser.ts';

const CASES = new URL('../../godot/cases/', import.meta.url);
const scripts = readdirSync(CASES)
  .filter((name) => name.endsWith('.gd'))
  .map((name) => [name, readFileSync(new URL(name, CASES), 'utf8')]);

function error_of(source) {
  try {
    parse_script(source);
    return null;
  } catch (error) {
    if (error instanceof ScriptError) return error;
    throw error;
  }
}

test.each(scripts)('%s parses, with each of its functions', (_, source) => {
  const functions = parse_script(source).members.filter(({ kind }) => kind === 'func');
  const written = [...source.matchAll(/^(?:static )?func (\w+)/gm)];
  expect(functions.map(({ definition }) => definition.name)).toEqual(written.map((match) => match[1]));
});

test.each([
  ['var a = 1\nvar b = "open\n', 2],
  ['func f():\n\tvar = 1\n', 2],
  ['func f():\n\tpass\n\t\tpass\n', 3],
  ['func f():\n\tif true\n\t\tpass\n', 2],
  ['var a = 1\n\nvar b = 1 +\n', 3],
  ['var a\n<<<<<<< HEAD\nvar b\n', 2],
])('%j is refused at line %i', (source, line) => {
  expect(error_of(source).place.line).toBe(line);
});

test('a damaged script parses, or gives an error at a place in it', () => {
  const scrap = fc.string({ unit: fc.constantFrom(...'()[]{}"\'\\:,.$%@#=\t\n a0'), maxLength: 4 });
  let refused = 0;
  const damage = fc.property(
    fc.constantFrom(...scripts),
    fc.nat(),
    fc.nat(30),
    scrap,
    ([, source], seed, cut, added) => {
      const at = seed % source.length;
      const damaged = source.slice(0, at) + added + source.slice(at + cut);
      const error = error_of(damaged);
      if (!error) return;
      refused++;
      expect(Math.min(error.place.line, error.place.column)).toBeGreaterThan(0);
      expect(error.place.line).toBeLessThanOrEqual(damaged.split('\n').length + 1);
    },
  );
  fc.assert(damage, { seed: 6, numRuns: 400 });
  expect(refused).toBeGreaterThan(100);
});

test.each([
  ['brackets', `var a = ${'['.repeat(50_000)}`, MAX_NESTING],
  ['signs', `var a = ${'- '.repeat(50_000)}b`, MAX_NESTING],
  ['operators', `var a = 1${' + 1'.repeat(50_000)}`, MAX_CHAIN],
  ['characters', ' '.repeat(MAX_SCRIPT_LENGTH + 1), MAX_SCRIPT_LENGTH],
])('too many %s are refused with the limit', (_, source, limit) => {
  expect(error_of(source).message.replaceAll(',', '')).toContain(String(limit));
});

const CLEAN = 'extends Node\n# Größe\nfunc größe():\n\tif true:\n\t\treturn """a\nb"""\n';
const shape = (source) => JSON.stringify(parse_script(source), (key, value) => (key === 'column' ? 0 : value));

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${CLEAN}`)],
  ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  ['Windows-1252', Buffer.from(CLEAN, 'latin1')],
  ['CRLF', Buffer.from(CLEAN.replaceAll('\n', '\r\n'))],
  ['spaces for tabs', Buffer.from(CLEAN.replaceAll('\t', '  '))],
  ['no final newline', Buffer.from(CLEAN.trimEnd())],
])('a script with %s parses as a clean one', (_, bytes) => {
  expect(shape(decode_text(bytes))).toBe(shape(CLEAN));
});
