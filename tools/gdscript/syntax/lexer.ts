import { MAX_SCRIPT_LENGTH, type Place, ScriptError } from '../diagnostics.ts';

/**
 * There are no tokens for line ends or indentation. Whether those count depends on what the parser is reading (they
 * do not inside brackets, and do again in a lambda there), so each token says where it stands instead.
 */
export interface Token extends Place {
  kind: 'word' | 'number' | 'string' | 'annotation' | 'symbol' | 'end';
  /** A string's value; otherwise the text as written. */
  text: string;
  /** `&`, `^` or `r` before a string. */
  prefix: string;
  starts_line: boolean;
  /** The indentation of the token's line, a tab counting as four. */
  indent: number;
  last_line: number;
}

export interface Comment {
  text: string;
  line: number;
  /** Null for a comment that follows code. */
  indent: number | null;
}

const WORD = /[\p{ID_Start}_][\p{ID_Continue}]*/uy;
const NUMBER = /0[xX][\da-fA-F_]+|0[bB][01_]+|(?:\d[\d_]*(?:\.(?!\.)[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]?\d[\d_]*)?/y;
const SYMBOL = /\*\*=?|<<=?|>>=?|\.\.\.?|->|&&|\|\||[-+*/%&|^<>=!]=?|[~.,:;()[\]{}$]/y;
const QUOTE = /([&^r]?)("""|'''|"|')/y;
const SPACE = /[ \t\f\u00a0\ufeff]*/y;
const CONFLICT = /(?:<{7}|={7}|>{7})(?=\s|$)/y;
const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

class Lexer {
  readonly tokens: Token[] = [];
  readonly comments: Comment[] = [];
  readonly #text: string;
  #at = 0;
  #line = 1;
  #line_start = 0;
  #starts_line = true;
  #indent = 0;

  constructor(text: string) {
    this.#text = text;
  }

  run(): void {
    for (;;) {
      const space = this.#take(SPACE)?.[0] ?? '';
      if (this.#starts_line) this.#indent = space.replaceAll('\t', '    ').replaceAll('\ufeff', '').length;
      const char = this.#text[this.#at];
      if (char === undefined) break;
      if (char === '\n') {
        this.#pass_line_end();
        this.#starts_line = true;
      } else if (char === '#') this.#comment();
      else if (char === '\\') this.#continuation();
      else this.#token();
    }
    this.#starts_line = true;
    this.#indent = -1;
    this.#add('end', '', this.#place());
  }

  #place(): Place {
    return { line: this.#line, column: this.#at - this.#line_start + 1 };
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#text);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }

  #pass_line_end(): void {
    this.#line++;
    this.#line_start = ++this.#at;
  }

  #add(kind: Token['kind'], text: string, { line, column }: Place, prefix = ''): void {
    const starts_line = this.#starts_line;
    this.tokens.push({ kind, text, prefix, line, column, starts_line, indent: this.#indent, last_line: this.#line });
    this.#starts_line = false;
  }

  #comment(): void {
    const found = this.#text.indexOf('\n', this.#at);
    const end = found < 0 ? this.#text.length : found;
    const text = this.#text.slice(this.#at, end).trimEnd();
    this.comments.push({ text, line: this.#line, indent: this.#starts_line ? this.#indent : null });
    this.#at = end;
  }

  #continuation(): void {
    const place = this.#place();
    this.#at++;
    this.#take(SPACE);
    if (this.#text[this.#at] !== '\n') throw new ScriptError('A backslash must be the last thing on its line.', place);
    while (this.#text[this.#at] === '\n') {
      this.#pass_line_end();
      this.#take(SPACE);
      if (this.#text[this.#at] !== '#') break;
      this.#comment();
    }
  }

  #token(): void {
    const place = this.#place();
    if (place.column === 1 && this.#take(CONFLICT)) {
      throw new ScriptError('This is a merge conflict marker. Finish the merge first.', place);
    }
    const quote = this.#take(QUOTE);
    if (quote) {
      this.#add('string', this.#string(quote[2], quote[1] === 'r', place), place, quote[1]);
      return;
    }
    const is_annotation = this.#text[this.#at] === '@';
    if (is_annotation) this.#at++;
    const word = this.#take(WORD);
    if (word) {
      this.#add(is_annotation ? 'annotation' : 'word', word[0].normalize(), place);
      return;
    }
    if (is_annotation) throw new ScriptError('Write the name of an annotation after "@".', place);
    const number = this.#take(NUMBER);
    if (number && (this.#take(WORD) || /^0[xb]_*$/i.test(number[0]))) {
      throw new ScriptError('This is not a valid number.', place);
    }
    const match = number ?? this.#take(SYMBOL);
    if (!match) {
      const char = String.fromCodePoint(this.#text.codePointAt(this.#at) ?? 0);
      const hint = char === '?' ? ' Write "a if condition else b".' : '';
      throw new ScriptError(`The character ${JSON.stringify(char)} has no meaning here.${hint}`, place);
    }
    this.#add(number ? 'number' : 'symbol', match[0], place);
  }

  #string(quote: string, raw: boolean, place: Place): string {
    let value = '';
    while (!this.#text.startsWith(quote, this.#at)) {
      const char = this.#text[this.#at];
      if (char === undefined) throw new ScriptError(`This string never ends. Close it with ${quote}.`, place);
      if (char === '\\' && !raw) value += this.#escape();
      else if (char === '\n') {
        value += char;
        this.#pass_line_end();
      } else {
        const length = char === '\\' && ['\\', quote[0]].includes(this.#text[this.#at + 1]) ? 2 : 1;
        value += this.#text.slice(this.#at, this.#at + length);
        this.#at += length;
      }
    }
    this.#at += quote.length;
    return value;
  }

  #escape(): string {
    const place = this.#place();
    const char = this.#text[++this.#at] ?? '';
    if (char === '\n') {
      this.#pass_line_end();
      return '';
    }
    const code = this.#take(/u([\da-fA-F]{4})|U((?:0[\da-fA-F]|10)[\da-fA-F]{4})/y);
    if (code) return String.fromCodePoint(Number.parseInt(code[1] ?? code[2], 16));
    this.#at++;
    if (Object.hasOwn(ESCAPES, char)) return ESCAPES[char];
    if (['\\', '"', "'"].includes(char)) return char;
    throw new ScriptError(`"\\${char}" is not an escape. Write "\\\\" for a backslash.`, place);
  }
}

/** Splits a script into tokens and comments. */
export function tokenize(source: string): { tokens: Token[]; comments: Comment[] } {
  if (source.length > MAX_SCRIPT_LENGTH) {
    throw new ScriptError(`A script may have ${MAX_SCRIPT_LENGTH} characters. Split this one.`, { line: 1, column: 1 });
  }
  const lexer = new Lexer(source.replace(/\r\n?/g, '\n'));
  lexer.run();
  return lexer;
}
