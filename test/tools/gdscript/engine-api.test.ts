import { expect, test } from 'vitest';
import { ancestry, api_member } from '../../../tools/gdscript/types/engine-api.ts';
import { array_of, FLOAT, INT, named_type } from '../../../tools/gdscript/types/gd-type.ts';
import { engine_api } from '../../../tools/gdscript/types/load-api.ts';

test("the engine's types are read from its source", () => {
  const api = engine_api();
  const member = (type, name) => api_member(api, api.classes[type], 'members', name);
  expect(ancestry(api, api.classes.Timer).map(({ name }) => name)).toContain('Node');
  expect(member('Timer', 'wait_time')).toMatchObject({ kind: 'property', type: { name: 'float' }, writable: true });
  expect(member('Timer', 'timeout')).toEqual({ kind: 'signal', parameters: [] });
  expect(member('Timer', 'get_child_count').overloads[0].returns.name).toBe('int');
  expect(member('Vector3', 'length').overloads[0].returns.name).toBe('float');
  expect(member('Timer', '__proto__')).toBeUndefined();
  expect(api.runtime.int_div.overloads[0].returns.name).toBe('int');
});

test('built-in types are known by name', () => {
  expect(named_type('PackedFloat32Array')).toMatchObject({ element: FLOAT, packed: true });
  expect(array_of(INT).name).toBe('Array[int]');
  expect(named_type('Node')).toBeUndefined();
});
