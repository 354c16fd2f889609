import { expect, test, vi } from 'vitest';
import { ClassDB, ERR_INVALID_DATA, ERR_UNAVAILABLE, OK, Timer } from '../../index.ts';

const names = (list) => list.map(({ name }) => name);

test('classes are found and made by name', () => {
  expect(ClassDB.get_class_list()).toEqual(expect.arrayContaining(['ClassDB', 'Input', 'Node3D', 'Object']));
  expect(ClassDB.instantiate('Timer')).toBeInstanceOf(Timer);
  expect([ClassDB.get_parent_class('Timer'), ClassDB.get_parent_class('Object')]).toEqual(['Node', '']);
  expect(ClassDB.get_inheriters_from_class('InputEventMouse')).toEqual([
    'InputEventMouseButton',
    'InputEventMouseMotion',
  ]);
});

test.each(['Input', 'InputEvent', 'Nothing'])('%s cannot be made, and the error says so', (name) => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  expect([ClassDB.can_instantiate(name), ClassDB.instantiate(name)]).toEqual([false, null]);
  expect(error).toHaveBeenLastCalledWith(expect.stringContaining(name));
});

test('members are listed with or without what is inherited', () => {
  expect(names(ClassDB.class_get_signal_list('Timer', true))).toEqual(['timeout']);
  expect(ClassDB.class_has_signal('Timer', 'ready')).toBe(true);
  expect(names(ClassDB.class_get_method_list('Timer', true))).toContain('start');
  expect([true, false].map((own) => ClassDB.class_has_method('Timer', 'add_child', own))).toEqual([false, true]);
  expect(ClassDB.class_get_integer_constant_list('Timer', true)).toEqual([
    'TIMER_PROCESS_PHYSICS',
    'TIMER_PROCESS_IDLE',
  ]);
  expect(ClassDB.class_get_integer_constant('Input', 'MOUSE_MODE_CAPTURED')).toBe(2);
  expect(ClassDB.class_get_property_default_value('Timer', 'wait_time')).toBe(1);
  expect(ClassDB.class_get_property_getter('Timer', 'one_shot')).toBe('is_one_shot');
});

test('class_set_property says how it went', () => {
  const timer = new Timer();
  const attempts = [
    ['wait_time', 2],
    ['wait_time', 'long'],
    ['colour', 1],
  ];
  expect(attempts.map((args) => ClassDB.class_set_property(timer, ...args))).toEqual([
    OK,
    ERR_INVALID_DATA,
    ERR_UNAVAILABLE,
  ]);
  expect(ClassDB.class_get_property(timer, 'wait_time')).toBe(2);
});
