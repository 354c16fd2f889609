import * as interpolation from '../../../engine/math/interpolation.ts';
import * as scalar from '../../../engine/math/scalar.ts';
import { Vector2 } from '../../../engine/math/vector2.ts';
import { Vector3 } from '../../../engine/math/vector3.ts';
import type { float, int } from '../../../engine/numbers.ts';
import type { GodotObject } from '../../../engine/object/godot-object.ts';
import { is_freed, is_instance_valid } from '../../../engine/object/lifetime.ts';
import { get_property } from '../../../engine/object/property-access.ts';
import { str } from '../../../engine/variant/str.ts';
import { is_value_type } from '../../../engine/variant/value-type.ts';
import { variant_equals } from '../../../engine/variant/variant-equals.ts';
import { by_parts } from '../value-mixing.ts';

/** A compiled expression. Names in it are the properties and methods of `base`. */
export type Evaluator = (base: GodotObject) => unknown;

type Operator = (a: never, b: never) => unknown;

const TOKEN =
  /\s*(\d+\.?\d*(?:e[+-]?\d+)?|\.\d+|[\p{L}_][\p{L}\d_]*|&?"[^"]*"|&?'[^']*'|\*\*|&&|\|\||<<|>>|[<>=!]=|\S)/gu;
const NAME = /^[\p{L}_]/u;

/** Whether GDScript would take the value for true. */
export function is_true(value: unknown): boolean {
  if (Array.isArray(value)) return value.length > 0;
  if (value instanceof Map) return value.size > 0;
  if (is_value_type(value)) return !variant_equals(value, Reflect.construct(value.constructor, []));
  return !is_freed(value) && Boolean(value);
}

function invoke(target: unknown, name: string, args: unknown[]): unknown {
  if (is_instance_valid(target) && target.has_method(name)) return target.callv(name, args);
  const method = is_value_type(target) && !(name in Object.prototype) && Reflect.get(target, name);
  if (typeof method === 'function') return method.apply(target, args);
  const size = target instanceof Map ? target.size : (target as ArrayLike<unknown> | null)?.length;
  if (size !== undefined && ['size', 'length', 'is_empty'].includes(name))
    return name === 'is_empty' ? size === 0 : size;
  throw new Error(`${str(target)} has no method "${name}"`);
}

function member(target: unknown, name: unknown): unknown {
  const own = typeof target === 'object' && target !== null && Object.hasOwn(target, String(name));
  let value: unknown;
  if (is_instance_valid(target)) value = get_property(target, String(name));
  else if (target instanceof Map) value = target.get(name);
  else if (own) value = Reflect.get(target, String(name));
  if (value === undefined) throw new Error(`${str(target)} has no member "${name}"`);
  return value;
}

function arithmetic(method: string, plain: (a: float, b: float) => unknown): Operator {
  return (a: unknown, b: unknown) => {
    if (is_value_type(a)) return invoke(a, method, [b]);
    return method === 'mul' && is_value_type(b) ? invoke(b, method, [a]) : plain(a as float, b as float);
  };
}

/** Binary operators from the loosest to the tightest. `and` and `or` have no entry of their own: they stop early. */
function operator_levels(): Record<string, Operator | null>[] {
  return [
    { or: null, '||': null },
    { and: null, '&&': null },
    {
      '==': (a, b) => variant_equals(a, b),
      '!=': (a, b) => !variant_equals(a, b),
      '<': (a, b) => a < b,
      '<=': (a, b) => a <= b,
      '>': (a, b) => a > b,
      '>=': (a, b) => a >= b,
      in: (a, b: unknown[] | Map<unknown, unknown>) => (b instanceof Map ? b.has(a) : b.includes(a)),
    },
    { '|': (a, b) => a | b },
    { '^': (a, b) => a ^ b },
    { '&': (a, b) => a & b },
    { '<<': (a, b) => a << b, '>>': (a, b) => a >> b },
    { '+': arithmetic('add', (a, b) => a + b), '-': arithmetic('sub', (a, b) => a - b) },
    { '*': arithmetic('mul', (a, b) => a * b), '/': arithmetic('div', (a, b) => a / b), '%': (a, b) => a % b },
    { '**': (a, b) => a ** b },
  ];
}

/** The level whose operands `not` may start: it is looser than a comparison and tighter than `and`. */
const NOT_LEVEL = 2;

