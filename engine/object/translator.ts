import type { int } from '../numbers.ts';
import type { GodotObject } from './godot-object.ts';

/** What `tr` and `tr_n` ask. */
export interface Translator {
  translate(domain: string, message: string, context: string): string;
  translate_plural(domain: string, message: string, plural_message: string, n: int, context: string): string;
}

/** `TranslationServer` puts itself here when it has work to do, so that a game without translations does not carry it. */
export const translation: { translator: Translator | null } = { translator: null };

/** The message in the object's translation domain, or unchanged. */
export function translate_for(object: GodotObject, message: string, context: string): string {
  const translator = object.can_translate_messages() ? translation.translator : null;
  return translator?.translate(object.get_translation_domain(), message, context) ?? message;
}

/** Like `translate_for`, with English's plural rule where there is no translation. */
export function translate_plural_for(
  object: GodotObject,
  message: string,
  plural: string,
  n: int,
  context: string,
): string {
  const translator = object.can_translate_messages() ? translation.translator : null;
  const translated = translator?.translate_plural(object.get_translation_domain(), message, plural, n, context);
  return translated ?? (n === 1 ? message : plural);
}
