import type { float, int } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
import { GodotObject } from '../object/godot-object.ts';
import {
  type DateDict,
  type DateTimeDict,
  type DateTimeFields,
  date_of,
  padded,
  parse_datetime,
  type TimeDict,
  time_of,
  unix_time_of,
} from './calendar.ts';

/** What the clock on the wall shows, as if that were UTC. */
function wall_clock(utc: boolean): int {
  return Math.floor(Date.now() / 1000) - (utc ? 0 : new Date().getTimezoneOffset() * 60);
}

function is_daylight_saving(): boolean {
  const now = new Date();
  const offset_in = (month: int): int => new Date(now.getFullYear(), month).getTimezoneOffset();
  return now.getTimezoneOffset() < Math.max(offset_in(0), offset_in(6));
}

/** The class of `Time`. */
export class TimeSingleton extends GodotObject {
  static {
    bind_class(TimeSingleton, 'Time', {}, { abstract: true });
  }

  readonly MONTH_JANUARY = 1;
  readonly MONTH_FEBRUARY = 2;
  readonly MONTH_MARCH = 3;
  readonly MONTH_APRIL = 4;
  readonly MONTH_MAY = 5;
  readonly MONTH_JUNE = 6;
  readonly MONTH_JULY = 7;
  readonly MONTH_AUGUST = 8;
  readonly MONTH_SEPTEMBER = 9;
  readonly MONTH_OCTOBER = 10;
  readonly MONTH_NOVEMBER = 11;
  readonly MONTH_DECEMBER = 12;
  readonly WEEKDAY_SUNDAY = 0;
  readonly WEEKDAY_MONDAY = 1;
  readonly WEEKDAY_TUESDAY = 2;
  readonly WEEKDAY_WEDNESDAY = 3;
  readonly WEEKDAY_THURSDAY = 4;
  readonly WEEKDAY_FRIDAY = 5;
  readonly WEEKDAY_SATURDAY = 6;

  /** Whole milliseconds since the page or the process started. It never goes back. */
  get_ticks_msec(): int {
    return Math.floor(performance.now());
  }

  /** The same in microseconds. Browsers round it, often to 100. */
  get_ticks_usec(): int {
    return Math.floor(performance.now() * 1000);
  }

  /** Seconds since 1970 by the system's clock, which the player can change. */
  get_unix_time_from_system(): float {
    return Date.now() / 1000;
  }

  /** The time zone's short name, and its minutes ahead of UTC. */
  get_time_zone_from_system(): { bias: int; name: string } {
    const parts = new Intl.DateTimeFormat('en', { timeZoneName: 'short' }).formatToParts();
    return {
      bias: 0 - new Date().getTimezoneOffset(),
      name: parts.find(({ type }) => type === 'timeZoneName')?.value ?? '',
    };
  }

  /** Minutes as `+HH:MM`. */
  get_offset_string_from_offset_minutes(offset_minutes: int): string {
    const minutes = Math.abs(offset_minutes);
    return `${offset_minutes < 0 ? '-' : '+'}${padded(Math.floor(minutes / 60))}:${padded(minutes % 60)}`;
  }

  /** The UTC date of a Unix time. */
  get_date_dict_from_unix_time(unix_time_val: int): DateDict {
    return date_of(unix_time_val);
  }

  /** The UTC time of day of a Unix time. */
  get_time_dict_from_unix_time(unix_time_val: int): TimeDict {
    return time_of(unix_time_val);
  }

  /** The UTC date and time of a Unix time. */
  get_datetime_dict_from_unix_time(unix_time_val: int): DateTimeDict {
    return { ...date_of(unix_time_val), ...time_of(unix_time_val) };
  }

  /** A Unix time as `YYYY-MM-DD`. */
  get_date_string_from_unix_time(unix_time_val: int): string {
    const { year, month, day } = date_of(unix_time_val);
    return `${padded(year, 4)}-${padded(month)}-${padded(day)}`;
  }

  /** A Unix time as `HH:MM:SS`. */
  get_time_string_from_unix_time(unix_time_val: int): string {
    const { hour, minute, second } = time_of(unix_time_val);
    return `${padded(hour)}:${padded(minute)}:${padded(second)}`;
  }

  /** A Unix time as `YYYY-MM-DDTHH:MM:SS`, or with a space for the T. */
  get_datetime_string_from_unix_time(unix_time_val: int, use_space = false): string {
    const date = this.get_date_string_from_unix_time(unix_time_val);
    return date + (use_space ? ' ' : 'T') + this.get_time_string_from_unix_time(unix_time_val);
  }

  /** Today's date. */
  get_date_dict_from_system(utc = false): DateDict {
    return date_of(wall_clock(utc));
  }

  /** The time of day. */
  get_time_dict_from_system(utc = false): TimeDict {
    return time_of(wall_clock(utc));
  }

  /** The date and time, and whether it is summer time. */
  get_datetime_dict_from_system(utc = false): DateTimeDict & { dst: boolean } {
    return { ...this.get_datetime_dict_from_unix_time(wall_clock(utc)), dst: !utc && is_daylight_saving() };
  }

  /** Today as `YYYY-MM-DD`. */
  get_date_string_from_system(utc = false): string {
    return this.get_date_string_from_unix_time(wall_clock(utc));
  }

  /** The time of day as `HH:MM:SS`. */
  get_time_string_from_system(utc = false): string {
    return this.get_time_string_from_unix_time(wall_clock(utc));
  }

  /** Now as `YYYY-MM-DDTHH:MM:SS`, or with a space for the T. */
  get_datetime_string_from_system(utc = false, use_space = false): string {
    return this.get_datetime_string_from_unix_time(wall_clock(utc), use_space);
  }

  /** The Unix time of a UTC date and time; 0 if there is no such date. */
  get_unix_time_from_datetime_dict(datetime: DateTimeFields): int {
    return unix_time_of(datetime) ?? 0;
  }

  /** The Unix time of an ISO 8601 text, read as UTC; 0 if it is malformed. */
  get_unix_time_from_datetime_string(datetime: string): int {
    return parse_datetime(datetime) ?? 0;
  }

  /** A date and time as ISO 8601 text; empty if there is no such date. */
  get_datetime_string_from_datetime_dict(datetime: DateTimeFields, use_space: boolean): string {
    const unix_time = unix_time_of(datetime);
    return unix_time === null ? '' : this.get_datetime_string_from_unix_time(unix_time, use_space);
  }

  /** The fields of an ISO 8601 text, with the weekday if asked for; none if it is malformed. */
  get_datetime_dict_from_datetime_string(datetime: string, weekday: boolean): Partial<DateTimeDict> {
    const unix_time = parse_datetime(datetime);
    const fields: Partial<DateTimeDict> = unix_time === null ? {} : this.get_datetime_dict_from_unix_time(unix_time);
    if (!weekday) delete fields.weekday;
    return fields;
  }
}

/** Clocks, and conversions between dates, texts and Unix times. */
export const Time: TimeSingleton = /* @__PURE__ */ new TimeSingleton();
