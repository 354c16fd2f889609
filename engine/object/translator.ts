import type { int } from '../numbers.ts';

/** What `tr` and `tr_n` ask. */
export interface Translator {
  translate(domain: string, message: string, context: string): string;
  translate_plural(domain: string, message: string, plural_message: string, n: int, context: string): string;
}

/** `TranslationServer` puts itself here when it has work to do, so that a game without translations does not carry it. */
export const translation: { translator: Translator | null } = { translator: null };
