/** A position in a script. Both numbers start at 1. */
export interface Place {
  line: number;
  column: number;
}

/** Something wrong with a script, or something in it that Pozzo does not support. */
export interface Diagnostic extends Place {
  severity: 'error' | 'warning';
  /** `syntax`: the script could not be read. `unsupported`: it names what Pozzo lacks. `type`: Godot refuses it too. */
  kind: 'syntax' | 'unsupported' | 'type';
  file: string;
  message: string;
}

/** Ends the reading of one script. */
export class ScriptError extends Error {
  readonly place: Place;

  constructor(message: string, { line, column }: Place) {
    super(message);
    this.place = { line, column };
  }
}

/** The longest script, in characters. */
export const MAX_SCRIPT_LENGTH = 4_000_000;

/** How deep brackets, blocks and classes may nest. */
export const MAX_NESTING = 100;

/** How many operators, calls and dots may follow each other in one expression. */
export const MAX_CHAIN = 500;

/** `file:line:column: severity: message`. */
export function format_diagnostic({ file, line, column, severity, message }: Diagnostic): string {
  return `${file}:${line}:${column}: ${severity}: ${message}`;
}
