import { MAX_NESTING, type Place, ScriptError } from '../diagnostics.ts';
import type { Trivia } from './ast.ts';
import { type Comment, type Token, tokenize } from './lexer.ts';

/** Words that cannot name anything. `match` and `when` can. */
const RESERVED = new Set(
  (
    'and as await break breakpoint class class_name const continue elif else enum extends false for func if in is ' +
    'not null or pass return self signal static super true var void while'
  ).split(' '),
);

/** The parser's position in a script. */
export class TokenReader {
  /** Inside brackets, where line ends do not count. */
  in_brackets = false;
  /** How many lambdas are open. A comma or a closing bracket ends a statement in one. */
  lambda_depth = 0;
  loop_depth = 0;
  /** The indentation of the statement that is being read. */
  indent = 0;
  /** Whether the function that is being read has an `await`. */
  awaits = false;
  readonly #tokens: Token[];
  readonly #comments: Comment[];
  #at = 0;
  #comment_at = 0;
  #depth = 0;
  /** The token that starts the current statement: its line end has been passed. */
  #opened = -1;

  constructor(source: string) {
    ({ tokens: this.#tokens, comments: this.#comments } = tokenize(source));
  }

  get token(): Token {
    return this.#tokens[this.#at];
  }

  get place(): Place {
    return { line: this.token.line, column: this.token.column };
  }

  get previous_line(): number {
    return this.#tokens[this.#at - 1]?.last_line ?? 0;
  }

  /** Whether a line end that counts comes before the current token. */
  get at_line_end(): boolean {
    return this.token.kind === 'end' || (this.token.starts_line && !this.in_brackets && this.#opened !== this.#at);
  }

  /** Passes the line end before the current token. */
  open_line(): void {
    this.#opened = this.#at;
  }

  peek(offset = 1): Token {
    return this.#tokens[Math.min(this.#at + offset, this.#tokens.length - 1)];
  }

  advance(): Token {
    const { token } = this;
    if (token.kind !== 'end') this.#at++;
    return token;
  }

  /** Whether the current token is this word or symbol, wherever it stands. */
  sees(text: string, token = this.token): boolean {
    return token.text === text && (token.kind === 'symbol' || token.kind === 'word');
  }

  /** Whether the current line goes on with this word or symbol. */
  is(text: string): boolean {
    return this.sees(text) && !this.at_line_end;
  }

  accept(text: string): boolean {
    const found = this.is(text);
    if (found) this.#at++;
    return found;
  }

  expect(text: string, where: string): void {
    if (!this.accept(text)) throw this.expected(`"${text}" ${where}`);
  }

  is_name(): boolean {
    return this.token.kind === 'word' && !this.at_line_end && !RESERVED.has(this.token.text);
  }

  name(of: string): string {
    if (!this.is_name()) throw this.expected(`the name of ${of}`);
    return this.advance().text;
  }

  expected(what: string): ScriptError {
    const { kind, text } = this.token;
    if (!this.at_line_end) {
      return new ScriptError(
        `Expected ${what}, but found ${kind === 'string' ? 'a string' : `"${text}"`}.`,
        this.token,
      );
    }
    const last = this.#tokens[this.#at - 1] ?? this.token;
    return new ScriptError(`Expected ${what}, but the ${kind === 'end' ? 'file' : 'line'} ends.`, last);
  }

  /** Reads one level deeper. */
  nested<T>(read: () => T): T {
    if (++this.#depth > MAX_NESTING) {
      throw new ScriptError(`Code may nest ${MAX_NESTING} levels deep. Move a part into a function.`, this.token);
    }
    const result = read();
    this.#depth--;
    return result;
  }

  /** Reads up to and including `closer`; the opening bracket has been passed. */
  bracketed<T>(closer: string, read: () => T): T {
    const outer = this.in_brackets;
    const { line } = this.#tokens[this.#at - 1];
    this.in_brackets = true;
    const result = read();
    this.expect(closer, `to close the bracket on line ${line}`);
    this.in_brackets = outer;
    return result;
  }

  /** Reads items between commas, up to and including `closer`. */
  list<T>(closer: string, read: () => T): T[] {
    return this.bracketed(closer, () => {
      const items: T[] = [];
      while (!this.is(closer)) {
        items.push(read());
        if (!this.accept(',')) break;
      }
      return items;
    });
  }

  /** The comments before the current token, with '' for blank lines. Stops at one that is indented less. */
  comments_before(least_indent = 0): string[] {
    const lines: string[] = [];
    let line = this.previous_line;
    for (; this.#comment_at < this.#comments.length; this.#comment_at++) {
      const comment = this.#comments[this.#comment_at];
      const comes_before = comment.line < this.token.line || this.token.kind === 'end';
      if (!comes_before || (comment.indent ?? least_indent) < least_indent) break;
      if (comment.line > line + 1 && (lines.length > 0 || this.#gap_before(comment))) lines.push('');
      lines.push(comment.text);
      line = Math.max(line, comment.line);
    }
    line = Math.max(line, this.#comments[this.#comment_at - 1]?.line ?? 0);
    if (least_indent === 0 && this.token.line > line + 1) lines.push('');
    return lines;
  }

  /** The comment that ends the line just read. Earlier ones, from inside a long expression, join `earlier`. */
  comment_after(earlier: string[]): string | null {
    if (!this.token.starts_line) return null;
    while (this.#comments[this.#comment_at]?.line <= this.previous_line) {
      const comment = this.#comments[this.#comment_at++];
      if (comment.line === this.previous_line) return comment.text;
      earlier.push(comment.text);
    }
    return null;
  }

  /** Reads a statement or a member together with its place and comments. */
  with_trivia<T extends object>(read: () => T): T & Place & Trivia {
    const leading = this.comments_before();
    const { place } = this;
    const body = read();
    return { ...body, ...place, leading, trailing: this.comment_after(leading) };
  }

  #gap_before(comment: Comment): boolean {
    return this.#comments[this.#comment_at - 1]?.line !== comment.line - 1;
  }
}
