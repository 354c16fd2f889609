import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CLASS_INFO } from '../../engine/object/hooks.ts';
import * as pozzo from '../../index.ts';

/*
 * `api.jsonl` is what Godot 4.6's ClassDB reports, a line for each class:
 * [name, parent, { property: [default, getter, setter] }, { signal: argument count }, { constant: value }].
 * A null default is unknown. A getter or setter that is 0 or absent has the regular name; an empty one is not checked.
 */
const GODOT = new Map(
  readFileSync(new URL('./api.jsonl', import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .map(([name, parent, properties, signals, constants]) => [name, { name, parent, properties, signals, constants }]),
);

/** Intended differences, as `Class.member`. Each needs a row in docs/differences.md. */
const DIFFERENT = new Set([]);

/** Defaults that a constructor changes in Godot too, which the recorded list does not show. */
const SET_BY_CONSTRUCTOR = new Set([
  // The list has XRHandTracker's default; the xr-server case records a plain tracker's.
  'XRPositionalTracker.hand',
  'XRControllerTracker.hand',
  'ViewportTexture.resource_local_to_scene',
]);

/** Every exported class and singleton that Godot has too. */
const SUBJECTS = [...new Set(Object.values(pozzo))].flatMap((value) => {
  const info = (value?.prototype ?? value)?.[CLASS_INFO];
  const is_script = typeof value === 'function' && value !== info?.type;
  return GODOT.has(info?.name) && !is_script ? [{ name: info.name, info, value }] : [];
});

function ancestry(name) {
  return GODOT.has(name) ? [GODOT.get(name), ...ancestry(GODOT.get(name).parent)] : [];
}

/** What the class has or inherits in Godot; the nearest class wins. */
function inherited(name, kind) {
  return Object.assign(
    {},
    ...ancestry(name)
      .reverse()
      .map((found) => found[kind]),
  );
}

/** The numbers in a value, in the order in which Godot writes them. */
function numbers_of(value) {
  if (value instanceof pozzo.Transform3D) return [...numbers_of(value.basis), ...numbers_of(value.origin)];
  if (value instanceof pozzo.Basis) return [...'xyz'].flatMap((row) => [...'xyz'].map((column) => value[column][row]));
  if (value instanceof pozzo.Color) return [value.r, value.g, value.b, value.a];
  return typeof value === 'object' ? Object.values(value).flatMap(numbers_of) : [value];
}

function is_near(value, text) {
  const wanted = Number(text.replace('inf', 'Infinity'));
  return value === wanted || Math.abs(value - wanted) <= 1e-5 * Math.abs(wanted) + 1e-7;
}

/** Whether a value is the one that Godot wrote as `text`. */
function is_default(value, text) {
  // Objects, and dictionaries with content, have no text to compare.
  if (/^((Object|Resource|RID|Callable|Signal)\(|\{\s*")/.test(text)) return true;
  if (text === 'null' || value === null || value === undefined) return text === 'null' && value === null;
  if (/^(\{\s*\}|\[\]|Packed\w+\(\)|Array\[.*\]\(\[\]\)|Dictionary\[.*\]\(\{\}\))$/.test(text)) {
    return (value.size ?? value.length ?? Object.keys(value).length) === 0;
  }
  const quoted = /^(?:&|NodePath\()?"(.*)"\)?$/s.exec(text);
  if (quoted) return String(value) === quoted[1];
  if (typeof value === 'number') return is_near(value, text);
  const parts = /^\w+\(([-\d.e, ]+)\)$/.exec(text)?.[1].split(', ');
  if (!parts) return pozzo.str(value) === text;
  const numbers = numbers_of(value);
  return numbers.length === parts.length && parts.every((part, index) => is_near(numbers[index], part));
}

function* parent_faults({ name, info }) {
  // A class in between may be left out, since it may have no use here.
  const ancestors = ancestry(name).map((found) => found.name);
  if (info.parent && !ancestors.slice(1).includes(info.parent.name)) {
    yield ['parent', `is ${info.parent.name}, in Godot ${ancestors[1]}`];
  }
}

function* property_faults({ name, info, value }) {
  const known = inherited(name, 'properties');
  const object = typeof value === 'function' && !info.is_abstract ? new value() : null;
  for (const [key, member] of info.properties) {
    if (!known[key]) continue;
    const [text, getter = 0, setter = 0] = known[key];
    if (object && text !== null && !is_default(object[key], text)) {
      yield [key, `starts as ${pozzo.str(object[key])}, in Godot ${text}`];
    }
    if (info.parent?.properties.get(key) === member) continue;
    for (const method of [getter === 0 ? `get_${key}` : getter, setter === 0 ? `set_${key}` : setter]) {
      if (method && !(method in info.type.prototype)) yield [key, `lacks the method ${method}`];
    }
  }
  if (object && !(object instanceof pozzo.RefCounted)) object.free();
}

function* signal_faults({ name, info }) {
  const known = inherited(name, 'signals');
  for (const [key, { parameters }] of info.signals) {
    if (info.parent?.signals.has(key)) continue;
    if (!(key in known)) yield [key, 'is not a signal in Godot'];
    else if (known[key] !== parameters.length)
      yield [key, `has ${parameters.length} arguments, in Godot ${known[key]}`];
  }
}

function* constant_faults({ name, value }) {
  const known = inherited(name, 'constants');
  for (const [key, wanted] of Object.entries(known)) {
    if (key in value && value[key] !== wanted) yield [key, `is ${value[key]}, in Godot ${wanted}`];
  }
}

test('the exports are found', () => {
  expect(SUBJECTS.map(({ name }) => name)).toEqual(expect.arrayContaining(['Object', 'Resource', 'Input']));
});

test('a wrong default is told from a right one', () => {
  expect(is_default(new pozzo.Vector3(0, 1, 0), 'Vector3(0, 1, 0)')).toBe(true);
  expect(is_default(new pozzo.Vector3(1, 0, 0), 'Vector3(0, 1, 0)')).toBe(false);
  expect(is_default(0.05, '0.5')).toBe(false);
  expect(is_default(true, 'false')).toBe(false);
  expect(is_default([1], 'PackedInt32Array()')).toBe(false);
});

test.each(SUBJECTS)("$name has Godot's parent, defaults, accessors, signals and constants", (subject) => {
  const faults = [parent_faults, property_faults, signal_faults, constant_faults]
    .flatMap((check) => [...check(subject)])
    .filter(([member]) => !ancestry(subject.name).some(({ name }) => DIFFERENT.has(`${name}.${member}`)))
    .filter(([member]) => !SET_BY_CONSTRUCTOR.has(`${subject.name}.${member}`))
    .map(([member, fault]) => `${subject.name}.${member} ${fault}`);
  expect(faults.join('\n')).toBe('');
});
