import { COPY_TO, Resource } from '../io/resource.ts';
import { push_error } from '../log.ts';
import type { int } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
import { DESCRIBE, PROPERTY_CHANGED } from '../object/hooks.ts';
import { type Members, property } from '../object/members.ts';
import { store } from '../object/stored-property.ts';
import { standardize_locale } from './locale.ts';
import { compile_plural_rule, type PluralFormula } from './plural-formula.ts';
import { plural_rule_of } from './plural-rules.ts';

/** Between a context and its message in a key, as in gettext's binary catalogues. */
const SEPARATOR = '\x04';

const MEMBERS = {
  /** The locale that the messages are in. */
  locale: property.string('en'),
  /** A gettext `Plural-Forms` rule, to use in place of the locale's. */
  plural_rules_override: property.string(),
};

export interface Translation extends Members<typeof MEMBERS> {}

/** The messages of a game in one locale. */
export class Translation extends Resource {
  static {
    bind_class(Translation, 'Translation', MEMBERS);
  }

  #messages = new Map<string, readonly string[]>();
  #formula: PluralFormula | null = null;

  /** Override to supply messages from elsewhere. `undefined` leaves it to those that were added. */
  _get_message(_src_message: string, _context: string): string | undefined {
    return undefined;
  }

  /** Override to supply plural messages from elsewhere. */
  _get_plural_message(_src_message: string, _src_plural: string, _n: int, _context: string): string | undefined {
    return undefined;
  }

  /** Adds or replaces a message. A context tells apart messages that are spelled alike. */
  add_message(src_message: string, xlated_message: string, context = ''): void {
    this.add_plural_message(src_message, [xlated_message], context);
  }

  /** Adds or replaces a message with one text for each plural form of the locale. */
  add_plural_message(src_message: string, xlated_messages: readonly string[], context = ''): void {
    if (xlated_messages.length === 0) push_error(`The translation of "${src_message}" needs at least one form.`);
    else this.#messages.set(key_of(src_message, context), [...xlated_messages]);
  }

  /** Removes a message. */
  erase_message(src_message: string, context = ''): void {
    this.#messages.delete(key_of(src_message, context));
  }

  /** The translated message, or an empty string. */
  get_message(src_message: string, context = ''): string {
    return this._get_message(src_message, context) ?? this.#messages.get(key_of(src_message, context))?.[0] ?? '';
  }

  /** The form of the translated message that goes with `n`, or an empty string. */
  get_plural_message(src_message: string, src_plural_message: string, n: int, context = ''): string {
    const supplied = this._get_plural_message(src_message, src_plural_message, n, context);
    const forms = this.#messages.get(key_of(src_message, context));
    if (supplied !== undefined || !forms) return supplied ?? '';
    if (n < 0) {
      push_error(`Cannot pick a plural form of "${src_message}" for ${n}. Use tr for negative amounts.`);
      return '';
    }
    this.#formula ??= this.#compile_rule();
    const index = this.#formula.form_of(Math.trunc(n));
    if (index in forms) return forms[index];
    push_error(`"${src_message}" has ${forms.length} plural forms in ${this.locale}; it needs ${this.#formula.count}.`);
    return '';
  }

  /** How many messages there are. */
  get_message_count(): int {
    return this.#messages.size;
  }

  /** The source messages. One with a context comes after that context and the character U+0004. */
  get_message_list(): string[] {
    return [...this.#messages.keys()];
  }

  /** Every translated text, plural forms included. */
  get_translated_message_list(): string[] {
    return [...this.#messages.values()].flat();
  }

  #compile_rule(): PluralFormula {
    try {
      if (this.plural_rules_override) return compile_plural_rule(this.plural_rules_override);
    } catch (error) {
      push_error(`The plural_rules_override of ${this[DESCRIBE]()} is ignored: ${(error as Error).message}.`);
    }
    return compile_plural_rule(plural_rule_of(this.locale));
  }

  override [PROPERTY_CHANGED](name: string): void {
    if (name === 'locale') store(this, name, standardize_locale(this.locale));
    this.#formula = null;
    super[PROPERTY_CHANGED](name);
  }

  override [COPY_TO](copy: Resource): void {
    super[COPY_TO](copy);
    (copy as Translation).#messages = new Map(this.#messages);
  }
}

function key_of(message: string, context: string): string {
  return context ? context + SEPARATOR + message : message;
}
