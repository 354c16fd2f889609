import { MAX_CHAIN, ScriptError } from '../diagnostics.ts';
import type { Declaration, Expression, FunctionDefinition, TypeName } from './ast.ts';
import { TokenReader } from './token-reader.ts';

const CAST = 1;
const TERNARY = 2;
const NOT = 5;
const CONTAINS = 6;
const SIGN = 14;
const AWAIT = 18;

/** How tightly each operator binds. All group from the left, but for `if`. */
const PRECEDENCE = new Map<string, number>(
  ['', 'as', 'if', 'or ||', 'and &&', '', 'in not', '== != < <= > >=', '|', '^', '&', '<< >>', '+ -', '* / %']
    .concat('', '', '**', 'is', '', '. [ (')
    .flatMap((level, index) => level.split(' ').map((operator): [string, number] => [operator, index])),
);
const SPELLED: Record<string, string> = { '&&': 'and', '||': 'or' };
const CONSTANTS = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);

/** Reads expressions, types and declarations. */
export abstract class ExpressionParser extends TokenReader {
  /** Reads from the parameter list to the end of the body. */
  protected abstract function_rest(name: string, is_lambda: boolean): FunctionDefinition;

  protected expression(least = CAST): Expression {
    return this.nested(() => {
      let left = this.#prefix();
      // A lambda's body takes the rest of its line, so no operator can follow it.
      if (left.kind === 'lambda' && this.token.starts_line && !this.sees(')', this.peek(-1))) return left;
      for (let length = 0; ; length++) {
        const { kind, text } = this.token;
        const level = (kind === 'symbol' || kind === 'word') && !this.at_line_end ? (PRECEDENCE.get(text) ?? 0) : 0;
        if (level < least) return left;
        if (length >= MAX_CHAIN) {
          throw new ScriptError(`An expression may chain ${MAX_CHAIN} operations. Split this one.`, this.token);
        }
        left = this.#infix(left, level);
      }
    });
  }

  protected type_name(): TypeName {
    const { place } = this;
    const path = [this.accept('void') ? 'void' : this.name('a type')];
    while (this.accept('.')) path.push(this.name('a type'));
    const given = this.accept('[') ? this.list(']', () => this.nested(() => this.type_name())) : [];
    return { ...place, path, arguments: given };
  }

  /** `name: Type = value`. `stop` sees whether a colon starts something other than a type. */
  protected declaration(of: string, stop: () => boolean = () => false): Declaration {
    const { place } = this;
    const name = this.name(of);
    const has_colon = this.is(':') && !stop() && this.accept(':');
    const inferred = has_colon && this.is('=');
    const type = has_colon && !inferred ? this.type_name() : null;
    return { ...place, name, type, inferred, value: this.accept('=') ? this.expression() : null };
  }

  #infix(left: Expression, level: number): Expression {
    const place = { line: left.line, column: left.column };
    const { text } = this.advance();
    switch (text) {
      case '.': {
        if (this.token.kind !== 'word' || this.at_line_end) throw this.expected('a name after "."');
        const after = this.place;
        return { ...after, kind: 'attribute', base: left, name: this.advance().text };
      }
      case '[':
        return { ...place, kind: 'index', base: left, index: this.bracketed(']', () => this.expression()) };
      case '(':
        return { ...place, kind: 'call', callee: left, args: this.list(')', () => this.expression()) };
      case 'as':
        return { ...place, kind: 'as', value: left, type: this.type_name() };
      case 'is': {
        const negated = this.accept('not');
        return { ...place, kind: 'is', value: left, negated, type: this.type_name() };
      }
      case 'if': {
        const condition = this.expression(TERNARY);
        this.expect('else', 'after the condition');
        return { ...place, kind: 'ternary', condition, yes: left, no: this.expression(TERNARY) };
      }
      case 'not': {
        this.expect('in', 'after "not"');
        const right = this.expression(CONTAINS + 1);
        const operand: Expression = { ...place, kind: 'binary', operator: 'in', left, right };
        return { ...place, kind: 'unary', operator: 'not', operand };
      }
      default:
        return { ...place, kind: 'binary', operator: SPELLED[text] ?? text, left, right: this.expression(level + 1) };
    }
  }

  #prefix(): Expression {
    const { place, token } = this;
    if (this.at_line_end || token.kind === 'annotation') throw this.expected('an expression');
    if (token.kind === 'number') return this.#number('');
    if (token.kind === 'string') {
      const flavour = token.prefix === '&' ? 'StringName' : token.prefix === '^' ? 'NodePath' : 'String';
      return { ...place, kind: 'string', value: this.advance().text, flavour };
    }
    if (this.is_name()) return { ...place, kind: 'name', name: this.advance().text };
    if (CONSTANTS.has(token.text))
      return { ...place, kind: 'constant', value: CONSTANTS.get(this.advance().text) ?? null };
    if (this.accept('self')) return { ...place, kind: 'self' };
    if (this.accept('super')) return { ...place, kind: 'super' };
    if (this.accept('(')) return this.bracketed(')', () => this.expression());
    if (this.accept('[')) {
      const multiline = this.token.starts_line;
      return { ...place, kind: 'array', multiline, items: this.list(']', () => this.expression()) };
    }
    if (this.accept('{')) {
      const multiline = this.token.starts_line;
      return { ...place, kind: 'dictionary', multiline, entries: this.list('}', () => this.#entry()) };
    }
    if (this.accept('$') || this.is('%')) return { ...place, kind: 'node', path: this.#node_path() };
    if (this.accept('func')) {
      return {
        ...place,
        kind: 'lambda',
        definition: this.function_rest(this.is_name() ? this.advance().text : '', true),
      };
    }
    if (this.accept('await')) {
      this.awaits = true;
      return { ...place, kind: 'await', value: this.expression(AWAIT) };
    }
    if (this.accept('not') || this.accept('!')) {
      return { ...place, kind: 'unary', operator: 'not', operand: this.expression(NOT) };
    }
    if (!(this.accept('-') || this.accept('+') || this.accept('~'))) throw this.expected('an expression');
    // A sign that touches a number is part of it, so -2 ** 2 is 4.
    const touches =
      this.token.kind === 'number' && this.token.line === place.line && this.token.column === place.column + 1;
    if (token.text === '-' && touches) return { ...this.#number('-'), ...place };
    return { ...place, kind: 'unary', operator: token.text, operand: this.expression(SIGN) };
  }

  #number(sign: string): Expression {
    const { place } = this;
    const { text } = this.advance();
    return { ...place, kind: 'number', text: sign + text, is_float: !/^0[xb]/i.test(text) && /[.e]/i.test(text) };
  }

  #entry(): [Expression, Expression] {
    const { place, token } = this;
    if ((token.kind === 'word' || token.kind === 'string') && this.sees('=', this.peek())) {
      this.advance();
      this.advance();
      return [{ ...place, kind: 'string', value: token.text, flavour: 'StringName' }, this.expression()];
    }
    const key = this.expression();
    this.expect(':', 'after the key');
    return [key, this.expression()];
  }

  #node_path(): string {
    let path = this.accept('/') ? '/' : '';
    for (;;) {
      if (this.accept('%')) path += '%';
      const { kind } = this.token;
      if ((kind !== 'word' && kind !== 'string') || this.at_line_end) throw this.expected('the name of a node');
      path += this.advance().text;
      if (!this.accept('/')) return path;
      path += '/';
    }
  }
}
