import type { int } from '../numbers.ts';
import { compile_plural_rule } from './plural-formula.ts';
import { Translation } from './translation.ts';

/** One message of a catalogue: its strings by keyword. */
interface Entry {
  readonly fields: Map<string, string>;
  readonly line: int;
  readonly fuzzy: boolean;
}

const LINE = /^(msgctxt|msgid|msgid_plural|msgstr(?:\[\d+\])?)?\s*"((?:[^"\\]|\\.)*)"$/;
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r' };

function entries_of(text: string): Entry[] {
  const entries: Entry[] = [];
  let keyword = '';
  let fuzzy = false;
  for (const [index, untrimmed] of text.split(/\r\n?|\n/).entries()) {
    const line = untrimmed.trim();
    if (line === '' || line.startsWith('#')) {
      fuzzy = !line.startsWith('#~') && (fuzzy || /^#,.*\bfuzzy\b/.test(line));
      continue;
    }
    const [, name, quoted] = LINE.exec(line) ?? [];
    if (name === 'msgctxt' || (name === 'msgid' && keyword !== 'msgctxt')) {
      entries.push({ fields: new Map(), line: index + 1, fuzzy });
      fuzzy = false;
    }
    const fields = entries.at(-1)?.fields;
    if (quoted === undefined || !fields || fields.has(name)) {
      throw new Error(
        `line ${index + 1} is not part of a message. Write msgid "...", then msgstr "...", with both quotes`,
      );
    }
    keyword = name ?? keyword;
    fields.set(keyword, (fields.get(keyword) ?? '') + quoted.replace(/\\(.)/g, (_, code) => ESCAPES[code] ?? code));
  }
  return entries;
}

function read_header(translation: Translation, header: string): void {
  const field = (name: string): string => new RegExp(`^${name}:(.*)$`, 'im').exec(header)?.[1].trim() ?? '';
  const locale = field('Language') || field('X-Language');
  if (!locale)
    throw new Error('its header names no language. Add a line such as "Language: de\\n" to the first msgstr');
  translation.locale = locale;
  const rule = field('Plural-Forms');
  // A template leaves the rule as a placeholder.
  if (!rule || rule.includes('INTEGER')) return;
  try {
    compile_plural_rule(rule);
  } catch (error) {
    throw new Error(`its Plural-Forms header is malformed: ${(error as Error).message}`);
  }
  translation.plural_rules_override = rule;
}

function text_of(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw new Error('it is not UTF-8. Convert it with msgconv --to-code=UTF-8');
  }
}

/** Reads a gettext .po catalogue, without its fuzzy and untranslated messages. Throws with the line and the reason. */
export function load_po(bytes: Uint8Array): Translation {
  const translation = new Translation();
  let header = '';
  for (const { fields, line, fuzzy } of entries_of(text_of(bytes))) {
    const forms = [...fields].flatMap(([keyword, text]) => (keyword.startsWith('msgstr') ? [text] : []));
    const id = fields.get('msgid');
    if (id === undefined || forms.length === 0)
      throw new Error(`the message on line ${line} needs a msgid and a msgstr`);
    if (id === '') header = forms[0];
    else if (!fuzzy && forms.some(Boolean)) translation.add_plural_message(id, forms, fields.get('msgctxt'));
  }
  read_header(translation, header);
  return translation;
}