function global_value(name: string): unknown {
  const { abs, min, max, floor, ceil, sign, sqrt, pow, sin, cos, tan, atan2 } = Math;
  const known = {
    ...scalar,
    ...interpolation,
    ...{ abs, min, max, floor, ceil, sign, sqrt, pow, sin, cos, tan, atan2, is_instance_valid, Vector2, Vector3 },
    ...{ round: scalar.roundf, clamp: scalar.clampf, lerp: interpolation.lerpf, true: true, false: false, null: null },
  };
  return Object.hasOwn(known, name) ? Reflect.get(known, name) : undefined;
}

/** Reads an expression into closures: nothing is passed to `eval`, so it works under any content security policy. */
class Parser {
  readonly #tokens: string[];
  readonly #levels = operator_levels();

  constructor(text: string) {
    this.#tokens = [...text.matchAll(TOKEN)].map((match) => match[1]).reverse();
  }

  whole(): Evaluator {
    const result = this.#binary(0);
    if (this.#tokens.length > 0) throw new Error(`"${this.#tokens.pop()}" is out of place`);
    return result;
  }

  #accept(token: string): boolean {
    return this.#tokens.at(-1) === token && this.#tokens.pop() !== undefined;
  }

  #binary(level: int): Evaluator {
    const operators = this.#levels[level];
    if (!operators) return this.#unary();
    if (level === NOT_LEVEL && (this.#accept('not') || this.#accept('!'))) {
      const operand = this.#binary(level);
      return (base) => !is_true(operand(base));
    }
    let result = this.#binary(level + 1);
    while (Object.hasOwn(operators, this.#tokens.at(-1) ?? '')) {
      const operator = operators[this.#tokens.pop() as string];
      const [left, right] = [result, this.#binary(level + 1)];
      if (operator) result = (base) => operator(left(base) as never, right(base) as never);
      else if (level === 0) result = (base) => is_true(left(base)) || is_true(right(base));
      else result = (base) => is_true(left(base)) && is_true(right(base));
    }
    return result;
  }

  #unary(): Evaluator {
    if (this.#accept('-')) {
      const operand = this.#binary(this.#levels.length - 1);
      return (base) => by_parts([operand(base)], (part) => -part);
    }
    let result = this.#primary();
    for (;;) {
      const target = result;
      if (this.#accept('[')) {
        const [key] = this.#list(']');
        result = (base) => member(target(base), key(base));
      } else if (this.#accept('.')) {
        const name = this.#tokens.pop() ?? '';
        const args = this.#accept('(') ? this.#list(')') : null;
        result = args
          ? (base) =>
              invoke(
                target(base),
                name,
                args.map((arg) => arg(base)),
              )
          : (base) => member(target(base), name);
      } else return result;
    }
  }

  #primary(): Evaluator {
    const token = this.#tokens.pop();
    if (token === undefined) throw new Error('it ends too soon');
    if (token === '(' || token === '[') {
      const items = this.#list(token === '(' ? ')' : ']');
      return token === '(' && items[0] ? items[0] : (base) => items.map((item) => item(base));
    }
    const literal = /^\.?\d/.test(token) ? Number(token) : /^&?["'](.*)["']$/s.exec(token)?.[1];
    if (literal !== undefined) return () => literal;
    if (!NAME.test(token)) throw new Error(`"${token}" is out of place`);
    if (token === 'self') return (base) => base;
    const known = global_value(token);
    if (!this.#accept('('))
      return known === undefined || (typeof known === 'function' && !/^Vector/.test(token))
        ? (base) => member(base, token)
        : this.#constant(known);
    const args = this.#list(')');
    return (base) => {
      const values = args.map((arg) => arg(base));
      if (typeof known !== 'function') return invoke(base, token, values);
      return /^Vector/.test(token) ? Reflect.construct(known, values) : known(...values);
    };
  }

  #constant(known: unknown): Evaluator {
    const value =
      typeof known === 'function' && this.#accept('.') ? Reflect.get(known, this.#tokens.pop() ?? '') : known;
    return () => value;
  }

  #list(end: string): Evaluator[] {
    const items: Evaluator[] = [];
    while (!this.#accept(end)) {
      if (items.length > 0 && !this.#accept(',')) throw new Error(`"${end}" is missing`);
      items.push(this.#binary(0));
    }
    return items;
  }
}

/** Compiles a transition's `advance_expression`. Throws when it cannot be read. */
export function compile_expression(text: string): Evaluator {
  return new Parser(text).whole();
}
