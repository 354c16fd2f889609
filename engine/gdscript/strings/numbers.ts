import type { float, int } from '../../numbers.ts';
import { format_float } from '../../variant/format-number.ts';
import { fixed } from './format.ts';

function in_base(text: string, prefix: RegExp, base: int): int {
  const digits = text.replace(/^-/, '').replace(prefix, '');
  const valid = [...digits].every((digit) => Number.parseInt(digit, base) >= 0);
  return (valid && Number.parseInt(digits, base) * (text.startsWith('-') ? -1 : 1)) || 0;
}

/** The digits before the first dot as a number; other characters are skipped. */
export function to_int(self: string): int {
  const whole = self.split('.', 1)[0];
  const minuses = whole.split(/[1-9]/, 1)[0].split('-').length - 1;
  return Number(whole.replace(/\D/g, '')) * (minuses % 2 ? -1 : 1) + 0;
}

/** The number at its start, or 0. */
export function to_float(self: string): float {
  return Number(/^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/i.exec(self)?.[0] ?? 0);
}

/** The text as a hexadecimal number. */
export function hex_to_int(self: string): int {
  return in_base(self, /^0x/i, 16);
}

/** The text as a binary number. */
export function bin_to_int(self: string): int {
  return in_base(self, /^0b/i, 2);
}

/** Whether it is a whole number and nothing else. */
export function is_valid_int(self: string): boolean {
  return /^[+-]?\d+$/.test(self);
}

/** Whether it is a number and nothing else. */
export function is_valid_float(self: string): boolean {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d*)?$/i.test(self);
}

/** Whether it is a hexadecimal number. */
export function is_valid_hex_number(self: string, with_prefix: boolean = false): boolean {
  return (with_prefix ? /^[+-]?0x[\da-f]+$/i : /^[+-]?[\da-f]+$/i).test(self);
}

/** The number with at least that many digits before its dot. */
export function pad_zeros(self: string, digits: int): string {
  return self.replace(/^([^\d.]*)(\d[^.]*)/, (_, sign: string, whole: string) => sign + whole.padStart(digits, '0'));
}

/** The number cut or filled to that many decimals. */
export function pad_decimals(self: string, digits: int): string {
  const [whole, fraction = ''] = self.split('.');
  return digits > 0 ? `${whole}.${fraction.slice(0, digits).padEnd(digits, '0')}` : whole;
}

/** A number with at most that many decimals. */
export function num(value: float, decimals: int = -1): string {
  if (decimals < 0 || !Number.isFinite(value)) return format_float(value);
  return (value < 0 ? '-' : '') + fixed(Math.abs(value), decimals).replace(/(\.\d+?)0+$/, '$1');
}

/** A number in its shortest form, with an exponent where it is very large or small. */
export function num_scientific(value: float): string {
  if (!Number.isFinite(value)) return format_float(value);
  const size = Math.abs(value);
  return size === 0 || (size >= 1e-4 && size < 1e15)
    ? String(value)
    : value.toExponential().replace(/e([+-])(\d)$/, 'e$10$2');
}

/** A whole number in a base from 2 to 36. */
export function num_int64(value: int, base: int = 10, capitals: boolean = false): string {
  const text = BigInt(value).toString(base);
  return capitals ? text.toUpperCase() : text;
}

/** Like `num_int64`, reading the bits as unsigned. */
export function num_uint64(value: int, base: int = 10, capitals: boolean = false): string {
  const text = BigInt.asUintN(64, BigInt(value)).toString(base);
  return capitals ? text.toUpperCase() : text;
}

/** A size such as `1.50 KiB`. */
export function humanize_size(bytes: int): string {
  let power = 0;
  while (bytes > 1024 ** (power + 1) && power < 6) power++;
  const size = bytes / 1024 ** power;
  const decimals = power === 0 || size >= 1024 ? 0 : size < 100 ? 2 : 1;
  return `${pad_decimals(num(size), decimals)} ${['B', 'KiB', 'MiB', 'GiB', 'TiB', 'PiB', 'EiB'][power]}`;
}
