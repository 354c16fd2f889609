import type { int } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
import { type Members, property } from '../object/members.ts';
import { RefCounted } from '../object/ref-counted.ts';
import { current_locale, fallback_locale } from './current-locale.ts';
import { compare_locales, standardize_locale } from './locale.ts';
import { pseudolocalize } from './pseudolocalize.ts';
import type { Translation } from './translation.ts';

const MEMBERS = {
  /** Turned off, the domain gives every message back unchanged. */
  enabled: property.bool(true).named('is_enabled'),
  /** Disguises translated messages, to show which text is not translated. */
  pseudolocalization_enabled: property.bool(false).named('is_pseudolocalization_enabled'),
  /** The disguise puts accents on letters. */
  pseudolocalization_accents_enabled: property.bool(true).named('is_pseudolocalization_accents_enabled'),
  /** The disguise doubles vowels. */
  pseudolocalization_double_vowels_enabled: property.bool(false).named('is_pseudolocalization_double_vowels_enabled'),
  /** The disguise runs from right to left. */
  pseudolocalization_fake_bidi_enabled: property.bool(false).named('is_pseudolocalization_fake_bidi_enabled'),
  /** The disguise turns every character into an asterisk. */
  pseudolocalization_override_enabled: property.bool(false).named('is_pseudolocalization_override_enabled'),
  /** The disguise leaves `%s` and the like alone. */
  pseudolocalization_skip_placeholders_enabled: property
    .bool(true)
    .named('is_pseudolocalization_skip_placeholders_enabled'),
  /** The disguise pads a message by this share of its length. */
  pseudolocalization_expansion_ratio: property.float(0),
  /** What the disguise puts before a message. */
  pseudolocalization_prefix: property.string('['),
  /** What the disguise puts after a message. */
  pseudolocalization_suffix: property.string(']'),
};

export interface TranslationDomain extends Members<typeof MEMBERS> {}

/** A set of translations. An object picks one with `set_translation_domain`. */
export class TranslationDomain extends RefCounted {
  static {
    bind_class(TranslationDomain, 'TranslationDomain', MEMBERS);
  }

  readonly #translations = new Set<Translation>();
  #locale_override = '';

  /** Adds a translation. Of two that fit a locale equally well, the later one wins. */
  add_translation(translation: Translation): void {
    if (typeof translation?.get_message !== 'function') {
      throw new TypeError('add_translation takes a Translation. If it comes from load, await it first.');
    }
    this.#translations.add(translation);
  }

  /** Removes a translation. */
  remove_translation(translation: Translation): void {
    this.#translations.delete(translation);
  }

  /** Removes every translation. */
  clear(): void {
    this.#translations.clear();
  }

  /** Every translation. */
  get_translations(): Translation[] {
    return [...this.#translations];
  }

  /** The translations in the locale's language, or with `exact` in that very locale. */
  find_translations(locale: string, exact: boolean): Translation[] {
    return this.get_translations().filter((found) => compare_locales(locale, found.locale) >= (exact ? 10 : 1));
  }

  /** Whether `find_translations` would find any. */
  has_translation_for_locale(locale: string, exact: boolean): boolean {
    return this.find_translations(locale, exact).length > 0;
  }

  /** The translation that fits the locale best, or null. */
  get_translation_object(locale: string): Translation | null {
    return this.#ranked(locale)[0] ?? null;
  }

  /** The locale that this domain uses in place of the server's, or an empty string. */
  get_locale_override(): string {
    return this.#locale_override;
  }

  /** Gives this domain a locale of its own; an empty string goes back to the server's. */
  set_locale_override(locale: string): void {
    this.#locale_override = standardize_locale(locale);
  }

  /** The message in the current locale, else in the fallback locale, else as it is. */
  translate(message: string, context = ''): string {
    if (!this.enabled) return message;
    const text = this.#first((translation) => translation.get_message(message, context)) || message;
    return this.pseudolocalization_enabled ? this.pseudolocalize(text) : text;
  }

  /** Like `translate`, in the plural form that goes with `n`. */
  translate_plural(message: string, message_plural: string, n: int, context = ''): string {
    const text = this.enabled && this.#first((found) => found.get_plural_message(message, message_plural, n, context));
    return text || (n === 1 ? message : message_plural);
  }

  /** The message in the disguise that this domain's properties describe. */
  pseudolocalize(message: string): string {
    return pseudolocalize(message, this);
  }

  #ranked(locale: string): Translation[] {
    const score = (translation: Translation): int => compare_locales(locale, translation.locale);
    return this.find_translations(locale, false)
      .reverse()
      .sort((a, b) => score(b) - score(a));
  }

  #first(ask: (translation: Translation) => string): string {
    for (const locale of [this.#locale_override || current_locale(), fallback_locale()]) {
      for (const translation of this.#ranked(locale)) {
        const text = ask(translation);
        if (text) return text;
      }
    }
    return '';
  }
}
