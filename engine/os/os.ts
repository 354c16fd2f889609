import { DEVELOPMENT } from '../build-mode.ts';
import { ERR_UNAVAILABLE, OK } from '../error-codes.ts';
import { KEY_SPECIAL } from '../input/key-codes.ts';
import { key_from_name, key_name } from '../input/key-names.ts';
import { printerr, push_error } from '../log.ts';
import type { int } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
import { GodotObject } from '../object/godot-object.ts';
import { system_locale } from '../translation/locale.ts';
import { user_agent } from './platform.ts';

/** In order: Android's and iOS's user agents also name Linux and the Mac. */
const WEB_FEATURES: [string, RegExp][] = [
  ['web_android', /Android|OculusBrowser/],
  ['web_ios', /iPhone|iPad|iPod/],
  ['web_macos', /Macintosh/],
  ['web_windows', /Windows/],
  ['web_linuxbsd', /Linux|BSD|CrOS|X11/],
];

function in_page(): boolean {
  return user_agent() !== '';
}

/** A page's arguments are its query: `?level=2&fast` is `--level=2 --fast`. */
function command_line(): string[] {
  if (!in_page()) return globalThis.process?.argv.slice(2) ?? [];
  return [...new URLSearchParams(location.search)].map(([name, value]) => `--${name}${value && `=${value}`}`);
}

/** The class of `OS`. */
export class OSSingleton extends GodotObject {
  static {
    bind_class(OSSingleton, 'OS');
  }

  /** "Web", headless too, so that a game takes the same paths in its tests. */
  get_name(): string {
    return 'Web';
  }

  /** Whether a feature tag holds: `web`, `web_android` and its kin, `debug` or `release`, `template`, `double`. */
  has_feature(tag_name: string): boolean {
    const build = DEVELOPMENT ? 'debug' : 'release';
    const system = WEB_FEATURES.find(([, pattern]) => pattern.test(user_agent()))?.[0];
    return ['web', 'double', 'nothreads', 'template', `template_${build}`, build, system].includes(tag_name);
  }

  /** Whether this is a development build. */
  is_debug_build(): boolean {
    return DEVELOPMENT;
  }

  /** The player's locale, as `language_COUNTRY`. */
  get_locale(): string {
    return system_locale();
  }

  /** The language part of `get_locale`. */
  get_locale_language(): string {
    return system_locale().split('_')[0];
  }

  /** How many logical processors the browser or Node reports. */
  get_processor_count(): int {
    const in_node = globalThis.process?.getBuiltinModule?.('node:os').availableParallelism();
    return globalThis.navigator?.hardwareConcurrency ?? in_node ?? 1;
  }

  /** The arguments before `--`. In a page, each query parameter is one: `--name=value`. */
  get_cmdline_args(): string[] {
    const all = command_line();
    return all.includes('--') ? all.slice(0, all.indexOf('--')) : all;
  }

  /** The arguments after `--`. In a page, the query parameters. */
  get_cmdline_user_args(): string[] {
    return in_page() ? command_line() : command_line().slice(this.get_cmdline_args().length + 1);
  }

  /** Whether the environment variable is set. A page has none. */
  has_environment(variable: string): boolean {
    return globalThis.process?.env[variable] !== undefined;
  }

  /** The environment variable's value, or an empty string. */
  get_environment(variable: string): string {
    return globalThis.process?.env[variable] ?? '';
  }

  /** Random bytes that are fit for secrets. */
  get_entropy(size: int): Uint8Array {
    const bytes = new Uint8Array(size);
    // The most that one call may fill.
    const part = 65536;
    for (let at = 0; at < size; at += part) crypto.getRandomValues(bytes.subarray(at, at + part));
    return bytes;
  }

  /** The name of a key code, with its modifiers: "Shift+Tab". */
  get_keycode_string(code: int): string {
    return key_name(code);
  }

  /** The key code of such a name, or `KEY_NONE`. */
  find_keycode_from_string(string: string): int {
    return key_from_name(string);
  }

  /** Whether the key code is that of a character. */
  is_keycode_unicode(code: int): boolean {
    return code > 0 && code < KEY_SPECIAL;
  }

  /** Shows a message and waits for the player to close it. Headless, it goes to the error stream. */
  alert(text: string, title = 'Alert!'): void {
    if (in_page()) alert(text);
    else printerr(`${title}: ${text}`);
  }

  /** Opens a URL in a new tab. Browsers allow it only soon after a click. */
  shell_open(uri: string): int {
    if (in_page()) open(uri, '_blank', 'noopener');
    else push_error(`OS.shell_open cannot open "${uri}" without a browser.`);
    return in_page() ? OK : ERR_UNAVAILABLE;
  }
}

/** The browser or the Node process that the game runs in. */
export const OS: OSSingleton = /* @__PURE__ */ new OSSingleton();
