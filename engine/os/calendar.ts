import { push_error } from '../log.ts';
import type { int } from '../numbers.ts';

/** A day in the Gregorian calendar. */
export interface DateDict {
  year: int;
  /** From 1 to 12. */
  month: int;
  day: int;
  /** From 0, which is Sunday. */
  weekday: int;
}

/** A time of day. */
export interface TimeDict {
  hour: int;
  minute: int;
  second: int;
}

export type DateTimeDict = DateDict & TimeDict;

/** A date and time as a script writes it. What is left out is taken from the start of 1970. */
export type DateTimeFields = Partial<DateTimeDict> | ReadonlyMap<string, unknown>;

export function date_of(unix_time: int): DateDict {
  const date = new Date(Math.trunc(unix_time) * 1000);
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    weekday: date.getUTCDay(),
  };
}

export function time_of(unix_time: int): TimeDict {
  const date = new Date(Math.trunc(unix_time) * 1000);
  return { hour: date.getUTCHours(), minute: date.getUTCMinutes(), second: date.getUTCSeconds() };
}

/** Seconds since 1970; null, with an error, for a date or time that does not exist. */
export function unix_time_of(given: DateTimeFields): int | null {
  const fields: Partial<DateTimeDict> = given instanceof Map ? Object.fromEntries(given) : given;
  const { year = 1970, month = 1, day = 1, hour = 0, minute = 0, second = 0 } = fields;
  const date = new Date(0);
  // `Date.UTC` would move the years below 100 to the 1900s.
  date.setUTCFullYear(year, month - 1, day);
  const unix_time = date.setUTCHours(hour, minute, second) / 1000;
  const wanted = { year, month, day, hour, minute, second };
  const found = { ...date_of(unix_time), ...time_of(unix_time) };
  if (Object.entries(wanted).every(([name, value]) => found[name as keyof DateTimeDict] === value)) return unix_time;
  push_error(`There is no such date and time: ${JSON.stringify(wanted)}.`);
  return null;
}

/** Reads `YYYY-MM-DDTHH:MM:SS`, or either half. As in Godot, a fraction of a second and a time zone are ignored. */
export function parse_datetime(text: string): int | null {
  const match = /^(?:(-?\d+)-(\d+)-(\d+))?[T ]?(?:(\d+):(\d+):(\d+)\S*)?$/.exec(text);
  if (!match || !(match[1] || match[4])) {
    push_error(`"${text}" is not a date or a time. Write it as YYYY-MM-DDTHH:MM:SS, or as either half of that.`);
    return null;
  }
  const [year, month, day, hour, minute, second] = match.slice(1).map((part) => (part ? Number(part) : undefined));
  return unix_time_of({ year, month, day, hour, minute, second });
}

/** At least `width` characters, with zeros after the sign. */
export function padded(value: int, width = 2): string {
  return value < 0 ? `-${padded(-value, width - 1)}` : String(value).padStart(width, '0');
}
