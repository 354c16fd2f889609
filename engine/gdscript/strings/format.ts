import { push_error } from '../../log.ts';
import type { float, int } from '../../numbers.ts';
import { unmarked } from '../../variant/marks.ts';
import { contents_of, items } from '../collections/element-types.ts';
import { is_number } from '../comparison.ts';
import { str } from '../printing.ts';
import { to_int, type_name, type Variant } from '../variant.ts';
import { length } from './code-points.ts';

const PLACEHOLDER = /%([-+0]*)(\*|\d*)(?:\.(\*|\d*))?(.?)/gs;
const BASES: Record<string, int> = { d: 10, o: 8, x: 16, X: 16 };

/** `decimals` decimals, with exact halves going to the even digit as in C. */
export function fixed(value: float, decimals: int): string {
  if (value >= 1e21) return `${BigInt(value)}${decimals > 0 ? '.' : ''}${'0'.repeat(decimals)}`;
  const exact = value.toFixed(100);
  const cut = exact.indexOf('.') + decimals + 1;
  const kept = exact.slice(0, decimals > 0 ? cut : cut - 1);
  return /^50*$/.test(exact.slice(cut)) && /[02468]$/.test(kept) ? kept : value.toFixed(Math.min(decimals, 100));
}

function number_of(value: Variant): float {
  if (!is_number(value)) throw new SyntaxError(`a number is required, not ${type_name(value)}`);
  return Number(value);
}

function pad(text: string, flags: string, width: int): string {
  const padding = ' '.repeat(Math.max(width - length(text), 0));
  return flags.includes('-') ? text + padding : padding + text;
}

function signed(value: float, digits: string, flags: string, width: int): string {
  const sign = value < 0 || Object.is(value, -0) ? '-' : flags.includes('+') ? '+' : '';
  const zeros = flags.includes('0') && !flags.includes('-') && Number.isFinite(value);
  return zeros ? sign + digits.padStart(width - sign.length, '0') : pad(sign + digits, flags, width);
}

function convert(kind: string, value: Variant, flags: string, width: int, decimals: int): string {
  if (kind === 's') return pad(str(value), flags, width);
  if (kind === 'c') return pad(is_number(value) ? String.fromCodePoint(to_int(value)) : String(value), flags, width);
  if (kind === 'v') {
    if (!type_name(value).startsWith('Vector')) throw new SyntaxError('%v needs a vector');
    return `(${Object.values(value)
      .map((part) => convert('f', part, flags, width, decimals))
      .join(', ')})`;
  }
  if (kind === 'f') {
    const number = number_of(value);
    const size = Math.abs(number);
    return signed(number, Number.isFinite(size) ? fixed(size, decimals) : str(size), flags, width);
  }
  if (!Object.hasOwn(BASES, kind)) throw new SyntaxError(kind ? `there is no %${kind}` : 'it ends after a %');
  const whole = to_int(number_of(value));
  const digits = Number.isFinite(whole) ? BigInt(Math.abs(whole)).toString(BASES[kind]) : str(Math.abs(whole));
  return signed(whole, kind === 'X' ? digits.toUpperCase() : digits, flags, width);
}

/** `template % values`. A template that does not fit its values is reported and comes back unchanged. */
export function format(template: string, values: Variant): string {
  const list = Array.isArray(values) && !contents_of(values)?.packed ? items(values) : [values];
  let used = 0;
  const next = (): Variant => {
    if (used === list.length) throw new SyntaxError('there are too few values');
    return list[used++];
  };
  const amount = (text: string): int => (text === '*' ? number_of(unmarked(next())) : Number(text));
  try {
    const text = template.replace(PLACEHOLDER, (_, flags: string, width: string, decimals?: string, kind = '') => {
      if (kind === '%') return kind;
      const sizes = [amount(width), amount(decimals ?? '6')] as const;
      return convert(kind, next(), flags, ...sizes);
    });
    if (used < list.length) throw new SyntaxError('there are too many values');
    return text;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    push_error(`Cannot format "${template}": ${error.message}.`);
    return template;
  }
}
