import type { int } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
import { type Members, property } from '../object/members.ts';
import { KIND } from './binding.ts';
import { InputEventMouse } from './input-event-mouse.ts';
import { modifier_list, modifier_prefix } from './key-names.ts';

function button_name(index: int): string | undefined {
  return [
    ...['Left', 'Right', 'Middle'].map((side) => `${side} Mouse Button`),
    ...['Up', 'Down', 'Left', 'Right'].map((way) => `Mouse Wheel ${way}`),
    'Mouse Thumb Button 1',
    'Mouse Thumb Button 2',
  ][index - 1];
}

const MEMBERS = {
  /** How far the wheel turned, in notches. */
  factor: property.float(1),
  /** A `MOUSE_BUTTON_*` constant. */
  button_index: property.int(0),
  /** The system took the press away, so it counts as neither pressed nor released. */
  canceled: property.bool(false).named(null),
  /** Whether it went down rather than up. */
  pressed: property.bool(false).named(null),
  /** The second press of a double click. */
  double_click: property.bool(false).named('is_double_click'),
};

export interface InputEventMouseButton extends Members<typeof MEMBERS> {}

/** A mouse button went down or up, or the wheel turned. */
export class InputEventMouseButton extends InputEventMouse {
  static {
    bind_class(InputEventMouseButton, 'InputEventMouseButton', MEMBERS);
  }

  override as_text(): string {
    const name = button_name(this.button_index) ?? `Button #${this.button_index}`;
    return modifier_prefix(this.get_modifiers_mask()) + name + (this.double_click ? ' (Double Click)' : '');
  }

  override _to_string(): string {
    return (
      `InputEventMouseButton: button_index=${this.button_index}, mods=${modifier_list(this.get_modifiers_mask())}, ` +
      `pressed=${this.pressed}, canceled=${this.canceled}, position=(${this.position}), ` +
      `button_mask=${this.button_mask}, double_click=${this.double_click}`
    );
  }

  override get [KIND](): 'mouse_button' {
    return 'mouse_button';
  }
}
