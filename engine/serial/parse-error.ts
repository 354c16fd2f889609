/** How deep arrays, dictionaries and objects may nest in a file. */
export const MAX_DEPTH = 256;

/** The largest scene, resource or configuration file, in bytes, before and after decompression. */
export const MAX_FILE_SIZE: number = 256 * 1024 * 1024;

/** Something wrong at a place in a file. Lines and columns start at 1; a binary file has line 0. */
export class ParseError extends Error {
  readonly reason: string;
  readonly line: number;
  readonly column: number;

  constructor(reason: string, line = 0, column = 0) {
    super(line ? `line ${line}${column ? `, column ${column}` : ''}: ${reason}` : reason);
    this.reason = reason;
    this.line = line;
    this.column = column;
  }
}

/** Refuses a file that is over the limit. */
export function check_size(size: number): void {
  if (size > MAX_FILE_SIZE) throw new ParseError(`it is larger than ${MAX_FILE_SIZE / 2 ** 20} MiB. Split it up.`);
}

/** Reports Git's conflict markers, which explain any other error in the text. */
export function check_conflicts(text: string): void {
  const at = text.search(/^(<{7}|={7}|>{7})( |$)/m);
  if (at < 0) return;
  const line = text.slice(0, at).split('\n').length;
  throw new ParseError('this is a merge conflict marker. Resolve the conflict and save the file again.', line, 1);
}
