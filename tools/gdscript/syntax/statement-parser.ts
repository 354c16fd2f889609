import { ScriptError } from '../diagnostics.ts';
import type {
  Annotation,
  Block,
  Declaration,
  Expression,
  FunctionDefinition,
  MatchBranch,
  Pattern,
  Statement,
  StatementBody,
} from './ast.ts';
import { ExpressionParser } from './expression-parser.ts';

const ASSIGNMENTS = new Set('= += -= *= /= %= **= &= |= ^= <<= >>='.split(' '));
const CLOSERS = [',', ')', ']', '}'];
const ASSIGNABLE = ['name', 'attribute', 'index'];

/** Reads functions and what is in them. */
export class StatementParser extends ExpressionParser {
  protected function_rest(name: string, is_lambda: boolean, is_abstract = false): FunctionDefinition {
    const { place } = this;
    this.expect('(', 'before the parameters');
    let rest: Declaration | null = null;
    const all = this.list(')', () => {
      if (rest) throw new ScriptError('Nothing may follow the "..." parameter.', this.token);
      const is_rest = this.accept('...');
      const parameter = this.declaration('a parameter');
      if (is_rest) rest = parameter;
      return parameter;
    });
    const parameters = all.filter((parameter) => parameter !== rest);
    parameters.forEach((parameter, index) => {
      if (!parameter.value && parameters[index - 1]?.value) {
        throw new ScriptError(
          `"${parameter.name}" follows a parameter with a default, so it needs one too.`,
          parameter,
        );
      }
    });
    const returns = this.accept('->') ? this.type_name() : null;
    const head = { ...place, name, parameters, rest, returns };
    return is_abstract && !this.is(':') ? { ...head, body: null, awaits: false } : { ...head, ...this.body(is_lambda) };
  }

