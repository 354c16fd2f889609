import type { float } from '../numbers.ts';

export interface PseudoOptions {
  pseudolocalization_accents_enabled: boolean;
  pseudolocalization_double_vowels_enabled: boolean;
  pseudolocalization_fake_bidi_enabled: boolean;
  pseudolocalization_override_enabled: boolean;
  pseudolocalization_skip_placeholders_enabled: boolean;
  pseudolocalization_expansion_ratio: float;
  pseudolocalization_prefix: string;
  pseudolocalization_suffix: string;
}

const PLAIN = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const ACCENTED = 'ÅßÇÐÉḞĜĤÍĴĶŁḾÑÖṔǪŔŜŦŨṼŴẊÝŹáḅćđéḟǵĥíĵḱłḿńôṕǫŕšŧüṽŵẋýź';

function disguise(text: string, options: PseudoOptions): string {
  let result = options.pseudolocalization_override_enabled ? text.replace(/./gsu, '*') : text;
  if (options.pseudolocalization_double_vowels_enabled) result = result.replace(/[aeiou]/gi, '$&$&');
  if (options.pseudolocalization_accents_enabled) {
    result = result.replace(/[a-z]/gi, (letter) => ACCENTED[PLAIN.indexOf(letter)]);
  }
  return options.pseudolocalization_fake_bidi_enabled ? result.replace(/.+/g, '\u202e$&\u202c') : result;
}

/** Disguises a message, so that text which skips translation, or has no room to grow, stands out. */
export function pseudolocalize(message: string, options: PseudoOptions): string {
  if (message === '') return '';
  // Splitting on a group puts the placeholders at the odd places.
  const pieces = options.pseudolocalization_skip_placeholders_enabled ? message.split(/(%[scdoxXf])/) : [message];
  const text = pieces.map((piece, index) => (index % 2 ? piece : disguise(piece, options))).join('');
  const padding = '_'.repeat(Math.max(0, (message.length * options.pseudolocalization_expansion_ratio) / 2));
  return options.pseudolocalization_prefix + padding + text + padding + options.pseudolocalization_suffix;
}
