import { afterEach, expect, test, vi } from 'vitest';
import { Engine, GodotObject, load, Node, start, Translation, TranslationServer } from '../../../index.ts';

const first_locale = TranslationServer.get_locale();
const object = new GodotObject();

function add(locale, messages, to = TranslationServer) {
  const translation = Object.assign(new Translation(), { locale });
  for (const [source, text] of Object.entries(messages)) translation.add_plural_message(source, [text].flat());
  to.add_translation(translation);
  return translation;
}

afterEach(() => {
  Engine.get_main_loop()?.quit();
  TranslationServer.clear();
  TranslationServer.set_locale(first_locale);
  TranslationServer.pseudolocalization_enabled = false;
  vi.restoreAllMocks();
});

test('a message comes from the nearest locale that has it, then from the fallback', () => {
  add('pt_BR', { bus: 'ônibus' });
  add('pt', { bus: 'autocarro', car: 'carro' });
  add('en', { TITLE: 'Roads' });
  TranslationServer.set_locale('pt-BR');
  expect(['bus', 'car', 'TITLE', 'van'].map((message) => object.tr(message))).toEqual([
    'ônibus',
    'carro',
    'Roads',
    'van',
  ]);
  TranslationServer.set_locale('pt_PT');
  expect(object.tr('bus')).toBe('autocarro');
});

test('contexts and domains keep messages apart', () => {
  add('de', { Close: 'Schließen' }).add_message('Close', 'Nah', 'distance');
  add('de', { Close: 'Zu' }, TranslationServer.get_or_add_domain('doors'));
  TranslationServer.set_locale('de');
  const door = new GodotObject();
  door.set_translation_domain('doors');
  expect([object.tr('Close'), object.tr('Close', 'distance'), door.tr('Close')]).toEqual(['Schließen', 'Nah', 'Zu']);
  TranslationServer.remove_domain('doors');
  expect(door.tr('Close')).toBe('Close');
});

test.each(['ru', 'pl', 'cs', 'ar', 'cy', 'sl', 'ja', 'de', 'fr'])('plural forms in %s agree with CLDR', (locale) => {
  const rules = new Intl.PluralRules(locale);
  const numbers = Array.from({ length: 250 }, (_, n) => n);
  const used = numbers.map((n) => rules.select(n));
  add(locale, { apple: ['zero', 'one', 'two', 'few', 'many', 'other'].filter((form) => used.includes(form)) });
  TranslationServer.set_locale(locale);
  expect(numbers.map((n) => object.tr_n('apple', 'apples', n))).toEqual(used);
});

test('a malformed plural rule and a missing form are reported', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  add('pl', { apple: ['a', 'b'] }).plural_rules_override = 'nplurals=2; plural=(n > 1;';
  TranslationServer.set_locale('pl');
  expect([2, 5].map((n) => object.tr_n('apple', 'apples', n))).toEqual(['b', 'apples']);
  expect(error.mock.calls.flat()).toEqual([
    expect.stringContaining('expected )'),
    expect.stringContaining('it needs 3'),
  ]);
});

test('locales are standardized, compared and named as in Godot', () => {
  const standardized = ['en-us', 'zh-hant-tw', 'de_DE.UTF-8@euro', 'iw'].map((name) =>
    TranslationServer.standardize_locale(name),
  );
  expect(standardized).toEqual(['en', 'zh', 'de', 'he']);
  expect(TranslationServer.standardize_locale('zh_CN', true)).toBe('zh_Hans_CN');
  const pairs = 'en_US en,en_US en_GB,en de,zh_CN zh_TW,zh_Hans zh_CN,zh zh_TW,sr_Latn_RS sr_Latn,en-US en_US'.split(
    ',',
  );
  expect(pairs.map((pair) => TranslationServer.compare_locales(...pair.split(' ')))).toEqual([
    5, 4, 0, 3, 10, 3, 6, 10,
  ]);
  expect(TranslationServer.get_locale_name('pt_BR')).toBe('Portuguese, Brazil');
  expect(TranslationServer.format_number('12.5', 'fa')).toBe('۱۲٫۵');
  expect(TranslationServer.parse_number('۱۲٫۵', 'fa')).toBe('12.5');
});

test('pseudolocalization spares placeholders', () => {
  TranslationServer.pseudolocalization_enabled = true;
  expect(object.tr('Hello %s')).toBe('[Ĥéłłô %s]');
});

test('nodes hear of a new locale', async () => {
  const scene = new (class extends Node {
    heard = [];
    _notification(what) {
      this.heard.push(what);
    }
  })();
  await start({ scene, manual: true });
  scene.heard.length = 0;
  TranslationServer.set_locale('fi');
  expect(scene.heard).toEqual([Node.NOTIFICATION_TRANSLATION_CHANGED]);
});

const HEADER = 'msgid ""\nmsgstr "Language: fr\\n"\n"Plural-Forms: nplurals=2; plural=(n > 1);\\n"\n';

test('load reads a .po catalogue', async () => {
  const text = `\ufeff${HEADER}
#: menu.gd:3
msgctxt "verb"
msgid "Play"
msgstr "Jou"
"er \\"ici\\""

#, fuzzy
msgid "Quit"
msgstr "Peut-être"

msgid "life"
msgid_plural "lives"
msgstr[0] "vie"
msgstr[1] "vies"
`.replaceAll('\n', '\r\n');
  TranslationServer.add_translation(await load(new File([text], 'fr.po')));
  TranslationServer.set_locale('fr_CA');
  const texts = [
    object.tr('Play', 'verb'),
    object.tr('Quit'),
    object.tr_n('life', 'lives', 0),
    object.tr_n('life', 'lives', 2),
  ];
  expect(texts).toEqual(['Jouer "ici"', 'Quit', 'vie', 'vies']);
});

test.each([
  [`${HEADER}msgid "open`, /bad\.po.*line 4/],
  [`${HEADER}msgid "alone"`, /bad\.po.*line 4 needs/],
  ['msgid "a"\nmsgstr "b"', /names no language/],
])('a broken catalogue is refused with its place', async (text, message) => {
  await expect(load(new File([text], 'bad.po'))).rejects.toThrow(message);
});