  /** A function's block, from its colon. */
  protected body(is_lambda: boolean): { body: Block; awaits: boolean } {
    const { in_brackets, loop_depth, awaits, lambda_depth } = this;
    Object.assign(this, { in_brackets: false, loop_depth: 0, awaits: false });
    if (is_lambda) this.lambda_depth++;
    const result = { body: this.#block(), awaits: this.awaits };
    Object.assign(this, { in_brackets, loop_depth, awaits, lambda_depth });
    return result;
  }

  protected annotation(): Annotation {
    const { place } = this;
    const name = this.advance().text;
    return { ...place, name, args: this.accept('(') ? this.list(')', () => this.expression()) : [] };
  }

  /** Calls `read` for each line of an indented suite, or for the rest of this line. Gives the closing comments. */
  protected suite(read: () => void): string[] {
    return this.nested(() => {
      if (!this.token.starts_line) {
        do read();
        while (!this.token.starts_line && !this.#at_closer());
        return [];
      }
      const outer = this.indent;
      const { indent } = this.token;
      if (indent <= outer) throw new ScriptError('Expected an indented block after the colon.', this.peek(-1));
      this.lines(indent, read);
      this.indent = outer;
      const { token } = this;
      if (token.starts_line && token.indent > outer && this.lambda_depth === 0) {
        throw new ScriptError('This line is not indented like any block around it.', token);
      }
      return token.starts_line ? this.comments_before(indent) : [];
    });
  }

  /** Calls `read` for each statement that is indented this far. */
  protected lines(indent: number, read: () => void): void {
    while (!this.#at_closer() && (!this.token.starts_line || this.token.indent >= indent)) {
      if (this.token.starts_line && this.token.indent > indent) {
        throw new ScriptError('This line is indented, but no block starts above it.', this.token);
      }
      this.indent = indent;
      this.open_line();
      read();
    }
  }

  protected end_statement(): void {
    if (this.is(';')) while (this.accept(';'));
    else if (!this.token.starts_line && !this.#at_closer()) throw this.expected('the end of the statement');
  }

  #at_closer(): boolean {
    return this.lambda_depth > 0 && CLOSERS.some((closer) => this.sees(closer));
  }

  #block(): Block {
    this.expect(':', 'before the block');
    const earlier: string[] = [];
    const opening = this.comment_after(earlier);
    const statements: Statement[] = [];
    const closing = this.suite(() => statements.push(this.with_trivia(() => this.#statement())));
    statements[0]?.leading.unshift(...earlier);
    return { statements, opening, closing };
  }

  #loop_body(): Block {
    this.loop_depth++;
    const block = this.#block();
    this.loop_depth--;
    return block;
  }

  #statement(): StatementBody {
    if (this.token.kind === 'annotation') {
      this.annotation();
      return this.token.starts_line ? { kind: 'pass' } : this.nested(() => this.#statement());
    }
    if (this.accept('if')) return this.#if();
    if (this.accept('while')) return { kind: 'while', condition: this.expression(), body: this.#loop_body() };
    if (this.accept('for')) {
      const variable = this.declaration('the loop variable');
      this.expect('in', 'after the loop variable');
      return { kind: 'for', variable, over: this.expression(), body: this.#loop_body() };
    }
    const next = this.peek();
    const is_variable = next.kind === 'symbol' && (next.text === '.' || ASSIGNMENTS.has(next.text));
    if (!is_variable && this.accept('match')) return this.#match();
    const simple = this.#simple_statement();
    this.end_statement();
    return simple;
  }

  #simple_statement(): StatementBody {
    const { place } = this;
    if (this.accept('var')) return { kind: 'var', declaration: this.declaration('the variable') };
    if (this.accept('const')) return { kind: 'const', declaration: this.constant() };
    if (this.accept('return')) {
      return {
        kind: 'return',
        value: this.at_line_end || this.is(';') || this.#at_closer() ? null : this.expression(),
      };
    }
    for (const kind of ['pass', 'breakpoint', 'break', 'continue'] as const) {
      if (!this.accept(kind)) continue;
      if ((kind === 'break' || kind === 'continue') && this.loop_depth === 0) {
        throw new ScriptError(`"${kind}" belongs inside a loop.`, place);
      }
      return { kind };
    }
    const target = this.expression();
    if (this.token.kind !== 'symbol' || !ASSIGNMENTS.has(this.token.text) || this.at_line_end) {
      return { kind: 'expression', value: target };
    }
    if (!ASSIGNABLE.includes(target.kind)) {
      throw new ScriptError('Only a variable, a property or an element can be assigned to.', place);
    }
    return { kind: 'assign', target, operator: this.advance().text.slice(0, -1), value: this.expression() };
  }

  protected constant(): Declaration {
    const declaration = this.declaration('the constant');
    if (!declaration.value) throw this.expected('"=" and the value of the constant');
    return declaration;
  }

  /** Passes `elif` or `else` where it belongs to the statement at this indentation. */
  #continues_with(word: string): boolean {
    if (!this.sees(word) || !this.token.starts_line || this.token.indent !== this.indent) return false;
    this.advance();
    return true;
  }

  #if(): StatementBody {
    const branches: { condition: Expression; body: Block }[] = [];
    do branches.push({ condition: this.expression(), body: this.#block() });
    while (this.#continues_with('elif'));
    return { kind: 'if', branches, otherwise: this.#continues_with('else') ? this.#block() : null };
  }

  #match(): StatementBody {
    const subject = this.expression();
    this.expect(':', 'after the value to match');
    const branches: MatchBranch[] = [];
    this.suite(() => {
      if (this.token.kind === 'annotation') this.annotation();
      else if (!this.accept('pass')) branches.push(this.with_trivia(() => this.#branch()));
    });
    return { kind: 'match', subject, branches };
  }

  #branch(): Pick<MatchBranch, 'patterns' | 'guard' | 'body'> {
    const patterns: Pattern[] = [];
    do patterns.push(this.#pattern());
    while (this.accept(','));
    return { patterns, guard: this.accept('when') ? this.expression() : null, body: this.#block() };
  }

  #pattern(): Pattern {
    return this.nested((): Pattern => {
      if (this.accept('_')) return { kind: 'any' };
      if (this.accept('var')) return { kind: 'bind', declaration: this.declaration('the variable', () => true) };
      if (this.accept('[')) {
        const items = this.list(']', () => (this.accept('..') ? null : this.#pattern()));
        return { kind: 'array', items: items.filter((item) => item !== null), open: items.includes(null) };
      }
      if (!this.accept('{')) return { kind: 'value', value: this.expression() };
      const entries = this.list('}', (): [Expression, Pattern] | null =>
        this.accept('..') ? null : [this.expression(), this.accept(':') ? this.#pattern() : { kind: 'any' }],
      );
      return { kind: 'dictionary', entries: entries.filter((entry) => entry !== null), open: entries.includes(null) };
    });
  }
}
