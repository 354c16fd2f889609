import { str } from './variant/str.ts';

/** Switches behind `Engine.print_to_stdout` and `Engine.print_error_messages`. */
export const log_settings = { output: true, errors: true };

const warned = new Set<string>();

/** Writes the values, formatted as Godot formats them and joined with nothing between, to the console. */
export function print(...values: unknown[]): void {
  if (log_settings.output) console.log(str(...values));
}

/** Like `print`, with a space between the values. */
export function prints(...values: unknown[]): void {
  print(values.map((value) => str(value)).join(' '));
}

/** Like `print`, with a tab between the values. */
export function printt(...values: unknown[]): void {
  print(values.map((value) => str(value)).join('\t'));
}

/** Like `print`, to the error stream. */
export function printerr(...values: unknown[]): void {
  if (log_settings.errors) console.error(str(...values));
}

/** Reports an error and carries on. */
export function push_error(...values: unknown[]): void {
  printerr('ERROR: ', ...values);
}

/** Reports a warning and carries on. */
export function push_warning(...values: unknown[]): void {
  if (log_settings.errors) console.warn(str('WARNING: ', ...values));
}

/** Warns unless the same words, or others with the same `key`, were already said since the engine started. */
export function warn_once(message: string, key: string = message): void {
  if (warned.has(key)) return;
  warned.add(key);
  push_warning(message);
}

/** Lets every once-only warning be said again. */
export function forget_warnings(): void {
  warned.clear();
}
