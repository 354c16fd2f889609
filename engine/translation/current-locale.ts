import { engine_state } from '../main/engine-state.ts';
import { MainLoop } from '../main/main-loop.ts';
import { setting } from '../main/settings-store.ts';
import { standardize_locale, system_locale } from './locale.ts';

let chosen = '';
let of_system = '';

/** The locale that the game chose, else the project's test locale, else the player's. */
export function current_locale(): string {
  of_system ||= system_locale();
  return chosen || standardize_locale(setting('internationalization/locale/test', '')) || of_system;
}

/** Where a message comes from when the current locale lacks it. */
export function fallback_locale(): string {
  return setting('internationalization/locale/fallback', 'en');
}

export function change_locale(locale: string): void {
  const changed = locale !== current_locale();
  chosen = locale;
  if (changed) engine_state.main_loop?.notification(MainLoop.NOTIFICATION_TRANSLATION_CHANGED);
}
