import { check_conflicts, check_size, ParseError } from './parse-error.ts';

const ESCAPES: Record<string, string> = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r' };
const STRING_END = /["\\]/g;

/** A position in one of Godot's text files, with the tokens that they all share. */
export class TextScanner {
  readonly text: string;
  at = 0;
  #line = 1;
  /** The first line break that `#line` has not counted. */
  #next_break: number;

  constructor(text: string) {
    check_size(text.length);
    this.text = text;
    this.#next_break = text.indexOf('\n');
  }

  /** The line of the position, which must not have moved back. */
  get line(): number {
    while (this.#next_break >= 0 && this.#next_break < this.at) {
      this.#line++;
      this.#next_break = this.text.indexOf('\n', this.#next_break + 1);
    }
    return this.#line;
  }

  /** The next character after spaces and comments; empty at the end. */
  peek(): string {
    const { text } = this;
    for (; this.at < text.length; this.at++) {
      const code = text.charCodeAt(this.at);
      if (code === 59) this.skip_line();
      else if (code > 32 && code !== 0xfeff && code !== 0xa0) return text[this.at];
    }
    this.at = text.length;
    return '';
  }

  /** Moves to the end of the line. */
  skip_line(): void {
    const end = this.text.indexOf('\n', this.at);
    this.at = end < 0 ? this.text.length : end;
  }

  /** Takes the character if it is next. */
  accept(character: string): boolean {
    const found = this.peek() === character;
    if (found) this.at++;
    return found;
  }

  expect(character: string): void {
    if (!this.accept(character)) this.unexpected(`"${character}"`);
  }

  /** Takes what a sticky pattern matches next; empty if it does not. */
  match(pattern: RegExp): string {
    this.peek();
    const start = this.at;
    pattern.lastIndex = start;
    if (pattern.test(this.text)) this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  /** Takes a quoted string, which may span lines. */
  string(): string {
    this.expect('"');
    const { text } = this;
    const start = this.at - 1;
    let result = '';
    for (;;) {
      STRING_END.lastIndex = this.at;
      const end = STRING_END.exec(text)?.index ?? this.fail('this string has no closing quote. Add one.', start);
      result += text.slice(this.at, end);
      this.at = end + 1;
      if (text[end] === '"') return result;
      const letter = text[this.at++] ?? '';
      result +=
        letter === 'u' || letter === 'U' ? this.#code_point(letter === 'u' ? 4 : 6) : (ESCAPES[letter] ?? letter);
    }
  }

  unexpected(wanted: string): never {
    const found = this.peek() && /^.{0,24}/.exec(this.text.slice(this.at, this.at + 24))?.[0];
    return this.fail(
      found
        ? `expected ${wanted}, found ${JSON.stringify(found)}. Correct the line, or save the file again in Godot.`
        : `expected ${wanted}, but the file ends here. Restore the rest of it.`,
    );
  }

  fail(reason: string, at: number = this.at): never {
    check_conflicts(this.text);
    const lines = this.text.slice(0, at).split('\n');
    throw new ParseError(reason, lines.length, lines[lines.length - 1].length + 1);
  }

  #code_point(length: number): string {
    const digits = this.text.slice(this.at, this.at + length);
    const code = Number.parseInt(digits, 16);
    if (!/^[\da-f]{4,6}$/i.test(digits) || code > 0x10ffff)
      this.fail(`this escape needs ${length} hexadecimal digits.`);
    this.at += length;
    return String.fromCodePoint(code);
  }
}
