import { is_apple } from '../os/platform.ts';
import { type Binding, KIND } from './binding.ts';
import { key_from_name } from './key-names.ts';

/** Without their `ui_`. `b3` is a gamepad button, `a0,-1` an axis and its direction, and `Cmd` the shortcut key. */
const BUILT_IN: Record<string, string> = {
  accept: 'Enter Kp_Enter Space',
  select: 'b3 Space',
  cancel: 'Escape',
  close_dialog: 'Escape',
  focus_next: 'Tab',
  focus_prev: 'Shift+Tab',
  left: 'Left b13 a0,-1',
  right: 'Right b14 a0,1',
  up: 'Up b11 a1,-1',
  down: 'Down b12 a1,1',
  page_up: 'PageUp',
  page_down: 'PageDown',
  home: 'Home',
  end: 'End',
  accessibility_drag_and_drop: '',
  cut: 'Cmd+X Shift+Delete',
  copy: 'Cmd+C Cmd+Insert',
  focus_mode: 'Ctrl+M',
  paste: 'Cmd+V Shift+Insert',
  undo: 'Cmd+Z',
  redo: 'Cmd+Shift+Z Cmd+Y',
  text_completion_query: 'Ctrl+Space',
  text_completion_accept: 'Shift+Tab Shift+Enter Shift+Kp_Enter',
  text_completion_replace: 'Tab Enter Kp_Enter',
  text_newline: 'Enter Kp_Enter',
  text_newline_blank: 'Cmd+Enter Cmd+Kp_Enter',
  text_newline_above: 'Cmd+Shift+Enter Cmd+Shift+Kp_Enter',
  text_indent: 'Tab',
  text_dedent: 'Shift+Tab',
  text_backspace: 'Backspace Shift+Backspace',
  text_backspace_word: 'Cmd+Backspace',
  text_backspace_all_to_left: '',
  text_delete: 'Delete',
  text_delete_word: 'Cmd+Delete',
  text_delete_all_to_right: '',
  text_caret_left: 'Left',
  text_caret_word_left: 'Cmd+Left',
  text_caret_right: 'Right',
  text_caret_word_right: 'Cmd+Right',
  text_caret_up: 'Up',
  text_caret_down: 'Down',
  text_caret_line_start: 'Home',
  text_caret_line_end: 'End',
  text_caret_page_up: 'PageUp',
  text_caret_page_down: 'PageDown',
  text_caret_document_start: 'Cmd+Home',
  text_caret_document_end: 'Cmd+End',
  text_caret_add_below: 'Cmd+Shift+Down',
  text_caret_add_above: 'Cmd+Shift+Up',
  text_scroll_up: 'Cmd+Up',
  text_scroll_down: 'Cmd+Down',
  text_select_all: 'Cmd+A',
  text_select_word_under_caret: 'Alt+G',
  text_add_selection_for_next_occurrence: 'Cmd+D',
  text_skip_selection_for_next_occurrence: 'Cmd+Alt+D',
  text_clear_carets_and_selection: 'Escape',
  text_toggle_insert_mode: 'Insert',
  menu: 'Menu',
  text_submit: 'Enter Kp_Enter',
  unicode_start: 'Ctrl+Shift+U',
  graph_duplicate: 'Cmd+D',
  graph_delete: 'Delete',
  graph_follow_left: 'Cmd+Left',
  graph_follow_right: 'Cmd+Right',
  filedialog_delete: 'Delete',
  filedialog_up_one_level: 'Backspace',
  filedialog_refresh: 'F5',
  filedialog_show_hidden: 'H',
  filedialog_find: 'Cmd+F',
  filedialog_focus_path: 'Cmd+L',
  swap_input_direction: 'Cmd+QuoteLeft',
  colorpicker_delete_preset: 'b2 Delete',
};

function parse_binding(text: string): Binding {
  const [, joy, index, sign] = /^([ab])(\d+),?(.*)$/.exec(text) ?? [];
  if (joy === 'b') return { [KIND]: 'joy_button', device: -1, button_index: Number(index) };
  if (joy === 'a') return { [KIND]: 'joy_axis', device: -1, axis: Number(index), axis_value: Number(sign) };
  const command = text.includes('Cmd+');
  return {
    [KIND]: 'key',
    device: 0,
    keycode: key_from_name(text.replace(/.*\+/, '').replace('_', ' ')),
    command_or_control_autoremap: command,
    shift_pressed: text.includes('Shift+'),
    alt_pressed: text.includes('Alt+'),
    ctrl_pressed: text.includes('Ctrl+') || (command && !is_apple()),
    meta_pressed: command && is_apple(),
  };
}

/** The actions that every Godot project starts with, and their bindings. */
export function built_in_actions(): [string, Binding[]][] {
  return Object.entries(BUILT_IN).map(([name, text]) => [`ui_${name}`, text ? text.split(' ').map(parse_binding) : []]);
}
