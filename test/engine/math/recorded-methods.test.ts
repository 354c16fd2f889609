import { readFileSync } from 'node:fs';
import { beforeAll, expect, test, vi } from 'vitest';
import * as exported from '../../../index.ts';

const pozzo = { ...exported };
const { Vector2, Vector3, Vector4, Basis, Transform2D, Transform3D, AABB, Projection } = pozzo;

const chunks = (parts, size, Type) =>
  Array.from({ length: parts.length / size }, (_, index) => new Type(...parts.slice(index * size, (index + 1) * size)));
const basis = (parts) => new Basis(...chunks(parts, 3, Vector3)).transposed();
const BUILDERS = {
  Basis: basis,
  Transform2D: (parts) => new Transform2D(...chunks(parts, 2, Vector2)),
  Transform3D: (parts) => new Transform3D(basis(parts.slice(0, 9)), new Vector3(...parts.slice(9))),
  AABB: (parts) => new AABB(...chunks(parts, 3, Vector3)),
  Projection: (parts) => new Projection(...chunks(parts, 4, Vector4)),
  PackedVector2Array: (parts) => chunks(parts, 2, Vector2),
  PackedVector3Array: (parts) => chunks(parts, 3, Vector3),
};

/** Reads what Godot's `var_to_str` writes. */
function parse(text) {
  if (text[0] === '"') return text.slice(1, -1);
  if (text[0] === '[') return (text.slice(1, -1).match(/\[.*?\]|\w+\(.*?\)|"[^"]*"|[^, ]+/g) ?? []).map(parse);
  const [, type, inside] = text.match(/^(\w+)\((.*)\)$/) ?? [];
  if (type) return (BUILDERS[type] ?? ((parts) => new pozzo[type](...parts)))(parse(`[${inside}]`));
  const words = { true: true, false: false, null: null, inf: Infinity, inf_neg: -Infinity, '-inf': -Infinity };
  return text in words ? words[text] : Number(text);
}

function agrees(actual, expected, tolerance) {
  if (typeof expected === 'number') {
    if (typeof actual !== 'number' && typeof actual !== 'bigint') return false;
    if (!Number.isFinite(expected)) return Object.is(actual, expected);
    const whole = Number.isInteger(expected) && Number.isInteger(actual);
    return Math.abs(Number(actual) - expected) <= (whole ? 0 : tolerance * Math.max(1, Math.abs(expected)));
  }
  if (typeof expected !== 'object' || expected === null) return actual === expected;
  if (actual?.constructor !== expected.constructor || Object.keys(actual).length !== Object.keys(expected).length)
    return false;
  return Object.keys(expected).every((key) => agrees(actual[key], expected[key], tolerance));
}

function call(type, method, values) {
  if (method === 'str') return pozzo.str(values[0]);
  if (type === 'global') return pozzo[method](...values);
  if (method === 'new') return new pozzo[type](...values);
  const receiver = method in pozzo[type] && method !== 'length' ? pozzo[type] : values[0];
  return typeof receiver[method] === 'function' ? receiver[method](...values.slice(1)) : receiver[method];
}

/** Calls whose results differ on purpose, as docs/differences.md lists. */
function differs(type, method, [first, second, third]) {
  if (method === 'looking_at') return third?.is_zero_approx();
  if (method === 'ok_hsl_h') return first.s === 0;
  if (method === 'get_fov') return first.is_orthogonal();
  if (method === 'create_fit_aabb') return !second.has_volume();
  return type === 'global' && method === 'str' && Number.isInteger(first);
}

const pools = {};
const calls = {};
const recording = readFileSync(new URL('../../godot/cases/math-methods.out', import.meta.url), 'utf8');
for (const [, head, labels, result] of recording.matchAll(/^(pool|\w+\.\w+) (.*?) = ("[^"]*"|.*)$/gm)) {
  if (head === 'pool') pools[labels] = parse(result);
  else {
    const [type, method] = head.split('.');
    const values = labels.split(' ').map((label) => pools[label.split(':')[0]][label.split(':')[1]]);
    calls[type] ??= [];
    calls[type].push({ method, values, expected: parse(result) });
  }
}

beforeAll(() => {
  const spies = ['error', 'warn'].map((stream) => vi.spyOn(console, stream).mockImplementation(() => {}));
  return () => {
    for (const spy of spies) spy.mockRestore();
  };
});

test.each(Object.keys(calls))('%s gives the results recorded from Godot', (type) => {
  const wrong = [];
  for (const { method, values, expected } of calls[type]) {
    if (differs(type, method, values)) continue;
    const actual = call(type, method, values);
    if (!agrees(actual, expected, method.includes('ok_hsl') ? 3e-3 : 5e-5))
      wrong.push(`${type}.${method}${pozzo.str(values)} gave ${pozzo.str(actual)}, not ${pozzo.str(expected)}`);
  }
  expect(wrong.join('\n')).toBe('');
});
