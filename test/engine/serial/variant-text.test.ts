import fc from 'fast-check';
import { Color, NodePath, str_to_var, Transform3D, Vector2i, Vector3, var_to_str } from 'pozzo';
import { expect, test } from 'vitest';
import { MAX_DEPTH, ParseError } from '../../../engine/serial/parse-error.ts';
import { TextReader } from '../../../engine/serial/text-reader.ts';

// Godot writes a negative zero as 0.
const single = fc.float().map((value) => value + 0);
const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom(...'"\\\n\r\t;#[]') }));
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, true, false, '__proto__', new NodePath('../a b:c'), new Transform3D()),
    fc.maxSafeInteger(),
    fc.double().map((number) => number + 0),
    text,
    fc.tuple(single, single, single).map((parts) => new Vector3(...parts)),
    fc.tuple(single, single, single, single).map((parts) => new Color(...parts)),
    fc.tuple(fc.integer(), fc.integer()).map((parts) => new Vector2i(...parts)),
    fc.uint8Array(),
    fc.int32Array(),
    fc.array(tie('value'), { maxLength: 4 }),
    fc.array(fc.tuple(fc.oneof(text, fc.integer()), tie('value')), { maxLength: 4 }).map((pairs) => new Map(pairs)),
  ),
}));

/** The parts of vectors and colours are written in single precision, with the fewest digits that tell them apart. */
function in_singles(item) {
  if (item instanceof Vector3 || item instanceof Color)
    return new item.constructor(...Object.values(item).map(Math.fround));
  if (item instanceof Map) return new Map(in_singles([...item]));
  return Array.isArray(item) ? item.map(in_singles) : item;
}

test('what is written reads back the same', () => {
  const same = fc.property(value, (original) => {
    expect(in_singles(str_to_var(var_to_str(original)))).toEqual(original);
  });
  fc.assert(same, { seed: 6, numRuns: 1000 });
});

test('damaged text reads, or gives an error with its line', () => {
  let refused = 0;
  const damage = fc.property(value, fc.nat(), fc.string({ maxLength: 2 }), (original, seed, added) => {
    const whole = var_to_str([original]);
    const at = seed % whole.length;
    try {
      new TextReader(whole.slice(0, at) + added + whole.slice(at + 2)).value();
    } catch (error) {
      refused++;
      expect(error).toBeInstanceOf(ParseError);
      expect(error.line).toBeGreaterThan(0);
    }
  });
  fc.assert(damage, { seed: 6, numRuns: 500 });
  expect(refused).toBeGreaterThan(100);
});

test('text that is no value gives null, and deep nesting is refused', () => {
  expect(str_to_var('Vector3(1, 2')).toBeNull();
  expect(() => new TextReader('['.repeat(100_000)).value()).toThrow(`more than ${MAX_DEPTH} deep`);
});
