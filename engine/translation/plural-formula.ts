import type { int } from '../numbers.ts';

type Formula = (n: int) => int;
type Operator = (a: int, b: int) => int | boolean;

/** A compiled gettext rule: how many forms there are, and which one a number takes. */
export interface PluralFormula {
  readonly count: int;
  readonly form_of: Formula;
}

/** C's binary operators, from the loosest to the tightest. */
const LEVELS: Record<string, Operator>[] = [
  { '||': (a, b) => a !== 0 || b !== 0 },
  { '&&': (a, b) => a !== 0 && b !== 0 },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => Math.trunc(a / b), '%': (a, b) => a % b },
];

function expect(tokens: string[], wanted: string | undefined): void {
  const found = tokens.shift();
  if (found !== wanted) throw new SyntaxError(`expected ${wanted ?? 'the end'}, found ${found ?? 'the end'}`);
}

function operand(tokens: string[]): Formula {
  const token = tokens.shift() ?? 'the end';
  if (token === 'n') return (n) => n;
  if (/^\d+$/.test(token)) return () => Number(token);
  if (token === '!') {
    const negated = operand(tokens);
    return (n) => Number(negated(n) === 0);
  }
  if (token !== '(') throw new SyntaxError(`expected n, a number or (, found ${token}`);
  const inner = conditional(tokens);
  expect(tokens, ')');
  return inner;
}

function binary(tokens: string[], level: int): Formula {
  if (level === LEVELS.length) return operand(tokens);
  let formula = binary(tokens, level + 1);
  while (Object.hasOwn(LEVELS[level], tokens[0])) {
    const operator = LEVELS[level][tokens.shift() ?? ''];
    const left = formula;
    const right = binary(tokens, level + 1);
    formula = (n) => Number(operator(left(n), right(n)));
  }
  return formula;
}

function conditional(tokens: string[]): Formula {
  const condition = binary(tokens, 0);
  if (tokens[0] !== '?') return condition;
  tokens.shift();
  const when_true = conditional(tokens);
  expect(tokens, ':');
  const when_false = conditional(tokens);
  return (n) => (condition(n) ? when_true(n) : when_false(n));
}

/** Compiles `nplurals=2; plural=(n != 1);` without `eval`, since catalogues are data. Throws on a malformed rule. */
export function compile_plural_rule(rule: string): PluralFormula {
  const [, count, expression] = /^\s*nplurals\s*=\s*(\d+)\s*;\s*plural\s*=([^;]+);?\s*$/.exec(rule) ?? [];
  if (!expression) throw new SyntaxError('expected the form "nplurals=2; plural=(n != 1);"');
  const tokens = [...(expression.match(/\d+|[=!<>]=|&&|\|\||\S/g) ?? [])];
  const form_of = conditional(tokens);
  expect(tokens, undefined);
  return { count: Number(count), form_of };
}
