import { push_error } from '../log.ts';
import type { ScriptValue } from '../variant/marks.ts';
import { ParseError } from './parse-error.ts';
import { make_object, write_object } from './saved-objects.ts';
import { script_marks, settle } from './saved-values.ts';
import { TextReader } from './text-reader.ts';
import { write_value } from './text-writer.ts';

/** A value as the text that Godot's scene and configuration files hold. */
export function var_to_str(variable: ScriptValue): string {
  try {
    return write_value(variable, write_object);
  } catch (error) {
    push_error(`var_to_str failed: ${(error as Error).message}`);
    return '';
  }
}

/** The value that `var_to_str` wrote. Text that is not a value gives null. */
export function str_to_var(string: string): ScriptValue {
  try {
    return settle(new TextReader(string).value(), make_object, script_marks.kept);
  } catch (error) {
    if (error instanceof ParseError) return null;
    throw error;
  }
}
