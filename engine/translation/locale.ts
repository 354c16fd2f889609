import type { int } from '../numbers.ts';

/** The parts of `language_Script_COUNTRY_variant`. Those that are absent are empty. */
export interface Locale {
  language: string;
  script: string;
  country: string;
  variant: string;
}

const RENAMED: Record<string, string> = { in: 'id', iw: 'he', no: 'nb', C: 'en' };
const MODIFIER_SCRIPTS: Record<string, string> = { cyrillic: 'Cyrl', latin: 'Latn', devanagari: 'Deva' };

/** Languages that are written in several scripts, so that a locale without one is ambiguous. */
const SEVERAL_SCRIPTS = /^(az|bs|ff|pa|sd|shi|sr|uz|vai|yue|zh)$/;

function add_default_script(locale: Locale): void {
  if (!SEVERAL_SCRIPTS.test(locale.language)) return;
  const usual = new Intl.Locale(locale.language).maximize();
  locale.script ||= new Intl.Locale(locale.language, { region: locale.country || undefined }).maximize().script ?? '';
  if (locale.script === usual.script) locale.country ||= usual.region ?? '';
}

/** Reads a POSIX or BCP 47 locale. As in Godot, a part in the wrong letter case is dropped. */
export function parse_locale(text: string, add_defaults = false): Locale {
  const [main, modifier = ''] = text.split('@');
  const [language, ...rest] = main.split(/[-_]/);
  const locale = {
    language: Object.hasOwn(RENAMED, language) ? RENAMED[language] : language,
    script:
      rest.find((part) => /^[A-Z][a-z]{3}$/.test(part)) ??
      (Object.hasOwn(MODIFIER_SCRIPTS, modifier) ? MODIFIER_SCRIPTS[modifier] : ''),
    country: rest.find((part) => /^[A-Z]{2}$/.test(part)) ?? '',
    variant: [...rest, modifier].find((part) => /^(valencia|iqtelif|saaho|tradnl)$/.test(part)) ?? '',
  };
  if (add_defaults) add_default_script(locale);
  return locale;
}

/** The locale in Godot's spelling. */
export function standardize_locale(text: string, add_defaults = false): string {
  return Object.values(parse_locale(text, add_defaults)).filter(Boolean).join('_');
}

/** Every `tr` ranks the translations, and a game knows only a handful of locales. */
const parsed = new Map<string, Locale>();

function with_defaults(text: string): Locale {
  const locale = parsed.get(text) ?? parse_locale(text, true);
  parsed.set(text, locale);
  return locale;
}

/** 10 for one locale, 0 for two languages; else 5, plus or minus one for each further part that both have. */
export function compare_locales(first: string, second: string): int {
  if (first === second) return 10;
  const a = with_defaults(first);
  const b = with_defaults(second);
  if (a.language !== b.language) return 0;
  const parts = ['script', 'country', 'variant'] as const;
  if (parts.every((part) => a[part] === b[part])) return 10;
  return parts.reduce((score, part) => score + (a[part] && b[part] ? (a[part] === b[part] ? 1 : -1) : 0), 5);
}

/** The player's locale, as the browser or Node reports it. */
export function system_locale(): string {
  return standardize_locale(globalThis.navigator?.language ?? new Intl.DateTimeFormat().resolvedOptions().locale);
}

/** The English name of a language, script or country code; the code itself when it has none. */
export function english_name(type: 'language' | 'script' | 'region', code: string): string {
  const shape = { language: /^[a-z]{2,3}$/i, script: /^[a-z]{4}$/i, region: /^[a-z]{2}$/i }[type];
  return (shape.test(code) && new Intl.DisplayNames('en', { type }).of(code)) || code;
}

/** The digits from 0 to 9, the decimal point and the percent sign that a locale writes. */
export function number_symbols(locale: string): { digits: string[]; point: string; percent: string } {
  const { language, country } = parse_locale(locale);
  const tag = /^[a-z]{2,3}$/.test(language) ? [language, country].filter(Boolean).join('-') : 'en';
  const format = new Intl.NumberFormat(tag, { style: 'percent', minimumFractionDigits: 1 });
  // Godot changes the point only together with the digits.
  if (format.resolvedOptions().numberingSystem === 'latn')
    return { digits: [...'0123456789'], point: '.', percent: '%' };
  const part = (value: int, type: string): string =>
    format.formatToParts(value / 100).find((found) => found.type === type)?.value ?? '';
  const digits = Array.from({ length: 10 }, (_, digit) => part(digit, 'integer'));
  return { digits, point: part(0, 'decimal'), percent: [...part(0, 'percentSign')][0] };
}
