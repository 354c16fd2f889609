import { action_table } from '../action-table.ts';
import { event_queue } from '../event-queue.ts';
import { InputEventKey } from '../input-event-key.ts';
import { KEY_ALT, KEY_CTRL, KEY_META, KEY_SHIFT, KEY_SPECIAL } from '../key-codes.ts';
import { character_of, codes_of } from './key-mapping.ts';

/** Keys with which the browser scrolls or searches the page. */
const PAGE_KEYS = /^(Arrow.+|Page.+|Home|End|Backspace|[ /'])$/;

function is_text_field(target: EventTarget | undefined): boolean {
  return target instanceof HTMLElement && (target.isContentEditable || target.matches('input, textarea, select'));
}

/** Whether the game, rather than the browser, should have the key. */
function is_game_key(dom: KeyboardEvent, event: InputEventKey): boolean {
  const shortcut = dom.ctrlKey || dom.metaKey || dom.altKey;
  if (!shortcut && PAGE_KEYS.test(dom.key)) return true;
  return [...action_table().keys()].some((name) => !name.startsWith('ui_') && event.is_action(name, shortcut));
}

/** Turns the page's key presses into events, apart from those typed into a text field. */
export function listen_to_keyboard(canvas: HTMLCanvasElement, signal: AbortSignal): void {
  /** By `KeyboardEvent.code`. A release repeats its press's codes, whatever the modifiers do in between. */
  const held = new Map<string, InputEventKey>();

  function release(code: string, dom?: KeyboardEvent): void {
    const event = held.get(code)?.duplicate();
    if (!event) return;
    held.delete(code);
    event_queue.add(Object.assign(event, dom && modifiers_of(dom, event), { pressed: false, echo: false }));
  }

  function on_down(dom: KeyboardEvent): void {
    // Autofill sends key events without a key.
    if (!dom.key || dom.isComposing || is_text_field(dom.composedPath()[0])) return;
    const first = held.get(dom.code);
    const event = first?.duplicate() ?? Object.assign(new InputEventKey(), codes_of(dom));
    const location = dom.location < 3 ? dom.location : 0;
    const fields = { pressed: true, echo: first !== undefined, unicode: character_of(dom.key), location };
    held.set(dom.code, Object.assign(event, modifiers_of(dom, event), fields));
    const for_canvas = dom.target === canvas || dom.target === document.body;
    if (for_canvas && is_game_key(dom, event)) dom.preventDefault();
    event_queue.add(event);
  }

  function on_up(dom: KeyboardEvent): void {
    release(dom.code, dom);
    if (dom.key !== 'Meta') return;
    // macOS sends no release for a key that was pressed with Command.
    for (const [code, event] of held) if (event.meta_pressed && event.keycode < KEY_SPECIAL) release(code, dom);
  }

  function on_blur(): void {
    for (const code of held.keys()) release(code);
  }

  addEventListener('keydown', on_down, { signal });
  addEventListener('keyup', on_up, { signal });
  addEventListener('blur', on_blur, { signal });
}

/** As in Godot, a modifier key does not modify itself. */
function modifiers_of(dom: KeyboardEvent, { keycode }: InputEventKey): Partial<InputEventKey> {
  return {
    shift_pressed: dom.shiftKey && keycode !== KEY_SHIFT,
    alt_pressed: dom.altKey && keycode !== KEY_ALT,
    ctrl_pressed: dom.ctrlKey && keycode !== KEY_CTRL,
    meta_pressed: dom.metaKey && keycode !== KEY_META,
  };
}
