import type { int } from '../../numbers.ts';
import { KEY_UNKNOWN } from '../key-codes.ts';
import { key_from_name } from '../key-names.ts';

/** The DOM's key names that are not Godot's, once their prefixes and sides are off. */
const RENAMED: Record<string, string> = {
  Backquote: 'QuoteLeft',
  Quote: 'Apostrophe',
  IntlBackslash: 'Section',
  IntlYen: 'Yen',
  Control: 'Ctrl',
  OS: 'Meta',
  ContextMenu: 'Menu',
  PrintScreen: 'Print',
  'Kp Decimal': 'Kp Period',
  'Kp Comma': 'Kp Period',
  'Kp Equal': 'Equal',
  MediaPlayPause: 'MediaPlay',
  MediaTrackNext: 'MediaNext',
  MediaTrackPrevious: 'MediaPrevious',
  BrowserHome: 'HomePage',
};

/** The key code for a `KeyboardEvent.code`, or for a `KeyboardEvent.key` that is a name rather than a character. */
export function key_of(dom_name: string): int {
  const name = dom_name
    .replace(/^(Key|Digit|Arrow|Audio|Browser(?!Home))/, '')
    .replace(/^(Shift|Control|Alt|Meta|OS)(Left|Right)$/, '$1')
    .replace(/^Numpad/, 'Kp ');
  return key_from_name(RENAMED[name] ?? name) || KEY_UNKNOWN;
}

/** The code point of a `KeyboardEvent.key` that is one character; else 0. */
export function character_of(key: string): int {
  return [...key].length === 1 ? (key.codePointAt(0) ?? 0) : 0;
}

/** What each key gave when it was last pressed bare: the DOM tells only the shifted character. */
const bare_characters = new Map<string, int>();

/** The key's three codes. */
export function codes_of(event: KeyboardEvent): { keycode: int; physical_keycode: int; key_label: int } {
  const physical_keycode = key_of(event.code);
  const character = character_of(event.key.toUpperCase()) || character_of(event.key);
  if (event.code.startsWith('Numpad') && (character || event.key === 'Enter')) {
    return { keycode: physical_keycode, physical_keycode, key_label: physical_keycode };
  }
  if (!character) {
    const named = key_of(event.key);
    const keycode = named === KEY_UNKNOWN ? physical_keycode : named;
    return { keycode, physical_keycode, key_label: keycode };
  }
  const is_letter = event.key.toUpperCase() !== event.key.toLowerCase();
  if (!event.altKey && (is_letter || !event.shiftKey)) bare_characters.set(event.code, character);
  const key_label = bare_characters.get(event.code) ?? physical_keycode;
  return { keycode: key_label < 0x7f ? key_label : physical_keycode, physical_keycode, key_label };
}
