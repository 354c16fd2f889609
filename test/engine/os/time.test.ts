import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { DisplayServer, OS, Time } from '../../../index.ts';

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

test('dates convert as in Godot', () => {
  const leap_day = { year: 2000, month: 2, day: 29, weekday: 2, hour: 0, minute: 0, second: 0 };
  expect(Time.get_datetime_dict_from_unix_time(951782400)).toEqual(leap_day);
  expect(Time.get_datetime_dict_from_datetime_string('2020-02-29 01:02:03', true).weekday).toBe(6);
  expect(Time.get_datetime_dict_from_datetime_string('01:02:03', false)).toEqual({
    year: 1970,
    month: 1,
    day: 1,
    hour: 1,
    minute: 2,
    second: 3,
  });
  expect(Time.get_unix_time_from_datetime_dict(new Map([['year', 2001]]))).toBe(978307200);
  expect(Time.get_datetime_string_from_unix_time(-100000000000)).toBe('-1199-02-15T14:13:20');
  expect(Time.get_offset_string_from_offset_minutes(-510)).toBe('-08:30');
});

test('any Unix time comes back from its text', () => {
  const round_trip = (time, space) =>
    Time.get_unix_time_from_datetime_string(Time.get_datetime_string_from_unix_time(time, space)) === time;
  fc.assert(fc.property(fc.integer({ min: -1e11, max: 1e11 }), fc.boolean(), round_trip), { seed: 1 });
});

test.each(['2023-02-29', '2023-01-01T24:00:00', 'yesterday', ''])('"%s" is refused', (text) => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(Time.get_unix_time_from_datetime_string(text)).toBe(0);
  expect(error).toHaveBeenCalledOnce();
});

test('the system time is local unless UTC is asked for', () => {
  vi.useFakeTimers({ now: Date.UTC(2024, 11, 31, 23, 30) });
  vi.spyOn(Date.prototype, 'getTimezoneOffset').mockReturnValue(-60);
  expect(Time.get_datetime_string_from_system()).toBe('2025-01-01T00:30:00');
  expect(Time.get_datetime_string_from_system(true, true)).toBe('2024-12-31 23:30:00');
  expect(Time.get_time_zone_from_system().bias).toBe(60);
});

test('headless, OS and DisplayServer answer without a page', () => {
  vi.stubEnv('POZZO_LEVEL', '3');
  expect([OS.get_environment('POZZO_LEVEL'), OS.has_feature('web'), OS.has_feature('editor')]).toEqual([
    '3',
    true,
    false,
  ]);
  expect(OS.get_entropy(70000).subarray(65536).some(Boolean)).toBe(true);
  DisplayServer.window_set_mode(DisplayServer.WINDOW_MODE_WINDOWED);
  expect([DisplayServer.get_name(), String(DisplayServer.window_get_size())]).toEqual(['headless', '(0, 0)']);
});
