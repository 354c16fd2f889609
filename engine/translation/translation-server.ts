import { push_error } from '../log.ts';
import type { int } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
import { GodotObject } from '../object/godot-object.ts';
import { type Members, property } from '../object/members.ts';
import { type Translator, translation } from '../object/translator.ts';
import { change_locale, current_locale } from './current-locale.ts';
import { compare_locales, english_name, number_symbols, parse_locale, standardize_locale } from './locale.ts';
import { plural_rule_of } from './plural-rules.ts';
import type { Translation } from './translation.ts';
import { TranslationDomain } from './translation-domain.ts';

const domains = new Map<string, TranslationDomain>();

const translator: Translator = {
  translate: (domain, message, context) => domain_named(domain).translate(message, context),
  translate_plural: (domain, ...args) => domain_named(domain).translate_plural(...args),
};

function domain_named(name = ''): TranslationDomain {
  translation.translator = translator;
  const domain = domains.get(name) ?? new TranslationDomain();
  domains.set(name, domain);
  return domain;
}

const MEMBERS = {
  /** Disguises the main domain's messages, to show which text is not translated. */
  pseudolocalization_enabled: property.bool(false).named('is_pseudolocalization_enabled'),
};

export interface TranslationServerSingleton extends Members<typeof MEMBERS> {}

/** The class of `TranslationServer`. */
export class TranslationServerSingleton extends GodotObject {
  static {
    bind_class(TranslationServerSingleton, 'TranslationServer', MEMBERS, { abstract: true });
  }

  get pseudolocalization_enabled(): boolean {
    return domain_named().pseudolocalization_enabled;
  }

  set pseudolocalization_enabled(enabled: boolean) {
    domain_named().pseudolocalization_enabled = enabled;
  }

  /** The locale that `tr` translates to. It starts as the player's. */
  get_locale(): string {
    return current_locale();
  }

  /** Changes the locale, and sends `NOTIFICATION_TRANSLATION_CHANGED` through the tree. */
  set_locale(locale: string): void {
    change_locale(standardize_locale(locale));
  }

  /** Adds a translation to the main domain. */
  add_translation(added: Translation): void {
    domain_named().add_translation(added);
  }

  /** Removes a translation from the main domain. */
  remove_translation(removed: Translation): void {
    domain_named().remove_translation(removed);
  }

  /** Removes every translation from the main domain. */
  clear(): void {
    domain_named().clear();
  }

  /** The main domain's translations. */
  get_translations(): Translation[] {
    return domain_named().get_translations();
  }

  /** Those of them in the locale's language, or with `exact` in that very locale. */
  find_translations(locale: string, exact: boolean): Translation[] {
    return domain_named().find_translations(locale, exact);
  }

  /** Whether `find_translations` would find any. */
  has_translation_for_locale(locale: string, exact: boolean): boolean {
    return domain_named().has_translation_for_locale(locale, exact);
  }

  /** The main domain's translation that fits the locale best, or null. */
  get_translation_object(locale: string): Translation | null {
    return domain_named().get_translation_object(locale);
  }

  /** The locales of the main domain's translations. */
  get_loaded_locales(): string[] {
    return [...new Set(this.get_translations().map(({ locale }) => locale))];
  }

  /** Translates a message in the main domain. */
  translate(message: string, context = ''): string {
    return domain_named().translate(message, context);
  }

  /** Translates a message in the main domain, in the plural form that goes with `n`. */
  translate_plural(message: string, plural_message: string, n: int, context = ''): string {
    return domain_named().translate_plural(message, plural_message, n, context);
  }

  /** The message in the main domain's disguise. */
  pseudolocalize(message: string): string {
    return domain_named().pseudolocalize(message);
  }

  /** Whether there is a domain of that name. The main one has an empty name. */
  has_domain(domain: string): boolean {
    return domain === '' || domains.has(domain);
  }

  /** The domain of that name, made if need be. */
  get_or_add_domain(domain: string): TranslationDomain {
    return domain_named(domain);
  }

  /** Removes a domain other than the main one. */
  remove_domain(domain: string): void {
    if (domain === '') push_error('The main translation domain cannot be removed. Use clear to empty it.');
    else domains.delete(domain);
  }

  /** How alike two locales are, from 0 for two languages to 10 for one locale. */
  compare_locales(locale_a: string, locale_b: string): int {
    return compare_locales(locale_a, locale_b);
  }

  /** The locale as `language_Script_COUNTRY`. `add_defaults` fills in the script where a language has several. */
  standardize_locale(locale: string, add_defaults = false): string {
    return standardize_locale(locale, add_defaults);
  }

  /** The locale's gettext `Plural-Forms` rule. */
  get_plural_rules(locale: string): string {
    return plural_rule_of(standardize_locale(locale));
  }

  /** The English name of a language code. */
  get_language_name(language: string): string {
    return english_name('language', language);
  }

  /** The English name of a script code. */
  get_script_name(script: string): string {
    return english_name('script', script);
  }

  /** The English name of a country code. */
  get_country_name(country: string): string {
    return english_name('region', country);
  }

  /** The English name of a locale: "Portuguese, Brazil". */
  get_locale_name(locale: string): string {
    const { language, script, country } = parse_locale(locale);
    const written = this.get_language_name(language) + (script && ` (${this.get_script_name(script)})`);
    return written + (country && `, ${this.get_country_name(country)}`);
  }

  /** Rewrites a number in the locale's digits. */
  format_number(number: string, locale: string): string {
    const { digits, point } = number_symbols(locale);
    return number.replace(/[\d.]/g, (symbol) => digits[Number(symbol)] ?? point);
  }

  /** The reverse of `format_number`. */
  parse_number(number: string, locale: string): string {
    const { digits, point } = number_symbols(locale);
    const plain = [...number].map((symbol) => (digits.includes(symbol) ? digits.indexOf(symbol) : symbol));
    return plain.join('').replaceAll(point, '.');
  }

  /** The locale's percent sign. */
  get_percent_sign(locale: string): string {
    return number_symbols(locale).percent;
  }
}

/** Holds the locale and the translations that `tr` and `tr_n` use. */
export const TranslationServer: TranslationServerSingleton = /* @__PURE__ */ new TranslationServerSingleton();
