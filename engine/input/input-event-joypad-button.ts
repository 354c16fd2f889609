import { bind_class } from '../object/bind-class.ts';
import { type Members, property } from '../object/members.ts';
import { KIND } from './binding.ts';
import { InputEvent } from './input-event.ts';

const BUTTON_NAMES = [
  'Bottom Action, Sony Cross, Xbox A, Nintendo B',
  'Right Action, Sony Circle, Xbox B, Nintendo A',
  'Left Action, Sony Square, Xbox X, Nintendo Y',
  'Top Action, Sony Triangle, Xbox Y, Nintendo X',
  'Back, Sony Select, Xbox Back, Nintendo -',
  'Guide, Sony PS, Xbox Home',
  'Start, Xbox Menu, Nintendo +',
  'Left Stick, Sony L3, Xbox L/LS',
  'Right Stick, Sony R3, Xbox R/RS',
  'Left Shoulder, Sony L1, Xbox LB',
  'Right Shoulder, Sony R1, Xbox RB',
  'D-pad Up',
  'D-pad Down',
  'D-pad Left',
  'D-pad Right',
  'Xbox Share, PS5 Microphone, Nintendo Capture',
  'Xbox Paddle 1',
  'Xbox Paddle 2',
  'Xbox Paddle 3',
  'Xbox Paddle 4',
  'PS4/5 Touchpad',
];

const MEMBERS = {
  /** A `JOY_BUTTON_*` constant. */
  button_index: property.int(0),
  /** Always 0 in events from a gamepad, as in Godot. */
  pressure: property.float(0),
  /** Whether it went down rather than up. */
  pressed: property.bool(false).named(null),
};

export interface InputEventJoypadButton extends Members<typeof MEMBERS> {}

/** A gamepad button went down or up. */
export class InputEventJoypadButton extends InputEvent {
  static {
    bind_class(InputEventJoypadButton, 'InputEventJoypadButton', MEMBERS);
  }

  override as_text(): string {
    const name = BUTTON_NAMES[this.button_index];
    return `Joypad Button ${this.button_index}${name ? ` (${name})` : ''}`;
  }

  override _to_string(): string {
    return `InputEventJoypadButton: button_index=${this.button_index}, pressed=${this.pressed}, pressure=${this.pressure.toFixed(2)}`;
  }

  override get [KIND](): 'joy_button' {
    return 'joy_button';
  }
}
