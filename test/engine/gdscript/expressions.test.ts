import { readFileSync } from 'node:fs';
import { Vector2i, Vector3 } from 'pozzo';
import { expect, test } from 'vitest';
import * as gd from '../../../engine/gdscript/index.ts';
import { parse_script } from '../../../tools/gdscript/syntax/script-parser.ts';
import { capture_console } from '../../nodes/main/running-tree.ts';

const read = (extension) =>
  readFileSync(new URL(`../../godot/cases/script-expressions.${extension}`, import.meta.url), 'utf8');

const UNARY = { '-': gd.neg, '~': gd.bit_not, not: (a) => !gd.truthy(a) };
const BINARY = {
  '+': gd.add,
  '-': gd.sub,
  '*': gd.mul,
  '/': gd.div,
  '%': gd.mod,
  '**': gd.power,
  '<<': gd.shift_left,
  '>>': gd.shift_right,
  '&': gd.bit_and,
  '|': gd.bit_or,
  '^': gd.bit_xor,
  '==': gd.equals,
  '<': (a, b) => gd.compare(a, b) < 0,
  in: (a, b) => gd.contains(b, a),
};
const FUNCTIONS = {
  print: gd.print,
  prints: gd.prints,
  Vector3: (...parts) => new Vector3(...parts),
  Vector2i: (...parts) => new Vector2i(...parts),
};

/** For each kind of expression, the helper that gives its value when no type is known. */
const KINDS = {
  number: ({ text, is_float }) => (is_float ? gd.as_float : Number)(Number(text.replaceAll('_', ''))),
  string: ({ value, flavour }) => (flavour === 'StringName' ? gd.as_name(value) : value),
  constant: ({ value }) => value,
  array: ({ items }) => items.map(value_of),
  dictionary: ({ entries }) => gd.dictionary(entries.map((entry) => entry.map(value_of))),
  unary: ({ operator, operand }) => UNARY[operator](value_of(operand)),
  binary: ({ operator, left, right }) => BINARY[operator](value_of(left), value_of(right)),
  index: ({ base, index }) => gd.index(value_of(base), value_of(index)),
  call: ({ callee, args }) =>
    callee.kind === 'name'
      ? FUNCTIONS[callee.name](...args.map(value_of))
      : gd.call(value_of(callee.base), callee.name, ...args.map(value_of)),
};
const value_of = (expression) => KINDS[expression.kind](expression);

const statements = parse_script(read('gd')).members[0].definition.body.statements.slice(0, -1);
const recorded = read('out').split('\n');

test.each(statements.map(({ line, value }, at) => [line, value, recorded[at]]))(
  'line %i of script-expressions prints what Godot prints',
  (_, expression, expected) => {
    const { lines } = capture_console();
    value_of(expression);
    expect(lines).toEqual([expected]);
  },
);

test('arithmetic that Godot refuses throws', () => {
  expect(() => gd.div(1, 0)).toThrow('Division by zero');
  expect(() => gd.mod(1, 0)).toThrow('Modulo by zero');
  expect(() => gd.add('a', 1)).toThrow('Invalid operands String and int for "+"');
  expect(() => gd.index([1], 1)).toThrow(RangeError);
});

test.each([
  ['%d %d', [1], 'too few values'],
  ['%d', [1, 2], 'too many values'],
  ['%d', ['a'], 'a number is required'],
  ['%q', [1], 'there is no %q'],
])('the template %s with %j is reported and comes back unchanged', (template, values, reason) => {
  const { take_errors } = capture_console();
  expect(gd.format(template, values)).toBe(template);
  expect(take_errors()).toContain(reason);
});
